/*
 * aggregate.h
 *		What the support functions of every aggregate have in common.
 */
#ifndef FCCRF_PG_AGGREGATE_H
#define FCCRF_PG_AGGREGATE_H

#include "pg/pg.h"

#include "lib/stringinfo.h"
#include "utils/datum.h"

/* Where a group's state lives. An argument of type internal is to be trusted only after this. */
static inline MemoryContext
aggregate_context(FunctionCallInfo fcinfo)
{
	MemoryContext context;

	if (unlikely(!AggCheckCallContext(fcinfo, &context)))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("this function is part of an aggregate, and cannot be called directly"));
	return context;
}

/* NULL before the first row, and for a partition that had none. */
static inline void *
state_argument(FunctionCallInfo fcinfo, int n)
{
	return PG_ARGISNULL(n) ? NULL : PG_GETARG_POINTER(n);
}

/* The state of a final or serial function. */
static inline const void *
final_state(FunctionCallInfo fcinfo)
{
	aggregate_context(fcinfo);
	return state_argument(fcinfo, 0);
}

static inline Datum
state_result(FunctionCallInfo fcinfo, void *state)
{
	fcinfo->isnull = state == NULL;
	return PointerGetDatum(state);
}

/* The argument of a deserialization function, to read from. */
static inline StringInfoData
serialized_argument(FunctionCallInfo fcinfo)
{
	bytea *bytes = PG_GETARG_BYTEA_PP(0);

	return (StringInfoData){.data = VARDATA_ANY(bytes), .len = VARSIZE_ANY_EXHDR(bytes)};
}

static inline void
write_datum(StringInfo out, Datum value, bool is_null, bool by_value, int length)
{
	int size = (int) datumEstimateSpace(value, is_null, by_value, length);
	char *end;

	enlargeStringInfo(out, size);
	end = out->data + out->len;
	datumSerialize(value, is_null, by_value, length, &end);
	out->len += size;
}

static inline Datum
read_datum(StringInfo in, bool *is_null)
{
	char *cursor = in->data + in->cursor;
	Datum value = datumRestore(&cursor, is_null);

	in->cursor = (int) (cursor - in->data);
	return value;
}

#endif
