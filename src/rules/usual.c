/*
 * usual.c
 *		A short cut through the engine for the usual source of a device.
 */
#include "rules/usual.h"

#include "rules/evaluation.h"

/* The least ratio of the exemptions, and of those that may be added up. Infinity if none applies.
 */
static inline bool
try_exemptions(const RuleBook *book, const Emitter *e, double *closest, double *summable)
{
	double fullness = INFINITY;

	*closest = *summable = INFINITY;
#pragma GCC unroll 3
	for (int i = 0; i < MAX_EXEMPTIONS; i++)
	{
		const Method *method = &book->exemptions[i];
		Finding finding;

		if (i >= book->exemption_count || !book_tries(book, method))
			continue;
		finding = finding_blank(method, VERDICT_NOT_APPLICABLE);
		method->apply(book, e, &finding);
		if (finding.obstacle != NULL)
			continue;
		fullness = lesser(fullness, finding.fullness);
		*closest = lesser(*closest, finding.ratio);
		if (!method->stands_alone)
			*summable = lesser(*summable, finding.ratio);
	}
	return fullness == *closest && (book->exempt_share == NULL || *closest == INFINITY);
}

/* The ratio of mpe. Infinity if that does not apply. */
static inline bool
try_prediction(const RuleBook *book, const Emitter *e, double *ratio)
{
	const Source *s = e->source;
	double limit;

	*ratio = INFINITY;
	if (density_obstacle(book, s) != NULL || isnan(limit = density_limit(book, s).value))
		return true;
	*ratio = far_field_mw_cm2(s, e->eirp_mw) / limit;
	return *ratio < INFINITY && book_tries(book, &book->evaluations[EVALUATION_MPE]) &&
		   worst_case_factor(s) == 1;
}

bool
usual_find(Usual *usual, const RuleBook *book, const Source *s)
{
	Emitter e;
	double closest;
	double exemption;
	double mpe;
	bool exempts;
	bool predicts;

	if (is_measured(s) || s->occupational || s->duty_pct < book->pulse_duty_pct)
		return false;
	e = emitter_of(s);
	if (at_most(e.power_mw, 1) || !try_exemptions(book, &e, &closest, &exemption) ||
		!try_prediction(book, &e, &mpe))
		return false;

	exempts = exemption < INFINITY;
	predicts = mpe < INFINITY;
	usual->terms[0] = exempts ? exemption : 0;
	usual->terms[1] = predicts ? mpe : 0;
	usual->terms[2] = lesser(exemption, mpe);
	usual->facts =
		(UsualFacts){.lacking = 1U << SHARE_MEASURED | (exempts ? 0 : 1U << SHARE_EXEMPTION) |
								(predicts ? 0 : 1U << SHARE_EVALUATION | 1U << SHARE_DENSITY),
					 .remarks = predicts && prediction_may_be_high(&e) ? REMARK_MAY_MEASURE : 0,
					 .predicted = predicts};
	usual->fullness = lesser(closest, mpe);

	usual->ratio = at_most(closest, 1) || !predicts ? closest : mpe;
	if (at_most(closest, 1))
		usual->verdict = VERDICT_EXEMPT;
	else if (!predicts)
		usual->verdict = VERDICT_EVALUATION_REQUIRED;
	else
		usual->verdict = at_most(mpe, 1) ? VERDICT_COMPLIANT : VERDICT_EXCEEDS_LIMIT;
	return exempts || predicts;
}
