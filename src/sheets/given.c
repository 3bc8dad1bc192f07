/*
 * given.c
 *		What the user says about a sheet, where the file leaves it open.
 */
#include "sheets/given.h"

#include <stdlib.h>

#define MAX_GIVEN_KB 1024

#define is_key(json, name) text_is((json)->key, name)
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
says(const Json *json, const char *word)
{
	return is_scalar(json) && is_word(json->text.data, json->text.length, word);
}

static bool
read_constant(const Json *json, Kind kind, Given *given, Problem *problem)
{
	Constant *value = &given->values[kind];
	const Reading *reading = &value->reading;
	Source s = source_make(1, 0, 0, 0);

	value->text = text_trim(json->text);
	value->heading = (Heading){kind, .words = heading_read(text_of(kind_name(kind))).words};
	if (cell_read(value->text, &value->heading, &(Notation){0}, &value->reading, problem) &&
		(kind != KIND_TOLERANCE || !(reading->words & WORD(TARGET)) ||
		 refuse(problem, "it holds more than a tolerance")))
	{
		source_set(&s, (int) kind_table[kind].field, reading->value);
		s.freq_hi_mhz = kind == KIND_FREQ ? reading->top : 1;
		value->heading.words |= reading->words & WORDS_RADIATED;
		if (check_ranges(&s, problem))
			return true;
	}
	problem_prefix(problem, "cannot read %s as %s: ", QUOTED(value->text),
				   KEY_NAME(given, kind_table[kind].key));
	if (problem->kind == PROBLEM_NO_UNIT && value->text.length < 20)
		suggest_value(
			problem, "Write the unit, as in", kind,
			FORMAT("%.*s %s", (int) value->text.length, value->text.data, kind_unit(kind)->name));
	return false;
}

void
word_unknown_rules(Text name, Problem *problem)
{
	char fault[RULES_FAULT_SIZE];

	problem_set(problem, PROBLEM_INVALID, "rules %s %s", QUOTED(name),
				rules_fault(name.data, name.length, fault));
}

static bool
read_radios(const Host *host, const Json *json, Given *given)
{
	for (int i = 0; i < json->count; i++)
	{
		const Json *item = &json->items[i];

		host->poll();
		if (!is_name(item, MAX_NAME_BYTES))
			return false;
		if (!names_find(&given->radio_words, text_trim(item->text)))
			names_add(&given->radio_words, text_trim(item->text));
	}
	return json->kind == JSON_LIST || (given->one_radio = says(json, "one"));
}

static bool
read_columns(const Host *host, const Json *json, Given *given)
{
	given->new_headings = host_zeroed(host, (size_t) json->count * sizeof(Text));
	for (int i = 0; i < json->count; i++)
	{
		const Json *item = &json->items[i];

		host->poll();
		if ((item->kind != JSON_NULL && !is_name(item, MAX_NAME_BYTES)) ||
			names_find(&given->columns, item->key))
			return false;
		names_add(&given->columns, item->key);
		given->new_headings[i] = item->kind == JSON_NULL ? NO_TEXT : text_trim(item->text);
	}
	return json->kind == JSON_OBJECT;
}

static int
compare_rows(const void *a, const void *b)
{
	return *(const int *) a - *(const int *) b;
}

static bool
read_skip(const Host *host, const Json *json, Given *given)
{
	const Json *rows = json->kind == JSON_LIST ? json->items : json;

	given->skip_count = json->kind == JSON_LIST ? json->count : 1;
	given->skip = host_zeroed(host, (size_t) given->skip_count * sizeof(int));
	for (int i = 0; i < given->skip_count; i++)
	{
		if (!is_name(&rows[i], 9) || !text_is_made_of(rows[i].text, DIGITS) ||
			(given->skip[i] = (int) strtol(FOLDED(rows[i].text), NULL, 10)) == 0)
			return false;
	}
	qsort(given->skip, (size_t) given->skip_count, sizeof(int), compare_rows);
	return true;
}

/* NULL, or else what the value should be. */
static const char *
read_setting(const Host *host, const Json *json, Given *given)
{
	Text text = text_trim(json->text);

	given->device = is_key(json, "device") ? text : given->device;
	given->encoding = is_key(json, "encoding") ? text : given->encoding;
	if (is_key(json, "device"))
		return is_name(json, MAX_CELL_BYTES) ? NULL : "a name of up to 64 kB";
	if (is_key(json, "encoding"))
		return is_name(json, MAX_NAME_BYTES) ? NULL : "the name of an encoding";
	if (is_key(json, "merged"))
	{
		given->merging = says(json, "true") ? MERGING_ON : MERGING_OFF;
		return says(json, "true") || says(json, "false") ? NULL : "true or false";
	}
	if (is_key(json, "radios"))
		return read_radios(host, json, given) ? NULL
											  : "\"one\", or a list of words of up to 200 bytes";
	if (is_key(json, "columns"))
		return read_columns(host, json, given) ? NULL
											   : "an object that maps each heading once, to null "
												 "or to a heading of up to 200 bytes";
	if (is_key(json, "skip"))
		return read_skip(host, json, given) ? NULL : "a list of row numbers, from 1";
	if (is_key(json, "wording"))
		return given->as_flags ? NULL : "\"flags\"";
	if (is_key(json, "rules"))
		return is_scalar(json) ? NULL : "the name of a rule set";
	return is_scalar(json) && !text_is_blank(text) ? NULL : "a value, as in a cell";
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
		const char *wanted;

		if (key)
			append_words(keys, keys[0] ? ", %s" : "%s", key);
		if (!key || !is_key(json, key))
			continue;
		if (json->kind == JSON_NULL)
			return true;
		if ((wanted = read_setting(host, json, given)) != NULL)
			return refuse_given(problem, "%s should be %s", KEY_NAME(given, key), wanted);
		if (is_key(json, "rules") && (given->rules = rule_book_index(text.data, text.length)) < 0)
			return word_unknown_rules(text, problem), false;

		/* The host knows the encodings. It converts nothing here, but refuses a wrong name. */
		return i < KINDS ? read_constant(json, i, given, problem)
						 : !is_key(json, "encoding") || host->convert(text, &NO_TEXT, problem);
	}
	return refuse_given(problem, "the argument \"given\" has no key %s (%s)", QUOTED(json->key),
						keys);
}

bool
given_read(const Host *host, const Json *json, Given *given, Problem *problem)
{
	int count = json ? json->count : 0;

	*given = (Given){
		.absent = !json, .rules = -1, .radio_words = {host}, .columns = {host, .ignored = ':'}};
	if (json && json->kind != JSON_OBJECT)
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
