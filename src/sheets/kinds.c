/*
 * kinds.c
 *		The kinds of column, and which of two values means more exposure.
 */
#include "sheets/kinds.h"

#define OF_POWER (FORM_TOLERANCE | FORM_FIELD_STRENGTH)
#define MEASUREMENT (LOWERS | MUST_BE_CLEAR)

/* clang-format off */
const KindSpec kind_table[KINDS] = {
	[KIND_EXTRA] = {"extra"},
	[KIND_DEVICE] = {"device"},
	[KIND_RADIO] = {"radio"},
	[KIND_LABEL] = {"mode"},
	[KIND_FREQ] = {"frequency", "freq", FIELD_FREQ, UNIT_MHZ, 0, 0, 0,
		WORDS(FREQUENCY, BAND, CHANNEL, LOW), "kHz, MHz or GHz", FORM_RANGE},
	[KIND_POWER] = {"power", "power", FIELD_POWER, UNIT_DBM, 1, TAKES_SEVERAL, ROUNDING_DB,
		WORDS_OF_POWER | WORDS(OUTPUT, MEASURED, MAX, TOTAL, PEAK, AVERAGE),
		"dBm, mW or W", OF_POWER},
	[KIND_GAIN] = {"gain", "gain", FIELD_GAIN, UNIT_DBI, 1, TAKES_SEVERAL, ROUNDING_DB,
		WORD(GAIN), "dBi, dBd or numeric"},
	[KIND_DISTANCE] = {"distance", "distance", FIELD_DISTANCE, UNIT_CM, -1, 0, ROUNDING_DB / 2,
		WORDS_OF_DISTANCE, "mm, cm or m"},
	[KIND_FREQ_HI] = {"top frequency", NULL, FIELD_FREQ_HI, UNIT_MHZ, 0, MUST_BE_CLEAR, 0,
		WORDS(FREQUENCY, HIGH), "kHz, MHz or GHz"},
	[KIND_TOLERANCE] = {"tolerance", "tolerance", FIELD_TOLERANCE, UNIT_DB, 1, TAKES_SEVERAL, 0,
		.forms = FORM_TOLERANCE_ALONE},
	[KIND_DUTY] = {"duty cycle", "duty", FIELD_DUTY, UNIT_PERCENT, 1, LOWERS, ROUNDING_DB / 2,
		WORD(DUTY), "% or a ratio"},
	[KIND_LOSS] = {"loss", "loss", FIELD_LOSS, UNIT_DB, -1, LOWERS, ROUNDING_DB, WORD(LOSS)},
	[KIND_REFLECTION] = {"reflection", "reflection", FIELD_REFLECTION, UNIT_RATIO, 1,
		MUST_BE_CLEAR},
	[KIND_OCCUPATIONAL] = {"occupational", "occupational", FIELD_OCCUPATIONAL, UNIT_RATIO, -1,
		LOWERS},
	[KIND_LIMB] = {"limb", "limb", FIELD_LIMB, UNIT_RATIO, -1, LOWERS},
	[KIND_SAR] = {"measured SAR", NULL, FIELD_MEASURED_SAR, UNIT_W_KG, 1,
		MEASUREMENT | TAKES_SEVERAL},
	[KIND_SAR_10G] = {"measured 10 g SAR", NULL, FIELD_MEASURED_SAR, UNIT_W_KG, 1,
		MEASUREMENT | TAKES_SEVERAL},
	[KIND_DENSITY] = {"measured density", NULL, FIELD_MEASURED_DENSITY, UNIT_MW_CM2, 1, MEASUREMENT,
		.units = "mW/cm2 or W/m2"},
	[KIND_ADDED_GAIN] = {"added gain", NULL, NO_FIELD, UNIT_DBI, 1, 0, 0,
		WORDS(GAIN, ADDED_GAIN)},
	[KIND_CORRECTION] = {"correction", NULL, NO_FIELD, UNIT_DB, 1, TAKES_SEVERAL},
	[KIND_FIELD_DISTANCE] = {"measurement distance", NULL, NO_FIELD, UNIT_M, 1, 0, 0,
		WORDS_OF_DISTANCE, "mm, cm or m"},
	[KIND_FIELD] = {"field strength", NULL, FIELD_POWER, UNIT_DBM, 1, TAKES_SEVERAL, ROUNDING_DB,
		0, "dBuV/m or V/m", OF_POWER},
};
/* clang-format on */

bool
is_worse(Kind kind, double a, double b, double slack_db)
{
	double more = kind_table[kind].worse < 0 ? b : a;
	double less = kind_table[kind].worse < 0 ? a : b;

	if (kind_table[kind].worse == 0)
		return a != b;
	if (is_decibel(kind_unit(kind)))
		return more > less + slack_db + SLACK;
	return !at_most(more, less * db_to_ratio(slack_db));
}

bool
check_ranges(const Source *s, Problem *problem)
{
	RangeFault fault;
	char text[FAULT_TEXT_SIZE];

	return source_check(s, &fault) ||
		   refuse_as(PROBLEM_INVALID, problem, "%s", fault_text(&fault, text));
}
