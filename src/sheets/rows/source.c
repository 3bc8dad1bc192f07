/*
 * source.c
 *		Makes a source of the cells of one row.
 */
#include "sheets/rows/rows.h"

/* Beyond their last digits, for a column that was worked out with 3 dB as a factor of two. */
#define TWIN_SHARE 0.005

int
find_greatest(const Row *row, Kind kind)
{
	int found = -1;

	for (int i = 0; i < row->count; i++)
	{
		if (holds(row, i, kind) &&
			(found < 0 || row->readings[i].value > row->readings[found].value))
			found = i;
	}
	return found;
}

bool
has_words(const Row *row, Kind kind, Words words)
{
	for (int i = 0; i < row->count; i++)
	{
		if (holds(row, i, kind) && ((heading_of(row, i)->words | row->readings[i].words) & words))
			return true;
	}
	return false;
}

static double
value_or(const Row *row, Kind kind, double otherwise)
{
	int i = find_greatest(row, kind);

	return i < 0 ? otherwise : row->readings[i].value;
}

static bool
name_the_cell(const Row *row, int i, Problem *problem)
{
	const SheetColumn *column = &row->columns[i];

	if (column->name_length > 0 && column->constant == NULL)
		problem_prefix(problem, "cannot read %s under %s as the %s: ", QUOTED_CELL(row, i),
					   kind_table[column->heading.kind].name);
	else
		problem_prefix(problem, "cannot read %s as the %s: ", QUOTED(row->cells[i]),
					   kind_table[column->heading.kind].name);
	return false;
}

/* The column's heading, with the unit from the next cell if that is under "Unit" or nothing. */
static Heading
heading_with_unit(const Row *row, int i)
{
	Heading heading = *heading_of(row, i);
	const SheetColumn *next = &row->columns[i + 1];
	const Unit *unit;

	if (i + 1 < row->count && row->cells[i + 1].length > 0 &&
		(next->spanned || (next->heading.kind == KIND_EXTRA && next->heading.words == 0)) &&
		(unit = unit_named(row->cells[i + 1])) != NULL &&
		unit->dimension == cell_expected(&heading, row->notation).unit->dimension)
		heading.unit = unit;
	return heading;
}

static void
offer_way_out(const Row *row, int i, Kind kind, Problem *problem)
{
	if (problem->kind == PROBLEM_NO_UNIT)
		suggest(problem, "Put the unit into the cell, or add", "columns", COLUMN_KEY(row, i),
				ANY_HEADING);
	else if (kind == KIND_REFLECTION)
	{
		suggest(problem, NULL, "reflection", "", "<reflection>");
		append_words(problem->hint, USUAL_REFLECTION);
	}
	else if (kind == KIND_FREQ && !text_begins_with_figure(row->cells[i]))
		suggest(problem, "Write each row's frequency in MHz or, for all rows, add", "freq", "",
				"<freq>");
}

static bool
read_cell(const Row *row, int i, double field_m, Problem *problem)
{
	Heading heading = heading_with_unit(row, i);
	Reading *reading = &row->readings[i];

	if (row->columns[i].constant != NULL)
		*reading = row->columns[i].constant->reading;
	else
	{
		cell_settle_kind(row->cells[i], &heading);
		if (!cell_read(row->cells[i], &heading, row->notation, field_m, reading, problem))
		{
			offer_way_out(row, i, heading.kind, problem);
			return name_the_cell(row, i, problem);
		}
	}
	if (heading.kind == KIND_POWER && heading_of(row, i)->kind == KIND_TOLERANCE)
		reading->words |= WORD(TUNE_UP) | WORD(MAX);
	row->kinds[i] = reading->blank ? KIND_EXTRA : heading.kind;
	return true;
}

