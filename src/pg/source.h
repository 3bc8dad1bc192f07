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

extern _Noreturn void raise_invalid_field(const Source *s, int field);

static inline double
field_number(Datum value, int field)
{
	return source_fields[field].is_flag ? DatumGetBool(value) : DatumGetFloat8(value);
}

static inline bool
lacks_required_field(const NullableDatum *fields)
{
	return fields[FIELD_FREQ].isnull | fields[FIELD_POWER].isnull | fields[FIELD_GAIN].isnull |
		   fields[FIELD_DISTANCE].isnull;
}

/* Of a source that has all its required fields. */
static pg_attribute_always_inline double
field_or_default(const NullableDatum *fields, int field)
{
	Source defaults = source_make(DatumGetFloat8(fields[FIELD_FREQ].value), 0, 0, 0);

	if (field >= REQUIRED_FIELDS && fields[field].isnull)
		return source_get(&defaults, field);
	return field_number(fields[field].value, field);
}

/* The constructor's work. It runs for every row, so it unrolls to comparisons with constants. */
static pg_attribute_always_inline void
source_from_fields(const NullableDatum *fields, Source *s)
{
#pragma GCC unroll 13
	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		if (unlikely(!source_set_checked(s, field, field_or_default(fields, field))))
			raise_invalid_field(s, field);
	}
}

/* type is the OID of fccrf.source, taken from the call. s is valid. */
extern Datum source_to_datum(Oid type, const Source *s);

/* Raises an error if the type has been altered, as every reader does. */
extern void source_type_verify(Oid type);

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
