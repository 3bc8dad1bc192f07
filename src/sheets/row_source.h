/*
 * row_source.h
 *		Makes a source of the cells of one row.
 */
#ifndef FCCRF_ROW_SOURCE_H
#define FCCRF_ROW_SOURCE_H

#include "sheets/row.h"

/* A source that this gives is valid. */
extern bool row_source(const Row *row, Source *s, Problem *problem);

typedef enum TypedCell
{
	TYPED_FREQ,
	TYPED_POWER,
	TYPED_GAIN,
	TYPED_DISTANCE,
	TYPED_DUTY,
	TYPED_CELLS
} TypedCell;

/* For cells with no headings, whose bare numbers are MHz, dBm, dBi, cm and %. */
extern bool parse_source(const Text cells[TYPED_CELLS], Source *s, Problem *problem);

#endif
