/*
 * values.c
 *		Each kind of typed value, read rightly or refused for the right cause.
 */
#include "describe.h"

#include "values/printed.h"
#include "sheets/sheet.h"

#define READS(text, unit, expected) CHECK_WITHIN(quantity(text, unit), expected, 1e-6)
#define EXACT(text, unit, expected) CHECK_WITHIN(quantity(text, unit), expected, 0)
#define REFUSED(text, unit, cause) (quantity(text, unit), CHECK_DESCRIBED(text, "!" cause))
#define PARSES(freq, power, gain, distance, duty, expected)                                        \
	(parse(freq, power, gain, distance, duty), CHECK_DESCRIBED(power, expected))

/* NAN for a blank, and infinity for a refusal. */
static double
quantity(const char *text, const char *unit)
{
	Reading reading;
	Problem problem;

	described[0] = '\0';
	if (read_quantity(text_of(text), unit_named(text_of(unit)), &reading, &problem))
		return reading.blank ? NAN : reading.value;
	describe("!%s", problem.text);
	return INFINITY;
}

static void
parse(const char *freq, const char *power, const char *gain, const char *distance, const char *duty)
{
	const Text cells[] = {text_of(freq), text_of(power), text_of(gain), text_of(distance),
						  text_of(duty)};
	Source s;
	Problem problem;

	described[0] = '\0';
	describe_outcome(parse_source(cells, &s, &problem), &s, &problem);
}

static void
units_in_any_spelling(void)
{
	READS("5.8ghz", "MHz", 5800);
	READS("5.8G", "MHz", 5800);
	READS("134.2 KHZ", "Hz", 134200);
	READS("915 megahertz", "GHz", 0.915);
	READS("２４０２ＭＨｚ", "MHz", 2402);
	READS("5.2㎓", "MHz", 5200);
	READS("250 MW", "W", 0.25);
	READS("2 Watts", "dBm", 33.0103);
	READS("500 µW", "mW", 0.5);
	READS("500 μW", "mW", 0.5);
	READS("500㎼", "mW", 0.5);
	READS("10 milliwatts", "dBm", 10);
	READS("–7 dB m", "dBm", -7);
	READS("－7　dBm", "dBW", -37);
	READS("3 dB", "dBi", 3);
	READS("20 dB", "mW", 100);
	READS("0 dBd", "dBi", 2.15);
	READS("2 (numeric)", "dBi", 3.0103);
	READS("12 inches", "ft", 1);
	READS("8\"", "mm", 203.2);
	READS("1.5 Meters", "cm", 150);
	READS("200 uW/cm^2", "W/m2", 2);
	READS("0.3 ㎽/㎠", "W/m2", 3);
	READS("2 mW cm⁻²", "W/m2", 20);
	READS("10 W·m⁻²", "mW/cm2", 1);
	READS("2 (倍)", "dBi", 3.0103);
	READS("1 V/m", "dBuV/m", 120);
	READS("0.8 mW/g", "W/kg", 0.8);
	READS("12.5 percent", "ratio", 0.125);
	READS("1:8", "%", 12.5);
	REFUSED("5 MW", "mW", "milliwatts or megawatts");
	REFUSED("3 dBi", "dBm", "dBi is for a gain");
	REFUSED("20 dBm/MHz", "dBm", "not understood");
	REFUSED("20 furlongs", "cm", "not a known unit");
	REFUSED("-1 W", "dBm", "over zero");
	REFUSED("-5 cm", "cm", "cannot be negative");
}

static void
scaling_lands_on_the_edges(void)
{
	EXACT("0.3 GHz", "MHz", 300);
	EXACT("1340 kHz", "MHz", 1.34);
	EXACT("0.00134 GHz", "MHz", 1.34);
	EXACT("6 GHz", "MHz", 6000);
	EXACT("3 kHz", "MHz", 0.003);
	EXACT("200 mm", "cm", 20);
	EXACT("0.2 m", "cm", 20);
	EXACT("0.005 m", "cm", 0.5);
	EXACT("0.07 m", "cm", 7);
	EXACT("1 mW", "dBm", 0);
	EXACT("4.36 dBd", "dBi", 6.51);
}

