/*
 * survey.h
 *		The first pass over a sheet, which learns what only the whole file shows.
 */
#ifndef FCCRF_SURVEY_H
#define FCCRF_SURVEY_H

#include "sheets/devices.h"
#include "sheets/radios.h"
#include "sheets/refusal.h"

typedef struct Survey
{
	Habits habits;
	bool has_exact_row; /* one with no more cells than headings */
	Devices devices;
	Radios radios;
	Titles titles;
	Refusal refusal;

	/* What there is, for a user who has asked for something else */
	char headings[PROBLEM_SIZE];
	char texts[PROBLEM_SIZE];
} Survey;

/*
 * False if the file is over a limit, or lacks a heading, word or row that is given. Leaves the walk
 * at its start.
 */
extern bool survey_sheet(Walk *walk, Given *given, Survey *survey, Problem *problem);

#endif
