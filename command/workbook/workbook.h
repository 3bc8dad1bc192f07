/*
 * workbook.h
 *		One sheet of an xlsx, xls or ods file, as the CSV that the extension reads.
 *
 * A Python program reads it: see main.py. So the command needs no library to build, and no other
 * program until it meets a workbook. Any trouble ends in fail().
 */
#ifndef FCCRF_COMMAND_WORKBOOK_H
#define FCCRF_COMMAND_WORKBOOK_H

#include "base.h"

typedef struct Conversion
{
	const char *sheet;			/* its name */
	PQExpBuffer csv;			/* its rows have the numbers that the spreadsheet shows */
	PQExpBuffer second_reading; /* with the other choice for each cell in doubt, or NULL */

	/*
	 * A JSON object in ASCII. For each number that its format rounds, "ROW CELL" leads to what is
	 * shown. CELL is the cell's text without its other characters.
	 */
	const char *shown;
	List notes; /* sentences on what was read */

	/* What mark_doubts needs to read the workbook again. */
	PQExpBuffer file;
	const char *asked_sheet;
	char *uncertain_rows;
} Conversion;

extern bool is_workbook(PQExpBuffer file);

/* The sheet is a name, a number, or NULL for the only likely one. */
extern Conversion convert_workbook(PQExpBuffer file, const char *sheet);

/*
 * Takes the rows, such as "3,7", that have a source in the CSV and another in the second reading.
 * Their cells in doubt become text that makes each row a problem, wherever the CSV is read. If they
 * have none, the file is refused. Repeat this until the two readings agree.
 */
extern void mark_doubts(Conversion *conversion, const char *rows);

/* Frees what is large, but not the file. The name and the notes stay. */
extern void free_conversion(Conversion *conversion);

#endif
