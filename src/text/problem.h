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
	PROBLEM_NO_UNIT,  /* a bare number could be in several */
	PROBLEM_ENCODING, /* a name seems to be in another code page */
	PROBLEM_BLANK,	  /* a required value is not there */
	PROBLEM_INVALID,  /* out of range, unknown, or at odds with the file */
	PROBLEM_TOO_LARGE
} ProblemKind;

/* A value for the user to give. */
typedef struct Suggestion
{
	const char *lead; /* words that open another way out; NULL to add to the last */
	const char *key;
	int column; /* these two are places in the problem's words */
	int value;
} Suggestion;

#define MAX_SUGGESTIONS 24

/* The three texts are for people. Code reads the kind and the remedy. */
typedef struct Problem
{
	ProblemKind kind;
	char text[PROBLEM_SIZE];   /* UTF-8 */
	char detail[PROBLEM_SIZE]; /* sentences with the facts, or empty */
	char hint[PROBLEM_SIZE];   /* sentences with the way out, or empty */
	int suggestions;
	Suggestion remedy[MAX_SUGGESTIONS];
	char words[PROBLEM_SIZE / 3]; /* so that they still fit a hint when they are quoted */
} Problem;

/* Each fills in the problem and is false, so that a reader can say "return refuse(...)". */
#define refuse_as(kind, problem, ...) (problem_set(problem, kind, __VA_ARGS__), false)
#define refuse(problem, ...) refuse_as(PROBLEM_UNREADABLE, problem, __VA_ARGS__)
#define complain(problem, ...) problem_set(problem, PROBLEM_UNREADABLE, __VA_ARGS__)

/* problem is NULL for a caller that needs only the status. */
extern void problem_set(Problem *problem, ProblemKind kind, const char *format, ...)
	__attribute__((format(printf, 3, 4)));

/*
 * Adds to the remedy. column is empty but for a key that maps columns, and an empty value leaves
 * that column out. What is there already, or does not fit, is not added.
 */
extern void suggest(Problem *problem, const char *lead, const char *key, const char *column,
					const char *value);

/* Puts words before those that the problem has. */
extern void problem_prefix(Problem *problem, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* Adds words to one of a problem's three parts, if all of them fit. */
extern bool append_words(char part[PROBLEM_SIZE], const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* A short text that lasts to the end of the block. */
#define FORMAT_SIZE 448
#define FORMAT(...) format_words((char[FORMAT_SIZE]){0}, __VA_ARGS__)
extern const char *format_words(char out[FORMAT_SIZE], const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* append_words() for a sentence, with a space before it unless it is the first. */
#define append_sentence(part, format, ...)                                                         \
	append_words(part, "%s" format, (part)[0] ? " " : "", __VA_ARGS__)

/* Moves the detail and the hint into the text, for a row's problem. */
extern void problem_flatten(Problem *problem);

/* A user's text for a message: in quotes, on one line, and cut short if it is long. */
#define QUOTED(text) quote_text(text, (char[QUOTED_SIZE]){0}, QUOTED_SIZE)
extern const char *quote_text(Text text, char *out, size_t size);

/* A name as a JSON string, for a hint. Its controls count for nothing there, and become spaces. */
#define JSON_NAME_SIZE 512
#define JSON_NAME(text) json_name(text, (char[JSON_NAME_SIZE]){0})
extern const char *json_name(Text text, char out[JSON_NAME_SIZE]);

#endif
