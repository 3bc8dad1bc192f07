/*
 * table.c
 *		Looks up a band in a table of limits.
 */
#include "rules/table.h"

#include "rules/units.h"

/* Offers the row's least value from lo_mhz to hi_mhz, which lie within it. */
static inline void
offer_row(Strictest *least, const TableRow *row, double lo_mhz, double hi_mhz)
{
	double f;

	switch (row->shape)
	{
		case FLAT:
			strictest_offer(least, row->k, lo_mhz);
			break;
		case OVER_F:
			strictest_offer(least, row->k / hi_mhz, hi_mhz);
			break;
		case OVER_F2:
			strictest_offer(least, row->k / (hi_mhz * hi_mhz), hi_mhz);
			break;
		case TIMES_F:
			strictest_offer(least, row->k * lo_mhz, lo_mhz);
			break;
		case F_OVER:
			strictest_offer(least, lo_mhz / row->k, lo_mhz);
			break;
		case POWER:
		case POWER_GHZ:
			f = row->exponent < 0 ? hi_mhz : lo_mhz;
			strictest_offer(least, row->k * pow(row->shape == POWER ? f : f / 1000, row->exponent),
							f);
			break;
	}
}

Strictest
table_strictest(const Table *table, double lo_mhz, double hi_mhz)
{
	const TableRow *last = &table->rows[table->count - 1];
	Strictest least = NO_LIMIT;

	if (lo_mhz < table->rows->from_mhz || hi_mhz > last->to_mhz)
		return least;

	for (const TableRow *row = table->rows; row <= last && row->from_mhz <= hi_mhz; row++)
	{
		if (row->to_mhz < lo_mhz || (table->upper_row_owns && row->to_mhz == lo_mhz && row != last))
			continue;
		offer_row(&least, row, greater(lo_mhz, row->from_mhz), lesser(hi_mhz, row->to_mhz));
	}
	least.value *= table->scale;
	return least;
}
