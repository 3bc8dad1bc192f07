/*
 * reader.h
 *		A sheet that is being read.
 */
#ifndef FCCRF_READER_H
#define FCCRF_READER_H

#include "sheets/checks/checks.h"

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

	Row row;
	Extra extras[MAX_COLUMNS];
	int columns_to_audit;
};

/* False if the file is over a limit, or lacks a heading, word or row that is given. */
extern bool first_pass(Sheet *sheet, Problem *problem);

#define sheet_rewind(sheet) (devices_rewind(&(sheet)->learnt.devices), walk_rewind(&(sheet)->walk))

extern bool is_audited(const SheetResult *result, const RuleBook *book);

#endif
