/*
 * source.c
 *		The type fccrf.source and its constructor.
 *
 * Forming and deforming the tuple in the usual way costs more than any formula here. But a tuple of
 * this type without NULLs is a fixed header and a Source, so it is built and read as that.
 */
#include "pg/source.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "utils/builtins.h"

#include "pg/row_type.h"

#define HEADER_SIZE MAXALIGN(SizeofHeapTupleHeader)
#define TUPLE_SIZE (HEADER_SIZE + sizeof(Source))

StaticAssertDecl(offsetof(Source, measured_sar_w_kg) ==
					 DOUBLEALIGN(offsetof(Source, limb) + sizeof(bool)),
				 "a Source must be padded as a tuple is");

static RowField
source_field(int number)
{
	const FieldSpec *spec = &source_fields[number];

	return (RowField){spec->range.name, spec->is_flag ? BOOLOID : FLOAT8OID};
}

static RowType source_type = {
	.name = "source", .field_count = SOURCE_FIELDS, .field = source_field};

static inline double
field_number(Datum value, int field)
{
	return source_fields[field].is_flag ? DatumGetBool(value) : DatumGetFloat8(value);
}

/* Returns the first required field that is NULL, or REQUIRED_FIELDS if s was filled in. */
static pg_attribute_always_inline int
source_from_fields(const NullableDatum *fields, Source *s)
{
	for (int field = 0; field < REQUIRED_FIELDS; field++)
	{
		if (fields[field].isnull)
			return field;
	}

	*s = source_make(
		DatumGetFloat8(fields[FIELD_FREQ].value), DatumGetFloat8(fields[FIELD_POWER].value),
		DatumGetFloat8(fields[FIELD_GAIN].value), DatumGetFloat8(fields[FIELD_DISTANCE].value));
#pragma GCC unroll 13
	for (int field = REQUIRED_FIELDS; field < SOURCE_FIELDS; field++)
	{
		if (!fields[field].isnull)
			source_set(s, field, field_number(fields[field].value, field));
	}
	return REQUIRED_FIELDS;
}

static pg_attribute_always_inline void
require_valid(const Source *s)
{
	RangeFault fault;

	if (unlikely(!source_check(s, &fault)))
		raise_out_of_range(&fault);
}

/* A constant in a view can outlive an ALTER TYPE and its undoing, so the tuple is not trusted. */
static void
require_shape(bool holds)
{
	if (!holds)
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("value does not have the fields of type fccrf.source"),
				errdetail("It was made while the type was altered."));
}

/* The slow way, for a tuple with NULLs. */
static pg_noinline bool
source_from_tuple(HeapTupleHeader tuple, Source *s)
{
	size_t size = HeapTupleHeaderGetDatumLength(tuple);
	size_t offset = tuple->t_hoff;
	NullableDatum fields[SOURCE_FIELDS];

	require_shape(HeapTupleHeaderGetNatts(tuple) == SOURCE_FIELDS &&
				  (tuple->t_infomask & (HEAP_HASNULL | HEAP_HASVARWIDTH)) == HEAP_HASNULL);

	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		bool is_flag = source_fields[field].is_flag;
		size_t length = is_flag ? sizeof(bool) : sizeof(float8);
		const char *place;

		fields[field] = (NullableDatum){.isnull = att_isnull(field, tuple->t_bits)};
		if (fields[field].isnull)
			continue;

		offset = is_flag ? offset : DOUBLEALIGN(offset);
		require_shape(offset + length <= size);
		place = (const char *) tuple + offset;
		fields[field].value =
			is_flag ? BoolGetDatum(*place != 0) : Float8GetDatum(*(const float8 *) place);
		offset += length;
	}
	require_shape(offset == size);
	return source_from_fields(fields, s) == REQUIRED_FIELDS;
}

/* A function that is declared to return a source may label its result as a mere record. */
static pg_noinline void
verify_record(HeapTupleHeader tuple)
{
	TupleDesc descriptor = lookup_rowtype_tupdesc(RECORDOID, HeapTupleHeaderGetTypMod(tuple));

	row_type_verify(&source_type, descriptor);
	ReleaseTupleDesc(descriptor);
}

