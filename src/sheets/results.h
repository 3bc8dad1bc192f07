/*
 * results.h
 *		Which of its own results a sheet prints in a column, by the heading.
 */
#ifndef FCCRF_RESULTS_H
#define FCCRF_RESULTS_H

#include "sheets/columns.h"

typedef enum ResultKind
{
	RESULT_NONE,
	RESULT_UNCLEAR,
	RESULT_EIRP,
	RESULT_ERP,
	RESULT_EXPOSURE, /* a power density or a field, by its unit */
	RESULT_LIMIT,	 /* of one of those, or of SAR */
	RESULT_THRESHOLD,
	RESULT_RATIO,
	RESULT_EXCLUSION_VALUE, /* of KDB 447498 D01 v06 */
	RESULT_EXCLUSION_LIMIT
} ResultKind;

typedef struct SheetResult
{
	const Unit *unit;	   /* never NULL */
	const char *authority; /* how the names of its rule sets begin; empty for any */
	ResultKind kind;
	bool may_be_limit;	 /* "S (W/m2)", in a table that has no other */
	bool before_tune_up; /* a plain "EIRP" beside "Tune-up EIRP" */
	bool occupational;
	bool general;
	bool limb;
} SheetResult;

/* One for each of the file's columns. */
extern void results_find(const Layout *layout, SheetResult *results);

/* "power density" */
extern const char *result_name(const SheetResult *result);

#endif
