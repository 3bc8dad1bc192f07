/*
 * findings.h
 *		What the command found out, and the three ways to print it.
 */
#ifndef FCCRF_COMMAND_FINDINGS_H
#define FCCRF_COMMAND_FINDINGS_H

#include <stdio.h>

#include "database.h"

/* Each result is that of the query of its name. NULL stands for one with no rows. */
typedef struct Findings
{
	Outcome outcome;
	const char *given;
	List notes; /* on a workbook */
	PGresult *reading;
	PGresult *verdicts;
	PGresult *problems;
	PGresult *disagreements;
	const char *fleet_page; /* its path, if it was written */
} Findings;

/* In text.c */
extern void print_text(const Findings *findings);
extern void print_reading(FILE *out, const Findings *findings);
extern void print_problems(FILE *out, const Findings *findings);
extern void print_disagreements(FILE *out, const Findings *findings);

/* In data.c */
extern void print_csv(const Findings *findings);
extern void print_json(const Findings *findings);

#endif
