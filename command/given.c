/*
 * given.c
 *		From flags to the JSON that the extension takes, and from its remedies back to flags.
 */
#include "given.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "flags.h"
#include "json.h"
#include "terminal.h"

#define LAST_ROW 999999999
#define LONGEST_RANGE 10000

static _Noreturn void
refuse(const Flag *flag, const char *value)
{
	fail(formatted("cannot read \"%s\" as the value of --%s", value, flag->name),
		 formatted("For example: --%s %s", flag->name, flag->example));
}

/* Is the whole of the text one value of that kind? */
static bool
is_json(const char *text, char kind, Json *value)
{
	return json_read(&text, value) && value->kind == kind && text[strspn(text, " \n")] == '\0';
}

/* The items of all the flag's values, each of which is JSON or a list with commas. */
static List
items_of(const Flag *flag)
{
	List items = {0};

	for (int i = 0; i < flag->values.count; i++)
	{
		const char *value = flag->values.items[i];
		Json json;

		if (is_json(value, '"', &json))
			list_add(&items, json.text);
		else if (is_json(value, '[', &json))
		{
			for (int m = 0; m < json.count; m++)
				list_add(&items, json.members[m].text);
		}
		else
		{
			for (const char *p = value; *p != '\0'; p += strspn(p, ", "))
			{
				list_add(&items, trimmed(p, strcspn(p, ",")));
				p += strcspn(p, ",");
			}
		}
	}
	return items;
}

static void
add_radios(PQExpBuffer given, const Flag *flag)
{
	List words = items_of(flag);

	if (words.count == 1 && strcasecmp(words.items[0], "one") == 0)
		add_json_string(given, "one");
	else
		add_json_strings(given, &words);
}

static void
add_skip(PQExpBuffer given, const Flag *flag)
{
	List rows = items_of(flag);

	appendPQExpBufferChar(given, '[');
	for (int i = 0; i < rows.count; i++)
	{
		char *end;
		long first = strtol(rows.items[i], &end, 10);
		long last = *end == '-' ? strtol(end + 1, &end, 10) : first;

		if (*end != '\0' || first < 1 || last < first || last > LAST_ROW ||
			last - first >= LONGEST_RANGE)
			refuse(flag, rows.items[i]);
		for (long row = first; row <= last; row++)
		{
			add_json_key(given, NULL);
			appendPQExpBuffer(given, "%ld", row);
		}
	}
	appendPQExpBufferChar(given, ']');
}

/* An object would keep only the last value of a key, so a second one is refused. */
static void
add_pair(PQExpBuffer object, const Flag *flag, List *keys, const char *key, const char *value)
{
	for (int i = 0; i < keys->count; i++)
	{
		if (strcasecmp(keys->items[i], key) == 0)
			fail(formatted("--%s has \"%s\" twice", flag->name, key), NULL);
	}
	list_add(keys, key);
	add_json_key(object, key);
	if (*value != '\0')
		add_json_string(object, value);
	else
		appendPQExpBufferStr(object, "null");
}

/* Each value is KEY=VALUE, or a JSON object. "find" says which equals sign counts. */
static void
add_pairs(PQExpBuffer object, const Flag *flag, char *(*find)(const char *, int) )
{
	List keys = {0};

	appendPQExpBufferChar(object, '{');
	for (int i = 0; i < flag->values.count; i++)
	{
		const char *pair = flag->values.items[i];
		const char *sign = find(pair, '=');
		Json json;

		if (is_json(pair, '{', &json))
		{
			for (const Json *member = json.members; member < json.members + json.count; member++)
			{
				if (member->kind == '{' || member->kind == '[')
					refuse(flag, pair);
				add_pair(object, flag, &keys, member->key, member->text);
			}
		}
		else if (sign != NULL && sign > pair)
			add_pair(object, flag, &keys, trimmed(pair, sign - pair),
					 trimmed(sign + 1, strlen(sign + 1)));
		else
			refuse(flag, pair);
	}
	appendPQExpBufferChar(object, '}');
}

const char *
given_from_flags(void)
{
	PQExpBuffer given = createPQExpBuffer();

	appendPQExpBufferChar(given, '{');
	for (const Flag *flag = flags; flag < flags + flag_count; flag++)
	{
		if (!flag->is_given || flag->values.count == 0 ||
			(strcmp(flag->name, "rules") == 0 && flag->values.count > 1))
			continue;
		add_json_key(given, flag->name);
		if (strcmp(flag->name, "radios") == 0)
			add_radios(given, flag);
		else if (strcmp(flag->name, "skip") == 0)
			add_skip(given, flag);
		else if (strcmp(flag->name, "columns") == 0)
			add_pairs(given, flag, strrchr); /* a heading may be a formula: S=PG/4piR2 */
		else if (flag->kind == FLAG_BOOLEAN)
			appendPQExpBufferStr(given, flag->values.items[0]);
		else
			add_json_string(given, flag->values.items[0]);
	}
	appendPQExpBufferChar(given, '}');
	return finished(given);
}

const char *
details_from_flags(void)
{
	PQExpBuffer details = createPQExpBuffer();

	add_pairs(details, find_flag("detail"), strchr);
	return finished(details);
}

const char *
json_of_flag(const char *name)
{
	PQExpBuffer json = createPQExpBuffer();

	add_json_strings(json, flag_values(name));
	return finished(json);
}

bool
remedy_has(const char *remedy, const char *name)
{
	Json choices;

	if (remedy == NULL || !is_json(remedy, '[', &choices))
		return false;
	for (const Json *given = choices.members; given < choices.members + choices.count; given++)
	{
		for (int i = 0; given->kind == '{' && i < given->count; i++)
		{
			if (strcmp(given->members[i].key, name) == 0)
				return true;
		}
	}
	return false;
}

void
explain_remedy(FILE *out, const char *remedy)
{
	const char *heading = "\nHow the flags are written, with example values:\n";

	for (const Flag *flag = flags; flag < flags + flag_count; flag++)
	{
		if (!remedy_has(remedy, flag->name))
			continue;
		fputs(heading, out);
		heading = "";
		explain_flag(out, flag);
	}
}
