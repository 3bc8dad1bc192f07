/*
 * row.c
 *		Makes a source of the cells of one row.
 */
#include "text/row.h"

#include "rules/units.h"
#include "text/fold.h"

/* Beyond their last digits, for a column that was worked out with 3 dB as a factor of two. */
#define TWIN_SHARE 0.005

#define QUOTED_CELL(row, i) QUOTED((row)->cells[i]), QUOTED(column_name(&(row)->columns[i]))

static const Heading *
heading_of(const Row *row, int i)
{
	return &row->columns[i].heading;
}

static bool
holds(const Row *row, int i, Role role)
{
	return column_is(&row->columns[i], role) && !row->readings[i].blank;
}

/* The column with the greatest value for a role, or -1. */
static int
find_greatest(const Row *row, Role role)
{
	int found = -1;

	for (int i = 0; i < row->count; i++)
	{
		if (holds(row, i, role) &&
			(found < 0 || row->readings[i].value > row->readings[found].value))
			found = i;
	}
	return found;
}

static double
value_or(const Row *row, Role role, double otherwise)
{
	int i = find_greatest(row, role);

	return i < 0 ? otherwise : row->readings[i].value;
}

static bool
read_cell(const Row *row, int i, double field_m, Problem *problem)
{
	const Column *column = &row->columns[i];

	if (cell_read(row->cells[i], &column->heading, row->habits, field_m, &row->readings[i],
				  problem))
		return true;
	if (column->name_length > 0)
		problem_prefix(problem, "cannot read %s under %s as the %s: ", QUOTED_CELL(row, i),
					   role_name(column->heading.role));
	else
		problem_prefix(problem, "cannot read %s as the %s: ", QUOTED(row->cells[i]),
					   role_name(column->heading.role));
	return false;
}

/* Of one value in two columns, keeps one reading, in the earlier column's place. */
static bool
merge_twins(const Row *row, int i, Problem *problem)
{
	int twin = row->columns[i].twin;
	Reading *first = &row->readings[twin];
	Reading *second = &row->readings[i];
	Expected expected = cell_expected(heading_of(row, i), row->habits);
	bool second_is_native = heading_of(row, i)->unit == expected.unit;

	if (first->blank || second->blank)
		return true;
	/* Beside "23+/-1" the other column may give either the target or the top. */
	if (first->has_tolerance != second->has_tolerance && expected.unit == UNIT(DBM))
		return true;
	if (!readings_agree(first, second, expected.unit, TWIN_SHARE) ||
		(first->top > first->value) != (second->top > second->value))
		return refuse(problem, "%s under %s disagrees with %s under %s", QUOTED_CELL(row, twin),
					  QUOTED_CELL(row, i));

	if (second_is_native ? !reading_is_worse(first, second, &expected)
						 : reading_is_worse(second, first, &expected))
		*first = *second;
	second->blank = true;
	return true;
}

static bool
read_role_range(const Row *row, Role from, Role to, double field_m, Problem *problem)
{
	for (int i = 0; i < row->count; i++)
	{
		Role role = heading_of(row, i)->role;

		if (role < from || role > to || !column_is(&row->columns[i], role) ||
			row->cells[i].length == 0)
			continue;
		if (!read_cell(row, i, field_m, problem) ||
			(row->columns[i].twin >= 0 && !merge_twins(row, i, problem)))
			return false;
	}
	return true;
}

static bool
read_cells(const Row *row, Problem *problem)
{
	double field_m;

	for (int i = 0; i < row->count; i++)
		row->readings[i].blank = true;

	/* Only a field strength needs this distance, and will say so if it has none. */
	read_role_range(row, ROLE_FIELD_DISTANCE, ROLE_FIELD_DISTANCE, 0, problem);
	field_m = value_or(row, ROLE_FIELD_DISTANCE, 0);

	return read_role_range(row, ROLE_FREQ, ROLE_DENSITY, field_m, problem) &&
		   read_role_range(row, ROLE_ADDED_GAIN, ROLE_CORRECTION, 0, problem) &&
		   (find_greatest(row, ROLE_POWER) >= 0 ||
			read_role_range(row, ROLE_FIELD, ROLE_FIELD, field_m, problem));
}

static bool
has_words(const Row *row, Role role, Words words)
{
	for (int i = 0; i < row->count; i++)
	{
		if (holds(row, i, role) && (heading_of(row, i)->words & words))
			return true;
	}
	return false;
}

/* The greatest of several chains is less than what they give together. */
static bool
check_chains(const Row *row, Role role, Problem *problem)
{
	unsigned seen = 0;

	for (int i = 0; i < row->count; i++)
	{
		unsigned chain = heading_of(row, i)->chain;

		if (chain == 0 || !holds(row, i, role))
			continue;
		if (seen != 0 && chain != seen)
			return has_words(row, role, WORD(TOTAL)) ||
				   refuse(problem, "the %s is given for several chains, and their total is missing",
						  role_name(role));
		seen = chain;
	}
	return true;
}

static bool
check_ranges(const Source *s, Problem *problem)
{
	RangeFault fault;
	char text[FAULT_TEXT_SIZE];

	return source_check(s, &fault) ||
		   refuse_as(PROBLEM_OUT_OF_RANGE, problem, "%s", fault_text(&fault, text));
}

