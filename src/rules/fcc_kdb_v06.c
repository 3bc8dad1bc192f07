/*
 * fcc_kdb_v06.c
 *		KDB 447498 D01 v06, 4.3: SAR test exclusion, and estimated SAR for several radios.
 */
#include "rules/fcc_limits.h"
#include "rules/thresholds.h"

#define STEP_C_UNDER_MHZ 100
#define STEP_B_KNEE_MHZ 1500
#define STEP_A_TO_MM 50
#define STEP_C_UNDER_MM 200

/* The least distance that rounds to so many millimetres. */
#define ROUNDS_TO_CM(mm) (((mm) -0.5) / 10)

/* clang-format off */
#define EXCLUSION(step) \
	.name = "sar_exclusion", \
	.citation = "KDB 447498 D01 v06, 4.3.1" step, \
	.remedy = "lower the power or keep more distance"
#define POWER_AGAINST_THRESHOLD \
	.unit = "mW", \
	.subject = "The time-averaged power", \
	.bound = "the SAR test exclusion threshold", \
	.compares = COMPARES_POWER
#define NUMERIC_THRESHOLDS .by_body_part = numeric_threshold, .title = "Numeric threshold N"
/* clang-format on */

static void work_step_a(const Steps *k);
static void work_step_b(const Steps *k);
static void work_step_c(const Steps *k);
static double unrounded_value(const Source *s);

static const Method step_a = {
	EXCLUSION(" a)"),
	.unit = "ratio",
	.subject = "The rounded SAR test exclusion value",
	.bound = "its numeric threshold",
	.compares = COMPARES_ROUNDED_NUMBER,
	.formula =
		"(P / d) * sqrt(f) <= N, where P is rounded to whole mW, d to whole mm (at least 5), f "
		"is in GHz, the result is rounded to one decimal, and N is 3.0 (7.5 for an extremity)",
	PRINTED(.alias = "a)", .range = "This step applies from 100 MHz to 6 GHz, and up to 50 mm.",
			NUMERIC_THRESHOLDS, .work = work_step_a, .unrounded = unrounded_value),
};

static const Method step_b = {
	EXCLUSION(" b)"),
	POWER_AGAINST_THRESHOLD,
	.formula =
		"P <= N * 50 / sqrt(f) + (d - 50) * min(f, 1.5) / 0.15 mW, where d is in whole mm, f "
		"is in GHz, and N is 3.0 (7.5 for an extremity)",
	PRINTED(.alias = "b)", NUMERIC_THRESHOLDS, .work = work_step_b),
};

static const Method step_c = {
	EXCLUSION(" c)"),
	POWER_AGAINST_THRESHOLD,
	.formula =
		"P <= T * (1 + log10(100 / f)), where f is in MHz and T is the threshold of step b) at "
		"100 MHz, or half its value at 50 mm when d is 50 mm or less",
	PRINTED(.alias = "c)", NUMERIC_THRESHOLDS, .work = work_step_c),
};

double
numeric_threshold(bool limb)
{
	return limb ? 7.5 : 3.0;
}

/* The distance and the numeric threshold, as all three steps take them. */
typedef struct Setting
{
	double mm;
	double n;
} Setting;

static Setting
setting_of(double distance_cm, bool limb)
{
	return (Setting){greater(5, round_half_up(distance_cm * 10)), numeric_threshold(limb)};
}

static double
root_ghz(double freq_mhz)
{
	return sqrt(freq_mhz / 1000);
}

/* Steps a) and b). */
static double
threshold_from_100_mhz(Setting at, double freq_mhz)
{
	double near_mw = at.n * lesser(at.mm, STEP_A_TO_MM) / root_ghz(freq_mhz);

	if (at.mm <= STEP_A_TO_MM)
		return near_mw;
	return near_mw + (at.mm - STEP_A_TO_MM) * lesser(freq_mhz, STEP_B_KNEE_MHZ) / 150;
}

/* Step c). It falls as the frequency rises. */
static double
threshold_under_100_mhz(Setting at, double freq_mhz)
{
	double factor = 1 + log10(STEP_C_UNDER_MHZ / freq_mhz);

	if (at.mm >= STEP_C_UNDER_MM)
		return NAN;
	if (at.mm > STEP_A_TO_MM)
		return threshold_from_100_mhz(at, STEP_C_UNDER_MHZ) * factor;
	return threshold_from_100_mhz((Setting){STEP_A_TO_MM, at.n}, STEP_C_UNDER_MHZ) * factor / 2;
}

/*
 * Step b) has a falling and a rising term, so under the knee it is least where their slopes cancel.
 */
static Strictest
step_b_over_band(Setting at, double lo_mhz, double hi_mhz)
{
	Strictest least = NO_LIMIT;

	if (lo_mhz < STEP_B_KNEE_MHZ)
	{
		double trough =
			pow(at.n * STEP_A_TO_MM * sqrt(1000) * 150 / (2 * (at.mm - STEP_A_TO_MM)), 2.0 / 3);
		double f = greater(lo_mhz, lesser(trough, lesser(hi_mhz, STEP_B_KNEE_MHZ)));

		strictest_offer(&least, threshold_from_100_mhz(at, f), f);
	}
	strictest_offer(&least, threshold_from_100_mhz(at, hi_mhz), hi_mhz);
	return least;
}

