/*
 * Decibels, rounding and the slack at a limit.
 */
#include "check.h"
#include "rules/units.h"

static void
whole_decades_are_exact(void)
{
	CHECK(db_to_ratio(0) == 1);
	CHECK(db_to_ratio(30) == 1000);
	CHECK(db_to_ratio(-30) == 0.001);
	CHECK(db_to_ratio(150) == 1e15);
	CHECK(db_to_ratio(-150) == 1e-15);
}

static void
decibels_agree_with_pow(void)
{
	for (int i = 0; i < 100000; i++)
	{
		double db = random_between(-400, 400);

		CHECK_WITHIN(db_to_ratio(db), (double) powl(10, db / 10.0L), 1e-13);
	}
}

static void
field_strength_at_three_metres(void)
{
	/* 1 V/m at 3 m is 9/30 W. */
	CHECK_NEAR(db_to_ratio(field_to_eirp_dbm(120, 3)), 300);
}

static void
equal_to_the_limit_passes(void)
{
	CHECK(at_most(db_to_ratio(ratio_to_db(3060)), 3060));
	CHECK(!at_most(3060.0001, 3060));
	CHECK(!at_most(NAN, 1));
	CHECK(!strictly_under(2 * db_to_ratio(ratio_to_db(0.5)), 1));
	CHECK(strictly_under(0.999999, 1));
	CHECK(margin_db(1) == 0 && !signbit(margin_db(1)));
}

static void
halves_round_up(void)
{
	CHECK(round_half_up(0.5) == 1);
	CHECK(round_half_up(2.5) == 3);
	CHECK(round_half_up(2.5 - 1e-12) == 3);
	CHECK(round_half_up(2.499999) == 2);
	CHECK(round_half_up(0) == 0);
	CHECK(round_half_up(1e12) == 1e12);
}

int
main(void)
{
	RUN(whole_decades_are_exact);
	RUN(decibels_agree_with_pow);
	RUN(field_strength_at_three_metres);
	RUN(equal_to_the_limit_passes);
	RUN(halves_round_up);
	return tests_status();
}
