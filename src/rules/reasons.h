/*
 * reasons.h
 *		Puts a verdict into one sentence that an engineer can act on.
 */
#ifndef FCCRF_REASONS_H
#define FCCRF_REASONS_H

#include "rules/verdicts.h"

/* Appends to the reason. */
extern void say(Assessment *out, const char *words);

/* What a verdict does not cover. A set of them is their bits together. */
enum
{
	CAVEAT_FAR_FIELD = 1,
	CAVEAT_IGNORED_MEASUREMENT = 2,
	CAVEAT_SAR_ALONE = 4,
	CAVEAT_OVER_MPE = 8
};

/* Ends the sentence. */
extern void say_caveats(Assessment *out, unsigned caveats);

/* Goes on from the statement that a source has no passing method: why, and what to do. */
extern void say_way_out(Assessment *out, const RuleBook *book, const Source *s);

/* Those of a verdict that rests on this finding, which may be NULL. */
static inline unsigned
finding_caveats(const Routes *routes, const Finding *finding)
{
	const Source *s = routes->emitter.source;

	if (finding == &routes->evaluations[EVALUATION_MPE] &&
		in_near_field(s->freq_mhz, s->distance_cm))
		return CAVEAT_FAR_FIELD;
	if (finding != &routes->evaluations[EVALUATION_MEASURED_SAR])
		return 0;
	if (s->freq_mhz < routes->book->sar_alone_from_mhz)
		return CAVEAT_SAR_ALONE;
	if (routes->evaluations[EVALUATION_MPE].verdict == VERDICT_EXCEEDS_LIMIT &&
		!applies(&routes->evaluations[EVALUATION_MEASURED_MPE]))
		return CAVEAT_OVER_MPE;
	return 0;
}

static inline unsigned
source_caveats(const Routes *routes, const Finding *finding)
{
	return finding_caveats(routes, finding) |
		   (routes_ignore_measurement(routes) ? CAVEAT_IGNORED_MEASUREMENT : 0);
}

extern void explain_route(Assessment *out, const Routes *routes, const Finding *route);
extern void explain_source(Assessment *out, const Routes *routes, const Finding *pick,
						   unsigned more_caveats);

#endif
