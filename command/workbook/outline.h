/*
 * outline.h
 *		What a text export leaves out: the sheets, where their cells start, and what is merged,
 *		hidden or raised.
 */
#ifndef FCCRF_COMMAND_OUTLINE_H
#define FCCRF_COMMAND_OUTLINE_H

#include "base.h"

/* Rows and columns count from 0. Of a merged area, only the first column matters. */
typedef struct Merge
{
	int column;
	int top;
	int bottom;
} Merge;

/* A text cell that the export misrepresents: it looks like a number, or has lost a raising. */
typedef struct OddText
{
	int row;
	int column;
	bool may_be_raised; /* one of a number's digits */
} OddText;

typedef struct Sheet
{
	const char *name;
	bool is_hidden;
	bool has_cells;
	bool has_figures; /* a number, a formula, or text that starts as a number does */
	bool has_formulas;
	int top;
	int left;
	const char *first_text; /* of a cell that is no formula, or NULL */
	int first_text_row;
	int first_text_column;
	PQExpBuffer hidden_rows; /* as "4, 7-9" */
	PQExpBuffer hidden_columns;
	Merge *merges;
	int merge_count;
	OddText *odd_texts;
	int odd_text_count;
} Sheet;

typedef struct Outline
{
	Sheet *sheets;
	int count;
} Outline;

/* From the XML that Gnumeric writes, which it cuts up and points into. */
extern Outline read_outline(char *xml, bool is_ods);

#endif
