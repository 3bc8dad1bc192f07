/*
 * forms.c
 *		A form, whose rows each hold a label, a value and a unit, read as a table of one row.
 */
#include "sheets/tables/tables.h"

#define MAX_SYMBOL_BYTES 5

/* A figure with more than this is in a remark. */
#define MAX_VALUE_BYTES 32

/* More than an entry has, with its number and its value in two units */
#define FIGURES_OF_A_TABLE 4

#define cell_after(record, i) record_cell(record, record_next_filled(record, (i) + 1))

typedef struct Value
{
	Text text;
	Text unit;
} Value;

typedef struct FormLine
{
	Text label; /* of no length if it goes on from the entry above */
	Value value;
	Value twin; /* the value again, in another unit */
	int rest;
} FormLine;

static bool
is_value(Text cell)
{
	return cell.length <= MAX_VALUE_BYTES && !text_has(cell, '=') && text_begins_with_figure(cell);
}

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
	Value value = {NO_TEXT, NO_TEXT};

	if (is_unit(record_cell(record, *column)))
		value.unit = take_cell(record, column);
	value.text = take_cell(record, column);
	if (value.unit.length == 0 && is_unit(record_cell(record, *column)))
		value.unit = take_cell(record, column);
	return value;
}

/* "Turbo (W), about 40" or "Turbo, about 40 W" */
static bool
speaks_of_exposure(const FormLine *entry)
{
	const char *space = strrchr(FOLDED(entry->value.text), ' ');

	return has_figure(entry->value.text) && entry->value.text.length <= MAX_VALUE_BYTES &&
		   (is_doubted(heading_read(entry->label).unit, 0) ||
			(space && is_doubted(unit_named(text_of(space)), 0)));
}

static bool
read_entry(const Record *record, FormLine *entry)
{
	int i = record->first;
	bool labelled = i == 0 || !is_value(record->cells[i]);
	int after;
	Value twin;

	*entry = (FormLine){.label = NO_TEXT};
	if (labelled)
		entry->label = take_cell(record, &i);

	/* "P = power into the antenna = 20" */
	if (text_is(record_cell(record, i), "=") && !is_value(cell_after(record, i)))
	{
		take_cell(record, &i);
		entry->label = take_cell(record, &i);
	}
	while (i < record->count && record->cells[i].length <= MAX_SYMBOL_BYTES &&
		   !is_value(record->cells[i]) && !is_unit(record->cells[i]) &&
		   (is_value(cell_after(record, i)) || text_is(cell_after(record, i), "=")))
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
	return entry->value.text.length > 0 &&
		   (text_begins_with_figure(entry->value.text) ||
			heading_read(entry->label).kind != KIND_EXTRA || speaks_of_exposure(entry));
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
	if (!(key = names_find(&given->columns, column_name(&column))) &&
		!(key = names_find(&given->columns, label)))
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
form_find(Walk *walk, Problem *problem)
{
	Labels best = {0};

	/* In a file of one column, a colon or an equals sign may part the label from the value. */
	for (const char *c = walk->next_layout->count == 1 ? DELIMITERS ":=" : DELIMITERS; *c != '\0';
		 c++)
	{
		Cursor ahead = walk->start;
		Labels labels = {0};

		/* A later form must be as plain as the first, so every row is looked at. */
		ahead.delimiter = *c;
		for (int row = 0; (row <= MAX_TITLE_ROWS || labels.kinds != 0) &&
						  record_read_unskipped(&ahead, &walk->top, problem);
			 row++)
			add_label(&walk->top, walk->given, &labels);
		if (count_bits(labels.kinds) > count_bits(best.kinds))
		{
			best = labels;
			walk->start.delimiter = *c;
		}
	}
	problem->kind = PROBLEM_NONE;
	if (best.kinds == 0)
		return false;
	if (best.scattered_row)
	{
		complain(problem, "the sheet's values are scattered: row %d has several labels",
				 best.scattered_row);
		append_words(problem->hint, "Copy the inputs into a table, with a heading over each.");
	}
	else if (best.transposed_row)
	{
		complain(problem, "the table is transposed: row %d has a heading and several values",
				 best.transposed_row);
		append_words(problem->hint, "Transpose it, so that each transmitter or mode has a row.");
	}
	else if (best.table_row)
	{
		complain(problem, "row %d has several figures, and no headings that name an input",
				 best.table_row);
		suggest_row(problem, "If it is not data, add", best.table_row);
		append_words(problem->hint, "If it is, name its columns with %s.",
					 KEY_NAME(walk->given, "columns"));
	}
	return true;
}

static bool
add_column(Walk *walk, Text label, Value value)
{
	Layout *layout = walk->next_layout;
	SheetColumn column = NEW_COLUMN(walk->top.row);

	name_column(&column, label, value);
	for (int i = 0; i < layout->count; i++)
	{
		if (i + 1 == MAX_COLUMNS ||
			text_equals(column_name(&layout->columns[i]), column_name(&column)))
			return false;
	}
	walk->record.cells[layout->count] = cell_keep(&walk->cursor, value.text);
	walk->record.stray_quote |= walk->top.stray_quote;
	layout->columns[layout->count++] = column;
	return true;
}

void
form_read(Cursor cursor, Walk *walk)
{
	Layout *layout = walk->next_layout;
	Text label = NO_TEXT;
	FormLine entry;

	layout->count = walk->record.first = 0;
	layout->row = walk->record.row;
	while (record_read_unskipped(&cursor, &walk->top, NULL))
	{
		if (!read_entry(&walk->top, &entry))
			continue;
		if (entry.label.length > 0)
			label = cell_keep(&cursor, entry.label);
		if (!add_column(walk, label, entry.value))
			break;
		if (entry.twin.text.length > 0)
			add_column(walk, label, entry.twin);
		walk->form_end = walk->top.row;
	}
	walk->record.filled = walk->record.count = layout->count;
	read_headings(layout, walk->given);
	layout_settle(layout, walk->given, &walk->record);
}
