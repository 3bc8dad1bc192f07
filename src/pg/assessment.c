/*
 * assessment.c
 *		The type fccrf.assessment.
 */
#include "pg/assessment.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "funcapi.h"
#include "utils/builtins.h"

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

RowType assessment_type = {
	.name = "assessment", .field_count = ASSESSMENT_FIELDS, .field = assessment_field};

/* The engine's words are ASCII, and so valid in every server encoding. */
static void
set_text(AssessmentRow *row, int field, const char *words)
{
	row->nulls[field] = words == NULL;
	row->values[field] = words != NULL ? CStringGetTextDatum(words) : (Datum) 0;
}

static void
set_number(AssessmentRow *row, int field, double number)
{
	row->nulls[field] = isnan(number);
	row->values[field] = Float8GetDatum(number);
}

void
assessment_row(AssessmentRow *row, const Assessment *a)
{
	int field = 0;

	set_text(row, field++, verdict_names[a->verdict]);
	set_text(row, field++, a->method);
	set_number(row, field++, a->freq_mhz);
	set_number(row, field++, a->value);
	set_number(row, field++, a->limit);
	set_text(row, field++, a->unit);
	set_number(row, field++, a->ratio);
	set_number(row, field++, a->margin_db);
	set_text(row, field++, a->citation);
	set_text(row, field, a->reason);
}

Datum
assessment_row_result(FunctionCallInfo fcinfo, AssessmentRow *row)
{
	TupleDesc descriptor = row_type_descriptor(&assessment_type, result_type(fcinfo));

	return HeapTupleGetDatum(heap_form_tuple(descriptor, row->values, row->nulls));
}

Datum
assessment_result(FunctionCallInfo fcinfo, const Assessment *a)
{
	AssessmentRow row;

	assessment_row(&row, a);
	return assessment_row_result(fcinfo, &row);
}
