/*
 * devices.c
 *		The engine, for a device.
 */
#include "rules/devices.h"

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

static inline void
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
		.predicted =
			!isnan(routes.predicted) && !applies(&routes.evaluations[EVALUATION_MEASURED_MPE]),
		.hidden_prediction = sar_hides_prediction(&routes),
	};
#pragma GCC unroll 6
	for (int kind = 0; kind < SHARE_KINDS; kind++)
	{
		terms[kind] = shares.of[kind] != NULL ? shares.of[kind]->ratio : 0;
		row.lacking |= (unsigned) (shares.of[kind] == NULL) << kind;
	}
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

/* A device of several radios, while its sums are tried. */
typedef struct Device
{
	const RuleBook *book;
	const Tally *tally;
	const RadioSums *radios;
} Device;

static void
conclude(Assessment *out, Verdict verdict, const char *name, const char *citation, const char *unit,
		 double sum, const char *reason)
{
	Method method = {.name = name, .citation = citation, .unit = unit};
	Finding finding = finding_blank(&method, verdict);

	if (!isnan(sum))
		finding_compare(&finding, sum, (Strictest){1, NAN});
	assessment_of(out, &finding);
	say(out, reason);
}

/* NAN unless every source has the share. */
static double
full_sum(const Device *d, ShareKind kind)
{
	return d->tally->facts.lacking & 1U << kind ? NAN : d->radios->sum(d->radios->radios, kind);
}

/* Whatever the sources without a density add, it cannot bring this one down. */
static double
density_sum(const Device *d)
{
	return d->radios->sum(d->radios->radios, SHARE_DENSITY);
}

static bool
each_within_one_milliwatt(const Device *d)
{
	const Facts *facts = &d->tally->facts;

	return d->book->milliwatt_sum_citation != NULL &&
		   (d->book->stated == NULL || d->book->stated->stands_alone) &&
		   (facts->lacking & 1U << SHARE_POWER) == 0 && at_most(facts->greatest_power_mw, 1);
}

static bool
exempt_by_milliwatts(Assessment *out, const Device *d)
{
	const char *citation = d->book->milliwatt_sum_citation;
	double sum;

	if (!each_within_one_milliwatt(d))
		return false;

	sum = full_sum(d, SHARE_POWER);
	if (strictly_under(sum, 1))
		conclude(out, VERDICT_EXEMPT, "one_milliwatt_sum", citation, "mW", sum,
				 "The radios' time-averaged powers add up to less than 1 mW, so no routine "
				 "evaluation is needed");
	else if (d->radios->apart)
		conclude(out, VERDICT_EXEMPT, "one_milliwatt_each", citation, "mW",
				 d->tally->facts.greatest_power_mw,
				 "No radio has more than 1 mW and the antennas are at least 2 cm apart, so no "
				 "routine evaluation is needed");
	else
		return false;
	return true;
}

/*
 * A localised SAR does not cover the whole body. So as for one source, it is set aside once the
 * predicted densities fail together, and the device must then pass without it. Returns the ratio at
 * which that stops a pass; 0 where no SAR stands beside a prediction.
 */
static double
whole_body_fullness(const Device *d)
{
	if (!d->tally->facts.hidden_prediction)
		return 0;
	return fmin(density_sum(d), full_sum(d, SHARE_WITHOUT_SAR)); /* which skips a NAN */
}

/* The first sum of ratios that passes, or SHARE_KINDS. Leaves the last one tried in sum. */
static ShareKind
pass_by_ratios(Assessment *out, const Device *d, double *sum)
{
	const RuleBook *book = d->book;

	*sum = full_sum(d, SHARE_EXEMPTION);
	if (at_most(*sum, 1))
	{
		conclude(out, VERDICT_EXEMPT, "exemption_sum", book->sum_citation, "ratio", *sum,
				 "The radios' shares by exemption add up to no more than 1, so no routine "
				 "evaluation is needed");
		return SHARE_EXEMPTION;
	}

	*sum = full_sum(d, SHARE_EVALUATION);
	if (at_most(*sum, 1))
	{
		/* The paragraph for sums may know only the general population's limits. */
		const char *citation = d->tally->facts.occupational && book->mixed_sum_is_general
								   ? book->evaluations[EVALUATION_MPE].citation
								   : book->sum_citation;

		conclude(out, VERDICT_COMPLIANT, "evaluated_sum", citation, "ratio", *sum,
				 "The radios' shares of the exposure limits add up to no more than 1");
		return SHARE_EVALUATION;
	}

	*sum = full_sum(d, SHARE_MIXED);
	if (!at_most(*sum, 1))
		return SHARE_KINDS;
	conclude(out, VERDICT_COMPLIANT, "mixed_sum", book->sum_citation, "ratio", *sum,
			 "The radios' shares, some by exemption and some by evaluation, add up to no more "
			 "than 1");
	return SHARE_MIXED;
}

