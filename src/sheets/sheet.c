/*
 * sheet.c
 *		Reads a laboratory's CSV or TSV file, a row at a time.
 *
 * The text is read twice. The first pass checks the limits and learns what only the whole file
 * shows, such as its decimal mark; the second gives the rows. Neither keeps anything for each row.
 */
#include "sheets/sheet.h"

#include "sheets/decode.h"
#include "text/fold.h"
#include "sheets/tables.h"
#include "sheets/notes.h"
#include "sheets/row_source.h"

/* A row with fewer figures may be headings or a note; one above the headings needs more. */
#define FIGURES_OF_DATA 2

struct Sheet
{
	Cursor start;
	Cursor cursor;
	bool encoding_guessed;
	int header_line;
	Record record;
	Record scratch;
	Layout layout;

	/* From the first pass */
	Habits habits;
	int last_data_line;
	bool has_exact_row; /* one with no more cells than headings */

	bool after_note; /* below the last row */
	bool by_model;	 /* the device has its name from the second column */
	size_t device_length;
	char device[MAX_CELL_BYTES];
	Reading readings[MAX_COLUMNS];
	Power powers[MAX_COLUMNS];
	Extra extras[MAX_COLUMNS];
};

static void
adopt_headings(Sheet *sheet, Cursor *cursor)
{
	header_read(cursor, &sheet->record, &sheet->scratch, &sheet->layout);
	header_make_names_unique(&sheet->layout);
}

/* Another table may have other columns or units, and must not be read by those of the last. */
static bool
take_headings(Sheet *sheet)
{
	Likeness likeness =
		sheet->record.line == sheet->header_line ? LIKE_HEADINGS : header_likeness(&sheet->record);

	if (likeness == LIKE_HEADINGS)
		adopt_headings(sheet, &sheet->cursor);
	else if (likeness == LIKE_UNITS)
		problem_set(&sheet->layout.fault, PROBLEM_UNREADABLE,
					"line %d gives new units; repeat the headings above them", sheet->record.line);
	return likeness == LIKE_HEADINGS;
}

/* Moves to the next record that is neither a title nor headings. */
static bool
advance(Sheet *sheet, int *figures, Problem *problem)
{
	while (record_read(&sheet->cursor, &sheet->record, problem))
	{
		int line = sheet->record.line;

		*figures = count_figures(&sheet->record, &sheet->layout);
		if (line < sheet->header_line)
		{
			if (*figures > FIGURES_OF_DATA)
				return true;
		}
		else if ((line > sheet->header_line && *figures >= FIGURES_OF_DATA) ||
				 !take_headings(sheet))
			return true;
	}
	return false;
}

/* Goes back to the first line, with the first table's layout. */
static void
rewind_sheet(Sheet *sheet, Problem *problem)
{
	Cursor cursor = sheet->start;

	while (record_read(&cursor, &sheet->record, problem) && sheet->record.line < sheet->header_line)
		continue;
	adopt_headings(sheet, &cursor);
	sheet->cursor = sheet->start;
}

static bool
survey(Sheet *sheet, Problem *problem)
{
	const Record *record = &sheet->record;
	const Layout *layout = &sheet->layout;
	int figures;

	rewind_sheet(sheet, problem);
	while (advance(sheet, &figures, problem))
	{
		if (figures < FIGURES_OF_DATA)
			continue;
		sheet->last_data_line = record->line;
		sheet->has_exact_row |= record->count <= layout->count;
		for (int i = 0; i < record->count && i < layout->count; i++)
			habits_learn(&sheet->habits, record->cells[i], &layout->columns[i].heading);
	}
	return problem->kind == PROBLEM_NONE;
}

/* A sign such as the plus-minus of another code page is a puzzle to the user without this. */
static void
suspect_encoding(const Sheet *sheet, Problem *problem)
{
	const char *p = problem->text;

	while ((signed char) *p > 0)
		p++;
	if (sheet->encoding_guessed && *p != '\0')
		problem_append(problem,
					   " (the file was taken for Windows-1252; if it is not, save it as UTF-8)");
}

