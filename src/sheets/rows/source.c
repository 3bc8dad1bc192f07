/*
 * source.c
 *		Makes a source of the cells of one row.
 */
#include "sheets/rows/rows.h"

/* Beyond their last digits, for a column that was worked out with 3 dB as a factor of two. */
#define TWIN_SHARE 0.005

const Cell *
find_greatest(const Row *row, Kind kind)
{
	const Cell *found = NULL;

	EACH_CELL (cell, row)
	{
		if (cell->kind == kind && (!found || cell->reading.value > found->reading.value))
			found = cell;
	}
	return found;
}

bool
has_words(const Row *row, Kind kind, Words words)
{
	EACH_CELL (cell, row)
	{
		if (cell->kind == kind && ((cell->heading->words | cell->reading.words) & words))
			return true;
	}
	return false;
}

static double
value_of(const Row *row, Kind kind)
{
	const Cell *cell = find_greatest(row, kind);

	return cell ? cell->reading.value : 0;
}

bool
name_the_cell(const Cell *cell, Problem *problem)
{
	bool has_name = cell->column->name_length > 0 && !cell->column->constant;

	problem_prefix(problem, "cannot read %s%s%s as the %s: ", QUOTED(cell->text),
				   has_name ? " under " : "", has_name ? QUOTED(column_name(cell->column)) : "",
				   kind_name(cell->heading->kind));
	return false;
}

const Unit *
unit_beside(const Row *row, const Cell *cell)
{
	const Cell *next = cell + 1;

	return next < row->end && next->text.length > 0 &&
				   (next->column->spanned || (!next->heading->kind && !next->heading->words))
			   ? unit_named(next->text)
			   : NULL;
}

static bool
read_cell(const Row *row, Cell *cell, Problem *problem)
{
	Heading heading = *cell->heading;
	const Unit *unit = unit_beside(row, cell);

	if (dimension_of(unit) == kind_unit(heading.kind)->dimension)
		heading.unit = unit;
	if (value_of(row, KIND_FIELD_DISTANCE) > 0)
		heading.field_m = value_of(row, KIND_FIELD_DISTANCE);
	if (cell->column->constant)
		cell->reading = cell->column->constant->reading;
	else if (!cell_read(cell->text, cell_settle_kind(cell->text, &heading), row->notation,
						&cell->reading, problem))
	{
		if (problem->kind == PROBLEM_NO_UNIT)
			suggest_heading(problem, "Put the unit into the cell, or add", cell->column,
							ANY_HEADING);
		else if (heading.kind == KIND_REFLECTION)
			suggest_value(problem, NULL, heading.kind, "");
		else if (heading.kind == KIND_FREQ && !text_begins_with_figure(cell->text))
			suggest_value(problem, "Write each row's frequency in MHz or, for all rows, add",
						  heading.kind, "");
		return name_the_cell(cell, problem);
	}
	if (heading.kind == KIND_POWER && cell->heading->kind == KIND_TOLERANCE)
		cell->reading.words |= WORDS(TUNE_UP, MAX);
	cell->kind = cell->reading.blank ? KIND_EXTRA : heading.kind;
	return true;
}

static bool
merge_twins(const Row *row, Cell *twin, Cell *cell, Problem *problem)
{
	Reading *first = &twin->reading;
	Reading *second = &cell->reading;
	Expected expected = cell_expected(cell->heading, row->notation);

	/* Beside "23+/-1" the other column may give either the target or the top. */
	if (cell->kind == KIND_EXTRA || twin->kind != cell->kind ||
		(first->has_tolerance != second->has_tolerance && expected.unit == UNIT(DBM)))
		return true;
	if (!readings_agree(first, second, expected.unit, TWIN_SHARE) ||
		(first->top > first->value) != (second->top > second->value))
	{
		complain(problem, "%s under %s disagrees with %s under %s", QUOTED_CELL(twin),
				 QUOTED_CELL(cell));
		suggest_heading(problem, "Leave out the wrong one, with", twin->column, "");
		suggest_heading(problem, "or", cell->column, "");
		return false;
	}
	if (cell->heading->unit == expected.unit ? !reading_is_worse(first, second, &expected)
											 : reading_is_worse(second, first, &expected))
		*first = *second;
	cell->kind = KIND_EXTRA;
	return true;
}

static bool
read_cells(const Row *row, Kind from, Kind to, Problem *problem)
{
	EACH_CELL (cell, row)
	{
		const SheetColumn *column = cell->column;
		Kind kind = cell->heading->kind;

		if (kind < from || kind > to || !column_is(column, kind) || cell->text.length == 0 ||
			kind == row->without || (row->without == KIND_FIELD && column->in_extra))
			continue;
		if (!read_cell(row, cell, problem) ||
			(column->twin >= 0 && !merge_twins(row, &row->cells[column->twin], cell, problem)))
			return false;
	}
	return true;
}

