/*
 * columns.c
 *		The columns of a table: which of them count, and for what.
 */
#include "sheets/columns.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>

#include "text/fold.h"

#define NO_LABEL                                                                                   \
	"result results verdict pass compliant compliance complies exempt exemption exclusion "        \
	"required remark remarks note notes comment comments unit units"

void
layout_widen(Layout *layout, int count)
{
	for (; layout->count < count; layout->count++)
		layout->columns[layout->count] = (Column){.twin = -1, .rival = -1, .row = layout->row};
}

void
column_extend_name(Column *column, Text words)
{
	bool gap = column->name_length > 0;
	bool new_part = true;

	for (size_t offset = 0;
		 offset < words.length && column->name_length + 1 + UTF8_MAX_BYTES <= MAX_NAME_BYTES;)
	{
		uint32_t code = utf8_next(words, &offset);

		if (is_space(code))
		{
			gap = true;
			new_part |= code == '\n' || code == '\r';
			continue;
		}
		if (gap)
			column->name[column->name_length++] = ' ';
		if (new_part && column->part_count < MAX_NAME_PARTS)
			column->parts[column->part_count++] = (uint8_t) column->name_length;
		column->name_length += utf8_put(code, column->name + column->name_length);
		gap = new_part = false;
	}
}

static Column *
end_of(Layout *layout)
{
	return layout->columns + layout->total;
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

/* "G (dB)" is a gain, if nothing else is. A bare "G" may be numeric, unless its cells say. */
static void
stand_in_g(Layout *layout)
{
	if (find(layout, ROLE_GAIN, 0) != NULL)
		return;
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		Heading *heading = &column->heading;

		if (heading->role != ROLE_EXTRA || !heading->is_g || heading->words != WORD(SYMBOL) ||
			(heading->unit != NULL && heading->unit != UNIT(DB)))
			continue;
		heading->role = ROLE_GAIN;
		heading->unit = heading->unit ? UNIT(DBI) : NULL;
		heading->certainty = heading->unit ? SURE : UNSURE;
	}
}

