/*
 * unit.h
 *		Units of measure: their spellings, and conversion between them.
 */
#ifndef FCCRF_UNIT_H
#define FCCRF_UNIT_H

#include "values/number.h"

/* Each has a base unit, named here, from which the others are scaled. */
typedef enum Dimension
{
	DIM_NONE,
	DIM_FREQUENCY, /* MHz */
	DIM_POWER,	   /* mW */
	DIM_GAIN,	   /* numeric */
	DIM_DECIBEL,   /* dB */
	DIM_DISTANCE,  /* cm */
	DIM_RATIO,	   /* ratio */
	DIM_DENSITY,   /* mW/cm2 */
	DIM_FIELD,	   /* uV/m */
	DIM_SAR,	   /* W/kg */
	DIM_MAGNETIC,  /* A/m */
	DIMENSIONS
} Dimension;

typedef struct Unit
{
	const char *name;
	Dimension dimension;
	int exponent; /* a linear unit is factor * 10^exponent base units */
	unsigned factor;
	double offset_db; /* a decibel unit, whose factor is 0, counts from this far above the base */
	const char *spellings;
} Unit;

/* The units that the code names. The table has more. */
typedef enum UnitId
{
	UNIT_MHZ,
	UNIT_G,		 /* as in 2.4G */
	UNIT_LONE_M, /* as in 915M */
	UNIT_DBM,
	UNIT_MW,
	UNIT_DBI,
	UNIT_NUMERIC,
	UNIT_DB,
	UNIT_CM,
	UNIT_M,
	UNIT_PERCENT,
	UNIT_RATIO,
	UNIT_MW_CM2,
	UNIT_DBUV_M,
	UNIT_W_KG,
	UNIT_V_M,
	UNIT_A_M
} UnitId;

extern const Unit unit_table[];

#define UNIT(id) (&unit_table[UNIT_##id])

static inline Dimension
dimension_of(const Unit *unit)
{
	return unit ? unit->dimension : DIM_NONE;
}

static inline bool
is_decibel(const Unit *unit)
{
	return unit->factor == 0;
}

/*
 * Reads the longest unit at *p, in folded text, and steps over it; or returns NULL. A lone prefix,
 * as in "2.4G" or "915M", is a unit only where a frequency is expected.
 */
extern const Unit *take_unit(const char **p, Dimension expected);

/* The unit that is the whole of name, or NULL. */
extern const Unit *unit_named(Text name);

/* "a frequency" */
extern const char *dimension_name(Dimension dimension);

/* Both take units of one dimension. A value not over zero has no finite value in decibels. */
extern double convert(double value, const Unit *from, const Unit *to);
extern double convert_exactly(Number number, const Unit *from, const Unit *to);

#endif