/* All but the power and the gain, which stay 0. */
static bool
set_plain_fields(const Row *row, Source *s, Problem *problem)
{
	int freq = find_greatest(row, ROLE_FREQ);
	int distance = find_greatest(row, ROLE_DISTANCE);

	if (freq < 0 || distance < 0)
		return refuse_as(PROBLEM_BLANK, problem, "the %s is missing",
						 role_name(freq < 0 ? ROLE_FREQ : ROLE_DISTANCE));

	*s = source_make(row->readings[freq].value, 0, 0, row->readings[distance].value);
	s->freq_hi_mhz = value_or(row, ROLE_FREQ_HI, row->readings[freq].top);
	if (row->readings[freq].top > s->freq_mhz)
		s->freq_hi_mhz = greater(s->freq_hi_mhz, row->readings[freq].top);
	s->duty_pct = value_or(row, ROLE_DUTY, s->duty_pct);
	s->loss_db = value_or(row, ROLE_LOSS, s->loss_db);
	s->reflection = value_or(row, ROLE_REFLECTION, s->reflection);
	s->occupational = value_or(row, ROLE_OCCUPATIONAL, 0) != 0;
	s->limb = value_or(row, ROLE_LIMB, 0) != 0;
	s->measured_sar_w_kg = value_or(row, ROLE_SAR, 0);
	s->measured_mw_cm2 = value_or(row, ROLE_DENSITY, 0);

	for (int i = 0, seen = 0; i < row->count; i++)
	{
		if (holds(row, i, ROLE_TOLERANCE) &&
			(seen++ == 0 || row->readings[i].tolerance_db > s->tolerance_db))
			s->tolerance_db = row->readings[i].tolerance_db;
	}
	return check_ranges(s, problem);
}

/* NAN if the row has none. */
static double
gain_dbi(const Row *row, double loss_db)
{
	int i = find_greatest(row, ROLE_GAIN);
	Words words;

	if (i < 0)
		return NAN;
	words = heading_of(row, i)->words;

	/* A net gain has had the loss taken off, and a total one has the beamforming in it. */
	return row->readings[i].value +
		   ((words & WORD(LOSS)) && !(words & WORD(WITHOUT)) ? loss_db : 0) +
		   (has_words(row, ROLE_GAIN, WORD(TOTAL)) ? 0
												   : greater(value_or(row, ROLE_ADDED_GAIN, 0), 0));
}

static int
gather_powers(const Row *row)
{
	int count = 0;

	for (int i = 0; i < row->count; i++)
	{
		const Heading *heading = heading_of(row, i);

		/* In "Ant 1 power" the antenna is a chain, and not the place where the power was taken. */
		if (holds(row, i, ROLE_POWER) || holds(row, i, ROLE_FIELD) ||
			(holds(row, i, ROLE_TOLERANCE) && (row->readings[i].words & WORD(TARGET))))
			row->powers[count++] =
				power_of(&row->readings[i], heading->words & ~(heading->chain ? WORD(ANTENNA) : 0));
	}
	return count;
}

/* Would the source be worse if this column, whose meaning is in doubt, counted? */
static bool
is_worse_than(const Reading *reading, const Heading *heading, const Source *s)
{
	switch (heading->role)
	{
		case ROLE_POWER:
			return !power_is_covered(reading, heading->words, s);
		case ROLE_GAIN:
			return reading->low > s->gain_dbi;
		case ROLE_DISTANCE:
			return reading->high < s->distance_cm;
		case ROLE_TOLERANCE:
			return reading->tolerance_db > s->tolerance_db;
		case ROLE_ADDED_GAIN:
			return reading->value > 0;
		default:
			return false;
	}
}

/* A duty factor raises a measured average, and a declared power has no need of it. */
static bool
check_correction(const Row *row, Problem *problem)
{
	int i = find_greatest(row, ROLE_CORRECTION);

	if (i >= 0 && row->readings[i].value > 0 &&
		!has_words(row, ROLE_POWER, WORD(TUNE_UP) | WORD(TARGET) | WORD(TOTAL) | WORD(DUTY)))
		return refuse(problem, "%s under %s may have to be added to the power; give the total",
					  QUOTED_CELL(row, i));
	return true;
}

static bool
check_doubts(const Row *row, const Source *s, Problem *problem)
{
	for (int i = 0; i < row->count; i++)
	{
		const Heading *heading = heading_of(row, i);
		Reading reading;

		if (heading->certainty != SURE && is_input(heading->role) &&
			cell_read(row->cells[i], heading, row->habits, 0, &reading, problem) &&
			!reading.blank && is_worse_than(&reading, heading, s))
			return refuse(problem,
						  "%s under %s would raise the exposure, if it is the %s; rename or remove "
						  "that column",
						  QUOTED_CELL(row, i), role_name(heading->role));
	}
	return true;
}

bool
row_source(const Row *row, Source *s, Problem *problem)
{
	if (!read_cells(row, problem) || !set_plain_fields(row, s, problem) ||
		!check_chains(row, ROLE_POWER, problem) || !check_chains(row, ROLE_GAIN, problem))
		return false;
	s->gain_dbi = gain_dbi(row, s->loss_db);
	return apply_powers(row->powers, gather_powers(row), s, problem) && check_ranges(s, problem) &&
		   check_correction(row, problem) && check_doubts(row, s, problem);
}

bool
parse_source(const Text cells[TYPED_CELLS], Source *s, Problem *problem)
{
	static const Column columns[TYPED_CELLS] = {
		{.heading = {ROLE_FREQ, .unit = UNIT(MHZ)}, .twin = -1},
		{.heading = {ROLE_POWER, .unit = UNIT(DBM)}, .twin = -1},
		{.heading = {ROLE_GAIN, .unit = UNIT(DBI)}, .twin = -1},
		{.heading = {ROLE_DISTANCE, .unit = UNIT(CM)}, .twin = -1},
		{.heading = {ROLE_DUTY, .unit = UNIT(PERCENT)}, .twin = -1},
	};
	static const Habits unknown = {.duty_in_percent = false};
	Reading readings[TYPED_CELLS];
	Power powers[TYPED_CELLS];

	return row_source(&(Row){columns, cells, TYPED_CELLS, &unknown, readings, powers}, s, problem);
}