/* Gives a role that has no column to one such as "Band", whose first cell has that role's unit. */
static void
stand_in_by_cell(Layout *layout, const Record *first_row, Role role, Words words)
{
	static const Habits habits = {.of_sheet = true};

	for (int i = 0; first_row != NULL && i < layout->count && !find(layout, role, 0); i++)
	{
		Heading *heading = &layout->columns[i].heading;
		Heading tried = {role, .words = heading->words, .unit = layout->columns[i].unit_below};
		Reading reading;
		Problem ignored;

		if (heading->words != 0 && (heading->words & ~words) == 0 && heading->unit == NULL &&
			cell_read(record_cell(first_row, i), &tried, &habits, 0, &reading, &ignored) &&
			!reading.blank && (reading.unit != NULL || tried.unit != NULL) &&
			reading.unit != UNIT(G) && reading.unit != UNIT(LONE_M) &&
			(reading.unit != UNIT(DB) || role == ROLE_GAIN))
			*heading = tried;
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
	else if (alike || (a->words & b->words & WORD(UNKNOWN)) ||
			 (a->chain != 0 && b->chain != 0 && a->chain != b->chain && !has_total))
		column->rival = (int) (earlier - layout->columns);
}

static void
settle_role(Layout *layout, Role role)
{
	bool has_total = find(layout, role, WORD(TOTAL)) != NULL;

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
	bool has_field = find(layout, ROLE_FIELD, 0) != NULL;
	bool needs_gain =
		!find(layout, ROLE_POWER, WORDS_RADIATED) && (has_conducted_power(layout) || !has_field);
	unsigned missing = 0;

	for (Input input = 0; input < REQUIRED_INPUTS; input++)
	{
		if (find(layout, input_specs[input].role, 0) == NULL &&
			(input != INPUT_POWER || !has_field) && (input != INPUT_GAIN || needs_gain))
			missing |= 1U << input;
	}
	return missing;
}

static void
add_constant(Layout *layout, const Constant *constant)
{
	Column *column = &layout->columns[layout->total++];

	*column = (Column){.heading = constant->heading, .constant = constant, .twin = -1, .rival = -1};
	column_extend_name(column, text_of(role_name(constant->heading.role)));
}

/* "Power density at 20 cm". A field at a metre or more was likelier measured on a test site. */
static void
take_heading_distance(Layout *layout)
{
	const Column *nearest = NULL;
	double cm;

	for (const Column *column = layout->columns; column < end_of(layout); column++)
	{
		const Heading *heading = &column->heading;
		Dimension dimension = heading->unit ? heading->unit->dimension : DIM_NONE;

		if (heading->field_m > 0 &&
			(dimension == DIM_DENSITY || (heading->words & WORD(DENSITY)) ||
			 (dimension == DIM_FIELD && !is_decibel(heading->unit) && heading->field_m < 1)) &&
			(nearest == NULL || heading->field_m < nearest->heading.field_m))
			nearest = column;
	}
	if (nearest == NULL)
		return;

	/* In whole nanometres, so that 0.2 m is 20 cm exactly */
	cm = round(nearest->heading.field_m * 1e9) / 1e7;
	layout->heading_distance =
		(Constant){column_name(nearest),
				   {ROLE_DISTANCE, .words = input_specs[INPUT_DISTANCE].words},
				   {.value = cm, .low = cm, .high = cm, .top = cm}};
	add_constant(layout, &layout->heading_distance);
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
			add_constant(layout, &given->values[input]);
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

/* What the file's own columns give. */
static void
settle_own(Layout *layout, const Given *given, const Record *first_row)
{
	doubt_bare_power(layout);
	for (Role role = ROLE_FREQ; role < ROLES; role++)
		accept_likely(layout, role);
	doubt_bench_loss(layout);
	stand_in(layout, ROLE_POWER, ROLE_TOLERANCE, WORD(POWER) | WORD(TARGET) | WORD(TUNE_UP),
			 UNIT(DBM));
	if (has_conducted_power(layout) && find(layout, ROLE_FIELD, 0) == NULL)
		stand_in(layout, ROLE_DISTANCE, ROLE_FIELD_DISTANCE, WORD(TEST), NULL);
	stand_in_g(layout);
	if (!is_given(given, INPUT_FREQ))
		stand_in_by_cell(layout, first_row, ROLE_FREQ, WORD(BAND) | WORD(CHANNEL) | WORD(TEST));
	if (find(layout, ROLE_POWER, 0) != NULL && find(layout, ROLE_POWER, WORDS_RADIATED) == NULL)
		stand_in_by_cell(layout, first_row, ROLE_GAIN, WORD(ANTENNA) | WORD(SYMBOL));
	if (!is_given(given, INPUT_DISTANCE) && find(layout, ROLE_DISTANCE, 0) == NULL)
		take_heading_distance(layout);

	layout->has_power = find(layout, ROLE_POWER, 0) != NULL;
	layout->found = REQUIRED_INPUTS - __builtin_popcount(find_missing(layout));
	for (int i = 0; i < layout->count; i++)
		layout->inputs += is_input(layout->columns[i].heading.role);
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

	settle_own(layout, given, first_row);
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

static bool
is_taken(const Layout *layout, const Column *column)
{
	for (const Column *other = layout->columns; other < column; other++)
	{
		if (other->in_extra && text_equals(column_name(other), column_name(column)))
			return true;
	}
	return false;
}

void
layout_make_names_unique(Layout *layout)
{
	for (int i = 0; i < layout->count; i++)
	{
		Column *column = &layout->columns[i];
		size_t length = column->name_length;

		if (length == 0 || (column->in_extra && is_taken(layout, column)))
			column->name_length += (size_t) snprintf(column->name + length, NAME_SIZE - length,
													 length ? " (column %d)" : "column %d", i + 1);
	}
}

void
layout_demote_device(Layout *layout)
{
	Column *column = &layout->columns[layout->first[ROLE_DEVICE]];

	column->in_extra = layout->first[ROLE_LABEL] >= 0;
	column->heading.role = column->in_extra ? ROLE_EXTRA : ROLE_LABEL;
	if (!column->in_extra)
		layout->label = layout->first[ROLE_LABEL] = layout->first[ROLE_DEVICE];
	layout->first[ROLE_DEVICE] = layout->second_device;
	layout->second_device = -1;
}

void
layout_doubt_d(Layout *layout)
{
	for (Column *column = layout->columns; column < layout->columns + layout->count; column++)
		column->unclear |= column_is(column, ROLE_DISTANCE) &&
						   column->heading.words == WORD(SYMBOL) && column->new_heading == NULL &&
						   is_among(column->name[0], "Dd");
}
