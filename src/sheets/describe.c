/*
 * describe.c
 *		Says how a sheet is read: each given value, each column, and each row that is passed over.
 */
#include "sheets/describe.h"

#include <stdio.h>

#include "rules/rulebook.h"
#include "sheets/results.h"

/* Adds a clause to a note. */
#define remark(description, ...)                                                                   \
	(append_words((description)->note, "%s", (description)->note[0] ? "; " : ""),                  \
	 append_words((description)->note, __VA_ARGS__))

typedef struct Output
{
	Describer put;
	void *argument;
} Output;

static void
put_given(const Output *output, const char *key, const char *read_as, Text value)
{
	char heading[32];
	Description description = {.read_as = read_as};

	if (value.length == 0)
		return;
	snprintf(heading, sizeof(heading), "given \"%s\"", key);
	description.heading = text_of(heading);
	value = text_clip(value, PROBLEM_SIZE - 1);
	memcpy(description.note, value.data, value.length);
	output->put(&description, output->argument);
}

static void
describe_given(const Output *output, const Given *given)
{
	static const char *const mergings[] = {"", "a blank cell repeats the one above",
										   "a blank cell is empty"};
	char words[PROBLEM_SIZE] = "";

	for (Input input = 0; input < INPUTS; input++)
		put_given(output, input_specs[input].key, role_name(input_specs[input].role),
				  given->values[input].text);
	put_given(output, "device", "device", given->device);
	put_given(output, "rules", "rules",
			  text_of(given->rules < 0 ? "" : rule_book_at(given->rules)->name));
	for (uint32_t i = 0; i < given->radio_words.count; i++)
		list_add(words, entry_text(&given->radio_words.names[i]));
	put_given(output, "radios", "radio", text_of(given->one_radio ? "all rows take turns" : words));
	put_given(output, "merged", "merged cells", text_of(mergings[given->merging]));
	put_given(output, "encoding", "encoding", given->encoding);
}

static void
describe_power(const Heading *heading, Description *description)
{
	Words words = heading->words;

	if (words & WORDS_RADIATED)
		remark(description, "%s", words & WORD(ERP) ? "an ERP" : "an EIRP");
	if (words & WORD(TARGET))
		remark(description, "a target, to which a tolerance is added");
	if (words & WORD(TIME_AVERAGED))
		remark(description, "already averaged over time");
	if (heading->tolerance_db > 0)
		remark(description, "%g dB is added", heading->tolerance_db);
}

static int
count_columns(const Layout *layout, Role role)
{
	int count = 0;

	for (int i = 0; i < layout->count; i++)
		count += column_is(&layout->columns[i], role) && !layout->columns[i].in_extra &&
				 layout->columns[i].twin < 0;
	return count;
}

static void
describe_input(const Layout *layout, const Column *column, Description *description)
{
	const Heading *heading = &column->heading;

	description->read_as = role_name(heading->role);
	if (heading->unit != NULL)
		remark(description, "%s%s", heading->unit == UNIT(NUMERIC) ? "" : "in ",
			   heading->unit->name);
	else if (heading->role == ROLE_GAIN && column->first_unit == NULL)
		remark(description, "in dBi, unless a cell has a unit");
	if (heading->role == ROLE_POWER)
		describe_power(heading, description);
	if (column->twin >= 0)
		remark(description, "must agree with %s",
			   QUOTED(column_name(&layout->columns[column->twin])));
	else if (count_columns(layout, heading->role) > 1)
		remark(description, "of several, the highest counts");
}

static void
describe_extra(const Column *column, const SheetResult *result, Description *description)
{
	const Heading *heading = &column->heading;
	bool of_v06 = result->kind >= RESULT_EXCLUSION_VALUE;

	description->read_as = heading->names_rules ? "rules" : "extra";
	if (result->kind > RESULT_UNCLEAR)
	{
		description->read_as = "result";
		remark(description, "audited as the %s%s%s", result_name(result),
			   result->may_be_limit ? " or its limit" : "",
			   of_v06 ? ", under fcc_kdb_v06 up to 50 mm" : "");
		if (result->unit != UNIT(RATIO))
			append_words(description->note, ", in %s", result->unit->name);
		if (result->kind > RESULT_EXPOSURE && result->authority[0] != '\0')
			append_words(description->note, ", if the rule set is %s...", result->authority);
		if (column_is(column, ROLE_POWER))
			remark(description, "it counts if it is more than the power and the gain explain");
	}
	else if (result->kind == RESULT_UNCLEAR)
		remark(description, "not audited, because its meaning is unclear");
	else if (column->overridden)
		remark(description, "the given value replaces it, and must be no better");
	else if (heading->role == ROLE_CORRECTION)
		remark(description, "a correction, which the power must already hold");
	else if (is_input(heading->role) && heading->certainty != SURE)
		remark(description, "could be the %s; a row is refused if that would raise its exposure",
			   role_name(heading->role));
}

