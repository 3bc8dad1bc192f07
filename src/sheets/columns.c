/*
 * columns.c
 *		The columns of a table: which of them count, and for what.
 */
#include "sheets/columns.h"

#include <limits.h>

static Column *
end_of(Layout *layout)
{
	return layout->columns + layout->count;
}

/* Roles of which a row may give several different values, the greatest counting. */
static bool
takes_several(Role role)
{
	return role == ROLE_POWER || role == ROLE_GAIN || role == ROLE_FIELD || role == ROLE_SAR ||
		   role == ROLE_TOLERANCE || role == ROLE_CORRECTION;
}

/* The first column that is sure of the role and has one of the words; any words, if 0. */
static Column *
find(Layout *layout, Role role, Words words)
{
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (column_is(column, role) && (words == 0 || (column->heading.words & words)))
			return column;
	}
	return NULL;
}

static void
set_aside(Column *column)
{
	column->heading.role = ROLE_EXTRA;
}

static void
fault_two(Layout *layout, const Column *a, const Column *b, const char *cause)
{
	if (layout->fault.kind == PROBLEM_NONE)
		problem_set(&layout->fault, PROBLEM_UNREADABLE, "headings %s and %s are ambiguous: %s %s",
					QUOTED(column_name(a)), QUOTED(column_name(b)), cause,
					role_name(a->heading.role));
}

static void
fault_unsure(Layout *layout, const Column *column)
{
	if (layout->fault.kind == PROBLEM_NONE)
		problem_set(&layout->fault, PROBLEM_UNREADABLE,
					"heading %s is ambiguous: name the %s and its unit plainly",
					QUOTED(column_name(column)), role_name(column->heading.role));
}

/* A bare "Power" beside a power in dBm may be a register's setting. */
static void
doubt_bare_power(Layout *layout)
{
	bool any_unit = false;

	for (Column *column = layout->columns; column < end_of(layout); column++)
		any_unit |= column_is(column, ROLE_POWER) && column->heading.unit != NULL;
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (any_unit && column_is(column, ROLE_POWER) && column->heading.unit == NULL &&
			column->heading.words == WORD(POWER))
			column->heading.certainty = UNSURE;
	}
}

static void
accept_likely(Layout *layout, Role role)
{
	/* These two lower the exposure, and a measurement replaces every other method. */
	if (role == ROLE_DUTY || role == ROLE_LOSS || role == ROLE_SAR || role == ROLE_DENSITY ||
		find(layout, role, 0) != NULL)
		return;
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (column->heading.role == role && column->heading.certainty == LIKELY)
			column->heading.certainty = SURE;
	}
}

/* Gives a required role that has no column to those of another, which have one of the words. */
static void
stand_in(Layout *layout, Role role, Role other, Words words, const Unit *for_db)
{
	Column *column;

	if (find(layout, role, 0) != NULL)
		return;
	while ((column = find(layout, other, words)) != NULL)
	{
		column->heading.role = role;
		if (column->heading.unit == UNIT(DB))
			column->heading.unit = for_db;
	}
}

static bool
has_conducted_power(Layout *layout)
{
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		const Heading *heading = &column->heading;

		if (column_is(column, ROLE_POWER) && !(heading->words & WORDS_RADIATED) &&
			(heading->unit == NULL || heading->unit->dimension == DIM_POWER))
			return true;
	}
	return false;
}

/* Beside an instrument's reading a loss is that of the test bench, and adds to the reading. */
static void
doubt_bench_loss(Layout *layout)
{
	Role role = find(layout, ROLE_POWER, WORD(READING)) != NULL ? ROLE_CORRECTION : ROLE_EXTRA;
	bool any_reading = false;
	Column *loss;

	for (Column *column = layout->columns; column < end_of(layout); column++)
		any_reading |= (column->heading.words & WORD(READING)) != 0;
	while (any_reading && (loss = find(layout, ROLE_LOSS, 0)) != NULL)
		loss->heading.role = role;
}

/*
 * A heading that was merged over several columns is saved in the first of them only. Past the last
 * heading, a small figure is likelier to be the sheet's result than another distance.
 */
static void
doubt_merged(Layout *layout)
{
	Column *last = end_of(layout) - 1;

	while (last > layout->columns && last->name_length == 0)
		last--;
	for (Column *column = layout->columns + 1; column < end_of(layout); column++)
	{
		const Column *left = column - 1;
		Role role = left->heading.role;

		column->merged = column->name_length == 0 && (left->merged || column_is(left, role)) &&
						 is_required(role) && (column < last || role != ROLE_DISTANCE);
		if (!column->merged)
			continue;
		column->heading = left->heading;
		column->heading.certainty = UNSURE;
	}
}

static void
keep_best_ranked(Layout *layout, Role role)
{
	/* A band's two edges say more than a channel between them. */
	bool has_edges = role == ROLE_FREQ && find(layout, ROLE_FREQ_HI, 0) &&
					 find(layout, ROLE_FREQ, WORD(LOW) | WORD(MIN));
	int best = INT_MAX;
	int second = INT_MAX;

	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (!column_is(column, role))
			continue;
		if (has_edges && (column->heading.words & (WORD(LOW) | WORD(MIN))))
			column->heading.rank = 0;
		best = column->heading.rank < best ? column->heading.rank : best;
	}
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (!column_is(column, role) || column->heading.rank == best)
			continue;
		if (role == ROLE_DEVICE && column->heading.rank < second)
		{
			second = column->heading.rank;
			layout->second_device = (int) (column - layout->columns);
		}
		set_aside(column);
	}
}

