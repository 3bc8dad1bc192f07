/*
 * exact_sum.h
 *		A sum of doubles that is rounded once, and so has the same bits in any order.
 */
#ifndef FCCRF_EXACT_SUM_H
#define FCCRF_EXACT_SUM_H

#include <stdint.h>

/* A double spans 2098 bits of fixed point. That leaves 78 for carries. */
#define EXACT_SUM_LIMBS 34

/* One wide integer in units of 2^-1074, low limb first. All zero bytes is the empty sum. */
typedef struct ExactSum
{
	uint64_t limb[EXACT_SUM_LIMBS];
	int used; /* limbs from here up are 0 */
} ExactSum;

/* term is not negative and not NaN. Infinity makes the sum infinite. */
extern void exact_sum_add(ExactSum *sum, double term);
extern void exact_sum_merge(ExactSum *sum, const ExactSum *other);

/* The nearest double, ties to even. */
extern double exact_sum_value(const ExactSum *sum);

/* The same for three terms. Far sooner, unless they lie many decades apart. */
extern double exact_sum_of_three(double a, double b, double c);

#endif
