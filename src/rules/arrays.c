/*
 * arrays.c
 *		The directional gain of several antennas, after KDB 662911 D01.
 */
#include "rules/arrays.h"

#include "rules/exact_sum.h"
#include "rules/units.h"

/* The sum of 10^(G / (10 root)), exact so that array_agg()'s order cannot show in the result. */
static double
sum_of_roots(const double *gains_dbi, int antennas, int root)
{
	ExactSum sum = {0};

	for (int i = 0; i < antennas; i++)
		exact_sum_add(&sum, db_to_ratio(gains_dbi[i] / root));
	return exact_sum_value(&sum);
}

double
directional_gain_dbi(const double *gains_dbi, int antennas, int streams, ArrayMethod method)
{
	double highest = gains_dbi[0];

	if (method == ARRAY_CORRELATED)
		return ratio_to_db(pow(sum_of_roots(gains_dbi, antennas, 2), 2) / antennas);
	if (method == ARRAY_UNCORRELATED)
		return ratio_to_db(sum_of_roots(gains_dbi, antennas, 1) / antennas);

	for (int i = 1; i < antennas; i++)
		highest = greater(highest, gains_dbi[i]);
	return highest + ratio_to_db((double) antennas / streams);
}
