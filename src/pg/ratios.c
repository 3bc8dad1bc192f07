/*
 * ratios.c
 *		A source over its limit or threshold, and the distance or gain at which the two meet.
 */
#include "pg/source.h"

#include "rules/evaluation.h"
#include "rules/routes.h"
#include "rules/thresholds.h"

/* Defines NAME(s, rules). */
#define RULES_CALCULATOR(name)                                                                     \
	SQL_FUNCTION(name)                                                                             \
	{                                                                                              \
		const RuleBook *book = rules_argument(fcinfo, 1);                                          \
		Source s;                                                                                  \
                                                                                                   \
		return number_or_null(fcinfo, source_argument(fcinfo, 0, &s) ? name(book, &s) : NAN);      \
	}

RULES_CALCULATOR(mpe_ratio)
RULES_CALCULATOR(exemption_ratio)
RULES_CALCULATOR(mpe_distance_cm)
SOURCE_CALCULATOR(pth_ratio)
SOURCE_CALCULATOR(erp_ratio)
SOURCE_CALCULATOR(exempt_distance_cm)

SQL_FUNCTION(max_gain_dbi)
{
	double budget = number_argument(fcinfo, 1, POSITIVE_RANGE("budget"));
	const RuleBook *book = rules_argument(fcinfo, 2);
	Source s;

	if (!source_argument(fcinfo, 0, &s))
		PG_RETURN_NULL();
	return number_or_null(fcinfo, max_gain_dbi(book, &s, budget));
}
