/*
 * terminal.c
 *		Text for people: paragraphs, tables and errors.
 */
#include "terminal.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#define UNLIMITED 1000000
#define GAP 2
#define PROGRESS_WIDTH 40

/* One long cell does not push the next column of every row further than this. */
#define WIDEST_COLUMN 60
#define NARROWEST_WRAP 20

uint32_t
next_character(const char **text)
{
	size_t length = 0;
	uint32_t code = utf8_next((Text){*text, strnlen(*text, UTF8_MAX_BYTES)}, &length);

	*text += length;
	return length == 1 && code >= 0x80 ? REPLACEMENT_CHARACTER : code;
}

bool
is_control(uint32_t code)
{
	return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
		   (code >= 0x2066 && code <= 0x2069);
}

char *
printable(const char *text)
{
	PQExpBuffer out = createPQExpBuffer();

	while (*text != '\0')
	{
		const char *start = text;
		uint32_t code = next_character(&text);

		if (code == '\r' && *text == '\n')
			continue;
		if (code == '\n' || code == '\r' || code == '\t')
			appendPQExpBufferChar(out, ' ');
		else if (is_control(code))
			appendPQExpBuffer(out, "<U+%04X>", code);
		else if (code == REPLACEMENT_CHARACTER)
			appendPQExpBufferStr(out, "\xEF\xBF\xBD");
		else
			appendBinaryPQExpBuffer(out, start, text - start);
	}
	return finished(out);
}

static int
width_of(const char *text, const char *end)
{
	int width = 0;

	while (text < end)
		width += abs(wcwidth((wchar_t) next_character(&text))); /* -1 for an unknown one */
	return width;
}

/* Only a terminal, or COLUMNS, sets one: a file or a pipe gets whole lines. */
static int
line_width(FILE *out)
{
	const char *setting = getenv("COLUMNS");
	long columns = setting != NULL ? strtol(setting, NULL, 10) : 0;
	struct winsize window;

	if (columns <= 0 && ioctl(fileno(out), TIOCGWINSZ, &window) == 0)
		columns = window.ws_col;
	return columns > 0 && columns < UNLIMITED ? (int) columns : UNLIMITED;
}

/* A flag and its quoted value are one word, so that they can be copied. */
static const char *
end_of_word(const char *text)
{
	const char *start = text + strspn(text, " ");
	const char *end = start + strcspn(start, " ");
	const char *quote = starts_with(start, "--") && starts_with(end, " '") ? end + 2 : NULL;

	if (quote != NULL && (quote = strchr(quote, '\'')) != NULL)
		return quote + strcspn(quote, " ");
	return end;
}

/* Adds as many words as fit, and at least one. Moves *text past them, and returns their width. */
static int
add_line(PQExpBuffer line, const char **text, int room)
{
	const char *end = *text;
	int width = 0;

	while (*end != '\0')
	{
		const char *next = end_of_word(end);
		int more = width_of(end, next);

		if (width > 0 && width + more > room)
			break;
		width += more;
		end = next;
	}
	appendBinaryPQExpBuffer(line, *text, end - *text);
	*text = end + strspn(end, " ");
	return width;
}

static void
print_line(FILE *out, PQExpBuffer line)
{
	while (line->len > 0 && line->data[line->len - 1] == ' ')
		line->data[--line->len] = '\0';
	fprintf(out, "%s\n", string_of(line));
	destroyPQExpBuffer(line);
}

void
print_paragraph(FILE *out, int indent, const char *text)
{
	char *safe = printable(text);
	int room = line_width(out) - indent;

	for (const char *rest = safe; *rest != '\0';)
	{
		PQExpBuffer line = createPQExpBuffer();

		appendPQExpBuffer(line, "%*s", indent, "");
		add_line(line, &rest, room);
		print_line(out, line);
	}
	free(safe);
}

void
listing_add(Listing *table, ...)
{
	va_list cells;

	va_start(cells, table);
	for (const char *column = table->layout; *column != '\0'; column++)
		list_add(&table->cells, printable(va_arg(cells, const char *)));
	va_end(cells);
}

/* A column that is left out gets 0. */
static void
measure_columns(const Listing *table, int columns, int room, int *widths)
{
	for (int column = 0; column < columns; column++)
	{
		int most = table->layout[column] == 'w' ? UNLIMITED : WIDEST_COLUMN;
		bool is_used = false;
		int width = 0;

		for (int i = column; i < table->cells.count; i += columns)
		{
			const char *cell = table->cells.items[i];
			int needed = width_of(cell, cell + strlen(cell));

			is_used |= i >= columns && *cell != '\0';
			width = needed > width ? needed : width;
		}
		widths[column] = !is_used ? 0 : width < most ? width : most;
		room -= is_used ? GAP + widths[column] : 0;
	}

	/* The widest of the columns that wrap gives way. */
	for (; room < 0; room++)
	{
		int widest = -1;

		for (int column = 0; column < columns; column++)
		{
			if (table->layout[column] == 'w' && widths[column] > NARROWEST_WRAP &&
				(widest < 0 || widths[column] > widths[widest]))
				widest = column;
		}
		if (widest < 0)
			break;
		widths[widest]--;
	}
}

static void
print_row(FILE *out, const char *layout, int columns, const int *widths, const char **cells)
{
	const char *rest[MAX_COLUMNS];
	bool goes_on = true;

	memcpy(rest, cells, columns * sizeof(char *));
	while (goes_on)
	{
		PQExpBuffer line = createPQExpBuffer();

		goes_on = false;
		for (int column = 0; column < columns; column++)
		{
			int width = widths[column];
			int lead = layout[column] == 'r' ? width - (int) strlen(rest[column]) : 0;

			if (width == 0)
				continue;
			appendPQExpBuffer(line, "%*s", GAP + lead, "");
			width -=
				lead + add_line(line, &rest[column], layout[column] == 'w' ? width : UNLIMITED);
			appendPQExpBuffer(line, "%*s", width > 0 && column < columns - 1 ? width : 0, "");
			goes_on |= *rest[column] != '\0';
		}
		print_line(out, line);
	}
}

void
print_listing(FILE *out, const Listing *table)
{
	int columns = (int) strlen(table->layout);
	int widths[MAX_COLUMNS];

	measure_columns(table, columns, line_width(out), widths);
	for (int i = 0; i < table->cells.count; i += columns)
		print_row(out, table->layout, columns, widths, table->cells.items + i);
}

static bool has_progress;
static Failure *catcher;

void
show_progress(const char *words, int number, int count)
{
	/* A thousand steps are more than anyone can read. */
	if (number % (count / 1000 + 1) == 0 && (has_progress = isatty(STDERR_FILENO)))
		fprintf(stderr, "\r%s %d of %d", words, number, count);
}

void
clear_progress(void)
{
	if (has_progress)
		fprintf(stderr, "\r%*s\r", PROGRESS_WIDTH, "");
	has_progress = false;
}

void
complain(const char *message)
{
	clear_progress();
	print_paragraph(stderr, 0, formatted("fccrf: %s", message));
}

void
catch_failure(Failure *failure)
{
	catcher = failure;
}

void
fail(const char *message, const char *hint)
{
	Failure *failure = catcher;

	if (failure != NULL)
	{
		catcher = NULL;
		failure->message = hint != NULL ? formatted("%s. %s", message, hint) : message;
		longjmp(failure->jump, 1);
	}
	complain(message);
	if (hint != NULL)
		print_paragraph(stderr, INDENT, hint);
	exit(TROUBLE);
}
