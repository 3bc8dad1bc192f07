/*
 * row_source.c
 *		Makes a source of the cells of one row.
 */
#include "sheets/row_source.h"

#include "rules/units.h"
#include "sheets/doubts.h"
#include "sheets/renames.h"
#include "text/fold.h"

/* Beyond their last digits, for a column that was worked out with 3 dB as a factor of two. */
#define TWIN_SHARE 0.005

static double
value_or(const Row *row, Role role, double otherwise)
{
	int i = find_greatest(row, role);

	return i < 0 ? otherwise : row->readings[i].value;
}

static bool
name_the_cell(const Row *row, int i, Problem *problem)
{
	const Column *column = &row->columns[i];

	if (column->name_length > 0 && column->constant == NULL)
		problem_prefix(problem, "cannot read %s under %s as the %s: ", QUOTED_CELL(row, i),
					   role_name(column->heading.role));
	else
		problem_prefix(problem, "cannot read %s as the %s: ", QUOTED(row->cells[i]),
					   role_name(column->heading.role));
	return false;
}

/* The column's heading, with the unit from the next cell if that is under "Unit" or nothing. */
static Heading
heading_with_unit(const Row *row, int i)
{
	Heading heading = *heading_of(row, i);
	const Column *next = &row->columns[i + 1];
	const Unit *unit;

	if (i + 1 < row->count && row->cells[i + 1].length > 0 &&
		(next->spanned || (next->heading.role == ROLE_EXTRA && next->heading.words == 0)) &&
		(unit = unit_named(row->cells[i + 1])) != NULL &&
		unit->dimension == cell_expected(&heading, row->habits).unit->dimension)
		heading.unit = unit;
	return heading;
}

static void
offer_way_out(const Row *row, int i, const Heading *heading, Problem *problem)
{
	const Column *column = &row->columns[i];

	if (heading->role == ROLE_REFLECTION)
		append_words(problem->hint,
					 "Add given {\"reflection\": \"<reflection>\"}. " USUAL_REFLECTION);
	else if (column->name_length > 0 && text_begins_with_figure(row->cells[i]) &&
			 (heading->role == ROLE_TOLERANCE || strstr(problem->text, "put the unit") != NULL))
		append_words(problem->hint, "Add given {\"columns\": {%s: \"<heading and unit>\"}}.",
					 COLUMN_KEY(row->columns, row->count, i));
}

static bool
read_cell(const Row *row, int i, double field_m, Problem *problem)
{
	Heading heading = heading_with_unit(row, i);
	Reading *reading = &row->readings[i];

	if (row->columns[i].constant != NULL)
		*reading = row->columns[i].constant->reading;
	else
	{
		cell_settle_role(row->cells[i], &heading);
		if (!cell_read(row->cells[i], &heading, row->habits, field_m, reading, problem))
		{
			offer_way_out(row, i, &heading, problem);
			return name_the_cell(row, i, problem);
		}
	}
	if (heading.role == ROLE_POWER && heading_of(row, i)->role == ROLE_TOLERANCE)
		reading->words |= WORD(TUNE_UP) | WORD(MAX);
	row->roles[i] = reading->blank ? ROLE_EXTRA : heading.role;
	return true;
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

	if (row->roles[i] == ROLE_EXTRA || row->roles[twin] != row->roles[i])
		return true;
	/* Beside "23+/-1" the other column may give either the target or the top. */
	if (first->has_tolerance != second->has_tolerance && expected.unit == UNIT(DBM))
		return true;
	if (!readings_agree(first, second, expected.unit, TWIN_SHARE) ||
		(first->top > first->value) != (second->top > second->value))
	{
		problem_set(problem, PROBLEM_UNREADABLE, "%s under %s disagrees with %s under %s",
					QUOTED_CELL(row, twin), QUOTED_CELL(row, i));
		append_words(problem->hint,
					 "Leave out the wrong one, with given {\"columns\": {%s: null}} or given "
					 "{\"columns\": {%s: null}}.",
					 COLUMN_KEY(row->columns, row->count, twin),
					 COLUMN_KEY(row->columns, row->count, i));
		return false;
	}

	if (second_is_native ? !reading_is_worse(first, second, &expected)
						 : reading_is_worse(second, first, &expected))
		*first = *second;
	row->roles[i] = ROLE_EXTRA;
	return true;
}

static bool
read_role_range(const Row *row, Role from, Role to, double field_m, Problem *problem)
{
	for (int i = 0; i < row->count; i++)
	{
		Role role = heading_of(row, i)->role;

		if (role < from || role > to || !column_is(&row->columns[i], role) ||
			row->cells[i].length == 0 ||
			(row->conducted_only && row->columns[i].in_extra && role != ROLE_CORRECTION))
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
		row->roles[i] = ROLE_EXTRA;

	/* Only a field strength needs this distance, and will say so if it has none. */
	read_role_range(row, ROLE_FIELD_DISTANCE, ROLE_FIELD_DISTANCE, 0, problem);
	field_m = value_or(row, ROLE_FIELD_DISTANCE, 0);

	return read_role_range(row, ROLE_FREQ, ROLE_DENSITY, field_m, problem) &&
		   read_role_range(row, ROLE_ADDED_GAIN, ROLE_CORRECTION, 0, problem) &&
		   (find_greatest(row, ROLE_POWER) >= 0 ||
			read_role_range(row, ROLE_FIELD, ROLE_FIELD, field_m, problem));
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
		   refuse_as(PROBLEM_INVALID, problem, "%s", fault_text(&fault, text));
}

/* All but the power and the gain, which stay 0. */
static bool
set_plain_fields(const Row *row, Source *s, Problem *problem)
{
	int freq = find_greatest(row, ROLE_FREQ);
	int distance = find_greatest(row, ROLE_DISTANCE);

	if (freq < 0 && distance < 0)
		return refuse_as(PROBLEM_BLANK, problem, "the frequency and the distance are missing");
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

bool
row_source(const Row *row, Source *s, Problem *problem)
{
	if (!read_cells(row, problem) || !set_plain_fields(row, s, problem) ||
		!check_chains(row, ROLE_POWER, problem) || !check_chains(row, ROLE_GAIN, problem))
		return false;
	s->gain_dbi = gain_dbi(row, s->loss_db);
	if (apply_powers(row->powers, gather_powers(row), s, problem))
		return check_ranges(s, problem) && check_doubts(row, s, problem);

	/* What is unreadable there is a radiated power's kind. */
	for (int i = 0; i < row->count && problem->kind == PROBLEM_UNREADABLE; i++)
	{
		if (holds(row, i, ROLE_POWER) &&
			((heading_of(row, i)->words | row->readings[i].words) & WORDS_RADIATED))
			return name_the_cell(row, i, problem);
	}
	return false;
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
	Role roles[TYPED_CELLS];
	Reading readings[TYPED_CELLS];
	Power powers[TYPED_CELLS];

	return row_source(&(Row){columns, cells, TYPED_CELLS, &unknown, false, roles, readings, powers},
					  s, problem);
}
