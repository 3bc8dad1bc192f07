/*
 * columns.c
 *		The columns of a table: their names, and what each is read as.
 */
#include "sheets/columns.h"

#include <stdio.h>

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

Column *
layout_find(Layout *layout, Role role, Words words)
{
	for (Column *column = layout->columns; column < end_of(layout); column++)
	{
		if (column_is(column, role) && (words == 0 || (column->heading.words & words)))
			return column;
	}
	return NULL;
}

bool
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

void
layout_add_constant(Layout *layout, const Constant *constant)
{
	Column *column = &layout->columns[layout->total++];

	*column = (Column){.heading = constant->heading, .constant = constant, .twin = -1, .rival = -1};
	column_extend_name(column, text_of(role_name(constant->heading.role)));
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
