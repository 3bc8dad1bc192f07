/*
 * tables.c
 *		Finds the rows of headings in a sheet, and makes a layout of them.
 */
#include "sheets/tables.h"

#include <stdio.h>

#include "text/fold.h"
#include "values/grammar.h"

#define REQUIRED_ROLES (ROLE_DISTANCE - ROLE_FREQ + 1)
#define MAX_SUBHEADING_ROWS 2

/* A row with this many figures is data, whatever words it also has. */
#define MAX_FIGURES_IN_HEADINGS 3

/* The required roles that a row's cells have, one bit each. */
typedef struct Tally
{
	unsigned named;
	unsigned with_unit;
} Tally;

static Tally
tally(const Record *record)
{
	Tally found = {0, 0};

	for (int i = 0; i < record->count; i++)
	{
		Heading heading;

		if (record->cells[i].length == 0 || is_digit(record->cells[i].data[0]))
			continue;
		heading = heading_read(record->cells[i]);
		if (heading.role == ROLE_FIELD)
			heading.role = ROLE_POWER;
		if (is_required(heading.role) && heading.certainty == SURE)
			found.named |= 1U << heading.role;
		if (is_required(heading.role) && heading.unit != NULL && !(heading.words & WORD(UNKNOWN)))
			found.with_unit |= 1U << heading.role;
	}
	return found;
}

static int
count_roles(unsigned roles)
{
	int count = 0;

	for (; roles != 0; roles >>= 1)
		count += (int) (roles & 1);
	return count;
}

Likeness
header_likeness(const Record *record)
{
	Tally found;

	if (record->filled < 2)
		return LIKE_DATA;
	found = tally(record);
	if (count_roles(found.named) >= 3 || count_roles(found.named & found.with_unit) >= 2)
		return LIKE_HEADINGS;
	return count_roles(found.with_unit) >= 2 ? LIKE_UNITS : LIKE_DATA;
}

/* Adds words to a name, on one line. */
static void
extend_name(Column *column, Text words)
{
	bool gap = column->name_length > 0;

	for (size_t offset = 0;
		 offset < words.length && column->name_length + 1 + UTF8_MAX_BYTES <= MAX_NAME_BYTES;)
	{
		uint32_t code = utf8_next(words, &offset);

		if (is_space(code))
		{
			gap = true;
			continue;
		}
		if (gap)
			column->name[column->name_length++] = ' ';
		column->name_length += utf8_put(code, column->name + column->name_length);
		gap = false;
	}
}

/* Is every cell that matters a unit or a known word, as no row of data would have them? */
static bool
is_subheading(const Record *record, const Layout *layout)
{
	bool says_something = false;

	for (int i = 0; i < record->count; i++)
	{
		Role above = i < layout->count ? layout->columns[i].heading.role : ROLE_EXTRA;
		Heading heading;

		if (text_is_blank(record->cells[i]))
			continue;
		heading = heading_read(record->cells[i]);
		if (above == ROLE_EXTRA
				? is_digit(record->cells[i].data[0]) && heading.chain != 0
				: (heading.words & WORD(UNKNOWN)) || text_begins_with_figure(record->cells[i]))
			return false;
		if (above != ROLE_EXTRA && !is_input(above) && heading.chain != 0)
			return false;
		says_something |= is_input(above) || (is_input(heading.role) && heading.certainty == SURE);
	}
	return says_something;
}

static void
widen(Layout *layout, int count)
{
	for (; layout->count < count; layout->count++)
	{
		layout->columns[layout->count].name_length = 0;
		layout->columns[layout->count].heading = (Heading){ROLE_EXTRA};
	}
}

/* A heading that was merged over several columns is saved in the first of them only. */
static void
add_row(Layout *layout, const Record *record)
{
	Column merged = {.name_length = 0};

	widen(layout, record->count);
	for (int i = 0; i < record->count; i++)
	{
		Column *column = &layout->columns[i];
		Role above = column->heading.role;

		if (text_is_blank(record->cells[i]) || (above != ROLE_EXTRA && !is_input(above)))
		{
			merged.name_length = 0;
			continue;
		}
		if (column->name_length > 0)
			merged = *column;
		else
			extend_name(column, column_name(&merged));
		extend_name(column, record->cells[i]);
		column->heading = heading_read(column_name(column));
	}
}

