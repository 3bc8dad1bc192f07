/*
 * separation.h
 *		How far a device's predicted power density reaches, with all its radios on and all its
 *		antennas at one distance. This is the plain prediction: with pulses, but no worst case.
 */
#ifndef FCCRF_SEPARATION_H
#define FCCRF_SEPARATION_H

#include "rules/exact_sum.h"
#include "rules/rulebook.h"

/* Starts as all zero bytes. */
typedef struct Reach
{
	ExactSum earlier_cm2; /* the squared MPE distances of the radios before the current one */
	double radio_cm;	  /* the greatest MPE distance of the current radio */
	double floor_cm;	  /* MPE may not be used closer */
	bool uncovered;		  /* some band has no density limit */
	bool understates;	  /* close in, the engine takes a worst case for some source */
} Reach;

/* Give the sources radio by radio. Their own distances and measurements play no part. */
extern void reach_add(Reach *reach, const RuleBook *book, const Source *s, bool starts_radio);

/* Where the combined MPE ratio is 1, whether or not MPE may be used there. NAN if uncovered. */
extern double reach_cm(const Reach *reach);

/* The combined MPE ratio at a distance over 0, in decibels, where it cannot overflow. */
extern double reach_ratio_db(const Reach *reach, double distance_cm);

#endif
