/*
 * given.c
 *		What the user says about a sheet, where the file leaves it open.
 */
#include "sheets/given.h"

#include <limits.h>
#include <stdlib.h>

#include "rules/rulebook.h"
#include "sheets/record.h"

#define refuse_given(problem, ...) refuse_as(PROBLEM_INVALID, problem, __VA_ARGS__)

const InputSpec input_specs[INPUTS] = {
	{"freq", ROLE_FREQ, WORD(FREQUENCY)},
	{"power", ROLE_POWER, WORD(POWER)},
	{"gain", ROLE_GAIN, WORD(GAIN)},
	{"distance", ROLE_DISTANCE, WORD(SEPARATION) | WORD(DISTANCE)},
	{"tolerance", ROLE_TOLERANCE, WORD(TOLERANCE)},
	{"duty", ROLE_DUTY, WORD(DUTY)},
	{"loss", ROLE_LOSS, WORD(LOSS)},
	{"reflection", ROLE_REFLECTION, WORD(REFLECTION)},
	{"occupational", ROLE_OCCUPATIONAL, WORD(OCCUPATIONAL)},
	{"limb", ROLE_LIMB, WORD(LIMB)},
};

Input
input_of(Role role)
{
	Input input = 0;

	while (input < INPUTS && input_specs[input].role != role)
		input++;
	return input;
}

bool
check_given_size(size_t size, Problem *problem)
{
	if (size > (size_t) MAX_GIVEN_KB << 10)
		return refuse_as(PROBLEM_TOO_LARGE, problem,
						 "the argument \"given\" has %zu bytes, and the limit is %d kB", size,
						 MAX_GIVEN_KB);
	return true;
}

static bool
is_scalar(const Json *json)
{
	return json->kind != JSON_NULL && json->kind != JSON_LIST && json->kind != JSON_OBJECT;
}

/* A number will do, since a model or a band may be named by one. */
static bool
is_name(const Json *json, size_t limit)
{
	Text name = text_trim(json->text);

	return (json->kind == JSON_TEXT || json->kind == JSON_NUMBER) && name.length > 0 &&
		   name.length <= limit;
}

static bool
check_range(Input input, const Reading *reading, Problem *problem)
{
	static const SourceField fields[] = {
		FIELD_FREQ, FIELD_POWER, FIELD_GAIN,	   FIELD_DISTANCE,	   FIELD_TOLERANCE,
		FIELD_DUTY, FIELD_LOSS,	 FIELD_REFLECTION, FIELD_OCCUPATIONAL, FIELD_LIMB};
	RangeFault fault = {source_fields[fields[input]].range,
						input == INPUT_TOLERANCE ? reading->tolerance_db : reading->value};
	char text[FAULT_TEXT_SIZE];

	if (input == INPUT_FREQ && range_holds(&fault.range, fault.value))
		fault = (RangeFault){source_range(&(Source){.freq_mhz = reading->value}, FIELD_FREQ_HI),
							 reading->top};
	return range_holds(&fault.range, fault.value) ||
		   refuse_given(problem, "%s", fault_text(&fault, text));
}

static bool
read_constant(const Json *json, Input input, Constant *value, Problem *problem)
{
	static const Habits habits = {.of_sheet = true};

	if (!is_scalar(json) || text_is_blank(json->text))
		return refuse_given(problem, "given \"%s\" should be a value, as in a cell",
							input_specs[input].key);
	value->text = text_trim(json->text);
	value->heading = (Heading){input_specs[input].role, .words = input_specs[input].words};
	if (!cell_read(value->text, &value->heading, &habits, 0, &value->reading, problem) ||
		(input == INPUT_TOLERANCE && (value->reading.words & WORD(TARGET)) &&
		 !refuse(problem, "it holds more than a tolerance")) ||
		!check_range(input, &value->reading, problem))
	{
		problem_prefix(problem, "cannot read %s as given \"%s\": ", QUOTED(value->text),
					   input_specs[input].key);
		return false;
	}
	value->heading.words |= value->reading.words & WORDS_RADIATED;
	return true;
}

static bool
read_device(const Host *host, const Json *json, Given *given, Problem *problem)
{
	given->device = text_trim(json->text);
	return is_name(json, MAX_CELL_BYTES) ||
		   refuse_given(problem, "given \"device\" should be a name of up to %d kB", MAX_CELL_KB);
}

void
word_unknown_rules(Text name, Problem *problem)
{
	char fault[RULES_FAULT_SIZE];

	problem_set(problem, PROBLEM_INVALID, "rules %s %s", QUOTED(name),
				rules_fault(name.data, name.length, fault));
}

static bool
read_rules(const Host *host, const Json *json, Given *given, Problem *problem)
{
	Text name = text_trim(json->text);

	if (!is_scalar(json))
		return refuse_given(problem, "given \"rules\" should be the name of a rule set");
	given->rules = rule_book_index(name.data, name.length);
	if (given->rules < 0)
		word_unknown_rules(name, problem);
	return given->rules >= 0;
}

