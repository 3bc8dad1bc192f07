/*
 * cell.c
 *		Reads one cell as its heading says.
 */
#include "sheets/cell.h"

#include "rules/source.h"
#include "rules/units.h"
#include "text/fold.h"

/* More than this under "Tune-up tolerance (dBm)" is likelier to be the power. */
#define USUAL_TOLERANCE_DB 3

/* Further apart, "6/2437" is a channel and its frequency. */
#define MAX_BAND_SPREAD 3

#define YES "true t yes y on"
#define NO "false f no n off"

Expected
cell_expected(const Heading *heading, const Habits *habits)
{
	static const struct
	{
		UnitId unit;
		unsigned forms;
		int worse;
	} roles[ROLES] = {
		[ROLE_FREQ] = {UNIT_MHZ, FORM_RANGE, 0},
		[ROLE_POWER] = {UNIT_DBM, FORM_TOLERANCE | FORM_FIELD_STRENGTH, 1},
		[ROLE_GAIN] = {UNIT_DBI, 0, 1},
		[ROLE_DISTANCE] = {UNIT_CM, 0, -1},
		[ROLE_FREQ_HI] = {UNIT_MHZ, 0, 0},
		[ROLE_TOLERANCE] = {UNIT_DB, FORM_TOLERANCE_ALONE, 1},
		[ROLE_DUTY] = {UNIT_PERCENT, 0, 1},
		[ROLE_LOSS] = {UNIT_DB, 0, -1},
		[ROLE_REFLECTION] = {UNIT_RATIO, 0, 1},
		[ROLE_SAR] = {UNIT_W_KG, 0, 1},
		[ROLE_DENSITY] = {UNIT_MW_CM2, 0, 1},
		[ROLE_FIELD_DISTANCE] = {UNIT_M, 0, 1},
		[ROLE_FIELD] = {UNIT_DBM, FORM_TOLERANCE | FORM_FIELD_STRENGTH, 1},
		[ROLE_ADDED_GAIN] = {UNIT_DBI, 0, 1},
		[ROLE_CORRECTION] = {UNIT_DB, 0, 1},
	};
	const Unit *unit = &unit_table[roles[heading->role].unit];

	return (Expected){.unit = unit,
					  .bare = heading->unit ? heading->unit : unit,
					  .forms = roles[heading->role].forms |
							   (heading->role == ROLE_POWER && habits->of_sheet ? FORM_RANGE : 0),
					  .worse = roles[heading->role].worse,
					  .field_m = heading->field_m,
					  .marks = habits->marks};
}

static bool
read_flag(Text text, Role role, Reading *reading, Problem *problem)
{
	bool is_limb = role == ROLE_LIMB;
	Folded folded;
	Text word;

	fold(text, &folded);
	word = text_of(folded.text);
	*reading = (Reading){.blank = folded_is_blank(&folded)};
	if (place_in_list(word, YES " 1 1.0 1,0") ||
		place_in_list(word, is_limb ? "limb extremity" : "occupational controlled"))
		reading->value = 1;
	else if (!reading->blank && !place_in_list(word, NO " 0 0.0 0,0") &&
			 !place_in_list(word, is_limb ? "head body" : "general public uncontrolled"))
		return refuse(problem, "it should be yes or no");
	return true;
}

static bool
says(Text text, const char *words)
{
	Folded folded;

	fold(text, &folded);
	return place_in_list(text_of(folded.text), words);
}

bool
cell_says_yes(Text text)
{
	return says(text, YES);
}

bool
cell_says_no(Text text)
{
	return says(text, NO);
}

void
cell_settle_role(Text text, Heading *heading)
{
	Folded folded;
	Typed typed;
	Problem ignored;
	size_t plain = 0;

	if (!(heading->words & (WORD(TUNE_UP) | WORD(TOLERANCE))) ||
		(heading->role != ROLE_POWER && heading->role != ROLE_TOLERANCE))
		return;
	while (plain < text.length && (is_digit(text.data[plain]) || text.data[plain] == '.'))
		plain++;
	if (plain == text.length)
		return;
	fold(text, &folded);
	if (!typed_parse(folded.text, DIM_POWER, &typed, &ignored))
		return;
	if (!typed.value.present)
		heading->role = ROLE_TOLERANCE;

	/* "-1~1" may be either. */
	if (heading->role == ROLE_TOLERANCE && typed.top.present && heading->unit != UNIT(DB) &&
		typed.top.unit != UNIT(DB) && typed.value.number.digits != 0 &&
		(!typed.value.number.negative || typed.top.number.negative ||
		 number_scaled(typed.top.number, 1, 0) > USUAL_TOLERANCE_DB))
	{
		heading->role = ROLE_POWER;
		heading->words |= WORD(TUNE_UP) | WORD(MAX);
	}
}

