/*
 * quantity.h
 *		One typed value, in the unit that the caller asks for.
 */
#ifndef FCCRF_QUANTITY_H
#define FCCRF_QUANTITY_H

#include "values/value.h"

/* The units that the SQL interface promises. */
#define QUANTITY_UNITS                                                                             \
	"Hz, kHz, MHz, GHz, dBm, dBW, uW, mW, W, kW, dBi, dBd, dB, mm, cm, m, in, ft, %, ratio, "      \
	"mW/cm2, W/m2, uW/cm2, V/m, dBuV/m, W/kg"

/* A figure as it was printed, which may be an impossible one, such as a negative power. */
extern bool read_figure(Text text, const Unit *unit, MarkCount marks, Reading *reading,
						Problem *problem);

extern bool read_quantity(Text text, const Unit *unit, Reading *reading, Problem *problem);

#endif
