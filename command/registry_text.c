/*
 * registry_text.c
 *		A registry's results, for people: what was loaded, the verdicts, and the findings.
 */
#include <stdlib.h>

#include "cells.h"
#include "results.h"
#include "terminal.h"

static bool
is_refused(const PGresult *loads, int row)
{
	return strcmp(text_at(loads, row, "action"), "refused") == 0;
}

/* Why a file was refused is on standard error already. */
void
print_loads(FILE *out, const Results *results)
{
	const PGresult *loads = results->loads;
	Listing table = {.layout = "llllw"};
	int files = 0;
	int refused = 0;

	if (loads == NULL)
		return;
	listing_add(&table, "File", "Product", "Rules", "Action", "Problem");
	for (int row = 0; row < PQntuples(loads); row++)
	{
		const char *file = text_at(loads, row, "file");

		if (row == 0 || strcmp(file, text_at(loads, row - 1, "file")) != 0)
			files++, refused += is_refused(loads, row);
		listing_add(&table, file, text_at(loads, row, "product"), text_at(loads, row, "rules"),
					text_at(loads, row, "action"),
					is_refused(loads, row) ? "" : text_at(loads, row, "problem"));
	}
	fprintf(out, "Files loaded: %d of %d.%s\n", files - refused, files,
			refused > 0 ? " A refused file changes nothing: an earlier version of it stays." : "");
	print_listing(out, &table);
}

static void
print_verdicts(const PGresult *verdicts)
{
	Listing table = {.layout = "lllllrrw"};

	listing_add(&table, "Product", "Rules", "Scenario", "Verdict", "State", "Ratio", "Headroom",
				"Limiting radio");
	for (int row = 0; row < PQntuples(verdicts); row++)
	{
		bool is_settled =
			!is_true_at(verdicts, row, "passes") && !is_true_at(verdicts, row, "open");

		listing_add(&table, text_at(verdicts, row, "product"), text_at(verdicts, row, "rules"),
					text_at(verdicts, row, "scenario"), text_at(verdicts, row, "verdict"),
					is_settled ? "settled by evidence" : "", ratio_at(verdicts, row).text,
					in_decibels(headroom_at(verdicts, row)), limiting_at(verdicts, row));
	}
	if (PQntuples(verdicts) > 0)
		print_listing(stdout, &table);
}

static void
print_reasons(const PGresult *verdicts)
{
	for (int row = 0; row < PQntuples(verdicts); row++)
	{
		const char *rules = text_at(verdicts, row, "rules");
		char *line;

		if (!is_true_at(verdicts, row, "open"))
			continue;
		line = formatted("%s: %s%s%s", text_at(verdicts, row, "product"), rules,
						 *rules != '\0' ? ": " : "", text_at(verdicts, row, "reason"));
		putchar('\n');
		print_paragraph(stdout, INDENT, line);
		free(line);
	}
}

void
print_findings(FILE *out, const Results *results)
{
	const PGresult *findings = results->findings;
	Listing table = {.layout = "llllw"};

	if (PQntuples(findings) == 0)
		return;
	listing_add(&table, "Product", "Kind", "Radio", "Mode", "Detail");
	for (int row = 0; row < PQntuples(findings); row++)
		listing_add(&table, text_at(findings, row, "product"), text_at(findings, row, "kind"),
					text_at(findings, row, "radio"), text_at(findings, row, "mode"),
					text_at(findings, row, "detail"));
	fprintf(out, "\nFindings: %d.\n", PQntuples(findings));
	print_listing(out, &table);
}

void
print_registry_text(const Results *results)
{
	const PGresult *counts = results->counts;

	print_loads(stdout, results);
	if (number_at(counts, 0, "verdicts") > 0)
		printf("%s: %s of %s.\n",
			   results->loads != NULL ? "\nOpen verdicts of these products" : "Open verdicts",
			   text_at(counts, 0, "open"), text_at(counts, 0, "verdicts"));
	else if (results->loads == NULL)
		puts("The registry has no products.");
	print_verdicts(results->verdicts);
	print_reasons(results->verdicts);
	print_findings(stdout, results);
	print_paths(&results->pages);
	if (results->notes.count > 0)
		puts("\nHow the workbooks were read:");
	for (int i = 0; i < results->notes.count; i++)
		print_paragraph(stdout, INDENT, results->notes.items[i]);
}
