/*
 * verdicts.c
 *		The verdicts on one source.
 */
#include "pg/source.h"

#include "funcapi.h"
#include "utils/tuplestore.h"

#include "pg/assessment.h"
#include "rules/verdicts.h"

SQL_FUNCTION(assess)
{
	const RuleBook *book = rules_argument(fcinfo, 1);
	Source s;
	Assessment a;

	if (!source_argument(fcinfo, 0, &s))
		PG_RETURN_NULL();
	assess_source(&a, book, &s);
	return assessment_result(fcinfo, &a);
}

SQL_FUNCTION(routes)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	const RuleBook *book = rules_argument(fcinfo, 1);
	Source s;
	Routes routes;

	InitMaterializedSRF(fcinfo, 0);
	row_type_verify(&assessment_type, result->setDesc);
	if (!source_argument(fcinfo, 0, &s))
		PG_RETURN_VOID();

	routes_find(&routes, book, &s);
	for (int i = 0; i < routes_count(&routes); i++)
	{
		Assessment a;
		AssessmentRow row;

		assess_route(&a, &routes, routes_get(&routes, i));
		assessment_row(&row, &a);
		tuplestore_putvalues(result->setResult, result->setDesc, row.values, row.nulls);
	}
	PG_RETURN_VOID();
}
