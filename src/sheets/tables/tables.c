/*
 * tables.c
 *		Finds the rows of headings in a sheet, and makes a layout of them.
 */
#include "sheets/tables/tables.h"

#define MAX_SUBHEADING_ROWS 2

#define MAX_SUBTITLE_ROWS 3

/* A row with this many figures is data, whatever words it also has. */
#define MAX_FIGURES_IN_HEADINGS 3

typedef struct NamedKinds
{
	unsigned named;
	unsigned with_unit;
} NamedKinds;

static NamedKinds
tally(const Record *record)
{
	NamedKinds found = {0, 0};

	for (int i = 0; i < record->count; i++)
	{
		Text cell = record->cells[i];
		Heading heading = heading_read(cell.length > 0 && is_digit(*cell.data) ? NO_TEXT : cell);
		unsigned bit = heading.kind == KIND_FIELD
						   ? KIND_BIT(KIND_POWER)
						   : (unsigned) is_required(heading.kind) << heading.kind;

		found.named |= heading.certainty == SURE ? bit : 0;
		found.with_unit |= heading.unit && !(heading.words & WORD(UNKNOWN)) ? bit : 0;
	}
	return found;
}

/* Is every cell that matters a unit or a known word, as no row of data would have them? */
static bool
is_subheading(const Record *record, const Layout *layout)
{
	bool says_something = false;

	for (int i = 0; i < record->count; i++)
	{
		Kind above = kind_at(layout, i);
		Text cell = record->cells[i];
		Heading heading = heading_read(cell);

		if (text_is_blank(cell))
			continue;
		if (above == KIND_EXTRA
				? is_digit(*cell.data) && heading.chain
				: (heading.words & WORD(UNKNOWN)) || text_begins_with_figure(cell) ||
					  (!is_input(above) && heading.chain))
			return false;
		says_something |= is_input(above) || (is_input(heading.kind) && heading.certainty == SURE);
	}
	return says_something;
}

/* A heading that was merged over several columns is saved in the first of them only. */
static void
add_row(Layout *layout, const Record *record, const Given *given)
{
	SheetColumn merged = {.name_length = 0};

	while (layout->count < record->count)
		layout->columns[layout->count++] = NEW_COLUMN(layout->row);
	for (int i = 0; i < record->count; i++)
	{
		SheetColumn *column = &layout->columns[i];
		Kind above = column->heading.kind;

		if (text_is_blank(record->cells[i]) || (above != KIND_EXTRA && !is_input(above)))
		{
			if (above == KIND_LABEL && is_unit(record->cells[i]))
				column->unit_below = heading_read(record->cells[i]).unit;
			merged.name_length = 0;
			continue;
		}
		if (column->name_length > 0)
			merged = *column;
		else if (merged.name_length > 0)
			*column = merged;
		column_extend_name(column, record->cells[i]);
	}
	read_headings(layout, given);
}

/* A title can hold a comma and a word such as "power", but the row below it has more to say. */
static bool
is_above_headings(const Record *top, const Record *below)
{
	int named = count_bits(tally(below).named);

	return named == REQUIRED_KINDS || (named > 1 && named > count_bits(tally(top).named));
}

static bool
has_input(const Layout *layout)
{
	for (int i = 0; i < layout->count; i++)
	{
		if (is_input(kind_at(layout, i)))
			return true;
	}
	return false;
}

/* One unit will do under headings that are known; "Antenna" and below it "dBi" needs another. */
static bool
is_row_of_units(const Record *record, const Record *top, const Layout *layout)
{
	int units = 0;
	int others = 0;

	for (int i = 0; i < record->count; i++)
	{
		Text cell = record->cells[i];
		Kind above = kind_at(layout, i);

		if (text_is_blank(cell))
			continue;
		if (text_begins_with_figure(cell) || (above != KIND_EXTRA && !is_input(above)) ||
			(!has_input(layout) && text_begins_with_figure(record_cell(top, i))))
			return false;
		units += is_unit(cell);
		others += !is_unit(cell);
	}
	return units >= others && units >= (has_input(layout) ? 1 : 2);
}

/* "-,-,-" */
static bool
is_ruled_line(const Record *record)
{
	for (int i = 0; i < record->count; i++)
	{
		if (!text_is_blank(record->cells[i]))
			return false;
	}
	return true;
}

static const Record *
peek_at_rows(Cursor ahead, const Record *top, Record *scratch)
{
	for (int i = 0; record_read_unskipped(&ahead, scratch, NULL); i++)
	{
		if (((scratch->filled > 1 || top->filled == 1) && !is_ruled_line(scratch)) ||
			i == MAX_SUBTITLE_ROWS)
			return scratch;
	}
	return NULL;
}

void
table_read_headings(Cursor *cursor, Walk *walk)
{
	const Record *top = &walk->top;
	Record *below = &walk->scratch;
	Layout *layout = walk->next_layout;

	layout->row = top->row;
	layout->count = 0;
	add_row(layout, top, walk->given);

	for (int i = 0; i < MAX_SUBHEADING_ROWS && top->filled > 1; i++)
	{
		Cursor ahead = *cursor;

		if (!record_read_unskipped(&ahead, below, NULL) ||
			!((has_input(layout) && is_subheading(below, layout)) ||
			  is_row_of_units(below, top, layout)) ||
			is_above_headings(top, below))
			break;
		add_row(layout, below, walk->given);
		*cursor = ahead;
	}
	layout_settle(layout, walk->given, peek_at_rows(*cursor, top, below));
}

