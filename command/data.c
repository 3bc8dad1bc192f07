/*
 * data.c
 *		The results, for scripts. The fields are the columns of the queries.
 */
#include <stdlib.h>
#include <string.h>

#include "results.h"
#include "folder.h"
#include "json.h"
#include "terminal.h"

/* NULL for NULL. */
static const char *
field_at(const Results *results, const PGresult *result, int row, int column)
{
	const char *value = PQgetvalue(result, row, column);

	/* A folder's name need not be text in the database's encoding, so it is never sent. */
	if (strcmp(PQfname(result, column), "exhibit") == 0)
	{
		value = exhibit_of(&results->pages, PQgetvalue(result, row, 0));
		return value != NULL ? formatted("%s%s", results->pages.folder, value) : NULL;
	}
	if (PQgetisnull(result, row, column))
		return NULL;
	if (PQftype(result, column) == BOOLEAN_TYPE)
		return *value == 't' ? "true" : "false";

	/* A script finds a flag's line of the reading by its key in "given". */
	if (result == results->reading && strcmp(PQfname(result, column), "heading") == 0 &&
		*text_at(result, row, "sheet_row") == '\0' && starts_with(value, "--"))
		return formatted("given \"%s\"", value + strlen("--"));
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
print_csv(const Results *results)
{
	const PGresult *verdicts = results->verdicts;

	for (int row = -1; row < PQntuples(verdicts); row++)
	{
		for (int column = 0; column < PQnfields(verdicts); column++)
		{
			const char *value =
				row < 0 ? PQfname(verdicts, column) : field_at(results, verdicts, row, column);

			if (value != NULL && PQftype(verdicts, column) == TEXT_TYPE)
				print_csv_text(value);
			else if (value != NULL)
				fputs(value, stdout);
			putchar(column + 1 < PQnfields(verdicts) ? ',' : '\n');
		}
	}

	/* They do not fit that table, and must not go unseen. */
	print_loads(stderr, results);
	print_findings(stderr, results);
	print_problems(stderr, results);
	print_disagreements(stderr, results);
	for (int i = 0; i < results->notes.count; i++)
		print_paragraph(stderr, 0, results->notes.items[i]);
}

static void
print_json_rows(const Results *results, const char *name, const PGresult *result)
{
	printf(",\n  \"%s\": [", name);
	for (int row = 0; row < PQntuples(result); row++)
	{
		PQExpBuffer object = createPQExpBuffer();

		for (int column = 0; column < PQnfields(result); column++)
		{
			const char *value = field_at(results, result, row, column);

			add_json_key(object, PQfname(result, column));
			if (value == NULL)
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
print_json(const Results *results)
{
	PQExpBuffer notes = createPQExpBuffer();
	PQExpBuffer page = createPQExpBuffer();

	add_json_strings(notes, &results->notes);
	if (results->pages.folder != NULL)
		add_json_string(page, formatted("%s%s", results->pages.folder, fleet_page_name(1)));
	else
		appendPQExpBufferStr(page, "null");

	printf("{\n  \"passes\": %s", results->outcome == ALL_PASS ? "true" : "false");
	print_json_rows(results, "verdicts", results->verdicts);
	if (results->counts != NULL)
	{
		print_json_rows(results, "loads", results->loads);
		print_json_rows(results, "findings", results->findings);
	}
	else
	{
		print_json_rows(results, "problems", results->problems);
		print_json_rows(results, "disagreements", results->disagreements);
		print_json_rows(results, "reading", results->reading);
	}
	printf(",\n  \"notes\": %s,\n  \"given\": %s,\n  \"fleet_page\": %s\n}\n", string_of(notes),
		   results->given, string_of(page));
}
