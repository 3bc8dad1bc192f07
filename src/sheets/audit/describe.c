/*
 * describe.c
 *		Says how a sheet is read: each given value, each column, and each row that is passed over.
 */
#include "sheets/reader.h"

/* Of a sheet that is refused, which may be a whole report */
#define MAX_ROWS_PASSED 8
#define MAX_PASSED_BYTES 60

#define remark(d, ...)                                                                             \
	(append_words((d)->line.note, "%s", (d)->line.note[0] ? "; " : ""),                            \
	 append_words((d)->line.note, __VA_ARGS__))

typedef struct Describing
{
	Describer put;
	void *argument;
	const Given *given;
	Description line;

	const RuleBook *book;
	int unapplied[KINDS]; /* the first row in which a kind's value changes nothing */
	Reading band;		  /* the first that is named, as by "2.4 GHz" */
} Describing;

static void
begin(Describing *d, int row, Text heading, const char *read_as)
{
	d->line = (Description){row, heading, read_as, ""};
}

/* An input is not applied if the row has the same EIRP without it. */
static void
try_rows(Describing *d, Sheet *sheet)
{
	SheetRow row;
	Source s;

	while (sheet_next(sheet, &row))
	{
		d->book = row.rules < 0 ? d->book : rule_book_at(row.rules);
		for (const Cell *cell = sheet->walk.cells; row.has_source && cell < sheet->row.end; cell++)
		{
			Kind kind = cell->kind;
			Reading reading = cell->reading;

			if (kind == KIND_FREQ && d->band.top == 0 && widen_named_band(&reading))
				d->band = reading;
			if (((kind >= KIND_TOLERANCE && kind <= KIND_LOSS) || kind == KIND_ADDED_GAIN) &&
				!d->unapplied[kind] &&
				(cell->column->constant || reading.value != (kind == KIND_DUTY ? 100 : 0)) &&
				!(reading.words & WORD(TARGET)) && source_without(&sheet->row, kind, &s) &&
				fabs(eirp_dbm(&s) - eirp_dbm(&row.source)) < SLACK)
				d->unapplied[kind] = row.row;
		}
	}
	sheet_rewind(sheet);
}

static void
describe_effect(Describing *d, Kind kind)
{
	if (d->unapplied[kind] > 0)
		remark(d, "has no effect in row %d: %s", d->unapplied[kind],
			   kind == KIND_TOLERANCE
				   ? "it is not added to a power that holds one, such as a maximum tune-up power"
				   : "the EIRP is the same without it");
	if (kind == KIND_FREQ && d->band.top > 0)
		remark(d, "a band's name is read as the band, such as %g-%g MHz", d->band.value,
			   d->band.top);
}

static void
put_given(Describing *d, const char *key, const char *read_as, Text value, Kind kind)
{
	const char *name = KEY_NAME(d->given, key);

	if (value.length == 0)
		return;
	begin(d, 0, text_of(name), read_as);
	remark(d, "%.*s", (int) text_clip(value, PROBLEM_SIZE / 2).length, value.data);
	describe_effect(d, kind);
	d->put(&d->line, d->argument);
}

static void
describe_given(Describing *d, const Given *given, bool has_mark)
{
	static const char *const mergings[] = {"", "a blank cell repeats the one above",
										   "a blank cell is empty"};
	char words[PROBLEM_SIZE] = "";

	EACH_INPUT (kind)
		if (is_given(given, kind))
			put_given(d, kind_table[kind].key, kind_name(kind), given->values[kind].text, kind);
	put_given(d, "device", "device", given->device, 0);
	put_given(d, "rules", "rules",
			  text_of(given->rules < 0 ? "" : rule_book_at(given->rules)->name), 0);
	for (uint32_t i = 0; i < given->radio_words.count; i++)
		list_add(words, entry_text(&given->radio_words.names[i]));
	put_given(d, "radios", "radio", text_of(given->one_radio ? "all rows take turns" : words), 0);
	put_given(d, "merged", "merged cells", text_of(mergings[given->merging]), 0);
	put_given(d, "encoding", "encoding",
			  has_mark && given->encoding.length > 0
				  ? text_of("has no effect: the file shows its own")
				  : given->encoding,
			  0);
}

