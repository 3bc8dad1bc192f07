/*
 * renames.c
 *		Reads columns by the headings that the user gives them.
 */
#include "sheets/columns/columns.h"

#include <stdio.h>

/* By its whole name, or by its place, as the name of a column with no heading gives it. */
static const NameEntry *
find_whole(const Given *given, const SheetColumn *column, int place)
{
	char numbered[NAME_SIZE];
	const NameEntry *key =
		column->name_length ? names_find(&given->columns, column_name(column)) : NULL;
	int length = snprintf(numbered, sizeof(numbered), "column %d", place + 1);

	if (key == NULL)
		key = names_find(&given->columns, (Text){numbered, (size_t) length});
	if (key != NULL)
		return key;
	memcpy(numbered, column->name, column->name_length);
	length = snprintf(numbered + column->name_length, NAME_SIZE - column->name_length,
					  " (column %d)", place + 1);
	return names_find(&given->columns, (Text){numbered, column->name_length + (size_t) length});
}

static const Text *
new_heading(const Given *given, const NameEntry *key)
{
	return key ? &given->new_headings[key - given->columns.names] : NULL;
}

static bool
is_used(const Layout *layout, const Text *heading)
{
	for (int i = 0; i < layout->count; i++)
	{
		if (layout->columns[i].new_heading == heading)
			return true;
	}
	return false;
}

/* By some of its rows, unless that is the whole name of another column. */
static const NameEntry *
find_part(const Layout *layout, const Given *given, const SheetColumn *column)
{
	for (int from = 0; from < column->part_count; from++)
	{
		for (int to = column->part_count; to > from; to--)
		{
			size_t start = column->parts[from];
			size_t end = to < column->part_count ? column->parts[to] : column->name_length;
			const NameEntry *key =
				names_find(&given->columns, (Text){column->name + start, end - start});

			if (key != NULL && !is_used(layout, new_heading(given, key)))
				return key;
		}
	}
	return NULL;
}

static void
match_keys(Layout *layout, const Given *given)
{
	const NameEntry *by_part[MAX_COLUMNS];

	for (int i = 0; i < layout->count; i++)
		layout->columns[i].new_heading =
			new_heading(given, find_whole(given, &layout->columns[i], i));
	for (int i = 0; i < layout->count; i++)
		by_part[i] =
			layout->columns[i].new_heading ? NULL : find_part(layout, given, &layout->columns[i]);
	for (int i = 0; i < layout->count; i++)
	{
		if (by_part[i] == NULL)
			continue;
		if (is_used(layout, new_heading(given, by_part[i])))
			layout->vague_key = by_part[i];
		layout->columns[i].new_heading = new_heading(given, by_part[i]);
	}
}

void
read_headings(Layout *layout, const Given *given)
{
	layout->vague_key = NULL;
	if (given->columns.count > 0)
		match_keys(layout, given);
	for (SheetColumn *column = layout->columns; column < layout->columns + layout->count; column++)
	{
		if (is_left_out(column))
			column->heading = (Heading){KIND_EXTRA, .words = WORD(UNKNOWN)};
		else
			column->heading = heading_read(column_wording(column));
	}
}

bool
note_renames(const Layout *layout, Given *given, Problem *problem)
{
	if (layout->vague_key != NULL)
		problem_set(problem, PROBLEM_INVALID, "%s in %s is a part of several headings",
					QUOTED(entry_text(layout->vague_key)), KEY_NAME(given, "columns"));
	for (const SheetColumn *column = layout->columns; column < layout->columns + layout->count;
		 column++)
	{
		if (column->new_heading == NULL)
			continue;
		given->columns.names[column->new_heading - given->new_headings].value = true;
		if (column->new_heading == new_heading(given, layout->vague_key))
			append_words(problem->detail, "%s%s", problem->detail[0] ? ", " : "It is in ",
						 QUOTED(column_name(column)));
	}
	if (layout->vague_key != NULL)
		append_words(problem->detail, ".");
	return layout->vague_key == NULL;
}

const char *
column_key(const SheetColumn *columns, int count, int i, char out[KEY_SIZE])
{
	Text name = column_name(&columns[i]);
	bool is_shared = false;

	for (int other = 0; other < count; other++)
		is_shared |= other != i && !columns[other].constant &&
					 text_equals(column_name(&columns[other]), name);
	snprintf(out, KEY_SIZE, is_shared ? "%.*s (column %d)" : "%.*s", (int) name.length, name.data,
			 i + 1);
	return out;
}
