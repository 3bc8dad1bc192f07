/*
 * workbook.h
 *		One sheet of an xlsx, xls or ods file, as the CSV that the extension reads.
 */
#ifndef FCCRF_COMMAND_WORKBOOK_H
#define FCCRF_COMMAND_WORKBOOK_H

#include "buffer.h"

typedef struct Conversion
{
	Buffer csv; /* its rows have the numbers that the spreadsheet shows */

	/*
	 * A workbook does not say which decimal mark its writer used. If the text of a cell, such as
	 * "1,500 m", could depend on that, this is the same sheet with decimal commas in its numbers.
	 */
	Buffer with_commas;

	/*
	 * A JSON object. For each number that its format rounds, "ROW CELL" leads to what is shown.
	 * "ROW" leads to the row's text cells whose decimal mark is in doubt.
	 */
	const char *shown;
	List notes; /* sentences on what was read */
} Conversion;

extern bool is_workbook(const Buffer *file);

/* The sheet is a name, a number, or NULL for the only likely one. Trouble ends the command. */
extern Conversion convert_workbook(const Buffer *file, const char *name);

#endif
