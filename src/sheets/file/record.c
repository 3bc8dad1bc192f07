/*
 * record.c
 *		Splits delimited text into records and cells.
 *
 * Quoting is that of RFC 4180. A quotation mark that does not follow it is ordinary text, so that
 * it cannot take the rest of the file into one cell.
 */
#include "sheets/file/file.h"

/* The figures that a row of a source has at the least. */
#define FIGURES_IN_A_ROW 3

static bool
is_line_end(char c)
{
	return c == '\n' || c == '\r';
}

static bool
ends_cell(const Cursor *cursor, size_t offset)
{
	return offset == cursor->text.length || cursor->text.data[offset] == cursor->delimiter ||
		   is_line_end(cursor->text.data[offset]);
}

static size_t
after_spaces(const Cursor *cursor, size_t offset)
{
	while (offset < cursor->text.length && cursor->text.data[offset] == ' ')
		offset++;
	return offset;
}

/* The first quotation mark from offset on that is not doubled, or the end of the text. */
static size_t
find_closing_quote(Text text, size_t offset, bool *doubled)
{
	const char *quote;

	while ((quote = memchr(text.data + offset, '"', text.length - offset)) != NULL)
	{
		offset = (size_t) (quote - text.data);
		if (offset + 1 == text.length || quote[1] != '"')
			return offset;
		*doubled = true;
		offset += 2;
	}
	return text.length;
}

/* Counts the lines in a quoted cell. Two ditto marks make such a cell of the rows between them. */
static void
pass_over_quoted(Cursor *cursor, Text cell, Record *record)
{
	int lines = 0;
	int figures = 0;

	for (size_t i = 0; i < cell.length; i++)
	{
		char next = cell.data[i + 1]; /* at most the closing quote */

		lines += cell.data[i] == '\n' || (cell.data[i] == '\r' && next != '\n');
		figures += cell.data[i] == cursor->delimiter && (is_digit(next) || next == '-');
	}
	cursor->line += lines;
	record->stray_quote |= lines > 0 && figures >= FIGURES_IN_A_ROW;
}

static Text
take_plain_cell(Cursor *cursor)
{
	size_t start = cursor->offset;
	size_t end = start;

	while (!ends_cell(cursor, end) && end - start <= MAX_CELL_BYTES)
		end++;
	cursor->offset = end;
	return (Text){cursor->text.data + start, end - start};
}

static Text
take_cell(Cursor *cursor, Record *record, bool *doubled)
{
	const Text text = cursor->text;
	size_t open = after_spaces(cursor, cursor->offset);
	size_t close;
	Text cell;

	/* ="0012" keeps a spreadsheet from taking a text for a number. */
	open += open < text.length && text.data[open] == '=';
	*doubled = false;
	if (open == text.length || text.data[open] != '"')
		return take_plain_cell(cursor);

	close = find_closing_quote(text, open + 1, doubled);
	if (close < text.length && ends_cell(cursor, after_spaces(cursor, close + 1)))
	{
		cell = (Text){text.data + open + 1, close - open - 1};
		cursor->offset = after_spaces(cursor, close + 1);
		pass_over_quoted(cursor, cell, record);
		return cell;
	}

	*doubled = false;
	cell = take_plain_cell(cursor);
	if (close < cursor->offset || cursor->offset <= open + 1)
		return cell;
	record->stray_quote = true;
	return (Text){text.data + open + 1, cursor->offset - open - 1};
}

/* The cells before this one may be in the space that is outgrown, which stays allocated. */
static Text
undouble(const Host *host, Text cell, Record *record, size_t *used)
{
	char *start;
	size_t length = 0;

	if (record->space_size - *used < cell.length)
	{
		record->space_size = 2 * (record->space_size + cell.length);
		record->space = host->resize(NULL, record->space_size);
		*used = 0;
	}
	start = record->space + *used;
	for (size_t i = 0; i < cell.length; i += cell.data[i] == '"' ? 2 : 1)
		start[length++] = cell.data[i];
	*used += length;
	return (Text){start, length};
}

/* Steps over what ended a cell. True if the record goes on. */
static bool
take_separator(Cursor *cursor)
{
	const Text text = cursor->text;
	char c;

	if (cursor->offset == text.length)
		return false;
	c = text.data[cursor->offset++];
	if (c == '\r' && cursor->offset < text.length && text.data[cursor->offset] == '\n')
		cursor->offset++;
	cursor->line += is_line_end(c);
	return !is_line_end(c);
}

static bool
read_cells(Cursor *cursor, Record *record, Problem *problem)
{
	size_t used = 0;

	record->line = cursor->line;
	record->row = cursor->row++;
	while (cursor->skip_count > 0 && *cursor->skip < record->row)
	{
		cursor->skip++;
		cursor->skip_count--;
	}
	record->skipped = cursor->skip_count > 0 && *cursor->skip == record->row;
	record->count = record->filled = 0;
	record->stray_quote = false;
	do
	{
		bool doubled;
		Text cell = take_cell(cursor, record, &doubled);

		if (doubled && cell.length <= 2 * MAX_CELL_BYTES)
			cell = undouble(cursor->host, cell, record, &used);
		if (cell.length > MAX_CELL_BYTES)
			return refuse_as(PROBLEM_TOO_LARGE, problem,
							 "row %d has a cell of more than %d kB, which is the limit",
							 record->row, MAX_CELL_KB);
		if (record->count == MAX_COLUMNS)
			return refuse_as(PROBLEM_TOO_LARGE, problem,
							 "row %d has more than %d columns, which is the limit", record->row,
							 MAX_COLUMNS);
		record->spaced[record->count] = cell.length > 0 && cell.data[0] == ' ';
		cell = text_trim(cell);
		record->cells[record->count++] = cell;
		record->filled += cell.length > 0;
	} while (take_separator(cursor));
	return true;
}

bool
record_read(Cursor *cursor, Record *record, Problem *problem)
{
	if (problem)
		problem->kind = PROBLEM_NONE;
	while (cursor->offset < cursor->text.length)
	{
		cursor->host->poll();
		if (!read_cells(cursor, record, problem))
			return false;
		if ((record->first = record_next_filled(record, 0)) < record->count)
			return true;
	}
	return false;
}

bool
record_read_unskipped(Cursor *cursor, Record *record, Problem *problem)
{
	while (record_read(cursor, record, problem))
	{
		if (!record->skipped)
			return true;
	}
	return false;
}

Text
cell_keep(const Cursor *cursor, Text cell)
{
	if (!cell_lasts(cursor, cell))
		cell.data = memcpy(cursor->host->resize(NULL, cell.length), cell.data, cell.length);
	return cell;
}

Text
record_line(const Record *record, char line[LINE_SIZE])
{
	size_t used = 0;

	for (int i = 0; i < record->count && used + 2 < LINE_SIZE; i++)
	{
		Text cell = text_clip(record->cells[i], LINE_SIZE - 2 - used);

		if (cell.length > 0 && used > 0)
		{
			line[used++] = ',';
			line[used++] = ' ';
		}
		memcpy(line + used, cell.data, cell.length);
		used += cell.length;
	}
	return (Text){line, used};
}
