/*
 * solvers.h
 *		How far a device's powers, gains or distance may go. Each answer was tried on the engine.
 *
 * Every row must have a source. NAN means that nothing inside the fields' ranges would do.
 */
#ifndef FCCRF_SOLVERS_H
#define FCCRF_SOLVERS_H

#include "rules/device_rows.h"

/* The greatest rise of all powers and measurements with which it passes, rounded down. */
extern double headroom_db(const Device *device);

/*
 * The same for the gains of the rows that vary. Infinity if no gain would fail. NAN also if such a
 * row has a measurement.
 */
extern double gain_headroom_db(const Device *device);

/* Would it pass if every source were at this distance? */
extern bool passes_at(const Device *device, double distance_cm);

/*
 * The least whole millimetre at which it passes with every source there, and from which on the
 * whole rule set passes it at every distance. NAN also if a row has a measurement.
 */
extern double min_distance_cm(const Device *device);

#endif
