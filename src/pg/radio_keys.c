/*
 * radio_keys.c
 *		Tells whether two values of any type name the same radio.
 */
#include "pg/radio_keys.h"

#include "access/htup_details.h"
#include "catalog/pg_aggregate.h"
#include "catalog/pg_collation.h"
#include "catalog/pg_type.h"
#include "common/hashfn.h"
#include "nodes/execnodes.h"
#include "nodes/nodeFuncs.h"
#include "utils/datum.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"
#include "utils/typcache.h"

/* Spares the common types a function call for each comparison. */
static bool
equal_means_identical(Oid type, Oid collation)
{
	if (type == TEXTOID || type == VARCHAROID)
		return get_collation_isdeterministic(collation);
	return type == INT2OID || type == INT4OID || type == INT8OID || type == UUIDOID;
}

static void
choose_method(KeyType *keys, MemoryContext context)
{
	TypeCacheEntry *entry = lookup_type_cache(keys->type, TYPECACHE_EQ_OPR | TYPECACHE_HASH_PROC);

	/* The type cache cannot vouch for the fields of a record. */
	Oid hash = keys->type == RECORDOID ? F_HASH_RECORD : entry->hash_proc;

	keys->length = entry->typlen;
	keys->by_value = entry->typbyval;
	if (equal_means_identical(keys->type, keys->collation) || !OidIsValid(entry->eq_opr) ||
		!OidIsValid(hash))
	{
		keys->method = keys->by_value ? KEYS_BY_DATUM : KEYS_BY_BYTES;
		return;
	}
	keys->method = keys->type == RECORDOID ? KEYS_OF_RECORD : KEYS_BY_OPERATOR;
	fmgr_info_cxt(get_opcode(entry->eq_opr), &keys->equal, context);
	fmgr_info_cxt(hash, &keys->hash, context);
}

static KeyMethod
method_for_record(Datum key)
{
	HeapTupleHeader record = (HeapTupleHeader) PG_DETOAST_DATUM(key);
	TupleDesc fields =
		lookup_rowtype_tupdesc(HeapTupleHeaderGetTypeId(record), HeapTupleHeaderGetTypMod(record));
	KeyMethod method = KEYS_BY_OPERATOR;

	for (int i = 0; i < fields->natts; i++)
	{
		const FormData_pg_attribute *field = TupleDescAttr(fields, i);

		if (!field->attisdropped &&
			!OidIsValid(lookup_type_cache(field->atttypid, TYPECACHE_HASH_PROC)->hash_proc))
			method = KEYS_BY_BYTES;
	}
	ReleaseTupleDesc(fields);
	return method;
}

static inline KeyMethod
method_for(KeyType *keys, Datum key)
{
	if (unlikely(keys->method == KEYS_OF_RECORD))
		keys->method = method_for_record(key);
	return keys->method;
}

KeyType *
key_type_of(FunctionCallInfo fcinfo, Oid type, Oid collation)
{
	KeyType *keys = fcinfo->flinfo->fn_extra;

	if (keys != NULL)
		return keys;

	keys = MemoryContextAllocZero(fcinfo->flinfo->fn_mcxt, sizeof(KeyType));
	keys->type = getBaseType(type);
	keys->collation = OidIsValid(collation) ? collation : C_COLLATION_OID;
	choose_method(keys, fcinfo->flinfo->fn_mcxt);
	if (!keys->by_value || type_is_enum(keys->type))
	{
		Oid output;
		bool is_varlena;

		getTypeOutputInfo(keys->type, &output, &is_varlena);
		fmgr_info_cxt(output, &keys->output, fcinfo->flinfo->fn_mcxt);
	}
	fcinfo->flinfo->fn_extra = keys;
	return keys;
}