Sheet *
sheet_open(const Host *host, Text file, Problem *problem)
{
	Sheet *sheet;
	Decoded decoded;

	if (!check_file_size(file.length, problem) || !decode(host, file, &decoded, problem))
		return NULL;

	sheet = memset(host->allocate(sizeof(Sheet)), 0, sizeof(Sheet));
	sheet->start = (Cursor){.host = host, .text = decoded.text, .line = 1};
	sheet->encoding_guessed = decoded.guessed;
	if (!header_find(&sheet->start, &sheet->record, &sheet->scratch, &sheet->layout, problem))
	{
		suspect_encoding(sheet, problem);
		return NULL;
	}
	sheet->header_line = sheet->layout.line;
	sheet->habits.marks.semicolons = sheet->start.delimiter == ';';
	if (!survey(sheet, problem))
		return NULL;
	rewind_sheet(sheet, problem);
	return sheet;
}

static bool
is_ditto(Text cell)
{
	Folded folded;

	if (cell.length > sizeof("same as above"))
		return false;
	fold(cell, &folded);
	return place_in_list(text_of(folded.text), "\" '' ditto same") ||
		   strcmp(folded.text, "same as above") == 0 || strcmp(folded.text, "as above") == 0;
}

static Text
name_in(const Record *record, int column)
{
	Text cell = record_cell(record, column);

	return text_is_blank(cell) || is_ditto(cell) ? (Text){"", 0} : cell;
}

/* Of a row that is all in one cell, so that it is the right device that becomes incomplete. */
static Text
first_piece(Text cell)
{
	for (const char *c = PACKING; *c != '\0'; c++)
	{
		const char *end = memchr(cell.data, *c, cell.length);

		if (end != NULL)
			return text_trim((Text){cell.data, (size_t) (end - cell.data)});
	}
	return cell;
}

static void
set_names(Sheet *sheet, SheetRow *row)
{
	const Record *record = &sheet->record;
	const Layout *layout = &sheet->layout;
	Text cell = record_cell(record, layout->first[ROLE_DEVICE]);
	Text device = name_in(record, layout->first[ROLE_DEVICE]);

	if ((record->stray_quote || record->filled == 1) && is_packed_row(device))
		device = first_piece(device);

	/* The model names a device with no FCC ID: where that is "N/A", or there is none above. */
	if (device.length > 0)
		sheet->by_model = false;
	else if (sheet->by_model || sheet->device_length == 0 ||
			 (cell.length > 0 && text_is_blank(cell)))
	{
		device = name_in(record, layout->second_device);
		sheet->by_model |= device.length > 0;
	}
	if (device.length > 0)
	{
		memcpy(sheet->device, device.data, device.length);
		sheet->device_length = device.length;
	}
	row->device = (Text){sheet->device, sheet->device_length};
	row->radio = name_in(record, layout->first[ROLE_RADIO]);
	row->label = name_in(record, layout->first[ROLE_LABEL]);
}

static void
set_extras(Sheet *sheet, SheetRow *row)
{
	row->extras = sheet->extras;
	row->extra_count = 0;
	for (int i = 0; i < sheet->layout.count && i < sheet->record.count; i++)
	{
		const Column *column = &sheet->layout.columns[i];

		if (column->in_extra && sheet->record.cells[i].length > 0)
			sheet->extras[row->extra_count++] =
				(Extra){column_name(column), sheet->record.cells[i]};
	}
}