static void
marks_groups_and_exponents(void)
{
	READS("13,56", "MHz", 13.56);
	READS("5,725 GHz", "MHz", 5725);
	READS("0,125", "MHz", 0.125);
	READS("1.234,5", "MHz", 1234.5);
	READS("1,234.5", "MHz", 1234.5);
	READS("2'412", "MHz", 2412);
	READS("5\u202F180", "MHz", 5180);
	READS("13,560,000 Hz", "MHz", 13.56);
	READS("12,345", "dBm", 12.345);
	READS("0.000 12", "ratio", 0.00012);
	READS("2.412E+03", "MHz", 2412);
	READS("4.5×10⁻⁴", "ratio", 0.00045);
	READS("4.5*10^(-4) mW/cm²", "mW/cm2", 0.00045);
	REFUSED("1,500 mW", "mW", "decimal mark (1.5) or group thousands (1500)");
	REFUSED("2412,2462", "MHz", "two frequencies");
	REFUSED("1.2.3", "cm", "not grouped");
	REFUSED("20 5", "cm", "more than one value");
	REFUSED("20¹", "cm", "not understood");
	REFUSED("(3)", "dBm", "does not begin with a number");
	REFUSED("3-", "dBm", "not understood");
	REFUSED("1e999", "MHz", "too large");
	REFUSED("Infinity", "cm", "does not begin with a number");
}

static void
remarks_and_second_values(void)
{
	READS("2412 MHz (802.11g)", "MHz", 2412);
	READS("2437 (CH 6)", "MHz", 2437);
	READS("2402 MHz (lowest)", "MHz", 2402);
	READS("3 dBi [PCB antenna]", "dBi", 3);
	READS("17 dBm（传导）", "dBm", 17);
	READS("1 (W peak)", "dBm", 30);
	READS("1 (in W)", "dBm", 30);
	READS("1 (Wrms)", "dBm", 30);
	READS("20 (w/ amplifier)", "dBm", 20);
	READS("2 (min, m)", "cm", 200);
	READS("25 (毫米)", "cm", 2.5);
	READS("20厘米", "mm", 200);
	READS("4 dB (over dipole)", "dBi", 6.15);
	READS("0.5 (factor)", "%", 50);
	READS("50 mW (17 dBm)", "dBm", 17);
	READS("1 W = 30 dBm", "W", 1);
	READS("20dBm/100mW", "dBm", 20);
	READS("20 cm (8 in)", "cm", 20);
	READS("3 dBi (2.0)", "dBi", 3);
	READS("2.15 dBi (0 dBd)", "dBi", 2.15);
	READS("2 (3 dBi)", "dBi", 3);
	READS("0.2 m (160 mm)", "cm", 16);
	READS("0.5 (50%)", "%", 50);
	READS("33% (1/3)", "%", 33);
	READS("1/4 (25%)", "%", 25);
	REFUSED("20 dBm (21 dBm)", "dBm", "disagree");
	REFUSED("17.0 dBm (55.0 mW)", "dBm", "disagree");
	REFUSED("20 cm (5 mm for hands)", "cm", "disagree");
	REFUSED("1 ft 6 in", "cm", "more than one value");
	REFUSED("2x 3dBi", "dBi", "more than one value");
	REFUSED("20 dBm (+2 dB)", "dBm", "adds decibels");
	REFUSED("20 dBm (peak", "dBm", "not closed");
	REFUSED("8±1", "dBm", "has a tolerance");
}

static void
bounds_and_blanks(void)
{
	READS(">= 20cm", "cm", 20);
	READS("at least 0.2 m", "cm", 20);
	READS("20 cm or more", "cm", 20);
	READS("≤5mm", "cm", 0.5);
	READS("< 0.5 cm", "mm", 5);
	REFUSED("<10 mm", "cm", "upper bound");
	REFUSED("<5 cm", "cm", "upper bound");
	REFUSED("20 cm max", "cm", "upper bound");
	REFUSED(">20 dBm", "dBm", "lower bound");
	READS("", "cm", NAN);
	READS(" n/a ", "cm", NAN);
	READS("—", "cm", NAN);
	REFUSED("#N/A", "cm", "does not begin with a number");
}

static void
bands_and_tolerances(void)
{
	PARSES("2412-2462MHz", "8±1", "2", "20", "", "2412 8 2 20 tolerance_db=1 freq_hi_mhz=2462");
	PARSES("57 to 64 GHz", "8 dBm +/- 1.5 dB", "2", "5mm", "1/4",
		   "57000 8 2 0.5 tolerance_db=1.5 duty_pct=25 freq_hi_mhz=64000");
	PARSES("900 MHz ～ 2.4 GHz", "23 +2/-3", "2", "20", "50",
		   "900 23 2 20 tolerance_db=2 duty_pct=50 freq_hi_mhz=2400");
	PARSES("2412", "100 mW ±10%", "2", "20", "", "2412 20 2 20 tolerance_db=0.41393");
	PARSES("2412", "0 dBm (1.1 mW)", "0", "1", "", "2412 0.41 0 1");
	PARSES("2412", "-1.0 dBm (1 mW)", "0", "1", "", "2412 -1 0 1");
	PARSES("2412 -- 2462", "8", "2", "20", "", "2412 8 2 20 freq_hi_mhz=2462");
	PARSES("2462-2412", "8", "2", "20", "", "!freq_hi_mhz 2412 is out of range");
	PARSES("2412/2437/2462", "8", "2", "20", "", "!more than one value");
	PARSES("2412", "7~9", "2", "20", "", "!it is a range");
	PARSES("2412", "20 dBm (per chain)", "2", "20", "", "!one chain");
	PARSES("2412", "20", "/", "20", "", "!the gain is missing");
}

