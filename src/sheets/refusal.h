/*
 * refusal.h
 *		What keeps the tables of a sheet from being read, and the "given" that would settle it.
 */
#ifndef FCCRF_REFUSAL_H
#define FCCRF_REFUSAL_H

#include "sheets/titles.h"

/* Gathers the faults of all tables, so that one refusal names them all. Starts zeroed. */
typedef struct Refusal
{
	int row;		  /* of the first headings that cannot be read, or 0 */
	unsigned missing; /* a bit for each Input that has no column, not even an unclear one */
	unsigned wanted;  /* and for each that the user must add to those */
	bool one_column;
	bool side_by_side;
	char first_doubt[PROBLEM_SIZE];
	char doubts[PROBLEM_SIZE];	 /* sentences on the others */
	char columns[PROBLEM_SIZE];	 /* members for given "columns" */
	char headings[PROBLEM_SIZE]; /* those of that row */
} Refusal;

/* Of a table that is not sound. */
extern void refusal_add(Refusal *refusal, const Layout *layout);

extern void refusal_word(const Refusal *refusal, const Titles *titles, Problem *problem);

/* Adds a table's headings to a list, in quotes, as far as they fit. */
extern void list_headings(const Layout *layout, char list[PROBLEM_SIZE]);

/* Adds a text to such a list, unless it is there. */
extern void list_add(char list[PROBLEM_SIZE], Text text);

#endif
