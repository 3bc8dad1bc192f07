/*
 * printed.h
 *		A printed figure, held against the computed one.
 */
#ifndef FCCRF_PRINTED_H
#define FCCRF_PRINTED_H

#include "values/quantity.h"

#define HINT_SIZE 192

typedef struct Audit
{
	bool blank; /* nothing was printed, and the rest is unset */
	bool agrees;
	double printed_value;
	double difference_pct; /* of power, for decibels; NAN if there is no finite one */
	char hint[HINT_SIZE];  /* empty if it agrees, or if no usual slip explains it */
} Audit;

/* computed is finite and in unit; tolerance is a share of it, and not negative. */
extern bool check_figure(Text printed, double computed, const Unit *unit, double tolerance,
						 Audit *audit, Problem *problem);

#endif
