/*
 * limit_tables.c
 *		Prints the engine's own tables of limits and thresholds, with the rows used marked.
 *
 * Each table is written in two passes: one over the findings to mark its lines, and one to print.
 */
#include "report/limit_tables.h"

#include <stdio.h>

#include "report/cells.h"
#include "rules/evaluation.h"

/* More than any table has. */
#define MOST_LINES 16

/* A table while it is marked. */
typedef struct Marks
{
	const Method *method;
	const Table *table; /* for one that goes by frequency */
	bool workers;		/* the population that it is for, if it is for one */
	double edges[MOST_LINES + 1];
	int lines;
	unsigned used[MOST_LINES]; /* a bit for each column; the first for a whole line */
} Marks;

void
each_use(Parts parts, void (*visit)(Use use, void *context), void *context)
{
	for (const Part *part = parts.first; part < parts.end; part++)
	{
		for (int i = 0; i < part->sheet.count; i++)
		{
			const Entry *entry = entry_at(&part->sheet, i);
			Working working;

			if (!working_of(&working, &part->sheet, i))
				continue;
			if (working.alone->method != NULL)
				visit((Use){entry, working.alone}, context);
			if (working.term != NULL && working.term->method != NULL)
				visit((Use){entry, working.term}, context);
			if (working.beside != NULL)
				visit((Use){entry, working.beside}, context);
		}
	}
}

bool
uses_workers_limits(Use use)
{
	const Source *s = &use.entry->source;
	const Limits *general = use.entry->book->general;
	bool is_sar = measure_of(use.finding->method) == MEASURE_SAR;

	return s->occupational &&
		   !at_most(use.finding->limit,
					is_sar ? sar_limit_w_kg(general, s->limb)
						   : table_at(&general->density_mw_cm2, use.finding->freq_mhz));
}

static bool
gives_value(const Table *table, const TableRow *row, double freq_mhz)
{
	double value = least_of_row(row, freq_mhz, freq_mhz).value * table->scale;

	return row->from_mhz <= freq_mhz && freq_mhz <= row->to_mhz &&
		   fabs(value / table_at(table, freq_mhz) - 1) <= SLACK;
}

const TableRow *
row_at(const Table *table, double freq_mhz)
{
	const TableRow *row = table->rows;

	while (row < table->rows + table->count - 1 && !gives_value(table, row, freq_mhz))
		row++;
	return row;
}

void
put_row_formula(Writer *w, const TableRow *row, const char *f, const char *r)
{
	Figure k = figure_input(row->k);
	Figure exponent = figure_input(fabs(row->exponent));
	char operation = row->exponent < 0 ? '/' : '*';

	put_words(w, "%s", row->shape == F_OVER ? f : k.text);
	if (r != NULL)
		put_words(w, " * %s^2", r);
	switch (row->shape)
	{
		case FLAT:
			break;
		case OVER_F:
		case OVER_F2:
			put_words(w, " / %s%s", f, row->shape == OVER_F2 ? "^2" : "");
			break;
		case TIMES_F:
			put_words(w, " * %s", f);
			break;
		case F_OVER:
			put_words(w, " / %s", k.text);
			break;
		case POWER:
			put_words(w, " %c %s^%s", operation, f, exponent.text);
			break;
		case POWER_GHZ:
			put_words(w, " %c (%s / 1000)^%s", operation, f, exponent.text);
			break;
	}
}

static Element
open_line(Writer *w, bool used)
{
	Element row = used ? ELEMENT_MARKED_ROW : ELEMENT_ROW;

	open_element(w, row);
	return row;
}

/* The mark is a word too, for Markdown and for paper without colour. */
static void
close_line(Writer *w, Element row)
{
	if (row == ELEMENT_MARKED_ROW)
		put_within(w, ELEMENT_WORD_CELL, ELEMENT_STRONG, "used");
	else
		empty_cells(w, 1);
	close_element(w, row);
}

/* Tables by frequency */

/* A line ends wherever a row of one of the columns does. */
static void
find_lines(Marks *marks, const Table *const *columns, int count)
{
	double last_mhz = marks->table->rows[marks->table->count - 1].to_mhz;

	marks->edges[0] = marks->table->rows->from_mhz;
	while (marks->lines < MOST_LINES && marks->edges[marks->lines] < last_mhz)
	{
		double to_mhz = last_mhz;

		for (int column = 0; column < count; column++)
		{
			for (int i = 0; i < columns[column]->count; i++)
			{
				if (columns[column]->rows[i].to_mhz > marks->edges[marks->lines])
					to_mhz = lesser(to_mhz, columns[column]->rows[i].to_mhz);
			}
		}
		marks->edges[++marks->lines] = to_mhz;
	}
}

