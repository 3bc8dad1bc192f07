/*
 * row.h
 *		The cells of one row, under their columns, and what was read from them.
 */
#ifndef FCCRF_ROW_H
#define FCCRF_ROW_H

#include "sheets/columns.h"
#include "sheets/powers.h"

typedef struct Row
{
	const Column *columns;
	const Text *cells;
	int count;
	const Habits *habits;
	bool conducted_only; /* pass over the columns of radiated powers */

	/* Room to work in: count of each */
	Role *roles; /* of the cells that were read; ROLE_EXTRA for the others */
	Reading *readings;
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
	return row->roles[i] == role;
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

#endif
