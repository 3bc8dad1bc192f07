/*
 * fcc_2021.c
 *		47 CFR 1.1307(b)(3): the exemptions from routine evaluation, as amended in 2021.
 */
#include <float.h>

#include "rules/fcc_limits.h"
#include "rules/thresholds.h"

/* (i)(B): the domain of P_th, all ends included. */
#define PTH_FROM_MHZ 300
#define PTH_KNEE_MHZ 1500
#define PTH_TO_MHZ 6000
#define PTH_FROM_CM 0.5
#define PTH_TO_CM 40

/* ERP_20cm, under the knee and from it. */
#define PTH_MW_PER_GHZ 2040
#define PTH_TOP_MW 3060

/* clang-format off */

/* (i)(B): ERP_20cm in mW, for a report. */
static const TableRow erp_20cm_rows[] = {
	ROW(PTH_FROM_MHZ,	PTH_KNEE_MHZ,	TIMES_F,	PTH_MW_PER_GHZ / 1000.0),
	ROW(PTH_KNEE_MHZ,	PTH_TO_MHZ,		FLAT,		PTH_TOP_MW),
};

/* (i)(C): threshold ERP in W, over R^2 with R in m. */
static const TableRow erp_rows[] = {
	ROW(0.3,	1.34,	FLAT,		1920),
	ROW(1.34,	30,		OVER_F2,	3450),
	ROW(30,		300,	FLAT,		3.83),
	ROW(300,	1500,	TIMES_F,	0.0128),
	ROW(1500,	100000,	FLAT,		19.2),
};

/* clang-format on */

static const Table erp_20cm = TABLE(erp_20cm_rows);
static const Table erp_w_m2 = TABLE(erp_rows);

static double
erp_20cm_mw(double freq_mhz)
{
	return freq_mhz < PTH_KNEE_MHZ ? PTH_MW_PER_GHZ * freq_mhz / 1000 : PTH_TOP_MW;
}

/* x = -log10(60 / (ERP_20cm sqrt(f in GHz))). Positive throughout the domain. */
static double
pth_exponent(double freq_mhz)
{
	return log(erp_20cm_mw(freq_mhz) * sqrt(freq_mhz / 1000) * (1.0 / 60)) * (1 / LN_10);
}

static double
pth_formula(double freq_mhz, double distance_cm)
{
	if (distance_cm >= 20)
		return erp_20cm_mw(freq_mhz);
	return erp_20cm_mw(freq_mhz) * exp(pth_exponent(freq_mhz) * log(distance_cm / 20));
}

static bool
pth_covers_band(double lo_mhz, double hi_mhz)
{
	return lo_mhz >= PTH_FROM_MHZ && hi_mhz <= PTH_TO_MHZ;
}

/*
 * The frequencies at which P_th can be least, in rising order. On each side of the knee it is a
 * power of f, rising or falling with the distance.
 */
static int
pth_candidates(double lo_mhz, double hi_mhz, double freq_mhz[3])
{
	int count = 0;

	freq_mhz[count++] = lo_mhz;
	if (lo_mhz < PTH_KNEE_MHZ && hi_mhz > PTH_KNEE_MHZ)
		freq_mhz[count++] = PTH_KNEE_MHZ;
	if (hi_mhz > lo_mhz)
		freq_mhz[count++] = hi_mhz;
	return count;
}

static inline Strictest
pth_over_band(double lo_mhz, double hi_mhz, double distance_cm)
{
	Strictest least = NO_LIMIT;
	double freq_mhz[3];
	int count;

	if (!pth_covers_band(lo_mhz, hi_mhz) || distance_cm < PTH_FROM_CM || distance_cm > PTH_TO_CM)
		return least;

	count = pth_candidates(lo_mhz, hi_mhz, freq_mhz);
	for (int i = 0; i < count; i++)
		strictest_offer(&least, pth_formula(freq_mhz[i], distance_cm), freq_mhz[i]);
	return least;
}

/* What (i)(B) holds against P_th. */
static double
pth_power_mw(const Emitter *e)
{
	return greater(e->power_mw, emitter_erp_mw(e));
}

static Strictest
erp_threshold_over_band(double lo_mhz, double hi_mhz, double distance_cm)
{
	Strictest least;

	if (in_near_field(lo_mhz, distance_cm))
		return NO_LIMIT;

	/* 1 W/m2 is 0.1 mW/cm2. Dividing last keeps the familiar 768 mW at 20 cm exact. */
	least = table_strictest(&erp_w_m2, lo_mhz, hi_mhz);
	least.value = least.value * (distance_cm * distance_cm) / 10;
	return least;
}