static bool
read_tolerance_cell(Text text, const Heading *heading, Expected expected, Reading *reading,
					Problem *problem)
{
	bool in_dbm = heading->unit != NULL && heading->unit->dimension == DIM_POWER;
	Expected target = expected;

	target.unit = UNIT(DBM);
	target.bare = in_dbm ? heading->unit : UNIT(DBM);
	target.forms = FORM_TOLERANCE;
	if (read_value(text, &target, reading, problem) && reading->has_tolerance)
	{
		reading->words |= WORD(TARGET);
		return true;
	}

	if (!read_value(text, &expected, reading, problem))
		return false;
	reading->words = 0;
	if (!reading->has_tolerance && reading->value > USUAL_TOLERANCE_DB &&
		(in_dbm || reading->unit == UNIT(DBM) || !(heading->words & WORD(TOLERANCE))))
		return refuse(problem, "it could be the tolerance or the power that holds it");
	return true;
}

/* Of a number with no unit in its cell or its heading: the units it could be in, or NULL if one. */
static const char *
possible_units(const Heading *heading, const Habits *habits, const Reading *reading)
{
	switch (heading->role)
	{
		case ROLE_FREQ:
		case ROLE_FREQ_HI:
			if (heading->two_units || reading->top * 1000 <= source_fields[FIELD_FREQ].range.max)
				return "kHz, MHz or GHz";
			return NULL;
		case ROLE_POWER:
			return reading->value <= 0 || reading->has_tolerance ? NULL : "dBm, mW or W";
		case ROLE_GAIN:
			if (heading->two_units || !(heading->words & WORD(GAIN)))
				return "dBi, dBd or numeric";
			return NULL;
		case ROLE_DISTANCE:
		case ROLE_FIELD_DISTANCE:
			return reading->value == 0 ? NULL : "mm, cm or m";
		case ROLE_DUTY:
			return reading->value > 1 || habits->duty_in_percent ? NULL : "% or a ratio";
		case ROLE_DENSITY:
			return "mW/cm2 or W/m2";
		case ROLE_FIELD:
			return "dBuV/m or V/m";
		default:
			return NULL;
	}
}

/*
 * The value of "(1.2 dBi)", "PCB (2 dBi)" or "Lowest (2402 MHz)". But for "CH 6 (2437)" it needs
 * its unit, since a number alone in brackets is a minus to an accountant, or a footnote's.
 */
static bool
read_bracketed(Text text, Role role, const Expected *expected, Reading *reading)
{
	Folded folded;
	const char *open;
	size_t length;
	Problem ignored;

	fold(text, &folded);
	open = strchr(folded.text, '(');
	length = strlen(folded.text);
	if (open == NULL || folded.text[length - 1] != ')' || folded.cut_short ||
		(role != ROLE_FREQ && role != ROLE_GAIN && (role != ROLE_POWER || open > folded.text)) ||
		text_begins_with_figure(text) ||
		(role == ROLE_GAIN && strcspn(folded.text, "0123456789") < (size_t) (open - folded.text)))
		return false;
	return read_value((Text){open + 1, strlen(open) - 2}, expected, reading, &ignored) &&
		   (reading->unit != NULL || (role == ROLE_FREQ && strncmp(folded.text, "ch", 2) == 0 &&
									  is_digit(open[-1 - (open[-1] == ' ')]))) &&
		   reading->unit != UNIT(G) && !folded.has_capital_mw;
}

