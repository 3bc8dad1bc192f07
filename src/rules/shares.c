/*
 * shares.c
 *		What one source adds to each of the sums that can decide a device of several radios.
 */
#include "rules/shares.h"

/* Of two shares, either of which may be missing. A tie goes to the first. */
static inline const Finding *
lesser_share(const Finding *a, const Finding *b)
{
	return b == NULL || (a != NULL && a->ratio <= b->ratio) ? a : b;
}

/* A share that is missing stays so. A floor without a ratio is none. */
static inline const Finding *
at_least(const Finding *share, const Finding *floor)
{
	return share != NULL && floor->ratio > share->ratio ? floor : share;
}

static inline const Finding *
exemption_share(const Routes *routes, Finding *space)
{
	const Method *instead = routes->book->exempt_share;

	if (routes->summable == NULL || instead == NULL)
		return routes->summable;
	if (!is_pass(routes->summable->verdict))
		return NULL;

	*space = finding_blank(instead, VERDICT_EXEMPT);
	instead->apply(routes->book, &routes->emitter, space);
	return space;
}

static inline const Finding *
predicted_share(const Routes *routes)
{
	const Finding *mpe = &routes->evaluations[EVALUATION_MPE];

	return applies(mpe) ? mpe : NULL;
}

static inline const Finding *
evaluation_share(const Routes *routes)
{
	if (routes->measurement != NULL)
		return routes->measurement;
	return predicted_share(routes);
}

static inline const Finding *
density_share(const Routes *routes, Finding *space)
{
	const Finding *mpe = &routes->evaluations[EVALUATION_MPE];
	const Finding *measured = &routes->evaluations[EVALUATION_MEASURED_MPE];

	if (applies(measured))
		return measured;
	if (isnan(routes->predicted))
		return NULL;
	if (mpe->ratio == routes->predicted)
		return mpe;

	*space = *mpe;
	space->value = routes->predicted * mpe->limit;
	space->ratio = space->fullness = routes->predicted;
	return space;
}

/* Sets V and the SAR as if the general population were exposed. Returns V. */
static const Finding *
general_shares(Shares *shares, const Routes *routes)
{
	Source general = *routes->emitter.source;
	Routes as_general;
	const Finding *share;

	general.occupational = false;
	routes_find(&as_general, routes->book, &general);
	shares->general_sar = as_general.evaluations[EVALUATION_MEASURED_SAR];

	/* The prediction counts before it fails too, or the share would leap when it does. */
	share = evaluation_share(&as_general);
	if (sar_hides_prediction(&as_general))
		share = at_least(share, density_share(&as_general, &shares->general_evaluation));
	if (share == NULL)
		return NULL;
	shares->general_evaluation = *share;
	return &shares->general_evaluation;
}

/* No share that can pass is less than a SAR that was given, whether or not that applies. */
void
shares_find(Shares *shares, const Routes *routes)
{
	const Source *s = routes->emitter.source;
	const Finding *sar = &routes->evaluations[EVALUATION_MEASURED_SAR];
	const Finding *exemption = exemption_share(routes, &shares->exempt_share);
	const Finding *evaluation = evaluation_share(routes);
	const Finding *without_sar = NULL;
	const Finding *mixed;

	shares->power = finding_blank(NULL, VERDICT_EXEMPT);
	finding_compare(&shares->power, routes->emitter.power_mw, flat_limit(1, s));
	shares->of[SHARE_POWER] = routes->warning == NULL ? &shares->power : NULL;
	shares->of[SHARE_EVALUATION] = at_least(evaluation, sar);
	shares->of[SHARE_DENSITY] = density_share(routes, &shares->plain);

	if (s->occupational && routes->book->mixed_sum_is_general)
	{
		evaluation = general_shares(shares, routes);
		sar = &shares->general_sar;
	}
	else if (sar_hides_prediction(routes))
		without_sar = lesser_share(exemption, predicted_share(routes));

	if (routes->measurement != NULL)
		exemption = NULL;
	mixed = at_least(lesser_share(exemption, evaluation), sar);
	shares->of[SHARE_EXEMPTION] = at_least(exemption, sar);
	shares->of[SHARE_MIXED] = mixed;
	shares->of[SHARE_WITHOUT_SAR] = sar_hides_prediction(routes) && sar != &shares->general_sar
										? at_least(without_sar, sar)
										: mixed;
}
