/*
 * sheets.c
 *		Fuzzes the sheet reader. The input is a file.
 */
#include "fuzz.h"

#include "../unit/host.h"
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

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	SheetRow row;
	Sheet *sheet = sheet_open(&test_host, (Text){(const char *) data, size}, &row.problem);

	if (sheet == NULL)
		require_cause(&row.problem);
	for (int line = 0; sheet != NULL && sheet_next(sheet, &row); line = row.line)
	{
		assert(row.line > line);
		check_row(&row);
	}
	host_release();
	return 0;
}