double
pth_mw(double freq_mhz, double distance_cm)
{
	return pth_over_band(freq_mhz, freq_mhz, distance_cm).value;
}

double
erp_threshold_mw(double freq_mhz, double distance_cm)
{
	return erp_threshold_over_band(freq_mhz, freq_mhz, distance_cm).value;
}

double
pth_ratio(const Source *s)
{
	Emitter e = emitter_of(s);

	return pth_power_mw(&e) / pth_over_band(s->freq_mhz, s->freq_hi_mhz, s->distance_cm).value;
}

double
erp_ratio(const Source *s)
{
	return erp_mw(s) / erp_threshold_over_band(s->freq_mhz, s->freq_hi_mhz, s->distance_cm).value;
}

static double
pth_distance_cm(const Emitter *e)
{
	const Source *s = e->source;
	double distance_cm = PTH_FROM_CM;
	double freq_mhz[3];
	int count = pth_candidates(s->freq_mhz, s->freq_hi_mhz, freq_mhz);

	if (!pth_covers_band(s->freq_mhz, s->freq_hi_mhz))
		return NAN;

	for (int i = 0; i < count; i++)
	{
		double share = pth_power_mw(e) / erp_20cm_mw(freq_mhz[i]);

		if (!at_most(share, 1))
			return NAN; /* P_th stops growing at 20 cm */
		distance_cm = greater(distance_cm, 20 * pow(share, 1 / pth_exponent(freq_mhz[i])));
	}
	return lesser(distance_cm, 20);
}

static double
erp_distance_cm(const Emitter *e)
{
	const Source *s = e->source;
	double w_m2 = table_strictest(&erp_w_m2, s->freq_mhz, s->freq_hi_mhz).value;

	if (isnan(w_m2))
		return NAN;
	return greater(sqrt(emitter_erp_mw(e) * 10 / w_m2), near_field_cm(s->freq_mhz));
}

double
exempt_distance_cm(const Source *s)
{
	Emitter e = emitter_of(s);

	if (at_most(e.power_mw, 1))
		return 0;
	return fmin(pth_distance_cm(&e), erp_distance_cm(&e)); /* which skips a NAN */
}

static void
apply_one_milliwatt(const RuleBook *book, const Emitter *e, Finding *finding)
{
	finding_compare(finding, e->power_mw, flat_limit(1, e->source));
}

static void
apply_sar_threshold(const RuleBook *book, const Emitter *e, Finding *finding)
{
	const Source *s = e->source;
	Strictest limit = pth_over_band(s->freq_mhz, s->freq_hi_mhz, s->distance_cm);

	if (!isnan(limit.value))
		finding_compare(finding, pth_power_mw(e), limit);
	else if (s->freq_mhz <= PTH_TO_MHZ && s->freq_hi_mhz > PTH_TO_MHZ)
		finding->obstacle = "P_th ends at 6 GHz, and " SPLIT_AT(6) ".";
	else if (!pth_covers_band(s->freq_mhz, s->freq_hi_mhz))
		finding->obstacle = "P_th applies only where the whole band lies from 300 MHz to 6 GHz.";
	else if (s->distance_cm < PTH_FROM_CM)
		finding->obstacle = "P_th is not defined under 0.5 cm, where filings enter 0.5 cm.";
	else
		finding->obstacle = "P_th is not defined beyond 40 cm.";
}

static void
work_sar_threshold(const Steps *k)
{
	double f_ghz = k->freq_mhz / 1000;
	double d = k->e->source->distance_cm;
	double at_20_cm = erp_20cm_mw(k->freq_mhz);
	double x = pth_exponent(k->freq_mhz);

	STEP(k, "ERP_20cm = min({e} * {e}, {e}) = {p} mW", PTH_MW_PER_GHZ, f_ghz, PTH_TOP_MW, at_20_cm);
	if (d >= 20)
	{
		STEP(k, "From 20 to 40 cm, P_th = ERP_20cm = {p} mW", k->limit);
		return;
	}
	STEP(k, "x = -log10(60 / ({p} * sqrt({e}))) = {i}", at_20_cm, f_ghz, x);
	STEP(k, "P_th = ERP_20cm * (d / 20)^x = {p} * ({e} / 20)^{i} = {p} mW", at_20_cm, d, x,
		 k->limit);
}

