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

/* Under a merged cell a row has the label above it, or else the radio's name, for people to read.
 */
static Text
label_of_row(const Sheet *sheet)
{
	const Walk *walk = &sheet->walk;
	const Above *above = &walk->above;
	int label = walk->layout->label;
	int radio = walk->layout->first[KIND_RADIO];
	int from = sheet->learnt.devices.first_row;
	bool carries = !sheet->given.absent && sheet->given.merging == MERGING_UNSAID;

	if (label >= 0 && walk->cells[label].length > 0)
		return name_in(walk->cells[label]);
	if (radio >= 0 && (above->cells[radio].length == 0 || above->rows[radio] < from))
		radio = -1;
	if (carries && label >= 0 && above->cells[label].length > 0 &&
		above->rows[label] >= (radio < 0 ? from : above->rows[radio]))
		return name_in(above->cells[label]);
	if (radio >= 0 && (walk->cells[radio].length == 0 ? carries : sheet->given.one_radio))
		return name_in(above->cells[radio]);
	return text_of("");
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
	row->label = label_of_row(sheet);
}

static void
set_extras(Sheet *sheet, SheetRow *row)
{
	const Walk *walk = &sheet->walk;

	row->extras = sheet->extras;
	row->extra_count = 0;
	for (int i = 0; i < walk->layout->count; i++)
	{
		const SheetColumn *column = &walk->layout->columns[i];

		if ((column->in_extra || (sheet->given.one_radio && column_is(column, KIND_RADIO))) &&
			walk->cells[i].length > 0)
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
		last_required = is_required(layout->columns[i].heading.kind) ? i : last_required;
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
		refusal_word(&refusal, &sheet->learnt.titles, &sheet->given, problem);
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
	const Walk *walk = &sheet->walk;
	bool is_data;

	sheet->cells = (Row){.columns = walk->layout->columns,
						 .cells = walk->cells,
						 .count = walk->layout->total,
						 .notation = &sheet->learnt.notation,
						 .book = book,
						 .kinds = sheet->kinds,
						 .readings = sheet->readings,
						 .powers = sheet->powers};
	if (!check_table(sheet, problem))
		return false;
	is_data = check_record(sheet, problem);
	if (is_data && (sheet->given.merging == MERGING_UNSAID && !sheet->given.absent
						? row_source_either_way(&sheet->cells, &walk->above,
												sheet->learnt.devices.first_row, s, problem)
						: row_source(&sheet->cells, s, problem)))
		return check_doubts(&sheet->cells, s, problem);
	if (!sheet->given.absent && !walk->is_form && problem->suggestions == 0 &&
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
			return !titles_check(&learnt->titles, problem) && explain(sheet, text_of(""), problem);
	}
	set_names(sheet, row);
	set_extras(sheet, row);

	row->rules = 0;
	row->has_source = check_encoding(sheet, row, problem);
	if (!row->has_source && !given->absent)
		return explain(sheet, text_of(""), problem);
	row->has_source =
		row->has_source &&
		(given->absent || device_check(&learnt->devices, given, &row->rules, problem)) &&
		read_source(sheet, rule_book_at(row->rules), &row->source, problem);
	if (!row->has_source)
	{
		explain(sheet, record_line(&sheet->walk.record, (char[LINE_SIZE]){0}), problem);
		problem_flatten(problem);
		return true;
	}
	titles_compare(&learnt->titles, &sheet->walk, &row->source);
	return check_given_values(&sheet->cells, &row->source, given, problem) ||
		   explain(sheet, text_of(""), problem);
}
