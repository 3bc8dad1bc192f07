/*
 * assessment.h
 *		The type fccrf.assessment.
 */
#ifndef FCCRF_PG_ASSESSMENT_H
#define FCCRF_PG_ASSESSMENT_H

#include "pg/row_type.h"

#include "rules/assessment.h"

/* The fields that the C reads back, and how many there are. */
enum
{
	ASSESSMENT_VERDICT = 0,
	ASSESSMENT_RATIO = 6,
	ASSESSMENT_MARGIN = 7,
	ASSESSMENT_FIELDS = 10
};

extern RowType assessment_type;

typedef struct AssessmentRow
{
	Datum values[ASSESSMENT_FIELDS];
	bool nulls[ASSESSMENT_FIELDS];
} AssessmentRow;

extern void assessment_row(AssessmentRow *row, const Assessment *a);

/* Both are for a function that is declared to return the type. */
extern Datum assessment_row_result(FunctionCallInfo fcinfo, AssessmentRow *row);
extern Datum assessment_result(FunctionCallInfo fcinfo, const Assessment *a);

#endif
