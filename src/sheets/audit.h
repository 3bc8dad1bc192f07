/*
 * audit.h
 *		Compares the results that a sheet prints with the computed ones.
 */
#ifndef FCCRF_AUDIT_H
#define FCCRF_AUDIT_H

#include "sheets/results.h"
#include "sheets/sheet.h"
#include "values/printed.h"

/* Its texts last until the next is read. */
typedef struct AuditedFigure
{
	int row;
	Text heading;
	Text printed;
	double computed; /* NAN if the rule set has no such figure for the source */
	const Unit *unit;
	bool compared; /* or else the hint says why not */
	bool agrees;
	char hint[PROBLEM_SIZE];
} AuditedFigure;

/* Starts zeroed, but for a sheet that has passed sheet_check(). */
typedef struct Auditor
{
	Sheet *sheet;
	SheetRow row; /* its problem is as sheet_next() leaves it */
	int columns_left;
	int table; /* that results are for */
	SheetResult results[MAX_COLUMNS];
} Auditor;

/* False after the last, or if the file is refused. A row that has no source has no figures. */
extern bool audit_next(Auditor *auditor, AuditedFigure *figure);

#endif
