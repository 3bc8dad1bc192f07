/*
 * limits.c
 *		The rule sets, and their exposure limits.
 */
#include "pg/arguments.h"

#include "utils/builtins.h"

#include "pg/rows.h"

/* Of the arguments (..., occupational, rules). */
static const Limits *
limits_argument(FunctionCallInfo fcinfo)
{
	return limits_for(rules_argument(fcinfo, 2), PG_GETARG_BOOL(1));
}

#define LIMIT(name, table)                                                                         \
	SQL_FUNCTION(name)                                                                             \
	{                                                                                              \
		double freq_mhz = field_argument(fcinfo, 0, FIELD_FREQ);                                   \
                                                                                                   \
		return number_or_null(fcinfo, table_at(&limits_argument(fcinfo)->table, freq_mhz));        \
	}

LIMIT(mpe_limit_mw_cm2, density_mw_cm2)
LIMIT(e_limit_v_m, e_v_m)
LIMIT(h_limit_a_m, h_a_m)
LIMIT(averaging_minutes, averaging_minutes)

SQL_FUNCTION(sar_limit_w_kg)
{
	PG_RETURN_FLOAT8(sar_limit_w_kg(limits_argument(fcinfo), PG_GETARG_BOOL(0)));
}

SQL_FUNCTION(rule_sets)
{
	ReturnSetInfo *result = rows_begin(fcinfo);

	for (int i = 0; rule_books[i] != NULL; i++)
	{
		Datum values[] = {CStringGetTextDatum(rule_books[i]->name),
						  CStringGetTextDatum(rule_books[i]->title)};
		bool nulls[lengthof(values)] = {false};

		tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
	}
	PG_RETURN_VOID();
}
