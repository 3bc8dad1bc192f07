/*
 * grammar.h
 *		The parts of a typed value, before any is converted or judged.
 */
#ifndef FCCRF_GRAMMAR_H
#define FCCRF_GRAMMAR_H

#include "text/problem.h"
#include "values/unit.h"
#include "values/words.h"

#define MAX_RESTATEMENTS 3

typedef struct Term
{
	bool present;
	Number number;
	const Unit *unit; /* NULL if the number is bare */
} Term;

typedef struct Typed
{
	Term value;
	Term top;					  /* 2412-2462 */
	Term tolerance;				  /* 8+/-1; the upward part of +1/-2 */
	Term divisor;				  /* 1/4 */
	Term at;					  /* 95 dBuV/m @3m */
	Term again[MAX_RESTATEMENTS]; /* 20 dBm (100 mW) */
	int restatements;
	bool at_least;
	bool at_most;
	Words words;
} Typed;

/* Takes folded text apart. The dimension tells a second value from a figure in a remark. */
extern bool typed_parse(const char *text, Dimension dimension, Typed *typed, Problem *problem);

/* Does a figure come first, after any sign, bound or word such as "max"? It may still not read. */
extern bool text_begins_with_figure(Text text);

#endif
