/*
 * planner.c
 *		Spares mpe_ratio(source(...)) its tuple, which costs about as much as its formula.
 *
 * The planner puts _mpe_ratio(...) in its place, a call on the same arguments with the same
 * results, errors and NULLs. It does the same to an index's expression, so the two still match.
 * Nothing that is stored or dumped names the new function.
 */
#include "pg/source.h"

#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "nodes/supportnodes.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/syscache.h"

#include "rules/evaluation.h"

/*
 * A function of the extension, by its exact signature: the source's fields, then extra text
 * arguments. Whatever else the schema's owner has put there has another.
 */
static Oid
function_of_fields(Oid schema, const char *name, int extra)
{
	Oid types[SOURCE_FIELDS + 1] = {[SOURCE_FIELDS] = TEXTOID};

	for (int field = 0; field < SOURCE_FIELDS; field++)
		types[field] = source_fields[field].is_flag ? BOOLOID : FLOAT8OID;
	return GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum(name),
						   PointerGetDatum(buildoidvector(types, SOURCE_FIELDS + extra)),
						   ObjectIdGetDatum(schema));
}

static bool
may_call(Oid function)
{
	return pg_proc_aclcheck(function, GetUserId(), ACL_EXECUTE) == ACLCHECK_OK;
}

/* Names and defaults have been resolved by now, in both calls. */
static FuncExpr *
without_tuple(const FuncExpr *call)
{
	const FuncExpr *constructor = linitial(call->args);
	Oid schema;
	Oid fused;

	if (!IsA(constructor, FuncExpr) || list_length(constructor->args) != SOURCE_FIELDS)
		return NULL;

	schema = get_func_namespace(call->funcid);
	fused = function_of_fields(schema, "_mpe_ratio", 1);
	if (!OidIsValid(fused) || constructor->funcid != function_of_fields(schema, "source", 0))
		return NULL;

	/* As when the planner inlines a function: privileges are those of the call as written. */
	if (!may_call(call->funcid) || !may_call(constructor->funcid) || !may_call(fused))
		return NULL;

	source_type_verify(constructor->funcresulttype);
	return makeFuncExpr(fused, FLOAT8OID,
						lappend(list_copy(constructor->args), lsecond(call->args)), InvalidOid,
						call->inputcollid, COERCE_EXPLICIT_CALL);
}

SQL_FUNCTION(mpe_ratio_support)
{
	const SupportRequestSimplify *request = (SupportRequestSimplify *) PG_GETARG_POINTER(0);

	PG_RETURN_POINTER(IsA(request, SupportRequestSimplify) ? without_tuple(request->fcall) : NULL);
}

SQL_FUNCTION(mpe_ratio_of_fields)
{
	Source s;

	if (lacks_required_field(fcinfo->args))
		PG_RETURN_NULL();
	source_from_fields(fcinfo->args, &s);
	if (PG_ARGISNULL(SOURCE_FIELDS))
		PG_RETURN_NULL();
	return number_or_null(fcinfo, mpe_ratio(rules_argument(fcinfo, SOURCE_FIELDS), &s));
}
