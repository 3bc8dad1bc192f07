/*
 * radios.h
 *		A group's radios, each with the greatest of its rows' terms, and the exact sums of those.
 *
 * Most devices have a few radios, and there are many devices. So the first radios need no
 * allocation of their own, which saves make bench a tenth of its time for sums. A few more are
 * searched in turn: with a hash table for every device, it takes four times as long. The table is
 * for the rare group of thousands, which would else be quadratic. All allocation is in the context
 * that the caller names.
 */
#ifndef FCCRF_PG_RADIOS_H
#define FCCRF_PG_RADIOS_H

#include "pg/radio_keys.h"

#include "lib/stringinfo.h"

#define FIRST_RADIOS 3

/* A radio is one cell for its key, then one for each term. */
typedef union RadioCell
{
	Datum key;
	double term;
} RadioCell;

#define FIRST_RADIO_CELLS(width) (FIRST_RADIOS * (1 + (width)))

typedef struct Radios
{
	KeyType *keys; /* NULL until a row has a key */
	RadioCell *cells;
	struct ManyRadios *many; /* NULL while there are few */
	uint32 count;			 /* of radios in cells */
	uint8 width;			 /* terms a radio */
	uint8 keyless;			 /* a bit for each of the first radios whose key is NULL */
} Radios;

/* first_cells has room for FIRST_RADIO_CELLS(width), and lives as long as radios. */
extern void radios_init(Radios *radios, int width, RadioCell *first_cells);

/*
 * Adds a row of a transition function whose arguments are (state, value [, radio, ...]). Without a
 * radio, or with a NULL one, the row is a radio of its own. No term is negative or NaN.
 */
extern void radios_add(Radios *radios, MemoryContext context, FunctionCallInfo fcinfo,
					   const double *terms);
extern void radios_merge(Radios *radios, MemoryContext context, const Radios *other);

/* Leaves radios as it was, since a window goes on adding to it. */
extern double radios_sum(const Radios *radios, int term);

/* For another process of this server. radios_read() fills new radios, in the current context. */
extern void radios_write(const Radios *radios, StringInfo out);
extern void radios_read(Radios *radios, FunctionCallInfo fcinfo, StringInfo in);

#endif
