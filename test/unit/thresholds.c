/*
 * thresholds.c
 *		The exemption thresholds at each edge, on it and on both sides.
 */
#include "check.h"

#include "rules/routes.h"
#include "rules/thresholds.h"
#include "rules/units.h"

#define UNDER(x) ((x) * (1 - 1e-12))
#define OVER(x) ((x) * (1 + 1e-12))

/* As the CFR prints it. */
static double
printed_pth(double ghz, double cm)
{
	double erp_20cm = ghz < 1.5 ? 2040 * ghz : 3060;

	return erp_20cm * pow(cm / 20, -log10(60 / (erp_20cm * sqrt(ghz))));
}

static void
pth_frequency_edges(void)
{
	CHECK_NEAR(pth_mw(UNDER(300), 20), NAN);
	CHECK_NEAR(pth_mw(300, 20), 612);
	CHECK_NEAR(pth_mw(OVER(300), 5), printed_pth(0.3, 5));
	CHECK_NEAR(pth_mw(1499, 20), 3057.96);
	CHECK_NEAR(pth_mw(1500, 20), 3060);
	CHECK_NEAR(pth_mw(1501, 5), printed_pth(1.501, 5));
	CHECK_NEAR(pth_mw(UNDER(6000), 5), printed_pth(6, 5));
	CHECK_NEAR(pth_mw(6000, 5), printed_pth(6, 5));
	CHECK_NEAR(pth_mw(OVER(6000), 5), NAN);
}

static void
pth_distance_edges(void)
{
	CHECK_NEAR(pth_mw(2450, UNDER(0.5)), NAN);
	CHECK_NEAR(pth_mw(2450, 0.5), printed_pth(2.45, 0.5));
	CHECK_NEAR(pth_mw(2450, 0.51), printed_pth(2.45, 0.51));
	CHECK_NEAR(pth_mw(2450, 19.99), printed_pth(2.45, 19.99));
	CHECK_NEAR(pth_mw(2450, 20), 3060);
	CHECK_NEAR(pth_mw(2450, 20.01), 3060);
	CHECK_NEAR(pth_mw(2450, 40), 3060);
	CHECK_NEAR(pth_mw(2450, OVER(40)), NAN);
}

/* At 1 km, which is outside lambda / 2 pi throughout: 1 W for each square metre is 1e9 mW. */
static void
erp_table_edges(void)
{
	const double edges[][4] = {
		{0.3, NAN, 1920, 1920},	 {1.34, 1920, 1920, 3450 / 1.7956}, {30, 3450.0 / 900, 3.83, 3.83},
		{300, 3.83, 3.83, 3.84}, {1500, 19.2, 19.2, 19.2},			{100000, 19.2, 19.2, NAN},
	};

	for (int i = 0; i < COUNT(edges); i++)
	{
		CHECK_NEAR(erp_threshold_mw(UNDER(edges[i][0]), 1e5), edges[i][1] * 1e9);
		CHECK_NEAR(erp_threshold_mw(edges[i][0], 1e5), edges[i][2] * 1e9);
		CHECK_NEAR(erp_threshold_mw(OVER(edges[i][0]), 1e5), edges[i][3] * 1e9);
	}
}

static void
erp_table_starts_at_lambda_over_two_pi(void)
{
	double metres = 299792458 / 100e6 / (2 * PI);

	CHECK_NEAR(erp_threshold_mw(100, 99.9999 * metres), NAN);
	CHECK_NEAR(erp_threshold_mw(100, 100 * metres), 3830 * metres * metres);
	CHECK_NEAR(erp_threshold_mw(100, 50), 957.5);
	CHECK_NEAR(erp_threshold_mw(100000, 0), NAN);
}

/* This table gives each edge to the row above, stricter or not. */
static void
rss102_edges(void)
{
	const double edges[][3] = {
		{20, 1, 4.49 / sqrt(20)},
		{48, 4.49 / sqrt(48), 0.6},
		{300, 0.6, 0.0131 * pow(300, 0.6834)},
		{6000, 0.0131 * pow(6000, 0.6834), 5},
	};

	for (int i = 0; i < COUNT(edges); i++)
	{
		CHECK_NEAR(rss102_eirp_threshold_mw(UNDER(edges[i][0])), 1000 * edges[i][1]);
		CHECK_NEAR(rss102_eirp_threshold_mw(edges[i][0]), 1000 * edges[i][2]);
		CHECK_NEAR(rss102_eirp_threshold_mw(OVER(edges[i][0])), 1000 * edges[i][2]);
	}
	CHECK_NEAR(rss102_eirp_threshold_mw(0.003), 1000);
	CHECK_NEAR(rss102_eirp_threshold_mw(300000), 5000);
}

