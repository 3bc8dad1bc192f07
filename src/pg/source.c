/*
 * source.c
 *		The type fccrf.source and its constructor.
 *
 * A tuple of this type without NULLs is a fixed header and a Source, so it is built and read as
 * that. With heap_form_tuple() and heap_deform_tuple(), a ratio would take longer than hand-written
 * SQL.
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

void
raise_invalid_field(const Source *s, int field)
{
	raise_out_of_range(&(RangeFault){source_range(s, field), source_get(s, field)});
}

/* The usual way, for any tuple but a plain one. */
static pg_noinline bool
source_from_tuple(HeapTupleHeader tuple, Source *s)
{
	Datum values[SOURCE_FIELDS];
	bool nulls[SOURCE_FIELDS];
	NullableDatum fields[SOURCE_FIELDS];

	row_type_deform(&source_type, tuple, values, nulls);
	if (tuple->t_infomask & HEAP_HASVARWIDTH)
		raise_stale_value(&source_type);

	for (int field = 0; field < SOURCE_FIELDS; field++)
		fields[field] = (NullableDatum){values[field], nulls[field]};
	if (lacks_required_field(fields))
		return false;
	source_from_fields(fields, s);
	return true;
}

/*
 * The tuple of a datum, aligned. One from a table has a short header, and goes into space. Not by
 * DatumGetHeapTupleHeader(): recent minor releases made that a function, which older ones lack.
 */
static inline HeapTupleHeader
unpack(Datum datum, void *space)
{
	struct varlena *value = (struct varlena *) DatumGetPointer(datum);

	if (likely(!VARATT_IS_EXTENDED(value)))
		return (HeapTupleHeader) value;
	if (VARATT_IS_EXTERNAL(value) || !VARATT_IS_SHORT(value) ||
		VARSIZE_SHORT(value) - VARHDRSZ_SHORT != TUPLE_SIZE - VARHDRSZ)
		return (HeapTupleHeader) PG_DETOAST_DATUM(datum);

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

	if (unlikely(HeapTupleHeaderGetTypeId(tuple) == RECORDOID ||
				 HeapTupleHeaderGetDatumLength(tuple) != TUPLE_SIZE ||
				 HeapTupleHeaderGetNatts(tuple) != SOURCE_FIELDS ||
				 (tuple->t_infomask & (HEAP_HASNULL | HEAP_HASVARWIDTH)) != 0))
		return source_from_tuple(tuple, s);
	row_type_descriptor(&source_type, HeapTupleHeaderGetTypeId(tuple));

#pragma GCC unroll 13
	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		const char *place = (const char *) tuple + HEADER_SIZE + source_fields[field].offset;
		double value = source_fields[field].is_flag ? *place != 0 : *(const float8 *) place;

		if (unlikely(!source_set_checked(s, field, value)))
			raise_invalid_field(s, field);
	}
	return true;
}

static inline Source *
tuple_data(HeapTupleHeader tuple)
{
	return (Source *) ((char *) tuple + HEADER_SIZE);
}

/* Once its fields are set, it has the bytes that heap_form_tuple() would give, padding and all. */
static inline HeapTupleHeader
new_tuple(Oid type)
{
	HeapTupleHeader tuple = palloc(TUPLE_SIZE);

	row_type_descriptor(&source_type, type);
	memcpy(tuple, source_type.header, HEADER_SIZE);
	memset((char *) tuple_data(tuple) + offsetof(Source, occupational), 0,
		   offsetof(Source, measured_sar_w_kg) - offsetof(Source, occupational));
	return tuple;
}

Datum
source_to_datum(Oid type, const Source *s)
{
	HeapTupleHeader tuple = new_tuple(type);

	for (int field = 0; field < SOURCE_FIELDS; field++)
		source_set(tuple_data(tuple), field, source_get(s, field));
	return PointerGetDatum(tuple);
}

void
source_type_verify(Oid type)
{
	row_type_descriptor(&source_type, type);
}

SQL_FUNCTION(source)
{
	HeapTupleHeader tuple;

	if (lacks_required_field(fcinfo->args))
		PG_RETURN_NULL();
	tuple = new_tuple(result_type(fcinfo));
	source_from_fields(fcinfo->args, tuple_data(tuple));
	PG_RETURN_POINTER(tuple);
}

/* A measurement holds only for the source that it was made on. */
SQL_FUNCTION(amend)
{
	const NullableDatum *given = &fcinfo->args[1];
	Source old;
	Source s = {0};
	bool changed = false;
	bool inherits = false;

	if (!source_argument(fcinfo, 0, &old))
		PG_RETURN_NULL();

	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		double value = source_get(&old, field);

		if (!given[field].isnull)
			value = field_number(given[field].value, field);
		else if (field == FIELD_FREQ_HI && !given[FIELD_FREQ].isnull)
			value = s.freq_mhz;
		if (!source_set_checked(&s, field, value))
			raise_invalid_field(&s, field);

		if (field == FIELD_MEASURED_SAR || field == FIELD_MEASURED_DENSITY)
			inherits |= given[field].isnull && value > 0;
		else
			changed |= value != source_get(&old, field);
	}
	if (changed && inherits)
		PG_RETURN_NULL();
	return source_to_datum(result_type(fcinfo), &s);
}

SQL_FUNCTION(source_problem)
{
	Source s;
	RangeFault fault;
	char message[FAULT_TEXT_SIZE];

	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		if (field < REQUIRED_FIELDS && PG_ARGISNULL(field))
			return CStringGetTextDatum(psprintf("%s is missing", source_fields[field].range.name));
		source_set(&s, field, field_or_default(fcinfo->args, field));
	}
	if (source_check(&s, &fault))
		PG_RETURN_NULL();
	return CStringGetTextDatum(fault_text(&fault, message));
}
