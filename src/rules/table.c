/*
 * table.c
 *		Looks up a band in a table of limits.
 */
#include "rules/table.h"

#include "rules/units.h"

Strictest
least_of_rows(const Table *table, double lo_mhz, double hi_mhz)
{
	const TableRow *last = &table->rows[table->count - 1];
	Strictest least = NO_LIMIT;

	if (lo_mhz < table->rows->from_mhz || hi_mhz > last->to_mhz)
		return least;

	for (const TableRow *row = table->rows; row <= last && row->from_mhz <= hi_mhz; row++)
	{
		Strictest part;

		if (row->to_mhz < lo_mhz || (table->upper_row_owns && row->to_mhz == lo_mhz && row != last))
			continue;
		part = least_of_row(row, greater(lo_mhz, row->from_mhz), lesser(hi_mhz, row->to_mhz));
		strictest_offer(&least, part.value, part.freq_mhz);
	}
	least.value *= table->scale;
	return least;
}
