/*
 * sheet.c
 *		Reads a laboratory's CSV or TSV file, a row at a time.
 *
 * The text is read twice. The first pass checks the limits and learns what only the whole file
 * shows, such as its decimal mark; the second gives the rows. Neither keeps anything for each row.
 */
#include "sheets/reader.h"

/* Words the remedy of a problem that is about some text of the file. Returns false. */
static bool
explain(const Sheet *sheet, Text about, Problem *problem)
{
	/* A sign such as the plus-minus of another code page is a puzzle without this. */
	if (problem->kind == PROBLEM_ENCODING || (sheet->decoded.guessed && !text_is_ascii(about)))
		suggest(problem, "If the file is not in Windows-1252, save it as UTF-8 or add", "encoding",
				"", "<encoding>");
	word_remedy(&sheet->given, problem);
	return false;
}

Sheet *
sheet_open(const Host *host, Text file, const Json *given, Problem *problem)
{
	Sheet *sheet = host_zeroed(host, sizeof(Sheet));

	if (check_file_size(file.length, problem) && given_read(host, given, &sheet->given, problem) &&
		decode(host, file, sheet->given.encoding, &sheet->decoded, problem) &&
		walk_open(&sheet->walk, host, sheet->decoded.text, &sheet->given, &sheet->shape, problem) &&
		first_pass(sheet, problem))
		return sheet;
	if (problem->kind == PROBLEM_INVALID && sheet->shape.kind != PROBLEM_NONE)
		*problem = sheet->shape;
	explain(sheet, text_of(sheet->learnt.headings), problem);
	return NULL;
}

bool
sheet_check(const Sheet *sheet, Problem *problem)
{
	const FirstPass *learnt = &sheet->learnt;

	if (sheet->shape.kind != PROBLEM_NONE)
		*problem = sheet->shape;
	else if (learnt->refusal.row > 0 || learnt->refusal.wants_rules)
		refusal_word(&learnt->refusal, &learnt->titles, &sheet->given, problem);
	else if (sheet->given.absent || devices_are_real(&learnt->devices, problem))
		return true;
	return explain(sheet, text_of(learnt->refusal.headings), problem);
}

/* Under a merged cell it is the label above, or else the radio's name. */
static Text
label_of_row(const Walk *walk, int first_row)
{
	static const Cell none = {.text = {"", 0}};
	const Cell *label = walk->layout->label < 0 ? &none : &walk->cells[walk->layout->label];
	const Cell *radio =
		walk->layout->first[KIND_RADIO] < 0 ? &none : &walk->cells[walk->layout->first[KIND_RADIO]];
	bool carries = !walk->given->absent && walk->given->merging == MERGING_UNSAID;

	if (label->text.length > 0)
		return label->text;
	if (carries && label->above_row >= first_row && label->above_row >= radio->above_row)
		return label->above;
	if (radio->text.length > 0)
		return walk->given->one_radio ? radio->text : NO_TEXT;
	return carries && radio->above_row >= first_row ? radio->above : NO_TEXT;
}

static void
set_names(Sheet *sheet, SheetRow *row)
{
	const Walk *walk = &sheet->walk;

	devices_follow(&sheet->learnt.devices, walk);
	row->line = walk->record.line;
	row->row = walk->record.row;
	row->device = sheet->learnt.devices.name;
	row->radio = radio_of_row(&sheet->learnt.radios, walk);
	row->label = name_in(label_of_row(walk, sheet->learnt.devices.first_row));
	row->extras = sheet->extras;
	row->extra_count = 0;
	for (const Cell *cell = walk->cells; cell < walk->cells + walk->layout->count; cell++)
	{
		if (cell->text.length > 0 &&
			(cell->column->in_extra ||
			 (sheet->given.one_radio && cell->heading->kind == KIND_RADIO)))
			sheet->extras[row->extra_count++] = (Extra){column_name(cell->column), cell->text};
	}
}

