/*
 * cells.h
 *		A verdict's cells, on the terminal and on the fleet page. Figures have an exhibit's digits.
 *
 * A figure that is unknown is empty. So is one that would look like a pass where there is none.
 */
#ifndef FCCRF_COMMAND_CELLS_H
#define FCCRF_COMMAND_CELLS_H

#include "database.h"
#include "report/figures.h"

/* Each takes the column of its name, and "passes". */
extern Figure ratio_at(const PGresult *verdicts, int row);
extern Figure margin_at(const PGresult *verdicts, int row);
extern Figure headroom_at(const PGresult *verdicts, int row);

/* These return a new string, which may be empty. The second is the limiting radio and its mode. */
extern char *in_decibels(Figure figure);
extern char *limiting_at(const PGresult *verdicts, int row);

#endif
