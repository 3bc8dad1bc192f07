/*
 * results.h
 *		What the command found out, of one sheet or of a registry, and the three ways to print it.
 */
#ifndef FCCRF_COMMAND_RESULTS_H
#define FCCRF_COMMAND_RESULTS_H

#include <stdio.h>

#include "pages.h"

/* Each PGresult is that of the query of its name. NULL stands for one with no rows. */
typedef struct Results
{
	Outcome outcome;
	const char *given;
	List notes;			/* on workbooks */
	PGresult *verdicts; /* the first column is the device or product */
	Pages pages;

	/* Of one sheet. */
	bool has_file;
	PGresult *reading;
	PGresult *problems;
	PGresult *disagreements;

	/* Of a registry. */
	PGresult *counts;
	PGresult *loads;
	PGresult *findings;
} Results;

/* In sheet.c. Without a file, the flags give one source. */
extern void judge_sheet(const List *files, Results *results);

/* In registry.c */
extern void use_registry(const List *files, Results *results);

/* In sheet_text.c */
extern void print_sheet_text(const Results *results);
extern void print_reading(FILE *out, const Results *results);
extern void print_problems(FILE *out, const Results *results);
extern void print_disagreements(FILE *out, const Results *results);

/* In registry_text.c */
extern void print_registry_text(const Results *results);
extern void print_loads(FILE *out, const Results *results);
extern void print_findings(FILE *out, const Results *results);

/* In data.c */
extern void print_csv(const Results *results);
extern void print_json(const Results *results);

#endif
