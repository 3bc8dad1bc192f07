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

/* Rows run upwards and leave no gap. Where two hold at one frequency, the lower value counts. */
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

/* NO_LIMIT unless the table covers the whole band. */
extern Strictest table_strictest(const Table *table, double lo_mhz, double hi_mhz);

static inline double
table_at(const Table *table, double freq_mhz)
{
	return table_strictest(table, freq_mhz, freq_mhz).value;
}

#endif
