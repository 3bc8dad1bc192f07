/*
 * sheet_host.h
 *		What the server does for the sheet reader: memory, code pages, Unicode and JSON.
 */
#ifndef FCCRF_PG_SHEET_HOST_H
#define FCCRF_PG_SHEET_HOST_H

#include "pg/pg.h"

#include "sheets/sheet.h"

/* Allocates in the current memory context. */
extern const Host server_host;

extern const Json *given_argument(FunctionCallInfo fcinfo, int n);

#endif
