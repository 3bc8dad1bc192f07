/*
 * eu_1999.c
 *		Council Recommendation 1999/519/EC, with the low-power exclusion of EN 62479.
 *		The public's figures serve both populations: Europe's limits for workers are other law.
 */
#include "rules/evaluation.h"

#define LOW_POWER_FROM_MHZ 10

/* clang-format off */

/* 1999/519/EC: reference levels. The columns are rounded apart, so none is derived from another. */
static const TableRow e_v_m[] = {
	ROW(		0.003,	1,		FLAT,	87),
	POWER_ROW(	1,		10,				87,		-0.5),
	ROW(		10,		400,	FLAT,	28),
	POWER_ROW(	400,	2000,			1.375,	0.5),
	ROW(		2000,	300000,	FLAT,	61),
};
static const TableRow h_a_m[] = {
	ROW(		0.003,	0.15,	FLAT,	5),
	ROW(		0.15,	10,		OVER_F,	0.73),
	ROW(		10,		400,	FLAT,	0.073),
	POWER_ROW(	400,	2000,			0.0037,	0.5),
	ROW(		2000,	300000,	FLAT,	0.16),
};
static const TableRow w_m2[] = {
	ROW(		10,		400,	FLAT,	2),
	ROW(		400,	2000,	F_OVER,	200),
	ROW(		2000,	300000,	FLAT,	10),
};
static const TableRow minutes[] = {
	ROW(		0.1,	10000,	FLAT,	6),
	{			10000,	300000,	POWER_GHZ, 68,	-1.05},
};

/* clang-format on */

static const Limits public_limits = {
	.density_mw_cm2 = SCALED_TABLE(w_m2, W_M2_TO_MW_CM2),
	.e_v_m = TABLE(e_v_m),
	.h_a_m = TABLE(h_a_m),
	.averaging_minutes = TABLE(minutes),
	.sar_w_kg = 2,
	.limb_sar_w_kg = 4,
};

/*
 * EN 62479: 20 mW for head and trunk, 40 mW for limbs, at any distance. The 40 mW come from a
 * limb's SAR limit. Where SAR ends, the limit is on density, and is the same for every part of the
 * body.
 */
static void
apply_low_power(const RuleBook *book, const Emitter *e, Finding *finding)
{
	const Source *s = e->source;
	bool has_limb_limit = s->limb && s->freq_hi_mhz <= book->sar_end.mhz;

	if (s->freq_mhz < LOW_POWER_FROM_MHZ)
		finding->obstacle = "The low-power exclusion of EN 62479 starts at 10 MHz.";
	else
		finding_compare(finding, greater(e->power_mw, e->eirp_mw),
						flat_limit(has_limb_limit ? 40 : 20, s));
}

const RuleBook eu_1999 = {
	.name = "eu_1999",
	.whole = &eu_1999,
	.title = "EU Council Recommendation 1999/519/EC, with the low-power exclusion of EN 62479",
	.general = &public_limits,
	.occupational = &public_limits,
	.beyond_limits =
		"1999/519/EC has no power density limit under 10 MHz: measure the E and H fields "
		"against its reference levels",
	.sar_alone_from_mhz = 10, /* below, nerve stimulation has limits of its own */
	.sar_end = SAR_END(10),
	.pulse_duty_pct = 0.1, /* a pulse may reach 1000 times the level */
	.exemptions = {{
		.name = "low_power",
		.citation = "EN 62479:2010, low-power exclusion",
		.unit = "mW",
		.subject = "The greater of the time-averaged power and the EIRP",
		.bound = "the low-power exclusion level",
		.compares = COMPARES_POWER_OR_EIRP,
		.formula = "max(P, EIRP) <= 20 mW (40 mW for a limb, up to 10 GHz)",
		.remedy = "lower the power",
		.apply = apply_low_power,
	}},
	.exemption_count = 1,
	.evaluations = STANDARD_EVALUATIONS("1999/519/EC, reference levels", "1999/519/EC, SAR limits"),
	.sum_citation = "1999/519/EC, exposure to several frequencies",
	.regulator =
		{
			.name = "EU Recommendation 1999/519/EC",
			DEVICES_BY_DISTANCE,
			.populations = {"General public", "Workers, held to the limits of the general public"},
			.body_parts = {"Head and trunk, over 10 g", "Limb, over 10 g"},
		},
};
