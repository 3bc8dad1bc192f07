/*
 * table.h
 *		A limit that depends on frequency, written row by row as its rule prints it.
 */
#ifndef FCCRF_TABLE_H
#define FCCRF_TABLE_H

#include <math.h>
#include <stdbool.h>

/* f is in MHz. Each shape is monotonic, so a row is strictest at one of its ends. */
typedef enum Shape
{
	FLAT,	  /* k */
	OVER_F,	  /* k / f */
	OVER_F2,  /* k / f^2 */
	TIMES_F,  /* k * f */
	F_OVER,	  /* f / k */
	POWER,	  /* k * f^exponent */
	POWER_GHZ /* k * (f in GHz)^exponent */
} Shape;

typedef struct TableRow
{
	double from_mhz;
	double to_mhz;
	Shape shape;
	double k;
	double exponent;
} TableRow;

/* Rows start and end in rising order, and leave no gap. Where two hold at one frequency, the lower
 * value counts. */
typedef struct Table
{
	const TableRow *rows;
	int count;
	double scale;		 /* from the printed unit to ours */
	bool upper_row_owns; /* the rule gives each shared edge to the row above it */
} Table;

#define ROW(from, to, shape, k)                                                                    \
	{                                                                                              \
		from, to, shape, k, 0                                                                      \
	}
#define POWER_ROW(from, to, k, exponent)                                                           \
	{                                                                                              \
		from, to, POWER, k, exponent                                                               \
	}
#define ROW_COUNT(rows) ((int) (sizeof(rows) / sizeof((rows)[0])))
#define SCALED_TABLE(rows, scale)                                                                  \
	{                                                                                              \
		rows, ROW_COUNT(rows), scale, false                                                        \
	}
#define TABLE(rows) SCALED_TABLE(rows, 1)

#define W_M2_TO_MW_CM2 0.1

/* The least value of a limit over a band, and the lowest frequency that has it. */
typedef struct Strictest
{
	double value;
	double freq_mhz;
} Strictest;

#define NO_LIMIT ((Strictest){NAN, NAN})

/* Offer frequencies in rising order: a tie, to within rounding, stays with the lower one. */
static inline void
strictest_offer(Strictest *least, double value, double freq_mhz)
{
	if (value >= least->value)
		return;
	if (!(value >= least->value * (1 - 1e-14)))
		least->freq_mhz = freq_mhz;
	least->value = value;
}

/* The row's least value from lo_mhz to hi_mhz, which lie within it. */
static inline Strictest
least_of_row(const TableRow *row, double lo_mhz, double hi_mhz)
{
	double f;

	switch (row->shape)
	{
		case FLAT:
			return (Strictest){row->k, lo_mhz};
		case OVER_F:
			return (Strictest){row->k / hi_mhz, hi_mhz};
		case OVER_F2:
			return (Strictest){row->k / (hi_mhz * hi_mhz), hi_mhz};
		case TIMES_F:
			return (Strictest){row->k * lo_mhz, lo_mhz};
		case F_OVER:
			return (Strictest){lo_mhz / row->k, lo_mhz};
		case POWER:
		case POWER_GHZ:
			break;
	}
	f = row->exponent < 0 ? hi_mhz : lo_mhz;
	return (Strictest){row->k * pow(row->shape == POWER ? f : f / 1000, row->exponent), f};
}

/* table_strictest(), the long way. */
extern Strictest least_of_rows(const Table *table, double lo_mhz, double hi_mhz);

/* NO_LIMIT unless the table covers the whole band. */
static inline Strictest
table_strictest(const Table *table, double lo_mhz, double hi_mhz)
{
	const TableRow *row = &table->rows[table->count - 1];
	Strictest least;

	/* Most bands touch just one row, the last or one near it. */
	while (row > table->rows && row->from_mhz > hi_mhz)
		row--;
	if (row == table->rows || row[-1].to_mhz >= lo_mhz || hi_mhz > row->to_mhz)
		return least_of_rows(table, lo_mhz, hi_mhz);

	least = least_of_row(row, lo_mhz, hi_mhz);
	least.value *= table->scale;
	return least;
}

static inline double
table_at(const Table *table, double freq_mhz)
{
	return table_strictest(table, freq_mhz, freq_mhz).value;
}

#endif
