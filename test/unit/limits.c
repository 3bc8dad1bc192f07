/*
 * limits.c
 *		Every table of limits at every edge: just under it, on it and just over it.
 *		The expected values are the printed rows, worked out here without the tables' own code.
 */
#include "check.h"

#include "rules/rulebook.h"

#define NONE NAN

/* What the rows below and above an edge give there. */
typedef struct Edge
{
	double freq_mhz;
	double below;
	double above;
} Edge;

#define CHECK_EDGES(table, ...)                                                                    \
	do                                                                                             \
	{                                                                                              \
		const Edge edges[] = {__VA_ARGS__};                                                        \
		check_edges(table, edges, COUNT(edges));                                                   \
	} while (0)

static void
check_edges(const Table *table, const Edge *edges, int count)
{
	for (const Edge *edge = edges; edge < edges + count; edge++)
	{
		double under = nextafter(edge->freq_mhz, 0);
		double over = nextafter(edge->freq_mhz, INFINITY);
		double stricter = fmin(edge->below, edge->above);
		double across = isnan(edge->below) || isnan(edge->above) ? NONE : stricter;

		CHECK_NEAR(table_at(table, under), edge->below);
		CHECK_NEAR(table_at(table, edge->freq_mhz), stricter);
		CHECK_NEAR(table_at(table, over), edge->above);
		CHECK_NEAR(table_strictest(table, under, over).value, across);
	}
}

static const Limits *
limits(const char *rules, bool occupational)
{
	return limits_for(rule_books[rule_book_index(rules, strlen(rules))], occupational);
}

static void
fcc_general_population(void)
{
	const Limits *l = limits("fcc_2021", false);

	CHECK_EDGES(&l->density_mw_cm2, {0.3, NONE, 100}, {1.34, 100, 180 / 1.7956}, {30, 0.2, 0.2},
				{300, 0.2, 0.2}, {1500, 1, 1}, {100000, 1, NONE});
	CHECK_EDGES(&l->e_v_m, {0.3, NONE, 614}, {1.34, 614, 824 / 1.34}, {30, 824.0 / 30, 27.5},
				{300, 27.5, NONE});
	CHECK_EDGES(&l->h_a_m, {0.3, NONE, 1.63}, {1.34, 1.63, 2.19 / 1.34}, {30, 0.073, 0.073},
				{300, 0.073, NONE});
	CHECK_EDGES(&l->averaging_minutes, {0.3, NONE, 30}, {100000, 30, NONE});
	CHECK(limits("fcc_kdb_v06", false) == l);
}

static void
fcc_occupational(void)
{
	const Limits *l = limits("fcc_2021", true);

	CHECK_EDGES(&l->density_mw_cm2, {0.3, NONE, 100}, {3, 100, 100}, {30, 1, 1}, {300, 1, 1},
				{1500, 5, 5}, {100000, 5, NONE});
	CHECK_EDGES(&l->e_v_m, {0.3, NONE, 614}, {3, 614, 614}, {30, 61.4, 61.4}, {300, 61.4, NONE});
	CHECK_EDGES(&l->h_a_m, {0.3, NONE, 1.63}, {3, 1.63, 1.63}, {30, 0.163, 0.163},
				{300, 0.163, NONE});
	CHECK_EDGES(&l->averaging_minutes, {0.3, NONE, 6}, {100000, 6, NONE});
	CHECK(limits("fcc_kdb_v06", true) == l);
}

