/*
 * workbook.h
 *		One sheet of an xlsx, xls or ods file, as the CSV that the extension reads.
 */
#ifndef FCCRF_COMMAND_WORKBOOK_H
#define FCCRF_COMMAND_WORKBOOK_H

#include "base.h"

typedef struct Conversion
{
	PQExpBuffer csv; /* its rows have the numbers that the spreadsheet shows */

	/*
	 * A workbook does not say which decimal mark its writer used, and plain text does not show a
	 * raised digit. If a cell is in such doubt, this is the sheet with the other choice.
	 */
	PQExpBuffer second_reading;

	/*
	 * A JSON object. For each number that its format rounds, "ROW CELL" leads to what is shown.
	 * "ROW" leads to a sentence on the row's cells that are in doubt.
	 */
	const char *shown;
	List notes; /* sentences on what was read */
} Conversion;

extern bool is_workbook(PQExpBuffer file);

/* The sheet is a name, a number, or NULL for the only likely one. Trouble ends the command. */
extern Conversion convert_workbook(PQExpBuffer file, const char *name);

#endif
