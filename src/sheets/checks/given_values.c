/*
 * given_values.c
 *		Refuses a given value that would lower the exposure that a column states.
 */
#include "sheets/checks/checks.h"

static bool
states_worse(const Row *row, const Cell *cell, const Constant *given, const Source *s)
{
	Heading heading = *cell->heading;
	Kind kind = given->heading.kind;
	double value = given->reading.value;
	Reading reading;

	if (kind == KIND_REFLECTION && cell_says_yes(cell->text))
		return value == 1;
	if (!cell_read(cell->text, cell_settle_kind(cell->text, &heading), row->notation, &reading,
				   NULL))
	{
		/* But for "20" under a heading with no unit, and "20 cm" given */
		heading.unit = given->reading.unit;
		return kind != KIND_FREQ && !(kind == KIND_DUTY && value == 100) &&
			   has_figure(cell->text) &&
			   !(cell_read(cell->text, &heading, row->notation, &reading, NULL) &&
				 reading.value == value);
	}
	if (reading.blank)
		return false;

	/* No frequency is better than another, so the given band must hold the cell's. */
	if (kind == KIND_FREQ)
		return reading.top > reading.value
				   ? !at_most(s->freq_mhz, reading.value) || !at_most(reading.top, s->freq_hi_mhz)
				   : reading.unit != UNIT(G) &&
						 (reading.high < s->freq_mhz || reading.low > s->freq_hi_mhz);

	/* What the row's other cells do to the given value, they would do to this one too. */
	if (kind != KIND_POWER && !(kind == KIND_GAIN && (heading.words & WORD(TOTAL))))
		return is_worse(kind, reading.value, value, kind_table[kind].rounding_db);
	reading.low = reading.value;
	if (heading.kind == KIND_POWER && !given->reading.has_tolerance &&
		(!(heading.words & WORDS(TUNE_UP, WITH)) || (heading.words & WORD(TARGET))))
		reading.tolerance_db = greater(reading.tolerance_db, s->tolerance_db);
	return states_more(&reading, &heading, s, ROUNDING_DB);
}

static bool
contradicts(const Row *row, const Cell *cell, const Constant *given, const Source *s)
{
	Kind kind = given->heading.kind;

	if (kind == KIND_TOLERANCE)
		return (cell->kind == kind || cell->kind == KIND_POWER) &&
			   is_worse(kind, cell->reading.tolerance_db, given->reading.tolerance_db, 0);
	if (cell->column->overridden)
		return cell->column->overridden == kind && cell->heading->certainty != UNSURE &&
			   states_worse(row, cell, given, s);

	/* A radiated power beside the conducted one shows a greater gain. */
	return kind == KIND_GAIN && cell->kind == KIND_POWER &&
		   (cell->heading->words & WORDS_RADIATED) && !find_greatest(row, KIND_ADDED_GAIN) &&
		   is_worse(kind, s->gain_dbi, given->reading.value, ROUNDING_DB);
}

bool
check_given_values(const Row *row, const Source *s, const Given *user, Problem *problem)
{
	for (const Cell *last = row->end - 1; last->column->constant; last--)
	{
		for (const Cell *cell = row->cells; !cell->column->constant; cell++)
		{
			if (!contradicts(row, cell, last->column->constant, s))
				continue;
			problem_set(problem, PROBLEM_INVALID,
						"%s may lower the exposure that the column %s states",
						KEY_NAME(user, kind_table[last->heading->kind].key),
						QUOTED(column_name(cell->column)));
			append_words(problem->detail, "The given value is %s, and a cell has %s.",
						 QUOTED(last->text), QUOTED(cell->text));
			suggest_heading(problem, "To leave the column out, add", cell->column, "");
			return false;
		}
	}
	return true;
}
