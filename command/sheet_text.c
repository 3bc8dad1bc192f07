/*
 * sheet_text.c
 *		One sheet's results, for people: the verdicts first, and how the sheet was read last.
 */
#include <stdlib.h>
#include <string.h>

#include "cells.h"
#include "results.h"
#include "terminal.h"

static const char *
device_at(const PGresult *result, int row)
{
	const char *device = text_at(result, row, "device");

	return *device != '\0' ? device : "(unnamed)";
}

static bool
varies(const PGresult *result, const char *column)
{
	for (int row = 1; row < PQntuples(result); row++)
	{
		if (strcmp(text_at(result, row, column), text_at(result, 0, column)) != 0)
			return true;
	}
	return false;
}

static bool
starts_device(const PGresult *verdicts, int row)
{
	return row == 0 ||
		   strcmp(text_at(verdicts, row, "device"), text_at(verdicts, row - 1, "device")) != 0;
}

static void
print_headline(const PGresult *verdicts)
{
	int devices = 0;
	int failing = 0;
	bool has_failed = false;

	for (int row = 0; row < PQntuples(verdicts); row++)
	{
		if (starts_device(verdicts, row))
			devices++, has_failed = false;
		if (!has_failed && !is_true_at(verdicts, row, "passes"))
			failing++, has_failed = true;
	}
	if (devices == 1)
		puts(failing == 0 ? "The device passes." : "The device does not pass.");
	else if (failing == 0)
		printf("All %d devices pass.\n", devices);
	else
		printf("%d of %d devices %s not pass.\n", failing, devices, failing == 1 ? "does" : "do");
}

static void
print_verdicts(const PGresult *verdicts)
{
	Listing table = {.layout = "lllrllrr"};
	bool has_names = varies(verdicts, "device") || *text_at(verdicts, 0, "device") != '\0';

	listing_add(&table, "Device", "Rules", "Scenario", "Sources", "Verdict", "Method", "Ratio",
				"Margin");
	for (int row = 0; row < PQntuples(verdicts); row++)
		listing_add(&table, has_names ? device_at(verdicts, row) : "",
					text_at(verdicts, row, "rules"), text_at(verdicts, row, "scenario"),
					text_at(verdicts, row, "sources"), text_at(verdicts, row, "verdict"),
					text_at(verdicts, row, "method"), ratio_at(verdicts, row).text,
					in_decibels(margin_at(verdicts, row)));
	print_listing(stdout, &table);
}

static const char *
advice_at(const PGresult *verdicts, int row)
{
	if (number_at(verdicts, row, "problems") > 0)
		return "There is no verdict until every row is read. See the problems below.";
	if (is_true_at(verdicts, row, "passes") || !is_true_at(verdicts, row, "passes_in_turns"))
		return text_at(verdicts, row, "reason");
	return formatted("%s Each row passes alone: the device fails only because its rows are taken "
					 "to transmit at once. If some take turns, say so with --radios (\"--radios "
					 "one\" if all do) or with --together.",
					 text_at(verdicts, row, "reason"));
}

/* Among several devices, only the failures are explained. */
static void
print_reasons(const PGresult *verdicts)
{
	bool several_devices = varies(verdicts, "device");
	bool several_rules = varies(verdicts, "rules");

	for (int row = 0; row < PQntuples(verdicts); row++)
	{
		const char *scenario = text_at(verdicts, row, "scenario");
		bool is_unread = number_at(verdicts, row, "problems") > 0;
		PQExpBuffer line = createPQExpBuffer();

		if ((PQntuples(verdicts) > 1 && is_true_at(verdicts, row, "passes")) ||
			(is_unread && !starts_device(verdicts, row)))
			continue;
		if (several_devices)
			appendPQExpBuffer(line, "%s: ", device_at(verdicts, row));
		if (several_rules && !is_unread)
			appendPQExpBuffer(line, "%s: ", text_at(verdicts, row, "rules"));
		if (*scenario != '\0' && !is_unread)
			appendPQExpBuffer(line, "%s: ", scenario);
		appendPQExpBufferStr(line, advice_at(verdicts, row));
		putchar('\n');
		print_paragraph(stdout, INDENT, string_of(line));
		destroyPQExpBuffer(line);
	}
}