static void
describe_column(const Layout *layout, int i, const SheetResult *result, Description *description)
{
	const Column *column = &layout->columns[i];

	*description = (Description){column->row, column_name(column), "unclear", ""};
	if (column->new_heading != NULL && column->new_heading->length == 0)
	{
		description->read_as = "left out";
		remark(description, "by given \"columns\"");
		return;
	}
	if (column->new_heading != NULL)
		remark(description, "as %s", QUOTED(*column->new_heading));

	if (column->unclear)
		remark(description, "could be the %s", role_name(column->heading.role));
	else if (column->rival >= 0)
		remark(description, "either this or %s could be the %s",
			   QUOTED(column_name(&layout->columns[column->rival])),
			   role_name(column->heading.role));
	else if (i == layout->label)
		description->read_as = "label";
	else if (column->in_extra || result->kind != RESULT_NONE)
		describe_extra(column, result, description);
	else if (is_input(column->heading.role))
		describe_input(layout, column, description);
	else
		description->read_as = role_name(column->heading.role);
}

static void
describe_table(const Output *output, const Layout *layout)
{
	SheetResult results[MAX_COLUMNS];
	Description description;

	results_find(layout, results);
	for (int i = 0; i < layout->count; i++)
	{
		describe_column(layout, i, &results[i], &description);
		output->put(&description, output->argument);
	}
	for (int i = layout->count; i < layout->total; i++)
	{
		if (layout->columns[i].constant != &layout->heading_distance)
			continue;
		description = (Description){layout->row, layout->heading_distance.text, "distance", ""};
		remark(&description, "%g cm, from the heading", layout->heading_distance.reading.value);
		output->put(&description, output->argument);
	}
	for (Input input = 0; input < REQUIRED_INPUTS; input++)
	{
		if (!(layout->missing >> input & 1))
			continue;
		description = (Description){layout->row, {"", 0}, "missing", ""};
		remark(&description, "no column has the %s; use given \"%s\"",
			   role_name(input_specs[input].role), input_specs[input].key);
		output->put(&description, output->argument);
	}
}

static void
describe_passed_row(const Output *output, const Record *record, Step step)
{
	char line[LINE_SIZE];
	Description description = {.row = record->row, .heading = record_line(record, line)};
	Statement found[MAX_STATEMENTS];
	int count = step == STEP_SKIPPED ? 0 : find_statements(record, found);

	description.read_as = step == STEP_TITLE ? "title" : (step == STEP_NOTE ? "note" : "skipped");
	if (step == STEP_SKIPPED)
		remark(&description, "by given \"skip\"");
	for (const Statement *statement = found; statement < found + count; statement++)
	{
		if (statement->labelled)
			remark(&description, "its %s%s%s is not taken from here",
				   role_name(statement->heading.role), statement->value[0] ? " of " : "",
				   statement->value);
	}
	output->put(&description, output->argument);
}

void
sheet_describe(Sheet *sheet, Describer put, void *argument)
{
	const Output output = {put, argument};
	Problem ignored;

	describe_given(&output, &sheet->given);
	if (sheet->shape.kind != PROBLEM_NONE)
	{
		Description description = {.read_as = "refused"};

		remark(&description, "%s", sheet->shape.text);
		put(&description, argument);
	}
	for (Step step; (step = walk_next(&sheet->walk, &ignored)) != STEP_END;)
	{
		if (step == STEP_HEADINGS)
			describe_table(&output, sheet->walk.layout);
		else if (step != STEP_ROW)
			describe_passed_row(&output, &sheet->walk.record, step);
	}
}
