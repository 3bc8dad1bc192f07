/*
 * printed.c
 *		A printed figure, held against the computed one.
 */
#include "values/printed.h"

#include <stdio.h>

#include "rules/units.h"

/* A slip is recognised to this share, since 3 dB passes for two, and 1.64 for 2.15 dB. */
#define SLIP_TOLERANCE 0.005
#define MAX_DECADES 12

/* A usual mistake, and what it does to a figure. */
typedef struct Slip
{
	double factor;
	const char *cause;
} Slip;

/* The printed figure over the computed one: of power, for decibels. */
static double
factor_between(double printed, double computed, const Unit *unit)
{
	if (printed == computed)
		return 1;
	return is_decibel(unit) ? db_to_ratio(printed - computed) : printed / computed;
}

static bool
fits(const Reading *printed, double computed, const Unit *unit, double tolerance)
{
	const Reading exact = {.low = computed, .high = computed};

	return readings_agree(printed, &exact, unit, 0) ||
		   at_most(fabs(factor_between(printed->value, computed, unit) - 1), tolerance);
}

static void
find_slip(const Reading *printed, double computed, const Unit *unit, char hint[HINT_SIZE])
{
	/* A distance or a field goes as the root of the power. */
	bool rooted =
		!is_decibel(unit) && (unit->dimension == DIM_DISTANCE || unit->dimension == DIM_FIELD);
	bool of_power = unit->dimension != DIM_FREQUENCY;
	double dipole = of_power ? db_to_ratio(rooted ? DIPOLE_DBI / 2 : DIPOLE_DBI) : NAN;
	double factor = factor_between(printed->value, computed, unit);
	double decades = round(log10(factor));
	const char *doubled = "a factor of two (3 dB): a second chain, or a duty cycle of 50%";
	const char *twofold = of_power && !rooted ? doubled : "a factor of two";
	const Slip slips[] = {
		{fabs(decades) <= MAX_DECADES && decades != 0 ? power_of_ten((int) decades) : NAN,
		 "a power of ten: a wrong unit, or a slipped decimal point"},
		{1 / dipole, "2.15 dB: ERP in place of EIRP, or dBd in place of dBi"},
		{dipole, "2.15 dB: EIRP in place of ERP, or dBi in place of dBd"},
		{2, twofold},
		{0.5, twofold},
		{rooted ? sqrt(2) : NAN, doubled},
		{rooted ? sqrt(0.5) : NAN, doubled},
	};
	const Slip *best = NULL;

	for (const Slip *slip = slips; slip < slips + LENGTH_OF(slips); slip++)
	{
		double slipped =
			is_decibel(unit) ? computed + ratio_to_db(slip->factor) : computed * slip->factor;

		if (fits(printed, slipped, unit, SLIP_TOLERANCE) &&
			(best == NULL || fabs(log(factor / slip->factor)) < fabs(log(factor / best->factor))))
			best = slip;
	}
	if (best != NULL)
		snprintf(hint, HINT_SIZE, "too %s by %s", factor > 1 ? "high" : "low", best->cause);
}

/* Reports print a figure with its limit: "0.0497<3.0". */
static Text
without_limit(Text printed)
{
	bool after_digit = false;

	for (size_t offset = 0; offset < printed.length;)
	{
		size_t here = offset;
		uint32_t code = utf8_next(printed, &offset);

		if (code == '(')
			break;
		if (after_digit && (code == '<' || code == 0x2264 || code == 0xFF1C))
			return (Text){printed.data, here};
		after_digit |= code >= '0' && code <= '9';
	}
	return printed;
}

bool
check_figure(Text printed, double computed, const Unit *unit, double tolerance, MarkCount marks,
			 Audit *audit, Problem *problem)
{
	Reading reading;
	double factor;

	if (!read_figure(without_limit(printed), unit, marks, &reading, problem))
		return false;
	*audit = (Audit){.blank = reading.blank};
	if (reading.blank)
		return true;

	factor = factor_between(reading.value, computed, unit);
	audit->printed_value = reading.value;
	audit->difference_pct = isfinite(100 * factor) ? 100 * (factor - 1) : NAN;
	audit->agrees = fits(&reading, computed, unit, tolerance);

	/* Within one last digit, a coarse figure would fit a slip by chance. */
	if (!audit->agrees && factor > 0 && isfinite(factor) &&
		at_most(reading.high - reading.low, fabs(reading.value - computed)))
		find_slip(&reading, computed, unit, audit->hint);
	return true;
}
