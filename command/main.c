/*
 * main.c
 *		The command fccrf: from laboratories' tables to verdicts, exhibits and a registry.
 *
 * It is a client. The extension reads the headings and gives every verdict.
 */
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "flags.h"
#include "given.h"
#include "results.h"
#include "terminal.h"

typedef void (*Printer)(const Results *results);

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
chosen_printer(Printer print_text)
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

int
main(int argc, char **argv)
{
	static Results results;
	static List files;
	bool has_registry;
	Printer print;

	prepare_process();
	files = read_command_line(argc, argv);
	has_registry = flag_value("registry") != NULL;
	print = chosen_printer(has_registry ? print_registry_text : print_sheet_text);
	results.given = given_from_flags();
	results.pages = pages_from_flags();

	if (has_registry)
		use_registry(&files, &results);
	else
		judge_sheet(&files, &results);
	disconnect();
	if (results.pages.refused > 0)
		results.outcome = TROUBLE;

	/* Only now, so that a command that was stopped has printed no verdict. */
	print(&results);
	return results.outcome;
}