static void
describe_input(Describing *d, Layout *layout, const SheetColumn *column)
{
	const Heading *heading = &column->heading;
	Words words = heading->kind == KIND_POWER ? heading->words : 0;
	int alike = 0;

	EACH_COLUMN (other, layout)
		alike += column_is(other, heading->kind) && !other->in_extra && other->twin < 0;
	if (heading->unit)
		remark(d, "%s%s", heading->unit == UNIT(NUMERIC) ? "" : "in ", heading->unit->name);
	else if (heading->kind == KIND_GAIN && !column->first_unit)
		remark(d, "in dBi, unless a cell has a unit");
	if (words & WORDS_RADIATED)
		remark(d, "%s", words & WORD(ERP) ? "an ERP" : "an EIRP");
	if (words & WORD(TARGET))
		remark(d, "a target, to which a tolerance is added");
	if (words & WORD(TIME_AVERAGED))
		remark(d, "already averaged over time");
	if (words && heading->tolerance_db > 0)
		remark(d, "%g dB is added", heading->tolerance_db);
	if (column->twin >= 0)
		remark(d, "must agree with %s", QUOTED(column_name(&layout->columns[column->twin])));
	else if (alike > 1)
		remark(d, "of several, the highest counts");
	describe_effect(d, heading->kind);
}

static const char *
describe_result(Describing *d, const SheetColumn *column)
{
	static const char *const names[] = {
		[RESULT_EIRP] = "EIRP", "ERP", "density", "limit", "threshold", "ratio", "exclusion value",
		"numeric threshold"};
	const SheetResult *result = &column->result;

	remark(d, "audited as the %s%s%s",
		   result->kind == RESULT_EXPOSURE && result->unit->dimension == DIM_FIELD
			   ? "field"
			   : names[result->kind],
		   result->may_be_limit ? " or its limit" : "",
		   result->kind >= RESULT_EXCLUSION_VALUE ? ", under " V06 " up to 50 mm" : "");
	if (result->unit != UNIT(RATIO))
		append_words(d->line.note, ", in %s", result->unit->name);
	if (column_is(column, KIND_POWER))
		remark(d, "it counts if it is more than the power and the gain explain");
	return is_audited(result, d->book) ? "result" : "unchecked";
}

static const char *
describe_extra(Describing *d, const SheetColumn *column)
{
	const Heading *heading = &column->heading;
	bool is_unsure = is_input(heading->kind) && heading->certainty != SURE;
	bool is_unchecked =
		column->result.kind == RESULT_UNCLEAR ||
		(column->excuses == EXCUSE_ALL && !heading->is_name && column->first_value != 0);

	if (column->result.kind > RESULT_UNCLEAR)
		return describe_result(d, column);
	if (is_unchecked)
		remark(d, "a result that is not audited");
	if (column->overridden)
		remark(d, "the given value replaces it, and must be no better");
	else if (column_is(column, KIND_CORRECTION))
		remark(d, "a correction, which the power must already hold");
	else if (column->counts_chains)
		remark(d, "a count of chains; over 1, a power must be called their total");
	else if (is_unsure || column->doubt)
		remark(d, "could be %s; a row is refused if that would raise its exposure",
			   is_unsure ? FORMAT("the %s", kind_name(heading->kind))
						 : dimension_name(column->doubt->dimension));
	if (is_unchecked || column->overridden)
		return is_unchecked ? "unchecked" : "extra";
	return is_unsure || column->counts_chains || column->doubt
			   ? "doubt"
			   : (heading->names_rules ? "rules" : "extra");
}