/* Could this be the call that the transition function is working for? */
static bool
may_be_called(FunctionCallInfo fcinfo, const WindowFunc *call)
{
	HeapTuple aggregate;
	Oid step;

	if (!call->winagg || call->inputcollid != PG_GET_COLLATION())
		return false;
	aggregate = SearchSysCache1(AGGFNOID, ObjectIdGetDatum(call->winfnoid));
	if (!HeapTupleIsValid(aggregate))
		elog(ERROR, "cache lookup failed for aggregate %u", call->winfnoid);
	step = ((Form_pg_aggregate) GETSTRUCT(aggregate))->aggtransfn;
	ReleaseSysCache(aggregate);

	return step == fcinfo->flinfo->fn_oid &&
		   exprType(lsecond(call->args)) == get_fn_expr_argtype(fcinfo->flinfo, 2);
}

/* Those that compare bytes are all one here. */
static Oid
equality_collation(const Node *radio)
{
	Oid collation = exprCollation(radio);

	return OidIsValid(collation) && !get_collation_isdeterministic(collation) ? collation
																			  : InvalidOid;
}

/* A window does not say which of its functions is being called, so all that might be must agree. */
static Oid
window_radio_collation(FunctionCallInfo fcinfo)
{
	const Node *radio = NULL;
	ListCell *cell;

	foreach (cell, castNode(WindowAggState, fcinfo->context)->funcs)
	{
		const WindowFunc *call = ((WindowFuncExprState *) lfirst(cell))->wfunc;

		if (!may_be_called(fcinfo, call))
			continue;
		if (radio != NULL && equality_collation(radio) != equality_collation(lsecond(call->args)))
			ereport(ERROR, errcode(ERRCODE_INDETERMINATE_COLLATION),
					errmsg("could not determine which collation to use for the radio"),
					errdetail("Two calls over one window have the same collation, but their radios "
							  "do not."),
					errhint("Write COLLATE after each radio."));
		radio = lsecond(call->args);
	}
	return exprCollation(radio);
}

/* The call's own collation may come from another argument, such as a case-blind column of rules. */
static Oid
radio_collation(FunctionCallInfo fcinfo)
{
	const Aggref *call = AggGetAggref(fcinfo);

	if (call == NULL)
		return window_radio_collation(fcinfo);
	return exprCollation((Node *) lsecond_node(TargetEntry, call->args)->expr);
}

KeyType *
key_type_of_radio(FunctionCallInfo fcinfo)
{
	if (likely(fcinfo->flinfo->fn_extra != NULL))
		return fcinfo->flinfo->fn_extra;
	return key_type_of(fcinfo, get_fn_expr_argtype(fcinfo->flinfo, 2), radio_collation(fcinfo));
}

char *
key_words(KeyType *keys, Datum key)
{
	return OidIsValid(keys->output.fn_oid) ? OutputFunctionCall(&keys->output, key) : NULL;
}

/* Without the header of a varlena, which has two forms. */
static inline const char *
key_bytes(const KeyType *keys, Datum key, Size *size)
{
	const char *pointer = DatumGetPointer(key);

	if (keys->length == -1)
	{
		*size = VARSIZE_ANY_EXHDR(pointer);
		return VARDATA_ANY(pointer);
	}
	*size = datumGetSize(key, false, keys->length);
	return pointer;
}

bool
keys_equal_indirectly(KeyType *keys, Datum a, Datum b)
{
	Size a_size;
	Size b_size;
	const char *a_bytes;
	const char *b_bytes;

	if (method_for(keys, a) == KEYS_BY_OPERATOR)
		return DatumGetBool(FunctionCall2Coll(&keys->equal, keys->collation, a, b));

	a_bytes = key_bytes(keys, a, &a_size);
	b_bytes = key_bytes(keys, b, &b_size);
	return a_size == b_size && memcmp(a_bytes, b_bytes, a_size) == 0;
}

uint32
key_hash(KeyType *keys, Datum key)
{
	Size size = sizeof(key);
	const char *bytes = (const char *) &key;

	if (method_for(keys, key) == KEYS_BY_OPERATOR)
		return DatumGetUInt32(FunctionCall1Coll(&keys->hash, keys->collation, key));
	if (keys->method == KEYS_BY_BYTES)
		bytes = key_bytes(keys, key, &size);
	return hash_bytes((const unsigned char *) bytes, (int) size);
}
