/*
 * forms.h
 *		A form, whose rows each hold a label, a value and a unit, read as a table of one row.
 */
#ifndef FCCRF_FORMS_H
#define FCCRF_FORMS_H

#include "sheets/tables.h"

/*
 * For a sheet with no table. Sets the cursor's delimiter if it is a form. If it is one only in
 * part, because it is transposed or scattered, that is a problem.
 */
extern bool form_find(Cursor *cursor, const Finder *finder, Problem *problem);

extern bool is_form_entry(const Record *record);

/*
 * Reads the entries from the cursor on, until a label comes again and so begins another form. Makes
 * the finder's layout of their labels, and values of the rest. Returns the row of the last.
 */
extern int form_read(Cursor cursor, const Finder *finder, Record *values);

#endif
