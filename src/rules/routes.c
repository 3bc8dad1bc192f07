/*
 * routes.c
 *		Tries every method of a rule book on one source, and picks the one that decides.
 */
#include "rules/routes.h"

#include "rules/evaluation.h"

static const char not_stated[] = "The rules state another method: leave out what follows the "
								 "slash to try this one too.";

/* Returns the least fullness of those that apply. */
static inline double
find_exemptions(Routes *routes, const RuleBook *book, const Source *s)
{
	double fullness = INFINITY;

	routes->book = book;
	routes->emitter = emitter_of(s);
	routes->exemption = routes->summable = NULL;

	for (int i = 0; i < book->exemption_count; i++)
	{
		const Method *method = &book->exemptions[i];
		Finding *finding = &routes->exemptions[i];

		*finding = finding_blank(method, VERDICT_NOT_APPLICABLE);
		if (book_tries(book, method))
			method->apply(book, &routes->emitter, finding);
		else
			finding->obstacle = not_stated;
		if (finding->obstacle != NULL)
			continue;

		/* Failing an exemption means "evaluate", not "non-compliant". */
		finding_judge(finding, VERDICT_EXEMPT, VERDICT_EVALUATION_REQUIRED);
		fullness = lesser(fullness, finding->fullness);
		if (routes->exemption == NULL || finding->ratio < routes->exemption->ratio)
			routes->exemption = finding;
		if (!method->stands_alone &&
			(routes->summable == NULL || finding->ratio < routes->summable->ratio))
			routes->summable = finding;
	}
	return fullness;
}

static void
withdraw_exemptions(Routes *routes, const char *obstacle)
{
	for (int i = 0; i < routes->book->exemption_count; i++)
	{
		if (applies(&routes->exemptions[i]))
			finding_withdraw(&routes->exemptions[i], obstacle);
	}
	routes->exemption = routes->summable = NULL;
}

/* Of two findings, the one with the greater ratio, where a missing ratio is the least. */
static const Finding *
higher(const Finding *a, const Finding *b)
{
	return isnan(a->ratio) || b->ratio > a->ratio ? b : a;
}

/* Of a source that has a measurement. So far its fullness is that of the calculated methods. */
static void
weigh_measurements(Routes *routes, double exemptions_fullness)
{
	static const char overruled[] =
		"A measurement is over its limit. It does not apply here, but "
		"no calculation may pass the source until one that does is given.";
	Finding *mpe = &routes->evaluations[EVALUATION_MPE];
	const Finding *sar = &routes->evaluations[EVALUATION_MEASURED_SAR];
	const Finding *density = &routes->evaluations[EVALUATION_MEASURED_MPE];
	const Finding *highest = higher(sar, density);

	if (applies(density))
	{
		routes->measurement = applies(sar) ? highest : density;
		routes->fullness = routes->measurement->ratio;
	}
	else if (applies(sar))
	{
		/* Once the prediction fails the SAR is set aside, and only an exemption is left. */
		routes->measurement = sar;
		routes->fullness = sar->ratio;
		if (!isnan(routes->predicted))
			routes->fullness = greater(
				sar->ratio, lesser(whole_body_ratio(&routes->emitter, mpe, routes->predicted),
								   exemptions_fullness));
	}
	else if (!isnan(highest->ratio))
	{
		routes->fullness = greater(routes->fullness, highest->ratio);
		if (at_most(highest->ratio, 1))
			return;
		routes->warning = highest;
		withdraw_exemptions(routes, overruled);
		if (is_pass(mpe->verdict))
			finding_withdraw(mpe, overruled);
	}
}

void
routes_find(Routes *routes, const RuleBook *book, const Source *s)
{
	Finding *mpe = &routes->evaluations[EVALUATION_MPE];
	double exemptions_fullness = find_exemptions(routes, book, s);

	routes->predicted = evaluations_find(book, &routes->emitter, routes->evaluations);
	if (!book_tries(book, mpe->method))
		finding_withdraw(mpe, not_stated);

	/* An exemption by the mean power does not waive the limit on a pulse. */
	routes->pulses = NULL;
	if (s->duty_pct < book->pulse_duty_pct &&
		(s->distance_cm >= MOBILE_CM || s->freq_hi_mhz > book->sar_end.mhz))
	{
		routes->pulses = mpe;
		exemptions_fullness =
			isnan(mpe->ratio) ? INFINITY : greater(exemptions_fullness, mpe->ratio);
		if (!at_most(mpe->ratio, 1))
			withdraw_exemptions(routes,
								"No prediction shows that the pulses are within their limit, "
								"whatever the mean power is: measure the power density.");
	}

	routes->fullness = applies(mpe) ? lesser(exemptions_fullness, mpe->ratio) : exemptions_fullness;
	routes->measurement = routes->warning = NULL;
	if (is_measured(s))
		weigh_measurements(routes, exemptions_fullness);
}

int
routes_count(const Routes *routes)
{
	return routes->book->exemption_count + EVALUATIONS;
}

const Finding *
routes_get(const Routes *routes, int index)
{
	int exemptions = routes->book->exemption_count;

	return index < exemptions ? &routes->exemptions[index]
							  : &routes->evaluations[index - exemptions];
}

const Finding *
routes_pick(const Routes *routes)
{
	static const Finding nothing_applies = {NULL, NULL, VERDICT_EVALUATION_REQUIRED, NAN, NAN, NAN,
											NAN,  NAN};
	const Finding *mpe = &routes->evaluations[EVALUATION_MPE];

	if (routes->measurement != NULL)
		return routes->measurement;
	if (routes->exemption != NULL && is_pass(routes->exemption->verdict))
		return routes->exemption;
	if (applies(mpe))
		return mpe;
	return routes->exemption != NULL ? routes->exemption : &nothing_applies;
}

double
exemption_ratio(const RuleBook *book, const Source *s)
{
	Routes routes;

	find_exemptions(&routes, book, s);
	return routes.summable != NULL ? routes.summable->ratio : NAN;
}
