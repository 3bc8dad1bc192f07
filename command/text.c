/*
 * text.c
 *		The findings, for people: the verdicts first, and how the sheet was read last.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "findings.h"
#include "given.h"
#include "terminal.h"

#define INDENT 2

/* A figure that fails is never rounded onto the limit, and one that would mislead is left out. */
static const char *
ratio_text(double ratio, bool passes)
{
	if (isnan(ratio) || (!passes && ratio <= 1))
		return "";
	if ((ratio > 0 && ratio < 0.0001) || ratio >= 1e4)
		return formatted("%.1e", ratio);
	return formatted("%.4f", passes ? ratio : fmax(ratio, 1.0001));
}

static const char *
margin_text(double margin_db, bool passes)
{
	if (isnan(margin_db) || (!passes && margin_db >= 0))
		return "";
	return formatted("%+.2f dB", passes ? fabs(margin_db) : fmin(margin_db, -0.01));
}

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
	Table table = {.layout = "lllrllrr"};
	bool has_names = varies(verdicts, "device") || *text_at(verdicts, 0, "device") != '\0';

	table_add(&table, "Device", "Rules", "Scenario", "Sources", "Verdict", "Method", "Ratio",
			  "Margin");
	for (int row = 0; row < PQntuples(verdicts); row++)
	{
		bool passes = is_true_at(verdicts, row, "passes");

		table_add(&table, has_names ? device_at(verdicts, row) : "",
				  text_at(verdicts, row, "rules"), text_at(verdicts, row, "scenario"),
				  text_at(verdicts, row, "sources"), text_at(verdicts, row, "verdict"),
				  text_at(verdicts, row, "method"),
				  ratio_text(number_at(verdicts, row, "ratio"), passes),
				  margin_text(number_at(verdicts, row, "margin_db"), passes));
	}
	print_table(stdout, &table);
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

static void
print_paths(const Findings *findings)
{
	const PGresult *verdicts = findings->verdicts;

	if (findings->fleet_page == NULL)
		return;
	putchar('\n');
	if (!varies(verdicts, "device") && *text_at(verdicts, 0, "exhibit") != '\0')
		printf("The exhibit: %s\n", printable(text_at(verdicts, 0, "exhibit")));
	printf("The fleet page, which links to each device's exhibit: %s\n",
		   printable(findings->fleet_page));
}

void
print_problems(FILE *out, const Findings *findings)
{
	const PGresult *problems = findings->problems;
	bool several_devices = varies(findings->verdicts, "device");
	Table table = {.layout = "rlw"};

	if (PQntuples(problems) == 0)
		return;
	table_add(&table, "Row", "Device", "Problem");
	for (int row = 0; row < PQntuples(problems); row++)
		table_add(&table, text_at(problems, row, "sheet_row"),
				  several_devices ? device_at(problems, row) : "",
				  in_terms_of_flags(text_at(problems, row, "problem")));
	fputs("\nProblems: these rows were not read.\n", out);
	print_table(out, &table);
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
print_disagreements(FILE *out, const Findings *findings)
{
	const PGresult *figures = findings->disagreements;
	Table table = {.layout = "rwllw"};

	if (PQntuples(figures) == 0)
		return;
	table_add(&table, "Row", "Column", "Printed", "Computed", "Likely cause");
	for (int row = 0; row < PQntuples(figures); row++)
		table_add(&table, text_at(figures, row, "sheet_row"), text_at(figures, row, "heading"),
				  text_at(figures, row, "printed"), computed_at(figures, row),
				  in_terms_of_flags(text_at(figures, row, "hint")));
	fprintf(out, "\nPrinted figures that disagree with the computed ones: %d of %d.\n",
			PQntuples(figures), count_figures(findings->verdicts));
	print_table(out, &table);
}

void
print_reading(FILE *out, const Findings *findings)
{
	const PGresult *reading = findings->reading;
	Table table = {.layout = "rwlw"};

	if (PQntuples(reading) == 0 && findings->notes.count == 0)
		return;
	fputs("\nHow the sheet was read:\n", out);
	for (int i = 0; i < findings->notes.count; i++)
		print_paragraph(out, INDENT, findings->notes.items[i]);
	if (PQntuples(reading) == 0)
		return;
	table_add(&table, "Row", "Heading", "Read as", "Note");
	for (int row = 0; row < PQntuples(reading); row++)
		table_add(&table, text_at(reading, row, "sheet_row"),
				  in_terms_of_flags(text_at(reading, row, "heading")),
				  text_at(reading, row, "read_as"),
				  in_terms_of_flags(text_at(reading, row, "note")));
	print_table(out, &table);
}

void
print_text(const Findings *findings)
{
	int figures = count_figures(findings->verdicts);

	print_headline(findings->verdicts);
	print_verdicts(findings->verdicts);
	print_reasons(findings->verdicts);
	print_paths(findings);
	print_problems(stdout, findings);
	print_disagreements(stdout, findings);
	if (figures > 0 && PQntuples(findings->disagreements) == 0)
		printf("\nPrinted figures that agree with the computed ones: %d of %d.\n", figures,
			   figures);
	print_reading(stdout, findings);
}
