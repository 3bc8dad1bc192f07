/*
 * shares.c
 *		What one source adds to each of the sums that can decide a device of several radios.
 */
#include "rules/shares.h"

#include "rules/evaluation.h"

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

/* The prediction, with less than all of its worst case. */
static inline const Finding *
prediction_at(const Finding *mpe, double ratio, Finding *space)
{
	if (mpe->ratio == ratio)
		return mpe;

	*space = *mpe;
	space->value = ratio * mpe->limit;
	space->ratio = space->fullness = ratio;
	return space;
}

static inline const Finding *
measured_density_share(const Routes *routes)
{
	const Finding *measured = &routes->evaluations[EVALUATION_MEASURED_MPE];

	return applies(measured) ? measured : NULL;
}

static inline const Finding *
density_share(const Routes *routes, Finding *space)
{
	if (measured_density_share(routes) != NULL || isnan(routes->predicted))
		return measured_density_share(routes);
	return prediction_at(&routes->evaluations[EVALUATION_MPE], routes->predicted, space);
}

/* The routes whose limits the exemption sum and the mixed sum take. */
static inline const Routes *
routes_for_mixing(Shares *shares, const Routes *routes)
{
	if (!routes->emitter.source->occupational || !routes->book->mixed_sum_is_general)
		return routes;
	shares->general_source = *routes->emitter.source;
	shares->general_source.occupational = false;
	routes_find(&shares->general, routes->book, &shares->general_source);
	return &shares->general;
}

/* No share that can pass is less than a SAR that was given, whether or not that applies. */
void
shares_find(Shares *shares, const Routes *routes)
{
	const Routes *mixing = routes_for_mixing(shares, routes);
	const Finding *sar = &mixing->evaluations[EVALUATION_MEASURED_SAR];
	const Finding *unmeasured = exemption_share(routes, &shares->exempt_share);
	const Finding *exemption;
	const Finding *evaluation = evaluation_share(mixing);

	if (routes->pulses != NULL)
		unmeasured = at_least(unmeasured, routes->pulses);
	exemption = routes->measurement == NULL ? unmeasured : NULL;

	/* Here the prediction counts before it fails too, or the share would leap when it does. */
	if (mixing != routes && sar_hides_prediction(mixing))
	{
		const Finding *mpe = &mixing->evaluations[EVALUATION_MPE];
		double ratio = whole_body_ratio(&mixing->emitter, mpe, mixing->predicted);

		evaluation = at_least(evaluation, prediction_at(mpe, ratio, &shares->general_plain));
	}

	shares->power = finding_blank(NULL, VERDICT_EXEMPT);
	finding_compare(&shares->power, routes->emitter.power_mw,
					flat_limit(1, routes->emitter.source));
	shares->of[SHARE_POWER] = routes->warning == NULL ? &shares->power : NULL;
	shares->of[SHARE_EXEMPTION] = at_least(exemption, sar);
	shares->of[SHARE_EVALUATION] =
		at_least(evaluation_share(routes), &routes->evaluations[EVALUATION_MEASURED_SAR]);
	shares->of[SHARE_MIXED] = at_least(lesser_share(exemption, evaluation), sar);
	shares->of[SHARE_DENSITY] = density_share(routes, &shares->plain);
	shares->of[SHARE_MEASURED] = measured_density_share(routes);
	shares->of[SHARE_WITHOUT_SAR] =
		sar_hides_prediction(routes)
			? at_least(lesser_share(unmeasured, predicted_share(mixing)), sar)
			: shares->of[SHARE_MIXED];
}