static bool
is_data(const Record *record)
{
	int figures = 0;

	for (int i = 0; i < record->count; i++)
		figures += text_begins_with_figure(record->cells[i]) &&
				   heading_read(record->cells[i]).kind == KIND_EXTRA;
	return figures >= MAX_FIGURES_IN_HEADINGS && 2 * figures >= record->filled;
}

static bool
is_undivided(const Record *record)
{
	int delimiters = 0;

	for (size_t i = 0; record->count == 1 && i < record->cells[0].length; i++)
		delimiters += is_among(record->cells[0].data[i], DELIMITERS);
	return delimiters > 1;
}

/* Do figures follow it, and is it not a row of values itself, such as "Gain, 3 dBi"? */
static bool
heads_rows(const Record *top, const Layout *layout)
{
	for (int i = 0; layout->has_rows && i < top->count; i++)
	{
		const Heading *heading = &layout->columns[i].heading;

		if (is_input(heading->kind) && text_begins_with_figure(top->cells[i]) &&
			(heading->words & ~WORD(UNKNOWN)) == 0)
			return false;
		if (i > 0 && text_begins_with_figure(top->cells[i - 1]) && is_unit(top->cells[i]) &&
			(layout->columns[i - 1].heading.words & ~WORD(UNKNOWN)) == 0)
			return false;
	}
	return layout->has_rows && layout->found > 0;
}

/* A table of powers is one even if it lacks the rest: were it passed over, its rows would vanish.
 */
static bool
is_surely_table(Walk *walk)
{
	const Layout *layout = walk->next_layout;

	return layout->found == REQUIRED_KINDS ||
		   (heads_rows(&walk->top, layout) &&
			(layout->missing == 0 || (layout->has_power && !walk->given->absent)));
}

Likeness
table_try_headings(Cursor *cursor, Walk *walk)
{
	Cursor after = *cursor;
	NamedKinds found = tally(&walk->top);

	if (found.named != 0 || walk->given->columns.count > 0)
	{
		table_read_headings(&after, walk);
		if (count_bits(found.named) >= 3 || count_bits(found.named & found.with_unit) >= 2 ||
			(walk->next_layout->has_rows && is_surely_table(walk)))
		{
			*cursor = after;
			return LIKE_HEADINGS;
		}
	}
	return count_bits(found.with_unit) >= 2 ? LIKE_UNITS : LIKE_DATA;
}

typedef struct Candidate
{
	Cursor cursor; /* before it */
	bool sure;
	bool heads_rows;
	int found;
	int filled;
	int row;
} Candidate;

/* The wrong delimiter makes one cell of the headings, which may well name a power. */
static bool
is_better(const Candidate *a, const Candidate *b)
{
	if (a->sure && b->sure && a->row != b->row && (a->filled > 1) == (b->filled > 1))
		return a->row < b->row;
	if ((a->filled > 1 && a->found > 0) != (b->filled > 1 && b->found > 0) && b->found >= 0)
		return a->filled > 1 && a->found > 0;
	if (a->sure != b->sure)
		return a->sure;
	if (a->heads_rows != b->heads_rows)
		return a->heads_rows;
	return a->found != b->found ? a->found > b->found : a->filled > b->filled;
}

/* A row that is over a limit with this delimiter may not be with another, so it is only noted. */
static void
search(Cursor cursor, Walk *walk, Candidate *best, Problem *limit)
{
	Problem problem;

	for (int row = 0; row <= MAX_TITLE_ROWS; row++)
	{
		Candidate candidate = {.cursor = cursor};
		Cursor after;

		if (!record_read_unskipped(&cursor, &walk->top, &problem))
		{
			if (problem.kind != PROBLEM_NONE)
				*limit = problem;
			return;
		}
		after = cursor;
		table_read_headings(&after, walk);
		if (!is_data(&walk->top) && !is_undivided(&walk->top))
		{
			candidate.sure = is_surely_table(walk);
			candidate.heads_rows = heads_rows(&walk->top, walk->next_layout);
			candidate.found = walk->next_layout->found;
		}
		candidate.filled = walk->top.filled;
		candidate.row = walk->top.row;
		if (is_better(&candidate, best))
			*best = candidate;
		if (candidate.sure && candidate.filled > 1)
			return;
	}
}

bool
table_find_first(Walk *walk, bool *is_table, Problem *problem)
{
	Cursor *cursor = &walk->start;
	Candidate best = {.found = -1};
	Problem limit = {PROBLEM_NONE};

	for (const char *delimiter = DELIMITERS; *delimiter != '\0'; delimiter++)
	{
		cursor->delimiter = *delimiter;
		search(*cursor, walk, &best, &limit);
	}
	if (!(best.sure && best.filled > 1) && limit.kind != PROBLEM_NONE)
	{
		*problem = limit;
		return false;
	}
	if (best.found < 0)
		return refuse(problem, cursor->skip_count > 0 ? "every row of the file is skipped"
													  : "the file is empty");
	if (!best.sure && best.found <= 1 && text_has(cursor->text, '\0'))
		return refuse(problem, "the file is not a text sheet; save it as CSV");

	cursor->delimiter = best.cursor.delimiter;
	record_read_unskipped(&best.cursor, &walk->top, problem);
	table_read_headings(&best.cursor, walk);
	*is_table = best.sure || best.heads_rows;
	return true;
}
