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

extern void evaluations_find(const RuleBook *book, const Emitter *e, Finding findings[EVALUATIONS]);

/* clang-format off */
#define STANDARD_EVALUATIONS(mpe_citation, sar_citation) { \
	[EVALUATION_MPE] = { \
		.name = "mpe", \
		.citation = (mpe_citation), \
		.unit = "mW/cm2", \
		.subject = "The predicted power density", \
		.bound = "the MPE limit", \
		.formula = "S = reflection * EIRP / (4 pi d^2) <= MPE limit", \
		.remedy = "lower the power or the gain, or keep more distance"}, \
	[EVALUATION_MEASURED_SAR] = { \
		.name = "measured_sar", \
		.citation = (sar_citation), \
		.unit = "W/kg", \
		.subject = "The measured SAR", \
		.bound = "the SAR limit", \
		.formula = "measured SAR <= SAR limit", \
		.remedy = "lower the power or keep more distance, and measure again"}, \
	[EVALUATION_MEASURED_MPE] = { \
		.name = "measured_mpe", \
		.citation = (mpe_citation), \
		.unit = "mW/cm2", \
		.subject = "The measured power density", \
		.bound = "the MPE limit", \
		.formula = "measured power density <= MPE limit", \
		.remedy = "lower the power or keep more distance, and measure again"}}
/* clang-format on */

#endif
