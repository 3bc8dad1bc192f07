/*
 * statements.h
 *		The inputs that a title or a note seems to state, such as "Antenna gain = 3 dBi".
 */
#ifndef FCCRF_STATEMENTS_H
#define FCCRF_STATEMENTS_H

#include "sheets/cell.h"
#include "sheets/record.h"

#define MAX_STATEMENTS 16
#define STATED_VALUE_SIZE 48
#define STATED_QUOTE_SIZE 200

typedef struct Statement
{
	Heading heading;
	Reading reading;
	int row;					   /* 0 if there is no statement */
	bool labelled;				   /* or else only its unit says what it is */
	char value[STATED_VALUE_SIZE]; /* as "given" takes it; empty for a reflection of no stated size
									*/
	char quote[STATED_QUOTE_SIZE];
} Statement;

/* Returns their count. */
extern int find_statements(const Record *record, Statement found[MAX_STATEMENTS]);

#endif