/* Of one value in two columns, keeps one reading, in the earlier column's place. */
static bool
merge_twins(const Row *row, int i, Problem *problem)
{
	int twin = row->columns[i].twin;
	Reading *first = &row->readings[twin];
	Reading *second = &row->readings[i];
	Expected expected = cell_expected(heading_of(row, i), row->notation);
	bool second_is_native = heading_of(row, i)->unit == expected.unit;

	if (row->kinds[i] == KIND_EXTRA || row->kinds[twin] != row->kinds[i])
		return true;
	/* Beside "23+/-1" the other column may give either the target or the top. */
	if (first->has_tolerance != second->has_tolerance && expected.unit == UNIT(DBM))
		return true;
	if (!readings_agree(first, second, expected.unit, TWIN_SHARE) ||
		(first->top > first->value) != (second->top > second->value))
	{
		problem_set(problem, PROBLEM_UNREADABLE, "%s under %s disagrees with %s under %s",
					QUOTED_CELL(row, twin), QUOTED_CELL(row, i));
		suggest(problem, "Leave out the wrong one, with", "columns", COLUMN_KEY(row, twin), "");
		suggest(problem, "or", "columns", COLUMN_KEY(row, i), "");
		return false;
	}

	if (second_is_native ? !reading_is_worse(first, second, &expected)
						 : reading_is_worse(second, first, &expected))
		*first = *second;
	row->kinds[i] = KIND_EXTRA;
	return true;
}

static bool
read_kind_range(const Row *row, Kind from, Kind to, double field_m, Problem *problem)
{
	for (int i = 0; i < row->count; i++)
	{
		Kind kind = heading_of(row, i)->kind;

		if (kind < from || kind > to || !column_is(&row->columns[i], kind) ||
			row->cells[i].length == 0 || kind == row->without ||
			(row->without == KIND_FIELD && row->columns[i].in_extra))
			continue;
		if (!read_cell(row, i, field_m, problem) ||
			(row->columns[i].twin >= 0 && !merge_twins(row, i, problem)))
			return false;
	}
	return true;
}

static bool
read_cells(const Row *row, Problem *problem)
{
	double field_m;

	for (int i = 0; i < row->count; i++)
		row->kinds[i] = KIND_EXTRA;

	/* Only a field strength needs this distance, and will say so if it has none. */
	read_kind_range(row, KIND_FIELD_DISTANCE, KIND_FIELD_DISTANCE, 0, problem);
	field_m = value_or(row, KIND_FIELD_DISTANCE, 0);

	return read_kind_range(row, KIND_FREQ, KIND_CORRECTION, field_m, problem) &&
		   (find_greatest(row, KIND_POWER) >= 0 ||
			read_kind_range(row, KIND_FIELD, KIND_FIELD, field_m, problem));
}

/* The greatest of several chains is less than what they give together. */
static bool
check_chains(const Row *row, Kind kind, Problem *problem)
{
	unsigned seen = 0;

	for (int i = 0; i < row->count; i++)
	{
		unsigned chain = heading_of(row, i)->chain;

		if (chain == 0 || !holds(row, i, kind))
			continue;
		if (seen != 0 && chain != seen)
			return has_words(row, kind, WORD(TOTAL)) ||
				   refuse(problem, "the %s is given for several chains, and their total is missing",
						  kind_table[kind].name);
		seen = chain;
	}
	return true;
}

static bool
check_ranges(const Source *s, Problem *problem)
{
	RangeFault fault;
	char text[FAULT_TEXT_SIZE];

	return source_check(s, &fault) ||
		   refuse_as(PROBLEM_INVALID, problem, "%s", fault_text(&fault, text));
}

/* Europe's limits, and all those for a limb, are over 10 g. Leaves only the SAR that serves. */
static bool
choose_sar(const Row *row, bool limb, Problem *problem)
{
	int ten = find_greatest(row, KIND_SAR_10G);

	if (ten < 0)
		return true;
	if (!limb && !book_is(row->book, "eu"))
		return row->readings[ten].value <= value_or(row, KIND_SAR, 0) ||
			   refuse(problem,
					  "%s under %s is over 10 g, and the limit is on the SAR over 1 g, which is "
					  "higher",
					  QUOTED_CELL(row, ten));
	for (int i = 0; i < row->count; i++)
	{
		if (holds(row, i, KIND_SAR) || holds(row, i, KIND_SAR_10G))
			row->kinds[i] = holds(row, i, KIND_SAR) ? KIND_EXTRA : KIND_SAR;
	}
	return true;
}

