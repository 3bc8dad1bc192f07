/*
 * sheet.c
 *		Reads a laboratory's CSV or TSV file, a row at a time.
 *
 * The text is read twice. The first pass, in survey.c, checks the limits and learns what only the
 * whole file shows, such as its decimal mark; the second gives the rows. Neither keeps anything for
 * each row.
 */
#include "sheets/sheet.h"

#include "sheets/decode.h"
#include "sheets/lowering.h"
#include "sheets/notes.h"
#include "sheets/row_source.h"

#define NAME_THE_ENCODING "add given {\"encoding\": \"<encoding>\"}, or save it as UTF-8."

static bool
is_ascii(const char *text)
{
	while ((signed char) *text > 0)
		text++;
	return *text == '\0';
}

/* Adds what the user needs to know of any problem. Returns false. */
static bool
explain(const Sheet *sheet, Problem *problem)
{
	/* A sign such as the plus-minus of another code page is a puzzle without this. */
	if (sheet->encoding_guessed && strstr(problem->hint, NAME_THE_ENCODING) == NULL &&
		!(is_ascii(problem->text) && is_ascii(problem->detail)))
		append_sentence(problem->hint, "The file was taken for Windows-1252; if it is not, %s",
						NAME_THE_ENCODING);
	if (sheet->given.absent && strstr(problem->hint, "given") != NULL)
		append_sentence(problem->hint, "%s", "That is an argument of fccrf.read_sheet.");
	return false;
}

Sheet *
sheet_open(const Host *host, Text file, const Json *given, Problem *problem)
{
	Sheet *sheet = host_zeroed(host, sizeof(Sheet));
	Decoded decoded;

	if (!check_file_size(file.length, problem) ||
		!given_read(host, given, &sheet->given, problem) ||
		!decode(host, file, sheet->given.encoding, &decoded, problem))
		return NULL;
	sheet->encoding_guessed = decoded.guessed;
	if (!walk_open(&sheet->walk, host, decoded.text, &sheet->given, &sheet->shape, problem) ||
		!survey_sheet(&sheet->walk, &sheet->given, &sheet->survey, problem))
	{
		if (problem->kind == PROBLEM_INVALID && sheet->shape.kind != PROBLEM_NONE)
			*problem = sheet->shape;
		explain(sheet, problem);
		return NULL;
	}
	return sheet;
}

bool
sheet_check(const Sheet *sheet, Problem *problem)
{
	const Survey *survey = &sheet->survey;

	if (sheet->shape.kind != PROBLEM_NONE)
		*problem = sheet->shape;
	else if (survey->refusal.row > 0)
		refusal_word(&survey->refusal, &survey->titles, problem);
	else if (sheet->given.absent || devices_are_real(&survey->devices, problem))
		return true;
	return explain(sheet, problem);
}

static void
set_names(Sheet *sheet, SheetRow *row)
{
	const Walk *walk = &sheet->walk;
	int label = walk->layout->label;

	devices_follow(&sheet->survey.devices, walk);
	row->line = walk->record.line;
	row->row = walk->record.row;
	row->device = sheet->survey.devices.name;
	row->radio = radio_of_row(&sheet->survey.radios, walk);
	row->label = label >= 0 ? name_in(walk->cells[label]) : (Text){"", 0};
}

static void
set_extras(Sheet *sheet, SheetRow *row)
{
	const Walk *walk = &sheet->walk;

	row->extras = sheet->extras;
	row->extra_count = 0;
	for (int i = 0; i < walk->layout->count; i++)
	{
		const Column *column = &walk->layout->columns[i];

		if (column->in_extra && walk->cells[i].length > 0)
			sheet->extras[row->extra_count++] = (Extra){column_name(column), walk->cells[i]};
	}
}

static bool
check_encoding(const Sheet *sheet, const SheetRow *row, Problem *problem)
{
	const Text names[] = {row->device, row->radio, row->label};

	/* What the user has given is not from the file. */
	for (int i = sheet->given.device.length > 0; i < LENGTH_OF(names); i++)
	{
		if ((sheet->encoding_guessed || has_stray_byte(names[i])) && looks_garbled(names[i]))
		{
			problem_set(problem, PROBLEM_UNREADABLE, "the name %s seems to be in another code page",
						QUOTED(names[i]));
			append_words(problem->hint, "If so, " NAME_THE_ENCODING);
			return false;
		}
	}
	return true;
}

