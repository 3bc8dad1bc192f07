/*
 * converter.c
 *		Gnumeric's ssconvert, which opens the workbook for us.
 *
 * It gets the workbook as a file that has no name, so nothing is left however the command ends.
 */
#include "workbook/converter.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "files.h"
#include "terminal.h"

/* Not fd://0, through which ssconvert misreads some xls files. */
#define INPUT "/dev/stdin"

#define WAY_OUT "Open it in a spreadsheet, and save it again, or save the sheet as CSV."

extern char **environ;

/* Of a damaged file ssconvert exports what it could read, says one of these, and succeeds. */
static const char *const signs_of_damage[] = {"damaged",	  "corrupt",	 "truncated",
											  "XML-CRITICAL", "well formed", "incorrect checksum"};

static FILE *
temporary_file(PQExpBuffer content)
{
	const char *folder = getenv("TMPDIR");
	char *path = formatted("%s/fccrf.XXXXXX", folder != NULL && *folder != '\0' ? folder : "/tmp");
	int descriptor = mkstemp(path);
	FILE *file = descriptor >= 0 && unlink(path) == 0 ? fdopen(descriptor, "w+b") : NULL;

	if (file == NULL || fwrite(string_of(content), 1, content->len, file) != content->len ||
		fseek(file, 0, SEEK_SET) != 0)
		fail(formatted("cannot write the temporary file \"%s\": %s", path, strerror(errno)), NULL);
	return file;
}

static pid_t
start_converter(const char *const *arguments, int input, int output, int messages)
{
	posix_spawn_file_actions_t actions;
	pid_t child;
	int error;

	/* Its numbers and messages must not follow the user's language, nor it need a desktop. */
	setenv("LC_ALL", "C.UTF-8", true);
	setenv("GSETTINGS_BACKEND", "memory", true);
	unsetenv("LANGUAGE");

	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
	posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, messages, STDERR_FILENO);
	error = posix_spawnp(&child, arguments[0], &actions, NULL, (char *const *) arguments, environ);
	posix_spawn_file_actions_destroy(&actions);
	if (error != 0)
		fail(formatted("a workbook needs the program ssconvert, which cannot be run: %s",
					   strerror(error)),
			 "Install Gnumeric (on Debian: apt-get install --no-install-recommends gnumeric), or "
			 "save the sheet as CSV.");
	return child;
}

static void
check_messages(FILE *file, bool has_succeeded)
{
	PQExpBuffer messages = createPQExpBuffer();

	if (fseek(file, 0, SEEK_SET) != 0 || !read_all(file, MAX_OUTPUT_BYTES, messages))
		has_succeeded = false;
	for (int i = 0; i < LENGTH_OF(signs_of_damage); i++)
	{
		if (strcasestr(string_of(messages), signs_of_damage[i]) != NULL)
			fail("the workbook is damaged, and rows could be missing", WAY_OUT);
	}
	if (!has_succeeded)
		fail("ssconvert cannot open the file: it is no workbook, is damaged, or has a password",
			 WAY_OUT);
	destroyPQExpBuffer(messages);
}

static char *
convert(PQExpBuffer workbook, const char *const *arguments, size_t limit)
{
	FILE *input = temporary_file(workbook);
	FILE *messages = temporary_file(createPQExpBuffer());
	FILE *output;
	PQExpBuffer result = createPQExpBuffer();
	int ends[2];
	int status;
	pid_t child;

	if (pipe(ends) != 0 || (output = fdopen(ends[0], "rb")) == NULL)
		fail(formatted("cannot make a pipe: %s", strerror(errno)), NULL);
	child = start_converter(arguments, fileno(input), ends[1], fileno(messages));
	close(ends[1]);
	if (!read_all(output, limit, result))
	{
		kill(child, SIGKILL);
		fail(formatted("the workbook is too large: a sheet may have %d MB as text", MAX_FILE_MB),
			 "Split it, or delete stray cells far below or beside the table.");
	}
	check_messages(messages, waitpid(child, &status, 0) == child && status == 0);
	fclose(input);
	fclose(messages);
	fclose(output);
	return finished(result);
}

char *
export_xml(PQExpBuffer workbook)
{
	const char *const arguments[] = {"ssconvert", "--export-type=Gnumeric_XmlIO:sax:0", INPUT,
									 "fd://1", NULL};

	return convert(workbook, arguments, MAX_OUTPUT_BYTES);
}

/* The cells stay in the text, which loses its quotes and separators. */
static Grid
split_csv(char *text)
{
	Grid grid = {0};
	char separator = '\n';

	while (*text != '\0')
	{
		char *cell = text;
		char *end = text;
		bool is_quoted = false;

		if (separator == '\n')
		{
			grid.rows = with_room(grid.rows, grid.count, sizeof(List));
			grid.rows[grid.count++] = (List){0};
		}
		for (; *text != '\0' && (is_quoted || (*text != ',' && *text != '\n')); text++)
		{
			if (*text != '"' || (is_quoted && text[1] == '"' && text++))
				*end++ = *text;
			else
				is_quoted = !is_quoted;
		}
		separator = *text;
		text += separator != '\0';
		*end = '\0';
		list_add(&grid.rows[grid.count - 1], cell);
	}
	return grid;
}

Grid
export_grid(PQExpBuffer workbook, const char *sheet, CellForm form, bool recalculate)
{
	PQExpBuffer options = createPQExpBuffer();
	const char *arguments[] = {"ssconvert", "--export-type=Gnumeric_stf:stf_assistant",
							   NULL,		INPUT,
							   "fd://1",	recalculate ? "--recalc" : NULL,
							   NULL};

	appendPQExpBuffer(options,
					  "--export-options=format=%s separator=, eol=unix charset=UTF-8 sheet='",
					  form == AS_SHOWN ? "preserve" : "automatic");
	for (const char *p = sheet; *p != '\0'; p++)
		appendPQExpBuffer(options, *p == '\'' || *p == '\\' ? "\\%c" : "%c", *p);
	appendPQExpBufferChar(options, '\'');
	arguments[2] = string_of(options);
	return split_csv(convert(workbook, arguments, MAX_FILE_BYTES));
}

Grid
export_texts(PQExpBuffer workbook, const char *sheet)
{
	static const char attribute[] = " Format=\"";
	char *xml = export_xml(workbook);
	const char *rest = xml;
	const char *found;
	PQExpBuffer masked = createPQExpBuffer();
	Grid grid;

	while ((found = strstr(rest, attribute)) != NULL)
	{
		appendBinaryPQExpBuffer(masked, rest, found - rest);
		appendPQExpBuffer(masked, "%s\\N", attribute);
		rest = strchrnul(found + strlen(attribute), '"');
	}
	appendPQExpBufferStr(masked, rest);
	free(xml);
	grid = export_grid(masked, sheet, AS_SHOWN, true);
	destroyPQExpBuffer(masked);
	return grid;
}

const char *
grid_cell(const Grid *grid, int row, int column)
{
	row -= grid->top;
	column -= grid->left;
	if (row < 0 || row >= grid->count || column < 0 || column >= grid->rows[row].count)
		return "";
	return grid->rows[row].items[column];
}
