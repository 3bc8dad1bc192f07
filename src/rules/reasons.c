/*
 * reasons.c
 *		Puts a verdict into one sentence that an engineer can act on.
 */
#include "rules/reasons.h"

#include <stdio.h>
#include <string.h>

#include "rules/evaluation.h"

unsigned
source_remarks(const Routes *routes)
{
	unsigned remarks = 0;

	if (is_unused(routes, EVALUATION_MEASURED_SAR) || is_unused(routes, EVALUATION_MEASURED_MPE))
		remarks |= REMARK_UNUSED_MEASUREMENT;
	if (!isnan(routes->predicted) && routes->measurement == NULL &&
		prediction_may_be_high(&routes->emitter))
		remarks |= REMARK_MAY_MEASURE;
	return remarks;
}

void
say_remarks(Assessment *out, unsigned remarks)
{
	if ((remarks & REMARK_MAY_MEASURE) && out->verdict == VERDICT_EXCEEDS_LIMIT &&
		strncmp(out->method, "mpe", strlen("mpe")) == 0)
		say(out, "; near an antenna, or in front of a dish, the formula can be far too high, "
				 "so measuring the power density may clear it");
	if (remarks & REMARK_UNUSED_MEASUREMENT)
		say(out, " (a measurement was given that does not decide here: routes() says why)");
	say(out, ".");
}

void
say_source(Assessment *out, double freq_mhz, double distance_cm)
{
	say(out, "source at ");
	say_number(out, freq_mhz);
	say(out, " MHz and ");
	say_number(out, distance_cm);
	say(out, " cm");
}

void
say_tightest(Assessment *out, const Tightest *tightest)
{
	if (tightest == NULL)
	{
		say(out, "; the margin ends sooner, where a measurement or the predicted power density "
				 "reaches its limit");
		return;
	}
	say(out, "; the margin is limited by the ");
	say_source(out, tightest->freq_mhz, tightest->distance_cm);
}

/* What would settle a source whose worst case fails. */
static void
say_near_remedy(Assessment *out, const Routes *routes)
{
	const Source *s = routes->emitter.source;

	say(out,
		s->distance_cm < MOBILE_CM ? "measure the power density" : "measure the E and H fields");
	say(out, ", or keep a distance of at least ");
	say_number(out, mpe_passing_cm(routes->book, s));
	say(out, " cm");
}

void
say_obstacle(Assessment *out, const Routes *routes, const Finding *route)
{
	say(out, route->obstacle);
	if (route->obstacle != worst_case_fails)
		return;
	say(out, ": ");
	say_near_remedy(out, routes);
	say(out, ".");
}

static void
say_next_step(Assessment *out, const Routes *routes)
{
	const RuleBook *book = routes->book;
	const Source *s = routes->emitter.source;
	bool portable = s->distance_cm < MOBILE_CM;
	bool has_limit = !isnan(density_limit(book, s).value);

	if (portable && s->freq_mhz <= book->sar_end.mhz && s->freq_hi_mhz > book->sar_end.mhz)
		say(out, book->sar_end.split);
	else if (portable && s->freq_mhz >= book->sar_alone_from_mhz &&
			 s->freq_hi_mhz <= book->sar_end.mhz)
		say(out, has_limit && routes->warning == NULL ? "measure SAR, or keep more distance"
													  : "measure SAR");
	else if (!has_limit)
	{
		say(out, book->beyond_limits);
		if (portable && s->freq_mhz < book->sar_alone_from_mhz && s->measured_sar_w_kg == 0)
			say(out, ", and SAR too");
	}
	else if (s->distance_cm == 0)
		say(out, "power density is not defined at a distance of 0: enter the real separation");
	else
		say(out, "measure the power density");
}

void
say_way_out(Assessment *out, const Routes *routes)
{
	const RuleBook *book = routes->book;
	const Source *s = routes->emitter.source;
	const Finding *sar = &routes->evaluations[EVALUATION_MEASURED_SAR];
	const char *shortfall = book->shortfall != NULL ? book->shortfall(s) : NULL;

	if (routes->warning != NULL)
		say(out, routes->warning == sar ? ", since the measured SAR is over its limit"
										: ", since the measured power density is over its limit");
	else if (shortfall != NULL && book->stated != &book->evaluations[EVALUATION_MPE])
	{
		say(out, ", and ");
		say(out, shortfall);
	}
	if (s->measured_sar_w_kg > 0 && s->freq_mhz < book->sar_alone_from_mhz)
		say(out, ", and at so low a frequency the measured SAR is not enough");
	else if (sar->obstacle == sar_is_too_near)
		say(out, ", and over 1 W the measured SAR is not enough for the whole body");

	say(out, "; ");
	if (routes->warning == NULL && routes->evaluations[EVALUATION_MPE].obstacle == worst_case_fails)
	{
		say(out, "the far-field formula can understate the exposure so close, and its worst case "
				 "is over the MPE limit: ");
		say_near_remedy(out, routes);
	}
	else
		say_next_step(out, routes);

	if (book->stated != NULL && routes->warning == NULL)
	{
		say(out, "; or let the other methods be tried, with the rules ");
		say(out, book->whole->name);
	}
}

static void
say_comparison(Assessment *out, const Finding *finding)
{
	say(out, finding->method->subject);
	say(out, is_pass(finding->verdict) ? " is within " : " is over ");
	say(out, finding->method->bound);
}

static void
say_factor(Assessment *out, double factor, const char *cause)
{
	char clause[128];

	if (factor == 1)
		return;
	snprintf(clause, sizeof(clause), ", taken %.4g times for %s", factor, cause);
	say(out, clause);
}

void
say_outcome(Assessment *out, const Routes *routes, const Finding *finding)
{
	const Source *s = routes->emitter.source;
	bool is_mpe = finding == &routes->evaluations[EVALUATION_MPE];

	say_comparison(out, finding);
	if (is_mpe || finding == &routes->evaluations[EVALUATION_MEASURED_MPE])
		say_factor(out, pulse_factor(routes->book, s), "its pulses");
	if (is_mpe && is_pass(finding->verdict))
		say_factor(out, worst_case_factor(s), "the worst case so close to the antenna");
	if (finding->verdict == VERDICT_EXEMPT)
		say(out, ", so no routine evaluation is needed");
	if (is_pass(finding->verdict))
		return;

	say(out, ": ");
	say(out, finding->method->remedy);
	if (finding->verdict == VERDICT_EVALUATION_REQUIRED)
		say(out, ", unless another method passes");
	if (!is_mpe)
		return;

	say(out, " (this mode alone needs at least ");
	say_number(out, mpe_passing_cm(routes->book, s));
	say(out, " cm)");
	if (routes->evaluations[EVALUATION_MEASURED_SAR].obstacle == sar_is_localised)
		say(out, "; the measured SAR does not cover the whole body, so only a measured power "
				 "density could stand in");
}

void
say_undecided(Assessment *out, const Routes *routes, const Finding *closest)
{
	if (closest->method != NULL)
		say_comparison(out, closest);
	else if (routes->warning != NULL)
		say(out, "No calculation may pass the source");
	else
		say(out, routes->book->stated != NULL ? "The stated method does not apply"
											  : "No exemption applies");
	say_way_out(out, routes);
}
