/*
 * pg.h
 *		Comes first in every file of the SQL layer, and holds all that differs between majors.
 */
#ifndef FCCRF_PG_H
#define FCCRF_PG_H

#include "pg_config.h"

/* The library hides its symbols. From 16 on the server's headers export those that it must find. */
#if PG_VERSION_NUM < 160000
#define PGDLLEXPORT __attribute__((visibility("default")))
#endif

#include "postgres.h"

#include "fmgr.h"
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

#if PG_VERSION_NUM >= 160000
#define pg_proc_aclcheck(function, role, mode)                                                     \
	object_aclcheck(ProcedureRelationId, function, role, mode)
#endif

#if PG_VERSION_NUM == 150000
#define InitMaterializedSRF SetSingleFuncCall
#endif

#include <math.h>

/* Opens the C function behind an SQL one. Its symbol is fccrf_NAME, and is frozen once released. */
#define SQL_FUNCTION(name)                                                                         \
	extern PGDLLEXPORT Datum fccrf_##name(PG_FUNCTION_ARGS);                                       \
	PG_FUNCTION_INFO_V1(fccrf_##name);                                                             \
	Datum fccrf_##name(PG_FUNCTION_ARGS)

/* The plain C says NAN where SQL says NULL. */
static inline Datum
number_or_null(FunctionCallInfo fcinfo, double value)
{
	fcinfo->isnull = isnan(value);
	return Float8GetDatum(value);
}

#endif
