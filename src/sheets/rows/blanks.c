/*
 * blanks.c
 *		Reads a row whose blank cells may be merged with those above them.
 */
#include "sheets/rows/rows.h"

/* An EIRP beside a conducted power is the sheet's own result, unless it is a declared one. */
static bool
may_be_merged(const Row *row, const Cell *cell)
{
	Kind kind = cell->heading->kind;
	Words words = cell->heading->words;

	if (cell->text.length > 0 || !is_input(kind) || !column_is(cell->column, kind))
		return false;
	if (kind != KIND_POWER || !(words & WORDS_RADIATED) || (words & WORDS(TUNE_UP, TARGET)))
		return kind != KIND_FIELD || !cell->column->in_extra;

	/* Some bands have an ERP and the others an EIRP. */
	EACH_CELL (other, row)
	{
		if (column_is(other->column, kind) && (other->heading->words & WORDS_RADIATED) &&
			other->text.length > 0)
			return false;
	}
	return !cell->column->in_extra;
}

static const Cell *
read_as_merged(const Row *row, int first_row, Source *s)
{
	Cell *blanks[MAX_CELLS];
	int count = 0;
	Problem ignored;
	bool is_read;

	EACH_CELL (cell, row)
	{
		if (cell->above_row >= first_row && may_be_merged(row, cell))
			blanks[count++] = cell;
	}
	for (int i = 0; i < count; i++)
		blanks[i]->text = blanks[i]->above;
	is_read = count > 0 && row_source(row, s, &ignored);
	while (count > 0)
		blanks[--count]->text = NO_TEXT;
	return is_read ? blanks[0] : NULL;
}

bool
row_source_either_way(const Row *row, int first_row, Source *s, Problem *problem)
{
	Source other;
	const Cell *blank = read_as_merged(row, first_row, &other);

	if (!row_source(row, s, problem))
	{
		if (!read_as_merged(row, 1, &other))
			return false;
		problem->suggestions = 0;
		suggest(problem, "If a blank cell repeats the one above, add", "merged", "", "true");
		return false;
	}
	if (!blank || (at_most(average_power_mw(&other), average_power_mw(s)) &&
				   at_most(eirp_mw(&other) * other.reflection, eirp_mw(s) * s->reflection) &&
				   !is_worse(KIND_DISTANCE, other.distance_cm, s->distance_cm, 0) &&
				   other.freq_hi_mhz <= s->freq_hi_mhz))
		return true;
	complain(problem, "the blank under %s may be merged with the %s above it",
			 QUOTED(column_name(blank->column)), QUOTED(blank->above));
	suggest(problem, NULL, "merged", "", "true");
	suggest(problem, "or", "merged", "", "false");
	return false;
}
