/*
 * reasons.c
 *		Puts a verdict into one sentence that an engineer can act on.
 */
#include "rules/reasons.h"

#include <string.h>

#include "rules/evaluation.h"

void
say(Assessment *out, const char *words)
{
	size_t used = strlen(out->reason);
	size_t length = strlen(words);

	if (length > REASON_SIZE - 1 - used)
		length = REASON_SIZE - 1 - used;
	memcpy(out->reason + used, words, length);
	out->reason[used + length] = '\0';
}

void
say_caveats(Assessment *out, unsigned caveats)
{
	if (caveats & CAVEAT_FAR_FIELD)
		say(out, " (inside lambda/2 pi a predicted density is only a far-field estimate)");
	if (caveats & CAVEAT_IGNORED_MEASUREMENT)
		say(out,
			" (a measurement was given where it does not apply, and was not used: see routes())");
	if (caveats & CAVEAT_SAR_ALONE)
		say(out,
			" (at so low a frequency SAR is not enough: have the E and H fields assessed too)");
	if (caveats & CAVEAT_OVER_MPE)
		say(out, " (the predicted power density is over its limit, and a localised SAR does not "
				 "cover the whole body: have that assessed too)");
	say(out, ".");
}

static const char *
next_step(const RuleBook *book, const Source *s)
{
	bool portable = s->distance_cm < MOBILE_CM;

	if (portable && s->freq_mhz <= SAR_TO_MHZ && s->freq_hi_mhz > SAR_TO_MHZ)
		return SPLIT_AT_6_GHZ;
	if (portable && s->freq_mhz >= book->sar_alone_from_mhz && s->freq_hi_mhz <= SAR_TO_MHZ)
		return isnan(density_limit(book, s).value) ? "measure SAR"
												   : "measure SAR, or keep more distance";
	if (isnan(density_limit(book, s).value))
		return book->beyond_limits;
	return "power density is not defined at a distance of 0: enter the real separation";
}

void
say_way_out(Assessment *out, const RuleBook *book, const Source *s)
{
	const char *shortfall = book->shortfall != NULL ? book->shortfall(s) : NULL;

	if (shortfall != NULL)
	{
		say(out, ", and ");
		say(out, shortfall);
	}
	say(out, "; ");
	say(out, next_step(book, s));
}

static void
say_comparison(Assessment *out, const Finding *finding)
{
	say(out, finding->method->subject);
	say(out, is_pass(finding->verdict) ? " is within " : " is over ");
	say(out, finding->method->bound);
}

/* Rounded up to a whole centimetre, so that the advice is safe to follow. */
static void
say_mpe_distance(Assessment *out, const RuleBook *book, const Source *s)
{
	char cm[NUMBER_TEXT_SIZE];

	say(out, " (this mode alone needs at least ");
	say(out, number_text(ceil(mpe_distance_cm(book, s)), cm));
	say(out, " cm)");
}

static void
say_outcome(Assessment *out, const Routes *routes, const Finding *finding)
{
	say_comparison(out, finding);
	if (finding->verdict == VERDICT_EXEMPT)
		say(out, ", so no routine evaluation is needed");
	if (is_pass(finding->verdict))
		return;

	say(out, ": ");
	say(out, finding->method->remedy);
	if (finding->verdict == VERDICT_EVALUATION_REQUIRED)
		say(out, ", unless another method passes");
	else if (finding == &routes->evaluations[EVALUATION_MPE])
		say_mpe_distance(out, routes->book, routes->emitter.source);
}

void
explain_route(Assessment *out, const Routes *routes, const Finding *route)
{
	if (!applies(route))
	{
		say(out, route->obstacle);
		return;
	}
	say_outcome(out, routes, route);
	say_caveats(out, finding_caveats(routes, route));
}

void
explain_source(Assessment *out, const Routes *routes, const Finding *pick, unsigned more_caveats)
{
	if (pick->verdict != VERDICT_EVALUATION_REQUIRED)
		say_outcome(out, routes, pick);
	else
	{
		if (pick->method != NULL)
			say_comparison(out, pick);
		else
			say(out, "No exemption applies");
		say_way_out(out, routes->book, routes->emitter.source);
	}
	say_caveats(out, source_caveats(routes, pick) | more_caveats);
}
