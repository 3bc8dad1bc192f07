/*
 * main.c
 *		The command fccrf: from a laboratory's table to verdicts and exhibits.
 *
 * It is a client. The extension reads the headings and holds every formula.
 */
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "findings.h"
#include "flags.h"
#include "given.h"
#include "json.h"
#include "pages.h"
#include "queries.h"
#include "terminal.h"
#include "workbook/workbook.h"

typedef void (*Printer)(const Findings *findings);

/* However the command ends, output that was lost makes it a failure. */
static void
check_output(void)
{
	if (fflush(stdout) == 0 && !ferror(stdout))
		return;
	complain(formatted("cannot write to standard output: %s", strerror(errno)));
	_exit(TROUBLE);
}

static void
prepare_process(void)
{
	/* A closed stream would give its number to the connection. Here it fails when it is used. */
	for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
	{
		if (fcntl(stream, F_GETFD) < 0 &&
			open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			exit(TROUBLE);
	}
	signal(SIGPIPE, SIG_IGN);
	signal(SIGXFSZ, SIG_IGN);
	signal(SIGCHLD, SIG_DFL);		/* if the caller ignores it, no child has an exit status */
	setlocale(LC_CTYPE, "C.UTF-8"); /* for the widths of characters */
	atexit(check_output);
}

static Printer
chosen_printer(void)
{
	const char *format = flag_value("format");

	if (format == NULL || strcasecmp(format, "text") == 0)
		return print_text;
	if (strcasecmp(format, "csv") == 0)
		return print_csv;
	if (strcasecmp(format, "json") == 0)
		return print_json;
	fail(formatted("--format is text, csv or json, not \"%s\"", format), NULL);
}

static const char *
json_of_flag(const char *name)
{
	PQExpBuffer json = createPQExpBuffer();

	add_json_strings(json, flag_values(name));
	return finished(json);
}

static Arguments
arguments_from_flags(void)
{
	const char *out = flag_value("out");

	if (out == NULL && flag_value("detail") != NULL)
		complain("--detail shows only in the exhibits, which --out writes");
	return (Arguments){
		.given = given_from_flags(),
		.rules = json_of_flag("rules"),
		.together = json_of_flag("together"),
		.details = details_from_flags(),
		.shown = "{}",
		.folder =
			out == NULL ? NULL : formatted("%s%s", out, out[strlen(out) - 1] == '/' ? "" : "/"),
	};
}

static void
load_file(const char *path, Arguments *arguments, List *notes)
{
	arguments->file = read_input(path);
	if (is_workbook(arguments->file))
	{
		Conversion conversion;

		if (flag_value("encoding") != NULL)
			fail("--encoding is for text files, and this is a workbook", NULL);
		conversion = convert_workbook(arguments->file, flag_value("sheet"));
		arguments->file = conversion.csv;
		arguments->second_reading = conversion.second_reading;
		arguments->shown = conversion.shown;
		*notes = conversion.notes;
	}
	else if (flag_value("sheet") != NULL)
		fail("--sheet is for workbooks, and this file is none", NULL);
}

/* The rows of a query, unless the sheet is refused. What was read of it helps to choose flags. */
static PGresult *
read_or_refuse(const char *query, const Arguments *arguments, const Findings *so_far)
{
	PGresult *result = try_query(query, arguments);

	if (!has_failed(result))
		return result;
	explain_flags_in(stderr, print_error(result));
	print_reading(stderr, so_far);
	exit(TROUBLE);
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
	print_paragraph(stderr, 2,
					*radios == '\0'
						? "Its rows have no radio and no label. Name radios with --radios."
						: formatted("Its radios are %s. To group rows into other "
									"radios, use --radios.",
									radios));
	exit(TROUBLE);
}

static void
judge(const Arguments *arguments, Findings *findings)
{
	bool any_problem = false;
	bool any_disagreement = false;

	findings->reading = read_or_refuse(sql_reading, arguments, findings);
	if (flag_value("together") != NULL)
		check_radio_names(read_or_refuse(sql_unknown_radios, arguments, findings));
	findings->verdicts = read_or_refuse(sql_verdicts, arguments, findings);
	if (PQntuples(findings->verdicts) == 0)
		fail("the sheet has headings, but no rows under them", NULL);

	for (int row = 0; row < PQntuples(findings->verdicts); row++)
	{
		if (!is_true_at(findings->verdicts, row, "passes"))
			findings->outcome = NOT_ALL_PASS;
		any_problem |= number_at(findings->verdicts, row, "problems") > 0;
		any_disagreement |= number_at(findings->verdicts, row, "disagreements") > 0;
	}

	/* Each of these reads the sheet again. */
	if (any_problem)
	{
		findings->outcome = TROUBLE;
		findings->problems = run_query(sql_problems, arguments);
	}
	if (any_disagreement)
		findings->disagreements = run_query(sql_disagreements, arguments);
}

int
main(int argc, char **argv)
{
	static Arguments arguments;
	static Findings findings;
	const char *path;
	Printer print;

	prepare_process();
	path = read_command_line(argc, argv);
	print = chosen_printer();
	arguments = arguments_from_flags();
	findings.given = arguments.given;
	load_file(path, &arguments, &findings.notes);

	connect_to_database();
	judge(&arguments, &findings);
	if (arguments.folder != NULL)
	{
		write_pages(arguments.folder, run_query(sql_pages, &arguments));
		findings.fleet_page = formatted("%sindex.html", arguments.folder);
	}
	disconnect();

	/* Only now, so that a command that was stopped has printed no verdict. */
	print(&findings);
	return findings.outcome;
}
