/*
 * powers.c
 *		The power of a source, from the several figures that a row may give for it.
 *
 * A figure is conducted or radiated, with or without the tolerance, and with or without the duty
 * cycle. They are compared with all of those applied once, and the greatest counts.
 */
#include "sheets/rows/rows.h"

/* Under this a coil or a short antenna radiates little of the power that it takes. */
#define FAR_FIELD_MHZ 30

#define WORDS_OF_PLACE (WORDS_RADIATED | WORD(CONDUCTED))

typedef struct Power
{
	double dbm;
	double least_dbm; /* that would be printed as it is */
	double tolerance_db;
	Words words;
	const Cell *cell;
} Power;

/* What a cell says of its power overrides what the heading says. */
static Power
power_of(const Reading *reading, const Heading *heading)
{
	Words unsaid = (reading->words & WORDS_OF_PLACE ? WORDS_OF_PLACE : 0) |
				   (heading->before_feed ? WORD(ANTENNA) : 0);
	Words words = reading->words | (heading->words & ~unsaid);
	double dipole = (words & WORDS(ERP, EIRP)) == WORD(ERP) ? DIPOLE_DBI : 0;

	/* "23+/-1" is a target, under any heading. */
	if (reading->has_tolerance)
		words |= WORD(TARGET);
	return (Power){reading->value + dipole, reading->low + dipole, reading->tolerance_db, words,
				   NULL};
}

static bool
is_radiated(const Power *power)
{
	return (power->words & WORDS_RADIATED) != 0;
}

/* A power at the antenna has come through the feed. */
static bool
is_after_feed(const Power *power)
{
	return !is_radiated(power) && (power->words & WORDS(ANTENNA, LOSS)) &&
		   !(power->words & WORD(WITHOUT));
}

static bool
is_target(const Power *power)
{
	return (power->words & WORD(TARGET)) ||
		   ((power->words & WORD(WITHOUT)) && (power->words & WORDS(TOLERANCE, TUNE_UP)));
}

/* A plain "tune-up power" is the target to some laboratories, and then stands alone. */
static bool
holds_tolerance(const Power *power, bool alone)
{
	Words words = power->words;

	if ((words & WORD(WITH)) && !(words & WORD(WITHOUT)) && (words & WORDS(TOLERANCE, TUNE_UP)))
		return true;
	return !is_target(power) && (words & WORD(TUNE_UP)) && (!alone || (words & WORD(MAX)));
}

static bool
is_declared(const Power *power)
{
	return is_target(power) || holds_tolerance(power, false);
}

static double
average_dbm(const Power *power, const Source *s)
{
	return power->dbm + power->tolerance_db +
		   (power->words & WORD(TIME_AVERAGED) ? 0 : ratio_to_db(duty_share(s)));
}

/* A plain "tune-up power" that was measured higher cannot be the top of its range. */
static bool
is_overtaken(const Power *power, const Power *powers, int count)
{
	for (const Power *other = powers; other < powers + count; other++)
	{
		if (!(other->words & WORDS(TUNE_UP, PEAK)) && !is_target(other) &&
			is_radiated(other) == is_radiated(power) && other->least_dbm > power->dbm)
			return true;
	}
	return false;
}

static bool
greatest_power(const Power *powers, int count, bool radiated, const Source *s, Power *greatest)
{
	int found = 0;
	bool declared = false;

	for (const Power *power = powers; power < powers + count; power++)
	{
		if (is_radiated(power) != radiated)
			continue;
		found++;
		declared |= is_declared(power);
	}

	for (int i = 0, seen = 0; i < count; i++)
	{
		Power power = powers[i];

		if (is_radiated(&power) != radiated)
			continue;
		if (holds_tolerance(&power, false) && !holds_tolerance(&power, true) &&
			is_overtaken(&power, powers, count))
			power.words |= WORD(TARGET);

		/* Beside a declared power, a measured one is a sample within the tolerance. */
		if (!holds_tolerance(&power, found == 1) && (is_target(&power) || !declared || found == 1))
			power.tolerance_db = greater(power.tolerance_db, s->tolerance_db);

		if (is_after_feed(&power))
			power.dbm += s->loss_db;
		if (seen++ == 0 || average_dbm(&power, s) > average_dbm(greatest, s) + SLACK)
			*greatest = power;
	}
	return found > 0;
}

static void
set_power(Source *s, const Power *power, double dbm)
{
	s->power_dbm = dbm;
	s->tolerance_db = power->tolerance_db;
	if (power->words & WORD(TIME_AVERAGED))
		s->duty_pct = 100;
}

static bool
check_kind(const Power *radiated, Problem *problem)
{
	Words kind = radiated->words & WORDS(EIRP, ERP, CONDUCTED);

	if (kind == WORD(EIRP) || kind == WORD(ERP))
		return true;
	complain(problem, "the power must be marked as just one of conducted, EIRP and ERP");
	return name_the_cell(radiated->cell, problem);
}

