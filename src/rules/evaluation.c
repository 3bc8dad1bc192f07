/*
 * evaluation.c
 *		Exposure against the limits themselves, predicted or measured.
 */
#include "rules/evaluation.h"

/* Under this the limits are on E and H, and a density is only their plane-wave equivalent. */
#define FIELDS_APART_UNDER_MHZ 30

const char worst_case_fails[] =
	"The far-field formula can understate the exposure so close, and its worst case is over the "
	"MPE limit";
const char sar_is_too_near[] =
	"The measured SAR is set aside, since it does not cover the whole body, the power is over 1 W "
	"and the worst case of the prediction is over its limit: measure the E and H fields too.";
const char sar_is_localised[] =
	"The measured SAR is set aside, since it does not cover the whole body and the predicted power "
	"density is over its limit: measure the power density too.";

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

/* 47 CFR 1.1310(d): as far up as SAR is the measure, a portable answers to it alone. */
const char *
density_obstacle(const RuleBook *book, const Source *s)
{
	if (s->distance_cm >= MOBILE_CM)
		return NULL;
	if (s->freq_hi_mhz <= book->sar_end.mhz)
		return book->sar_end.density_below;
	if (s->freq_mhz <= book->sar_end.mhz)
		return book->sar_end.density_across;
	if (s->distance_cm == 0)
		return "Power density is not defined at a distance of 0: enter the real separation.";
	return NULL;
}

double
worst_case_factor(const Source *s)
{
	double x2;

	if (s->distance_cm < MOBILE_CM)
		return s->gain_dbi < 0 ? db_to_ratio(-s->gain_dbi) : 1;
	if (s->freq_mhz >= FIELDS_APART_UNDER_MHZ || !in_near_field(s->freq_mhz, s->distance_cm))
		return 1;

	x2 = near_field_cm(s->freq_mhz) / s->distance_cm;
	x2 *= x2;
	return 4 * (x2 + x2 * x2);
}

static inline double
predicted_mw_cm2(const RuleBook *book, const Source *s, double radiated_mw)
{
	return far_field_mw_cm2(s, radiated_mw) * pulse_factor(book, s);
}

/* The worst case only falls with distance, so this is a search by halves. */
double
mpe_passing_cm(const RuleBook *book, const Source *s)
{
	Source moved = *s;
	double radiated_mw = eirp_mw(s);
	double limit = density_limit(book, s).value;
	double fails_cm = 0;
	double passes_cm = 0x1p53; /* as far as whole numbers go */

	while (passes_cm - fails_cm > 1)
	{
		moved.distance_cm = fails_cm + floor((passes_cm - fails_cm) / 2);
		if (density_obstacle(book, &moved) == NULL &&
			at_most(predicted_mw_cm2(book, &moved, radiated_mw) * worst_case_factor(&moved), limit))
			passes_cm = moved.distance_cm;
		else
			fails_cm = moved.distance_cm;
	}
	return passes_cm;
}

/* Returns the plain prediction's ratio. */
static inline double
apply_mpe(const RuleBook *book, const Emitter *e, Strictest limit, Finding *finding)
{
	double density = predicted_mw_cm2(book, e->source, e->eirp_mw);
	double plain;
	double factor;

	finding_compare(finding, density, limit);
	plain = finding->ratio;
	if (!at_most(plain, 1))
	{
		finding->verdict = VERDICT_EXCEEDS_LIMIT;
		return plain;
	}

	finding->verdict = VERDICT_COMPLIANT;
	factor = worst_case_factor(e->source);
	if (factor > 1)
		finding_compare(finding, density * factor, limit);
	if (!at_most(finding->ratio, 1))
		finding_withdraw(finding, worst_case_fails);
	return plain;
}

