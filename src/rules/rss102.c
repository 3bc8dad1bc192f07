/*
 * rss102.c
 *		ISED Canada's RSS-102, Issues 5 and 6. Clause and table numbers are Issue 5's. Issue 6 has
 *		the same e.i.r.p. exemption; that its reference levels are the same was not checked. Its SAR
 *		exemption table is not built in, and has lower cells than Issue 5's, which cannot stand in.
 */
#include "rules/fcc_limits.h"
#include "rules/thresholds.h"

/*
 * Below this, nerve stimulation has limits of its own, which no exemption is known to waive.
 */
#define EXEMPTION_FROM_MHZ 10
#define UNDER_10_MHZ                                                                               \
	"Under 10 MHz the nerve stimulation limits hold too, so the exemption is not used."

#define NO_TABLE                                                                                   \
	"the SAR exemption table of Issue 6 is not built in, as no printed copy could be checked"

extern const RuleBook rss102_i6;

/* clang-format off */

/* 2.5.1, Table 1: mW. The first row holds at lower frequencies too. */
static const GridRow sar_rows[] = {
	/* mm:	<=5	10		15		20		25		30		35		40		45		>=50 */
	{300,	{71,	101,	132,	162,	193,	223,	254,	284,	315,	345}},
	{450,	{52,	70,		88,		106,	123,	141,	159,	177,	195,	213}},
	{835,	{17,	30,		42,		55,		67,		80,		92,		105,	117,	130}},
	{1900,	{7,		10,		18,		34,		60,		99,		153,	225,	316,	431}},
	{2450,	{4,		7,		15,		30,		52,		83,		123,	173,	235,	309}},
	{3500,	{2,		6,		16,		32,		55,		86,		124,	170,	225,	290}},
	{5800,	{1,		6,		15,		27,		41,		56,		71,		85,		97,		106}},
};

/* 2.5.2: time-averaged e.i.r.p. in W. Each band is "at or above" and "below". */
static const TableRow eirp_rows[] = {
	ROW(		0.003,	20,		FLAT,	1),
	POWER_ROW(	20,		48,				4.49,		-0.5),
	ROW(		48,		300,	FLAT,	0.6),
	POWER_ROW(	300,	6000,			1.31e-2,	0.6834),
	ROW(		6000,	300000,	FLAT,	5),
};

/* Table 4: uncontrolled environment. Up to 10 MHz the nerve stimulation and SAR rows overlap. */
static const TableRow general_e_v_m[] = {
	ROW(		0.003,	10,		FLAT,	83),
	POWER_ROW(	1.1,	10,				87,			-0.5),
	ROW(		10,		20,		FLAT,	27.46),
	POWER_ROW(	20,		48,				58.07,		-0.25),
	ROW(		48,		300,	FLAT,	22.06),
	POWER_ROW(	300,	6000,			3.142,		0.3417),
	ROW(		6000,	150000,	FLAT,	61.4),
	POWER_ROW(	150000,	300000,			0.158,		0.5),
};
static const TableRow general_h_a_m[] = {
	ROW(		0.003,	10,		FLAT,	90),
	ROW(		0.1,	10,		OVER_F,	0.73),
	ROW(		10,		20,		FLAT,	0.0728),
	POWER_ROW(	20,		48,				0.1540,		-0.25),
	ROW(		48,		300,	FLAT,	0.05852),
	POWER_ROW(	300,	6000,			0.008335,	0.3417),
	ROW(		6000,	150000,	FLAT,	0.163),
	POWER_ROW(	150000,	300000,			4.21e-4,	0.5),
};
static const TableRow general_w_m2[] = {
	ROW(		10,		20,		FLAT,	2),
	POWER_ROW(	20,		48,				8.944,		-0.5),
	ROW(		48,		300,	FLAT,	1.291),
	POWER_ROW(	300,	6000,			0.02619,	0.6834),
	ROW(		6000,	150000,	FLAT,	10),
	ROW(		150000,	300000,	TIMES_F, 6.67e-5),
};

