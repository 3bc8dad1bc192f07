/*
 * cell.h
 *		Reads one cell as its heading says.
 */
#ifndef FCCRF_CELL_H
#define FCCRF_CELL_H

#include "sheets/heading.h"
#include "values/value.h"

/* What a file's cells, taken together, show about how any one of them is meant. */
typedef struct Habits
{
	MarkCount marks;
	bool duty_in_percent;
} Habits;

/* What a cell under this heading, which is that of an input, should hold. */
extern Expected cell_expected(const Heading *heading, const Habits *habits);

/*
 * field_m is the row's measurement distance, or 0. A flag reads as 0 or 1. A tolerance's cell may
 * hold a target too, and its words then have WORD(TARGET).
 */
extern bool cell_read(Text text, const Heading *heading, const Habits *habits, double field_m,
					  Reading *reading, Problem *problem);

/* Adds what a cell shows. */
extern void habits_learn(Habits *habits, Text text, const Heading *heading);

#endif
