/*
 * heading.h
 *		What one heading says about its column, taken alone.
 */
#ifndef FCCRF_HEADING_H
#define FCCRF_HEADING_H

#include "sheets/role.h"
#include "text/fold.h"

extern Heading heading_read(Text text);

/* Folds a heading, with spaces for the joints of names such as freq_mhz and TxPower. */
extern void fold_heading(Text text, Folded *folded);

/* "(dBm)" */
extern bool is_unit(Text cell);

#endif
