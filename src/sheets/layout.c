/*
 * layout.c
 *		Settles which of a table's columns count, and for what.
 */
#include "sheets/layout.h"

#include <limits.h>

#include "sheets/stand_ins.h"
#include "text/fold.h"

#define NO_LABEL                                                                                   \
	"result results verdict pass compliant compliance complies exempt exemption exclusion "        \
	"required remark remarks note notes comment comments unit units"

/* Roles of which a row may give several different values, the greatest counting. */
static bool
takes_several(Role role)
{
	return role == ROLE_POWER || role == ROLE_GAIN || role == ROLE_FIELD || role == ROLE_SAR ||
		   role == ROLE_TOLERANCE || role == ROLE_CORRECTION;
}

static void
set_aside(Column *column)
{
	column->heading.role = ROLE_EXTRA;
}

/*
 * A heading that was merged over several columns is saved in the first of them only. Past the last
 * heading, a small figure is likelier to be the sheet's result than another distance.
 */
static void
doubt_spanned(Layout *layout)
{
	Column *end = layout->columns + layout->count;
	Column *last = end - 1;

	while (last > layout->columns && last->name_length == 0)
		last--;
	for (Column *column = layout->columns + 1; column < end; column++)
	{
		const Column *left = column - 1;
		Role role = left->heading.role;

		column->spanned = column->name_length == 0 && column->new_heading == NULL &&
						  (left->spanned || left->heading.certainty == SURE) && is_required(role) &&
						  (column < last || role != ROLE_DISTANCE);
		if (!column->spanned)
			continue;
		column->heading = left->heading;
		column->heading.certainty = UNSURE;
	}
}

static void
keep_best_ranked(Layout *layout, Role role)
{
	/* A band's two edges say more than a channel between them. */
	bool has_edges = role == ROLE_FREQ && layout_find(layout, ROLE_FREQ_HI, 0) &&
					 layout_find(layout, ROLE_FREQ, WORD(LOW) | WORD(MIN));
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
	else if (alike || (a->words & b->words & WORD(UNKNOWN)) ||
			 (a->chain != 0 && b->chain != 0 && a->chain != b->chain && !has_total))
		column->rival = (int) (earlier - layout->columns);
}

static void
settle_role(Layout *layout, Role role)
{
	bool has_total = layout_find(layout, role, WORD(TOTAL)) != NULL;

	if (!is_input(role) || role == ROLE_FREQ || role == ROLE_DUTY)
		keep_best_ranked(layout, role);

	layout->first[role] = -1;
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		column->unclear |= column->heading.role == role && column->heading.certainty != SURE &&
						   !column->overridden &&
						   (role == ROLE_SAR || role == ROLE_DENSITY || role == ROLE_REFLECTION ||
							role == ROLE_FREQ_HI);
		if (!column_is(column, role))
			continue;
		if (layout->first[role] < 0)
			layout->first[role] = (int) (column - layout->columns);
		for (const Column *earlier = layout->columns;
			 earlier < column && column->rival < 0 && !column->constant; earlier++)
		{
			if (column_is(earlier, role) && column_is(column, role))
				compare(layout, earlier, column, has_total);
		}
	}
}

/* A bit for each required Input. A radiated power needs no gain. */
static unsigned
find_missing(Layout *layout)
{
	bool has_field = layout_find(layout, ROLE_FIELD, 0) != NULL;
	bool needs_gain = !layout_find(layout, ROLE_POWER, WORDS_RADIATED) &&
					  (has_conducted_power(layout) || !has_field);
	unsigned missing = 0;

	for (Input input = 0; input < REQUIRED_INPUTS; input++)
	{
		if (layout_find(layout, input_specs[input].role, 0) == NULL &&
			(input != INPUT_POWER || !has_field) && (input != INPUT_GAIN || needs_gain))
			missing |= 1U << input;
	}
	return missing;
}

/* A tolerance's cell may hold the target too, so its column stays, and the greater counts. */
static void
take_given(Layout *layout, const Given *given)
{
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		Role role = column->heading.role;

		if (role == ROLE_FREQ_HI)
			role = ROLE_FREQ;
		if (role == ROLE_FIELD && !layout->has_power && column->heading.unit == UNIT(DBUV_M))
			role = ROLE_POWER;
		column->overridden = role != ROLE_TOLERANCE && is_given(given, input_of(role));
		if (role == ROLE_DEVICE && given->device.length > 0)
			set_aside(column);
	}
	for (Input input = 0; input < INPUTS; input++)
	{
		if (is_given(given, input))
			layout_add_constant(layout, &given->values[input]);
	}
}

static void
sample_cells(Layout *layout, const Record *first_row)
{
	for (int i = 0; first_row != NULL && i < layout->count; i++)
	{
		Column *column = &layout->columns[i];
		Text cell = record_cell(first_row, i);
		bool is_figure = text_begins_with_figure(cell);
		Folded folded;
		const char *p = folded.text;
		Number number;

		fold(cell, &folded);
		column->holds_text =
			!is_figure && !folded_is_blank(&folded) && !(take(&p, "(") && is_digit(*p));
		column->first_unit = NULL;
		if (take_number(&p, &number))
		{
			column->first_value = number_scaled(number, 1, 0);
			column->first_unit = take_unit(&p, DIM_NONE);
		}
		layout->has_rows |=
			is_input(column->heading.role) && !column->holds_text && !folded_is_blank(&folded);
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
						   heading->certainty != SURE || column->overridden ||
						   (radiated && conducted);
	}
}

/* With no heading such as "Mode", the first text of a row is the best name for it. */
static void
find_label(Layout *layout, const Given *given)
{
	layout->label = layout->first[ROLE_LABEL];
	for (int i = 0; layout->label < 0 && !given->absent && i < layout->count; i++)
	{
		const Column *column = &layout->columns[i];
		Folded folded;

		if (column->heading.role != ROLE_EXTRA || !column->holds_text ||
			column->new_heading != NULL)
			continue;
		fold(column_name(column), &folded);
		if (!column->heading.names_rules && !mentions(folded.text, NO_LABEL))
			layout->label = i;
	}
}

void
layout_settle(Layout *layout, const Given *given, const Record *first_row)
{
	layout->total = layout->count;
	layout->second_device = -1;
	layout->inputs = layout->units_row = 0;
	layout->has_rows = false;

	find_stand_ins(layout, given, first_row);
	layout->has_power = layout_find(layout, ROLE_POWER, 0) != NULL;
	layout->found = REQUIRED_INPUTS - __builtin_popcount(find_missing(layout));
	for (int i = 0; i < layout->count; i++)
		layout->inputs += is_input(layout->columns[i].heading.role);

	sample_cells(layout, first_row);
	take_given(layout, given);
	for (Role role = ROLE_DEVICE; role < ROLES; role++)
		settle_role(layout, role);
	layout->missing = find_missing(layout);
	for (Column *column = layout->columns; column < end_of(layout); column++)
		column->unclear |= (layout->missing >> input_of(column->heading.role)) & 1;
	doubt_spanned(layout);
	mark_extras(layout);
	find_label(layout, given);

	layout->margin = 0;
	while (first_row != NULL && layout->margin + 1 < layout->count &&
		   layout->columns[layout->margin].name_length == 0 &&
		   record_cell(first_row, layout->margin).length == 0)
		layout->margin++;
}

bool
layout_is_sound(const Layout *layout)
{
	for (int i = 0; i < layout->count; i++)
	{
		if (layout->columns[i].unclear || layout->columns[i].rival >= 0)
			return false;
	}
	return layout->missing == 0;
}
