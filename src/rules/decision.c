/*
 * decision.c
 *		Which test decides a device, and how.
 */
#include "rules/decision.h"

static bool
has_milliwatt_sums(const Gathered *device)
{
	const RuleBook *book = device->book;

	return book->milliwatt_sum_citation != NULL &&
		   (book->stated == NULL || book->stated->stands_alone) &&
		   (device->tally->facts.lacking & 1U << SHARE_POWER) == 0;
}

bool
each_within_one_milliwatt(const Gathered *device)
{
	return has_milliwatt_sums(device) && at_most(device->tally->facts.greatest_power_mw, 1);
}

static double
measured_sum(const Gathered *device)
{
	return device->tally->facts.measured_density ? sum_of_shares(device, SHARE_MEASURED) : 0;
}

/*
 * A localised SAR does not cover the whole body. So as for one source, it is set aside once the
 * predicted densities fail together, and the device must then pass without it. Returns the ratio at
 * which that stops a pass; 0 where no SAR stands beside a prediction.
 */
static double
whole_body_fullness(const Gathered *device)
{
	if (!device->tally->facts.hidden_prediction)
		return 0;

	/* fmin() skips a NAN. */
	return fmin(sum_of_shares(device, SHARE_DENSITY), sum_of_shares(device, SHARE_WITHOUT_SAR));
}

/* Makes this the deciding sum, and returns its total. */
static inline double
rest_on(Decision *decision, const Gathered *device, ShareKind kind)
{
	decision->sum = kind;
	return decision->total = sum_of_shares(device, kind);
}

/* Under a stated exemption, a prediction cannot put a device over the limit. */
static bool
densities_may_fail(const Gathered *device)
{
	return book_tries(device->book, &device->book->evaluations[EVALUATION_MPE]) ||
		   !device->tally->facts.predicted;
}

static Verdict
fail_by_ratios(Decision *decision, const Gathered *device, double mixed)
{
	bool over = !at_most(rest_on(decision, device, SHARE_DENSITY), 1);

	if (over && densities_may_fail(device))
		return VERDICT_EXCEEDS_LIMIT;

	/* Where the sum with the SARs passes, only the densities say why the device does not. */
	if (!over || !at_most(mixed, 1))
	{
		decision->sum = SHARE_MIXED;
		decision->total = mixed;
	}
	return VERDICT_EVALUATION_REQUIRED;
}

/* The first test that holds decides. */
static Verdict
decide_by_sums(Decision *decision, const Gathered *device)
{
	decision->measured = measured_sum(device);
	if (!at_most(decision->measured, 1))
	{
		rest_on(decision, device, densities_may_fail(device) ? SHARE_DENSITY : SHARE_MEASURED);
		return VERDICT_EXCEEDS_LIMIT;
	}

	if (each_within_one_milliwatt(device) &&
		(strictly_under(rest_on(decision, device, SHARE_POWER), 1) || device->apart))
		return VERDICT_EXEMPT;

	decision->whole_body = whole_body_fullness(device);
	if (!at_most(decision->whole_body, 1))
		return fail_by_ratios(decision, device, sum_of_shares(device, SHARE_MIXED));

	if (at_most(rest_on(decision, device, SHARE_EXEMPTION), 1))
		return VERDICT_EXEMPT;
	if (at_most(rest_on(decision, device, SHARE_EVALUATION), 1) ||
		at_most(rest_on(decision, device, SHARE_MIXED), 1))
		return VERDICT_COMPLIANT;
	return fail_by_ratios(decision, device, decision->total);
}

Decision
decide(const Gathered *device)
{
	const Tally *tally = device->tally;
	const Worst *worst = device->several ? &tally->blocker : &tally->worst;
	Decision decision = {.verdict = VERDICT_INCOMPLETE, .sum = SHARE_KINDS, .total = NAN};

	if (tally->facts.null_source)
		return decision;

	if (!device->several || (worst->present && worst->verdict == VERDICT_EXCEEDS_LIMIT))
	{
		decision.decider = &worst->source;
		decision.verdict = worst->verdict;
	}
	else
		decision.verdict = decide_by_sums(&decision, device);
	return decision;
}

double
device_fullness(const Gathered *device)
{
	double alone = device->tally->facts.tightest.fullness;
	double together = INFINITY;

	if (!device->several)
		return alone;

	for (int kind = SHARE_EXEMPTION; kind <= SHARE_MIXED; kind++)
		together = fmin(together, sum_of_shares(device, kind));
	together = greater(together, whole_body_fullness(device));
	if (has_milliwatt_sums(device))
		together = lesser(together, sum_of_shares(device, SHARE_POWER));
	return greater(greater(alone, together), measured_sum(device));
}