static void
describe_column(Describing *d, Layout *layout, int i)
{
	const SheetColumn *column = &layout->columns[i];
	const char *name = kind_name(column->heading.kind);

	begin(d, column->row, column_name(column),
		  column->unclear || column->rival >= 0 ? "unclear" : name);
	if (column->new_heading && !is_left_out(column))
		remark(d, "as %s", QUOTED(*column->new_heading));

	if (is_left_out(column))
	{
		d->line.read_as = "left out";
		remark(d, "by %s", KEY_NAME(d->given, "columns"));
	}
	else if (column->constant)
		remark(d, "%g cm, from the heading", column->constant->reading.value);
	else if (column->unclear)
		remark(d, "could be the %s", name);
	else if (column->rival >= 0)
		remark(d, "either this or %s could be the %s",
			   QUOTED(column_name(&layout->columns[column->rival])), name);
	else if (i == layout->label)
		d->line.read_as = "label";
	else if (column->in_extra || column->result.kind != RESULT_NONE)
		d->line.read_as = describe_extra(d, column);
	else if (is_input(column->heading.kind))
		describe_input(d, layout, column);
	d->put(&d->line, d->argument);
}

static void
describe_table(Describing *d, Layout *layout)
{
	for (int i = 0; i < layout->total; i++)
	{
		if (i < layout->count || layout->columns[i].constant == &layout->heading_distance)
			describe_column(d, layout, i);
	}
	for (Kind kind = KIND_FREQ; is_required(kind); kind++)
	{
		begin(d, layout->row, NO_TEXT, "missing");
		remark(d, "no column has the %s; use %s", kind_name(kind),
			   KEY_NAME(d->given, kind_table[kind].key));
		if (layout->missing & KIND_BIT(kind))
			d->put(&d->line, d->argument);
	}
}

static void
describe_passed_row(Describing *d, const Record *record, Step step, size_t bytes)
{
	Text text = RECORD_LINE(record);
	Statement found[MAX_STATEMENTS];
	int count = step == STEP_SKIPPED ? 0 : find_statements(record, found);

	begin(d, record->row, text_clip(text, bytes),
		  step == STEP_TITLE ? "title" : (step == STEP_NOTE ? "note" : "skipped"));
	if (step == STEP_SKIPPED)
		remark(d, "by %s", KEY_NAME(d->given, "skip"));
	else if (strstr(FOLDED(text), "v06") && !book_is(d->book, V06))
		remark(d, "it names KDB 447498 v06, and the rules are %s; for those, set %s to " V06,
			   d->book->name, KEY_NAME(d->given, "rules"));
	for (const Statement *statement = found; statement < found + count; statement++)
	{
		if (statement->labelled)
			remark(d, "its %s%s%s is not taken from here", kind_name(statement->heading.kind),
				   statement->value[0] ? " of " : "", statement->value);
	}
	d->put(&d->line, d->argument);
}

void
sheet_describe(Sheet *sheet, Describer put, void *argument)
{
	Describing d = {put, argument, &sheet->given,
					.book = rule_book_at(sheet->given.rules < 0 ? 0 : sheet->given.rules)};
	Problem ignored;
	bool is_read = sheet_check(sheet, &ignored);
	int passed = 0;

	if (is_read)
		try_rows(&d, sheet);
	describe_given(&d, &sheet->given, sheet->decoded.has_mark);
	if (sheet->shape.kind != PROBLEM_NONE)
	{
		begin(&d, 0, NO_TEXT, "refused");
		remark(&d, "%s", sheet->shape.text);
		put(&d.line, argument);
		if (!sheet->walk.is_form)
			return;
	}
	for (Step step; (step = walk_next(&sheet->walk, &ignored)) != STEP_END;)
	{
		if (step == STEP_HEADINGS)
			describe_table(&d, sheet->walk.layout);
		else if (step != STEP_ROW && (is_read || passed++ < MAX_ROWS_PASSED))
			describe_passed_row(&d, &sheet->walk.record, step,
								is_read ? LINE_SIZE : MAX_PASSED_BYTES);
	}
}