/* The greatest of several chains is less than what they give together. */
static bool
check_chains(const Row *row, Kind kind, Problem *problem)
{
	unsigned seen = 0;

	EACH_CELL (cell, row)
	{
		if (cell->heading->chain == 0 || cell->kind != kind)
			continue;
		if (seen != 0 && cell->heading->chain != seen && !has_words(row, kind, WORD(TOTAL)))
			return refuse(problem, "the %s is given for several chains, and their total is missing",
						  kind_name(kind));
		seen = cell->heading->chain;
	}
	return true;
}

/* Europe's limits, and all those for a limb, are over 10 g. Leaves only the SAR that serves. */
static bool
choose_sar(const Row *row, Problem *problem)
{
	const Cell *ten = find_greatest(row, KIND_SAR_10G);

	if (ten && value_of(row, KIND_LIMB) == 0 && !book_is(row->book, "eu"))
		return ten->reading.value <= value_of(row, KIND_SAR) ||
			   refuse(problem,
					  "%s under %s is over 10 g, and the limit is on the SAR over 1 g, which is "
					  "higher",
					  QUOTED_CELL(ten));
	EACH_CELL (cell, row)
	{
		if (ten && (cell->kind == KIND_SAR || cell->kind == KIND_SAR_10G))
			cell->kind = cell->kind == KIND_SAR ? KIND_EXTRA : KIND_SAR;
	}
	return true;
}

static bool
set_plain_fields(const Row *row, Source *s, Problem *problem)
{
	const Cell *freq = find_greatest(row, KIND_FREQ);
	const Cell *distance = find_greatest(row, KIND_DISTANCE);
	Reading band;
	int tolerances = 0;

	if (!freq || !distance)
		return refuse_as(PROBLEM_BLANK, problem, "the %s missing",
						 freq ? "distance is"
							  : (distance ? "frequency is" : "frequency and the distance are"));
	band = freq->reading;
	if (!find_greatest(row, KIND_FREQ_HI))
		widen_named_band(&band);
	*s = source_make(band.value, 0, 0, distance->reading.value);
	s->freq_hi_mhz = band.top;
	EACH_CELL (cell, row)
	{
		if (cell->kind == KIND_TOLERANCE &&
			(tolerances++ == 0 || cell->reading.tolerance_db > s->tolerance_db))
			s->tolerance_db = cell->reading.tolerance_db;
		if (cell->kind >= KIND_FREQ_HI && cell->kind <= KIND_DENSITY &&
			cell->kind != KIND_TOLERANCE && cell->kind != KIND_SAR_10G)
			source_set(s, (int) kind_table[cell->kind].field, value_of(row, cell->kind));
	}
	if (band.top > band.value)
		s->freq_hi_mhz = greater(s->freq_hi_mhz, band.top);
	return check_ranges(s, problem);
}

bool
row_source(const Row *row, Source *s, Problem *problem)
{
	const Cell *gain;

	EACH_CELL (cell, row)
		cell->kind = KIND_EXTRA;

	/* Only a field strength needs this distance, and will say so if it has none. */
	read_cells(row, KIND_FIELD_DISTANCE, KIND_FIELD_DISTANCE, problem);
	if (!read_cells(row, KIND_FREQ, KIND_CORRECTION, problem) ||
		(!find_greatest(row, KIND_POWER) && !read_cells(row, KIND_FIELD, KIND_FIELD, problem)) ||
		!choose_sar(row, problem) || !set_plain_fields(row, s, problem) ||
		!check_chains(row, KIND_POWER, problem) || !check_chains(row, KIND_GAIN, problem))
		return false;

	/* A net gain has had the loss taken off, and a total one has the beamforming in it. */
	gain = find_greatest(row, KIND_GAIN);
	s->gain_dbi = gain ? gain->reading.value : NAN;
	if (gain && (gain->heading->words & WORDS(LOSS, WITHOUT)) == WORD(LOSS))
		s->gain_dbi += s->loss_db;
	if (!has_words(row, KIND_GAIN, WORD(TOTAL)))
		s->gain_dbi += greater(value_of(row, KIND_ADDED_GAIN), 0);
	return apply_powers(row, s, problem) && check_ranges(s, problem);
}

bool
source_without(const Row *row, Kind kind, Source *s)
{
	Row less = *row;
	Source again;
	Problem ignored;
	bool is_read;

	less.without = kind;
	is_read = row_source(&less, s, &ignored);
	return row_source(row, &again, &ignored) && is_read;
}

bool
parse_source(const Text texts[TYPED_CELLS], Source *s, Problem *problem)
{
	SheetColumn columns[TYPED_CELLS];
	Cell cells[TYPED_CELLS];
	bool is_read;

	for (int i = 0; i < TYPED_CELLS; i++)
	{
		Kind kind = i < REQUIRED_KINDS ? KIND_FREQ + i : KIND_DUTY;

		columns[i] = (SheetColumn){.heading = {kind, .unit = kind_unit(kind)}, .twin = -1};
		cells[i] = (Cell){&columns[i], &columns[i].heading, .text = texts[i]};
	}
	is_read = row_source(
		&(Row){cells, cells + TYPED_CELLS, .notation = &(Notation){.is_typed = true}}, s, problem);
	problem->suggestions = 0; /* it takes no "given" */
	return is_read;
}
