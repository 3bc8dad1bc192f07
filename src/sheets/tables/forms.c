/*
 * forms.c
 *		A form, whose rows each hold a label, a value and a unit, read as a table of one row.
 */
#include "sheets/tables/tables.h"

/* "=", or a symbol such as "Pout", between a label and its value */
#define MAX_SYMBOL_BYTES 5

/* A figure with more than this is in a remark. */
#define MAX_VALUE_BYTES 32

/* More than an entry has, with its number and its value in two units */
#define FIGURES_OF_A_TABLE 4

typedef struct Value
{
	Text text;
	Text unit; /* from a cell of its own */
} Value;

typedef struct FormLine
{
	Text label; /* of no length if it goes on from the entry above */
	Value value;
	Value twin; /* the value again, in another unit */
	int rest;	/* the first cell after those */
} FormLine;

static bool
is_value(Text cell)
{
	return cell.length <= MAX_VALUE_BYTES && !text_has(cell, '=') && text_begins_with_figure(cell);
}

/* The cell at *column, which moves on to the next that is not empty. */
static Text
take_cell(const Record *record, int *column)
{
	Text cell = record_cell(record, *column);

	*column = record_next_filled(record, *column + 1);
	return cell;
}

static Value
take_value(const Record *record, int *column)
{
	Value value = {{"", 0}, {"", 0}};

	if (is_unit(record_cell(record, *column)))
		value.unit = take_cell(record, column);
	value.text = take_cell(record, column);
	if (value.unit.length == 0 && is_unit(record_cell(record, *column)))
		value.unit = take_cell(record, column);
	return value;
}

static bool
read_entry(const Record *record, FormLine *entry)
{
	int i = record_next_filled(record, 0);
	bool labelled = i == 0 || !is_value(record->cells[i]);
	int after;
	Value twin;

	*entry = (FormLine){.label = {"", 0}};
	if (labelled)
		entry->label = take_cell(record, &i);

	/* "P = power into the antenna = 20" */
	if (text_equals(record_cell(record, i), text_of("=")) &&
		!is_value(record_cell(record, record_next_filled(record, i + 1))))
	{
		take_cell(record, &i);
		entry->label = take_cell(record, &i);
	}
	while (i < record->count && record->cells[i].length <= MAX_SYMBOL_BYTES &&
		   !is_value(record->cells[i]) && !is_unit(record->cells[i]) &&
		   (is_value(record_cell(record, record_next_filled(record, i + 1))) ||
			text_equals(record_cell(record, record_next_filled(record, i + 1)), text_of("="))))
		take_cell(record, &i);
	entry->value = take_value(record, &i);

	after = i;
	twin = take_value(record, &after);
	if (is_value(twin.text) && twin.unit.length > 0 && entry->value.unit.length > 0 &&
		!text_equals(twin.unit, entry->value.unit))
	{
		entry->twin = twin;
		i = after;
	}
	entry->rest = i;
	if (!labelled)
		return entry->value.unit.length > 0;
	return entry->value.text.length > 0 && (text_begins_with_figure(entry->value.text) ||
											heading_read(entry->label).kind != KIND_EXTRA);
}

bool
is_form_line(const Record *record)
{
	FormLine entry;

	return read_entry(record, &entry);
}

static void
name_column(SheetColumn *column, Text label, Value value)
{
	if (label.length > 0 && is_among(label.data[label.length - 1], ":="))
		label.length--;
	column_extend_name(column, label);
	column_extend_name(column, value.unit);
}

/* What the labels of a sheet's first rows show. */
typedef struct Labels
{
	unsigned kinds; /* the required ones that have a figure */
	int transposed_row;
	int scattered_row;
	int table_row; /* of a table whose headings were not recognised */
} Labels;

static Kind
kind_of(Text label, Value value, const Given *given)
{
	SheetColumn column = {.name_length = 0};
	const NameEntry *key;

	name_column(&column, label, value);
	if ((key = names_find(&given->columns, column_name(&column))) == NULL &&
		(key = names_find(&given->columns, label)) == NULL)
		return heading_read(column_name(&column)).kind;
	return heading_read(given->new_headings[key - given->columns.names]).kind;
}

