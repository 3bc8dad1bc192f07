/*
 * text.c
 *		Typed values, and the audit of a printed one.
 */
#include "pg/source.h"

#include "access/htup_details.h"
#include "funcapi.h"

#include "pg/encoding.h"
#include "pg/row_type.h"
#include "values/printed.h"
#include "sheets/sheet.h"

static const Unit *
unit_argument(FunctionCallInfo fcinfo, int n)
{
	const Unit *unit = unit_named(utf8_argument(fcinfo, n));

	if (unit == NULL)
		ereport(
			ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("unit \"%s\" is not known (%s)", excerpt(PG_GETARG_TEXT_PP(n)), QUANTITY_UNITS));
	return unit;
}

SQL_FUNCTION(quantity)
{
	const Unit *unit = unit_argument(fcinfo, 1);
	Reading reading;
	Problem problem;

	if (!read_quantity(utf8_argument(fcinfo, 0), unit, &reading, &problem))
		raise_problem(&problem);
	return number_or_null(fcinfo, reading.blank ? NAN : reading.value);
}

SQL_FUNCTION(parse_source)
{
	Text cells[TYPED_CELLS];
	Source s;
	Problem problem;

	for (int i = 0; i < TYPED_CELLS; i++)
		cells[i] = utf8_argument(fcinfo, i);
	if (parse_source(cells, &s, &problem))
		return source_to_datum(result_type(fcinfo), &s);
	if (problem.kind != PROBLEM_BLANK)
		raise_problem(&problem);
	PG_RETURN_NULL();
}

static Datum
audit_result(FunctionCallInfo fcinfo, const Audit *audit)
{
	Datum values[] = {BoolGetDatum(audit->agrees), Float8GetDatum(audit->printed_value),
					  Float8GetDatum(audit->difference_pct), text_datum(text_of(audit->hint))};
	bool nulls[] = {false, false, isnan(audit->difference_pct), audit->hint[0] == '\0'};
	TupleDesc descriptor = fcinfo->flinfo->fn_extra;

	if (descriptor == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);

		if (get_call_result_type(fcinfo, NULL, &descriptor) != TYPEFUNC_COMPOSITE)
			elog(ERROR, "return type must be a row type");
		fcinfo->flinfo->fn_extra = BlessTupleDesc(descriptor);
		MemoryContextSwitchTo(caller);
	}
	return HeapTupleGetDatum(heap_form_tuple(descriptor, values, nulls));
}

SQL_FUNCTION(check_figure)
{
	double computed = number_argument(fcinfo, 1, (Range){"computed", -1e300, 1e300, false});
	const Unit *unit = unit_argument(fcinfo, 2);
	double tolerance = number_argument(fcinfo, 3, (Range){"tolerance", 0, 1, false});
	Audit audit;
	Problem problem;

	if (!check_figure(utf8_argument(fcinfo, 0), computed, unit, tolerance, (MarkCount){0}, &audit,
					  &problem))
		raise_problem(&problem);
	if (audit.blank)
		PG_RETURN_NULL();
	return audit_result(fcinfo, &audit);
}
