/*
 * scenarios.c
 *		The aggregate worst, and passes.
 */
#include "pg/aggregate.h"

#include "catalog/pg_type.h"
#include "libpq/pqformat.h"

#include "pg/arguments.h"
#include "pg/assessment.h"
#include "rules/devices.h"
#include "rules/worse.h"

typedef struct WorstState
{
	AssessmentRow row;
	double least_margin_db; /* of all rows; NAN, for NULL, is the least */
} WorstState;

static bool
is_text(int field)
{
	return assessment_type.field(field).type == TEXTOID;
}

static const text *
text_field(const AssessmentRow *row, int field)
{
	return (const text *) DatumGetPointer(row->values[field]);
}

static double
number_field(const AssessmentRow *row, int field)
{
	return row->nulls[field] ? NAN : DatumGetFloat8(row->values[field]);
}

/* False if it is NULL, or has no verdict. */
static bool
assessment_argument(FunctionCallInfo fcinfo, int n, AssessmentRow *row)
{
	if (PG_ARGISNULL(n))
		return false;
	row_type_deform(&assessment_type, (HeapTupleHeader) PG_DETOAST_DATUM(PG_GETARG_DATUM(n)),
					row->values, row->nulls);
	for (int field = 0; field < ASSESSMENT_FIELDS; field++)
	{
		if (!row->nulls[field] && is_text(field))
			row->values[field] = PointerGetDatum(PG_DETOAST_DATUM_PACKED(row->values[field]));
	}
	return !row->nulls[ASSESSMENT_VERDICT];
}

/* VERDICTS if the word is none of them. */
static Verdict
verdict_of(const AssessmentRow *row)
{
	const text *word = text_field(row, ASSESSMENT_VERDICT);
	size_t length = VARSIZE_ANY_EXHDR(word);
	Verdict verdict = 0;

	while (verdict < VERDICTS && (strlen(verdict_names[verdict]) != length ||
								  memcmp(verdict_names[verdict], VARDATA_ANY(word), length) != 0))
		verdict++;
	return verdict;
}

SQL_FUNCTION(passes)
{
	AssessmentRow row;

	PG_RETURN_BOOL(assessment_argument(fcinfo, 0, &row) && is_pass(verdict_of(&row)));
}

/* NAN is the least, and -0 is less than 0. */
static int
compare_numbers(double a, double b)
{
	if (isnan(a) || isnan(b))
		return !isnan(a) - !isnan(b);
	return a != b ? (a > b) - (a < b) : !signbit(a) - !signbit(b);
}

/* By bytes, so that no collation shows. NULL is the least. */
static int
compare_field(const AssessmentRow *a, const AssessmentRow *b, int field)
{
	const text *of_a = text_field(a, field);
	const text *of_b = text_field(b, field);
	int order;

	if (a->nulls[field] || b->nulls[field])
		return b->nulls[field] - a->nulls[field];
	if (!is_text(field))
		return compare_numbers(number_field(a, field), number_field(b, field));
	order = memcmp(VARDATA_ANY(of_a), VARDATA_ANY(of_b),
				   Min(VARSIZE_ANY_EXHDR(of_a), VARSIZE_ANY_EXHDR(of_b)));
	return order != 0 ? order : (int) VARSIZE_ANY_EXHDR(of_a) - (int) VARSIZE_ANY_EXHDR(of_b);
}

/* A total order, so that neither the order of the rows nor the plan can show. */
static bool
is_worse(const AssessmentRow *a, const AssessmentRow *b)
{
	int order = compare_outcomes(verdict_of(a), number_field(a, ASSESSMENT_MARGIN), verdict_of(b),
								 number_field(b, ASSESSMENT_MARGIN));

	if (order == 0)
		order = compare_field(b, a, ASSESSMENT_RATIO);
	for (int field = 0; order == 0 && field < ASSESSMENT_FIELDS; field++)
		order = compare_field(a, b, field);
	return order < 0;
}

static bool
is_by_value(int field)
{
	return !is_text(field) && FLOAT8PASSBYVAL;
}

static int
field_length(int field)
{
	return is_text(field) ? -1 : (int) sizeof(float8);
}