/* The tuple of a datum, aligned. One from a table has a short header, and goes into space. */
static inline HeapTupleHeader
unpack(Datum datum, void *space)
{
	struct varlena *value = (struct varlena *) DatumGetPointer(datum);

	if (likely(!VARATT_IS_EXTENDED(value)))
		return (HeapTupleHeader) value;
	if (VARATT_IS_EXTERNAL(value) || !VARATT_IS_SHORT(value) ||
		VARSIZE_SHORT(value) - VARHDRSZ_SHORT != TUPLE_SIZE - VARHDRSZ)
		return DatumGetHeapTupleHeader(datum);

	SET_VARSIZE(space, TUPLE_SIZE);
	memcpy(VARDATA(space), VARDATA_SHORT(value), TUPLE_SIZE - VARHDRSZ);
	return space;
}

bool
source_from_datum(Datum datum, Source *s)
{
	union
	{
		HeapTupleHeaderData header;
		double align;
		char bytes[TUPLE_SIZE];
	} space;
	HeapTupleHeader tuple = unpack(datum, &space);

	if (unlikely(HeapTupleHeaderGetTypeId(tuple) == RECORDOID))
		verify_record(tuple);
	else
		row_type_descriptor(&source_type, HeapTupleHeaderGetTypeId(tuple));

	if (likely(HeapTupleHeaderGetDatumLength(tuple) == TUPLE_SIZE &&
			   HeapTupleHeaderGetNatts(tuple) == SOURCE_FIELDS &&
			   (tuple->t_infomask & (HEAP_HASNULL | HEAP_HASVARWIDTH)) == 0))
	{
		const char *data = (const char *) tuple + HEADER_SIZE;

		memcpy(s, data, sizeof(Source));
		s->occupational = data[offsetof(Source, occupational)] != 0;
		s->limb = data[offsetof(Source, limb)] != 0;
	}
	else if (!source_from_tuple(tuple, s))
		return false;

	require_valid(s);
	return true;
}

/* The same bytes as heap_form_tuple() would give, padding and all. */
static pg_attribute_always_inline Datum
form_source(Oid type, const Source *s)
{
	HeapTupleHeader tuple = palloc(TUPLE_SIZE);
	Source *data = (Source *) ((char *) tuple + HEADER_SIZE);

	row_type_descriptor(&source_type, type);

	memset(tuple, 0, HEADER_SIZE);
	HeapTupleHeaderSetDatumLength(tuple, TUPLE_SIZE);
	HeapTupleHeaderSetTypeId(tuple, type);
	HeapTupleHeaderSetTypMod(tuple, -1);
	ItemPointerSetInvalid(&tuple->t_ctid);
	HeapTupleHeaderSetNatts(tuple, SOURCE_FIELDS);
	tuple->t_hoff = HEADER_SIZE;

	memset((char *) data + offsetof(Source, occupational), 0,
		   offsetof(Source, measured_sar_w_kg) - offsetof(Source, occupational));
#pragma GCC unroll 13
	for (int field = 0; field < SOURCE_FIELDS; field++)
		source_set(data, field, source_get(s, field));
	return PointerGetDatum(tuple);
}

Datum
source_to_datum(Oid type, const Source *s)
{
	return form_source(type, s);
}

SQL_FUNCTION(source)
{
	Oid *type = fcinfo->flinfo->fn_extra;
	Source s;

	if (unlikely(type == NULL))
	{
		type = MemoryContextAlloc(fcinfo->flinfo->fn_mcxt, sizeof(Oid));
		*type = result_type(fcinfo);
		fcinfo->flinfo->fn_extra = type;
	}

	if (source_from_fields(fcinfo->args, &s) != REQUIRED_FIELDS)
		PG_RETURN_NULL();
	require_valid(&s);
	return form_source(*type, &s);
}

SQL_FUNCTION(source_problem)
{
	Source s;
	RangeFault fault;
	char message[FAULT_TEXT_SIZE];
	int missing = source_from_fields(fcinfo->args, &s);

	if (missing != REQUIRED_FIELDS)
		return CStringGetTextDatum(psprintf("%s is missing", source_fields[missing].range.name));
	if (source_check(&s, &fault))
		PG_RETURN_NULL();
	return CStringGetTextDatum(fault_text(&fault, message));
}
