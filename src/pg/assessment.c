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

/* A tuple while its fields are appended, each as heap_form_tuple() would store it. */
typedef struct Packer
{
	char *tuple;
	Size length;
	int field;
	unsigned present;
} Packer;

static inline void
pack_number(Packer *packer, double number)
{
	if (!isnan(number))
	{
		packer->length = DOUBLEALIGN(packer->length);
		memcpy(packer->tuple + packer->length, &number, sizeof(number));
		packer->length += sizeof(number);
		packer->present |= 1U << packer->field;
	}
	packer->field++;
}

static inline void
pack_text(Packer *packer, const char *words, Size length)
{
	if (words != NULL)
	{
		if (length + VARHDRSZ_SHORT <= VARATT_SHORT_MAX)
		{
			SET_VARSIZE_SHORT(packer->tuple + packer->length, length + VARHDRSZ_SHORT);
			packer->length += VARHDRSZ_SHORT;
		}
		else
		{
			packer->length = INTALIGN(packer->length);
			SET_VARSIZE(packer->tuple + packer->length, length + VARHDRSZ);
			packer->length += VARHDRSZ;
		}
		memcpy(packer->tuple + packer->length, words, length);
		packer->length += length;
		packer->present |= 1U << packer->field;
	}
	packer->field++;
}

/* By assessment_row() and heap_form_tuple(), make bench's verdicts run 8% more instructions. */
Datum
assessment_result(FunctionCallInfo fcinfo, const Assessment *a)
{
	const char *words[] = {verdict_names[a->verdict], a->method, a->unit, a->citation, a->reason};
	Size lengths[lengthof(words)];
	Size most = ROW_HEADER_SIZE + ASSESSMENT_FIELDS * 2 * sizeof(float8);
	Packer packer = {.length = ROW_HEADER_SIZE};
	HeapTupleHeader tuple;

	for (Size i = 0; i < lengthof(words); i++)
		most += lengths[i] = words[i] != NULL ? strlen(words[i]) : 0;
	row_type_descriptor(&assessment_type, result_type(fcinfo));
	tuple = memcpy(memset(palloc(most), 0, most), assessment_type.header, ROW_HEADER_SIZE);
	packer.tuple = (char *) tuple;

	pack_text(&packer, words[0], lengths[0]);
	pack_text(&packer, words[1], lengths[1]);
	pack_number(&packer, a->freq_mhz);
	pack_number(&packer, a->value);
	pack_number(&packer, a->limit);
	pack_text(&packer, words[2], lengths[2]);
	pack_number(&packer, a->ratio);
	pack_number(&packer, a->margin_db);
	pack_text(&packer, words[3], lengths[3]);
	pack_text(&packer, words[4], lengths[4]);

	HeapTupleHeaderSetDatumLength(tuple, packer.length);
	tuple->t_infomask |= HEAP_HASVARWIDTH;
	tuple->t_bits[0] = packer.present & 0xFF;
	tuple->t_bits[1] = packer.present >> 8;
	return PointerGetDatum(tuple);
}
