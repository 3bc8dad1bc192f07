/*
 * verdicts.h
 *		From an Assessment to a value of fccrf.assessment.
 */
#ifndef FCCRF_PG_VERDICTS_H
#define FCCRF_PG_VERDICTS_H

#include "pg/pg.h"

#include "rules/verdicts.h"

/* For a function that is declared to return that type. */
extern Datum assessment_result(FunctionCallInfo fcinfo, const Assessment *a);

#endif
