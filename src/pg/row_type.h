/*
 * row_type.h
 *		Makes sure that a composite type still has the fields that the C takes for granted.
 */
#ifndef FCCRF_PG_ROW_TYPE_H
#define FCCRF_PG_ROW_TYPE_H

#include "pg/pg.h"

#include "access/htup_details.h"
#include "nodes/primnodes.h"
#include "utils/lsyscache.h"
#include "utils/typcache.h"

#define MOST_ROW_FIELDS 16
#define ROW_HEADER_SIZE MAXALIGN(SizeofHeapTupleHeader + MOST_ROW_FIELDS / 8)

typedef struct RowField
{
	const char *name;
	Oid type;
} RowField;

typedef struct RowType
{
	const char *name;
	int field_count;
	RowField (*field)(int number);

	/*
	 * The type that last passed. A type cache entry lives as long as the backend, and ALTER TYPE
	 * changes its identifier.
	 */
	Oid oid;
	TypeCacheEntry *entry;
	uint64 identifier;

	/*
	 * The header of a value whose text fields are NULL, for code that builds a tuple by itself. The
	 * server makes it, since what it holds differs between minor releases: recent ones put in a
	 * version of the type, and refuse a tuple that lacks it.
	 */
	char header[ROW_HEADER_SIZE];
} RowType;

/* Raises an error unless the descriptor has just these fields. */
extern void row_type_verify(const RowType *type, TupleDesc descriptor);

extern void row_type_load(RowType *type, Oid oid);

/*
 * Verifies a type, without a look-up if it is the last one. Use the result at once: it has no pin.
 */
static inline TupleDesc
row_type_descriptor(RowType *type, Oid oid)
{
	if (unlikely(oid != type->oid || type->entry->tupDesc_identifier != type->identifier))
		row_type_load(type, oid);
	return type->entry->tupDesc;
}

/* A constant in a view can outlive an ALTER TYPE and its undoing. */
extern _Noreturn void raise_stale_value(const RowType *type);

/* Verifies a value's type, and takes it apart. A field that was not stored is NULL. */
extern void row_type_deform(RowType *type, HeapTupleHeader value, Datum *values, bool *nulls);

/* The type that the called function is declared to return. */
static inline Oid
result_type(FunctionCallInfo fcinfo)
{
	const FuncExpr *call = (const FuncExpr *) fcinfo->flinfo->fn_expr;

	if (likely(call != NULL && IsA(call, FuncExpr)))
		return call->funcresulttype;
	return get_func_rettype(fcinfo->flinfo->fn_oid);
}

#endif