void
print_problems(FILE *out, const Results *results)
{
	const PGresult *problems = results->problems;
	bool several_devices = problems != NULL && varies(results->verdicts, "device");
	Listing table = {.layout = "rlw"};

	if (PQntuples(problems) == 0)
		return;
	listing_add(&table, "Row", "Device", "Problem");
	for (int row = 0; row < PQntuples(problems); row++)
		listing_add(&table, text_at(problems, row, "sheet_row"),
					several_devices ? device_at(problems, row) : "",
					text_at(problems, row, "problem"));
	fputs("\nProblems: these rows were not read.\n", out);
	print_listing(out, &table);
}

static int
count_figures(const PGresult *verdicts)
{
	int figures = 0;

	for (int row = 0; row < PQntuples(verdicts); row++)
		figures += starts_device(verdicts, row) ? (int) number_at(verdicts, row, "figures") : 0;
	return figures;
}

/* With more digits than a printed figure would need to disagree. */
static const char *
computed_at(const PGresult *figures, int row)
{
	const char *unit = text_at(figures, row, "unit");

	return formatted("%.5g %s", number_at(figures, row, "computed"),
					 strcmp(unit, "ratio") == 0 ? "" : unit);
}

void
print_disagreements(FILE *out, const Results *results)
{
	const PGresult *figures = results->disagreements;
	Listing table = {.layout = "rwllw"};

	if (PQntuples(figures) == 0)
		return;
	listing_add(&table, "Row", "Column", "Printed", "Computed", "Likely cause");
	for (int row = 0; row < PQntuples(figures); row++)
		listing_add(&table, text_at(figures, row, "sheet_row"), text_at(figures, row, "heading"),
					text_at(figures, row, "printed"), computed_at(figures, row),
					text_at(figures, row, "hint"));
	fprintf(out, "\nPrinted figures that disagree with the computed ones: %d of %d.\n",
			PQntuples(figures), count_figures(results->verdicts));
	print_listing(out, &table);
}

void
print_reading(FILE *out, const Results *results)
{
	const PGresult *reading = results->reading;
	Listing table = {.layout = "rwlw"};

	if (PQntuples(reading) == 0 && results->notes.count == 0)
		return;
	fputs(results->has_file ? "\nHow the sheet was read:\n" : "\nHow the flags were read:\n", out);
	for (int i = 0; i < results->notes.count; i++)
		print_paragraph(out, INDENT, results->notes.items[i]);
	if (PQntuples(reading) == 0)
		return;
	listing_add(&table, "Row", "Heading", "Read as", "Note");
	for (int row = 0; row < PQntuples(reading); row++)
		listing_add(&table, text_at(reading, row, "sheet_row"), text_at(reading, row, "heading"),
					text_at(reading, row, "read_as"), text_at(reading, row, "note"));
	print_listing(out, &table);
}

/* "3 of 3 agree" must not hide a column that was never looked at. */
static void
print_audit(const Results *results)
{
	int figures = count_figures(results->verdicts);
	int unchecked = 0;

	for (int row = 0; row < PQntuples(results->reading); row++)
		unchecked += strcmp(text_at(results->reading, row, "read_as"), "unchecked") == 0;
	print_disagreements(stdout, results);
	if (figures > 0 && PQntuples(results->disagreements) == 0)
		printf("\nPrinted figures that agree with the computed ones: %d of %d.\n", figures,
			   figures);
	if (unchecked > 0)
		printf("%sColumns of results that were not checked: %d.\n", figures > 0 ? "" : "\n",
			   unchecked);
}

void
print_sheet_text(const Results *results)
{
	print_headline(results->verdicts);
	print_verdicts(results->verdicts);
	print_reasons(results->verdicts);
	print_paths(&results->pages);
	print_problems(stdout, results);
	print_audit(results);
	print_reading(stdout, results);
}
