/*
 * given.c
 *		What the user says about a sheet, where the file leaves it open.
 */
#include "sheets/given.h"

#include <limits.h>
#include <stdlib.h>

#define MAX_GIVEN_KB 1024

#define refuse_given(problem, ...) refuse_as(PROBLEM_INVALID, problem, __VA_ARGS__)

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
check_range(Kind kind, const Reading *reading, Problem *problem)
{
	RangeFault fault = {source_fields[kind_table[kind].field].range,
						kind == KIND_TOLERANCE ? reading->tolerance_db : reading->value};
	char text[FAULT_TEXT_SIZE];

	if (kind == KIND_FREQ && range_holds(&fault.range, fault.value))
		fault = (RangeFault){source_range(&(Source){.freq_mhz = reading->value}, FIELD_FREQ_HI),
							 reading->top};
	return range_holds(&fault.range, fault.value) ||
		   refuse_given(problem, "%s", fault_text(&fault, text));
}

static bool
read_constant(const Json *json, Kind kind, Given *given, Problem *problem)
{
	static const Notation notation = {.of_sheet = true};
	const char *name = KEY_NAME(given, kind_table[kind].key);
	Constant *value = &given->values[kind];

	if (!is_scalar(json) || text_is_blank(json->text))
		return refuse_given(problem, "%s should be a value, as in a cell", name);
	value->text = text_trim(json->text);
	value->heading = (Heading){kind, .words = heading_read(text_of(kind_table[kind].name)).words};
	if (!cell_read(value->text, &value->heading, &notation, 0, &value->reading, problem) ||
		(kind == KIND_TOLERANCE && (value->reading.words & WORD(TARGET)) &&
		 !refuse(problem, "it holds more than a tolerance")) ||
		!check_range(kind, &value->reading, problem))
	{
		problem_prefix(problem, "cannot read %s as %s: ", QUOTED(value->text), name);
		if (problem->kind == PROBLEM_NO_UNIT)
			suggest(problem, "Write the unit, as in", kind_table[kind].key, "",
					FORMAT("%.*s %s", (int) text_clip(value->text, 20).length, value->text.data,
						   kind_unit(kind)->name));
		return false;
	}
	value->heading.words |= value->reading.words & WORDS_RADIATED;
	return true;
}

void
word_unknown_rules(Text name, Problem *problem)
{
	char fault[RULES_FAULT_SIZE];

	problem_set(problem, PROBLEM_INVALID, "rules %s %s", QUOTED(name),
				rules_fault(name.data, name.length, fault));
}

static bool
read_radios(const Host *host, const Json *json, Given *given, Problem *problem)
{
	bool valid = json->kind == JSON_LIST;

	for (int i = 0; valid && i < json->count; i++)
	{
		Text word = text_trim(json->items[i].text);

		host->poll();
		valid = is_name(&json->items[i], MAX_NAME_BYTES);
		if (valid && names_find(&given->radio_words, word) == NULL)
			names_add(&given->radio_words, word);
	}
	return valid || refuse_given(problem, "should be \"one\", or a list of words of up to %d bytes",
								 MAX_NAME_BYTES);
}

static bool
read_columns(const Host *host, const Json *json, Given *given, Problem *problem)
{
	if (json->kind != JSON_OBJECT)
		return refuse_given(problem, "should be an object, with a heading or null "
									 "for each heading of the file that it changes");
	given->new_headings = host_zeroed(host, (size_t) json->count * sizeof(Text));
	for (int i = 0; i < json->count; i++)
	{
		const Json *item = &json->items[i];

		host->poll();
		if (item->kind != JSON_NULL && !is_name(item, MAX_NAME_BYTES))
			return refuse_given(problem,
								"should have null, or a heading of up to %d "
								"bytes, for %s",
								MAX_NAME_BYTES, QUOTED(item->key));
		if (names_find(&given->columns, item->key) != NULL)
			return refuse_given(problem, "has the heading %s twice", QUOTED(item->key));
		names_add(&given->columns, item->key);
		if (item->kind != JSON_NULL)
			given->new_headings[i] = text_trim(item->text);
	}
	return true;
}

