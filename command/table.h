/*
 * table.h
 *		A text file, or one sheet of a workbook, on its way to the extension.
 */
#ifndef FCCRF_COMMAND_TABLE_H
#define FCCRF_COMMAND_TABLE_H

#include "database.h"
#include "workbook/workbook.h"

/* "-" is standard input. It may fail(). */
extern Conversion read_table(const char *path);
extern void free_table(Conversion *table);

/* For the queries of sheet.sql, and for "load". The name is NULL if there is no file. */
extern Scope scope_of(const Conversion *table, const char *name);

/*
 * Makes a problem of each row of a workbook that its second reading reads otherwise. Returns the
 * server's refusal, or NULL. A scope of the table that was made before this is no longer valid.
 */
extern PGresult *settle_doubts(Conversion *table);

#endif
