/*
 * titles.h
 *		What the titles and notes of a sheet state, held against its sources.
 */
#ifndef FCCRF_TITLES_H
#define FCCRF_TITLES_H

#include "sheets/statements.h"
#include "sheets/walk.h"

#define QUOTES_OF_AN_INPUT 3
#define TITLE_COLUMNS 16

/* Starts zeroed. */
typedef struct Titles
{
	Statement quotes[REQUIRED_INPUTS]
					[QUOTES_OF_AN_INPUT]; /* for a refusal, if the input is missing */
	Statement worst[ROLES];				  /* that a title has with its label */
	unsigned untaken; /* a bit for each of those that no source has come up to yet */
	bool has_source;

	/* Titles may hold a small table, such as a list of antennas. */
	Text headings[TITLE_COLUMNS];
	Record labelled;

	bool has_diameter; /* "D: diameter" */
} Titles;

/* For a STEP_TITLE or a STEP_NOTE of the first pass. */
extern void titles_learn(Titles *titles, const Walk *walk, Step step);

/* Does a table have something in place of the statement of this role? */
extern bool table_settles(const Titles *titles, Role role, const Layout *layout,
						  const Given *given);

/* For each source of the second pass. */
extern void titles_compare(Titles *titles, const Walk *walk, const Source *s);

/* After it: false if a statement would raise the exposure of every source. */
extern bool titles_check(const Titles *titles, Problem *problem);

/* Adds a member to the JSON object in a hint: the stated value, or a place for the user's. */
extern void suggest_value(const Titles *titles, Input input, char hint[PROBLEM_SIZE]);

#endif