/* A title can hold a comma and a word such as "power", but the row below it has more to say. */
static bool
is_title(const Record *top, const Record *below)
{
	int named = count_roles(tally(below).named);

	return named == REQUIRED_ROLES || (named > 1 && named > count_roles(tally(top).named));
}

static bool
has_input(const Layout *layout)
{
	for (int i = 0; i < layout->count; i++)
	{
		if (is_input(layout->columns[i].heading.role))
			return true;
	}
	return false;
}

void
header_read(Cursor *cursor, const Record *top, Record *scratch, Layout *layout)
{
	layout->line = top->line;
	layout->count = 0;
	add_row(layout, top);

	for (int i = 0; i < MAX_SUBHEADING_ROWS && top->filled > 1 && has_input(layout); i++)
	{
		Cursor ahead = *cursor;

		if (!record_read(&ahead, scratch, &layout->fault) || !is_subheading(scratch, layout) ||
			is_title(top, scratch))
			break;
		add_row(layout, scratch);
		*cursor = ahead;
	}
	layout_settle(layout);
}

static bool
is_data(const Record *record)
{
	int figures = 0;

	for (int i = 0; i < record->count; i++)
		figures += text_begins_with_figure(record->cells[i]) &&
				   heading_read(record->cells[i]).role == ROLE_EXTRA;
	return figures >= MAX_FIGURES_IN_HEADINGS && 2 * figures >= record->filled;
}

/* The row that is most like headings so far. */
typedef struct Candidate
{
	Cursor cursor; /* before it */
	int found;
	int filled;
	int line;
} Candidate;

static bool
is_better(const Candidate *a, const Candidate *b)
{
	if (a->found != b->found)
		return a->found > b->found;
	return a->found == REQUIRED_ROLES ? a->line < b->line : a->filled > b->filled;
}

/* A row that is over a limit with this delimiter may not be with another, so it is only noted. */
static void
search(Cursor cursor, Record *top, Record *scratch, Layout *layout, Candidate *best, Problem *limit)
{
	for (int row = 0; row <= MAX_TITLE_ROWS; row++)
	{
		Candidate candidate = {.cursor = cursor};
		Cursor after;

		if (!record_read(&cursor, top, &layout->fault))
		{
			if (layout->fault.kind != PROBLEM_NONE)
				*limit = layout->fault;
			return;
		}
		after = cursor;
		header_read(&after, top, scratch, layout);
		candidate.found = is_data(top) ? 0 : layout->found;
		candidate.filled = top->filled;
		candidate.line = top->line;
		if (is_better(&candidate, best))
			*best = candidate;
		if (candidate.found == REQUIRED_ROLES)
			return;
	}
}

bool
header_find(Cursor *cursor, Record *top, Record *scratch, Layout *layout, Problem *problem)
{
	Candidate best = {.found = -1};
	Problem limit = {PROBLEM_NONE};

	for (const char *delimiter = "\t;,"; *delimiter != '\0'; delimiter++)
	{
		cursor->delimiter = *delimiter;
		search(*cursor, top, scratch, layout, &best, &limit);
	}
	if (best.found < REQUIRED_ROLES && limit.kind != PROBLEM_NONE)
	{
		*problem = limit;
		return false;
	}
	if (best.found < 0)
		return refuse(problem, "the file is empty");
	if (best.found <= 1 && text_has(cursor->text, '\0'))
		return refuse(problem, "the file is not a text sheet; save it as CSV");

	cursor->delimiter = best.cursor.delimiter;
	record_read(&best.cursor, top, problem);
	header_read(&best.cursor, top, scratch, layout);
	*problem = layout->fault;
	if (problem->kind == PROBLEM_NONE && best.found < REQUIRED_ROLES)
		return refuse(problem, "line %d has figures among its headings", layout->line);
	if (problem->kind != PROBLEM_NONE && best.filled == 1)
		problem_prefix(problem,
					   "no commas, semicolons or tabs part the columns (save it as CSV): ");
	return problem->kind == PROBLEM_NONE;
}

static bool
is_taken(const Layout *layout, const Column *column)
{
	for (const Column *other = layout->columns; other < column; other++)
	{
		if (other->in_extra && other->name_length == column->name_length &&
			memcmp(other->name, column->name, column->name_length) == 0)
			return true;
	}
	return false;
}

void
header_make_names_unique(Layout *layout)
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
