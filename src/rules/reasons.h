/*
 * reasons.h
 *		Puts a verdict into one sentence that an engineer can act on. Each function appends to it.
 */
#ifndef FCCRF_REASONS_H
#define FCCRF_REASONS_H

#include "rules/assessment.h"
#include "rules/routes.h"

/* What a reason adds at its end. None makes a pass doubtful. A set is their bits together. */
enum
{
	REMARK_UNUSED_MEASUREMENT = 1,
	REMARK_MAY_MEASURE = 2, /* the prediction may be too high; said only if a density fails */
	REMARK_SUM_NOTE = 4		/* the rule book's sum_note holds of a term; said only if a sum fails */
};

/* The source of a device that stops passing first, as all its powers and measurements rise. */
typedef struct Tightest
{
	double fullness; /* as in Routes */
	double freq_mhz;
	double distance_cm;
} Tightest;

/*
 * Close in, or inside 2 D^2 / lambda of the smallest aperture that has the gain. That is 4 G / pi
 * times lambda / 2 pi.
 */
static inline bool
prediction_may_be_high(const Emitter *e)
{
	const Source *s = e->source;

	return s->distance_cm < MOBILE_CM ||
		   s->distance_cm * s->freq_mhz * e->power_mw <
			   near_field_cm(1) * greater(e->power_mw, 4 / PI * e->eirp_mw);
}

extern unsigned source_remarks(const Routes *routes);

/* A whole sentence on a route that does not apply. */
extern void say_obstacle(Assessment *out, const Routes *routes, const Finding *route);

/* Each opens the sentence: on a finding that applies, or on a source that no method decides. */
extern void say_outcome(Assessment *out, const Routes *routes, const Finding *finding);
extern void say_undecided(Assessment *out, const Routes *routes, const Finding *closest);

/* "source at 2450 MHz and 20 cm" */
extern void say_source(Assessment *out, double freq_mhz, double distance_cm);

/* Goes on from the statement that a source has no passing method: why, and what to do. */
extern void say_way_out(Assessment *out, const Routes *routes);

/* Why the margin is less than the ratio suggests. NULL stands for the source that is spoken of. */
extern void say_tightest(Assessment *out, const Tightest *tightest);

/* Ends the sentence. */
extern void say_remarks(Assessment *out, unsigned remarks);

#endif
