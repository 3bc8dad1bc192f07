/*
 * arrays.h
 *		The directional gain of several antennas, after KDB 662911 D01.
 */
#ifndef FCCRF_ARRAYS_H
#define FCCRF_ARRAYS_H

typedef enum ArrayMethod
{
	ARRAY_HIGHEST,
	ARRAY_CORRELATED,
	ARRAY_UNCORRELATED,
	ARRAY_METHODS
} ArrayMethod;

/* streams is from 1 to antennas, and matters only to ARRAY_HIGHEST. */
extern double directional_gain_dbi(const double *gains_dbi, int antennas, int streams,
								   ArrayMethod method);

#endif
