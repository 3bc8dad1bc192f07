/*
 * walk.c
 *		Goes through a sheet, and says what each row is: a title, headings, data or a note.
 */
#include "sheets/tables/tables.h"

#include <limits.h>

/* A row with fewer figures may be headings or a note; one above the headings needs more. */
#define FIGURES_OF_DATA 2

static void
adopt(Walk *walk, Layout *layout)
{
	layout_finish(layout, walk->eut_names_radios, walk->speaks_of_diameter);
	for (int i = 0; i < layout->total; i++)
		walk->cells[i].above_row = 0;
	walk->layout = layout;
}

bool
walk_open(Walk *walk, const Host *host, Text text, Given *given, Problem *shape, Problem *problem)
{
	bool is_table;

	walk->given = given;
	walk->start = (Cursor){host, text, .skip = given->skip, given->skip_count, .line = 1, .row = 1};
	walk->next_layout = walk->layouts;
	if (!table_find_first(walk, &is_table, problem))
		return false;
	walk->first_row = walk->layouts->row;
	walk->is_form = !is_table && form_find(walk, shape);
	if (!is_table && !walk->is_form && !walk->layouts->has_rows)
	{
		complain(shape, "the sheet has no table: no heading of an input has figures under it");
		append_words(shape->hint, "Save the table alone as CSV, or name its inputs with %s.",
					 KEY_NAME(given, "columns"));
	}
	walk_rewind(walk);
	return true;
}

void
walk_rewind(Walk *walk)
{
	walk->cursor = walk->after_headings = walk->start;
	walk->layout = walk->next_layout = walk->layouts;
	walk->tables = walk->last_row = walk->form_end = 0;
	walk->run_end = walk->first_row;
	walk->end = LIKE_HEADINGS;
	walk->first_has_title = walk->form_row_due = false;
	if (walk->is_form)
		return;

	while (record_read(&walk->after_headings, &walk->top, NULL) && walk->top.row < walk->first_row)
		continue;
	table_read_headings(&walk->after_headings, walk);
	adopt(walk, walk->layouts);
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

/* Another table may have other columns or units, and must not be read by those of the last. */
static void
find_end_of_run(Walk *walk, Cursor ahead)
{
	while (record_read_unskipped(&ahead, &walk->top, NULL))
	{
		int figures = count_figures(&walk->top, walk->layout);

		walk->run_end = walk->top.row;
		walk->end = LIKE_DATA;
		if (figures >= FIGURES_OF_DATA)
			return;
		if ((walk->top.filled > 1 || (walk->layout->count == 1 && figures == 0)) &&
			(walk->end = table_try_headings(&ahead, walk)) != LIKE_DATA)
		{
			walk->after_headings = ahead;
			return;
		}
		/* In a table of one or two inputs, a row of data may have a single figure. */
		if (figures > 0 && walk->layout->inputs <= FIGURES_OF_DATA &&
			(walk->top.filled > 1 || walk->layout->count == 1) &&
			!is_note(&walk->top, walk->layout, AMONG_NOTES))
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
	const char *p = FOLDED(cell);
	Number number;
	double value;

	if (!take_number(&p, &number))
		return STEP_ROW;
	value = number_scaled(number, 1, 0);
	if (walk->frequencies > 1 && fabs(value - walk->frequency_sum) < 1e-4 * value &&
		names_a_total(record->cells[record->first]))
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
			form_read(before, walk);
			walk->form_row_due = walk->has_figures = true;
			return begin_table(walk);
		}
	}
	return STEP_END;
}

static void
fill_cell(Walk *walk, int i)
{
	Cell *cell = &walk->cells[i];
	Merging merging = walk->given->merging;
	Text text = record_cell(&walk->record, i);

	cell->column = &walk->layout->columns[i];
	cell->heading = &cell->column->heading;
	cell->text = cell->column->constant ? cell->column->constant->text : text;

	/* A device's name goes on in any case, and in a way of its own. */
	if (cell->column->constant || merging == MERGING_OFF ||
		(kind_table[cell->heading->kind].traits & LOWERS) || cell->heading->kind == KIND_DEVICE ||
		i == walk->layout->second_device)
		return;
	if (text.length == 0 || (merging == MERGING_ON && is_ditto(text)))
	{
		cell->text = merging == MERGING_ON && cell->above_row ? cell->above : text;
		return;
	}
	if (!cell_lasts(&walk->cursor, text))
	{
		if (cell->copy_size < text.length)
			cell->copy = walk->cursor.host->resize(cell->copy, cell->copy_size = text.length);
		text.data = memcpy(cell->copy, text.data, text.length);
	}
	cell->above = text;
	cell->above_row = walk->record.row;
}

Step
walk_next(Walk *walk, Problem *problem)
{
	Step step = take_step(walk, problem);

	for (int i = 0; step == STEP_ROW && i < walk->layout->total; i++)
		fill_cell(walk, i);
	return step;
}