/* All but the power and the gain, which stay 0. */
static bool
set_plain_fields(const Row *row, Source *s, Problem *problem)
{
	int freq = find_greatest(row, KIND_FREQ);
	int distance = find_greatest(row, KIND_DISTANCE);
	Reading band;

	if (freq < 0 && distance < 0)
		return refuse_as(PROBLEM_BLANK, problem, "the frequency and the distance are missing");
	if (freq < 0 || distance < 0)
		return refuse_as(PROBLEM_BLANK, problem, "the %s is missing",
						 kind_table[freq < 0 ? KIND_FREQ : KIND_DISTANCE].name);

	band = row->readings[freq];
	if (find_greatest(row, KIND_FREQ_HI) < 0)
		widen_named_band(&band);
	if (!choose_sar(row, value_or(row, KIND_LIMB, 0) != 0, problem))
		return false;
	*s = source_make(band.value, 0, 0, row->readings[distance].value);
	s->freq_hi_mhz = band.top;
	for (int i = 0; i < row->count; i++)
	{
		Kind kind = row->kinds[i];

		if (kind >= KIND_FREQ_HI && kind <= KIND_DENSITY && kind != KIND_TOLERANCE &&
			kind != KIND_SAR_10G)
			source_set(s, (int) kind_table[kind].field, value_or(row, kind, 0));
	}
	if (band.top > band.value)
		s->freq_hi_mhz = greater(s->freq_hi_mhz, band.top);

	for (int i = 0, seen = 0; i < row->count; i++)
	{
		if (holds(row, i, KIND_TOLERANCE) &&
			(seen++ == 0 || row->readings[i].tolerance_db > s->tolerance_db))
			s->tolerance_db = row->readings[i].tolerance_db;
	}
	return check_ranges(s, problem);
}

/* NAN if the row has none. */
static double
gain_dbi(const Row *row, double loss_db)
{
	int i = find_greatest(row, KIND_GAIN);
	Words words;

	if (i < 0)
		return NAN;
	words = heading_of(row, i)->words;

	/* A net gain has had the loss taken off, and a total one has the beamforming in it. */
	return row->readings[i].value +
		   ((words & WORD(LOSS)) && !(words & WORD(WITHOUT)) ? loss_db : 0) +
		   (has_words(row, KIND_GAIN, WORD(TOTAL)) ? 0
												   : greater(value_or(row, KIND_ADDED_GAIN, 0), 0));
}

static int
gather_powers(const Row *row)
{
	int count = 0;

	for (int i = 0; i < row->count; i++)
	{
		if (holds(row, i, KIND_POWER) || holds(row, i, KIND_FIELD) ||
			(holds(row, i, KIND_TOLERANCE) && (row->readings[i].words & WORD(TARGET))))
			row->powers[count++] = power_of(&row->readings[i], heading_of(row, i));
	}
	return count;
}

bool
row_source(const Row *row, Source *s, Problem *problem)
{
	if (!read_cells(row, problem) || !set_plain_fields(row, s, problem) ||
		!check_chains(row, KIND_POWER, problem) || !check_chains(row, KIND_GAIN, problem))
		return false;
	s->gain_dbi = gain_dbi(row, s->loss_db);
	if (apply_powers(row->powers, gather_powers(row), s, problem))
		return check_ranges(s, problem);

	/* What is unreadable there is a radiated power's kind. */
	for (int i = 0; i < row->count && problem->kind == PROBLEM_UNREADABLE; i++)
	{
		if (holds(row, i, KIND_POWER) &&
			((heading_of(row, i)->words | row->readings[i].words) & WORDS_RADIATED))
			return name_the_cell(row, i, problem);
	}
	return false;
}

bool
source_without(const Row *row, Kind kind, Source *s)
{
	Kind kinds[MAX_CELLS];
	Row less = *row;
	Problem ignored;

	less.without = kind;
	less.kinds = kinds;
	return row_source(&less, s, &ignored);
}

bool
parse_source(const Text cells[TYPED_CELLS], Source *s, Problem *problem)
{
	static const SheetColumn columns[TYPED_CELLS] = {
		{.heading = {KIND_FREQ, .unit = UNIT(MHZ)}, .twin = -1},
		{.heading = {KIND_POWER, .unit = UNIT(DBM)}, .twin = -1},
		{.heading = {KIND_GAIN, .unit = UNIT(DBI)}, .twin = -1},
		{.heading = {KIND_DISTANCE, .unit = UNIT(CM)}, .twin = -1},
		{.heading = {KIND_DUTY, .unit = UNIT(PERCENT)}, .twin = -1},
	};
	static const Notation unknown = {.duty_in_percent = false};
	Kind kinds[TYPED_CELLS];
	Reading readings[TYPED_CELLS];
	Power powers[TYPED_CELLS];
	bool is_read =
		row_source(&(Row){columns, cells, TYPED_CELLS, &unknown, .kinds = kinds, readings, powers},
				   s, problem);

	/* It takes no "given". */
	problem->suggestions = 0;
	return is_read;
}