static void
mark_line(Marks *marks, double freq_mhz)
{
	const TableRow *row = row_at(marks->table, freq_mhz);
	int line = 0;

	while (line < marks->lines - 1 &&
		   (marks->edges[line + 1] < freq_mhz || marks->edges[line] < row->from_mhz))
		line++;
	marks->used[line] = 1;
}

static void
mark_threshold(Use use, void *context)
{
	Marks *marks = context;

	if (use.finding->method == marks->method)
		mark_line(marks, use.finding->freq_mhz);
}

static void
mark_density(Use use, void *context)
{
	Marks *marks = context;

	if (measure_of(use.finding->method) == MEASURE_DENSITY &&
		uses_workers_limits(use) == marks->workers)
		mark_line(marks, use.finding->freq_mhz);
}

static void
formula_cell(Writer *w, const Table *table, double freq_mhz, const char *r)
{
	open_element(w, ELEMENT_NUMBER_CELL);
	if (isnan(table_at(table, freq_mhz)))
		put_words(w, "-");
	else
		put_row_formula(w, row_at(table, freq_mhz), "f", r);
	close_element(w, ELEMENT_NUMBER_CELL);
}

static void
write_lines(Writer *w, const Marks *marks, const Table *const *columns, int count, const char *r)
{
	for (int line = 0; line < marks->lines; line++)
	{
		Element row = open_line(w, marks->used[line]);

		put_element(w, ELEMENT_WORD_CELL, "%s-%s", figure_input(marks->edges[line]).text,
					figure_input(marks->edges[line + 1]).text);
		for (int column = 0; column < count; column++)
			formula_cell(w, columns[column], (marks->edges[line] + marks->edges[line + 1]) / 2, r);
		close_line(w, row);
	}
	close_element(w, ELEMENT_TABLE);
}

/* clang-format off */
#define FREQUENCY_COLUMN {"Frequency f", "MHz", ELEMENT_WORD_CELL, NULL}
/* clang-format on */
#define MARK_COLUMN WORD_COLUMN("In this exhibit")

static void
write_thresholds(Writer *w, Parts parts, const Method *method)
{
	const Printed *printed = method->printed;
	const Table *table = printed->table;
	Column columns[] = {FREQUENCY_COLUMN,
						NUMBER_COLUMN(printed->title, printed->in_watts ? "W" : "mW"), MARK_COLUMN};
	Marks marks = {.method = method, .table = table};

	find_lines(&marks, &table, 1);
	each_use(parts, mark_threshold, &marks);
	open_table(w, columns, LENGTH_OF(columns), 0);
	write_lines(w, &marks, &table, 1, printed->times_r2 ? "R" : NULL);
}

static void
write_densities(Writer *w, Parts parts, bool workers)
{
	const RuleBook *book = parts.first->sheet.book;
	const Limits *limits = limits_for(book, workers);
	const Table *tables[] = {&limits->e_v_m, &limits->h_a_m, &limits->density_mw_cm2,
							 &limits->averaging_minutes};
	Column columns[] = {FREQUENCY_COLUMN,
						NUMBER_COLUMN("Electric field", "V/m"),
						NUMBER_COLUMN("Magnetic field", "A/m"),
						NUMBER_COLUMN("Power density", density_unit(book)),
						NUMBER_COLUMN("Averaging time", "minutes"),
						MARK_COLUMN};
	Marks marks = {.table = &limits->density_mw_cm2, .workers = workers};
	unsigned used = 0;

	find_lines(&marks, tables, LENGTH_OF(tables));
	each_use(parts, mark_density, &marks);
	for (int line = 0; line < marks.lines; line++)
		used |= marks.used[line];
	if (!used)
		return;

	put_element(w, ELEMENT_CAPTION, "%s (%s)", book->regulator.populations[workers],
				book->evaluations[EVALUATION_MPE].citation);
	open_table(w, columns, LENGTH_OF(columns), 0);
	write_lines(w, &marks, tables, LENGTH_OF(tables), NULL);
}

/* Tables by the part of the body. Line 0 is head and trunk, and line 1 limbs. */

static void
mark_body_part(Use use, void *context)
{
	Marks *marks = context;

	if (use.finding->method == marks->method)
		marks->used[use.entry->source.limb] |=
			measure_of(marks->method) == MEASURE_SAR && uses_workers_limits(use) ? 2 : 1;
}

static void
marked_cell(Writer *w, const char *number, bool used)
{
	if (used)
		put_within(w, ELEMENT_NUMBER_CELL, ELEMENT_STRONG, number);
	else
		put_element(w, ELEMENT_NUMBER_CELL, "%s", number);
}

