/*
 * evaluate.h
 *		The value that the parts of a typed text come to, under one decimal mark.
 */
#ifndef FCCRF_EVALUATE_H
#define FCCRF_EVALUATE_H

#include "text/reading.h"

/* One attempt at the meaning of a text. */
typedef struct Attempt
{
	const Typed *typed;
	const Expected *expected;
	char mark;
	Problem *problem;
} Attempt;

extern bool evaluate(const Attempt *attempt, Reading *reading);

/* The unit that is meant by one that was written, or by none. */
extern const Unit *resolve_unit(const Unit *unit, const Expected *expected);

#endif
