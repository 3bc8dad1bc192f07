/*
 * cell.h
 *		The text of one cell, from what it stores and what it shows.
 *
 * Neither will do alone. A format rounds 0.1449 W to 0.1, and without it 50% is 0.5 and 20 dBm is
 * 20. So the text is what is shown, with the stored number in place of the rounded one.
 */
#ifndef FCCRF_COMMAND_CELL_H
#define FCCRF_COMMAND_CELL_H

#include <stdbool.h>

typedef struct Cell
{
	const char *stored;
	const char *text;
	const char *rounded; /* the same with the digits that are shown, if those are fewer; or NULL */
} Cell;

/* A cell in doubt gets a text that says why, and that no reader takes for a value. */
extern Cell cell_of(const char *stored, const char *shown);

/* For a formula: settles between the result in the file and the one that is computed now. */
extern Cell formula_cell(Cell saved, Cell computed);

extern bool is_number(const char *text);

#endif
