/*
 * merged.c
 *		Blank cells, which may be merged with the cell above them.
 */
#include "sheets/merged.h"

#include "rules/power.h"
#include "sheets/row_source.h"
#include "text/fold.h"

#define IF_MERGED "If a blank cell repeats the one above, add given {\"merged\": true}."

bool
is_ditto(Text cell)
{
	Folded folded;

	if (cell.length == 0 || cell.length > sizeof("same as above") || is_digit(cell.data[0]))
		return false;
	fold(cell, &folded);
	return place_in_list(text_of(folded.text), "\" '' ditto same") ||
		   strcmp(folded.text, "same as above") == 0 || strcmp(folded.text, "as above") == 0;
}

/* These could only lower the exposure of a row that they were never meant for. */
static bool
never_repeats(Role role)
{
	return role == ROLE_SAR || role == ROLE_DENSITY || role == ROLE_DUTY || role == ROLE_LOSS ||
		   role == ROLE_OCCUPATIONAL || role == ROLE_LIMB;
}

void
above_forget(Above *above, const Layout *layout)
{
	memset(above->cells, 0, (size_t) layout->count * sizeof(Text));
}

static void
remember(Above *above, const Cursor *cursor, int i, Text cell)
{
	if (!cell_lasts(cursor, cell))
	{
		if (above->copy_sizes[i] < cell.length)
		{
			above->copy_sizes[i] = cell.length;
			above->copies[i] = cursor->host->resize(above->copies[i], cell.length);
		}
		cell.data = memcpy(above->copies[i], cell.data, cell.length);
	}
	above->cells[i] = cell;
}

void
fill_cells(Above *above, const Cursor *cursor, const Record *record, const Layout *layout,
		   Merging merging, Text *cells)
{
	for (int i = 0; i < layout->count; i++)
	{
		Role role = layout->columns[i].heading.role;

		/* A device's name goes on in any case, and in a way of its own. */
		cells[i] = record_cell(record, i);
		if (merging == MERGING_OFF || never_repeats(role) || role == ROLE_DEVICE ||
			i == layout->second_device)
			continue;
		if (cells[i].length > 0 && !(merging == MERGING_ON && is_ditto(cells[i])))
			remember(above, cursor, i, cells[i]);
		else if (merging == MERGING_ON && above->cells[i].length > 0)
			cells[i] = above->cells[i];
	}
	for (int i = layout->count; i < layout->total; i++)
		cells[i] = layout->columns[i].constant->text;
}

/* Some bands have an ERP and the others an EIRP. */
static bool
has_radiated_power(const Row *row)
{
	for (int i = 0; i < row->count; i++)
	{
		if (column_is(&row->columns[i], ROLE_POWER) &&
			(heading_of(row, i)->words & WORDS_RADIATED) && row->cells[i].length > 0)
			return true;
	}
	return false;
}

/* An EIRP beside a conducted power is the sheet's own result, unless it is a declared one. */
static bool
may_be_merged(const Row *row, const Above *above, int i)
{
	const Column *column = &row->columns[i];
	Role role = column->heading.role;
	Words words = column->heading.words;

	if (row->cells[i].length > 0 || column->constant != NULL || above->cells[i].length == 0 ||
		!is_input(role) || !column_is(column, role))
		return false;
	if (role != ROLE_POWER || !(words & WORDS_RADIATED) || (words & (WORD(TUNE_UP) | WORD(TARGET))))
		return role != ROLE_FIELD || !column->in_extra;
	return !column->in_extra && !has_radiated_power(row);
}

static bool
is_worse(const Source *a, const Source *b)
{
	return !at_most(average_power_mw(a), average_power_mw(b)) ||
		   !at_most(eirp_mw(a) * a->reflection, eirp_mw(b) * b->reflection) ||
		   a->distance_cm < b->distance_cm || a->freq_hi_mhz > b->freq_hi_mhz;
}

bool
row_source_either_way(const Row *row, const Above *above, Source *s, Problem *problem)
{
	Text cells[MAX_CELLS];
	Row repeated = *row;
	Source other;
	int blank = -1;
	bool reads_merged;

	for (int i = row->count - 1; i >= 0; i--)
		blank = may_be_merged(row, above, i) ? i : blank;
	if (blank < 0)
		return row_source(row, s, problem);

	for (int i = 0; i < row->count; i++)
		cells[i] = may_be_merged(row, above, i) ? above->cells[i] : row->cells[i];
	repeated.cells = cells;
	reads_merged = row_source(&repeated, &other, problem);

	if (!row_source(row, s, problem))
	{
		if (reads_merged)
			memcpy(problem->hint, IF_MERGED, sizeof(IF_MERGED));
		return false;
	}
	if (!reads_merged || !is_worse(&other, s))
		return true;
	problem_set(problem, PROBLEM_UNREADABLE,
				"the blank under %s may be merged with the %s above it",
				QUOTED(column_name(&row->columns[blank])), QUOTED(above->cells[blank]));
	append_words(problem->hint, "Add given {\"merged\": true} or given {\"merged\": false}.");
	return false;
}
