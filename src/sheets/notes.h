/*
 * notes.h
 *		Tells a note from a row whose data are missing.
 */
#ifndef FCCRF_NOTES_H
#define FCCRF_NOTES_H

#include "sheets/columns.h"

/* How many of a record's input cells begin with a figure. */
extern int count_figures(const Record *record, const Layout *layout);

/* What may part the cells of a row that was pasted into one cell. */
#define PACKING "\t;, "

extern bool is_packed_row(Text cell);

typedef enum Place
{
	AMONG_ROWS,
	BELOW_ROWS, /* no row with figures follows in this table */
	AMONG_NOTES /* and a note came before */
} Place;

extern bool is_note(const Record *record, const Layout *layout, Place place);

/* Of a row above the headings of a later table. set_apart says that it cannot be a row's name. */
extern bool is_title(const Record *record, const Layout *layout, bool set_apart);

/* "FCC ID: B" */
extern bool names_a_device(const Record *record);

/* "Total" */
extern bool names_a_total(Text cell);

#endif