/* A comma that is not in quotes moves each later cell under the next heading. */
static bool
is_shifted(const Sheet *sheet)
{
	const Record *record = &sheet->record;
	const Layout *layout = &sheet->layout;
	int last_required = 0;

	for (int i = layout->count; i < record->count; i++)
	{
		if (record->cells[i].length > 0)
			return true;
	}
	if (record->count <= layout->count || !sheet->has_exact_row)
		return false;

	/* What was pushed over the end may have been empty; a figure has then been pushed along. */
	for (int i = 0; i < layout->count; i++)
		last_required = is_required(layout->columns[i].heading.role) ? i : last_required;
	return text_begins_with_figure(record->cells[last_required + 1]);
}

static bool
read_source(Sheet *sheet, Source *s, Problem *problem)
{
	const Record *record = &sheet->record;
	const Layout *layout = &sheet->layout;
	const Row row = {.columns = layout->columns,
					 .cells = record->cells,
					 .count = record->count < layout->count ? record->count : layout->count,
					 .habits = &sheet->habits,
					 .readings = sheet->readings,
					 .powers = sheet->powers};

	if (record->line < sheet->header_line)
		return refuse(problem, "the row stands above the headings on line %d", sheet->header_line);
	if (layout->fault.kind != PROBLEM_NONE)
		return refuse(problem, "%s", layout->fault.text);
	if (record->stray_quote)
		return refuse(problem, "a quotation mark is not closed on this line");
	if (names_a_total(record_cell(record, layout->first[ROLE_DEVICE])))
		return refuse(problem, "a row of totals is not a source; remove it");
	if (record->filled == 1 && record->cells[0].length > 0 && count_figures(record, layout) == 0)
		return refuse(problem,
					  is_packed_row(record->cells[0])
						  ? "the row %s is all in one cell; part it as the other rows are"
						  : "the row has only %s; fill it in, or begin it with \"Note:\"",
					  QUOTED(record->cells[0]));
	if (is_shifted(sheet))
		return refuse(problem,
					  "the row has %d cells under %d headings; put quotes round a cell that holds "
					  "the separator",
					  record->count, layout->count);
	return row_source(&row, s, problem);
}

/* "FCC ID: B". Titles name no device, so the rows below it would be taken for the last one's. */
static bool
names_a_device(Text title)
{
	const char *colon = memchr(title.data, ':', title.length);

	return colon != NULL &&
		   heading_read((Text){title.data, (size_t) (colon - title.data)}).role == ROLE_DEVICE;
}

/* A lone first cell, straight above new headings, in a sheet whose first table has a title too. */
static bool
is_table_title(Sheet *sheet)
{
	const Record *record = &sheet->record;
	Cursor ahead = sheet->cursor;
	Problem ignored;

	return record->filled == 1 && record->cells[0].length > 0 && sheet->header_line > 1 &&
		   !is_packed_row(record->cells[0]) && !names_a_device(record->cells[0]) &&
		   record_read(&ahead, &sheet->scratch, &ignored) &&
		   count_figures(&sheet->scratch, &sheet->layout) < FIGURES_OF_DATA &&
		   header_likeness(&sheet->scratch) == LIKE_HEADINGS;
}

static bool
take_note(Sheet *sheet, int figures)
{
	const Record *record = &sheet->record;
	bool below = record->line > sheet->last_data_line;
	Place place = sheet->after_note ? AMONG_NOTES : (below ? BELOW_ROWS : AMONG_ROWS);

	if (figures >= FIGURES_OF_DATA || (record->stray_quote && record->filled > 1) ||
		!is_note(record, &sheet->layout, place))
		return false;
	sheet->after_note = below;
	return true;
}

bool
sheet_next(Sheet *sheet, SheetRow *row)
{
	int figures;

	do
	{
		if (!advance(sheet, &figures, &row->problem))
			return false;
	} while (take_note(sheet, figures) || is_table_title(sheet));

	row->line = sheet->record.line;
	set_names(sheet, row);
	set_extras(sheet, row);
	row->has_source = read_source(sheet, &row->source, &row->problem);
	if (!row->has_source)
		suspect_encoding(sheet, &row->problem);
	return true;
}