/*
 * The conducted power is worked back through the gain and the feed. With no gain to go by, 0 dBi
 * stands in only where the EIRP alone settles whether the source passes.
 */
static bool
apply_radiated(const Power *radiated, Source *s, Problem *problem)
{
	bool has_gain = !isnan(s->gain_dbi);

	if (!check_kind(radiated, problem))
		return false;
	s->gain_dbi = has_gain ? s->gain_dbi : 0;
	set_power(s, radiated, radiated->dbm - s->gain_dbi + s->loss_db);
	if (has_gain || (s->freq_mhz >= FAR_FIELD_MHZ && s->distance_cm >= MOBILE_CM) ||
		(s->freq_mhz > SAR_TO_MHZ && at_most(erp_ratio(s), 1)))
		return true;
	problem_set(problem, PROBLEM_BLANK,
				"the gain is missing: at this frequency and distance the conducted power may "
				"decide, so a radiated one needs the gain (0 dBi takes them to be equal)");
	suggest_value(problem, NULL, KIND_GAIN, "");
	return false;
}

/*
 * A radiated power beside the conducted one gives the gain, or shows that it is greater. If only
 * the radiated one is declared, the excess is the tune-up range, and so belongs to the power.
 */
static bool
adjust_gain(Power *conducted, const Power *radiated, Source *s, Problem *problem)
{
	double implied = average_dbm(radiated, s) - average_dbm(conducted, s) + s->loss_db;

	if (isnan(s->gain_dbi))
	{
		bool holds = radiated->tolerance_db > 0 || holds_tolerance(radiated, false);

		s->gain_dbi = implied + (holds ? 0 : conducted->tolerance_db);
		return check_kind(radiated, problem);
	}
	if (implied - (radiated->dbm - radiated->least_dbm) <= s->gain_dbi + ROUNDING_DB)
		return true;
	if (is_declared(radiated) && !is_declared(conducted))
		conducted->dbm += implied - s->gain_dbi;
	else
		s->gain_dbi = implied;
	return true;
}

bool
apply_powers(const Row *row, Source *s, Problem *problem)
{
	Power powers[MAX_CELLS];
	Power conducted = {0};
	Power radiated = {0};
	double tolerance_db = s->tolerance_db;
	int count = 0;

	EACH_CELL (cell, row)
	{
		if (kind_table[cell->kind].field != FIELD_POWER &&
			!(cell->kind == KIND_TOLERANCE && (cell->reading.words & WORD(TARGET))))
			continue;
		powers[count] = power_of(&cell->reading, cell->heading);
		powers[count++].cell = cell;
	}

	if (!greatest_power(powers, count, false, s, &conducted))
	{
		if (!greatest_power(powers, count, true, s, &radiated))
			return refuse_as(PROBLEM_BLANK, problem, "the power is missing");
		return apply_radiated(&radiated, s, problem);
	}

	s->tolerance_db = 0;
	if (greatest_power(powers, count, true, s, &radiated) &&
		!adjust_gain(&conducted, &radiated, s, problem))
		return false;
	if (isnan(s->gain_dbi))
		return refuse_as(PROBLEM_BLANK, problem, "the gain is missing");
	set_power(s, &conducted, conducted.dbm);

	/* "22.91", "+/-1" and "23.91" keep the power of the test report. */
	for (const Power *part = powers; part < powers + count && s->tolerance_db == 0; part++)
	{
		double added = greater(part->tolerance_db, tolerance_db);

		if (is_radiated(part) || fabs(part->dbm + added - s->power_dbm) > SLACK || added == 0)
			continue;
		s->power_dbm = part->dbm;
		s->tolerance_db = added;
	}
	return true;
}

bool
states_more(const Reading *reading, const Heading *heading, const Source *s, double slack_db)
{
	const KindSpec *spec = &kind_table[heading->kind];
	Power power = power_of(reading, heading);
	double level = is_radiated(&power) ? peak_eirp_dbm(s) : s->power_dbm + s->tolerance_db;

	/* What a source has no field for is added to it. */
	if (spec->field == NO_FIELD)
		return is_worse(heading->kind, reading->value, 0, slack_db);
	if (spec->field != FIELD_POWER)
		return is_worse(heading->kind,
						heading->kind == KIND_TOLERANCE
							? reading->tolerance_db
							: (spec->worse < 0 ? reading->high : reading->low),
						source_get(s, (int) spec->field), slack_db);
	if (power.words & WORD(TIME_AVERAGED))
		level += ratio_to_db(duty_share(s));
	if (is_after_feed(&power))
		level -= s->loss_db;
	return is_worse(KIND_POWER, power.least_dbm + power.tolerance_db, level, ROUNDING_DB);
}
