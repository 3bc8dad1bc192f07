/*
 * walk.c
 *		Goes through a sheet, and says what each row is: a title, headings, data or a note.
 */
#include "sheets/tables/tables.h"

#include <limits.h>

/* A row with fewer figures may be headings or a note; one above the headings needs more. */
#define FIGURES_OF_DATA 2

static Finder
finder_of(Walk *walk, Layout *layout)
{
	return (Finder){walk->given, &walk->top, &walk->scratch, layout};
}

static void
adopt(Walk *walk, Layout *layout)
{
	layout_finish(layout, walk->eut_names_radios, walk->speaks_of_diameter);
	memset(walk->above.cells, 0, (size_t) layout->count * sizeof(Text));
	walk->layout = layout;
}

bool
walk_open(Walk *walk, const Host *host, Text text, const Given *given, Problem *shape,
		  Problem *problem)
{
	Finder finder;
	bool is_table;

	walk->given = given;
	walk->start = (Cursor){.host = host,
						   .text = text,
						   .skip = given->skip,
						   .skip_count = given->skip_count,
						   .line = 1,
						   .row = 1};
	finder = finder_of(walk, &walk->layouts[0]);
	if (!table_find_first(&walk->start, &finder, &is_table, problem))
		return false;
	walk->first_row = finder.layout->row;
	walk->is_form = !is_table && form_find(&walk->start, &finder, shape);
	if (!is_table && !walk->is_form && !finder.layout->has_rows)
	{
		problem_set(shape, PROBLEM_UNREADABLE,
					"the sheet has no table: no heading of an input has figures under it");
		append_words(shape->hint,
					 "Save the table alone as CSV. If row %d has its headings, such as %s, name "
					 "the inputs with %s.",
					 walk->first_row, QUOTED(column_name(finder.layout->columns)),
					 KEY_NAME(given, "columns"));
	}
	walk_rewind(walk);
	return true;
}

void
walk_rewind(Walk *walk)
{
	Finder finder = finder_of(walk, &walk->layouts[0]);
	Problem ignored;

	walk->cursor = walk->after_headings = walk->start;
	walk->layout = walk->next_layout = finder.layout;
	walk->tables = walk->last_row = walk->form_end = 0;
	walk->run_end = walk->first_row;
	walk->end = LIKE_HEADINGS;
	walk->first_has_title = walk->form_row_due = false;
	if (walk->is_form)
		return;

	while (record_read(&walk->after_headings, finder.top, &ignored) &&
		   finder.top->row < walk->first_row)
		continue;
	table_read_headings(&walk->after_headings, &finder);
	adopt(walk, finder.layout);
}

static Step
begin_table(Walk *walk)
{
	adopt(walk, walk->next_layout);
	walk->next_layout = &walk->layouts[walk->layout == &walk->layouts[0]];
	walk->tables++;
	walk->after_gap = walk->after_note = false;
	walk->frequency_sum = walk->frequencies = 0;
	return STEP_HEADINGS;
}

/* In a table of one or two inputs, a row of data may have a single figure. */
static bool
is_sparse_row(const Record *record, const Layout *layout, int figures)
{
	return figures > 0 && layout->inputs <= FIGURES_OF_DATA &&
		   (record->filled > 1 || layout->count == 1) && !is_note(record, layout, AMONG_NOTES);
}

/* Another table may have other columns or units, and must not be read by those of the last. */
static void
find_end_of_run(Walk *walk, Cursor ahead)
{
	Finder finder = finder_of(walk, walk->next_layout);
	Problem ignored;

	while (record_read_unskipped(&ahead, finder.top, &ignored))
	{
		int figures = count_figures(finder.top, walk->layout);

		walk->run_end = finder.top->row;
		walk->end = LIKE_DATA;
		if (figures >= FIGURES_OF_DATA)
			return;
		if ((finder.top->filled > 1 || (walk->layout->count == 1 && figures == 0)) &&
			(walk->end = table_try_headings(&ahead, &finder)) != LIKE_DATA)
		{
			walk->after_headings = ahead;
			return;
		}
		if (is_sparse_row(finder.top, walk->layout, figures))
			return;
	}
	walk->run_end = INT_MAX;
}