/* "2412-2462 / 5180-5825" is read as one band, whose strictest frequency then counts. */
static bool
read_bands(Text text, const Expected *expected, Reading *reading)
{
	int count = 0;
	Problem ignored;

	for (size_t start = 0, end = 0; start < text.length; start = ++end)
	{
		Reading band;

		while (end < text.length && !is_among(text.data[end], "/;&\n") &&
			   !(text.data[end] == ',' && end + 1 < text.length && text.data[end + 1] == ' '))
			end++;
		if (!read_value((Text){text.data + start, end - start}, expected, &band, &ignored) ||
			band.blank || band.unit == UNIT(LONE_M) || band.unit == UNIT(G) ||
			(count > 0 && (band.unit != reading->unit || band.value <= reading->value ||
						   band.value > MAX_BAND_SPREAD * reading->value)))
			return false;
		if (count++ == 0)
			*reading = band;
		reading->top = greater(reading->top, band.top);
	}
	return count > 1;
}

/* "915M" is in MHz, but "2 m" and "160M" are amateur bands. */
static bool
is_wavelength(const Reading *reading)
{
	double m = reading->value;

	return reading->unit == UNIT(LONE_M) &&
		   (m == 1.25 || m == 630 || m == 2200 || (m <= 160 && m == floor(m)));
}

/* What only a sheet's cell may be, or may not. */
static bool
read_sheet_cell(Text text, Role role, const Expected *expected, Reading *reading, Problem *problem)
{
	if (role == ROLE_REFLECTION && cell_says_yes(text))
		return refuse(problem, "it does not give the factor, such as 2.56");
	if (role == ROLE_REFLECTION && cell_says_no(text))
		text = text_of("1");
	if (!read_value(text, expected, reading, problem) &&
		!read_bracketed(text, role, expected, reading) &&
		!(role == ROLE_FREQ && read_bands(text, expected, reading)))
		return false;
	if (is_wavelength(reading))
		return refuse(problem, "it could be a wavelength in metres; write the frequency in MHz");
	if (role == ROLE_POWER && reading->top < reading->value)
		return refuse(problem, "it is a range whose second figure is the lower");
	if (role == ROLE_POWER && reading->top > reading->value)
		reading->value = reading->low = reading->high = reading->top;
	return true;
}

bool
cell_read(Text text, const Heading *heading, const Habits *habits, double field_m, Reading *reading,
		  Problem *problem)
{
	Expected expected = cell_expected(heading, habits);
	const char *units;

	if (heading->role == ROLE_OCCUPATIONAL || heading->role == ROLE_LIMB)
		return read_flag(text, heading->role, reading, problem);
	if (heading->role == ROLE_TOLERANCE)
		return read_tolerance_cell(text, heading, expected, reading, problem);

	if (field_m > 0)
		expected.field_m = field_m;
	if (habits->of_sheet ? !read_sheet_cell(text, heading->role, &expected, reading, problem)
						 : !read_value(text, &expected, reading, problem))
		return false;
	if (reading->words & WORD(EACH) && heading->role == ROLE_POWER)
		return refuse(problem, "it is the power of one chain, and the total is needed");
	if (heading->tolerance_db > reading->tolerance_db)
	{
		reading->tolerance_db = heading->tolerance_db;
		reading->words |= WORD(TARGET);
	}
	if (reading->blank || reading->unit != NULL || heading->unit != NULL ||
		heading->certainty != SURE || (units = possible_units(heading, habits, reading)) == NULL)
		return true;
	return refuse(problem, "it could be in %s; put the unit into the heading or the cell", units);
}

void
habits_learn(Habits *habits, Text text, const Heading *heading)
{
	/* With no mark ahead, a number counts only if its spelling or its range proves one. */
	static const Habits undecided = {.marks = {.points = 1, .commas = 1}};
	bool bare_duty = heading->role == ROLE_DUTY && heading->unit == NULL;
	Expected expected;
	Reading reading;
	Problem ignored;

	if (!bare_duty && !text_has(text, '.') && !text_has(text, ','))
		return;
	if (is_input(heading->role))
		expected = cell_expected(heading, &undecided);
	else if (heading->role == ROLE_EXTRA && heading->unit != NULL &&
			 heading->unit->dimension != DIM_FREQUENCY)
		expected =
			(Expected){.unit = heading->unit, .bare = heading->unit, .marks = undecided.marks};
	else
		return;

	if (!read_value(text, &expected, &reading, &ignored))
		return;
	habits->marks.points += reading.mark == '.';
	habits->marks.commas += reading.mark == ',';
	habits->duty_in_percent |= bare_duty && reading.unit == NULL && reading.value > 1;
}
