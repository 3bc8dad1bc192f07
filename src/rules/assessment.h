/*
 * assessment.h
 *		A verdict with its figures and its reason, as SQL and the exhibit get it.
 */
#ifndef FCCRF_ASSESSMENT_H
#define FCCRF_ASSESSMENT_H

#include "rules/rulebook.h"

#define REASON_SIZE 1024

typedef struct Assessment
{
	Verdict verdict;
	const char *method; /* NULL, as are unit and the figures (NAN), if there is none to show */
	double freq_mhz;
	double value;
	double limit;
	const char *unit;
	double ratio;
	double margin_db;
	const char *citation;
	char reason[REASON_SIZE];
} Assessment;

extern const char *const verdict_names[];

/* Fills in all but the reason. The margin is that of the finding's own method. */
extern void assessment_of(Assessment *out, const Finding *finding);

/* Cuts the margin of a pass to that of a fullness. True if that shows. */
extern bool assessment_limit_margin(Assessment *out, double own_fullness, double fullness);

/* Both append to the reason. */
extern void say(Assessment *out, const char *words);
extern void say_number(Assessment *out, double number);

#endif
