/*
 * devices.c
 *		The engine, for a device.
 */
#include "rules/devices.h"

#include "rules/reasons.h"

/* 47 CFR 1.1307(b)(3)(ii)(A) */
#define MILLIWATT_SPACING_CM 2

/*
 * Is a worse than b? A total order, so that the order of the rows cannot show in the verdict.
 * A source that no method covers is worse than one that fails by a known ratio.
 */
static inline bool
outranks(Verdict verdict, double ratio, double load, const Source *s, const Witness *other)
{
	if (!other->present)
		return true;
	if (verdict != other->verdict)
		return verdict > other->verdict;
	if (isnan(ratio) != isnan(other->ratio))
		return isnan(ratio);
	if (islessgreater(ratio, other->ratio))
		return ratio > other->ratio;
	if (islessgreater(load, other->load))
		return load > other->load;
	return source_compare(s, &other->source) < 0;
}

static inline void
witness_offer(Witness *witness, Verdict verdict, double ratio, double load, const Source *s)
{
	if (outranks(verdict, ratio, load, s, witness))
		*witness = (Witness){*s, ratio, load, verdict, true};
}

void
witness_merge(Witness *witness, const Witness *other)
{
	if (other->present)
		witness_offer(witness, other->verdict, other->ratio, other->load, &other->source);
}

void
tally_add(Tally *tally, const RuleBook *book, const Source *s, bool several,
		  double terms[SHARE_KINDS])
{
	Routes routes;
	Shares shares;
	const Finding *measurement;

	routes_find(&routes, book, s);
	shares_find(&shares, &routes);

#pragma GCC unroll 5
	for (int kind = 0; kind < SHARE_KINDS; kind++)
	{
		terms[kind] = shares.of[kind] != NULL ? shares.of[kind]->ratio : 0;
		tally->facts.lacking |= (unsigned) (shares.of[kind] == NULL) << kind;
	}
	tally->facts.greatest_power_mw = greater(tally->facts.greatest_power_mw, terms[SHARE_POWER]);
	tally->facts.caveats |= source_caveats(&routes, shares.of[SHARE_EVALUATION]);
	tally->facts.occupational |= s->occupational;

	measurement = routes_measurement(&routes);
	if (measurement != NULL && !is_pass(measurement->verdict))
		witness_offer(&tally->culprit, measurement->verdict, measurement->ratio, measurement->load,
					  s);
	else if (shares.of[SHARE_MIXED] == NULL)
		witness_offer(&tally->culprit, VERDICT_EVALUATION_REQUIRED, terms[SHARE_POWER], NAN, s);

	if (!several)
	{
		const Finding *pick = routes_pick(&routes);

		witness_offer(&tally->worst, pick->verdict, pick->ratio, pick->load, s);
	}
}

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
full_sum(const Tally *tally, const RadioSums *radios, ShareKind kind)
{
	return tally->facts.lacking & 1U << kind ? NAN : radios->sum(radios->radios, kind);
}

static bool
each_within_one_milliwatt(const RuleBook *book, const Tally *tally)
{
	return book->milliwatt_sum_citation != NULL && at_most(tally->facts.greatest_power_mw, 1);
}

static bool
exempt_by_milliwatts(Assessment *out, const RuleBook *book, const Tally *tally,
					 const RadioSums *radios)
{
	double sum;

	if (!each_within_one_milliwatt(book, tally))
		return false;

	sum = full_sum(tally, radios, SHARE_POWER);
	if (strictly_under(sum, 1))
		conclude(out, VERDICT_EXEMPT, "one_milliwatt_sum", book->milliwatt_sum_citation, "mW", sum,
				 "The radios' time-averaged powers add up to less than 1 mW, so no routine "
				 "evaluation is needed");
	else if (radios->spacing_cm >= MILLIWATT_SPACING_CM)
		conclude(out, VERDICT_EXEMPT, "one_milliwatt_each", book->milliwatt_sum_citation, "mW",
				 tally->facts.greatest_power_mw,
				 "No radio has more than 1 mW and the antennas are at least 2 cm apart, so no "
				 "routine evaluation is needed");
	else
		return false;
	return true;
}

