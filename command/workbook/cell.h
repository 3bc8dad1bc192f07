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
	bool is_text;		 /* although it looks like a number */
	bool may_be_raised;	 /* one of the digits of a number in the text */
} Cell;

/* A cell in doubt gets a text that says why, and that no reader takes for a value. */
extern Cell cell_of(const char *stored, const char *shown);

/* For a formula: settles between the result in the file and the one that is computed now. */
extern Cell formula_cell(Cell saved, Cell computed);

/* A number such as 1.585, which would be in doubt if it were text. */
extern bool looks_like_thousands(const Cell *cell);

/* Why the text could have another value, as "1,500 m" could; or NULL. */
extern const char *doubt_of(const Cell *cell);

/* Text such as "2,5 dBi", which may lead the reader to take a point for a thousands separator. */
extern bool has_decimal_comma(const Cell *cell);

/* The number 1.585 becomes 1.5850, which no reader takes for 1585. */
extern void make_mark_certain(Cell *cell);

/* A new string: a number with a decimal comma, or a text without the digits that may be raised. */
extern char *second_reading_of(const Cell *cell);

extern bool is_number(const char *text);

#endif
