/*
 * reasons.h
 *		Puts a verdict into one sentence that an engineer can act on.
 */
#ifndef FCCRF_REASONS_H
#define FCCRF_REASONS_H

#include "rules/verdicts.h"

/* Appends to the reason. */
extern void say(Assessment *out, const char *words);

/* Ends the sentence, with the caveats that hold. */
extern void say_caveats(Assessment *out, bool far_field_estimate, bool ignored_measurement);

/* Goes on from the statement that a source has no passing method: why, and what to do. */
extern void say_way_out(Assessment *out, const RuleBook *book, const Source *s);

/* Is the finding a predicted density inside lambda / 2 pi? */
static inline bool
is_far_field_estimate(const Routes *routes, const Finding *finding)
{
	const Source *s = routes->emitter.source;

	return finding == &routes->evaluations[EVALUATION_MPE] &&
		   in_near_field(s->freq_mhz, s->distance_cm);
}

extern void explain_route(Assessment *out, const Routes *routes, const Finding *route);
extern void explain_source(Assessment *out, const Routes *routes, const Finding *pick);

#endif
