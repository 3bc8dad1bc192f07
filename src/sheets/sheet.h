/*
 * sheet.h
 *		Reads a laboratory's CSV or TSV file, a row at a time.
 */
#ifndef FCCRF_SHEET_H
#define FCCRF_SHEET_H

#include "rules/source.h"
#include "text/host.h"
#include "text/problem.h"

typedef struct Sheet Sheet;

typedef struct Extra
{
	Text name;
	Text value;
} Extra;

/* Its texts last until the next row is read. One of no length is absent. */
typedef struct SheetRow
{
	int line;
	Text device;
	Text radio;
	Text label;
	bool has_source; /* or else a problem */
	Source source;
	Problem problem;
	const Extra *extras;
	int extra_count;
} SheetRow;

/*
 * NULL if the file is refused as a whole, which never happens later. file must outlive the sheet.
 */
extern Sheet *sheet_open(const Host *host, Text file, Problem *problem);

/* False after the last row. */
extern bool sheet_next(Sheet *sheet, SheetRow *row);

#endif
