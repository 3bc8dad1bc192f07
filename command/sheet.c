/*
 * sheet.c
 *		Judges one sheet, and leaves nothing in the database.
 */
#include <stdlib.h>

#include "flags.h"
#include "given.h"
#include "queries.h"
#include "results.h"
#include "table.h"
#include "terminal.h"

/* A table of one row. It repeats two flags, since a table without a figure is refused. */
static Conversion
table_from_flags(void)
{
	static const char *const inputs[] = {"freq", "power", "gain", "distance"};
	Conversion table = {.csv = createPQExpBuffer()};

	if (flag_value("freq") == NULL || flag_value("power") == NULL || flag_value("distance") == NULL)
	{
		PQExpBuffer missing = createPQExpBuffer();

		for (int i = 0; i < LENGTH_OF(inputs); i++)
		{
			if (flag_value(inputs[i]) == NULL)
				appendPQExpBuffer(missing, " --%s %s", inputs[i], find_flag(inputs[i])->example);
		}
		fail("name the file to read, or give a whole source by flags",
			 formatted("For a source, add these, with your own values:%s. \"fccrf --help\" lists "
					   "the flags.",
					   string_of(missing)));
	}
	if (flag_value("sheet") != NULL)
		fail("--sheet is for workbooks, and no file is named", NULL);
	appendPQExpBuffer(table.csv, "Frequency\tPower\n%s\t%s\n", printable(flag_value("freq")),
					  printable(flag_value("power")));
	return table;
}

/* What was read of the sheet helps to choose flags. */
static _Noreturn void
refuse(const PGresult *error, const Results *so_far)
{
	const char *remedy = PQresultErrorField(error, PG_DIAG_COLUMN_NAME);

	/* The server would speak of the columns of a sheet that the user never saw. */
	if (!so_far->has_file && flag_value("gain") == NULL && remedy_has(remedy, "gain"))
		fail("this source needs its antenna's gain", "For example: --gain 2dBi");
	print_error(error);
	explain_remedy(stderr, remedy);
	print_reading(stderr, so_far);
	exit(TROUBLE);
}

static PGresult *
read_or_refuse(const Scope *sheet, const char *query, const Results *so_far)
{
	PGresult *result = try_query(sheet, query);

	if (has_failed(result))
		refuse(result, so_far);
	return result;
}

static void
check_radio_names(const PGresult *unknown)
{
	const char *radios;

	if (PQntuples(unknown) == 0)
		return;
	for (int row = 0; row < PQntuples(unknown); row++)
		complain(formatted(is_true_at(unknown, row, "is_ambiguous")
							   ? "\"%s\", in --together \"%s\", could be part of more than one name"
							   : "the sheet has no radio \"%s\", which --together \"%s\" names",
						   text_at(unknown, row, "word"), text_at(unknown, row, "scenario")));
	radios = text_at(unknown, 0, "radios");
	print_paragraph(stderr, INDENT,
					*radios == '\0'
						? "Its rows have no radio and no label. Name radios with --radios."
						: formatted("Its radios are %s. To group rows into other "
									"radios, use --radios.",
									radios));
	exit(TROUBLE);
}

static void
judge(const Scope *sheet, Results *results)
{
	bool any_problem = false;
	bool any_disagreement = false;

	if (flag_value("together") != NULL)
		check_radio_names(read_or_refuse(sheet, sql_unknown_radios, results));
	results->verdicts = read_or_refuse(sheet, sql_verdicts, results);
	if (PQntuples(results->verdicts) == 0)
		fail("the sheet has headings, but no rows under them", NULL);

	for (int row = 0; row < PQntuples(results->verdicts); row++)
	{
		if (!is_true_at(results->verdicts, row, "passes"))
			results->outcome = NOT_ALL_PASS;
		any_problem |= number_at(results->verdicts, row, "problems") > 0;
		any_disagreement |= number_at(results->verdicts, row, "disagreements") > 0;
	}

	/* Each of these reads the sheet again. */
	if (any_problem)
	{
		results->outcome = TROUBLE;
		results->problems = run_query(sheet, sql_problems);
	}
	if (any_disagreement)
		results->disagreements = run_query(sheet, sql_disagreements);
}

void
judge_sheet(const List *files, Results *results)
{
	const char *name = files->count > 0 ? "" : NULL; /* a real one may not fit the database */
	const PGresult *error;
	Conversion table;
	Scope sheet;

	if (files->count > 1)
		fail(formatted("one file is read at a time, and \"%s\" comes after \"%s\"", files->items[1],
					   files->items[0]),
			 "A value that has a space needs quotes: --distance '20 cm'. Several files can be "
			 "loaded into a registry, with --registry.");
	table = files->count == 1 ? read_table(files->items[0]) : table_from_flags();
	results->has_file = name != NULL;
	results->notes = table.notes;

	connect_to_database();
	begin_reading();
	sheet = scope_of(&table, name);
	results->reading = read_or_refuse(&sheet, sql_reading, results);
	if ((error = settle_doubts(&table)) != NULL)
		refuse(error, results);
	results->notes = table.notes;

	sheet = scope_of(&table, name);
	judge(&sheet, results);
	sheet.with = formatted("%s%s", sql_sheet_with, sql_sheet_pages);
	write_pages(&results->pages, &sheet);
}
