/*
 * row.h
 *		Makes a source of the cells of one row.
 */
#ifndef FCCRF_ROW_H
#define FCCRF_ROW_H

#include "text/cell.h"
#include "text/layout.h"
#include "text/powers.h"

typedef struct Row
{
	const Column *columns;
	const Text *cells;
	int count;
	const Habits *habits;
	Reading *readings; /* room to work in: count of each */
	Power *powers;
} Row;

#define QUOTED_CELL(row, i) QUOTED((row)->cells[i]), QUOTED(column_name(&(row)->columns[i]))

static inline const Heading *
heading_of(const Row *row, int i)
{
	return &row->columns[i].heading;
}

static inline bool
holds(const Row *row, int i, Role role)
{
	return column_is(&row->columns[i], role) && !row->readings[i].blank;
}

/* The column with the greatest value for a role, or -1. */
static inline int
find_greatest(const Row *row, Role role)
{
	int found = -1;

	for (int i = 0; i < row->count; i++)
	{
		if (holds(row, i, role) &&
			(found < 0 || row->readings[i].value > row->readings[found].value))
			found = i;
	}
	return found;
}

static inline bool
has_words(const Row *row, Role role, Words words)
{
	for (int i = 0; i < row->count; i++)
	{
		if (holds(row, i, role) && (heading_of(row, i)->words & words))
			return true;
	}
	return false;
}

/* A source that this gives is valid. */
extern bool row_source(const Row *row, Source *s, Problem *problem);

typedef enum TypedCell
{
	TYPED_FREQ,
	TYPED_POWER,
	TYPED_GAIN,
	TYPED_DISTANCE,
	TYPED_DUTY,
	TYPED_CELLS
} TypedCell;

/* For cells with no headings, whose bare numbers are MHz, dBm, dBi, cm and %. */
extern bool parse_source(const Text cells[TYPED_CELLS], Source *s, Problem *problem);

#endif
