/*
 * renames.c
 *		Reads columns by the headings that the user gives them.
 */
#include "sheets/columns/columns.h"

static const NameEntry *
find_whole(const Given *given, const SheetColumn *column, int place)
{
	const NameEntry *key =
		column->name_length ? names_find(&given->columns, column_name(column)) : NULL;

	if (!key)
		key = names_find(&given->columns, text_of(FORMAT("column %d", place)));
	return key ? key
			   : names_find(&given->columns,
							text_of(FORMAT("%.*s (column %d)", (int) column->name_length,
										   column->name, place)));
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

			if (key && !is_used(layout, new_heading(given, key)))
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
			new_heading(given, find_whole(given, &layout->columns[i], i + 1));
	for (int i = 0; i < layout->count; i++)
		by_part[i] =
			layout->columns[i].new_heading ? NULL : find_part(layout, given, &layout->columns[i]);
	for (int i = 0; i < layout->count; i++)
	{
		if (!by_part[i])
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
	layout->total = layout->count;
	EACH_COLUMN (column, layout)
		column->heading = is_left_out(column) ? (Heading){.words = WORD(UNKNOWN)}
											  : heading_read(column_wording(column));
}

bool
note_renames(const Layout *layout, Given *given, Problem *problem)
{
	for (int i = 0; i < layout->count; i++)
	{
		if (layout->columns[i].new_heading)
			given->columns.names[layout->columns[i].new_heading - given->new_headings].value = true;
	}
	return !layout->vague_key ||
		   refuse_as(PROBLEM_INVALID, problem, "%s in %s is a part of several headings",
					 QUOTED(entry_text(layout->vague_key)), KEY_NAME(given, "columns"));
}

void
suggest_heading(Problem *problem, const char *lead, const SheetColumn *column, const char *heading)
{
	suggest(problem, lead, "columns",
			FORMAT(column->place ? "%.*s (column %d)" : "%.*s", (int) column->name_length,
				   column->name, column->place),
			heading);
}
