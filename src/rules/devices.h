/*
 * devices.h
 *		The engine, for a device: gathers its sources in any order, and gives one verdict.
 *
 * The caller knows which rows belong to one radio. It keeps the greatest of each term for each
 * radio, and adds those up when asked. Everything else about the rows is in the Tally.
 */
#ifndef FCCRF_DEVICES_H
#define FCCRF_DEVICES_H

#include <stdint.h>

#include "rules/shares.h"

/* The worst source of some kind so far. */
typedef struct Witness
{
	Source source;
	double ratio;
	double load;
	Verdict verdict;
	bool present;
} Witness;

/* What holds of a device's rows together. */
typedef struct Facts
{
	double greatest_power_mw;
	uint8_t lacking; /* a bit for each ShareKind that some source lacks */
	uint8_t caveats; /* of reasons.h */
	bool occupational;
	bool null_source;
} Facts;

/* Holds no pointer, so that its bytes can go from one process to another. */
typedef struct Tally
{
	Facts facts;
	Witness worst;	 /* of all rows, while they are of one radio */
	Witness culprit; /* a measurement over its limit or, failing that, a source with no share */
} Tally;

/* The caller's radios. */
typedef struct RadioSums
{
	bool several;
	double (*sum)(const void *radios, ShareKind kind); /* of each radio's greatest term */
	const void *radios;
	double spacing_cm; /* between their antennas; NAN if it is not given */
} RadioSums;

/* An empty tally; so is one of all zero bytes. */
static inline void
tally_clear(Tally *tally)
{
	tally->facts = (Facts){0};
	tally->worst.present = tally->culprit.present = false;
}

/*
 * Adds a source to a tally, and gives its terms (0 for a share that it lacks). several says that
 * the device is already known to have more than one radio.
 */
extern void tally_add(Tally *tally, const RuleBook *book, const Source *s, bool several,
					  double terms[SHARE_KINDS]);

/* Two tallies of one device merge part by part. */
extern void witness_merge(Witness *witness, const Witness *other);

static inline void
facts_merge(Facts *facts, const Facts *other)
{
	facts->greatest_power_mw = greater(facts->greatest_power_mw, other->greatest_power_mw);
	facts->lacking |= other->lacking;
	facts->caveats |= other->caveats;
	facts->occupational |= other->occupational;
	facts->null_source |= other->null_source;
}

/* Returns the sum that the verdict rests on, or SHARE_KINDS if it does not rest on a sum. */
extern ShareKind assess_device(Assessment *out, const RuleBook *book, const Tally *tally,
							   const RadioSums *radios);

/* The verdict on a device whose rule set is NULL. */
extern void assess_without_rules(Assessment *out);

#endif