static void
write_sar_limits(Writer *w, Parts parts, const Method *method)
{
	static const Column columns[] = {WORD_COLUMN("Peak SAR in"),
									 NUMBER_COLUMN("General population", "W/kg"),
									 NUMBER_COLUMN("Occupational", "W/kg"), MARK_COLUMN};
	const RuleBook *book = parts.first->sheet.book;
	Marks marks = {.method = method};
	bool workers;

	each_use(parts, mark_body_part, &marks);
	workers = (marks.used[0] | marks.used[1]) > 1;
	open_table(w, columns, LENGTH_OF(columns), workers ? 0 : 1U << 2);
	for (int limb = 0; limb < 2; limb++)
	{
		Element row = open_line(w, marks.used[limb]);

		put_element(w, ELEMENT_WORD_CELL, "%s", book->regulator.body_parts[limb]);
		for (int column = 0; column <= workers; column++)
			marked_cell(w, figure_input(sar_limit_w_kg(limits_for(book, column), limb)).text,
						marks.used[limb] & 1U << column);
		close_line(w, row);
	}
	close_element(w, ELEMENT_TABLE);
}

static void
write_body_parts(Writer *w, Parts parts, const Method *method)
{
	Column columns[] = {WORD_COLUMN("SAR in"), NUMBER_COLUMN(method->printed->title, NULL),
						MARK_COLUMN};
	const RuleBook *book = parts.first->sheet.book;
	Marks marks = {.method = method};

	each_use(parts, mark_body_part, &marks);
	open_table(w, columns, LENGTH_OF(columns), 0);
	for (int limb = 0; limb < 2; limb++)
	{
		Element row = open_line(w, marks.used[limb]);

		put_element(w, ELEMENT_WORD_CELL, "%s", book->regulator.body_parts[limb]);
		number_cell(w, figure_tenths(method->printed->by_body_part(limb)));
		close_line(w, row);
	}
	close_element(w, ELEMENT_TABLE);
}

/* Tables by frequency and distance */

static void
mark_grid(Use use, void *context)
{
	Marks *marks = context;
	const Grid *grid = marks->method->printed->grid;
	unsigned column = 1U << grid_column(grid, use.entry->source.distance_cm);
	int line;

	if (use.finding->method != marks->method)
		return;
	line = (int) (grid_row(grid, use.finding->freq_mhz) - grid->rows);
	marks->used[line] |= column;
	if (line > 0 && use.finding->freq_mhz < grid->rows[line].freq_mhz)
		marks->used[line - 1] |= column;
}

static void
write_grid(Writer *w, Parts parts, const Method *method)
{
	const Grid *grid = method->printed->grid;
	Column columns[GRID_COLUMNS + 2] = {FREQUENCY_COLUMN};
	char titles[GRID_COLUMNS][NUMBER_TEXT_SIZE];
	Marks marks = {.method = method};

	for (int i = 0; i < GRID_COLUMNS; i++)
	{
		snprintf(titles[i], sizeof(titles[i]), "%s%d mm",
				 i == 0					 ? "<= "
				 : i == GRID_COLUMNS - 1 ? ">= "
										 : "",
				 (i + 1) * grid->step_mm);
		columns[i + 1] = (Column) NUMBER_COLUMN(titles[i], "mW");
	}
	columns[GRID_COLUMNS + 1] = (Column) MARK_COLUMN;

	each_use(parts, mark_grid, &marks);
	open_table(w, columns, LENGTH_OF(columns), 0);
	for (int line = 0; line < grid->count; line++)
	{
		Element row = open_line(w, marks.used[line]);

		put_element(w, ELEMENT_WORD_CELL, "%s%s", line == 0 ? "<= " : "",
					figure_input(grid->rows[line].freq_mhz).text);
		for (int i = 0; i < GRID_COLUMNS; i++)
			marked_cell(w, figure_input(grid->rows[line].mw[i]).text, marks.used[line] & 1U << i);
		close_line(w, row);
	}
	close_element(w, ELEMENT_TABLE);
}

void
write_limits(Writer *w, Parts parts, const Method *method)
{
	const Printed *printed = printed_of(method);

	if (measure_of(method) == MEASURE_DENSITY)
	{
		write_densities(w, parts, false);
		write_densities(w, parts, true);
	}
	else if (measure_of(method) == MEASURE_SAR)
		write_sar_limits(w, parts, method);
	else if (printed->table != NULL)
		write_thresholds(w, parts, method);
	else if (printed->grid != NULL)
		write_grid(w, parts, method);
	else if (printed->by_body_part != NULL)
		write_body_parts(w, parts, method);
}
