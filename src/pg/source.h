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

/* Do the optional fields all have their defaults? That costs less than checking each range. */
static pg_attribute_always_inline bool
has_only_defaults(const NullableDatum *fields)
{
	Source defaults = source_make(0, 0, 0, 0);
	Datum differences = !FLOAT8PASSBYVAL || !fields[FIELD_FREQ_HI].isnull;

#pragma GCC unroll 13
	for (int field = REQUIRED_FIELDS; field < SOURCE_FIELDS && FLOAT8PASSBYVAL; field++)
	{
		/* false and 0.0 are the same bits. */
		if (field != FIELD_FREQ_HI)
			differences |= fields[field].value ^ Float8GetDatum(source_get(&defaults, field));
	}
	return differences == 0;
}

static pg_attribute_always_inline void
take_fields(const NullableDatum *fields, int given, Source *s)
{
	Source defaults = source_make(DatumGetFloat8(fields[FIELD_FREQ].value), 0, 0, 0);

#pragma GCC unroll 13
	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		if (field >= given)
			source_set(s, field, source_get(&defaults, field));
		else if (unlikely(!source_set_checked(s, field, field_or_default(fields, field))))
			raise_invalid_field(s, field);
	}
}

/* The constructor's work. It runs for every row, so it unrolls to comparisons with constants. */
static pg_attribute_always_inline void
source_from_fields(const NullableDatum *fields, Source *s)
{
	if (has_only_defaults(fields))
		take_fields(fields, REQUIRED_FIELDS, s);
	else
		take_fields(fields, SOURCE_FIELDS, s);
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
