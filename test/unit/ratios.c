/*
 * ratios.c
 *		Properties of every ratio, and of what they are solved for.
 */
#include "random_source.h"

#include "rules/evaluation.h"
#include "rules/thresholds.h"
#include "rules/verdicts.h"

#define TRIALS 30000

/*
 * A method that passes the worse source passes the better, with no greater a ratio. One that fails
 * it may not apply to the better: mpe does not, while only the plain prediction passes.
 */
static void
check_no_ratio_is_lower(const RuleBook *book, const Source *worse, const Source *better)
{
	Routes of_worse;
	Routes of_better;

	routes_find(&of_worse, book, worse);
	routes_find(&of_better, book, better);
	for (int i = 0; i < routes_count(&of_worse); i++)
	{
		const Finding *high = routes_get(&of_worse, i);
		const Finding *low = routes_get(&of_better, i);

		if (is_pass(high->verdict) || (applies(high) && applies(low)))
			CHECK(applies(low) && high->ratio >= low->ratio * (1 - 1e-12));
	}
	CHECK(!(mpe_ratio(book, worse) < mpe_ratio(book, better) * (1 - 1e-12)));
	CHECK(!(estimated_sar_w_kg(worse) < estimated_sar_w_kg(better)));
	CHECK(!(sar_exclusion_value(worse, false) < sar_exclusion_value(better, false)));
}

static void
band_is_never_under_a_frequency_in_it(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		const RuleBook *book = random_book();
		Source band = random_source();
		Source point = band;

		for (int i = 0; i < 6; i++)
		{
			point.freq_mhz = i == 0	  ? band.freq_mhz
							 : i == 1 ? band.freq_hi_mhz
									  : random_spread(band.freq_mhz, band.freq_hi_mhz);
			point.freq_hi_mhz = point.freq_mhz;
			check_no_ratio_is_lower(book, &band, &point);
		}
	}
}

static void
more_power_never_lowers_a_ratio(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Source s = random_source();
		Source louder = s;

		louder.power_dbm += random_spread(1e-6, 10);
		check_no_ratio_is_lower(random_book(), &louder, &s);
	}
}

static void
solving_gives_the_budget_back(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		const RuleBook *book = random_book();
		double budget = random_spread(0.001, 10);
		Source s = random_source();
		Source moved = s;
		Source regained = s;

		if (isnan(mpe_ratio(book, &s)))
			continue;
		moved.distance_cm = mpe_distance_cm(book, &s);
		regained.gain_dbi = max_gain_dbi(book, &s, budget);
		CHECK_NEAR(mpe_ratio(book, &moved), 1);
		CHECK_NEAR(mpe_ratio(book, &regained), budget);
	}
}

static bool
is_exempt(const Source *s)
{
	Assessment a;

	assess_source(&a, rule_books[0], s);
	return a.verdict == VERDICT_EXEMPT;
}

static void
exempt_distance_is_the_least_that_exempts(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Source s = random_source();
		double least = exempt_distance_cm(&s);

		s.measured_sar_w_kg = s.measured_mw_cm2 = 0;
		if (!isnan(least))
		{
			s.distance_cm = least;
			CHECK(is_exempt(&s));
		}
		if (least != 0)
		{
			s.distance_cm = isnan(least)
								? random_spread(0.1, 1e7)
								: least * (one_in(2) ? 0.99999 : random_between(0, 0.99999));
			CHECK(!is_exempt(&s));
		}
	}
}

/* The margin of an exemption or a prediction is where it tips, rounded step a) and all. */
static void
margin_is_where_the_method_fails(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		const RuleBook *book = random_book();
		Source s = random_source();
		int index = random_below(book->exemption_count + 1);
		double power_dbm = s.power_dbm;
		Routes routes;
		Assessment a;

		/* With these the margin is the source's and not the method's: devices.c tests that. */
		s.measured_sar_w_kg = s.measured_mw_cm2 = 0;
		s.duty_pct = fmax(s.duty_pct, 1);

		routes_find(&routes, book, &s);
		assess_route(&a, &routes, routes_get(&routes, index));
		if (!isfinite(a.margin_db) || (!is_pass(a.verdict) && worst_case_factor(&s) > 1))
			continue;

		for (int side = -1; side <= 1; side += 2)
		{
			s.power_dbm = power_dbm + a.margin_db + side * 1e-6;
			routes_find(&routes, book, &s);
			CHECK(is_pass(routes_get(&routes, index)->verdict) == (side < 0));
		}
	}
}

int
main(void)
{
	RUN(band_is_never_under_a_frequency_in_it);
	RUN(more_power_never_lowers_a_ratio);
	RUN(solving_gives_the_budget_back);
	RUN(exempt_distance_is_the_least_that_exempts);
	RUN(margin_is_where_the_method_fails);
	return tests_status();
}