static bool
check_encoding(const Sheet *sheet, const SheetRow *row, Problem *problem)
{
	const Text names[] = {row->device, row->radio, row->label};

	/* What the user has given is not from the file. */
	for (int i = sheet->given.device.length > 0; i < LENGTH_OF(names); i++)
	{
		if ((sheet->decoded.guessed || has_stray_byte(names[i])) &&
			looks_garbled(names[i], sheet->given.absent))
			return refuse_as(PROBLEM_ENCODING, problem,
							 "the name %s seems to be in another code page", QUOTED(names[i]));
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
		last_required = is_required(kind_at(layout, i)) ? i : last_required;
	return text_begins_with_figure(record->cells[last_required + 1]);
}

static bool
check_record(const Sheet *sheet, Problem *problem)
{
	const Walk *walk = &sheet->walk;
	const Record *record = &walk->record;
	const Layout *layout = walk->layout;
	Text first = record_cell(record, record->first);

	if (walk->tables == 0)
		return refuse(problem, "the row stands above the headings on row %d", walk->first_row);
	if (record->stray_quote)
		return refuse(problem, "a quotation mark is not closed on this line");
	if (names_a_total(record_cell(record, layout->first[KIND_DEVICE])))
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
	if (is_shifted(record, layout, sheet->learnt.has_exact_row))
		return refuse(problem,
					  "the row has %d cells under %d headings; put quotes round a cell that holds "
					  "the separator",
					  record->count, layout->count);
	return true;
}

static bool
read_source(Sheet *sheet, const RuleBook *book, Source *s, Problem *problem)
{
	Walk *walk = &sheet->walk;
	const Given *given = &sheet->given;
	const Row *row = &sheet->row;
	bool is_data;

	sheet->row = (Row){walk->cells, walk->cells + walk->layout->total, &sheet->learnt.notation,
					   .book = book};
	if (walk->layout->units_row > 0)
		return refuse(problem, "row %d gives new units; repeat the headings above them",
					  walk->layout->units_row);
	if (!layout_is_sound(walk->layout))
	{
		Refusal refusal = {0};

		refusal_add(&refusal, walk->layout);
		refusal_word(&refusal, &sheet->learnt.titles, given, problem);
		return false;
	}
	is_data = check_record(sheet, problem);
	if (is_data && (given->merging || given->absent
						? row_source(row, s, problem)
						: row_source_either_way(row, sheet->learnt.devices.first_row, s, problem)))
		return check_doubts(row, s, problem);
	if (!given->absent && !walk->is_form && !problem->suggestions &&
		(!is_data || !walk->has_figures || problem->kind == PROBLEM_BLANK))
		suggest_row(problem, "If the row is not a transmitter's, add", walk->record.row);
	return false;
}

bool
sheet_next(Sheet *sheet, SheetRow *row)
{
	FirstPass *learnt = &sheet->learnt;
	const Given *given = &sheet->given;
	Problem *problem = &row->problem;
	Step step;

	while ((step = walk_next(&sheet->walk, problem)) != STEP_ROW)
	{
		if (step == STEP_END)
			return !titles_check(&learnt->titles, problem) && explain(sheet, NO_TEXT, problem);
	}
	set_names(sheet, row);

	row->rules = 0;
	row->has_source = check_encoding(sheet, row, problem);
	if (!row->has_source && !given->absent)
		return explain(sheet, NO_TEXT, problem);
	row->has_source =
		row->has_source &&
		(given->absent || device_check(&learnt->devices, given, &row->rules, problem)) &&
		read_source(sheet, rule_book_at(row->rules), &row->source, problem);
	if (!row->has_source)
	{
		explain(sheet, RECORD_LINE(&sheet->walk.record), problem);
		problem_flatten(problem);
		return true;
	}
	titles_compare(&learnt->titles, &sheet->walk, &row->source);
	return check_given_values(&sheet->row, &row->source, given, problem) ||
		   explain(sheet, NO_TEXT, problem);
}
