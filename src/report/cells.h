/*
 * cells.h
 *		What the document's tables have in common.
 */
#ifndef FCCRF_CELLS_H
#define FCCRF_CELLS_H

#include "report/terms.h"
#include "report/worksheet.h"

#define UNNAMED "unnamed"

/* clang-format off */
#define NUMBER_COLUMN(title, unit) {title, unit, ELEMENT_NUMBER_CELL}
#define WORD_COLUMN(title) {title, NULL, ELEMENT_WORD_CELL}
#define ENTRY_COLUMNS NUMBER_COLUMN("No.", NULL), WORD_COLUMN("Radio"), WORD_COLUMN("Mode")
#define FINDING_COLUMNS \
	WORD_COLUMN("Method"), NUMBER_COLUMN("At", "MHz"), NUMBER_COLUMN("Value", NULL), \
	NUMBER_COLUMN("Limit", NULL)
/* clang-format on */

/* Writes the cells of ENTRY_COLUMNS, and returns the element to close. */
extern Element open_entry_row(Writer *w, const Entry *entry, bool starts);

extern void number_cell(Writer *w, Figure number);
extern void empty_cells(Writer *w, int count);
extern void verdict_cell(Writer *w, Verdict verdict);

/* ", pulse factor 20" and the like, for each that the finding used. */
extern void put_factors(Writer *w, const Entry *entry, const Finding *finding);

/* The cells of FINDING_COLUMNS. A finding that is NULL or has no figures says so. */
extern void finding_cells(Writer *w, const Entry *entry, const Finding *finding, int least_digits);

/* " = 0.1327 <= 1" */
extern void put_ratio_result(Writer *w, double ratio, Figure printed);

/* "3 (Wi-Fi, 802.11b)", to follow the word "source". */
extern void put_entry(Writer *w, const Entry *entry);

#endif
