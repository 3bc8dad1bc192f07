/*
 * verdicts.c
 *		The type fccrf.assessment, and the verdicts on one source.
 */
#include "pg/verdicts.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "funcapi.h"
#include "utils/builtins.h"
#include "utils/tuplestore.h"

#include "pg/row_type.h"
#include "pg/source.h"

#define ASSESSMENT_FIELDS 10

static RowField
assessment_field(int number)
{
	static const RowField fields[ASSESSMENT_FIELDS] = {
		{"verdict", TEXTOID}, {"method", TEXTOID},		  {"freq_mhz", FLOAT8OID},
		{"value", FLOAT8OID}, {"limit_value", FLOAT8OID}, {"unit", TEXTOID},
		{"ratio", FLOAT8OID}, {"margin_db", FLOAT8OID},	  {"citation", TEXTOID},
		{"reason", TEXTOID},
	};

	return fields[number];
}

static RowType assessment_type = {
	.name = "assessment", .field_count = ASSESSMENT_FIELDS, .field = assessment_field};

typedef struct Row
{
	Datum values[ASSESSMENT_FIELDS];
	bool nulls[ASSESSMENT_FIELDS];
	int count;
} Row;

/* The engine's words are ASCII, and so valid in every server encoding. */
static void
add_text(Row *row, const char *words)
{
	row->nulls[row->count] = words == NULL;
	row->values[row->count++] = words != NULL ? CStringGetTextDatum(words) : (Datum) 0;
}

static void
add_number(Row *row, double number)
{
	row->nulls[row->count] = isnan(number);
	row->values[row->count++] = Float8GetDatum(number);
}

static void
fill_row(Row *row, const Assessment *a)
{
	row->count = 0;
	add_text(row, verdict_names[a->verdict]);
	add_text(row, a->method);
	add_number(row, a->freq_mhz);
	add_number(row, a->value);
	add_number(row, a->limit);
	add_text(row, a->unit);
	add_number(row, a->ratio);
	add_number(row, a->margin_db);
	add_text(row, a->citation);
	add_text(row, a->reason);
}

Datum
assessment_result(FunctionCallInfo fcinfo, const Assessment *a)
{
	Row row;
	TupleDesc descriptor = row_type_descriptor(&assessment_type, result_type(fcinfo));

	fill_row(&row, a);
	return HeapTupleGetDatum(heap_form_tuple(descriptor, row.values, row.nulls));
}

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
		Row row;

		assess_route(&a, &routes, routes_get(&routes, i));
		fill_row(&row, &a);
		tuplestore_putvalues(result->setResult, result->setDesc, row.values, row.nulls);
	}
	PG_RETURN_VOID();
}
