/*
 * workbook.c
 *		Runs the Python program that reads a workbook, and takes its answer apart.
 */
#include "workbook/workbook.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "files.h"
#include "terminal.h"

/* Made by embed.awk: for each module a form feed, a line with its name, and its source. */
extern const char workbook_modules[];

/* Takes the modules from standard input, so that nothing has to be installed beside the command. */
static const char loader[] =
	"import sys, types\n"
	"if sys.version_info < (3, 9): sys.exit(sys.stdout.write('lacking\\0end\\0') and 0)\n"
	"for part in sys.stdin.buffer.read(int(sys.argv.pop(1))).decode().split('\\f')[1:]:\n"
	"    name, _, source = part.partition('\\n')\n"
	"    module = sys.modules[name] = types.ModuleType(name)\n"
	"    exec(compile(source, name + '.py', 'exec'), vars(module))\n"
	"module.main()\n";

/* Debian's libraries are for Debian's own Python, which may not be the first on PATH. */
static const char *const pythons[] = {"/usr/bin/python3", "python3"};

bool
is_workbook(PQExpBuffer file)
{
	/* A ZIP archive, or one of Microsoft's older containers. */
	return starts_with(string_of(file), "PK\3\4") ||
		   starts_with(string_of(file), "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
}

/* The program reads all of its input before it writes. Returns false if it cannot be started. */
static bool
run_reader(const char *python, const Conversion *request, PQExpBuffer answer)
{
	char *length = formatted("%zu", strlen(workbook_modules));
	const char *arguments[] = {python, "-IXutf8", "-c", loader, length, request->asked_sheet, NULL};
	posix_spawn_file_actions_t actions;
	int in[2];
	int out[2];
	FILE *input;
	FILE *output;
	pid_t child;
	bool has_started;

	if (pipe2(in, O_CLOEXEC) != 0 || pipe2(out, O_CLOEXEC) != 0 ||
		(input = fdopen(in[1], "wb")) == NULL || (output = fdopen(out[0], "rb")) == NULL)
		fail(formatted("cannot make a pipe: %s", strerror(errno)), NULL);
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, in[0], STDIN_FILENO);
	posix_spawn_file_actions_adddup2(&actions, out[1], STDOUT_FILENO);
	has_started =
		posix_spawnp(&child, python, &actions, NULL, (char *const *) arguments, environ) == 0;
	posix_spawn_file_actions_destroy(&actions);
	close(in[0]);
	close(out[1]);
	free(length);

	/* Whatever goes wrong from here on, the answer lacks its last word. */
	fprintf(input, "%s%s\n", workbook_modules, request->uncertain_rows);
	fwrite(request->file->data, 1, request->file->len, input);
	fclose(input);
	read_all(output, MAX_OUTPUT_BYTES, answer);
	fclose(output);
	if (has_started)
		waitpid(child, NULL, 0);
	return has_started;
}

/* The answer's texts before "end", as new strings. None if it was cut short. */
static List
texts_of(PQExpBuffer answer)
{
	List texts = {0};

	for (const char *p = string_of(answer); p < answer->data + answer->len; p += strlen(p) + 1)
		list_add(&texts, formatted("%s", p));
	if (texts.count < 2 || strcmp(texts.items[--texts.count], "end") != 0)
		texts.count = 0;
	return texts;
}

static List
ask_reader(const Conversion *request)
{
	const char *message = "a workbook needs Python 3.9 or later, which cannot be run";
	const char *hint = "Install it (on Debian: apt-get install python3), or save the sheet as CSV.";

	for (size_t i = 0; i < sizeof(pythons) / sizeof(*pythons); i++)
	{
		PQExpBuffer answer = createPQExpBuffer();
		bool has_started = run_reader(pythons[i], request, answer);
		List texts = texts_of(answer);

		destroyPQExpBuffer(answer);
		if (has_started && texts.count == 0)
			fail("Python stopped while it read the workbook, perhaps for lack of memory",
				 "Save the sheet as CSV, which needs less.");
		if (texts.count > 3)
			return texts;
		if (texts.count == 3)
		{
			message = texts.items[1];
			hint = *texts.items[2] != '\0' ? texts.items[2] : NULL;
			if (strcmp(texts.items[0], "refused") == 0)
				break;
		}
	}
	fail(message, hint);
}

/* Frees the text. An empty one gives NULL. */
static PQExpBuffer
buffer_from(const char *text)
{
	PQExpBuffer buffer = *text != '\0' ? createPQExpBuffer() : NULL;

	if (*text != '\0')
	{
		appendPQExpBufferStr(buffer, text);
		string_of(buffer);
	}
	free((char *) text);
	return buffer;
}

static Conversion
convert(Conversion request)
{
	List texts = ask_reader(&request);

	request.sheet = texts.items[1];
	request.csv = buffer_from(texts.items[2]);
	request.second_reading = buffer_from(texts.items[3]);
	request.shown = texts.items[4];
	request.notes = (List){0};
	for (int i = 5; i < texts.count; i++)
		list_add(&request.notes, texts.items[i]);
	free((void *) texts.items);
	return request;
}

Conversion
convert_workbook(PQExpBuffer file, const char *sheet)
{
	return convert((Conversion){.file = file, .asked_sheet = sheet, .uncertain_rows = ""});
}

void
mark_doubts(Conversion *conversion, const char *rows)
{
	free_conversion(conversion);
	conversion->uncertain_rows = formatted("%s %s", conversion->uncertain_rows, rows);
	*conversion = convert(*conversion);
}

void
free_conversion(Conversion *conversion)
{
	destroyPQExpBuffer(conversion->csv);
	destroyPQExpBuffer(conversion->second_reading);
	free((char *) conversion->shown);
	conversion->csv = conversion->second_reading = NULL;
	conversion->shown = NULL;
}
