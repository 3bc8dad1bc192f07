/*
 * evaluation.c
 *		Exposure against the limits themselves, predicted or measured.
 */
#include "rules/evaluation.h"

double
mpe_ratio(const RuleBook *book, const Source *s)
{
	double density = far_field_mw_cm2(s, eirp_mw(s));

	return density / density_limit(book, s).value;
}

double
mpe_distance_cm(const RuleBook *book, const Source *s)
{
	return sqrt(s->reflection * eirp_mw(s) / (4 * PI * density_limit(book, s).value));
}

double
max_gain_dbi(const RuleBook *book, const Source *s, double budget)
{
	if (s->distance_cm == 0)
		return NAN;

	/* The ratio is (mpe_distance / distance)^2. In decibels it cannot overflow. */
	return s->gain_dbi + ratio_to_db(budget) +
		   2 * (ratio_to_db(s->distance_cm) - ratio_to_db(mpe_distance_cm(book, s)));
}

/* 47 CFR 1.1310(d): up to 6 GHz a portable answers to SAR, however low its power density. */
static const char *
density_obstacle(const Source *s)
{
	if (s->distance_cm >= MOBILE_CM)
		return NULL;
	if (s->freq_hi_mhz <= SAR_TO_MHZ)
		return "Under 20 cm and up to 6 GHz power density does not show compliance: measure SAR, "
			   "or keep more distance.";
	if (s->freq_mhz <= SAR_TO_MHZ)
		return "Under 20 cm power density counts only above 6 GHz, and " SPLIT_AT_6_GHZ ".";
	if (s->distance_cm == 0)
		return "Power density is not defined at a distance of 0: enter the real separation.";
	return NULL;
}

/* Sets either the limit or the obstacle. */
static inline bool
density_applies(const RuleBook *book, const Source *s, Strictest *limit, Finding *finding)
{
	finding->obstacle = density_obstacle(s);
	if (finding->obstacle != NULL)
		return false;

	*limit = density_limit(book, s);
	if (isnan(limit->value))
		finding->obstacle = "The rule set's table of power density limits does not cover the band.";
	return finding->obstacle == NULL;
}

static inline void
apply_mpe(const RuleBook *book, const Emitter *e, Finding *finding)
{
	Strictest limit;

	if (density_applies(book, e->source, &limit, finding))
		finding_compare(finding, far_field_mw_cm2(e->source, e->eirp_mw), limit);
}

static inline void
apply_measured_mpe(const RuleBook *book, const Emitter *e, Finding *finding)
{
	Strictest limit;

	if (e->source->measured_mw_cm2 == 0)
		finding->obstacle = "No measured power density was given.";
	else if (density_applies(book, e->source, &limit, finding))
		finding_compare(finding, e->source->measured_mw_cm2, limit);
}

static inline void
apply_measured_sar(const RuleBook *book, const Emitter *e, Finding *finding)
{
	const Source *s = e->source;

	if (s->measured_sar_w_kg == 0)
		finding->obstacle = "No measured SAR was given.";
	else if (s->freq_mhz > SAR_TO_MHZ)
		finding->obstacle = "Above 6 GHz the limit is on power density, not on SAR.";
	else if (s->freq_hi_mhz > SAR_TO_MHZ)
		finding->obstacle = "SAR counts only up to 6 GHz, and " SPLIT_AT_6_GHZ ".";
	else
		finding_compare(finding, s->measured_sar_w_kg,
						flat_limit(sar_limit_w_kg(limits_for(book, s->occupational), s->limb), s));
}

void
evaluations_find(const RuleBook *book, const Emitter *e, Finding findings[EVALUATIONS])
{
#pragma GCC unroll 3
	for (int i = 0; i < EVALUATIONS; i++)
		findings[i] = finding_blank(&book->evaluations[i], VERDICT_NOT_APPLICABLE);

	apply_mpe(book, e, &findings[EVALUATION_MPE]);
	apply_measured_sar(book, e, &findings[EVALUATION_MEASURED_SAR]);
	apply_measured_mpe(book, e, &findings[EVALUATION_MEASURED_MPE]);

#pragma GCC unroll 3
	for (int i = 0; i < EVALUATIONS; i++)
		finding_judge(&findings[i], VERDICT_COMPLIANT, VERDICT_EXCEEDS_LIMIT);
}
