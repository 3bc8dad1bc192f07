/*
 * tables.h
 *		Finds the rows of headings in a sheet, and makes a layout of them.
 */
#ifndef FCCRF_TABLES_H
#define FCCRF_TABLES_H

#include "sheets/columns.h"

/* How many rows that are not empty may stand above the headings. */
#define MAX_TITLE_ROWS 200

/*
 * Takes top for headings, with any rows of units or sub-headings that follow; cursor, which is
 * after top, moves past those. scratch is written over.
 */
extern void header_read(Cursor *cursor, const Record *top, Record *scratch, Layout *layout);

/* Sets the cursor's delimiter and the layout of the first table. The cursor stays at the start. */
extern bool header_find(Cursor *cursor, Record *top, Record *scratch, Layout *layout,
						Problem *problem);

typedef enum Likeness
{
	LIKE_DATA,
	LIKE_UNITS,
	LIKE_HEADINGS
} Likeness;

/* For a row further down that has next to no figures, and may begin another table. */
extern Likeness header_likeness(const Record *record);

/* Gives each column a name that no other has, as the keys of a JSON object need. */
extern void header_make_names_unique(Layout *layout);

#endif
