/*
 * usual.h
 *		A short cut through the engine for the usual source of a device.
 *
 * That has over 1 mW, no measurement, and the general population near it. It has a share of the
 * mixed sum, and no worst case, pulse, rounding or estimate bears on it. So three terms say all
 * about it, and it cannot cut the margin of a sum. The short cut gives the bits of tally_add(), as
 * test/unit/devices.c checks, in three fifths of the instructions.
 */
#ifndef FCCRF_USUAL_H
#define FCCRF_USUAL_H

#include "rules/tally.h"

/* SHARE_EXEMPTION, SHARE_EVALUATION and SHARE_MIXED, in that order. */
#define USUAL_TERMS 3

/* The part of Facts in which usual sources differ. */
typedef struct UsualFacts
{
	uint8_t lacking;
	uint8_t remarks;
	bool predicted;
} UsualFacts;

typedef struct Usual
{
	double terms[USUAL_TERMS]; /* 0 for a share that it lacks */
	UsualFacts facts;
	double fullness; /* as in Routes */

	/* Of the finding that decides it alone. */
	Verdict verdict;
	double ratio;
} Usual;

/* False if the source is not a usual one. */
extern bool usual_find(Usual *usual, const RuleBook *book, const Source *s);

/* The terms of all kinds. The power is left out, since the 1 mW sums cannot hold. */
static inline void
usual_terms(const double few[USUAL_TERMS], double terms[SHARE_KINDS])
{
	terms[SHARE_POWER] = terms[SHARE_MEASURED] = 0;
	terms[SHARE_EXEMPTION] = few[0];
	terms[SHARE_EVALUATION] = terms[SHARE_DENSITY] = few[1];
	terms[SHARE_MIXED] = terms[SHARE_WITHOUT_SAR] = few[2];
}

/* The facts of usual sources, but for the tightest. */
static inline Facts
usual_facts(UsualFacts facts)
{
	return (Facts){.greatest_power_mw = INFINITY,
				   .lacking = facts.lacking,
				   .remarks = facts.remarks,
				   .predicted = facts.predicted};
}

static inline void
usual_facts_merge(UsualFacts *facts, UsualFacts other)
{
	facts->lacking |= other.lacking;
	facts->remarks |= other.remarks;
	facts->predicted |= other.predicted;
}

#endif
