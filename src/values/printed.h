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

/* The default of the SQL function */
#define USUAL_TOLERANCE 0.005

/*
 * computed is finite and in unit; tolerance is a share of it, and not negative. marks are those of
 * the file that the figure stands in, if any.
 */
extern bool check_figure(Text printed, double computed, const Unit *unit, double tolerance,
						 MarkCount marks, Audit *audit, Problem *problem);

#endif
