/*
 * lowering.c
 *		Refuses a given value that would lower the exposure that a column states.
 */
#include "sheets/lowering.h"

#include "rules/units.h"
#include "sheets/doubts.h"
#include "sheets/renames.h"

/* No frequency is better than another, so the given band must hold the cell's, or round to it. */
static bool
is_other_band(const Reading *reading, const Source *s)
{
	if (reading->top > reading->value)
		return !at_most(s->freq_mhz, reading->value) || !at_most(reading->top, s->freq_hi_mhz);
	return reading->high < s->freq_mhz || reading->low > s->freq_hi_mhz;
}

/* "20" under a heading with no unit, and "20 cm" given */
static bool
is_same_figure(const Row *row, int i, const Constant *given)
{
	Heading heading = *heading_of(row, i);
	Reading reading;
	Problem ignored;

	heading.unit = given->reading.unit;
	return cell_read(row->cells[i], &heading, row->habits, 0, &reading, &ignored) &&
		   reading.value == given->reading.value;
}

static bool
has_digit(Text cell)
{
	for (size_t i = 0; i < cell.length; i++)
	{
		if (is_digit(cell.data[i]))
			return true;
	}
	return false;
}

/* Of a cell that a given value stands in for. A figure that cannot be read may be anything. */
static bool
states_worse(const Row *row, int i, const Constant *given, const Source *s)
{
	Heading heading = *heading_of(row, i);
	bool is_frequency = heading.role == ROLE_FREQ || heading.role == ROLE_FREQ_HI;
	Reading reading;
	Problem ignored;

	cell_settle_role(row->cells[i], &heading);
	if (heading.role == ROLE_REFLECTION && cell_says_yes(row->cells[i]))
		return s->reflection == 1;
	if (heading.role == ROLE_DUTY && given->reading.value == 100)
		return false;
	if (!cell_read(row->cells[i], &heading, row->habits, 0, &reading, &ignored))
		return !is_frequency && has_digit(row->cells[i]) && !is_same_figure(row, i, given);
	if (reading.blank)
		return false;
	if (is_frequency)
		return reading.unit != UNIT(G) && is_other_band(&reading, s);

	/* What the row's other cells add to the given value, they would add to this one too. */
	reading.low = reading.high = reading.value;
	if (heading.role == ROLE_GAIN && !(heading.words & WORD(TOTAL)))
		return reading.value > given->reading.value + ROUNDING_DB;
	if (heading.role == ROLE_POWER && !given->reading.has_tolerance &&
		(!(heading.words & (WORD(TUNE_UP) | WORD(WITH))) || (heading.words & WORD(TARGET))))
		reading.tolerance_db = greater(reading.tolerance_db, s->tolerance_db);
	return raises_exposure(&reading, &heading, s);
}

static bool
contradicts(const Row *row, int i, const Constant *given, const Source *s)
{
	const Column *column = &row->columns[i];
	Role role = given->heading.role;
	Role own = column->heading.role;

	if (role == ROLE_TOLERANCE)
		return (holds(row, i, ROLE_TOLERANCE) || holds(row, i, ROLE_POWER)) &&
			   row->readings[i].tolerance_db > given->reading.tolerance_db + SLACK;
	if (column->overridden)
		return column->heading.certainty != UNSURE &&
			   (own == role || (own == ROLE_FREQ_HI && role == ROLE_FREQ) ||
				(own == ROLE_FIELD && role == ROLE_POWER)) &&
			   states_worse(row, i, given, s);

	/* A radiated power beside the conducted one shows a greater gain. */
	return role == ROLE_GAIN && holds(row, i, ROLE_POWER) &&
		   (column->heading.words & WORDS_RADIATED) && find_greatest(row, ROLE_ADDED_GAIN) < 0 &&
		   s->gain_dbi > given->reading.value + ROUNDING_DB;
}

bool
check_given_values(const Row *row, const Source *s, Problem *problem)
{
	for (int c = row->count - 1; c >= 0 && row->columns[c].constant != NULL; c--)
	{
		const Constant *given = row->columns[c].constant;

		for (int i = 0; row->columns[i].constant == NULL; i++)
		{
			if (!contradicts(row, i, given, s))
				continue;
			problem_set(problem, PROBLEM_INVALID,
						"given \"%s\" may lower the exposure that the column %s states",
						input_specs[input_of(given->heading.role)].key,
						QUOTED(column_name(&row->columns[i])));
			append_sentence(problem->detail, "The given value is %s, and a cell has %s.",
							QUOTED(given->text), QUOTED(row->cells[i]));
			append_words(problem->hint,
						 "To leave the column out, add given {\"columns\": {%s: null}}.",
						 COLUMN_KEY(row->columns, row->count, i));
			return false;
		}
	}
	return true;
}
