/*
 * reader.h
 *		A sheet that is being read.
 */
#ifndef FCCRF_READER_H
#define FCCRF_READER_H

#include "sheets/checks/checks.h"

/* What only the whole file shows. */
typedef struct FirstPass
{
	Notation notation;
	bool has_exact_row; /* one with no more cells than headings */
	Devices devices;
	SheetRadios radios;
	Titles titles;
	Refusal refusal;

	/* What there is, for a user who has asked for something else */
	char headings[PROBLEM_SIZE];
	char texts[PROBLEM_SIZE];
} FirstPass;

struct Sheet
{
	Given given;
	Decoded decoded;
	Problem shape; /* set if it is neither a table nor a form */
	Walk walk;
	FirstPass learnt;

	Row cells; /* of the present row, with room to work in: */
	Kind kinds[MAX_CELLS];
	Reading readings[MAX_CELLS];
	Power powers[MAX_CELLS];
	Extra extras[MAX_COLUMNS];
	int columns_to_audit;
};

/* False if the file is over a limit, or lacks a heading, word or row that is given. */
extern bool first_pass(Sheet *sheet, Problem *problem);

extern void sheet_rewind(Sheet *sheet);

/* Is the column audited, for a source under these rules? */
extern bool is_audited(const SheetResult *result, const RuleBook *book);

#endif
