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
read_named(Text text, const Expected *expected, Reading *reading, Problem *problem)
{
	return read_value(text, expected, reading, problem) ||
		   name_the_text(text, expected->unit, problem);
}

bool
read_figure(Text text, const Unit *unit, MarkCount marks, Reading *reading, Problem *problem)
{
	return read_named(text, &(Expected){.unit = unit, .bare = unit, .marks = marks}, reading,
					  problem);
}

bool
read_quantity(Text text, const Unit *unit, Reading *reading, Problem *problem)
{
	int worse = unit->dimension == DIM_POWER || unit->dimension == DIM_GAIN;
	const Expected expected = {
		.unit = unit, .bare = unit, .worse = unit->dimension == DIM_DISTANCE ? -1 : worse};

	if (!read_named(text, &expected, reading, problem))
		return false;
	if (reading->value < 0 && !is_decibel(unit))
	{
		problem_set(problem, PROBLEM_UNREADABLE, "%s cannot be negative",
					dimension_name(unit->dimension));
		return name_the_text(text, unit, problem);
	}
	return true;
}