static void
keep_row(AssessmentRow *kept, MemoryContext context, const AssessmentRow *row)
{
	MemoryContext caller = MemoryContextSwitchTo(context);

	for (int field = 0; field < ASSESSMENT_FIELDS; field++)
	{
		if (!kept->nulls[field] && !is_by_value(field))
			pfree(DatumGetPointer(kept->values[field]));
		kept->nulls[field] = row->nulls[field];
		kept->values[field] = row->nulls[field] ? (Datum) 0
												: datumCopy(row->values[field], is_by_value(field),
															field_length(field));
	}
	MemoryContextSwitchTo(caller);
}

static Datum
absorb(FunctionCallInfo fcinfo, MemoryContext context, const WorstState *other)
{
	WorstState *state = state_argument(fcinfo, 0);
	bool first = state == NULL;

	if (first)
	{
		state = MemoryContextAlloc(context, sizeof(WorstState));
		memset(state->row.nulls, true, sizeof(state->row.nulls));
	}
	if (first || is_worse(&other->row, &state->row))
		keep_row(&state->row, context, &other->row);
	if (first || compare_numbers(other->least_margin_db, state->least_margin_db) < 0)
		state->least_margin_db = other->least_margin_db;
	PG_RETURN_POINTER(state);
}

/* Anyone can make an assessment with ROW(). */
static void
check_row(const AssessmentRow *row)
{
	if (verdict_of(row) == VERDICTS)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("verdict \"%s\" is not one that fccrf gives",
					   excerpt(text_field(row, ASSESSMENT_VERDICT))));
	for (int field = 0; field < ASSESSMENT_FIELDS; field++)
	{
		if (!is_text(field) && !row->nulls[field] && isnan(number_field(row, field)))
			ereport(
				ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s of an assessment is not a number", assessment_type.field(field).name));
	}
}

SQL_FUNCTION(worst_step)
{
	MemoryContext context = aggregate_context(fcinfo);
	WorstState one;

	if (!assessment_argument(fcinfo, 1, &one.row) || verdict_of(&one.row) == VERDICT_NOT_APPLICABLE)
	{
		Assessment unknown;

		assess_incomplete(&unknown, "An assessment is NULL or not applicable, so the worst is "
									"unknown: give every scenario a verdict.");
		assessment_row(&one.row, &unknown);
	}
	check_row(&one.row);
	one.least_margin_db = number_field(&one.row, ASSESSMENT_MARGIN);
	return absorb(fcinfo, context, &one);
}

SQL_FUNCTION(worst_combine)
{
	MemoryContext context = aggregate_context(fcinfo);

	if (PG_ARGISNULL(1))
		return state_result(fcinfo, state_argument(fcinfo, 0));
	return absorb(fcinfo, context, state_argument(fcinfo, 1));
}

SQL_FUNCTION(worst_final)
{
	const WorstState *state = final_state(fcinfo);
	AssessmentRow row;

	if (state == NULL)
		PG_RETURN_NULL();
	row = state->row;
	if (is_pass(verdict_of(&row)))
	{
		row.nulls[ASSESSMENT_MARGIN] = isnan(state->least_margin_db);
		row.values[ASSESSMENT_MARGIN] = Float8GetDatum(state->least_margin_db);
	}
	return assessment_row_result(fcinfo, &row);
}

SQL_FUNCTION(worst_serialize)
{
	const WorstState *state = final_state(fcinfo);
	StringInfoData out;

	pq_begintypsend(&out);
	pq_sendfloat8(&out, state->least_margin_db);
	for (int field = 0; field < ASSESSMENT_FIELDS; field++)
		write_datum(&out, state->row.values[field], state->row.nulls[field], is_by_value(field),
					field_length(field));
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

SQL_FUNCTION(worst_deserialize)
{
	StringInfoData in = serialized_argument(fcinfo);
	WorstState *state = palloc(sizeof(WorstState));

	aggregate_context(fcinfo);
	state->least_margin_db = pq_getmsgfloat8(&in);
	for (int field = 0; field < ASSESSMENT_FIELDS; field++)
		state->row.values[field] = read_datum(&in, &state->row.nulls[field]);
	PG_RETURN_POINTER(state);
}
