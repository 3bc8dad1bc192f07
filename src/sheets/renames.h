/*
 * renames.h
 *		Reads columns by the headings that the user gives them.
 */
#ifndef FCCRF_RENAMES_H
#define FCCRF_RENAMES_H

#include "sheets/columns.h"

/* Sets the heading of each column, from its name or from the key of "columns" that fits it. */
extern void read_headings(Layout *layout, const Given *given);

/* Of a table that is read: marks the keys that it has. False if one fits several of its columns. */
extern bool note_renames(const Layout *layout, Given *given, Problem *problem);

/* The key of "columns" that fits this column alone, as a JSON string. */
#define COLUMN_KEY(columns, count, i) column_key(columns, count, i, (char[JSON_NAME_SIZE]){0})
extern const char *column_key(const Column *columns, int count, int i, char out[JSON_NAME_SIZE]);

#endif
