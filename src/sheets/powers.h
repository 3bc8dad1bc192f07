/*
 * powers.h
 *		The power of a source, from the several figures that a row may give for it.
 */
#ifndef FCCRF_POWERS_H
#define FCCRF_POWERS_H

#include "rules/source.h"
#include "values/value.h"

/* What the rounding of a sheet's inputs can do to a result that it prints. */
#define ROUNDING_DB 0.05

typedef struct Power
{
	double dbm;
	double least_dbm;	 /* that would be printed as it is */
	double tolerance_db; /* written beside it */
	Words words;
} Power;

/* What a cell says of its power overrides what the heading says. */
extern Power power_of(const Reading *reading, Words heading);

/*
 * Sets the power and tolerance of s, whose other fields are as the row gave them; the gain is NAN
 * if it gave none, and tolerance_db is that of a column of its own. The gain and the duty cycle
 * change where a power already holds them.
 */
extern bool apply_powers(const Power *powers, int count, Source *s, Problem *problem);

/* Is a figure no more than the source's power, or else, if its heading allows, its EIRP or ERP? */
extern bool power_is_covered(const Reading *reading, Words heading, const Source *s);

/* Is a power whose kind is known more than the source has of that kind? */
extern bool power_exceeds(const Reading *reading, Words heading, const Source *s);

#endif
