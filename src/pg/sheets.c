/*
 * sheets.c
 *		The rows of a laboratory's file.
 */
#include "pg/source.h"

#include "access/detoast.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "utils/jsonb.h"
#include "utils/memutils.h"
#include "utils/tuplestore.h"

#include "pg/encoding.h"
#include "sheets/decode.h"
#include "sheets/sheet.h"

typedef enum Output
{
	OUT_LINE,
	OUT_DEVICE,
	OUT_RADIO,
	OUT_LABEL,
	OUT_SOURCE,
	OUT_PROBLEM,
	OUT_EXTRA,
	OUTPUTS
} Output;

static void
poll_interrupts(void)
{
	CHECK_FOR_INTERRUPTS();
}

static JsonbValue
json_string(Text utf8)
{
	Text converted = to_server(utf8);

	return (JsonbValue){
		.type = jbvString,
		.val.string = {.len = (int) converted.length, .val = unconstify(char *, converted.data)}};
}

static Datum
extra_datum(const SheetRow *row)
{
	JsonbParseState *state = NULL;

	pushJsonbValue(&state, WJB_BEGIN_OBJECT, NULL);
	for (int i = 0; i < row->extra_count; i++)
	{
		JsonbValue name = json_string(row->extras[i].name);
		JsonbValue value = json_string(row->extras[i].value);

		pushJsonbValue(&state, WJB_KEY, &name);
		pushJsonbValue(&state, WJB_VALUE, &value);
	}
	return JsonbPGetDatum(JsonbValueToJsonb(pushJsonbValue(&state, WJB_END_OBJECT, NULL)));
}

static void
put_row(ReturnSetInfo *result, const SheetRow *row)
{
	const Text texts[OUTPUTS] = {
		[OUT_DEVICE] = row->device,
		[OUT_RADIO] = row->radio,
		[OUT_LABEL] = row->label,
		[OUT_PROBLEM] = text_of(row->has_source ? "" : row->problem.text),
	};
	Datum values[OUTPUTS];
	bool nulls[OUTPUTS];

	for (int i = 0; i < OUTPUTS; i++)
	{
		nulls[i] = texts[i].length == 0;
		values[i] = nulls[i] ? (Datum) 0 : text_datum(texts[i]);
	}
	values[OUT_LINE] = Int32GetDatum(row->line);
	values[OUT_EXTRA] = extra_datum(row);
	if (row->has_source)
		values[OUT_SOURCE] =
			source_to_datum(TupleDescAttr(result->setDesc, OUT_SOURCE)->atttypid, &row->source);
	nulls[OUT_LINE] = nulls[OUT_EXTRA] = false;
	nulls[OUT_SOURCE] = !row->has_source;
	tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
}

/* A stored file that is too large is refused before it is fetched. */
static Sheet *
open_argument(FunctionCallInfo fcinfo)
{
	static const Host host = {.allocate = palloc, .poll = poll_interrupts};
	Problem problem;
	const bytea *file;
	Sheet *sheet;

	if (!check_file_size(toast_raw_datum_size(PG_GETARG_DATUM(0)) - VARHDRSZ, &problem))
		raise_problem(&problem);
	file = PG_GETARG_BYTEA_PP(0);
	sheet = sheet_open(&host, (Text){VARDATA_ANY(file), VARSIZE_ANY_EXHDR(file)}, &problem);
	if (sheet == NULL)
		raise_problem(&problem);
	return sheet;
}

SQL_FUNCTION(read_sources)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext per_row = AllocSetContextCreate(caller, "fccrf row", ALLOCSET_DEFAULT_SIZES);
	Sheet *sheet;
	SheetRow row;

	InitMaterializedSRF(fcinfo, 0);
	sheet = open_argument(fcinfo);
	while (sheet_next(sheet, &row))
	{
		MemoryContextSwitchTo(per_row);
		put_row((ReturnSetInfo *) fcinfo->resultinfo, &row);
		MemoryContextSwitchTo(caller);
		MemoryContextReset(per_row);
	}
	MemoryContextDelete(per_row);
	PG_RETURN_VOID();
}
