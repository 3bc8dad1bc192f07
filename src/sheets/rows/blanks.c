/*
 * blanks.c
 *		Reads a row whose blank cells may be merged with those above them.
 */
#include "sheets/rows/rows.h"

/* Some bands have an ERP and the others an EIRP. */
static bool
has_radiated_power(const Row *row)
{
	for (int i = 0; i < row->count; i++)
	{
		if (column_is(&row->columns[i], KIND_POWER) &&
			(heading_of(row, i)->words & WORDS_RADIATED) && row->cells[i].length > 0)
			return true;
	}
	return false;
}

/* An EIRP beside a conducted power is the sheet's own result, unless it is a declared one. */
static bool
may_be_merged(const Row *row, const Above *above, int i)
{
	const SheetColumn *column = &row->columns[i];
	Kind kind = column->heading.kind;
	Words words = column->heading.words;

	if (row->cells[i].length > 0 || column->constant != NULL || above->cells[i].length == 0 ||
		!is_input(kind) || !column_is(column, kind))
		return false;
	if (kind != KIND_POWER || !(words & WORDS_RADIATED) || (words & (WORD(TUNE_UP) | WORD(TARGET))))
		return kind != KIND_FIELD || !column->in_extra;
	return !column->in_extra && !has_radiated_power(row);
}

/* Returns the first blank that a cell from first_row on would fill, or -1. */
static int
fill_blanks(const Row *row, const Above *above, int first_row, Text *cells)
{
	int blank = -1;

	for (int i = row->count - 1; i >= 0; i--)
	{
		bool is_filled = may_be_merged(row, above, i) && above->rows[i] >= first_row;

		cells[i] = is_filled ? above->cells[i] : row->cells[i];
		blank = is_filled ? i : blank;
	}
	return blank;
}

bool
row_source_either_way(const Row *row, const Above *above, int first_row, Source *s,
					  Problem *problem)
{
	Text cells[MAX_CELLS];
	Row repeated = *row;
	int blank = fill_blanks(row, above, first_row, cells);
	Source other;
	Problem ignored;
	bool reads_merged;

	repeated.cells = cells;
	reads_merged = blank >= 0 && row_source(&repeated, &other, &ignored);
	if (!row_source(row, s, problem))
	{
		if (fill_blanks(row, above, 0, cells) >= 0 && row_source(&repeated, &other, &ignored))
		{
			problem->suggestions = 0;
			suggest(problem, "If a blank cell repeats the one above, add", "merged", "", "true");
		}
		return false;
	}
	if (!reads_merged || !source_is_worse(&other, s))
		return true;
	problem_set(problem, PROBLEM_UNREADABLE,
				"the blank under %s may be merged with the %s above it",
				QUOTED(column_name(&row->columns[blank])), QUOTED(above->cells[blank]));
	suggest(problem, NULL, "merged", "", "true");
	suggest(problem, "or", "merged", "", "false");
	return false;
}