static void
sar_exclusion_frequency_edges(void)
{
	CHECK_NEAR(sar_exclusion_threshold_mw(UNDER(100), 0.5, false), 75 / sqrt(0.1));
	CHECK_NEAR(sar_exclusion_threshold_mw(100, 0.5, false), 15 / sqrt(0.1));
	CHECK_NEAR(sar_exclusion_threshold_mw(OVER(100), 0.5, false), 15 / sqrt(0.1));
	CHECK_NEAR(sar_exclusion_threshold_mw(1485, 6, false), 150 / sqrt(1.485) + 99);
	CHECK_NEAR(sar_exclusion_threshold_mw(1500, 6, false), 150 / sqrt(1.5) + 100);
	CHECK_NEAR(sar_exclusion_threshold_mw(1515, 6, false), 150 / sqrt(1.515) + 100);
	CHECK_NEAR(sar_exclusion_threshold_mw(6000, 0.5, true), 37.5 / sqrt(6));
	CHECK_NEAR(sar_exclusion_threshold_mw(OVER(6000), 0.5, true), NAN);
}

static void
sar_exclusion_distance_edges(void)
{
	CHECK_NEAR(sar_exclusion_threshold_mw(1000, 0, false), 15);
	CHECK_NEAR(sar_exclusion_threshold_mw(1000, 0.549, false), 15);
	CHECK_NEAR(sar_exclusion_threshold_mw(1000, 0.55, false), 18);
	CHECK_NEAR(sar_exclusion_threshold_mw(1000, 0.65, false), 21);
	CHECK_NEAR(sar_exclusion_threshold_mw(1000, 5.049, false), 150);
	CHECK_NEAR(sar_exclusion_threshold_mw(1000, 5.05, false), 150 + 1000.0 / 150);

	/* At 10 MHz step c) has the factor 2. */
	CHECK_NEAR(sar_exclusion_threshold_mw(10, 5, false), 150 / sqrt(0.1));
	CHECK_NEAR(sar_exclusion_threshold_mw(10, 5.1, false), 2 * (150 / sqrt(0.1) + 100.0 / 150));
	CHECK_NEAR(sar_exclusion_threshold_mw(10, 19.9, false), 2 * (150 / sqrt(0.1) + 14900.0 / 150));
	CHECK_NEAR(sar_exclusion_threshold_mw(10, 19.95, false), NAN);
}

static void
step_a_rounds_halves_up(void)
{
	Source power_half = source_make(1000, 10 * log10(14.5), 0, 0.5);
	Source value_half = source_make(1000, 10 * log10(61), 0, 2);

	CHECK_NEAR(sar_exclusion_value(&power_half, true), 3.0);
	CHECK_NEAR(sar_exclusion_value(&power_half, false), 2.9);
	CHECK_NEAR(sar_exclusion_value(&value_half, true), 3.1);
	CHECK_NEAR(sar_exclusion_value(&value_half, false), 3.05);
}

static void
estimated_sar_edges(void)
{
	Source s = source_make(4000, 20, 0, 5);

	CHECK_NEAR(estimated_sar_w_kg(&s), 4 / 7.5);
	s.limb = true;
	CHECK_NEAR(estimated_sar_w_kg(&s), 4 / 18.75);
	s.distance_cm = 5.05;
	CHECK_NEAR(estimated_sar_w_kg(&s), 1.0);
	s.limb = false;
	s.freq_hi_mhz = 6000;
	CHECK_NEAR(estimated_sar_w_kg(&s), 0.4);
	s.freq_hi_mhz = OVER(6000);
	CHECK_NEAR(estimated_sar_w_kg(&s), NAN);
}

static void
limb_has_40_mw_only_up_to_10_ghz(void)
{
	const RuleBook *book = rule_set_named("eu_1999", 7);
	Source s = source_make(10000, 10, 0, 0.5);

	s.limb = true;
	CHECK_NEAR(exemption_ratio(book, &s), 10.0 / 40);
	s.freq_hi_mhz = OVER(10000);
	CHECK_NEAR(exemption_ratio(book, &s), 10.0 / 20);
	s.freq_mhz = s.freq_hi_mhz = 60000;
	CHECK_NEAR(exemption_ratio(book, &s), 10.0 / 20);
}

int
main(void)
{
	RUN(pth_frequency_edges);
	RUN(pth_distance_edges);
	RUN(erp_table_edges);
	RUN(erp_table_starts_at_lambda_over_two_pi);
	RUN(rss102_edges);
	RUN(sar_exclusion_frequency_edges);
	RUN(sar_exclusion_distance_edges);
	RUN(step_a_rounds_halves_up);
	RUN(estimated_sar_edges);
	RUN(limb_has_40_mw_only_up_to_10_ghz);
	return tests_status();
}
