/*
 * planner.c
 *		Spares mpe_ratio(source(...)) its tuple, which is a fifth of its time in make bench.
 *
 * The planner puts _mpe_ratio(...) in its place, a call on the same arguments with the same
 * results, errors and NULLs. It does the same to an index's expression, so the two still match.
 * Nothing that is stored or dumped names the new function.
 *
 * The two differ in that the new call has no source(...) in it, and in whose privileges are
 * checked. So the call stays as written wherever either could show.
 */
#include "pg/source.h"

#include "catalog/pg_proc.h"
#include "catalog/pg_type.h"
#include "nodes/makefuncs.h"
#include "nodes/nodeFuncs.h"
#include "nodes/pathnodes.h"
#include "nodes/supportnodes.h"
#include "optimizer/optimizer.h"
#include "optimizer/planmain.h"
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

/*
 * A plan outlives SET ROLE and a change of membership, so only a right that every role has will do.
 * The dependency drops the plan when that is revoked.
 */
static bool
anyone_may_call(PlannerInfo *root, Oid function)
{
	if (root != NULL)
		record_plan_function_dependency(root, function);
	return pg_proc_aclcheck(function, ACL_ID_PUBLIC, ACL_EXECUTE) == ACLCHECK_OK;
}

/*
 * Above a grouping step an expression stands for the key that it equals: NULL in a total row, and
 * the only way to name its columns on a remote server. A source can only equal a composite key.
 */
static bool
groups_by_composite(const Query *query)
{
	ListCell *cell;

	foreach (cell, query->groupClause)
	{
		if (type_is_rowtype(exprType(get_sortgroupclause_expr(lfirst(cell), query->targetList))))
			return true;
	}
	return false;
}

/* Names and defaults have been resolved by now, in both calls. */
static FuncExpr *
without_tuple(PlannerInfo *root, const FuncExpr *call)
{
	FuncExpr *constructor = linitial(call->args);
	Oid schema;
	Oid fused;

	if (!IsA(constructor, FuncExpr) || list_length(constructor->args) != SOURCE_FIELDS)
		return NULL;

	schema = get_func_namespace(call->funcid);
	fused = function_of_fields(schema, "_mpe_ratio", 1);
	if (!OidIsValid(fused) || constructor->funcid != function_of_fields(schema, "source", 0))
		return NULL;

	/* A sort key is matched in the same way, which shows only if two evaluations can differ. */
	if ((root != NULL && root->parse != NULL && groups_by_composite(root->parse)) ||
		contain_volatile_functions((Node *) constructor))
		return NULL;
	if (!anyone_may_call(root, call->funcid) || !anyone_may_call(root, constructor->funcid) ||
		!anyone_may_call(root, fused))
		return NULL;

	source_type_verify(constructor->funcresulttype);
	return makeFuncExpr(fused, FLOAT8OID,
						lappend(list_copy(constructor->args), lsecond(call->args)), InvalidOid,
						call->inputcollid, COERCE_EXPLICIT_CALL);
}

SQL_FUNCTION(mpe_ratio_support)
{
	const SupportRequestSimplify *request = (SupportRequestSimplify *) PG_GETARG_POINTER(0);

	PG_RETURN_POINTER(
		IsA(request, SupportRequestSimplify) ? without_tuple(request->root, request->fcall) : NULL);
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
