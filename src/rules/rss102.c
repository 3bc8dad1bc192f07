/*
 * rss102.c
 *		ISED Canada's RSS-102, Issues 5 and 6. Clause and table numbers are Issue 5's. Issue 6 has
 *		the same e.i.r.p. exemption; that its reference levels are the same was not checked.
 */
#include "rules/fcc_limits.h"
#include "rules/thresholds.h"

/*
 * Below this, nerve stimulation has limits of its own, which the exemption is not known to waive.
 */
#define EXEMPTION_FROM_MHZ 10

/* clang-format off */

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
		finding->obstacle = "Under 10 MHz the nerve stimulation limits hold too, so the EIRP "
							"exemption is not used.";
	else if (s->distance_cm < MOBILE_CM)
		finding->obstacle = "The EIRP exemption starts at 20 cm, and the RSS-102 SAR exemption "
							"table for less is not built in, as no printed copy could be checked.";
	else
		finding_compare(finding, e->eirp_mw,
						table_strictest(&eirp_threshold, s->freq_mhz, s->freq_hi_mhz));
}

static const char *
shortfall(const Source *s)
{
	if (s->distance_cm >= MOBILE_CM || s->freq_mhz > SAR_TO_MHZ)
		return NULL;
	return "the RSS-102 SAR exemption table is not built in, as no printed copy could be checked";
}

/* clang-format off */
#define RSS102(issue, exemption_clause, level_tables) \
	.general = &general, \
	.occupational = &controlled, \
	.beyond_limits = "RSS-102 has no power density limit under 10 MHz: measure the E and H fields " \
		"against its reference levels, and SAR too if the device is portable", \
	.sar_alone_from_mhz = EXEMPTION_FROM_MHZ, \
	.exemptions = {{ \
		.name = "eirp_threshold", \
		.citation = issue ", " exemption_clause, \
		.unit = "mW", \
		.subject = "The time-averaged EIRP", \
		.bound = "the RSS-102 exemption limit", \
		.formula = "EIRP <= 1 W under 20 MHz, 4.49 / f^0.5 W under 48 MHz, 0.6 W under 300 MHz, " \
			"0.0131 f^0.6834 W under 6 GHz and 5 W from there, where f is in MHz", \
		.remedy = "lower the power or the gain", \
		.apply = apply_eirp_threshold}}, \
	.exemption_count = 1, \
	.evaluations = STANDARD_EVALUATIONS(issue ", " level_tables, issue ", SAR limits"), \
	.shortfall = shortfall, \
	.sum_citation = issue ", sum of exposure ratios"
/* clang-format on */

const RuleBook rss102_i5 = {
	.name = "rss102_i5",
	.title = "ISED Canada RSS-102 Issue 5 (2015)",
	RSS102("RSS-102 Issue 5", "2.5.2", "Tables 4 and 6"),
};

const RuleBook rss102_i6 = {
	.name = "rss102_i6",
	.title = "ISED Canada RSS-102 Issue 6 (2023)",
	RSS102("RSS-102 Issue 6", "e.i.r.p. exemption", "reference levels"),
};
