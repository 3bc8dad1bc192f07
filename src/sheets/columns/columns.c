/*
 * columns.c
 *		The columns of a table: their names, and what each is read as.
 */
#include "sheets/columns/columns.h"

#include <stdio.h>

void
column_extend_name(SheetColumn *column, Text words)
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

SheetColumn *
layout_find(Layout *layout, Kind kind, Words words)
{
	EACH_COLUMN (column, layout)
	{
		if (column_is(column, kind) && (words == 0 || (column->heading.words & words)))
			return column;
	}
	return NULL;
}

bool
has_conducted_power(Layout *layout)
{
	EACH_COLUMN (column, layout)
	{
		if (column_is(column, KIND_POWER) && !(column->heading.words & WORDS_RADIATED) &&
			dimension_of(column->heading.unit) != DIM_FIELD)
			return true;
	}
	return false;
}

void
layout_add_constant(Layout *layout, const Constant *constant)
{
	SheetColumn *column = &layout->columns[layout->total++];

	*column = NEW_COLUMN(layout->row);
	column->heading = constant->heading;
	column->constant = constant;
	column_extend_name(column, constant->text);
}

/* The keys of a JSON object must differ, and so must those that a remedy has. */
static void
make_names_unique(Layout *layout)
{
	for (int i = 0; i < layout->count; i++)
	{
		SheetColumn *column = &layout->columns[i];
		size_t length = column->name_length;
		bool is_taken = length == 0;

		for (SheetColumn *other = layout->columns; other < column; other++)
		{
			if (!text_equals(column_name(other), column_name(column)))
				continue;
			is_taken |= other->in_extra && column->in_extra;
			other->place = (int) (other - layout->columns) + 1;
			column->place = i + 1;
		}
		column->place *= !is_taken;
		if (is_taken)
			column->name_length += (size_t) snprintf(column->name + length, NAME_SIZE - length,
													 length ? " (column %d)" : "column %d", i + 1);
	}
}

static void
demote_device(Layout *layout)
{
	SheetColumn *column = &layout->columns[layout->first[KIND_DEVICE]];

	column->in_extra = layout->first[KIND_LABEL] >= 0;
	column->heading.kind = column->in_extra ? KIND_EXTRA : KIND_LABEL;
	if (!column->in_extra)
		layout->label = layout->first[KIND_LABEL] = layout->first[KIND_DEVICE];
	layout->first[KIND_DEVICE] = layout->second_device;
	layout->second_device = -1;
}

void
layout_finish(Layout *layout, bool eut_names_radios, bool speaks_of_diameter)
{
	int device = layout->first[KIND_DEVICE];

	if (eut_names_radios && device >= 0 && layout->columns[device].heading.is_eut)
		demote_device(layout);

	/* In a sheet about a dish, what was taken for the distance may be its diameter. */
	EACH_COLUMN (column, layout)
		column->unclear |= speaks_of_diameter && column_is(column, KIND_DISTANCE) &&
						   column->heading.words == WORD(SYMBOL) && !column->new_heading &&
						   is_among(column->name[0], "Dd");
	results_find(layout);
	make_names_unique(layout);
}