static double
rounded_value(Setting at, double power_mw, double freq_mhz)
{
	return round_half_up(round_half_up(power_mw) / at.mm * root_ghz(freq_mhz) * 10) / 10;
}

/* The least power that fails step a): half a milliwatt under the first whole one that does. */
static double
tipping_power_mw(Setting at, double freq_mhz)
{
	double whole_mw = floor((at.n + 0.05) * at.mm / root_ghz(freq_mhz));

	if (at_most(rounded_value(at, whole_mw, freq_mhz), at.n))
		whole_mw++;
	return whole_mw - 0.5;
}

static void
apply_step_a(Setting at, double power_mw, double lo_mhz, double hi_mhz, Finding *finding)
{
	double value = rounded_value(at, power_mw, hi_mhz);
	bool edges_tie = rounded_value(at, power_mw, lo_mhz) == value;

	finding->method = &step_a;
	finding_compare(finding, value, (Strictest){at.n, edges_tie ? lo_mhz : hi_mhz});

	/* Even after a tie, the top of the band is the first to fail as the power rises. */
	finding->fullness = power_mw / tipping_power_mw(at, hi_mhz);
}

static void
apply_steps(Setting at, const Emitter *e, Finding *finding)
{
	double lo_mhz = e->source->freq_mhz;
	double hi_mhz = e->source->freq_hi_mhz;
	Finding upper = *finding;
	double fullness;

	if (hi_mhz >= STEP_C_UNDER_MHZ)
	{
		double from_mhz = greater(lo_mhz, STEP_C_UNDER_MHZ);

		upper.method = &step_b;
		if (at.mm <= STEP_A_TO_MM)
			apply_step_a(at, e->power_mw, from_mhz, hi_mhz, &upper);
		else
			finding_compare(&upper, e->power_mw, step_b_over_band(at, from_mhz, hi_mhz));
	}
	if (lo_mhz < STEP_C_UNDER_MHZ)
	{
		double to_mhz = lesser(hi_mhz, STEP_C_UNDER_MHZ);

		finding->method = &step_c;
		finding_compare(finding, e->power_mw,
						(Strictest){threshold_under_100_mhz(at, to_mhz), to_mhz});
	}

	/* A band across 100 MHz has both parts; the one that is missing is NAN. */
	fullness = fmax(finding->fullness, upper.fullness);
	if (isnan(finding->ratio) || upper.ratio > finding->ratio)
		*finding = upper;
	finding->fullness = fullness;
}

static void
apply_sar_exclusion(const RuleBook *book, const Emitter *e, Finding *finding)
{
	const Source *s = e->source;
	Setting at = setting_of(s->distance_cm, s->limb);

	if (s->distance_cm >= MOBILE_CM)
		finding->obstacle = "SAR test exclusion is for portable use, under 20 cm.";
	else if (s->freq_mhz > SAR_TO_MHZ)
		finding->obstacle = "SAR test exclusion ends at 6 GHz.";
	else if (s->freq_hi_mhz > SAR_TO_MHZ)
		finding->obstacle = "SAR test exclusion ends at 6 GHz, and " SPLIT_AT(6) ".";
	else if (s->freq_mhz < STEP_C_UNDER_MHZ && at.mm >= STEP_C_UNDER_MM)
		finding->obstacle =
			"Under 100 MHz there is no threshold at a distance that rounds to 200 mm.";
	else
		apply_steps(at, e, finding);
}

double
sar_exclusion_threshold_mw(double freq_mhz, double distance_cm, bool limb)
{
	Setting at = setting_of(distance_cm, limb);

	if (freq_mhz > SAR_TO_MHZ)
		return NAN;
	return freq_mhz < STEP_C_UNDER_MHZ ? threshold_under_100_mhz(at, freq_mhz)
									   : threshold_from_100_mhz(at, freq_mhz);
}

double
sar_exclusion_value(const Source *s, bool rounded)
{
	Setting at = setting_of(s->distance_cm, s->limb);

	if (s->freq_mhz < STEP_C_UNDER_MHZ || s->freq_hi_mhz > SAR_TO_MHZ || at.mm > STEP_A_TO_MM)
		return NAN;
	if (rounded)
		return rounded_value(at, average_power_mw(s), s->freq_hi_mhz);
	return average_power_mw(s) / at.mm * root_ghz(s->freq_hi_mhz);
}

static double
unrounded_value(const Source *s)
{
	return sar_exclusion_value(s, false);
}

static Setting
setting_in(const Steps *k)
{
	return setting_of(k->e->source->distance_cm, k->e->source->limb);
}

