/*
 * sheet.h
 *		Reads a laboratory's CSV or TSV file, a row at a time.
 *
 * The files of this folder. Each includes only those before it.
 *
 *   decode, record                              bytes to records and cells
 *   role, spelling, heading, cell, given        what one heading, cell or given value means
 *   columns, renames, stand_ins, layout         which columns of a table count
 *   powers, row, doubts, lowering, row_source   the cells of a row to a source
 *   merged, notes, tables, forms, walk          which rows are headings, data, titles or notes
 *   devices, radios, statements, titles         what it takes several rows to see
 *   refusal, survey, sheet                      the two passes
 *   results, audit, describe                    the other two views of a sheet
 */
#ifndef FCCRF_SHEET_H
#define FCCRF_SHEET_H

#include "sheets/survey.h"

typedef struct Extra
{
	Text name;
	Text value;
} Extra;

/* Its texts last until the next row is read. One of no length is absent. */
typedef struct SheetRow
{
	int line;
	int row;
	Text device;
	int rules; /* for rule_book_at(); -1 if the device has no one rule set */
	Text radio;
	Text label;
	bool has_source; /* or else a problem, all in its text */
	Source source;
	Problem problem;
	const Extra *extras;
	int extra_count;
} SheetRow;

typedef struct Sheet
{
	Given given;
	bool encoding_guessed;
	Problem shape; /* set if it is neither a table nor a form */
	Walk walk;
	Survey survey;

	Row cells; /* of the present row, with room to work in: */
	Role roles[MAX_CELLS];
	Reading readings[MAX_CELLS];
	Power powers[MAX_CELLS];
	Extra extras[MAX_COLUMNS];
} Sheet;

/*
 * NULL if nothing can be said about the file, or given does not fit it. given is NULL for
 * read_sources(). Both must outlive the sheet.
 */
extern Sheet *sheet_open(const Host *host, Text file, const Json *given, Problem *problem);

/* Can its rows be read? */
extern bool sheet_check(const Sheet *sheet, Problem *problem);

/*
 * For a sheet that has passed that. False after the last row; or if the rows show that the whole
 * file must be refused, and the kind of the row's problem is then not PROBLEM_NONE.
 */
extern bool sheet_next(Sheet *sheet, SheetRow *row);

#endif