/* Table 6: controlled environment. E and H above 10 MHz are left out: no printed copy was seen. */
static const TableRow controlled_e_v_m[] = {
	ROW(		0.003,	10,		FLAT,	170),
	/* The start is Table 4's. It does not matter: this row is the stricter only from 1.29 MHz. */
	POWER_ROW(	1.1,	10,				193,		-0.5),
};
static const TableRow controlled_h_a_m[] = {
	ROW(		0.003,	10,		FLAT,	180),
	ROW(		0.1,	10,		OVER_F,	1.6),
};
static const TableRow controlled_w_m2[] = {
	ROW(		10,		20,		FLAT,	10),
	POWER_ROW(	20,		48,				44.72,		-0.5),
	ROW(		48,		100,	FLAT,	6.455),
	POWER_ROW(	100,	6000,			0.6455,		0.5),
	ROW(		6000,	150000,	FLAT,	50),
	ROW(		150000,	300000,	TIMES_F, 3.33e-4),
};

/* Both tables: the reference period. The nerve stimulation row is instantaneous, and has none. */
static const TableRow minutes[] = {
	ROW(		0.1,	15000,	FLAT,	6),
	POWER_ROW(	15000,	300000,			616000,		-1.2),
};

/* clang-format on */

static const Grid sar_table = {sar_rows, ROW_COUNT(sar_rows), .step_mm = 5};

static const Table eirp_threshold = {eirp_rows, ROW_COUNT(eirp_rows), .scale = 1000,
									 .upper_row_owns = true};

static const Limits general = {
	.density_mw_cm2 = SCALED_TABLE(general_w_m2, W_M2_TO_MW_CM2),
	.e_v_m = TABLE(general_e_v_m),
	.h_a_m = TABLE(general_h_a_m),
	.averaging_minutes = TABLE(minutes),
	FCC_GENERAL_SAR,
};

static const Limits controlled = {
	.density_mw_cm2 = SCALED_TABLE(controlled_w_m2, W_M2_TO_MW_CM2),
	.e_v_m = TABLE(controlled_e_v_m),
	.h_a_m = TABLE(controlled_h_a_m),
	.averaging_minutes = TABLE(minutes),
	FCC_OCCUPATIONAL_SAR,
};

double
rss102_eirp_threshold_mw(double freq_mhz)
{
	return table_at(&eirp_threshold, freq_mhz);
}

static void
apply_eirp_threshold(const RuleBook *book, const Emitter *e, Finding *finding)
{
	const Source *s = e->source;

	if (s->freq_mhz < EXEMPTION_FROM_MHZ)
		finding->obstacle = UNDER_10_MHZ;
	else if (s->distance_cm < MOBILE_CM)
		finding->obstacle = book->whole == &rss102_i6
								? "The EIRP exemption starts at 20 cm, and " NO_TABLE "."
								: "The EIRP exemption starts at 20 cm.";
	else
		finding_compare(finding, e->eirp_mw,
						table_strictest(&eirp_threshold, s->freq_mhz, s->freq_hi_mhz));
}

/* Linear between the rows. The frequency is not above the last. */
static double
sar_table_mw(double freq_mhz, int column)
{
	const GridRow *row = grid_row(&sar_table, freq_mhz);

	if (row == sar_rows)
		return row->mw[column];
	return row->mw[column] + (row[-1].mw[column] - row->mw[column]) * (row->freq_mhz - freq_mhz) /
								 (row->freq_mhz - row[-1].freq_mhz);
}

/* A column does not fall steadily, so a row inside the band can be lower than both its edges. */
static Strictest
sar_table_over_band(double lo_mhz, double hi_mhz, int column)
{
	Strictest least = {sar_table_mw(lo_mhz, column), lo_mhz};

	for (const GridRow *row = sar_rows; row->freq_mhz < hi_mhz; row++)
	{
		if (row->freq_mhz > lo_mhz)
			strictest_offer(&least, row->mw[column], row->freq_mhz);
	}
	strictest_offer(&least, sar_table_mw(hi_mhz, column), hi_mhz);
	return least;
}

static bool
above_sar_table(const Source *s)
{
	return s->freq_hi_mhz > sar_rows[ROW_COUNT(sar_rows) - 1].freq_mhz;
}

