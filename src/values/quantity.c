/*
 * quantity.c
 *		One typed value, in the unit that the caller asks for.
 */
#include "values/quantity.h"

static bool
name_the_text(Text text, const Unit *unit, Problem *problem)
{
	problem_prefix(problem, "cannot read %s as %s: ", QUOTED(text), unit->name);
	return false;
}

static bool
read_named(Text text, const Unit *unit, int worse, Reading *reading, Problem *problem)
{
	const Expected expected = {.unit = unit, .bare = unit, .worse = worse};

	return read_value(text, &expected, reading, problem) || name_the_text(text, unit, problem);
}

bool
read_figure(Text text, const Unit *unit, Reading *reading, Problem *problem)
{
	return read_named(text, unit, 0, reading, problem);
}

bool
read_quantity(Text text, const Unit *unit, Reading *reading, Problem *problem)
{
	int worse = unit->dimension == DIM_POWER || unit->dimension == DIM_GAIN;

	if (!read_named(text, unit, unit->dimension == DIM_DISTANCE ? -1 : worse, reading, problem))
		return false;
	if (reading->value < 0 && !is_decibel(unit))
	{
		problem_set(problem, PROBLEM_UNREADABLE, "%s cannot be negative",
					dimension_name(unit->dimension));
		return name_the_text(text, unit, problem);
	}
	return true;
}
