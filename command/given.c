/*
 * given.c
 *		From flags to the JSON that the extension takes, and from its messages back to flags.
 */
#include "given.h"

#include <ctype.h>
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

static bool
has_key(const Json *choices, const char *name)
{
	for (const Json *given = choices->members; given < choices->members + choices->count; given++)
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
	Json choices;

	if (remedy == NULL || !is_json(remedy, '[', &choices))
		return;
	for (const Flag *flag = flags; flag < flags + flag_count; flag++)
	{
		if (!has_key(&choices, flag->name))
			continue;
		fputs(heading, out);
		heading = "";
		explain_flag(out, flag);
	}
}

/* As a shell needs it. A placeholder such as <gain> is for the reader to replace. */
static void
add_flag(PQExpBuffer out, const char *separator, const char *name, const char *value)
{
	bool is_plain = *value != '\0';

	for (const char *p = value; *p != '\0'; p++)
		is_plain &= isalnum((unsigned char) *p) || strchr("%+,-./:=_", *p) != NULL;
	appendPQExpBuffer(out, "%s--%s ", separator, name);
	if (is_plain || strcmp(value, formatted("<%s>", name)) == 0)
	{
		appendPQExpBufferStr(out, value);
		return;
	}
	appendPQExpBufferChar(out, '\'');
	for (const char *p = value; *p != '\0'; p++)
		appendBinaryPQExpBuffer(out, *p == '\'' ? "'\\''" : p, *p == '\'' ? 4 : 1);
	appendPQExpBufferChar(out, '\'');
}

static void
add_as_flags(PQExpBuffer out, const Json *given)
{
	for (const Json *key = given->members; key < given->members + given->count; key++)
	{
		const char *separator = key > given->members ? " " : "";
		const char *value = key->text;
		PQExpBuffer list = createPQExpBuffer();

		for (const Json *member = key->members; member < key->members + key->count; member++)
		{
			if (key->kind == '{')
				add_flag(out, member > key->members ? " " : separator, key->key,
						 formatted("%s=%s", member->key, member->text));
			else
				appendPQExpBuffer(list, "%s%s", list->len > 0 ? "," : "", member->text);
		}
		if (key->kind == 'w' && isalpha((unsigned char) *value))
			value = *value == 't' ? "yes" : "no";
		if (key->kind != '{')
			add_flag(out, separator, key->key, key->kind == '[' ? string_of(list) : value);
	}
}

const char *
in_terms_of_flags(const char *message)
{
	static const char word[] = "given ";
	PQExpBuffer out = createPQExpBuffer();

	while (*message != '\0')
	{
		bool is_there = strncasecmp(message, word, strlen(word)) == 0;
		const char *after = is_there ? message + strlen(word) : "";
		Json json;

		if (*after == '{' && json_read(&after, &json))
			add_as_flags(out, &json);
		else if (*after == '"' && json_read(&after, &json) && find_flag(json.text) != NULL)
			appendPQExpBuffer(out, "--%s", json.text);
		else
			appendPQExpBufferChar(out, *message), after = message + 1;
		message = after;
	}
	return finished(out);
}
