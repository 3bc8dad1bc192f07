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
	bool of_sheet; /* or else the cells are the arguments of parse_source(), with no heading */
} Habits;

/* What a cell under this heading, which is that of an input, should hold. */
extern Expected cell_expected(const Heading *heading, const Habits *habits);

/*
 * field_m is the row's measurement distance, or 0. A flag reads as 0 or 1. A tolerance's cell may
 * hold a target too, and its words then have WORD(TARGET).
 */
extern bool cell_read(Text text, const Heading *heading, const Habits *habits, double field_m,
					  Reading *reading, Problem *problem);

/* Under "Tune-up", "+/-1" is a tolerance and "7~9 dBm" a power, whichever the heading names. */
extern void cell_settle_role(Text text, Heading *heading);

/* Does a reflection's cell say that there is one, and not how much? */
extern bool cell_says_yes(Text text);
extern bool cell_says_no(Text text);

/* Adds what a cell shows. */
extern void habits_learn(Habits *habits, Text text, const Heading *heading);

#define USUAL_REFLECTION "The usual factor for a reflection from the ground is 2.56."

#endif
