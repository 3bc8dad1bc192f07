/*
 * stand_ins.c
 *		Gives a kind that no heading is sure of to the column that can stand in for it.
 */
#include "sheets/columns/columns.h"

/* A bare "Power" beside a power in dBm may be a register's setting. */
static void
doubt_bare_power(Layout *layout)
{
	bool any_unit = false;

	EACH_COLUMN (column, layout)
		any_unit |= column_is(column, KIND_POWER) && column->heading.unit;
	EACH_COLUMN (column, layout)
	{
		if (any_unit && column_is(column, KIND_POWER) && !column->heading.unit &&
			column->heading.words == WORD(POWER))
			column->heading.certainty = UNSURE;
	}
}

static void
accept_likely(Layout *layout, Kind kind)
{
	if ((kind_table[kind].traits & LOWERS) || layout_find(layout, kind, 0))
		return;
	EACH_COLUMN (column, layout)
	{
		if (column->heading.kind == kind && column->heading.certainty == LIKELY)
			column->heading.certainty = SURE;
	}
}

/* "Max power / tolerance" is the power if nothing else is, unless it holds a tolerance alone. */
static void
stand_in_power(Layout *layout, const Record *first_row)
{
	bool has_power = layout_find(layout, KIND_POWER, 0);

	EACH_COLUMN (column, layout)
	{
		Heading *heading = &column->heading;
		Reading reading;

		if (has_power || !column_is(column, KIND_TOLERANCE) ||
			!(heading->words & WORDS(POWER, TARGET, TUNE_UP)) ||
			(heading->unit == UNIT(DB) && first_row &&
			 cell_read(record_cell(first_row, (int) (column - layout->columns)), heading,
					   &(Notation){0}, &reading, NULL) &&
			 !(reading.words & WORD(TARGET))))
			continue;
		heading->kind = KIND_POWER;
		heading->unit = heading->unit == UNIT(DB) ? UNIT(DBM) : heading->unit;
	}
}

/* "G (dB)" is a gain, if nothing else is. A bare "G" may be numeric, unless its cells say. */
static void
stand_in_g(Layout *layout)
{
	if (layout_find(layout, KIND_GAIN, 0))
		return;
	EACH_COLUMN (column, layout)
	{
		Heading *heading = &column->heading;

		if (heading->kind != KIND_EXTRA || !heading->is_g || heading->words != WORD(SYMBOL) ||
			(heading->unit && heading->unit != UNIT(DB)))
			continue;
		heading->kind = KIND_GAIN;
		heading->unit = heading->unit ? UNIT(DBI) : NULL;
		heading->certainty = heading->unit ? SURE : UNSURE;
	}
}

static void
stand_in_by_cell(Layout *layout, const Record *first_row, Kind kind, Words words)
{
	for (int i = 0; first_row && i < layout->count && !layout_find(layout, kind, 0); i++)
	{
		Heading *heading = &layout->columns[i].heading;
		Heading tried = {kind, .words = heading->words, .unit = layout->columns[i].unit_below};
		Reading reading;

		if (heading->words != 0 && (heading->words & ~words) == 0 && !heading->unit &&
			cell_read(record_cell(first_row, i), &tried, &(Notation){0}, &reading, NULL) &&
			!reading.blank && (reading.unit || tried.unit) && reading.unit != UNIT(G) &&
			reading.unit != UNIT(LONE_M) && (reading.unit != UNIT(DB) || kind == KIND_GAIN))
			*heading = tried;
	}
}

static void
recast(Layout *layout, Kind from, Words words, Kind to)
{
	for (SheetColumn *column; (column = layout_find(layout, from, words)) != NULL;)
		column->heading.kind = to;
}

/* "Power density at 20 cm". A field at a metre or more was likelier measured on a test site. */
static void
take_heading_distance(Layout *layout)
{
	const SheetColumn *nearest = NULL;
	double cm;

	EACH_COLUMN (column, layout)
	{
		const Heading *heading = &column->heading;
		Dimension dimension = dimension_of(heading->unit);

		if (heading->field_m > 0 &&
			(dimension == DIM_DENSITY || (heading->words & WORD(DENSITY)) ||
			 (dimension == DIM_FIELD && !is_decibel(heading->unit) && heading->field_m < 1)) &&
			(!nearest || heading->field_m < nearest->heading.field_m))
			nearest = column;
	}
	if (!nearest)
		return;

	/* In whole nanometres, so that 0.2 m is 20 cm exactly */
	cm = round(nearest->heading.field_m * 1e9) / 1e7;
	layout->heading_distance = (Constant){column_name(nearest),
										  {KIND_DISTANCE, .words = WORDS_OF_DISTANCE},
										  {.value = cm, .low = cm, .high = cm, .top = cm}};
	layout_add_constant(layout, &layout->heading_distance);
}

void
find_stand_ins(Layout *layout, const Given *given, const Record *first_row)
{
	doubt_bare_power(layout);
	EACH_INPUT (kind)
		accept_likely(layout, kind);
	/* Beside an instrument's reading a loss is that of the test bench, and adds to the reading. */
	EACH_COLUMN (column, layout)
	{
		if (column->heading.words & WORD(READING))
			recast(layout, KIND_LOSS, 0,
				   layout_find(layout, KIND_POWER, WORD(READING)) ? KIND_CORRECTION : KIND_EXTRA);
	}
	stand_in_power(layout, first_row);
	if (has_conducted_power(layout) && !layout_find(layout, KIND_FIELD, 0) &&
		!layout_find(layout, KIND_DISTANCE, 0))
		recast(layout, KIND_FIELD_DISTANCE, WORD(TEST), KIND_DISTANCE);
	stand_in_g(layout);
	if (!is_given(given, KIND_FREQ))
		stand_in_by_cell(layout, first_row, KIND_FREQ, WORDS(BAND, CHANNEL, TEST));
	if (layout_find(layout, KIND_POWER, 0) && !layout_find(layout, KIND_POWER, WORDS_RADIATED))
		stand_in_by_cell(layout, first_row, KIND_GAIN, WORDS(ANTENNA, SYMBOL));
	if (!is_given(given, KIND_DISTANCE) && !layout_find(layout, KIND_DISTANCE, 0))
		take_heading_distance(layout);
}
