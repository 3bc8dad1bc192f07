/*
 * lowering.h
 *		Refuses a given value that would lower the exposure that a column states.
 */
#ifndef FCCRF_LOWERING_H
#define FCCRF_LOWERING_H

#include "sheets/row.h"

/* Of a row that gave a source: false if a given value is better than what one of its cells states.
 */
extern bool check_given_values(const Row *row, const Source *s, Problem *problem);

#endif