static bool
read_radios(const Host *host, const Json *json, Given *given, Problem *problem)
{
	bool valid = json->kind == JSON_LIST;

	given->one_radio = is_scalar(json) && is_word(json->text.data, json->text.length, "one");
	for (int i = 0; valid && i < json->count; i++)
	{
		Text word = text_trim(json->items[i].text);

		host->poll();
		valid = is_name(&json->items[i], MAX_NAME_BYTES);
		if (valid && names_find(&given->radio_words, word) == NULL)
			names_add(&given->radio_words, word);
	}
	return valid || given->one_radio ||
		   refuse_given(problem,
						"given \"radios\" should be \"one\", or a list of words of up to %d bytes",
						MAX_NAME_BYTES);
}

static bool
read_columns(const Host *host, const Json *json, Given *given, Problem *problem)
{
	if (json->kind != JSON_OBJECT)
		return refuse_given(problem,
							"given \"columns\" should be an object, with a heading or null "
							"for each heading of the file that it changes");
	given->new_headings = host_zeroed(host, (size_t) json->count * sizeof(Text));
	for (int i = 0; i < json->count; i++)
	{
		const Json *item = &json->items[i];

		host->poll();
		if (item->kind != JSON_NULL && !is_name(item, MAX_NAME_BYTES))
			return refuse_given(problem,
								"given \"columns\" should have null, or a heading of up to %d "
								"bytes, for %s",
								MAX_NAME_BYTES, QUOTED(item->key));
		if (names_find(&given->columns, item->key) != NULL)
			return refuse_given(problem, "given \"columns\" has the heading %s twice",
								QUOTED(item->key));
		names_add(&given->columns, item->key);
		if (item->kind != JSON_NULL)
			given->new_headings[i] = text_trim(item->text);
	}
	return true;
}

static bool
read_merged(const Host *host, const Json *json, Given *given, Problem *problem)
{
	bool on = is_scalar(json) && is_word(json->text.data, json->text.length, "true");

	given->merging = on ? MERGING_ON : MERGING_OFF;
	return on || (is_scalar(json) && is_word(json->text.data, json->text.length, "false")) ||
		   refuse_given(problem, "given \"merged\" should be true or false");
}

/* 0 if it is none. */
static int
row_number(const Json *json)
{
	long long number = 0;

	for (size_t i = 0; is_scalar(json) && i < json->text.length; i++)
	{
		if (!is_digit(json->text.data[i]) ||
			(number = 10 * number + (json->text.data[i] - '0')) > INT_MAX)
			return 0;
	}
	return (int) number;
}

static int
compare_rows(const void *a, const void *b)
{
	return *(const int *) a - *(const int *) b;
}

static bool
read_skip(const Host *host, const Json *json, Given *given, Problem *problem)
{
	const Json *rows = json->kind == JSON_LIST ? json->items : json;

	given->skip_count = json->kind == JSON_LIST ? json->count : 1;
	given->skip = host_zeroed(host, (size_t) given->skip_count * sizeof(int));
	for (int i = 0; i < given->skip_count; i++)
	{
		if ((given->skip[i] = row_number(&rows[i])) == 0)
			return refuse_given(problem, "given \"skip\" should be a list of row numbers, from 1");
	}
	qsort(given->skip, (size_t) given->skip_count, sizeof(int), compare_rows);
	return true;
}

/* The host knows the names. It converts nothing here, so that a wrong one is always refused. */
static bool
read_encoding(const Host *host, const Json *json, Given *given, Problem *problem)
{
	given->encoding = text_trim(json->text);
	if (!is_name(json, MAX_NAME_BYTES))
		return refuse_given(problem, "given \"encoding\" should be the name of an encoding");
	return host->convert(given->encoding, &(Text){"", 0}, problem);
}

static const struct
{
	const char *key;
	bool (*read)(const Host *host, const Json *json, Given *given, Problem *problem);
} settings[] = {
	{"device", read_device},	 {"rules", read_rules},	  {"radios", read_radios},
	{"columns", read_columns},	 {"merged", read_merged}, {"skip", read_skip},
	{"encoding", read_encoding},
};

/* A null is as good as no key, so that a query can pass on its own NULL parameters. */
static bool
read_member(const Host *host, const Json *json, Given *given, Problem *problem)
{
	for (Input input = 0; input < INPUTS; input++)
	{
		if (text_equals(json->key, text_of(input_specs[input].key)))
			return json->kind == JSON_NULL ||
				   read_constant(json, input, &given->values[input], problem);
	}
	for (int i = 0; i < LENGTH_OF(settings); i++)
	{
		if (text_equals(json->key, text_of(settings[i].key)))
			return json->kind == JSON_NULL || settings[i].read(host, json, given, problem);
	}

	problem_set(problem, PROBLEM_INVALID, "the argument \"given\" has no key %s",
				QUOTED(json->key));
	for (Input input = 0; input < INPUTS; input++)
		append_words(problem->text, "%s%s", input == 0 ? " (" : ", ", input_specs[input].key);
	for (int i = 0; i < LENGTH_OF(settings); i++)
		append_words(problem->text, ", %s", settings[i].key);
	append_words(problem->text, ")");
	return false;
}

bool
given_read(const Host *host, const Json *json, Given *given, Problem *problem)
{
	*given = (Given){.absent = json == NULL,
					 .rules = -1,
					 .radio_words = {host},
					 .columns = {host, .ignored = ':'}};
	if (json != NULL && json->kind != JSON_OBJECT)
		return refuse_given(problem, "the argument \"given\" should be a JSON object");
	for (int i = 0; json != NULL && i < json->count; i++)
	{
		if (!read_member(host, &json->items[i], given, problem))
			return false;
	}
	return true;
}
