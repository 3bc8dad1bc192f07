/*
 * layout.c
 *		Settles which of a table's columns count, and for what.
 */
#include "sheets/columns/columns.h"

#include <limits.h>

/* So long a cell makes its row prose, unless the row names most of the inputs. */
#define SENTENCE_BYTES 100

static const char no_label[] =
	"result results verdict pass compliant compliance complies exempt exemption exclusion required "
	"remark remarks note notes comment comments unit units";

/*
 * A heading that was merged over several columns is saved in the first of them only. Past the last
 * heading, a small figure is likelier to be the sheet's result than another distance.
 */
static void
doubt_spanned(Layout *layout)
{
	SheetColumn *end = layout->columns + layout->count;
	SheetColumn *last = end - 1;

	while (last > layout->columns && last->name_length == 0)
		last--;
	for (SheetColumn *column = layout->columns + 1; column < end; column++)
	{
		const SheetColumn *left = column - 1;
		Kind kind = left->heading.kind;

		column->spanned = column->name_length == 0 && !column->new_heading &&
						  (left->spanned || left->heading.certainty == SURE) && is_required(kind) &&
						  (column < last || kind != KIND_DISTANCE);
		if (!column->spanned)
			continue;
		column->heading = left->heading;
		column->heading.certainty = UNSURE;
	}
}

static void
keep_best_ranked(Layout *layout, Kind kind)
{
	/* A band's two edges say more than a channel between them. */
	bool has_edges = kind == KIND_FREQ && layout_find(layout, KIND_FREQ_HI, 0) &&
					 layout_find(layout, KIND_FREQ, WORDS(LOW, MIN));
	int best = INT_MAX;
	int second = INT_MAX;

	EACH_COLUMN (column, layout)
	{
		if (!column_is(column, kind))
			continue;
		if (has_edges && (column->heading.words & WORDS(LOW, MIN)))
			column->heading.rank = 0;
		best = column->heading.rank < best ? column->heading.rank : best;
	}
	EACH_COLUMN (column, layout)
	{
		if (!column_is(column, kind) || column->heading.rank == best)
			continue;
		if (kind == KIND_DEVICE && column->heading.rank < second)
		{
			second = column->heading.rank;
			layout->second_device = (int) (column - layout->columns);
		}
		column->heading.kind = KIND_EXTRA;
	}
}

static void
compare(Layout *layout, const SheetColumn *earlier, SheetColumn *column, bool has_total)
{
	const Heading *a = &earlier->heading;
	const Heading *b = &column->heading;
	bool alike = (a->words == b->words && a->chain == b->chain) ||
				 !(kind_table[a->kind].traits & TAKES_SEVERAL);

	if (a->kind == KIND_LABEL)
		column->heading.kind = KIND_EXTRA;
	else if (alike && a->unit && b->unit && a->unit != b->unit)
		column->twin = column->twin < 0 ? (int) (earlier - layout->columns) : column->twin;
	else if (alike || (a->words & b->words & WORD(UNKNOWN)) ||
			 (a->chain != 0 && b->chain != 0 && a->chain != b->chain && !has_total))
		column->rival = (int) (earlier - layout->columns);
}

static void
settle_kind(Layout *layout, Kind kind)
{
	bool has_total = layout_find(layout, kind, WORD(TOTAL));

	if (!is_input(kind) || kind == KIND_FREQ || kind == KIND_DUTY)
		keep_best_ranked(layout, kind);

	layout->first[kind] = -1;
	EACH_COLUMN (column, layout)
	{
		column->unclear |= column->heading.kind == kind && column->heading.certainty != SURE &&
						   !column->overridden && (kind_table[kind].traits & MUST_BE_CLEAR);
		if (!column_is(column, kind))
			continue;
		if (layout->first[kind] < 0)
			layout->first[kind] = (int) (column - layout->columns);
		for (const SheetColumn *earlier = layout->columns;
			 earlier < column && column->rival < 0 && !column->constant; earlier++)
		{
			if (column_is(earlier, kind) && column_is(column, kind))
				compare(layout, earlier, column, has_total);
		}
	}
}

