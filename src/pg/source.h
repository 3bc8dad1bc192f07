/*
 * source.h
 *		Between a value of fccrf.source and a Source.
 */
#ifndef FCCRF_PG_SOURCE_H
#define FCCRF_PG_SOURCE_H

#include "pg/arguments.h"

/*
 * Applies the constructor's defaults and checks, since a ROW cast or COPY goes round it. Returns
 * false if a required field is NULL, which makes the source as good as NULL.
 */
extern bool source_from_datum(Datum datum, Source *s);

/* type is the OID of fccrf.source, taken from the call. s is valid. */
extern Datum source_to_datum(Oid type, const Source *s);

static inline bool
source_argument(FunctionCallInfo fcinfo, int n, Source *s)
{
	return !PG_ARGISNULL(n) && source_from_datum(PG_GETARG_DATUM(n), s);
}

/* Defines NAME(s) in SQL as the plain C function of that name. */
#define SOURCE_CALCULATOR(name)                                                                    \
	SQL_FUNCTION(name)                                                                             \
	{                                                                                              \
		Source s;                                                                                  \
                                                                                                   \
		return number_or_null(fcinfo, source_argument(fcinfo, 0, &s) ? name(&s) : NAN);            \
	}

#endif
