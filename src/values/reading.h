/*
 * reading.h
 *		The value that the parts of a typed text come to, under one decimal mark.
 */
#ifndef FCCRF_READING_H
#define FCCRF_READING_H

#include "values/grammar.h"

/* How many of a file's numbers show each decimal mark beyond doubt. */
typedef struct MarkCount
{
	size_t points;
	size_t commas;
	bool semicolons; /* part its cells, as they do where a point groups thousands */
} MarkCount;

/* The forms that may be read besides a single value. */
typedef enum Form
{
	FORM_RANGE = 1 << 0,
	FORM_TOLERANCE = 1 << 1,
	FORM_TOLERANCE_ALONE = 1 << 2, /* the value is itself a tolerance */
	FORM_FIELD_STRENGTH = 1 << 3   /* for a power, which is then an EIRP */
} Form;

typedef struct Expected
{
	const Unit *unit;  /* of the result */
	const Unit *bare;  /* of a number that has none */
	const Unit *again; /* of a second such number, as in "7.6 (24.9)"; or NULL */
	unsigned forms;
	int worse;		/* 1 if a greater value means more exposure, -1 if a lesser does, else 0 */
	double field_m; /* how far away a field strength was measured, if known; else 0 */
	MarkCount marks;
} Expected;

typedef struct Reading
{
	double value;
	double low; /* low to high is all that would be printed as this value */
	double high;
	double top; /* of a range; else the value */
	double tolerance_db;
	const Unit *unit; /* as written; NULL if there was none */
	Words words;
	bool blank;
	bool has_tolerance;
	char mark; /* the decimal mark that this text proves, or 0 */
} Reading;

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

/* Could they be one value, printed twice? share is a further allowance, of power for decibels. */
extern bool readings_agree(const Reading *a, const Reading *b, const Unit *unit, double share);

/* Of two that agree, is other the more precise, and worse by enough to matter? */
extern bool reading_is_worse(const Reading *other, const Reading *kept, const Expected *expected);

#endif