static void
rss102_uncontrolled(void)
{
	const Limits *l = limits("rss102_i5", false);

	CHECK_EDGES(&l->density_mw_cm2, {10, NONE, 0.2}, {20, 0.2, 0.8944 / sqrt(20)},
				{48, 0.8944 / sqrt(48), 0.1291}, {300, 0.1291, 0.002619 * pow(300, 0.6834)},
				{6000, 0.002619 * pow(6000, 0.6834), 1}, {150000, 1, 1.0005},
				{300000, 2.001, NONE});
	CHECK_EDGES(&l->e_v_m, {0.003, NONE, 83}, {1.1, 83, 87 / sqrt(1.1)}, {10, 87 / sqrt(10), 27.46},
				{20, 27.46, 58.07 / pow(20, 0.25)}, {48, 58.07 / pow(48, 0.25), 22.06},
				{300, 22.06, 3.142 * pow(300, 0.3417)}, {6000, 3.142 * pow(6000, 0.3417), 61.4},
				{150000, 61.4, 0.158 * sqrt(150000)}, {300000, 0.158 * sqrt(300000), NONE});
	CHECK_EDGES(&l->h_a_m, {0.003, NONE, 90}, {0.1, 90, 7.3}, {10, 0.073, 0.0728},
				{20, 0.0728, 0.154 / pow(20, 0.25)}, {48, 0.154 / pow(48, 0.25), 0.05852},
				{300, 0.05852, 0.008335 * pow(300, 0.3417)},
				{6000, 0.008335 * pow(6000, 0.3417), 0.163},
				{150000, 0.163, 4.21e-4 * sqrt(150000)}, {300000, 4.21e-4 * sqrt(300000), NONE});
	CHECK_EDGES(&l->averaging_minutes, {0.1, NONE, 6}, {15000, 6, 616000 / pow(15000, 1.2)},
				{300000, 616000 / pow(300000, 1.2), NONE});
	CHECK(limits("rss102_i6", false) == l);
}

static void
rss102_controlled(void)
{
	const Limits *l = limits("rss102_i5", true);

	CHECK_EDGES(&l->density_mw_cm2, {10, NONE, 1}, {20, 1, 4.472 / sqrt(20)},
				{48, 4.472 / sqrt(48), 0.6455}, {100, 0.6455, 0.6455},
				{6000, 0.06455 * sqrt(6000), 5}, {150000, 5, 4.995}, {300000, 9.99, NONE});
	CHECK_EDGES(&l->e_v_m, {0.003, NONE, 170}, {1.1, 170, 170}, {10, 193 / sqrt(10), NONE});
	CHECK_EDGES(&l->h_a_m, {0.003, NONE, 180}, {0.1, 180, 16}, {10, 0.16, NONE});
	CHECK(limits("rss102_i6", true) == l);
}

static void
europe(void)
{
	const Limits *l = limits("eu_1999", false);

	CHECK_EDGES(&l->density_mw_cm2, {10, NONE, 0.2}, {400, 0.2, 0.2}, {2000, 1, 1},
				{300000, 1, NONE});
	CHECK_EDGES(&l->e_v_m, {0.003, NONE, 87}, {1, 87, 87}, {10, 87 / sqrt(10), 28}, {400, 28, 27.5},
				{2000, 1.375 * sqrt(2000), 61}, {300000, 61, NONE});
	CHECK_EDGES(&l->h_a_m, {0.003, NONE, 5}, {0.15, 5, 0.73 / 0.15}, {10, 0.073, 0.073},
				{400, 0.073, 0.074}, {2000, 0.0037 * sqrt(2000), 0.16}, {300000, 0.16, NONE});
	CHECK_EDGES(&l->averaging_minutes, {0.1, NONE, 6}, {10000, 6, 68 / pow(10, 1.05)},
				{300000, 68 / pow(300, 1.05), NONE});
	CHECK(limits("eu_1999", true) == l);
}

static void
band_is_judged_at_its_lowest_worst_frequency(void)
{
	const Table *table = &limits("fcc_2021", false)->density_mw_cm2;

	CHECK_NEAR(table_strictest(table, 3, 20).freq_mhz, 20);
	CHECK_NEAR(table_strictest(table, 699, 2000).freq_mhz, 699);
	CHECK_NEAR(table_strictest(table, 10, 900).freq_mhz, 30);
	CHECK_NEAR(table_strictest(table, 10, 900).value, 0.2);
	CHECK_NEAR(table_strictest(table, 2400, 5800).freq_mhz, 2400);
}

int
main(void)
{
	RUN(fcc_general_population);
	RUN(fcc_occupational);
	RUN(rss102_uncontrolled);
	RUN(rss102_controlled);
	RUN(europe);
	RUN(band_is_judged_at_its_lowest_worst_frequency);
	return tests_status();
}