static void
add_label(const Record *record, const Given *given, Labels *labels)
{
	FormLine entry;
	Kind kind;
	int figures = 0;

	for (int i = 0; i < record->count; i++)
		figures += is_value(record->cells[i]);
	if (figures >= FIGURES_OF_A_TABLE && !labels->table_row)
		labels->table_row = record->row;
	if (!read_entry(record, &entry))
		return;
	kind = kind_of(entry.label, entry.value, given);
	if (is_required(kind) && text_begins_with_figure(entry.value.text))
		labels->kinds |= 1U << kind;
	while (entry.rest < record->count && text_is_blank(record->cells[entry.rest]))
		entry.rest++;
	if (is_input(kind) && is_value(record_cell(record, entry.rest)) && !labels->transposed_row)
		labels->transposed_row = record->row;

	for (int i = entry.rest; i < record->count && !labels->scattered_row;)
	{
		Text label = take_cell(record, &i);
		int after = i;
		Value value = take_value(record, &after);

		if (!is_value(label) && !is_unit(label) && is_value(value.text) &&
			is_input(kind_of(label, value, given)))
			labels->scattered_row = record->row;
	}
}

bool
form_find(Cursor *cursor, const Finder *finder, Problem *problem)
{
	Labels best = {0};
	char delimiter = cursor->delimiter;

	/* In a file of one column, a colon or an equals sign may part the label from the value. */
	for (const char *c = finder->layout->count == 1 ? DELIMITERS ":=" : DELIMITERS; *c != '\0'; c++)
	{
		Cursor ahead = *cursor;
		Labels labels = {0};

		/* A later form must be as plain as the first, so every row is looked at. */
		ahead.delimiter = *c;
		for (int row = 0; (row <= MAX_TITLE_ROWS || labels.kinds != 0) &&
						  record_read_unskipped(&ahead, finder->top, problem);
			 row++)
			add_label(finder->top, finder->given, &labels);
		if (__builtin_popcount(labels.kinds) > __builtin_popcount(best.kinds))
		{
			best = labels;
			delimiter = *c;
		}
	}
	problem->kind = PROBLEM_NONE;
	if (best.kinds == 0)
		return false;

	cursor->delimiter = delimiter;
	if (best.scattered_row)
	{
		problem_set(problem, PROBLEM_UNREADABLE, "the sheet's values are scattered");
		append_sentence(problem->detail, "Row %d has several labels, each with its own value.",
						best.scattered_row);
		append_words(problem->hint,
					 "Copy the inputs into a table, with a heading over each column.");
	}
	else if (best.transposed_row)
	{
		problem_set(problem, PROBLEM_UNREADABLE, "the table is transposed");
		append_sentence(problem->detail, "Row %d has a heading at its left, and several values.",
						best.transposed_row);
		append_words(problem->hint, "Transpose it, so that each transmitter or mode has a row.");
	}
	else if (best.table_row)
	{
		problem_set(problem, PROBLEM_UNREADABLE,
					"row %d has several figures, and no headings that name an input",
					best.table_row);
		suggest_row(problem, "If it is not data, add", best.table_row);
		append_words(problem->hint, "If it is, name its columns with %s.",
					 KEY_NAME(finder->given, "columns"));
	}
	return true;
}

static bool
is_repeated(const Layout *layout, const SheetColumn *column)
{
	for (const SheetColumn *other = layout->columns; other < layout->columns + layout->count;
		 other++)
	{
		if (text_equals(column_name(other), column_name(column)))
			return true;
	}
	return false;
}

/* False if it belongs to the next form. */
static bool
add_column(const Cursor *cursor, const Finder *finder, Text label, Value value, Record *values)
{
	Layout *layout = finder->layout;
	SheetColumn column = {.twin = -1, .rival = -1, .row = finder->top->row};

	name_column(&column, label, value);
	if (layout->count == MAX_COLUMNS || is_repeated(layout, &column))
		return false;
	layout->columns[layout->count++] = column;
	values->cells[values->count++] = cell_keep(cursor, value.text);
	values->stray_quote |= finder->top->stray_quote;
	return true;
}

int
form_read(Cursor cursor, const Finder *finder, Record *values)
{
	Layout *layout = finder->layout;
	Text label = {"", 0};
	int last = 0;
	Problem ignored;

	layout->count = values->count = 0;
	values->stray_quote = false;
	while (record_read_unskipped(&cursor, finder->top, &ignored))
	{
		FormLine entry;

		if (!read_entry(finder->top, &entry))
			continue;
		if (entry.label.length > 0)
			label = cell_keep(&cursor, entry.label);
		if (!add_column(&cursor, finder, label, entry.value, values))
			break;
		if (entry.twin.text.length > 0)
			add_column(&cursor, finder, label, entry.twin, values);
		if (last == 0)
		{
			layout->row = values->row = finder->top->row;
			values->line = finder->top->line;
		}
		last = finder->top->row;
	}
	values->filled = values->count;
	read_headings(layout, finder->given);
	layout_settle(layout, finder->given, values);
	return last;
}
