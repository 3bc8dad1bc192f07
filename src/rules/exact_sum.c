/*
 * exact_sum.c
 *		Adds doubles as one wide fixed-point integer.
 */
#include "rules/exact_sum.h"

#include <float.h>
#include <math.h>
#include <string.h>

#define FRACTION_BITS 52
#define LEAST_EXPONENT (-1074)

static inline void
add_at(ExactSum *sum, int limb, uint64_t bits)
{
	for (; bits != 0 && limb < EXACT_SUM_LIMBS; limb++)
	{
		sum->limb[limb] += bits;
		bits = sum->limb[limb] < bits; /* the carry */
		if (limb >= sum->used)
			sum->used = limb + 1;
	}
}

/* Infinity needs no case of its own: its bits read as 2^1024, which rounds back to infinity. */
void
exact_sum_add(ExactSum *sum, double term)
{
	uint64_t bits;
	uint64_t significand;
	int position;

	memcpy(&bits, &term, sizeof(bits));
	significand = bits & ((UINT64_C(1) << FRACTION_BITS) - 1);
	position = (int) (bits >> FRACTION_BITS & 0x7FF);
	if (position > 0) /* a normal number, with its leading 1 implied */
	{
		significand |= UINT64_C(1) << FRACTION_BITS;
		position--;
	}

	add_at(sum, position / 64, significand << position % 64);
	if (position % 64 != 0)
		add_at(sum, position / 64 + 1, significand >> (64 - position % 64));
}

void
exact_sum_merge(ExactSum *sum, const ExactSum *other)
{
	for (int limb = 0; limb < other->used; limb++)
		add_at(sum, limb, other->limb[limb]);
}

double
exact_sum_value(const ExactSum *sum)
{
	int top = sum->used - 1;
	int shift;
	uint64_t leading;
	uint64_t rest;

	if (top <= 0)
		return ldexp((double) sum->limb[0], LEAST_EXPONENT);

	/* Take the leading 64 bits, and let the last stand for all below: enough to round by. */
	shift = __builtin_clzll(sum->limb[top]);
	leading = sum->limb[top] << shift;
	if (shift > 0)
		leading |= sum->limb[top - 1] >> (64 - shift);
	rest = sum->limb[top - 1] << shift;
	for (int limb = 0; limb < top - 1; limb++)
		rest |= sum->limb[limb];

	return ldexp((double) (leading | (rest != 0)), 64 * top - shift + LEAST_EXPONENT);
}

/* What the addition of a and b lost, exactly. NAN if it overflowed. */
static inline double
lost(double a, double b, double sum)
{
	double b_kept = sum - a;

	return (a - (sum - b_kept)) + (b - b_kept);
}

static double
the_long_way(double a, double b, double c)
{
	ExactSum sum = {0};

	exact_sum_add(&sum, a);
	exact_sum_add(&sum, b);
	exact_sum_add(&sum, c);
	return exact_sum_value(&sum);
}

double
exact_sum_of_three(double a, double b, double c)
{
	double two = a + b;
	double three = two + c;
	double first = lost(a, b, two);
	double second = lost(two, c, three);

	/* If the two losses add up exactly, the last addition is the only one that rounds. */
	if (FLT_EVAL_METHOD == 0 && lost(first, second, first + second) == 0)
		return three + (first + second);
	return the_long_way(a, b, c);
}
