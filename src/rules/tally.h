/*
 * tally.h
 *		Gathers the sources of a device, in any order.
 *
 * The caller knows which rows belong to one radio. It keeps the greatest of each term for each
 * radio, and adds those up when asked. Everything else about the rows is in the Tally.
 */
#ifndef FCCRF_TALLY_H
#define FCCRF_TALLY_H

#include <stdint.h>

#include "rules/reasons.h"
#include "rules/shares.h"

/* The worst source of some kind so far, kept whole so that the reason can speak of it. */
typedef struct Worst
{
	Source source;
	double ratio;
	double fullness;
	Verdict verdict;
	bool present;
} Worst;

/* What holds of a device's rows together. */
typedef struct Facts
{
	Tightest tightest;
	double greatest_power_mw;
	uint8_t lacking; /* a bit for each ShareKind that some source lacks */
	uint8_t remarks; /* of reasons.h */
	bool occupational;
	bool null_source;
	bool measured_density;	/* some density is a measurement that applies */
	bool predicted;			/* some density is a prediction */
	bool hidden_prediction; /* and a localised SAR decides that source */
} Facts;

/* Holds no pointer, so that its bytes can go from one process to another. */
typedef struct Tally
{
	Facts facts;
	Worst worst;   /* of all rows, while they are of one radio */
	Worst blocker; /* a measurement over its limit or, failing that, a source with no share */
} Tally;

/* An empty tally; so is one of all zero bytes. */
static inline void
tally_clear(Tally *tally)
{
	tally->facts = (Facts){0};
	tally->worst.present = tally->blocker.present = false;
}

/*
 * Adds a source to a tally, and gives its terms (0 for a share that it lacks). several says that
 * the device is already known to have more than one radio.
 */
extern void tally_add(Tally *tally, const RuleBook *book, const Source *s, bool several,
					  double terms[SHARE_KINDS]);

extern void worst_offer(Worst *worst, Verdict verdict, double ratio, double fullness,
						const Source *s);

/* Two tallies of one device merge part by part. */
extern void worst_merge(Worst *worst, const Worst *other);

/* A tie goes to the lower frequency and then the lesser distance, in any order of the rows. */
static inline bool
is_tighter(const Tightest *a, const Tightest *b)
{
	if (a->fullness != b->fullness)
		return a->fullness > b->fullness;
	return a->freq_mhz != b->freq_mhz ? a->freq_mhz < b->freq_mhz : a->distance_cm < b->distance_cm;
}

static inline void
facts_merge(Facts *facts, const Facts *other)
{
	if (is_tighter(&other->tightest, &facts->tightest))
		facts->tightest = other->tightest;
	facts->greatest_power_mw = greater(facts->greatest_power_mw, other->greatest_power_mw);
	facts->lacking |= other->lacking;
	facts->remarks |= other->remarks;
	facts->occupational |= other->occupational;
	facts->null_source |= other->null_source;
	facts->measured_density |= other->measured_density;
	facts->predicted |= other->predicted;
	facts->hidden_prediction |= other->hidden_prediction;
}

#endif