static void
apply_erp_threshold(const RuleBook *book, const Emitter *e, Finding *finding)
{
	const Source *s = e->source;
	Strictest limit = erp_threshold_over_band(s->freq_mhz, s->freq_hi_mhz, s->distance_cm);

	if (!isnan(limit.value))
		finding_compare(finding, emitter_erp_mw(e), limit);
	else if (s->freq_mhz < erp_rows[0].from_mhz || !in_near_field(s->freq_mhz, s->distance_cm))
		finding->obstacle =
			"The ERP table applies only where the whole band lies from 0.3 MHz to 100 GHz.";
	else
		finding->obstacle =
			"The person is in the near field: inside lambda/2 pi the ERP table does not apply.";
}

static const char *
shortfall(const Source *s)
{
	if (!pth_covers_band(s->freq_mhz, s->freq_hi_mhz))
		return in_near_field(s->freq_mhz, s->distance_cm)
				   ? "inside lambda/2 pi the ERP table does not apply"
				   : NULL;
	if (s->distance_cm < PTH_FROM_CM)
		return s->limb ? "P_th is not defined under 0.5 cm, where filings enter 0.5 cm (nor is the "
						 "KDB 447498 D04 extremity factor built in)"
					   : "P_th is not defined under 0.5 cm, where filings enter 0.5 cm";
	if (s->limb)
		return "the KDB 447498 D04 extremity factor is not built in, as no printed copy could be "
			   "checked";
	return NULL;
}

const RuleBook fcc_2021 = {
	.name = "fcc_2021",
	.whole = &fcc_2021,
	.title = "FCC 47 CFR 1.1307(b)(3) exemptions of 2021, with the limits of 47 CFR 1.1310",
	FCC_LIMITS,
	.exemptions =
		{
			{
				.name = "one_milliwatt",
				.citation = "47 CFR 1.1307(b)(3)(i)(A)",
				.unit = "mW",
				.subject = "The time-averaged power",
				.bound = "the 1 mW exemption",
				.compares = COMPARES_POWER,
				.formula = "P <= 1 mW",
				.remedy = "lower the power",
				PRINTED(.alias = "(Option A)"),
				.stands_alone = true,
				.apply = apply_one_milliwatt,
			},
			{
				.name = "sar_threshold",
				.citation = "47 CFR 1.1307(b)(3)(i)(B)",
				.unit = "mW",
				.subject = "The greater of the time-averaged power and the ERP",
				.bound = "the SAR-based threshold P_th",
				.compares = COMPARES_POWER_OR_ERP,
				.formula = "max(P, ERP) <= P_th = ERP_20cm * (min(d, 20 cm) / 20 cm)^x, where "
						   "ERP_20cm = min(2040 f, 3060) mW, x = -log10(60 / (ERP_20cm * sqrt(f))) "
						   "and f is in GHz",
				.remedy = "lower the power, or keep more distance (P_th grows up to 20 cm)",
				PRINTED(.alias = "(Option B)",
						.range = "The method applies from 0.3 to 6 GHz, and from 0.5 to 40 cm.",
						.table = &erp_20cm, .title = "ERP_20cm", .work = work_sar_threshold),
				.apply = apply_sar_threshold,
			},
			{
				.name = "erp_threshold",
				.citation = "47 CFR 1.1307(b)(3)(i)(C)",
				.unit = "mW",
				.subject = "The ERP",
				.bound = "the MPE-based ERP threshold",
				.compares = COMPARES_ERP,
				.formula = "ERP <= threshold ERP, where the distance R is in m and is at least "
						   "lambda/2 pi",
				.remedy = "lower the power or the gain, or keep more distance",
				PRINTED(.alias = "(Option C)", .table = &erp_w_m2, .title = "Threshold ERP",
						.in_watts = true, .times_r2 = true),
				.apply = apply_erp_threshold,
			},
		},
	.exemption_count = 3,
	.edges_cm = {PTH_TO_CM * (1 + DBL_EPSILON)},
	.shortfall = shortfall,
	.sum_citation = "47 CFR 1.1307(b)(3)(ii)(B)",
	.milliwatt_sum_citation = "47 CFR 1.1307(b)(3)(ii)(A)",
	.mixed_sum_is_general = true,
	.regulator = {"FCC 47 CFR 1.1307(b)(3)", FCC_WORDS,
				  .guidance = "The exemptions are those that filings use under KDB 447498 D04"},
};
