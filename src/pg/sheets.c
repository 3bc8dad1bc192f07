/*
 * sheets.c
 *		A laboratory's file: its sources, how it is read, and the audit of its results.
 */
#include "pg/source.h"

#include "access/detoast.h"
#include "utils/jsonb.h"
#include "utils/memutils.h"

#include "pg/encoding.h"
#include "pg/rows.h"
#include "pg/sheet_host.h"
#include "rules/rulebook.h"

#define MAX_OUTPUTS 8

/* The result of a function, and the row that is being made for it, a column at a time. */
typedef struct SheetOutput
{
	ReturnSetInfo *result;
	MemoryContext caller;
	MemoryContext per_row;
	int count;
	Datum values[MAX_OUTPUTS];
	bool nulls[MAX_OUTPUTS];
} SheetOutput;

static SheetOutput
output_open(FunctionCallInfo fcinfo)
{
	return (SheetOutput){.result = rows_begin(fcinfo),
						 .caller = CurrentMemoryContext,
						 .per_row = AllocSetContextCreate(CurrentMemoryContext, "fccrf row",
														  ALLOCSET_DEFAULT_SIZES)};
}

static void
put(SheetOutput *output, Datum value, bool is_present)
{
	output->values[output->count] = value;
	output->nulls[output->count++] = !is_present;
}

static void
put_text(SheetOutput *output, Text text)
{
	put(output, text.length > 0 ? text_datum(text) : (Datum) 0, text.length > 0);
}

/* Every row begins with its number in the file, of which 0 is NULL. */
static void
begin_row(SheetOutput *output, int number)
{
	MemoryContextSwitchTo(output->per_row);
	output->count = 0;
	put(output, Int32GetDatum(number), number > 0);
}

static void
end_row(SheetOutput *output)
{
	tuplestore_putvalues(output->result->setResult, output->result->setDesc, output->values,
						 output->nulls);
	MemoryContextSwitchTo(output->caller);
	MemoryContextReset(output->per_row);
}

static Datum
output_close(SheetOutput *output, const Problem *problem)
{
	if (problem != NULL && problem->kind != PROBLEM_NONE)
		raise_problem(problem);
	MemoryContextDelete(output->per_row);
	return (Datum) 0;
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

/* A stored file that is too large is refused before it is fetched. */
static Sheet *
open_sheet(FunctionCallInfo fcinfo, const Json *given, bool for_rows)
{
	Problem problem;
	const bytea *file;
	Sheet *sheet;

	if (!check_file_size(toast_raw_datum_size(PG_GETARG_DATUM(0)) - VARHDRSZ, &problem))
		raise_problem(&problem);
	file = PG_GETARG_BYTEA_PP(0);
	sheet = sheet_open(&server_host, (Text){VARDATA_ANY(file), VARSIZE_ANY_EXHDR(file)}, given,
					   &problem);
	if (sheet == NULL || (for_rows && !sheet_check(sheet, &problem)))
		raise_problem(&problem);
	return sheet;
}

/* Without given, the columns are those of read_sources(). */
static Datum
read_rows(FunctionCallInfo fcinfo, const Json *given)
{
	SheetOutput output = output_open(fcinfo);
	Sheet *sheet = open_sheet(fcinfo, given, true);
	SheetRow row;

	while (sheet_next(sheet, &row))
	{
		Oid source_type;

		begin_row(&output, given ? row.row : row.line);
		put_text(&output, row.device);
		if (given != NULL)
			put_text(&output, text_of(row.rules < 0 ? "" : rule_book_at(row.rules)->name));
		put_text(&output, row.radio);
		put_text(&output, row.label);
		source_type = TupleDescAttr(output.result->setDesc, output.count)->atttypid;
		put(&output, row.has_source ? source_to_datum(source_type, &row.source) : (Datum) 0,
			row.has_source);
		put_text(&output, text_of(row.has_source ? "" : row.problem.text));
		put(&output, extra_datum(&row), true);
		end_row(&output);
	}
	return output_close(&output, &row.problem);
}

SQL_FUNCTION(read_sources)
{
	return read_rows(fcinfo, NULL);
}

SQL_FUNCTION(read_sheet)
{
	return read_rows(fcinfo, given_argument(fcinfo, 1));
}

static void
put_description(const Description *description, void *output)
{
	begin_row(output, description->row);
	put_text(output, description->heading);
	put_text(output, text_of(description->read_as));
	put_text(output, text_of(description->note));
	end_row(output);
}

SQL_FUNCTION(describe_sheet)
{
	SheetOutput output = output_open(fcinfo);

	sheet_describe(open_sheet(fcinfo, given_argument(fcinfo, 1), false), put_description, &output);
	return output_close(&output, NULL);
}

SQL_FUNCTION(audit_sheet)
{
	SheetOutput output = output_open(fcinfo);
	Sheet *sheet = open_sheet(fcinfo, given_argument(fcinfo, 1), true);
	SheetRow row;
	AuditedFigure figure;

	while (audit_next(sheet, &row, &figure))
	{
		begin_row(&output, figure.row);
		put_text(&output, figure.heading);
		put_text(&output, figure.printed);
		put(&output, Float8GetDatum(figure.computed), !isnan(figure.computed));
		put_text(&output, text_of(figure.unit->name));
		put(&output, BoolGetDatum(figure.compared && figure.agrees), figure.compared);
		put_text(&output, text_of(figure.hint));
		end_row(&output);
	}
	return output_close(&output, &row.problem);
}
