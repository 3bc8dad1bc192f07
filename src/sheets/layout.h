/*
 * layout.h
 *		Settles which of a table's columns count, and for what.
 */
#ifndef FCCRF_LAYOUT_H
#define FCCRF_LAYOUT_H

#include "sheets/columns.h"

/* Fills in the rest, from the columns' names and headings, and the first row of data or NULL. */
extern void layout_settle(Layout *layout, const Given *given, const Record *first_row);

/* Can rows be read by it? */
extern bool layout_is_sound(const Layout *layout);

#endif