static unsigned
find_missing(Layout *layout)
{
	bool has_field = layout_find(layout, KIND_FIELD, 0);
	bool needs_gain = !layout_find(layout, KIND_POWER, WORDS_RADIATED) &&
					  (has_conducted_power(layout) || !has_field);
	unsigned missing = 0;

	for (Kind kind = KIND_FREQ; is_required(kind); kind++)
	{
		if (!layout_find(layout, kind, 0) && (kind != KIND_POWER || !has_field) &&
			(kind != KIND_GAIN || needs_gain))
			missing |= KIND_BIT(kind);
	}
	return missing;
}

/* A tolerance's cell may hold the target too, so its column stays, and the greater counts. */
static void
take_given(Layout *layout, const Given *given)
{
	EACH_COLUMN (column, layout)
	{
		Kind kind = column->heading.kind;

		if (kind == KIND_FREQ_HI)
			kind = KIND_FREQ;
		if (kind == KIND_FIELD && !layout->has_power && column->heading.unit == UNIT(DBUV_M))
			kind = KIND_POWER;
		column->overridden = kind != KIND_TOLERANCE && is_given(given, kind) ? kind : KIND_EXTRA;
		if (kind == KIND_DEVICE && given->device.length > 0)
			column->heading.kind = KIND_EXTRA;
	}
	EACH_INPUT (kind)
	{
		if (is_given(given, kind))
			layout_add_constant(layout, &given->values[kind]);
	}
}

static void
sample_cells(Layout *layout, const Record *first_row)
{
	bool is_prose = false;

	for (int i = 0; first_row && i < layout->count; i++)
	{
		SheetColumn *column = &layout->columns[i];
		Text cell = record_cell(first_row, i);
		const char *p = FOLDED(cell);
		Number number;

		column->holds_text = !text_begins_with_figure(cell) && !text_is_blank(cell) &&
							 !(take(&p, "(") && is_digit(*p));
		if (take_number(&p, &number))
		{
			column->first_value = number_scaled(number, 1, 0);
			column->first_unit = take_unit(&p, DIM_NONE);
		}
		layout->has_rows |=
			is_input(column->heading.kind) && !column->holds_text && !text_is_blank(cell);
		is_prose |= column->name_length >= SENTENCE_BYTES;
	}
	layout->has_rows &= !is_prose || layout->found > 2;
}

/* With no heading such as "Mode", the first text of a row is the best name for it. */
static void
find_label(Layout *layout, const Given *given)
{
	layout->label = layout->first[KIND_LABEL];
	for (int i = 0; layout->label < 0 && !given->absent && i < layout->count; i++)
	{
		const SheetColumn *column = &layout->columns[i];

		if (column->heading.kind == KIND_EXTRA && column->holds_text && !column->new_heading &&
			!column->heading.names_rules && !mentions(FOLDED(column_name(column)), no_label))
			layout->label = i;
	}
}

void
layout_settle(Layout *layout, const Given *given, const Record *first_row)
{
	layout->second_device = -1;
	layout->inputs = layout->units_row = 0;
	layout->has_rows = false;

	find_stand_ins(layout, given, first_row);
	layout->has_power = layout_find(layout, KIND_POWER, 0);
	layout->found = REQUIRED_KINDS - count_bits(find_missing(layout));
	for (int i = 0; i < layout->count; i++)
		layout->inputs += is_input(kind_at(layout, i));

	sample_cells(layout, first_row);
	take_given(layout, given);
	for (Kind kind = KIND_DEVICE; kind < KINDS; kind++)
		settle_kind(layout, kind);
	layout->missing = find_missing(layout);
	EACH_COLUMN (column, layout)
		column->unclear |= (layout->missing & KIND_BIT(column->heading.kind)) != 0;
	doubt_spanned(layout);
	/* Beside a conducted power, a radiated one is mostly the sheet's own result. */
	EACH_COLUMN (column, layout)
	{
		Kind kind = column->heading.kind;

		column->in_extra = kind == KIND_EXTRA || kind == KIND_CORRECTION ||
						   !column_is(column, kind) ||
						   ((kind == KIND_FIELD ||
							 (kind == KIND_POWER && (column->heading.words & WORDS_RADIATED))) &&
							has_conducted_power(layout));
	}
	find_label(layout, given);

	layout->margin = 0;
	while (first_row && layout->margin + 1 < layout->count &&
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
