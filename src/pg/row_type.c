/*
 * row_type.c
 *		Makes sure that a composite type still has the fields that the C takes for granted.
 */
#include "pg/row_type.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"

static _Noreturn void
raise_altered(const RowType *type, const char *detail)
{
	ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
			errmsg("type fccrf.%s has been altered", type->name), errdetail_internal("%s", detail),
			errhint("Undo the change, or dump the database and restore it."));
}

void
row_type_verify(const RowType *type, TupleDesc descriptor)
{
	if (descriptor->natts != type->field_count)
		raise_altered(type, psprintf("It has %d fields, counting dropped ones, and should have %d.",
									 descriptor->natts, type->field_count));

	for (int i = 0; i < type->field_count; i++)
	{
		Form_pg_attribute found = TupleDescAttr(descriptor, i);
		RowField wanted = type->field(i);
		bool named = descriptor->tdtypeid != RECORDOID;

		if (found->attisdropped || found->atttypid != wanted.type ||
			(named && strcmp(NameStr(found->attname), wanted.name) != 0))
			raise_altered(type, psprintf("Field %d should be %s, of type %s.", i + 1, wanted.name,
										 format_type_be(wanted.type)));
	}
}

static void
make_header(RowType *type, TupleDesc descriptor)
{
	Datum values[MOST_ROW_FIELDS];
	bool nulls[MOST_ROW_FIELDS];
	HeapTuple model;

	for (int i = 0; i < type->field_count; i++)
	{
		values[i] = type->field(i).type == FLOAT8OID ? Float8GetDatum(0) : (Datum) 0;
		nulls[i] = type->field(i).type == TEXTOID;
	}
	model = heap_form_tuple(descriptor, values, nulls);
	memcpy(type->header, model->t_data, model->t_data->t_hoff);
	heap_freetuple(model);
}

void
row_type_load(RowType *type, Oid oid)
{
	TypeCacheEntry *entry = lookup_type_cache(oid, TYPECACHE_TUPDESC);

	if (entry->tupDesc == NULL)
		raise_altered(type, "It is not a composite type.");
	row_type_verify(type, entry->tupDesc);
	make_header(type, entry->tupDesc);

	type->oid = oid;
	type->entry = entry;
	type->identifier = entry->tupDesc_identifier;
}

void
raise_stale_value(const RowType *type)
{
	ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
			errmsg("value does not have the fields of type fccrf.%s", type->name),
			errdetail("It was made while the type was altered."));
}

void
row_type_deform(RowType *type, HeapTupleHeader value, Datum *values, bool *nulls)
{
	HeapTupleData tuple = {.t_len = HeapTupleHeaderGetDatumLength(value), .t_data = value};
	Oid oid = HeapTupleHeaderGetTypeId(value);
	TupleDesc descriptor;

	/* A function that is declared to return the type may label its result as a mere record. */
	if (oid == RECORDOID)
	{
		descriptor = lookup_rowtype_tupdesc(RECORDOID, HeapTupleHeaderGetTypMod(value));
		row_type_verify(type, descriptor);
	}
	else
	{
		descriptor = row_type_descriptor(type, oid);
		PinTupleDesc(descriptor);
	}
	if (HeapTupleHeaderGetNatts(value) > type->field_count)
		raise_stale_value(type);
	heap_deform_tuple(&tuple, descriptor, values, nulls);
	ReleaseTupleDesc(descriptor);
}