/* Holds a column against an earlier one of its role. */
static void
compare(Layout *layout, const Column *earlier, Column *column, bool has_total)
{
	const Heading *a = &earlier->heading;
	const Heading *b = &column->heading;
	bool alike = (a->words == b->words && a->chain == b->chain) || !takes_several(a->role);

	if (a->role == ROLE_LABEL)
		set_aside(column);
	else if (alike && a->unit != NULL && b->unit != NULL && a->unit != b->unit)
		column->twin = column->twin < 0 ? (int) (earlier - layout->columns) : column->twin;
	else if (alike || (a->words & b->words & WORD(UNKNOWN)))
		fault_two(layout, earlier, column, "either could be the");
	else if (a->chain != 0 && b->chain != 0 && a->chain != b->chain && !has_total)
		fault_two(layout, earlier, column, "several chains need a column for their total");
}

static void
settle_role(Layout *layout, Role role)
{
	bool has_total = find(layout, role, WORD(TOTAL)) != NULL;

	if (!is_input(role) || role == ROLE_FREQ)
		keep_best_ranked(layout, role);

	layout->first[role] = -1;
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (column->heading.role == role && column->heading.certainty != SURE &&
			(role == ROLE_SAR || role == ROLE_DENSITY || role == ROLE_REFLECTION ||
			 role == ROLE_FREQ_HI))
			fault_unsure(layout, column);
		if (!column_is(column, role))
			continue;
		if (layout->first[role] < 0)
			layout->first[role] = (int) (column - layout->columns);
		for (const Column *earlier = layout->columns;
			 earlier < column && layout->fault.kind == PROBLEM_NONE; earlier++)
		{
			if (column_is(earlier, role) && column_is(column, role))
				compare(layout, earlier, column, has_total);
		}
	}
}

static void
fault_missing(Layout *layout, Role role)
{
	static const char *const examples[] = {[ROLE_FREQ] = "Frequency (MHz)",
										   [ROLE_POWER] = "Power (dBm)",
										   [ROLE_GAIN] = "Gain (dBi)",
										   [ROLE_DISTANCE] = "Distance (cm)"};

	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (column->heading.role == role)
			fault_unsure(layout, column);
	}
	if (layout->fault.kind == PROBLEM_NONE)
		problem_set(&layout->fault, PROBLEM_UNREADABLE,
					"the sheet has no %s column, such as \"%s\"", role_name(role), examples[role]);
}

static void
check_required(Layout *layout)
{
	bool has_field = layout->first[ROLE_FIELD] >= 0;
	bool needs_gain =
		!find(layout, ROLE_POWER, WORDS_RADIATED) && (has_conducted_power(layout) || !has_field);

	layout->found = 0;
	for (Role role = ROLE_FREQ; is_required(role); role++)
	{
		if (layout->first[role] >= 0 || (role == ROLE_POWER && has_field) ||
			(role == ROLE_GAIN && !needs_gain))
			layout->found++;
		else
			fault_missing(layout, role);
	}
}

static void
list_headings(Layout *layout)
{
	const char *separator = ": ";
	const size_t room = PROBLEM_SIZE - 2 * QUOTED_SIZE;

	problem_append(&layout->fault, "; the headings on line %d are", layout->line);
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (strlen(layout->fault.text) > room)
		{
			problem_append(&layout->fault, " and more");
			break;
		}
		if (column->name_length == 0)
			continue;
		problem_append(&layout->fault, "%s%s", separator, QUOTED(column_name(column)));
		separator = ", ";
	}
}

/* Beside a conducted power, a radiated one is mostly the sheet's own result, and worth keeping. */
static void
mark_extras(Layout *layout)
{
	bool conducted = has_conducted_power(layout);

	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		const Heading *heading = &column->heading;
		bool radiated = heading->role == ROLE_FIELD ||
						(heading->role == ROLE_POWER && (heading->words & WORDS_RADIATED));

		column->in_extra = heading->role == ROLE_EXTRA || heading->role == ROLE_CORRECTION ||
						   heading->certainty != SURE || (radiated && conducted);
	}
}

void
layout_settle(Layout *layout)
{
	layout->fault.kind = PROBLEM_NONE;
	layout->second_device = -1;
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		column->twin = -1;
		column->merged = false;
	}

	doubt_bare_power(layout);
	for (Role role = ROLE_FREQ; role < ROLES; role++)
		accept_likely(layout, role);
	doubt_bench_loss(layout);
	stand_in(layout, ROLE_POWER, ROLE_TOLERANCE, WORD(POWER) | WORD(TARGET) | WORD(TUNE_UP),
			 UNIT(DBM));
	if (has_conducted_power(layout) && find(layout, ROLE_FIELD, 0) == NULL)
		stand_in(layout, ROLE_DISTANCE, ROLE_FIELD_DISTANCE, WORD(TEST), NULL);

	for (Role role = ROLE_DEVICE; role < ROLES; role++)
		settle_role(layout, role);
	check_required(layout);
	doubt_merged(layout);
	mark_extras(layout);
	if (layout->fault.kind != PROBLEM_NONE)
		list_headings(layout);
}