/* 95.23 dBuV/m at 3 m is 0 dBm. */
static void
radiated_powers(void)
{
	PARSES("2412", "20 dBm EIRP", "3", "20", "", "2412 17 3 20");
	PARSES("2412", "20 dBm (e.r.p.)", "3", "20", "", "2412 19.15 3 20");
	PARSES("2412", "EIRP: 100 mW", "-6", "1", "", "2412 26 -6 1");
	PARSES("433.92", "85.23 dBµV/m @3m", "-15", "5 mm", "", "433.92 5 -15 0.5");
	PARSES("433.92", "85.23 dBuV/m at 10 m", "0", "5 mm", "", "433.92 0.46 0 0.5");
	PARSES("2412", "20 dBm EIRP", "", "20", "", "2412 20 0 20");
	/* At 5 cm the ERP threshold is 19.2 W * 0.05^2 = 48 mW, which is 18.96 dBm EIRP. */
	PARSES("24150", "18.9 dBm EIRP", "", "5", "", "24150 18.9 0 5");
	PARSES("24150", "19 dBm EIRP", "", "5", "", "!the gain is missing");
	PARSES("29.9", "0 dBm EIRP", "", "200", "", "!the gain is missing");
	PARSES("6 GHz", "0", "0", "20", "", "5925 0 0 20 freq_hi_mhz=7125");
	PARSES("2412", "0 dBm EIRP", "", "5", "", "!the gain is missing");
	PARSES("2412", "90 dBuV/m", "0", "20", "", "!needs the distance");
	PARSES("2412", "20 dBm (radiated)", "3", "20", "", "!just one of");
	PARSES("2412", "20 dBm (for EIRP calculation)", "3", "20", "", "2412 20 3 20");
	PARSES("2412", "20 dBm (incl. duty cycle)", "3", "20", "10", "2412 20 3 20");
	PARSES("2412", "20 dBm (not EIRP)", "3", "20", "", "!unclear");
}

static const char *
audit(const char *printed, double computed, const char *unit)
{
	static Audit result;
	Problem problem;

	if (!check_figure(text_of(printed), computed, unit_named(text_of(unit)), 0.005, (MarkCount){0},
					  &result, &problem))
		return "refused";
	if (result.agrees)
		return "agrees";
	return result.hint[0] ? result.hint : "no hint";
}

static void
printed_figures(void)
{
	CHECK_CONTAINS(audit("0.12", 0.125, "ratio"), "agrees");
	CHECK_CONTAINS(audit("0.12", 0.1251, "ratio"), "no hint");
	CHECK_CONTAINS(audit("0.120", 0.124, "ratio"), "no hint");
	CHECK_CONTAINS(audit("1005.0", 1000, "mW"), "agrees");
	CHECK_CONTAINS(audit("1005.1", 1000, "mW"), "no hint");
	CHECK_CONTAINS(audit("30.02", 30, "dBm"), "agrees");
	CHECK_CONTAINS(audit("30.03", 30, "dBm"), "no hint");
	CHECK_CONTAINS(audit("0.1 W", 20.9, "dBm"), "agrees");
	CHECK_CONTAINS(audit("0.0497<3.0", 0.0497, "ratio"), "agrees");
	CHECK_CONTAINS(audit("1.914 %", 0.01936, "ratio"), "no hint");
	CHECK_CONTAINS(audit("0.605", 0.0605, "mW/cm2"), "too high by a power of ten");
	CHECK_CONTAINS(audit("60.95", 100, "mW"), "too low by 2.15 dB: ERP in place of EIRP");
	CHECK_CONTAINS(audit("22.15", 20, "dBm"), "too high by 2.15 dB: EIRP in place of ERP");
	CHECK_CONTAINS(audit("17.0", 20, "dBm"), "too low by a factor of two");
	CHECK(strcmp(audit("10.0", 20, "V/m"), "too low by a factor of two") == 0);
	CHECK_CONTAINS(audit("1641", 1000, "MHz"), "no hint");
	CHECK_CONTAINS(audit("3 cm", 3, "mW"), "refused");
}

int
main(void)
{
	RUN(units_in_any_spelling);
	RUN(scaling_lands_on_the_edges);
	RUN(marks_groups_and_exponents);
	RUN(remarks_and_second_values);
	RUN(bounds_and_blanks);
	RUN(bands_and_tolerances);
	RUN(radiated_powers);
	RUN(printed_figures);
	return tests_status();
}