static void
require_evaluation(Assessment *out, const Device *d, double mixed)
{
	const RuleBook *book = d->book;
	const Source *blocker = &d->tally->blocker.source;
	Routes routes;

	conclude(out, VERDICT_EVALUATION_REQUIRED, "mixed_sum", book->sum_citation, "ratio", mixed,
			 isnan(mixed)
				 ? "The "
				 : "The radios' shares add up to more than 1: lower the power, keep more distance, "
				   "or measure the exposure with all of them transmitting");
	if (isnan(mixed))
	{
		say_source(out, blocker->freq_mhz, blocker->distance_cm);
		say(out, " has no exemption or evaluation that counts in a sum");
		routes_find(&routes, book, blocker);
		say_way_out(out, &routes);
	}
	else if (book->sum_note != NULL)
	{
		say(out, "; ");
		say(out, book->sum_note);
	}
	if (each_within_one_milliwatt(d))
		say(out, "; antennas at least 2 cm apart (antenna_spacing_cm) would exempt the device");
}

static ShareKind
fail_by_ratios(Assessment *out, const Device *d, double mixed)
{
	const Method *mpe = &d->book->evaluations[EVALUATION_MPE];
	double densities = density_sum(d);
	bool may_count = book_tries(d->book, mpe) || !d->tally->facts.predicted;

	/* Where the sum with the SARs passes, only the densities say why the device does not. */
	if (at_most(densities, 1) || (!may_count && !at_most(mixed, 1)))
	{
		require_evaluation(out, d, mixed);
		return SHARE_MIXED;
	}

	conclude(out, may_count ? VERDICT_EXCEEDS_LIMIT : VERDICT_EVALUATION_REQUIRED, "mpe_sum",
			 mpe->citation, "ratio", densities,
			 "The radios' power densities together are over the MPE limit: lower the power or "
			 "the gain, or keep more distance");
	if (d->tally->facts.hidden_prediction)
		say(out, "; a measured SAR does not cover the whole body, so only a measured power "
				 "density could stand in");
	return SHARE_DENSITY;
}

/* The first test that holds decides. No device outlasts a source that stops passing alone. */
static ShareKind
assess_sums(Assessment *out, const Device *d)
{
	const Tightest *tightest = &d->tally->facts.tightest;
	ShareKind kind = SHARE_POWER;
	double whole_body = 0;
	double sum;

	if (!exempt_by_milliwatts(out, d))
	{
		whole_body = whole_body_fullness(d);
		kind = pass_by_ratios(out, d, &sum);
		if (kind == SHARE_KINDS)
			return fail_by_ratios(out, d, sum);
		if (!at_most(whole_body, 1))
			return fail_by_ratios(out, d, full_sum(d, SHARE_MIXED));
	}

	if (assessment_limit_margin(out, out->ratio, tightest->fullness))
		say_tightest(out, tightest);
	if (assessment_limit_margin(out, greater(out->ratio, tightest->fullness), whole_body))
		say(out, "; the margin ends where the radios' predicted power densities together reach the "
				 "MPE limit");
	return kind;
}

ShareKind
assess_device(Assessment *out, const RuleBook *book, const Tally *tally, const RadioSums *radios)
{
	const Facts *facts = &tally->facts;
	ShareKind kind = SHARE_KINDS;

	if (facts->null_source)
		assess_incomplete(out, "A source is NULL, so the device's exposure is unknown: supply its "
							   "frequency, power, gain and distance.");
	else if (!radios->several)
		assess_for_device(out, book, &tally->worst.source, &facts->tightest, facts->remarks);
	else if (tally->blocker.present && tally->blocker.verdict == VERDICT_EXCEEDS_LIMIT)
		assess_for_device(out, book, &tally->blocker.source, NULL, facts->remarks);
	else
	{
		kind = assess_sums(out, &(Device){book, tally, radios});
		say_remarks(out, facts->remarks);
	}
	return kind;
}

void
assess_incomplete(Assessment *out, const char *reason)
{
	conclude(out, VERDICT_INCOMPLETE, NULL, NULL, NULL, NAN, reason);
}

void
assess_without_rules(Assessment *out)
{
	assess_incomplete(out, "The rule set is NULL: name one of those that fccrf.rule_sets() lists.");
}
