/*
 * walk.h
 *		Goes through a sheet, and says what each row is: a title, headings, data or a note.
 */
#ifndef FCCRF_WALK_H
#define FCCRF_WALK_H

#include "sheets/merged.h"
#include "sheets/tables.h"

typedef enum Step
{
	STEP_END,
	STEP_TITLE,	  /* above a table's headings, or among a form's entries */
	STEP_NOTE,	  /* among or below its rows */
	STEP_SKIPPED, /* by the user */
	STEP_HEADINGS,
	STEP_ROW
} Step;

/* Starts zeroed. */
typedef struct Walk
{
	const Given *given;
	Cursor start;
	Cursor cursor;
	Record record;	/* that the last step was about */
	Layout *layout; /* of its table; above the first, of that */
	int first_row;	/* of the first table's headings */
	bool is_form;
	int tables; /* whose headings have been passed */
	bool first_has_title;

	/* What a first pass has shown: the caller's to set, before it rewinds */
	bool eut_names_radios;
	bool speaks_of_diameter;

	Text cells[MAX_CELLS]; /* of a STEP_ROW: one for each of the layout's total */
	bool has_figures;	   /* enough to be data beyond doubt */
	Above above;

	/* A row with few figures is judged by what follows the run of such rows that it stands in. */
	int run_end;  /* the row of what follows, or INT_MAX */
	Likeness end; /* and what that is */
	Cursor after_headings;
	Layout *next_layout;
	int last_row;
	bool after_gap; /* an empty row, a note or a title has come since the last row of data */
	bool after_note;

	double frequency_sum; /* of the table so far */
	int frequencies;

	int form_end; /* the row of the present form's last entry */
	bool form_row_due;

	Record top;
	Record scratch;
	Layout layouts[2];
} Walk;

/* False if there is nothing to walk through. shape is set if no row of it can be read. */
extern bool walk_open(Walk *walk, const Host *host, Text text, const Given *given, Problem *shape,
					  Problem *problem);

extern void walk_rewind(Walk *walk);

/* At STEP_END the problem is set if a row is over a limit. */
extern Step walk_next(Walk *walk, Problem *problem);

#endif
