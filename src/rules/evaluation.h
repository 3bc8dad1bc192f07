/*
 * evaluation.h
 *		Exposure against the limits themselves, predicted or measured. The same in every rule book.
 */
#ifndef FCCRF_EVALUATION_H
#define FCCRF_EVALUATION_H

#include "rules/rulebook.h"

static inline Strictest
density_limit(const RuleBook *book, const Source *s)
{
	return table_strictest(&limits_for(book, s->occupational)->density_mw_cm2, s->freq_mhz,
						   s->freq_hi_mhz);
}

/* The formulas' values, whether or not the rule lets them decide. */
extern double mpe_ratio(const RuleBook *book, const Source *s);
extern double mpe_distance_cm(const RuleBook *book, const Source *s);
extern double max_gain_dbi(const RuleBook *book, const Source *s, double budget);

/* A sentence on why no density, predicted or measured, may decide at this distance; or NULL. */
extern const char *density_obstacle(const RuleBook *book, const Source *s);

/*
 * How far the far-field formula may understate, where a density may decide; 1 where it does not.
 * Under 20 cm it takes back the credit for a negative gain. Under 30 MHz and inside lambda/2 pi it
 * gives the field on the axis of a small loop or dipole of the same EIRP.
 */
extern double worst_case_factor(const Source *s);

/* What a mean density is multiplied by, so that the limit on a pulse shows; 1 for most sources. */
static inline double
pulse_factor(const RuleBook *book, const Source *s)
{
	return s->duty_pct < book->pulse_duty_pct ? book->pulse_duty_pct / (100 * duty_share(s)) : 1;
}

/* The SAR limit for the whole body. Our own caution, not a rule's, is that in a child of 12.5 kg.
 */
#define WHOLE_BODY_W_KG 0.08
#define WHOLE_BODY_MW 1000

/*
 * A localised SAR is set aside once this is over 1: when the plain prediction fails, or when its
 * worst case does and the power could be too much for a whole body.
 */
static inline double
whole_body_ratio(const Emitter *e, const Finding *mpe, double plain)
{
	return greater(plain, lesser(mpe->ratio, e->power_mw / WHOLE_BODY_MW));
}

/* The least whole centimetre from which mpe applies and passes. The band must have a limit. */
extern double mpe_passing_cm(const RuleBook *book, const Source *s);

/*
 * Returns the ratio of the plain prediction, which has the pulses but not the worst case; NAN where
 * no density may decide.
 */
extern double evaluations_find(const RuleBook *book, const Emitter *e,
							   Finding findings[EVALUATIONS]);

/* Obstacles that a reason goes on from. */
extern const char worst_case_fails[];
extern const char sar_is_localised[];
extern const char sar_is_too_near[];

/* clang-format off */
#define STANDARD_EVALUATIONS(mpe_citation, sar_citation) { \
	[EVALUATION_MPE] = { \
		.name = "mpe", \
		.citation = (mpe_citation), \
		.unit = "mW/cm2", \
		.subject = "The predicted power density", \
		.bound = "the MPE limit", \
		.compares = COMPARES_PREDICTED_DENSITY, \
		.formula = "S = P * G / (4 pi d^2) = EIRP / (4 pi d^2) <= MPE limit, where G is the " \
			"antenna's gain less the feed loss, and d is the distance", \
		PRINTED(.range = "MPE is the maximum permissible exposure. The formula is that of OET " \
			"Bulletin 65 for the far field."), \
		.remedy = "lower the power or the gain, or keep more distance"}, \
	[EVALUATION_MEASURED_SAR] = { \
		.name = "measured_sar", \
		.citation = (sar_citation), \
		.unit = "W/kg", \
		.subject = "The measured SAR", \
		.bound = "the SAR limit", \
		.compares = COMPARES_MEASURED_SAR, \
		.formula = "measured SAR <= SAR limit", \
		.remedy = "lower the power or keep more distance, and measure again"}, \
	[EVALUATION_MEASURED_MPE] = { \
		.name = "measured_mpe", \
		.citation = (mpe_citation), \
		.unit = "mW/cm2", \
		.subject = "The measured power density", \
		.bound = "the MPE limit", \
		.compares = COMPARES_MEASURED_DENSITY, \
		.formula = "measured power density <= MPE limit", \
		.remedy = "lower the power or keep more distance, and measure again"}}
/* clang-format on */

#endif
