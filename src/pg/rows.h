/*
 * rows.h
 *		Starts the result of a set-returning function.
 */
#ifndef FCCRF_PG_ROWS_H
#define FCCRF_PG_ROWS_H

#include "pg/pg.h"

#include "funcapi.h"
#include "utils/tuplestore.h"

#if PG_VERSION_NUM == 150000
#define MAT_SRF_USE_EXPECTED_DESC SRF_SINGLE_USE_EXPECTED
#endif

/*
 * With the caller's row descriptor. To build one from the OUT arguments would leave 600 bytes
 * behind on each call, until the query ends.
 */
static inline ReturnSetInfo *
rows_begin(FunctionCallInfo fcinfo)
{
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	return (ReturnSetInfo *) fcinfo->resultinfo;
}

#endif
