/*
 * describe.h
 *		Says how a sheet is read: each given value, each column, and each row that is passed over.
 */
#ifndef FCCRF_DESCRIBE_H
#define FCCRF_DESCRIBE_H

#include "sheets/sheet.h"

/* A text of no length is absent, as is a row of 0. */
typedef struct Description
{
	int row;
	Text heading;
	const char *read_as;
	char note[PROBLEM_SIZE];
} Description;

typedef void (*Describer)(const Description *description, void *argument);

/* Calls put for each, in the order of the file. The sheet need not pass sheet_check(). */
extern void sheet_describe(Sheet *sheet, Describer put, void *argument);

#endif
