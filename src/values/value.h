/*
 * value.h
 *		What one typed value means, given what was expected of it.
 */
#ifndef FCCRF_VALUE_H
#define FCCRF_VALUE_H

#include "values/reading.h"

/* The separation that filings enter for anything nearer. */
#define LEAST_DISTANCE_CM 0.5

/* On failure the problem holds the cause alone; the caller says what was being read. */
extern bool read_value(Text text, const Expected *expected, Reading *reading, Problem *problem);

#endif
