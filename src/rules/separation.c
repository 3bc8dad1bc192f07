/*
 * separation.c
 *		How far a device's predicted power density reaches.
 *
 * A source's MPE ratio is (its MPE distance / d)^2. So the same mode of a radio is the worst at any
 * distance, and the radios' MPE distances add as squares.
 */
#include "rules/separation.h"

#include "rules/evaluation.h"

void
reach_add(Reach *reach, const RuleBook *book, const Source *s, bool starts_radio)
{
	double distance_cm = mpe_distance_cm(book, s) * sqrt(pulse_factor(book, s));
	Source near = *s;

	if (starts_radio)
	{
		exact_sum_add(&reach->earlier_cm2, reach->radio_cm * reach->radio_cm);
		reach->radio_cm = 0;
	}
	if (isnan(distance_cm))
		reach->uncovered = true;
	else
		reach->radio_cm = greater(reach->radio_cm, distance_cm);

	near.distance_cm = MOBILE_CM / 2.0;
	if (density_obstacle(book, &near) != NULL)
	{
		reach->floor_cm = MOBILE_CM;
		near.distance_cm = MOBILE_CM;
	}
	reach->understates |= worst_case_factor(&near) > 1;
}

double
reach_cm(const Reach *reach)
{
	ExactSum squares = reach->earlier_cm2;

	exact_sum_add(&squares, reach->radio_cm * reach->radio_cm);
	return reach->uncovered ? NAN : sqrt(exact_sum_value(&squares));
}

double
reach_ratio_db(const Reach *reach, double distance_cm)
{
	return 2 * (ratio_to_db(reach_cm(reach)) - ratio_to_db(distance_cm));
}