static void
require_evaluation(Assessment *out, const RuleBook *book, const Tally *tally, double mixed)
{
	const Source *culprit = &tally->culprit.source;
	char number[NUMBER_TEXT_SIZE];

	conclude(out, VERDICT_EVALUATION_REQUIRED, "mixed_sum", book->sum_citation, "ratio", mixed,
			 isnan(mixed)
				 ? "The source at "
				 : "The radios' shares add up to more than 1: lower the power, keep more distance, "
				   "or measure the exposure with all of them transmitting");
	if (isnan(mixed))
	{
		say(out, number_text(culprit->freq_mhz, number));
		say(out, " MHz and ");
		say(out, number_text(culprit->distance_cm, number));
		say(out, " cm has no exemption or evaluation that counts in a sum");
		say_way_out(out, book, culprit);
	}
	else if (book->sum_note != NULL)
	{
		say(out, "; ");
		say(out, book->sum_note);
	}
	if (each_within_one_milliwatt(book, tally))
		say(out, "; antennas at least 2 cm apart (antenna_spacing_cm) would exempt the device");
}

/* The first test that holds decides. */
static ShareKind
assess_sums(Assessment *out, const RuleBook *book, const Tally *tally, const RadioSums *radios)
{
	double sum;
	double mixed;

	if (exempt_by_milliwatts(out, book, tally, radios))
		return SHARE_POWER;

	sum = full_sum(tally, radios, SHARE_EXEMPTION);
	if (at_most(sum, 1))
	{
		conclude(out, VERDICT_EXEMPT, "exemption_sum", book->sum_citation, "ratio", sum,
				 "The radios' shares by exemption add up to no more than 1, so no routine "
				 "evaluation is needed");
		return SHARE_EXEMPTION;
	}

	sum = full_sum(tally, radios, SHARE_EVALUATION);
	if (at_most(sum, 1))
	{
		/* The paragraph for sums may know only the general population's limits. */
		const char *citation = tally->facts.occupational && book->mixed_sum_is_general
								   ? book->evaluations[EVALUATION_MPE].citation
								   : book->sum_citation;

		conclude(out, VERDICT_COMPLIANT, "evaluated_sum", citation, "ratio", sum,
				 "The radios' shares of the exposure limits add up to no more than 1");
		return SHARE_EVALUATION;
	}

	mixed = full_sum(tally, radios, SHARE_MIXED);
	if (at_most(mixed, 1))
	{
		conclude(out, VERDICT_COMPLIANT, "mixed_sum", book->sum_citation, "ratio", mixed,
				 "The radios' shares, some by exemption and some by evaluation, add up to no more "
				 "than 1");
		return SHARE_MIXED;
	}

	/* Whatever the other sources add, it cannot bring this one down. */
	sum = radios->sum(radios->radios, SHARE_DENSITY);
	if (!at_most(sum, 1))
	{
		conclude(out, VERDICT_EXCEEDS_LIMIT, "mpe_sum", book->evaluations[EVALUATION_MPE].citation,
				 "ratio", sum,
				 "The radios' power densities together are over the MPE limit: lower the power or "
				 "the gain, or keep more distance");
		return SHARE_DENSITY;
	}

	require_evaluation(out, book, tally, mixed);
	return SHARE_MIXED;
}

ShareKind
assess_device(Assessment *out, const RuleBook *book, const Tally *tally, const RadioSums *radios)
{
	ShareKind kind = SHARE_KINDS;
	unsigned always = tally->facts.caveats & ~CAVEAT_FAR_FIELD; /* whichever method decides */

	if (tally->facts.null_source)
		conclude(out, VERDICT_INCOMPLETE, NULL, NULL, NULL, NAN,
				 "A source is NULL, so the device's exposure is unknown: supply its frequency, "
				 "power, gain and distance.");
	else if (!radios->several)
		assess_for_device(out, book, &tally->worst.source, always);
	else if (tally->culprit.present && tally->culprit.verdict == VERDICT_EXCEEDS_LIMIT)
		assess_for_device(out, book, &tally->culprit.source, always);
	else
	{
		kind = assess_sums(out, book, tally, radios);
		say_caveats(out, out->verdict == VERDICT_EXEMPT ? always : tally->facts.caveats);
	}
	return kind;
}

void
assess_without_rules(Assessment *out)
{
	conclude(out, VERDICT_INCOMPLETE, NULL, NULL, NULL, NAN,
			 "The rule set is NULL: name one of those that fccrf.rule_sets() lists.");
}
