/*
 * data.c
 *		The findings, for scripts. The fields are the columns of the queries.
 */
#include <stdlib.h>
#include <string.h>

#include "findings.h"
#include "given.h"
#include "json.h"
#include "terminal.h"

/* These are the same in every PostgreSQL. */
#define BOOLEAN_TYPE 16
#define TEXT_TYPE 25

/* Only these are the extension's words. Anywhere else, "given" is the user's own text. */
static const char *const message_columns[] = {"problem", "note", "hint"};

static const char *
field_at(const PGresult *result, int row, int column)
{
	const char *value = PQgetvalue(result, row, column);

	if (PQftype(result, column) == BOOLEAN_TYPE && *value != '\0')
		return *value == 't' ? "true" : "false";
	for (int i = 0; i < LENGTH_OF(message_columns); i++)
	{
		if (strcmp(PQfname(result, column), message_columns[i]) == 0)
			return in_terms_of_flags(value);
	}
	return value;
}

/* A spreadsheet would take some text for a formula. An apostrophe before it prevents that. */
static void
print_csv_text(const char *value)
{
	char *text = printable(value);
	char first = text[strspn(text, " ")];
	const char *quote = strpbrk(text, "\",;") != NULL ? "\"" : "";

	printf("%s%s", quote, first != '\0' && strchr("=+-@", first) != NULL ? "'" : "");
	for (const char *p = text; *p != '\0'; p++)
		printf(*p == '"' ? "\"%c" : "%c", *p);
	fputs(quote, stdout);
	free(text);
}

void
print_csv(const Findings *findings)
{
	const PGresult *verdicts = findings->verdicts;

	for (int row = -1; row < PQntuples(verdicts); row++)
	{
		for (int column = 0; column < PQnfields(verdicts); column++)
		{
			if (row < 0)
				fputs(PQfname(verdicts, column), stdout);
			else if (PQftype(verdicts, column) == TEXT_TYPE)
				print_csv_text(field_at(verdicts, row, column));
			else
				fputs(field_at(verdicts, row, column), stdout);
			putchar(column + 1 < PQnfields(verdicts) ? ',' : '\n');
		}
	}

	/* They do not fit that table, and must not go unseen. */
	print_problems(stderr, findings);
	print_disagreements(stderr, findings);
	for (int i = 0; i < findings->notes.count; i++)
		print_paragraph(stderr, 0, findings->notes.items[i]);
}

static void
print_json_rows(const char *name, const PGresult *result)
{
	printf(",\n  \"%s\": [", name);
	for (int row = 0; row < PQntuples(result); row++)
	{
		PQExpBuffer object = createPQExpBuffer();

		for (int column = 0; column < PQnfields(result); column++)
		{
			const char *value = field_at(result, row, column);

			add_json_key(object, PQfname(result, column));
			if (PQgetisnull(result, row, column))
				appendPQExpBufferStr(object, "null");
			else if (PQftype(result, column) == TEXT_TYPE || strpbrk(value, "IN") != NULL)
				add_json_string(object, value); /* JSON has no number for Infinity or NaN */
			else
				appendPQExpBufferStr(object, value);
		}
		printf("%s\n    {%s}", row > 0 ? "," : "", string_of(object));
		destroyPQExpBuffer(object);
	}
	fputs(PQntuples(result) > 0 ? "\n  ]" : "]", stdout);
}

void
print_json(const Findings *findings)
{
	PQExpBuffer notes = createPQExpBuffer();
	PQExpBuffer page = createPQExpBuffer();

	add_json_strings(notes, &findings->notes);
	if (findings->fleet_page != NULL)
		add_json_string(page, findings->fleet_page);
	else
		appendPQExpBufferStr(page, "null");

	printf("{\n  \"passes\": %s", findings->outcome == ALL_PASS ? "true" : "false");
	print_json_rows("verdicts", findings->verdicts);
	print_json_rows("problems", findings->problems);
	print_json_rows("disagreements", findings->disagreements);
	print_json_rows("reading", findings->reading);
	printf(",\n  \"notes\": %s,\n  \"given\": %s,\n  \"fleet_page\": %s\n}\n", string_of(notes),
		   findings->given, string_of(page));
}
