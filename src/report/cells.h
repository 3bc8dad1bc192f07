/*
 * cells.h
 *		What the document's tables have in common.
 */
#ifndef FCCRF_CELLS_H
#define FCCRF_CELLS_H

#include "report/figures.h"
#include "report/worksheet.h"
#include "report/writer.h"

#define UNNAMED "unnamed"

/* clang-format off */
#define NUMBER_COLUMN(title, unit) {title, unit, ELEMENT_NUMBER_CELL}
#define WORD_COLUMN(title) {title, NULL, ELEMENT_WORD_CELL}
#define NAME_COLUMN(title) {title, NULL, ELEMENT_NAME_CELL}
#define FINDING_COLUMNS \
	WORD_COLUMN("Method"), NUMBER_COLUMN("At", "MHz"), NUMBER_COLUMN("Value", NULL), \
	NUMBER_COLUMN("Limit", NULL)
/* clang-format on */

/* Writes the entry's number, and returns the element to close. */
extern Element open_entry_row(Writer *w, const Worksheet *sheet, int index);

extern void name_cell(Writer *w, UserText name);
extern void number_cell(Writer *w, Figure number);
extern void empty_cells(Writer *w, int count);

/* The cells of FINDING_COLUMNS. A finding that is NULL or has no figures says so. */
extern void finding_cells(Writer *w, const Worksheet *sheet, const Finding *finding,
						  int least_digits);

/* "92.26 mW". The unit "ratio" is not printed. */
extern void put_quantity(Writer *w, double value, int digits, const char *unit);

/* "3 (Wi-Fi, 802.11b)", to follow the word "source". */
extern void put_entry(Writer *w, const Worksheet *sheet, int index);

#endif
