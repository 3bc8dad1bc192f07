/*
 * exact_sum.c
 *		The sum is rounded once, whatever the order and the split.
 */
#include "check.h"

#include <float.h>

#include "rules/exact_sum.h"

#define TERMS 40
#define SUM(...) sum_of((const double[]){__VA_ARGS__}, COUNT(((const double[]){__VA_ARGS__})))

static double
sum_of(const double *terms, int count)
{
	ExactSum sum = {0};

	for (int i = 0; i < count; i++)
		exact_sum_add(&sum, terms[i]);
	return exact_sum_value(&sum);
}

static void
rounds_once_to_even(void)
{
	CHECK(SUM(0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1) == 1);
	CHECK(SUM(1, 0x1p-53) == 1);
	CHECK(SUM(1, 0x1p-53, 0x1p-53) == 1 + 0x1p-52);
	CHECK(SUM(1, 0x1p-53, 0x1p-1074) == 1 + 0x1p-52);
	CHECK(SUM(1 + 0x1p-52, 0x1p-53) == 1 + 0x1p-51);
}

static void
spans_every_double(void)
{
	CHECK(SUM(0, -0.0) == 0 && !signbit(SUM(-0.0)));
	CHECK(SUM(0x1p-1074, 0x1p-1074) == 0x1p-1073);
	CHECK(SUM(DBL_MAX, 1) == DBL_MAX);
	CHECK(SUM(DBL_MAX, DBL_MAX) == INFINITY);
	CHECK(SUM(1, INFINITY, INFINITY) == INFINITY);
}

/* The processor rounds a sum of two once, too. */
static void
agrees_with_one_addition(void)
{
	for (int trial = 0; trial < 100000; trial++)
	{
		int exponent = random_below(2040) - 1074;
		double a = ldexp(random_between(1, 2), exponent);
		double b = ldexp(random_between(1, 2), exponent + random_below(57));

		CHECK(SUM(a, b) == a + b);
	}
}

static void
three_terms_have_the_same_bits(void)
{
	CHECK(exact_sum_of_three(1, 0x1p-53, 0x1p-1074) == 1 + 0x1p-52);
	CHECK(exact_sum_of_three(DBL_MAX, DBL_MAX, 1) == INFINITY);
	CHECK(exact_sum_of_three(1, INFINITY, 0) == INFINITY);
	for (int trial = 0; trial < 300000; trial++)
	{
		double terms[3];

		/* Terms of few bits make ties. */
		for (int i = 0; i < 3; i++)
			terms[i] = ldexp(trial % 2 ? random_between(0, 1) : random_below(4),
							 -random_below(1 + trial % 120));
		CHECK(exact_sum_of_three(terms[0], terms[1], terms[2]) == sum_of(terms, 3));
	}
}

static void
same_bits_in_any_order_and_split(void)
{
	for (int trial = 0; trial < 3000; trial++)
	{
		double terms[TERMS];
		double in_order;
		ExactSum parts[3] = {0};

		for (int i = 0; i < TERMS; i++)
			terms[i] = ldexp(random_between(0, 1), -random_below(1 + trial % 200));
		in_order = sum_of(terms, TERMS);

		for (int left = TERMS; left > 0; left--)
		{
			int pick = random_below(left);

			exact_sum_add(&parts[random_below(3)], terms[pick]);
			terms[pick] = terms[left - 1];
		}
		exact_sum_merge(&parts[1], &parts[2]);
		exact_sum_merge(&parts[0], &parts[1]);
		CHECK(exact_sum_value(&parts[0]) == in_order);
	}
}

int
main(void)
{
	RUN(rounds_once_to_even);
	RUN(spans_every_double);
	RUN(agrees_with_one_addition);
	RUN(three_terms_have_the_same_bits);
	RUN(same_bits_in_any_order_and_split);
	return tests_status();
}
