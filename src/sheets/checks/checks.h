/*
 * checks.h
 *		What may refuse a row or the file.
 *
 * A row of 20 dBm is a problem beside "Turbo: 5 W" (doubts.c). Its file is refused if "10 dBm" is
 * given (given_values.c), under the title "Ground reflection: yes" (statements.c, titles.c), or
 * with no distance (refusal.c).
 */
#ifndef FCCRF_SHEETS_CHECKS_H
#define FCCRF_SHEETS_CHECKS_H

#include "rules/evaluation.h"
#include "sheets/rows/rows.h"

extern bool check_doubts(const Row *row, const Source *s, Problem *problem);

extern bool check_given_values(const Row *row, const Source *s, const Given *user,
							   Problem *problem);

/* A source's own density, field or SAR, and its limit, in a unit of one. NAN if there is none. */
extern double predicted_in(const Unit *unit, const Source *s);
extern double limit_in(const Unit *unit, const RuleBook *book, const Source *s);

/* The powers in mW up to which it is exempt, or its ratios to them, or NAN. Returns their count. */
#define MAX_THRESHOLDS (MAX_EXEMPTIONS + 1)
extern int find_thresholds(const RuleBook *book, const Source *s, bool as_ratios,
						   double out[MAX_THRESHOLDS]);

#define MAX_STATEMENTS 16
#define STATED_VALUE_SIZE 48
#define STATED_QUOTE_SIZE 160

typedef struct Statement
{
	Heading heading;
	Reading reading;
	int row;					   /* 0 if there is no statement */
	bool labelled;				   /* or else only its unit says what it is */
	char value[STATED_VALUE_SIZE]; /* as "given" takes it; empty if no size is stated */
	char quote[STATED_QUOTE_SIZE];
} Statement;

/* "Max EIRP" or "max power", and no more */
static inline bool
is_maximum(Words words)
{
	words &= ~WORDS(OUTPUT, CONDUCTED, TUNE_UP);
	return words == WORDS(MAX, POWER) || words == WORDS(MAX, EIRP);
}

extern bool says_per_chain(const char *text);
extern int find_statements(const Record *record, Statement found[MAX_STATEMENTS]);

#define TITLE_COLUMNS 16

typedef struct Titles
{
	Statement first[KINDS]; /* with or without a label, for a refusal */
	int frequencies;
	Statement worst[KINDS]; /* that a title has with its label */
	unsigned untaken;		/* a bit for each of those that no source has come up to yet */
	bool has_source;

	/* Titles may hold a small table, such as a list of antennas. */
	Text headings[TITLE_COLUMNS];
	Record labelled;

	bool has_diameter;	/* "D: diameter" */
	bool names_control; /* "Controlled exposure" */

	/* Of the titles of one table */
	bool names_fcc;
	Statement regulator; /* another */
	bool is_foreign;	 /* some table has only that */
} Titles;

extern void titles_learn(Titles *titles, const Walk *walk, Step step);

extern bool table_settles(const Titles *titles, Kind kind, const Walk *walk);

extern void titles_compare(Titles *titles, const Walk *walk, const Source *s);

/* After it: false if a statement would raise the exposure of every source. */
extern bool titles_check(const Titles *titles, Problem *problem);

/* Gathers the faults of all tables, so that one refusal names them all. Starts zeroed. */
typedef struct Refusal
{
	int row;		  /* of the first headings that cannot be read, or 0 */
	unsigned missing; /* a bit for each kind that has no column, not even an unclear one */
	unsigned wanted;  /* and for each that the user must add to those */
	unsigned doubted; /* and for each that doubts has */
	bool wants_rules;
	bool one_column;
	Problem doubts; /* about headings, with the remedies that are safe */
	char headings[PROBLEM_SIZE];
} Refusal;

extern void refusal_add(Refusal *refusal, Layout *layout);

extern void refusal_word(const Refusal *refusal, const Titles *titles, const Given *given,
						 Problem *problem);

extern void list_add(char list[PROBLEM_SIZE], Text text);
extern void list_headings(const Layout *layout, char list[PROBLEM_SIZE]);

#endif
