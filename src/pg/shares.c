/*
 * shares.c
 *		The function shares: each source's term in the test that decided its device.
 */
#include "pg/rows.h"

#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "utils/array.h"
#include "utils/builtins.h"

#include "pg/kept_rows.h"
#include "pg/source.h"

enum
{
	ARG_SOURCES,
	ARG_RADIOS,
	ARG_RULES
};

typedef struct ShareRow
{
	const char *method; /* NULL if the source has no share */
	double share;
	bool counts;
	bool limiting;
} ShareRow;

/* Sets length, and returns an iterator. */
static ArrayIterator
list_argument(FunctionCallInfo fcinfo, int n, const char *name, int *length)
{
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(n);

	if (ARR_NDIM(array) > 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s has %d dimensions, and must have 1", name, ARR_NDIM(array)));
	*length = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	return array_create_iterator(array, 0, NULL);
}

/* The call's own collation may come from the rules. */
static Oid
radios_collation(FunctionCallInfo fcinfo)
{
	const FuncExpr *call = (const FuncExpr *) fcinfo->flinfo->fn_expr;

	return call != NULL && IsA(call, FuncExpr) ? exprCollation(list_nth(call->args, ARG_RADIOS))
											   : PG_GET_COLLATION();
}

static void
keep_arguments(FunctionCallInfo fcinfo, KeptRows *kept)
{
	int count;
	ArrayIterator sources = list_argument(fcinfo, ARG_SOURCES, "sources", &count);
	ArrayIterator radios = NULL;
	Datum source;
	bool is_null;

	if (!PG_ARGISNULL(ARG_RADIOS))
	{
		int radio_count;

		radios = list_argument(fcinfo, ARG_RADIOS, "radios", &radio_count);
		if (radio_count != count)
			ereport(
				ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("sources and radios have different lengths, %d and %d", count, radio_count),
				errhint("Give one radio for each source, or NULL if all transmit at once."));
		kept->keys = key_type_of(fcinfo, TEXTOID, radios_collation(fcinfo));
	}

	while (array_iterate(sources, &source, &is_null))
	{
		KeptRow row = {0};

		CHECK_FOR_INTERRUPTS();
		row.has_source = !is_null && source_from_datum(source, &row.source);
		row.has_key = radios != NULL && array_iterate(radios, &row.key, &is_null) && !is_null;
		kept_rows_add(kept, CurrentMemoryContext, &row);
	}
}

/* Nothing is decided where a source or the rules are not known, so no row has a share. */
static void
find_shares(ShareRow *shares, const KeptRows *kept, const RuleBook *book)
{
	Device device;
	Judgement judgement;
	int unknown = 0;

	while (unknown < kept->count && kept->rows[unknown].has_source)
		unknown++;
	if (unknown < kept->count || book == NULL)
	{
		shares[unknown < kept->count ? unknown : 0].limiting = true;
		return;
	}

	device = kept_rows_device(kept, book);
	device_judge(&judgement, &device);
	for (Radio radio = {0}; device_next_radio(&judgement, judgement.decision.sum, &radio);)
	{
		for (int i = radio.first; i < radio.end; i++)
		{
			Term term;
			const Finding *finding = term_find(&term, &device, i, judgement.decision.sum);

			if (finding != NULL)
				shares[kept_row_number(&device, i)] =
					(ShareRow){term_method(finding), finding->ratio, i == radio.counted, false};
		}
	}
	shares[kept_row_number(&device, limiting_row(&judgement))].limiting = true;
}

SQL_FUNCTION(shares)
{
	ReturnSetInfo *result = rows_begin(fcinfo);
	const RuleBook *book =
		PG_ARGISNULL(ARG_RULES) ? NULL : rule_book_at(rules_index(PG_GETARG_DATUM(ARG_RULES)));
	KeptRows kept = {0};
	ShareRow *shares;

	if (!PG_ARGISNULL(ARG_SOURCES))
		keep_arguments(fcinfo, &kept);
	if (kept.count == 0)
		PG_RETURN_VOID();

	shares = palloc0(kept.count * sizeof(ShareRow));
	find_shares(shares, &kept, book);
	for (int i = 0; i < kept.count; i++)
	{
		const ShareRow *row = &shares[i];
		bool lacks = row->method == NULL;
		Datum values[] = {
			Int32GetDatum(i + 1), lacks ? (Datum) 0 : CStringGetTextDatum(row->method),
			Float8GetDatum(row->share), BoolGetDatum(row->counts), BoolGetDatum(row->limiting)};
		bool nulls[] = {false, lacks, lacks, false, false};

		CHECK_FOR_INTERRUPTS();
		tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
	}
	PG_RETURN_VOID();
}
