/*
 * devices.c
 *		The verdict on a device, with its figures and its reason.
 */
#include "rules/devices.h"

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

static void
exempt_by_milliwatts(Assessment *out, const Gathered *device, double sum)
{
	const char *citation = device->book->milliwatt_sum_citation;

	if (strictly_under(sum, 1))
		conclude(out, VERDICT_EXEMPT, "one_milliwatt_sum", citation, "mW", sum,
				 "The radios' time-averaged powers add up to less than 1 mW, so no routine "
				 "evaluation is needed");
	else
		conclude(out, VERDICT_EXEMPT, "one_milliwatt_each", citation, "mW",
				 device->tally->facts.greatest_power_mw,
				 "No radio has more than 1 mW and the antennas are at least 2 cm apart, so no "
				 "routine evaluation is needed");
}

static void
pass_by_ratios(Assessment *out, const Gathered *device, const Decision *decision)
{
	const RuleBook *book = device->book;

	if (decision->sum == SHARE_EXEMPTION)
		conclude(out, VERDICT_EXEMPT, "exemption_sum", book->sum_citation, "ratio", decision->total,
				 "The radios' shares by exemption add up to no more than 1, so no routine "
				 "evaluation is needed");
	else if (decision->sum == SHARE_EVALUATION)
	{
		/* The paragraph for sums may know only the general population's limits. */
		const char *citation = device->tally->facts.occupational && book->mixed_sum_is_general
								   ? book->evaluations[EVALUATION_MPE].citation
								   : book->sum_citation;

		conclude(out, VERDICT_COMPLIANT, "evaluated_sum", citation, "ratio", decision->total,
				 "The radios' shares of the exposure limits add up to no more than 1");
	}
	else
		conclude(out, VERDICT_COMPLIANT, "mixed_sum", book->sum_citation, "ratio", decision->total,
				 "The radios' shares, some by exemption and some by evaluation, add up to no more "
				 "than 1");
}

/* No device outlasts a source that stops passing alone. */
static void
limit_margin(Assessment *out, const Tightest *tightest, const Decision *decision)
{
	double fullness = greater(out->ratio, tightest->fullness);

	if (assessment_limit_margin(out, out->ratio, tightest->fullness))
		say_tightest(out, tightest);
	if (assessment_limit_margin(out, fullness, decision->whole_body))
		say(out, "; the margin ends where the radios' predicted power densities together reach the "
				 "MPE limit");
	if (assessment_limit_margin(out, greater(fullness, decision->whole_body), decision->measured))
		say(out, "; the margin ends where the radios' measured power densities together reach the "
				 "MPE limit");
}

static void
require_evaluation(Assessment *out, const Gathered *device, double mixed)
{
	const RuleBook *book = device->book;
	const Source *blocker = &device->tally->blocker.source;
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
	else if (book->sum_note != NULL && (device->tally->facts.remarks & REMARK_SUM_NOTE))
	{
		say(out, "; ");
		say(out, book->sum_note);
	}
	if (each_within_one_milliwatt(device))
		say(out, "; antennas at least 2 cm apart (antenna_spacing_cm) would exempt the device");
}

static void
assess_sum(Assessment *out, const Gathered *device, const Decision *decision)
{
	const Facts *facts = &device->tally->facts;
	const char *mpe_citation = device->book->evaluations[EVALUATION_MPE].citation;
	unsigned remarks = facts->remarks;

	if (is_pass(decision->verdict))
	{
		if (decision->sum == SHARE_POWER)
			exempt_by_milliwatts(out, device, decision->total);
		else
			pass_by_ratios(out, device, decision);
		limit_margin(out, &facts->tightest, decision);
	}
	else if (decision->sum == SHARE_MIXED)
		require_evaluation(out, device, decision->total);
	else if (!at_most(decision->measured, 1))
	{
		conclude(out, decision->verdict, "mpe_sum", mpe_citation, "ratio", decision->total,
				 "The radios' measured power densities together are over the MPE limit: lower the "
				 "power or keep more distance, and measure again");
		remarks &= ~REMARK_MAY_MEASURE;
	}
	else
	{
		conclude(out, decision->verdict, "mpe_sum", mpe_citation, "ratio", decision->total,
				 "The radios' power densities together are over the MPE limit: lower the power or "
				 "the gain, or keep more distance");
		if (facts->hidden_prediction)
			say(out, "; a measured SAR does not cover the whole body, so only a measured power "
					 "density could stand in");
	}
	say_remarks(out, remarks);
}

void
assess_device(Assessment *out, const Gathered *device)
{
	const Facts *facts = &device->tally->facts;
	Decision decision = decide(device);

	if (decision.verdict == VERDICT_INCOMPLETE)
		assess_incomplete(out, "A source is NULL, so the device's exposure is unknown: supply its "
							   "frequency, power, gain and distance.");
	else if (decision.decider != NULL)
		assess_for_device(out, device->book, decision.decider,
						  device->several ? NULL : &facts->tightest, facts->remarks);
	else
		assess_sum(out, device, &decision);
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
