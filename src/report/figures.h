/*
 * figures.h
 *		Numbers as a report prints them: few digits, but as many as it takes for a figure that fails
 *		to look it. Each function prints NAN as "none".
 */
#ifndef FCCRF_FIGURES_H
#define FCCRF_FIGURES_H

#include "rules/range.h"

#define USUAL_DIGITS 4

/* Returned by value, so that figure(x).text can be an argument. */
typedef struct Figure
{
	char text[NUMBER_TEXT_SIZE];
} Figure;

/* To so many significant digits, without trailing zeros. */
extern Figure figure(double value, int digits);

/* With these decimals, or more for so many significant digits. It keeps its trailing zeros. */
extern Figure figure_at_least(double value, int decimals, int digits);
extern Figure figure_fixed(double value, int decimals);

/* -1 unless it is a plain number. */
extern int decimals_in(Figure printed);

/* As figure(), but up to 100 W with the two decimals that filings print. */
extern Figure figure_mw(double mw, int digits);

/* As figure(), but under 0.1 with the six decimals that filings print. */
extern Figure figure_density(double density, int digits);

/* A figure that its rule rounds to one decimal: 3.0. */
extern Figure figure_tenths(double value);

/* A power in dBm that was worked out, with two decimals. */
extern Figure figure_dbm(double mw);

/* The digits at which a value that is over its limit prints as greater. */
extern int digits_against(double value, double limit);

/* A number as it was entered. One in decibels has two decimals, or up to four if it needs them. */
extern Figure figure_input(double value);
extern Figure figure_decibels(double db);

/* A frequency or a distance. It is never rounded onto an edge of a rule, such as 20 cm. */
extern Figure figure_position(double value);

/* Up to the next hundredth, for a distance that must be kept. */
extern double round_up_cm(double distance_cm);

extern Figure figure_ratio(double ratio);

/* The decimals at which the printed terms add up to the same side of 1 as their total is on. */
extern int decimals_of_sum(double total, int terms, bool strict);

/* A ratio in a column of so many decimals. One that fails gets more if it needs them. */
extern Figure figure_term(double term, int decimals);

/* What a reader takes the term for when adding it to others. */
extern double term_as_printed(double term, int decimals);

extern Figure figure_margin(double margin_db, bool passes);

/* The size of a rise or a fall, rounded to the side that passes. */
extern Figure figure_headroom(double db);

#endif
