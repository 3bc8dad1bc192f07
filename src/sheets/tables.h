/*
 * tables.h
 *		Finds the rows of headings in a sheet, and makes a layout of them.
 */
#ifndef FCCRF_TABLES_H
#define FCCRF_TABLES_H

#include "sheets/layout.h"

/* How many rows that are not empty may stand above the headings. */
#define MAX_TITLE_ROWS 200

#define DELIMITERS "\t;,"

/* What the search for headings works with. All but given is written over. */
typedef struct Finder
{
	const Given *given;
	Record *top;
	Record *scratch;
	Layout *layout;
} Finder;

/*
 * Takes top for headings, with any rows of units or sub-headings that follow; cursor, which is
 * after top, moves past those.
 */
extern void table_read_headings(Cursor *cursor, const Finder *finder);

/*
 * Sets the cursor's delimiter, and the layout of the row that is likeliest to head the first table.
 * The cursor stays at the start. is_table says whether that row does head one.
 */
extern bool table_find_first(Cursor *cursor, const Finder *finder, bool *is_table,
							 Problem *problem);

typedef enum Likeness
{
	LIKE_DATA,
	LIKE_UNITS,
	LIKE_HEADINGS
} Likeness;

/* For a top further down that has next to no figures. Headings are read, as above. */
extern Likeness table_try_headings(Cursor *cursor, const Finder *finder);

#endif