static bool
says(const Json *json, const char *word)
{
	return is_scalar(json) && is_word(json->text.data, json->text.length, word);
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
			return refuse_given(problem, "should be a list of row numbers, from 1");
	}
	qsort(given->skip, (size_t) given->skip_count, sizeof(int), compare_rows);
	return true;
}

static bool
is_key(const Json *json, const char *key)
{
	return text_equals(json->key, text_of(key));
}

/* The problem's text is to follow the key's name. */
static bool
read_setting(const Host *host, const Json *json, Given *given, Problem *problem)
{
	Text text = text_trim(json->text);

	if (is_key(json, "device"))
	{
		given->device = text;
		return is_name(json, MAX_CELL_BYTES) ||
			   refuse_given(problem, "should be a name of up to %d kB", MAX_CELL_KB);
	}
	if (is_key(json, "encoding"))
	{
		given->encoding = text;
		return is_name(json, MAX_NAME_BYTES) ||
			   refuse_given(problem, "should be the name of an encoding");
	}
	if (is_key(json, "merged"))
	{
		given->merging = says(json, "true") ? MERGING_ON : MERGING_OFF;
		return says(json, "true") || says(json, "false") ||
			   refuse_given(problem, "should be true or false");
	}
	if (is_key(json, "radios"))
		return (given->one_radio = says(json, "one")) || read_radios(host, json, given, problem);
	if (is_key(json, "columns"))
		return read_columns(host, json, given, problem);
	if (is_key(json, "skip"))
		return read_skip(host, json, given, problem);
	if (is_key(json, "wording"))
		return given->as_flags || refuse_given(problem, "should be \"flags\"");
	return is_scalar(json) || refuse_given(problem, "should be the name of a rule set");
}

/* A null is as good as no key, so that a query can pass on its own NULL parameters. */
static bool
read_member(const Host *host, const Json *json, Given *given, Problem *problem)
{
	static const char *const settings[] = {"device", "rules", "radios",	  "columns",
										   "merged", "skip",  "encoding", "wording"};
	char keys[PROBLEM_SIZE] = "";
	Text text = text_trim(json->text);

	for (int i = 0; i < KINDS + LENGTH_OF(settings); i++)
	{
		const char *key = i < KINDS ? kind_table[i].key : settings[i - KINDS];

		if (key != NULL && !is_key(json, key))
			append_words(keys, "%s%s", keys[0] ? ", " : "", key);
		if (key == NULL || !is_key(json, key))
			continue;
		if (json->kind == JSON_NULL || i < KINDS)
			return json->kind == JSON_NULL || read_constant(json, i, given, problem);
		if (!read_setting(host, json, given, problem))
			return problem_prefix(problem, "%s ", KEY_NAME(given, key)), false;
		if (is_key(json, "rules") && (given->rules = rule_book_index(text.data, text.length)) < 0)
			return word_unknown_rules(text, problem), false;

		/* The host knows the names. It converts nothing here, so a wrong one is always refused. */
		return !is_key(json, "encoding") || host->convert(text, &(Text){"", 0}, problem);
	}
	return refuse_given(problem, "the argument \"given\" has no key %s (%s)", QUOTED(json->key),
						keys);
}

bool
given_read(const Host *host, const Json *json, Given *given, Problem *problem)
{
	int count = json ? json->count : 0;

	*given = (Given){.absent = json == NULL,
					 .rules = -1,
					 .radio_words = {host},
					 .columns = {host, .ignored = ':'}};
	if (json != NULL && json->kind != JSON_OBJECT)
		return refuse_given(problem, "the argument \"given\" should be a JSON object");
	for (int i = 0; i < count; i++)
		given->as_flags |= is_key(&json->items[i], "wording") && says(&json->items[i], "flags");
	for (int i = 0; i < count; i++)
	{
		if (!read_member(host, &json->items[i], given, problem))
			return false;
	}
	return true;
}
