/*
 * stand_ins.h
 *		Gives a role that no heading is sure of to the column that can stand in for it.
 */
#ifndef FCCRF_STAND_INS_H
#define FCCRF_STAND_INS_H

#include "sheets/columns.h"

/* Also takes a role from a column whose neighbours cast doubt on it. first_row may be NULL. */
extern void find_stand_ins(Layout *layout, const Given *given, const Record *first_row);

#endif
