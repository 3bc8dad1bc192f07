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
		any_unit |= column_is(column, KIND_POWER) && column->heading.unit != NULL;
	EACH_COLUMN (column, layout)
	{
		if (any_unit && column_is(column, KIND_POWER) && column->heading.unit == NULL &&
			column->heading.words == WORD(POWER))
			column->heading.certainty = UNSURE;
	}
}

static void
accept_likely(Layout *layout, Kind kind)
{
	if ((kind_table[kind].traits & LOWERS) || layout_find(layout, kind, 0) != NULL)
		return;
	EACH_COLUMN (column, layout)
	{
		if (column->heading.kind == kind && column->heading.certainty == LIKELY)
			column->heading.certainty = SURE;
	}
}

/* Gives a required kind that has no column to those of another, which have one of the words. */
static void
stand_in(Layout *layout, Kind kind, Kind other, Words words, const Unit *for_db)
{
	SheetColumn *column;

	if (layout_find(layout, kind, 0) != NULL)
		return;
	while ((column = layout_find(layout, other, words)) != NULL)
	{
		column->heading.kind = kind;
		if (column->heading.unit == UNIT(DB))
			column->heading.unit = for_db;
	}
}

/* "G (dB)" is a gain, if nothing else is. A bare "G" may be numeric, unless its cells say. */
static void
stand_in_g(Layout *layout)
{
	if (layout_find(layout, KIND_GAIN, 0) != NULL)
		return;
	EACH_COLUMN (column, layout)
	{
		Heading *heading = &column->heading;

		if (heading->kind != KIND_EXTRA || !heading->is_g || heading->words != WORD(SYMBOL) ||
			(heading->unit != NULL && heading->unit != UNIT(DB)))
			continue;
		heading->kind = KIND_GAIN;
		heading->unit = heading->unit ? UNIT(DBI) : NULL;
		heading->certainty = heading->unit ? SURE : UNSURE;
	}
}

/* Gives a kind that has no column to one such as "Band", whose first cell has that kind's unit. */
static void
stand_in_by_cell(Layout *layout, const Record *first_row, Kind kind, Words words)
{
	static const Notation notation = {.of_sheet = true};

	for (int i = 0; first_row != NULL && i < layout->count && !layout_find(layout, kind, 0); i++)
	{
		Heading *heading = &layout->columns[i].heading;
		Heading tried = {kind, .words = heading->words, .unit = layout->columns[i].unit_below};
		Reading reading;
		Problem ignored;

		if (heading->words != 0 && (heading->words & ~words) == 0 && heading->unit == NULL &&
			cell_read(record_cell(first_row, i), &tried, &notation, 0, &reading, &ignored) &&
			!reading.blank && (reading.unit != NULL || tried.unit != NULL) &&
			reading.unit != UNIT(G) && reading.unit != UNIT(LONE_M) &&
			(reading.unit != UNIT(DB) || kind == KIND_GAIN))
			*heading = tried;
	}
}

/* Beside an instrument's reading a loss is that of the test bench, and adds to the reading. */
static void
doubt_bench_loss(Layout *layout)
{
	Kind kind =
		layout_find(layout, KIND_POWER, WORD(READING)) != NULL ? KIND_CORRECTION : KIND_EXTRA;
	bool any_reading = false;
	SheetColumn *loss;

	EACH_COLUMN (column, layout)
		any_reading |= (column->heading.words & WORD(READING)) != 0;
	while (any_reading && (loss = layout_find(layout, KIND_LOSS, 0)) != NULL)
		loss->heading.kind = kind;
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
	layout->heading_distance = (Constant){column_name(nearest),
										  {KIND_DISTANCE, .words = WORDS_OF_DISTANCE},
										  {.value = cm, .low = cm, .high = cm, .top = cm}};
	layout_add_constant(layout, &layout->heading_distance);
}

void
find_stand_ins(Layout *layout, const Given *given, const Record *first_row)
{
	doubt_bare_power(layout);
	for (Kind kind = KIND_FREQ; kind < KINDS; kind++)
		accept_likely(layout, kind);
	doubt_bench_loss(layout);
	stand_in(layout, KIND_POWER, KIND_TOLERANCE, WORD(POWER) | WORD(TARGET) | WORD(TUNE_UP),
			 UNIT(DBM));
	if (has_conducted_power(layout) && layout_find(layout, KIND_FIELD, 0) == NULL)
		stand_in(layout, KIND_DISTANCE, KIND_FIELD_DISTANCE, WORD(TEST), NULL);
	stand_in_g(layout);
	if (!is_given(given, KIND_FREQ))
		stand_in_by_cell(layout, first_row, KIND_FREQ, WORD(BAND) | WORD(CHANNEL) | WORD(TEST));
	if (layout_find(layout, KIND_POWER, 0) != NULL &&
		layout_find(layout, KIND_POWER, WORDS_RADIATED) == NULL)
		stand_in_by_cell(layout, first_row, KIND_GAIN, WORD(ANTENNA) | WORD(SYMBOL));
	if (!is_given(given, KIND_DISTANCE) && layout_find(layout, KIND_DISTANCE, 0) == NULL)
		take_heading_distance(layout);
}
