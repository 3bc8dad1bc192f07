/*
 * cells.h
 *		What the document's tables have in common.
 */
#ifndef FCCRF_CELLS_H
#define FCCRF_CELLS_H

#include "report/terms.h"
#include "report/worksheet.h"

#define UNNAMED "unnamed"

/* The significant digits of a figure in a table, at least. */
#define CELL_DIGITS 3

/* clang-format off */
#define NUMBER_COLUMN(title, unit) {title, unit, ELEMENT_NUMBER_CELL, NULL}
#define INPUT_COLUMN(title, unit, input) {title, unit, ELEMENT_NUMBER_CELL, input}
#define WORD_COLUMN(title) {title, NULL, ELEMENT_WORD_CELL, NULL}
#define ENTRY_COLUMNS NUMBER_COLUMN("No.", NULL), WORD_COLUMN("Radio"), WORD_COLUMN("Mode")
#define FINDING_COLUMNS \
	WORD_COLUMN("Method"), NUMBER_COLUMN("At", "MHz"), NUMBER_COLUMN("Value", NULL), \
	NUMBER_COLUMN("Limit", NULL)
/* clang-format on */

/* Groups of figure_even(). A value and its limit share the group of their Measure. */
enum
{
	GROUP_RATIO = MEASURES,
	GROUP_DISTANCE
};

/*
 * As open_table(), for columns that start with ENTRY_COLUMNS. It leaves out those of them that no
 * row fills, and marks each input that was given.
 */
extern void open_entry_table(Writer *w, const Exhibit *exhibit, Blanks blanks,
							 const Column *columns, int count, unsigned hidden);

/* Writes the cells of ENTRY_COLUMNS, and returns the element to close. */
extern Element open_entry_row(Writer *w, const Entry *entry, bool starts);

extern void number_cell(Writer *w, Figure number);
extern void even_cell(Writer *w, int group, double value, Figure printed);
extern void empty_cells(Writer *w, int count);
extern void verdict_cell(Writer *w, Verdict verdict);

/* ", pulse factor 20" and the like, for each that the finding used. */
extern void put_factors(Writer *w, const Entry *entry, const Finding *finding);

/* The cells of FINDING_COLUMNS. A finding that is NULL or has no figures says so. */
extern void finding_cells(Writer *w, const Entry *entry, const Finding *finding, int least_digits);
extern void no_finding_cells(Writer *w, const char *why);

/* " = 0.1327 <= 1" */
extern void put_ratio_result(Writer *w, double ratio, Figure printed);

/* "3 (Wi-Fi, 802.11b)", to follow the word "source". */
extern void put_entry(Writer *w, const Entry *entry);

/* The name of the radio that this entry starts. Empty if it has none. */
extern UserText radio_name(const Entry *entry);

#endif