/* It has figures even where it does not apply, if any part of the band has a limit. */
static void
apply_measured_mpe(const RuleBook *book, const Source *s, const char *obstacle, Finding *finding)
{
	const Table *table = &limits_for(book, s->occupational)->density_mw_cm2;
	double lo_mhz = greater(s->freq_mhz, table->rows[0].from_mhz);
	double hi_mhz = lesser(s->freq_hi_mhz, table->rows[table->count - 1].to_mhz);

	finding->obstacle = obstacle;
	if (lo_mhz <= hi_mhz)
		finding_compare(finding, s->measured_mw_cm2 * pulse_factor(book, s),
						table_strictest(table, lo_mhz, hi_mhz));
	finding_judge(finding, VERDICT_COMPLIANT, VERDICT_EXCEEDS_LIMIT);
}

/* It has figures even where it does not apply. A failure needs nothing more, but a pass may. */
static void
apply_measured_sar(const RuleBook *book, const Source *s, const char *set_aside, Finding *finding)
{
	const Limits *limits = limits_for(book, s->occupational);
	double density_from_mhz = limits->density_mw_cm2.rows[0].from_mhz;

	finding_compare(finding, s->measured_sar_w_kg, flat_limit(sar_limit_w_kg(limits, s->limb), s));
	finding->obstacle = NULL;
	if (s->freq_mhz > book->sar_end.mhz)
		finding->obstacle = book->sar_end.sar_above;
	else if (s->freq_hi_mhz > book->sar_end.mhz)
		finding->obstacle = book->sar_end.sar_across;
	else if (s->freq_hi_mhz < book->sar_from_mhz)
		finding->obstacle = "There is no SAR limit at so low a frequency: measure the E and H "
							"fields, and ask the regulator how to evaluate them.";
	finding_judge(finding, VERDICT_COMPLIANT, VERDICT_EXCEEDS_LIMIT);

	if (is_pass(finding->verdict) && s->freq_mhz < book->sar_alone_from_mhz)
		finding_withdraw(finding, "The measured SAR is set aside, since at so low a frequency SAR "
								  "alone is not enough: measure the E and H fields too.");
	else if (is_pass(finding->verdict) && s->distance_cm >= MOBILE_CM &&
			 s->freq_mhz < density_from_mhz && s->freq_hi_mhz >= density_from_mhz)
		finding_withdraw(
			finding,
			"The measured SAR is set aside, since it does not cover the whole body "
			"and only a part of the band has an MPE limit: enter that part as a separate source.");
	else if (is_pass(finding->verdict) && set_aside != NULL)
		finding_withdraw(finding, set_aside);
}

/* Why a localised SAR cannot stand in for the prediction, or NULL if it can. */
static const char *
whole_body_obstacle(const Emitter *e, const Finding *mpe, double plain)
{
	if (isnan(plain) || at_most(whole_body_ratio(e, mpe, plain), 1))
		return NULL;
	return at_most(plain, 1) ? sar_is_too_near : sar_is_localised;
}

double
evaluations_find(const RuleBook *book, const Emitter *e, Finding findings[EVALUATIONS])
{
	const Source *s = e->source;
	Finding *mpe = &findings[EVALUATION_MPE];
	Finding *sar = &findings[EVALUATION_MEASURED_SAR];
	Finding *density = &findings[EVALUATION_MEASURED_MPE];
	const char *obstacle = density_obstacle(book, s);
	double plain = NAN;

#pragma GCC unroll 3
	for (int i = 0; i < EVALUATIONS; i++)
		findings[i] = finding_blank(&book->evaluations[i], VERDICT_NOT_APPLICABLE);
	sar->obstacle = "No measured SAR was given.";
	density->obstacle = "No measured power density was given.";

	if (obstacle == NULL)
	{
		Strictest limit = density_limit(book, s);

		if (isnan(limit.value))
			obstacle = "The rule set's table of power density limits does not cover the band.";
		else
			plain = apply_mpe(book, e, limit, mpe);
	}
	if (obstacle != NULL)
		mpe->obstacle = obstacle;

	if (s->measured_mw_cm2 > 0)
		apply_measured_mpe(book, s, obstacle, density);
	if (s->measured_sar_w_kg > 0)
		apply_measured_sar(book, s, applies(density) ? NULL : whole_body_obstacle(e, mpe, plain),
						   sar);
	return plain;
}