static void
work_step_a(const Steps *k)
{
	double mm = setting_in(k).mm;
	double mw = round_half_up(k->e->power_mw);

	STEP(k,
		 "With P and d rounded, (P / d) * sqrt(f) = ({p} / {e}) * sqrt({e}) = {i}, which rounds to "
		 "{t}",
		 mw, mm, k->freq_mhz / 1000, mw / mm * root_ghz(k->freq_mhz), k->value);
}

static void
work_step_b(const Steps *k)
{
	Setting at = setting_in(k);

	STEP(k, "Threshold = {t} * 50 / sqrt({e}) + ({e} - 50) * min({e}, 1.5) / 0.15 = {p} mW", at.n,
		 k->freq_mhz / 1000, at.mm, k->freq_mhz / 1000, k->limit);
}

static void
work_step_c(const Steps *k)
{
	Setting at = setting_in(k);

	if (at.mm > STEP_A_TO_MM)
		STEP(k,
			 "Threshold = ({t} * 50 / sqrt(0.1) + ({e} - 50) * 0.1 / 0.15) * (1 + log10(100 / "
			 "{e})) = {p} mW",
			 at.n, at.mm, k->freq_mhz, k->limit);
	else
		STEP(k, "Threshold = {t} * 50 / sqrt(0.1) / 2 * (1 + log10(100 / {e})) = {p} mW", at.n,
			 k->freq_mhz, k->limit);
}

/* 4.3.2. The 18.75, the 0.4 and the 1.0 were not checked against the KDB's text. */
static double
sar_divisor(bool limb)
{
	return limb ? 18.75 : 7.5;
}

static Strictest
estimate_sar(const Source *s, double power_mw)
{
	Setting at = setting_of(s->distance_cm, s->limb);

	if (s->freq_hi_mhz > SAR_TO_MHZ)
		return NO_LIMIT;
	if (at.mm > STEP_A_TO_MM)
		return flat_limit(s->limb ? 1.0 : 0.4, s);
	return (Strictest){power_mw / at.mm * root_ghz(s->freq_hi_mhz) / sar_divisor(s->limb),
					   s->freq_hi_mhz};
}

double
estimated_sar_w_kg(const Source *s)
{
	return estimate_sar(s, average_power_mw(s)).value;
}

static void
apply_estimated_sar(const RuleBook *book, const Emitter *e, Finding *finding)
{
	Strictest sar = estimate_sar(e->source, e->power_mw);

	finding_compare(finding, sar.value,
					(Strictest){sar_limit_w_kg(book->general, e->source->limb), sar.freq_mhz});
}

static void
work_estimated_sar(const Steps *k)
{
	double mm = setting_in(k).mm;
	double divisor = sar_divisor(k->e->source->limb);

	if (mm > STEP_A_TO_MM)
		STEP(k, "Beyond 50 mm, estimated SAR = {r} W/kg", k->value);
	else
		STEP(k,
			 "Estimated SAR = (P / d) * sqrt(f) / {e} = ({p} / {e}) * sqrt({e}) / {e} = {r} W/kg",
			 divisor, k->e->power_mw, mm, k->freq_mhz / 1000, divisor, k->value);
}

static const Method estimated_sar = {
	.name = "estimated_sar",
	.citation = "KDB 447498 D01 v06, 4.3.2",
	.unit = "W/kg",
	.subject = "The estimated SAR",
	.bound = "the general population's SAR limit",
	.compares = COMPARES_ESTIMATED_SAR,
	.formula =
		"SAR = (P / d) * sqrt(f) / 7.5 W/kg (18.75 for an extremity), where P is in mW, d in "
		"whole mm (at least 5) and f in GHz; beyond 50 mm, 0.4 W/kg (1.0 for an extremity)",
	PRINTED(.work = work_estimated_sar),
	.apply = apply_estimated_sar,
};

static const char *
shortfall(const Source *s)
{
	return s->freq_mhz < STEP_C_UNDER_MHZ
			   ? "under 100 MHz a SAR test needs an inquiry to the FCC first"
			   : NULL;
}

const RuleBook fcc_kdb_v06 = {
	.name = "fcc_kdb_v06",
	.whole = &fcc_kdb_v06,
	.title = "FCC KDB 447498 D01 v06 SAR test exclusion, with the limits of 47 CFR 1.1310",
	FCC_LIMITS,
	/* When it applies, the finding names the step instead. */
	.exemptions = {{EXCLUSION(""), POWER_AGAINST_THRESHOLD, .formula = "steps a) to c)",
					.apply = apply_sar_exclusion}},
	.exemption_count = 1,
	.edges_cm = {ROUNDS_TO_CM(STEP_A_TO_MM + 1), ROUNDS_TO_CM(STEP_C_UNDER_MM)},
	.shortfall = shortfall,
	.sum_citation = "KDB 447498 D01 v06, 4.3.2 and section 7",
	.exempt_share = &estimated_sar,
	.sum_note = "from 51 mm to 20 cm an estimated SAR is the same at any power: measure SAR there",
	.sum_note_from_cm = ROUNDS_TO_CM(STEP_A_TO_MM + 1),
	.regulator = {"FCC KDB 447498 D01 v06", FCC_WORDS},
};