/* Of a row in a run, before its end. Titles name no device, so one that tries to is no title. */
static Step
judge_row_in_run(Walk *walk)
{
	const Record *record = &walk->record;
	bool above_headings = walk->run_end < INT_MAX && walk->end == LIKE_HEADINGS;
	bool below = walk->run_end == INT_MAX || above_headings;
	RowPlace place = walk->after_note ? AMONG_NOTES : (below ? BELOW_ROWS : AMONG_ROWS);

	if ((record->stray_quote && record->filled > 1) ||
		(above_headings && walk->given->device.length == 0 && names_a_device(record)))
		return STEP_ROW;
	if (above_headings && is_title(record, walk->layout, walk->after_gap || walk->first_has_title))
		return STEP_TITLE;
	if (!is_note(record, walk->layout, place))
		return STEP_ROW;
	walk->after_note = below;
	return STEP_NOTE;
}

/* A spreadsheet's "Total" adds up every column. No transmitter is on the sum of the frequencies. */
static Step
judge_row_of_figures(Walk *walk)
{
	const Record *record = &walk->record;
	Text cell = record_cell(record, walk->layout->first[KIND_FREQ]);
	char plain[32] = "";
	const char *p = plain;
	Number number;
	double value;

	memcpy(plain, cell.data, text_clip(cell, sizeof(plain) - 1).length);
	if (!take_number(&p, &number))
		return STEP_ROW;
	value = number_scaled(number, 1, 0);
	if (walk->frequencies > 1 && fabs(value - walk->frequency_sum) < 1e-4 * value &&
		names_a_total(record->cells[record_next_filled(record, 0)]))
		return STEP_NOTE;
	walk->frequency_sum += value;
	walk->frequencies++;
	return STEP_ROW;
}

/* Above a table of few inputs: has it all that a row has, and no label such as "Date:"? */
static bool
fills_table(const Record *record, const Layout *layout, int figures)
{
	return figures > 0 && figures == layout->inputs && layout->count > 1 &&
		   record->filled == layout->count && !text_has(record->cells[0], ':') &&
		   !is_input(heading_read(record->cells[0]).kind);
}

static Step
step_in_table(Walk *walk, const Cursor *before)
{
	const Record *record = &walk->record;
	int figures = count_figures(record, walk->layout);

	walk->has_figures = figures >= FIGURES_OF_DATA || figures >= walk->layout->inputs;
	if (record->row < walk->first_row)
	{
		walk->first_has_title = true;
		return figures > FIGURES_OF_DATA || fills_table(record, walk->layout, figures) ? STEP_ROW
																					   : STEP_TITLE;
	}
	if (record->row > walk->run_end)
	{
		if (figures >= FIGURES_OF_DATA)
			return judge_row_of_figures(walk);
		find_end_of_run(walk, *before);
	}
	if (record->row < walk->run_end)
		return judge_row_in_run(walk);

	if (walk->end == LIKE_UNITS)
		walk->layout->units_row = record->row;
	if (walk->end != LIKE_HEADINGS)
		return judge_row_of_figures(walk);
	walk->cursor = walk->after_headings;
	return begin_table(walk);
}

static Step
take_step(Walk *walk, Problem *problem)
{
	if (walk->form_row_due)
	{
		walk->form_row_due = false;
		return STEP_ROW;
	}
	for (Cursor before = walk->cursor; record_read(&walk->cursor, &walk->record, problem);
		 before = walk->cursor)
	{
		Finder finder = finder_of(walk, walk->next_layout);
		Step step;

		if (walk->record.skipped)
			return STEP_SKIPPED;
		if (!walk->is_form)
		{
			walk->after_gap |= walk->record.row > walk->last_row + 1;
			step = step_in_table(walk, &before);
			walk->last_row = walk->cursor.row - 1;
			walk->after_gap = step == STEP_NOTE || step == STEP_TITLE;
			return step;
		}
		if (!is_form_line(&walk->record))
			return STEP_TITLE;
		if (walk->record.row > walk->form_end)
		{
			walk->form_end = form_read(before, &finder, &walk->record);
			walk->form_row_due = walk->has_figures = true;
			return begin_table(walk);
		}
	}
	return STEP_END;
}

Step
walk_next(Walk *walk, Problem *problem)
{
	Step step = take_step(walk, problem);

	if (step == STEP_ROW)
		fill_cells(&walk->above, &walk->cursor, &walk->record, walk->layout, walk->given->merging,
				   walk->cells);
	return step;
}
