/*
 * sheets.c
 *		Fuzzes the sheet reader. The input is a file, with or without "given".
 */
#include "fuzz.h"

#include <math.h>

#include "../unit/json.h"
#include "sheets/sheet.h"

/* Reads every byte, as the server will, so that the sanitizer sees a text that has gone. */
static void
touch(Text text)
{
	for (size_t offset = 0; offset < text.length;)
		assert(utf8_next(text, &offset) <= 0x10FFFF);
}

static void
check_row(const SheetRow *row)
{
	if (row->has_source)
		require_valid_source(&row->source);
	else
		require_cause(&row->problem);

	touch(row->device);
	touch(row->radio);
	touch(row->label);
	for (int i = 0; i < row->extra_count; i++)
	{
		assert(row->extras[i].name.length > 0);
		touch(row->extras[i].name);
		touch(row->extras[i].value);
	}
}

static void
read_rows(Sheet *sheet)
{
	SheetRow row;

	for (int number = 0; sheet_next(sheet, &row); number = row.row)
	{
		assert(row.row > number && row.line >= row.row);
		check_row(&row);
	}
}

static void
audit_rows(Sheet *sheet)
{
	SheetRow row;
	AuditedFigure figure;

	while (audit_next(sheet, &row, &figure))
	{
		assert(figure.compared ? isfinite(figure.computed) : figure.hint[0] != '\0');
		touch(figure.heading);
		touch(figure.printed);
	}
}

static void
check_description(const Description *description, void *unused)
{
	assert(description->read_as != NULL);
	touch(description->heading);
	touch(text_of(description->note));
}

/* A first line that begins with a brace is "given". The length picks the function. */
int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	Text file = {(const char *) data, size};
	const char *end = size > 0 && data[0] == '{' ? memchr(file.data, '\n', size) : NULL;
	char *given = NULL;
	Problem problem;
	Sheet *sheet;

	if (end != NULL)
	{
		given = memcpy(host_zeroed(&test_host, size), data, (size_t) (end - file.data));
		file = (Text){end + 1, size - 1 - (size_t) (end - file.data)};
	}
	sheet = sheet_open(&test_host, file, json_of(given), &problem);
	if (sheet != NULL && given != NULL && size % 3 == 0)
		sheet_describe(sheet, check_description, NULL);
	else if (sheet == NULL || !sheet_check(sheet, &problem))
		require_cause(&problem);
	else if (given != NULL && size % 3 == 1)
		audit_rows(sheet);
	else
		read_rows(sheet);
	host_release();
	return 0;
}
