/*
 * decision.h
 *		Which test decides a device, and how. It has no words, so a solver can ask it often.
 */
#ifndef FCCRF_DECISION_H
#define FCCRF_DECISION_H

#include "rules/tally.h"

/* 47 CFR 1.1307(b)(3)(ii)(A) */
#define MILLIWATT_SPACING_CM 2

/* All that the engine knows of a device. */
typedef struct Gathered
{
	const RuleBook *book;
	const Tally *tally;
	bool several; /* radios */
	bool apart;	  /* their antennas are known to be MILLIWATT_SPACING_CM apart, or more */
	double (*sum)(const void *radios, ShareKind kind); /* of each radio's greatest term */
	const void *radios;
} Gathered;

typedef struct Decision
{
	Verdict verdict;
	const Source *decider; /* in the tally: the one source that the verdict rests on, or NULL */
	ShareKind sum;		   /* the sum that it rests on instead, or SHARE_KINDS */
	double total;		   /* of that sum; NAN if a term is missing */

	/* The ratios of two more tests, which a pass by a sum must meet too; 0 where there is none. */
	double measured;   /* the measured densities together */
	double whole_body; /* the device without the SARs that stand beside a prediction */
} Decision;

extern Decision decide(const Gathered *device);

/* NAN if the sum needs a term that some source lacks. */
static inline double
sum_of_shares(const Gathered *device, ShareKind kind)
{
	if (sum_needs_all(kind) && (device->tally->facts.lacking & 1U << kind) != 0)
		return NAN;
	return device->sum(device->radios, kind);
}

/* May the 1 mW sums be tried, and has no source over 1 mW? */
extern bool each_within_one_milliwatt(const Gathered *device);

/*
 * As the fullness of Routes, for a device that passes or not. Only an estimate: it takes every term
 * to grow with the power, and not all do.
 */
extern double device_fullness(const Gathered *device);

#endif
