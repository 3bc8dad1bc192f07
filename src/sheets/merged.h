/*
 * merged.h
 *		Blank cells, which may be merged with the cell above them.
 */
#ifndef FCCRF_MERGED_H
#define FCCRF_MERGED_H

#include "sheets/row.h"

/* The last cell of each column that was not empty. Starts zeroed. */
typedef struct Above
{
	Text cells[MAX_COLUMNS];
	char *copies[MAX_COLUMNS]; /* for those that would not last */
	size_t copy_sizes[MAX_COLUMNS];
} Above;

/* "ditto" */
extern bool is_ditto(Text cell);

extern void above_forget(Above *above, const Layout *layout);

/* Makes a record's cells into those of a Row: one for each of the layout's total. */
extern void fill_cells(Above *above, const Cursor *cursor, const Record *record,
					   const Layout *layout, Merging merging, Text *cells);

/* row_source(), for a user who has not said whether cells are merged: it must make no difference.
 */
extern bool row_source_either_way(const Row *row, const Above *above, Source *s, Problem *problem);

#endif
