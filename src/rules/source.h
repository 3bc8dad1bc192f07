/*
 * source.h
 *		One transmitter mode, its antenna, and where the person is.
 */
#ifndef FCCRF_SOURCE_H
#define FCCRF_SOURCE_H

#include "rules/range.h"

/* The fields of the SQL type, in its order. The list is final: users' dumps depend on it. */
typedef enum SourceField
{
	FIELD_FREQ,
	FIELD_POWER,
	FIELD_GAIN,
	FIELD_DISTANCE,
	FIELD_TOLERANCE,
	FIELD_DUTY,
	FIELD_LOSS,
	FIELD_FREQ_HI,
	FIELD_REFLECTION,
	FIELD_OCCUPATIONAL,
	FIELD_LIMB,
	FIELD_MEASURED_SAR,
	FIELD_MEASURED_DENSITY,
	SOURCE_FIELDS
} SourceField;

/* The first four have no default. */
#define REQUIRED_FIELDS FIELD_TOLERANCE

/* Laid out as the SQL type's tuple is, so that one is copied to the other whole. */
typedef struct Source
{
	double freq_mhz;
	double power_dbm;
	double gain_dbi;
	double distance_cm;
	double tolerance_db;
	double duty_pct;
	double loss_db;
	double freq_hi_mhz;
	double reflection;
	bool occupational;
	bool limb;
	double measured_sar_w_kg;
	double measured_mw_cm2;
} Source;

typedef struct FieldSpec
{
	Range range; /* of a flag, only the name */
	size_t offset;
	bool is_flag;
} FieldSpec;

#define NUMBER_FIELD(name, min, max, open_below)                                                   \
	{                                                                                              \
		{#name, min, max, open_below}, offsetof(Source, name), false                               \
	}
#define FLAG_FIELD(name)                                                                           \
	{                                                                                              \
		{#name, 0, 1, false}, offsetof(Source, name), true                                         \
	}

/* In the header, so that the check of every row compiles to comparisons with constants. */
static const FieldSpec source_fields[SOURCE_FIELDS] = {
	NUMBER_FIELD(freq_mhz, 0.003, 300000, false),
	NUMBER_FIELD(power_dbm, -150, 100, false),
	NUMBER_FIELD(gain_dbi, -100, 100, false),
	NUMBER_FIELD(distance_cm, 0, 1e7, false),
	NUMBER_FIELD(tolerance_db, 0, 30, false),
	NUMBER_FIELD(duty_pct, 0, 100, true),
	NUMBER_FIELD(loss_db, 0, 100, false),
	NUMBER_FIELD(freq_hi_mhz, 0.003, 300000, false), /* and no less than freq_mhz */
	NUMBER_FIELD(reflection, 1, 4, false),
	FLAG_FIELD(occupational),
	FLAG_FIELD(limb),
	NUMBER_FIELD(measured_sar_w_kg, 0, 1e4, false),
	NUMBER_FIELD(measured_mw_cm2, 0, 1e6, false),
};

/* A source with every optional field at its default. */
static inline Source
source_make(double freq_mhz, double power_dbm, double gain_dbi, double distance_cm)
{
	return (Source){.freq_mhz = freq_mhz,
					.power_dbm = power_dbm,
					.gain_dbi = gain_dbi,
					.distance_cm = distance_cm,
					.duty_pct = 100,
					.freq_hi_mhz = freq_mhz,
					.reflection = 1};
}

static inline bool
is_measured(const Source *s)
{
	return s->measured_sar_w_kg > 0 || s->measured_mw_cm2 > 0;
}

/* A field as a number; a flag is 0 or 1. */
static inline double
source_get(const Source *s, int field)
{
	const void *place = (const char *) s + source_fields[field].offset;

	return source_fields[field].is_flag ? *(const bool *) place : *(const double *) place;
}

static inline void
source_set(Source *s, int field, double value)
{
	void *place = (char *) s + source_fields[field].offset;

	if (source_fields[field].is_flag)
		*(bool *) place = value != 0;
	else
		*(double *) place = value;
}

/* The range of a field, in a source whose earlier fields are set. */
static inline Range
source_range(const Source *s, int field)
{
	Range range = source_fields[field].range;

	if (field == FIELD_FREQ_HI)
		range.min = s->freq_mhz;
	return range;
}

/* Sets a field, and says whether it is valid. The frequency must be set first. */
static inline bool
source_set_checked(Source *s, int field, double value)
{
	Range range = source_range(s, field);

	source_set(s, field, value);
	return source_fields[field].is_flag || range_holds(&range, value);
}

/* Is every field valid? If not, fault tells of the first. The formulas take valid sources only. */
static inline bool
source_check(const Source *s, RangeFault *fault)
{
	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		*fault = (RangeFault){source_range(s, field), source_get(s, field)};
		if (!range_holds(&fault->range, fault->value))
			return false;
	}
	return true;
}

/* Orders sources field by field, to settle ties the same way in any row order. */
static inline int
source_compare(const Source *a, const Source *b)
{
	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		if (source_get(a, field) != source_get(b, field))
			return source_get(a, field) < source_get(b, field) ? -1 : 1;
	}
	return 0;
}

#endif