/* A comma that is not in quotes moves each later cell under the next heading. */
static bool
is_shifted(const Record *record, const Layout *layout, bool has_exact_row)
{
	int last_required = 0;

	if (record_next_filled(record, layout->count) < record->count)
		return true;
	if (record->count <= layout->count || !has_exact_row)
		return false;

	/* What was pushed over the end may have been empty; a figure has then been pushed along. */
	for (int i = 0; i < layout->count; i++)
		last_required = is_required(layout->columns[i].heading.role) ? i : last_required;
	return text_begins_with_figure(record->cells[last_required + 1]);
}

static bool
check_table(const Sheet *sheet, Problem *problem)
{
	const Layout *layout = sheet->walk.layout;

	if (layout->units_row > 0)
		return refuse(problem, "row %d gives new units; repeat the headings above them",
					  layout->units_row);
	if (!layout_is_sound(layout))
	{
		Refusal refusal = {0};

		refusal_add(&refusal, layout);
		refusal_word(&refusal, &sheet->survey.titles, problem);
		return false;
	}
	return true;
}

/* Is it a row of data at all, with each cell under its heading? */
static bool
check_record(const Sheet *sheet, Problem *problem)
{
	const Walk *walk = &sheet->walk;
	const Record *record = &walk->record;
	const Layout *layout = walk->layout;
	Text first = record_cell(record, record_next_filled(record, 0));

	if (walk->tables == 0)
		return refuse(problem, "the row stands above the headings on row %d", walk->first_row);
	if (record->stray_quote)
		return refuse(problem, "a quotation mark is not closed on this line");
	if (names_a_total(record_cell(record, layout->first[ROLE_DEVICE])))
		return refuse(problem, "a row of totals is not a source");
	if (!walk->has_figures && names_a_device(record))
		return refuse(problem,
					  "%s may begin another device; give each device a file, or its name a column",
					  QUOTED(first));
	if (record->filled == 1 && !walk->has_figures && count_figures(record, layout) == 0)
		return refuse(problem,
					  is_packed_row(first)
						  ? "the row %s is all in one cell; part it as the other rows are"
						  : "the row has only %s; fill it in, or begin it with \"Note:\"",
					  QUOTED(first));
	if (is_shifted(record, layout, sheet->survey.has_exact_row))
		return refuse(problem,
					  "the row has %d cells under %d headings; put quotes round a cell that holds "
					  "the separator",
					  record->count, layout->count);
	return true;
}

static bool
read_source(Sheet *sheet, Source *s, Problem *problem)
{
	const Walk *walk = &sheet->walk;
	bool is_data;

	sheet->cells = (Row){.columns = walk->layout->columns,
						 .cells = walk->cells,
						 .count = walk->layout->total,
						 .habits = &sheet->survey.habits,
						 .roles = sheet->roles,
						 .readings = sheet->readings,
						 .powers = sheet->powers};
	if (!check_table(sheet, problem))
		return false;
	is_data = check_record(sheet, problem);
	if (is_data && (sheet->given.merging == MERGING_UNSAID
						? row_source_either_way(&sheet->cells, &walk->above, s, problem)
						: row_source(&sheet->cells, s, problem)))
		return true;
	if (!sheet->given.absent && !walk->is_form && problem->hint[0] == '\0' &&
		(!is_data || !walk->has_figures || problem->kind == PROBLEM_BLANK))
		append_sentence(problem->hint,
						"If the row is not a transmitter's, add given {\"skip\": [%d]}.",
						walk->record.row);
	return false;
}

bool
sheet_next(Sheet *sheet, SheetRow *row)
{
	Survey *survey = &sheet->survey;
	Problem *problem = &row->problem;
	Step step;

	while ((step = walk_next(&sheet->walk, problem)) != STEP_ROW)
	{
		if (step == STEP_END)
			return !titles_check(&survey->titles, problem) && explain(sheet, problem);
	}
	set_names(sheet, row);
	set_extras(sheet, row);

	row->rules = 0;
	row->has_source = check_encoding(sheet, row, problem);
	if (!row->has_source && !sheet->given.absent)
		return explain(sheet, problem);
	if (!sheet->given.absent)
		row->has_source = device_check(&survey->devices, &sheet->given, &row->rules, problem);
	row->has_source = row->has_source && read_source(sheet, &row->source, problem);
	if (!row->has_source)
	{
		explain(sheet, problem);
		problem_flatten(problem);
		return true;
	}
	titles_compare(&survey->titles, &sheet->walk, &row->source);
	return check_given_values(&sheet->cells, &row->source, problem) || explain(sheet, problem);
}
