/*
 * outline.c
 *		What a text export leaves out: the sheets, where their cells start, and what is merged,
 *		hidden or raised.
 *
 * This is no XML parser. Gnumeric writes its tags in one way, and escapes every < and " in text.
 */
#include "workbook/outline.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "workbook/cell.h"

/* Of a cell's ValueType. A formula has none. */
#define EMPTY_VALUE 10
#define TEXT_VALUE 60

/* The attribute is written with its space and its opening, as ' Row="'. */
static int
number_in(const char *tag, const char *attribute, int otherwise)
{
	const char *found = strstr(tag, attribute);

	return found != NULL ? (int) strtol(found + strlen(attribute), NULL, 10) : otherwise;
}

static const char *
unescaped(const char *text)
{
	static const char *const entities[] = {"&&amp;", "<&lt;", ">&gt;", "\"&quot;", "'&apos;"};
	PQExpBuffer out = createPQExpBuffer();

	while (*text != '\0')
	{
		const char *entity = NULL;

		for (int i = 0; i < LENGTH_OF(entities); i++)
			entity = starts_with(text, entities[i] + 1) ? entities[i] : entity;
		appendBinaryPQExpBuffer(out, entity != NULL ? entity : text, 1);
		text += entity != NULL ? strlen(entity + 1) : 1;
	}
	return finished(out);
}

static void
add_row_name(PQExpBuffer out, int row)
{
	appendPQExpBuffer(out, "%d", row + 1);
}

static void
add_column_name(PQExpBuffer out, int column)
{
	if (column >= 26)
		add_column_name(out, column / 26 - 1);
	appendPQExpBufferChar(out, (char) ('A' + column % 26));
}

static void
note_if_hidden(PQExpBuffer list, const char *tag, void (*add_name)(PQExpBuffer, int))
{
	int first = number_in(tag, " No=\"", 0);
	int count = number_in(tag, " Count=\"", 1);

	if (number_in(tag, " Hidden=\"", 0) == 0)
		return;
	appendPQExpBufferStr(list, list->len > 0 ? ", " : "");
	add_name(list, first);
	if (count > 1)
	{
		appendPQExpBufferChar(list, '-');
		add_name(list, first + count - 1);
	}
}

/* Is that byte a digit that goes on with a number? */
static bool
is_within_number(const char *text, size_t at)
{
	return at > 0 && at < strlen(text) && isdigit((unsigned char) text[at]) &&
		   isdigit((unsigned char) text[at - 1 - (at > 1 && strchr(".,", text[at - 1]) != NULL)]);
}

/*
 * As plain text, 20 with the footnote mark 1 would be 201. A cell's styled parts are written as
 * "@[superscript=1:2:3][bold=1:0:2]", with their first byte and their end.
 *
 * Of an ods file Gnumeric may drop a raising. There any part could be a raised one, and a part that
 * had no other style leaves only the "@". So no number is trusted in such a cell, nor in a styled
 * cell that does not open with a word.
 */
static bool
may_have_raised_digit(const char *tag, const char *escaped, bool is_ods)
{
	const char *part = strstr(tag, " ValueFormat=\"@");
	const char *text = part != NULL ? unescaped(escaped) : "";
	bool has_no_part = part != NULL && strchr(part, '[') == NULL;

	for (size_t at = 0;
		 is_ods && text[at] != '\0' && (has_no_part || !isalpha((unsigned char) *text)); at++)
	{
		if (is_within_number(text, at))
			return true;
	}
	while (part != NULL && (part = strstr(part, is_ods ? "[" : "script=1:")) != NULL &&
		   (part = strchr(part, ':')) != NULL)
	{
		char *end;

		if (is_within_number(text, strtoul(part + 1, &end, 10)) ||
			(*end == ':' && is_within_number(text, strtoul(end + 1, NULL, 10))))
			return true;
	}
	return false;
}

static void
note_text(Sheet *sheet, OddText odd, const char *text)
{
	if (!odd.may_be_raised && !is_number(text))
		return;
	sheet->odd_texts = with_room(sheet->odd_texts, sheet->odd_text_count, sizeof(OddText));
	sheet->odd_texts[sheet->odd_text_count++] = odd;
}

static void
note_cell(Sheet *sheet, const char *tag, const char *text, bool is_ods)
{
	int row = number_in(tag, " Row=\"", 0);
	int column = number_in(tag, " Col=\"", 0);
	int type = number_in(tag, " ValueType=\"", 0);
	bool is_formula = type == 0 || strstr(tag, " Value=\"") != NULL;

	if (type == EMPTY_VALUE && !is_formula)
		return;
	sheet->top = sheet->has_cells && sheet->top < row ? sheet->top : row;
	sheet->left = sheet->has_cells && sheet->left < column ? sheet->left : column;
	if (sheet->first_text == NULL && type == TEXT_VALUE && !is_formula && *text != '\0' &&
		strchr(text, '&') == NULL)
	{
		sheet->first_text = text;
		sheet->first_text_row = row;
		sheet->first_text_column = column;
	}
	if (type == TEXT_VALUE)
		note_text(sheet, (OddText){row, column, may_have_raised_digit(tag, text, is_ods)}, text);
	sheet->has_cells = true;
	sheet->has_formulas |= is_formula;
	sheet->has_figures |= is_formula || isdigit((unsigned char) text[strspn(text, " +-.")]);
}

/* The area is written as "B3:C5". */
static void
note_merge(Sheet *sheet, const char *area)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
	int column = 0;
	char *end;
	int top;

	for (; *area >= 'A' && *area <= 'Z'; area++)
		column = column * 26 + (*area - 'A' + 1);
	top = (int) strtol(area, &end, 10);
	if (*end++ != ':')
		return;
	sheet->merges = with_room(sheet->merges, sheet->merge_count, sizeof(Merge));
	sheet->merges[sheet->merge_count++] =
		(Merge){column - 1, top - 1, (int) strtol(end + strspn(end, letters), NULL, 10) - 1};
}

static void
note_element(Sheet *sheet, const char *tag, const char *text, bool is_ods)
{
	if (starts_with(tag, "gnm:Cell "))
		note_cell(sheet, tag, text, is_ods);
	else if (starts_with(tag, "gnm:RowInfo "))
		note_if_hidden(sheet->hidden_rows, tag, add_row_name);
	else if (starts_with(tag, "gnm:ColInfo "))
		note_if_hidden(sheet->hidden_columns, tag, add_column_name);
	else if (strcmp(tag, "gnm:Merge") == 0)
		note_merge(sheet, text);
	else if (strcmp(tag, "gnm:Name") == 0 && *sheet->name == '\0')
		sheet->name = unescaped(text);
}

Outline
read_outline(char *xml, bool is_ods)
{
	Outline outline = {0};

	while (xml != NULL)
	{
		char *text = strsep(&xml, "<");
		const char *tag = strsep(&text, ">");

		if (starts_with(tag, "gnm:Sheet "))
		{
			outline.sheets = with_room(outline.sheets, outline.count, sizeof(Sheet));
			outline.sheets[outline.count++] =
				(Sheet){.name = "",
						.hidden_rows = createPQExpBuffer(),
						.hidden_columns = createPQExpBuffer(),
						.is_hidden = strstr(tag, "_HIDDEN\"") != NULL};
		}
		else if (outline.count > 0 && text != NULL)
			note_element(&outline.sheets[outline.count - 1], tag, text, is_ods);
	}
	return outline;
}
