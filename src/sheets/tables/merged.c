/*
 * merged.c
 *		Blank cells, which may be merged with the cell above them.
 */
#include "sheets/tables/tables.h"

bool
is_ditto(Text cell)
{
	Folded folded;

	if (cell.length == 0 || cell.length > sizeof("same as above") || is_digit(cell.data[0]))
		return false;
	fold(cell, &folded);
	return place_in_list(text_of(folded.text), "\" '' ditto same") ||
		   strcmp(folded.text, "same as above") == 0 || strcmp(folded.text, "as above") == 0;
}

static void
remember(Above *above, const Cursor *cursor, int i, Text cell)
{
	if (!cell_lasts(cursor, cell))
	{
		if (above->copy_sizes[i] < cell.length)
		{
			above->copy_sizes[i] = cell.length;
			above->copies[i] = cursor->host->resize(above->copies[i], cell.length);
		}
		cell.data = memcpy(above->copies[i], cell.data, cell.length);
	}
	above->cells[i] = cell;
}

void
fill_cells(Above *above, const Cursor *cursor, const Record *record, const Layout *layout,
		   Merging merging, Text *cells)
{
	for (int i = 0; i < layout->count; i++)
	{
		Kind kind = layout->columns[i].heading.kind;

		/* A device's name goes on in any case, and in a way of its own. */
		cells[i] = record_cell(record, i);
		if (merging == MERGING_OFF || (kind_table[kind].traits & LOWERS) || kind == KIND_DEVICE ||
			i == layout->second_device)
			continue;
		if (cells[i].length > 0 && !(merging == MERGING_ON && is_ditto(cells[i])))
		{
			remember(above, cursor, i, cells[i]);
			above->rows[i] = record->row;
		}
		else if (merging == MERGING_ON && above->cells[i].length > 0)
			cells[i] = above->cells[i];
	}
	for (int i = layout->count; i < layout->total; i++)
		cells[i] = layout->columns[i].constant->text;
}
