/*
 * doubts.h
 *		Refuses a row whose other cells say that its source may understate the exposure.
 */
#ifndef FCCRF_DOUBTS_H
#define FCCRF_DOUBTS_H

#include "sheets/row.h"

/* s is what the row's readings gave. */
extern bool check_doubts(const Row *row, const Source *s, Problem *problem);

/* Would the source be worse, beyond rounding, if it had the value that is stated for an input? */
extern bool raises_exposure(const Reading *reading, const Heading *heading, const Source *s);

#endif
