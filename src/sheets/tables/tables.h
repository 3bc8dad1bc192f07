/*
 * tables.h
 *		Goes through a sheet, and says what each row is.
 *
 * "Wi-Fi:" is a title, "f (MHz), Power" and ", (dBm)" are headings, "2412, 20" is data, and
 * "Note: peak" is a note. A form, with a label and a value on each line, is a table of one row.
 */
#ifndef FCCRF_SHEETS_TABLES_H
#define FCCRF_SHEETS_TABLES_H

#include "sheets/columns/columns.h"

/* How many of a record's input cells begin with a figure. */
extern int count_figures(const Record *record, const Layout *layout);

/* What may part the cells of a row that was pasted into one cell. */
#define PACKING "\t;, "

extern bool is_packed_row(Text cell);

typedef enum RowPlace
{
	AMONG_ROWS,
	BELOW_ROWS, /* no row with figures follows in this table */
	AMONG_NOTES /* and a note came before */
} RowPlace;

extern bool is_note(const Record *record, const Layout *layout, RowPlace place);

/* Of a row above the headings of a later table. set_apart says that it cannot be a row's name. */
extern bool is_title(const Record *record, const Layout *layout, bool set_apart);

/* "FCC ID: B" */
extern bool names_a_device(const Record *record);

/* "Total" */
extern bool names_a_total(Text cell);

/* How many rows that are not empty may stand above the headings. */
#define MAX_TITLE_ROWS 200

#define DELIMITERS "\t;,"

/* What the search for headings works with. All but given is written over. */
typedef struct Finder
{
	const Given *given;
	Record *top;
	Record *scratch;
	Layout *layout;
} Finder;

/*
 * Takes top for headings, with any rows of units or sub-headings that follow; cursor, which is
 * after top, moves past those.
 */
extern void table_read_headings(Cursor *cursor, const Finder *finder);

/*
 * Sets the cursor's delimiter, and the layout of the row that is likeliest to head the first table.
 * The cursor stays at the start. is_table says whether that row does head one.
 */
extern bool table_find_first(Cursor *cursor, const Finder *finder, bool *is_table,
							 Problem *problem);

typedef enum Likeness
{
	LIKE_DATA,
	LIKE_UNITS,
	LIKE_HEADINGS
} Likeness;

/* For a top further down that has next to no figures. Headings are read, as above. */
extern Likeness table_try_headings(Cursor *cursor, const Finder *finder);

/*
 * For a sheet with no table. Sets the cursor's delimiter if it is a form. If it is one only in
 * part, because it is transposed or scattered, that is a problem.
 */
extern bool form_find(Cursor *cursor, const Finder *finder, Problem *problem);

extern bool is_form_line(const Record *record);

/*
 * Reads the entries from the cursor on, until a label comes again and so begins another form. Makes
 * the finder's layout of their labels, and values of the rest. Returns the row of the last.
 */
extern int form_read(Cursor cursor, const Finder *finder, Record *values);

/* The last cell of each column that was not empty. Starts zeroed. */
typedef struct Above
{
	Text cells[MAX_COLUMNS];
	int rows[MAX_COLUMNS];
	char *copies[MAX_COLUMNS]; /* for those that would not last */
	size_t copy_sizes[MAX_COLUMNS];
} Above;

/* "ditto" */
extern bool is_ditto(Text cell);

/* Makes a record's cells into those of a Row: one for each of the layout's total. */
extern void fill_cells(Above *above, const Cursor *cursor, const Record *record,
					   const Layout *layout, Merging merging, Text *cells);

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
