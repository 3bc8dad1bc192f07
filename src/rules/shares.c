/*
 * shares.c
 *		What one source adds to each of the sums that can decide a device of several radios.
 */
#include "rules/shares.h"

static const Finding *
exemption_share(const Routes *routes, Finding *space)
{
	const Method *instead = routes->book->exempt_share;
	const Finding *least = routes_least_exemption(routes, true);

	if (least == NULL || routes_measurement(routes) != NULL)
		return NULL;
	if (instead == NULL)
		return least;
	if (!is_pass(least->verdict))
		return NULL;

	*space = finding_blank(instead, VERDICT_EXEMPT);
	instead->apply(routes->book, &routes->emitter, space);
	return space;
}

static const Finding *
evaluation_share(const Routes *routes)
{
	const Finding *measurement = routes_measurement(routes);
	const Finding *mpe = &routes->evaluations[EVALUATION_MPE];

	if (measurement != NULL)
		return measurement;
	return applies(mpe) ? mpe : NULL;
}

/* V, as if the general population were exposed. */
static const Finding *
general_evaluation_share(const Routes *routes, Finding *space)
{
	Source general = *routes->emitter.source;
	Routes general_routes;
	const Finding *share;

	general.occupational = false;
	routes_find(&general_routes, routes->book, &general);
	share = evaluation_share(&general_routes);
	if (share == NULL)
		return NULL;
	*space = *share;
	return space;
}

void
shares_find(Shares *shares, const Routes *routes)
{
	const Source *s = routes->emitter.source;
	const Finding *exemption = exemption_share(routes, &shares->exempt_share);
	const Finding *evaluation = evaluation_share(routes);
	const Finding *mixed = evaluation;

	if (s->occupational && routes->book->mixed_sum_is_general)
		mixed = general_evaluation_share(routes, &shares->general_evaluation);
	if (mixed == NULL || (exemption != NULL && exemption->ratio <= mixed->ratio))
		mixed = exemption;

	shares->power = finding_blank(NULL, VERDICT_EXEMPT);
	finding_compare(&shares->power, routes->emitter.power_mw, flat_limit(1, s));

	shares->of[SHARE_POWER] = &shares->power;
	shares->of[SHARE_EXEMPTION] = exemption;
	shares->of[SHARE_EVALUATION] = evaluation;
	shares->of[SHARE_MIXED] = mixed;
	shares->of[SHARE_DENSITY] =
		evaluation != &routes->evaluations[EVALUATION_MEASURED_SAR] ? evaluation : NULL;
}
