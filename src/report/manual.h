/*
 * manual.h
 *		Finds the separation for the user's manual.
 */
#ifndef FCCRF_MANUAL_H
#define FCCRF_MANUAL_H

#include "report/worksheet.h"
#include "rules/separation.h"

/* For an incomplete device the figures are NAN and the flags false. */
typedef struct Manual
{
	/* Of the sources as they were entered. */
	double nearest_cm;
	double farthest_cm;
	double lowest_mhz;
	bool measured;	   /* some have a measurement, which holds only at its own distance */
	bool predictable;  /* a power density may decide for each of them */
	bool occupational; /* some are held to limits that do not cover everyone */
	bool limb;

	Reach reach; /* of the sources to which no measurement applies */

	/*
	 * One distance from all antennas, or NAN. For a device that fails as it was entered, this is
	 * what it would take.
	 */
	double separation_cm;
} Manual;

extern void manual_find(Manual *manual, const Worksheet *sheet);

/* Is the predicted density over its limit at the distance entered and at 20 cm? */
extern bool reaches_farther(const Manual *manual);

/* Words to follow any distance that is named: ", for occupational exposure only", or nothing. */
extern const char *manual_scope(const Manual *manual);

static inline bool
same_scope(const Manual *a, const Manual *b)
{
	return a->occupational == b->occupational && a->limb == b->limb;
}

#endif
