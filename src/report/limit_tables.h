/*
 * limit_tables.h
 *		Prints the engine's own tables of limits and thresholds, with the rows used marked.
 */
#ifndef FCCRF_LIMIT_TABLES_H
#define FCCRF_LIMIT_TABLES_H

#include "report/product.h"
#include "report/writer.h"

/* One finding that the parts of a rule set show. */
typedef struct Use
{
	const Entry *entry;
	const Finding *finding;
} Use;

/* Calls visit for each finding of each source's Working. */
extern void each_use(Parts parts, void (*visit)(Use use, void *context), void *context);

/* Writes nothing for a method that has no table. */
extern void write_limits(Writer *w, Parts parts, const Method *method);

/* The first row that gives the table's value at a frequency that it covers. */
extern const TableRow *row_at(const Table *table, double freq_mhz);

/* "180 / f^2", with this text for f. A distance r, if it is not NULL, multiplies it as r^2. */
extern void put_row_formula(Writer *w, const TableRow *row, const char *f, const char *r);

/* Was the finding held to the limits for workers? A sum may take those of the public for them. */
extern bool uses_workers_limits(Use use);

#endif