static void
apply_sar_table(const RuleBook *book, const Emitter *e, Finding *finding)
{
	const Source *s = e->source;

	if (s->freq_mhz < EXEMPTION_FROM_MHZ)
		finding->obstacle = UNDER_10_MHZ;
	else if (s->distance_cm >= MOBILE_CM)
		finding->obstacle = "The SAR exemption table is for portable use, under 20 cm.";
	else if (above_sar_table(s))
		finding->obstacle = "The SAR exemption table ends at 5800 MHz.";
	else
		finding_compare(finding, greater(e->power_mw, e->eirp_mw),
						sar_table_over_band(s->freq_mhz, s->freq_hi_mhz,
											grid_column(&sar_table, s->distance_cm)));
}

static bool
answers_to_sar(const Source *s)
{
	return s->distance_cm < MOBILE_CM && s->freq_mhz <= SAR_TO_MHZ;
}

static const char *
shortfall_i5(const Source *s)
{
	return answers_to_sar(s) && above_sar_table(s) ? "the SAR exemption table ends at 5800 MHz"
												   : NULL;
}

static const char *
shortfall_i6(const Source *s)
{
	return answers_to_sar(s) ? NO_TABLE : NULL;
}

/* clang-format off */
#define EIRP_THRESHOLD(clause) { \
	.name = "eirp_threshold", \
	.citation = (clause), \
	.unit = "mW", \
	.subject = "The time-averaged EIRP", \
	.bound = "the RSS-102 exemption limit", \
	.compares = COMPARES_EIRP, \
	.formula = "EIRP <= limit", \
	.remedy = "lower the power or the gain", \
	PRINTED(.table = &eirp_threshold, .title = "Limit", .in_watts = true), \
	.apply = apply_eirp_threshold}

#define RSS102(issue, level_tables) \
	.general = &general, \
	.occupational = &controlled, \
	.beyond_limits = "RSS-102 has no power density limit under 10 MHz: measure the E and H fields " \
		"against its reference levels", \
	.sar_alone_from_mhz = EXEMPTION_FROM_MHZ, \
	.sar_end = SAR_END(6), \
	.evaluations = STANDARD_EVALUATIONS(issue ", " level_tables, issue ", SAR limits"), \
	.sum_citation = issue ", sum of exposure ratios"

#define ISED_WORDS \
	.identifier = "IC", \
	.populations = {"General public, uncontrolled environment", "Controlled environment"}, \
	.body_parts = {"Head and trunk", "Limb"}
/* clang-format on */

const RuleBook rss102_i5 = {
	.name = "rss102_i5",
	.whole = &rss102_i5,
	.title = "ISED Canada RSS-102 Issue 5 (2015)",
	RSS102("RSS-102 Issue 5", "Tables 4 and 6"),
	.exemptions =
		{
			EIRP_THRESHOLD("RSS-102 Issue 5, 2.5.2"),
			{
				.name = "sar_table",
				.citation = "RSS-102 Issue 5, 2.5.1, Table 1",
				.unit = "mW",
				.subject = "The greater of the time-averaged power and the EIRP",
				.bound = "the SAR exemption limit",
				.compares = COMPARES_POWER_OR_EIRP,
				.formula = "max(P, EIRP) <= the limit of Table 1, linear between its frequencies, "
						   "in the column at or below the distance",
				.remedy = "lower the power, or keep more distance (the limit grows up to 5 cm)",
				PRINTED(.grid = &sar_table),
				.apply = apply_sar_table,
			},
		},
	.exemption_count = 2,
	.shortfall = shortfall_i5,
	.regulator = {"ISED RSS-102 Issue 5", ISED_WORDS,
				  .devices = {"Under 20 cm from the body (RSS-102 Issue 5, 2.5.1)",
							  "20 cm or more from people (RSS-102 Issue 5, 2.5.2)"}},
};

const RuleBook rss102_i6 = {
	.name = "rss102_i6",
	.whole = &rss102_i6,
	.title = "ISED Canada RSS-102 Issue 6 (2023)",
	RSS102("RSS-102 Issue 6", "reference levels"),
	.exemptions = {EIRP_THRESHOLD("RSS-102 Issue 6, e.i.r.p. exemption")},
	.exemption_count = 1,
	.shortfall = shortfall_i6,
	.regulator = {"ISED RSS-102 Issue 6", ISED_WORDS, DEVICES_BY_DISTANCE},
};
