/*
 * given_values.c
 *		Refuses a given value that would lower the exposure that a column states.
 */
#include "sheets/checks/checks.h"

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
	return cell_read(row->cells[i], &heading, row->notation, 0, &reading, &ignored) &&
		   reading.value == given->reading.value;
}

/* Of a cell that a given value stands in for. A figure that cannot be read may be anything. */
static bool
states_worse(const Row *row, int i, const Constant *given, const Source *s)
{
	Heading heading = *heading_of(row, i);
	double rounding_db = kind_table[heading.kind].rounding_db;
	bool is_frequency = heading.kind == KIND_FREQ || heading.kind == KIND_FREQ_HI;
	Reading reading;
	Problem ignored;

	cell_settle_kind(row->cells[i], &heading);
	if (heading.kind == KIND_REFLECTION && cell_says_yes(row->cells[i]))
		return s->reflection == 1;
	if (heading.kind == KIND_DUTY && given->reading.value == 100)
		return false;
	if (!cell_read(row->cells[i], &heading, row->notation, 0, &reading, &ignored))
		return !is_frequency && has_figure(row->cells[i]) && !is_same_figure(row, i, given);
	if (reading.blank)
		return false;
	if (is_frequency)
		return reading.unit != UNIT(G) && is_other_band(&reading, s);

	/* What the row's other cells do to the given value, they would do to this one too. */
	reading.low = reading.high = reading.value;
	if (given->heading.kind != KIND_POWER &&
		!(heading.kind == KIND_GAIN && (heading.words & WORD(TOTAL))))
		return is_worse(heading.kind, reading.value, given->reading.value, rounding_db);
	if (heading.kind == KIND_POWER && !given->reading.has_tolerance &&
		(!(heading.words & (WORD(TUNE_UP) | WORD(WITH))) || (heading.words & WORD(TARGET))))
		reading.tolerance_db = greater(reading.tolerance_db, s->tolerance_db);
	return states_more(&reading, &heading, s, rounding_db);
}

static bool
contradicts(const Row *row, int i, const Constant *given, const Source *s)
{
	const SheetColumn *column = &row->columns[i];
	Kind kind = given->heading.kind;
	Kind own = column->heading.kind;

	if (kind == KIND_TOLERANCE)
		return (holds(row, i, KIND_TOLERANCE) || holds(row, i, KIND_POWER)) &&
			   is_worse(kind, row->readings[i].tolerance_db, given->reading.tolerance_db, 0);
	if (column->overridden)
		return column->heading.certainty != UNSURE &&
			   (own == kind || (own == KIND_FREQ_HI && kind == KIND_FREQ) ||
				(own == KIND_FIELD && kind == KIND_POWER)) &&
			   states_worse(row, i, given, s);

	/* A radiated power beside the conducted one shows a greater gain. */
	return kind == KIND_GAIN && holds(row, i, KIND_POWER) &&
		   (column->heading.words & WORDS_RADIATED) && find_greatest(row, KIND_ADDED_GAIN) < 0 &&
		   is_worse(kind, s->gain_dbi, given->reading.value, ROUNDING_DB);
}

bool
check_given_values(const Row *row, const Source *s, const Given *user, Problem *problem)
{
	for (int c = row->count - 1; c >= 0 && row->columns[c].constant != NULL; c--)
	{
		const Constant *given = row->columns[c].constant;

		for (int i = 0; row->columns[i].constant == NULL; i++)
		{
			if (!contradicts(row, i, given, s))
				continue;
			problem_set(problem, PROBLEM_INVALID,
						"%s may lower the exposure that the column %s states",
						KEY_NAME(user, kind_table[given->heading.kind].key),
						QUOTED(column_name(&row->columns[i])));
			append_sentence(problem->detail, "The given value is %s, and a cell has %s.",
							QUOTED(given->text), QUOTED(row->cells[i]));
			suggest(problem, "To leave the column out, add", "columns", COLUMN_KEY(row, i), "");
			return false;
		}
	}
	return true;
}
