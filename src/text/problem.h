/*
 * problem.h
 *		Why a text was refused, in words for the person who typed it.
 */
#ifndef FCCRF_PROBLEM_H
#define FCCRF_PROBLEM_H

#include "text/text.h"

#define PROBLEM_SIZE 2048
#define QUOTED_SIZE 96

typedef enum ProblemKind
{
	PROBLEM_NONE,
	PROBLEM_UNREADABLE,
	PROBLEM_BLANK, /* a required value is not there */
	PROBLEM_OUT_OF_RANGE,
	PROBLEM_TOO_LARGE
} ProblemKind;

typedef struct Problem
{
	ProblemKind kind;
	char text[PROBLEM_SIZE]; /* UTF-8 */
} Problem;

/* Each fills in the problem and is false, so that a reader can say "return refuse(...)". */
#define refuse_as(kind, problem, ...) (problem_set(problem, kind, __VA_ARGS__), false)
#define refuse(problem, ...) refuse_as(PROBLEM_UNREADABLE, problem, __VA_ARGS__)

extern void problem_set(Problem *problem, ProblemKind kind, const char *format, ...)
	__attribute__((format(printf, 3, 4)));

/* Puts words before those that the problem has. */
extern void problem_prefix(Problem *problem, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* Puts words after them, if they fit. */
extern bool problem_append(Problem *problem, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* A user's text for a message: in quotes, on one line, and cut short if it is long. */
#define QUOTED(text) quote_text(text, (char[QUOTED_SIZE]){0})
extern const char *quote_text(Text text, char out[QUOTED_SIZE]);

#endif
