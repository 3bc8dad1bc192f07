/*
 * tally.c
 *		Gathers the sources of a device, in any order.
 */
#include "rules/tally.h"

/*
 * Is a worse than b? A total order, so that the order of the rows cannot show in the verdict.
 * A source that no method covers is worse than one that fails by a known ratio.
 */
static inline bool
outranks(Verdict verdict, double ratio, double fullness, const Source *s, const Worst *other)
{
	if (!other->present)
		return true;
	if (verdict != other->verdict)
		return verdict > other->verdict;
	if (isnan(ratio) != isnan(other->ratio))
		return isnan(ratio);
	if (islessgreater(ratio, other->ratio))
		return ratio > other->ratio;
	if (islessgreater(fullness, other->fullness))
		return fullness > other->fullness;
	return source_compare(s, &other->source) < 0;
}

void
worst_offer(Worst *worst, Verdict verdict, double ratio, double fullness, const Source *s)
{
	if (outranks(verdict, ratio, fullness, s, worst))
		*worst = (Worst){*s, ratio, fullness, verdict, true};
}

void
worst_merge(Worst *worst, const Worst *other)
{
	if (other->present)
		worst_offer(worst, other->verdict, other->ratio, other->fullness, &other->source);
}

void
tally_add(Tally *tally, const RuleBook *book, const Source *s, bool several,
		  double terms[SHARE_KINDS])
{
	Routes routes;
	Shares shares;
	Facts row;

	routes_find(&routes, book, s);
	shares_find(&shares, &routes);

	row = (Facts){
		.tightest = {routes.fullness, s->freq_mhz, s->distance_cm},
		.greatest_power_mw = routes.emitter.power_mw,
		.remarks = source_remarks(&routes),
		.occupational = s->occupational,
		.measured_density = shares.of[SHARE_MEASURED] != NULL,
		.predicted = !isnan(routes.predicted) && shares.of[SHARE_MEASURED] == NULL,
		.hidden_prediction = sar_hides_prediction(&routes),
	};
#pragma GCC unroll 7
	for (int kind = 0; kind < SHARE_KINDS; kind++)
	{
		terms[kind] = shares.of[kind] != NULL ? shares.of[kind]->ratio : 0;
		row.lacking |= (unsigned) (shares.of[kind] == NULL) << kind;
	}
	if (shares.of[SHARE_MIXED] == &shares.exempt_share && s->distance_cm >= book->sum_note_from_cm)
		row.remarks |= REMARK_SUM_NOTE;
	facts_merge(&tally->facts, &row);

	if (routes.measurement != NULL && !is_pass(routes.measurement->verdict))
		worst_offer(&tally->blocker, VERDICT_EXCEEDS_LIMIT, routes.measurement->ratio, NAN, s);
	else if (shares.of[SHARE_MIXED] == NULL)
		worst_offer(&tally->blocker, VERDICT_EVALUATION_REQUIRED,
					routes.warning != NULL ? NAN : routes.emitter.power_mw, NAN, s);

	if (!several)
	{
		const Finding *pick = routes_pick(&routes);

		worst_offer(&tally->worst, pick->verdict, pick->ratio, pick->fullness, s);
	}
}
