/*
 * figures.c
 *		A report's numbers are short, and one that fails never looks like a pass.
 */
#include "check.h"

#include <stdlib.h>

#include "report/figures.h"
#include "rules/units.h"

#define CHECK_PRINTS(printed, expected) CHECK(strcmp((printed).text, expected) == 0)

static double
number(Figure printed)
{
	return strtod(printed.text, NULL);
}

static void
figures_have_four_digits(void)
{
	CHECK_PRINTS(figure(92.2571, USUAL_DIGITS), "92.26");
	CHECK_PRINTS(figure(768, USUAL_DIGITS), "768");
	CHECK_PRINTS(figure(3060.0000000001, USUAL_DIGITS), "3060");
	CHECK_PRINTS(figure(158113.88, USUAL_DIGITS), "158114");
	CHECK_PRINTS(figure(0.00044538, USUAL_DIGITS), "0.0004454");
	CHECK_PRINTS(figure(9.99996, USUAL_DIGITS), "10");
	CHECK_PRINTS(figure(1.23456e23, USUAL_DIGITS), "1.235e+23");
	CHECK_PRINTS(figure(-0.0, USUAL_DIGITS), "0");
	CHECK_PRINTS(figure(NAN, USUAL_DIGITS), "none");
	CHECK_PRINTS(figure(INFINITY, USUAL_DIGITS), "infinite");
}

static void
inputs_read_as_entered(void)
{
	CHECK_PRINTS(figure_decibels(8), "8.00");
	CHECK_PRINTS(figure_decibels(-0.0), "0.00");
	CHECK_PRINTS(figure_decibels(-2.365), "-2.365");
	CHECK_PRINTS(figure_decibels(24.771212547), "24.7712");
	CHECK_PRINTS(figure_position(433.92), "433.92");
	CHECK_PRINTS(figure_position(20.320000000000004), "20.32");
	CHECK_PRINTS(figure_position(19.99999999999), "19.99999999999");
	CHECK_PRINTS(figure_position(6000.0000001), "6000.0000001");
}

static void
figures_at_the_limit(void)
{
	CHECK_PRINTS(figure_ratio(0.04273), "0.0427");
	CHECK_PRINTS(figure_ratio(0.000502), "0.000502");
	CHECK_PRINTS(figure_ratio(1 + 1e-12), "1.0000");
	CHECK_PRINTS(figure_ratio(1.00004), "1.00004");
	CHECK_PRINTS(figure_term(1.00002, 4), "1.00002");
	CHECK_PRINTS(figure_term(0.00002, 4), "< 0.0001");
	CHECK_PRINTS(figure_term(0.99999, decimals_of_sum(0.99999, 1, true)), "0.99999");
	CHECK_PRINTS(figure_margin(13.6927, true), "+13.69");
	CHECK_PRINTS(figure_margin(-0.0, true), "+0.00");
	CHECK_PRINTS(figure_margin(-6.2847, false), "-6.28");
	CHECK_PRINTS(figure_margin(-0.00017, false), "-0.0002");
	CHECK_PRINTS(figure_margin(0, false), "just under 0");
}

/* From just past the slack to ten times the limit. */
static double
failing_ratio(void)
{
	return 1 + pow(10, random_between(-8.9, 1));
}

static void
a_failure_looks_like_one(void)
{
	for (int i = 0; i < 20000; i++)
	{
		double ratio = failing_ratio();
		double limit = i % 2 ? pow(10, random_between(-9, 12)) : pow(10, random_below(20) - 8);
		int digits = digits_against(ratio * limit, limit);

		CHECK(number(figure_ratio(ratio)) > 1);
		CHECK(number(figure_margin(margin_db(ratio), false)) < 0);
		CHECK(number(figure(ratio * limit, digits)) > number(figure(limit, digits)));
	}
}

static void
printed_terms_of_a_failing_sum_add_up_to_over_1(void)
{
	for (int i = 0; i < 5000; i++)
	{
		int terms = 2 + random_below(20);
		double total = failing_ratio();
		int decimals = decimals_of_sum(total, terms, false);

		/* Equal terms all round the same way, which is the worst case. */
		CHECK(terms * number(figure_term(total / terms, decimals)) > 1 + 1e-14);
		CHECK(number(figure_term(total, decimals)) > 1);
	}
}

static void
a_distance_is_rounded_up(void)
{
	CHECK(round_up_cm(20.1) == 20.1);
	CHECK(round_up_cm(20.001) == 20.01);
	CHECK(round_up_cm(0) == 0);
	CHECK(round_up_cm(1e-300) == 0.01);
	for (int i = 0; i < 5000; i++)
	{
		double cm = pow(10, random_between(-3, 13));

		CHECK(number(figure_position(round_up_cm(cm))) >= cm);
	}
}

static void
headroom_is_rounded_to_the_side_that_passes(void)
{
	CHECK(strcmp(figure_headroom(3.0199).text, "3.01") == 0);
	CHECK(strcmp(figure_headroom(0.29).text, "0.29") == 0);
	CHECK(strcmp(figure_headroom(-0.0001).text, "0.01") == 0);
}

int
main(void)
{
	RUN(figures_have_four_digits);
	RUN(inputs_read_as_entered);
	RUN(figures_at_the_limit);
	RUN(a_failure_looks_like_one);
	RUN(printed_terms_of_a_failing_sum_add_up_to_over_1);
	RUN(a_distance_is_rounded_up);
	RUN(headroom_is_rounded_to_the_side_that_passes);
	return tests_status();
}
