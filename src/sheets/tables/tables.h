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

extern bool names_a_device(const Record *record);

extern bool names_a_total(Text cell);

#define MAX_TITLE_ROWS 200

#define DELIMITERS "\t;,"

typedef struct Walk Walk;

/* These work in the walk's top, scratch and next_layout. */

/* Takes top for headings, and moves the cursor past any units or sub-headings below it. */
extern void table_read_headings(Cursor *cursor, Walk *walk);

/* Sets the delimiter, and the layout of the likeliest row. is_table says that it heads one. */
extern bool table_find_first(Walk *walk, bool *is_table, Problem *problem);

typedef enum Likeness
{
	LIKE_DATA,
	LIKE_UNITS,
	LIKE_HEADINGS
} Likeness;

/* The same for a later top with few figures, if it is like headings. */
extern Likeness table_try_headings(Cursor *cursor, Walk *walk);

/* Sets the delimiter if the sheet is a form. A transposed or scattered one is a problem. */
extern bool form_find(Walk *walk, Problem *problem);

extern bool is_form_line(const Record *record);

/* Makes a layout and a record of the lines from the cursor on, until a label comes again. */
extern void form_read(Cursor cursor, Walk *walk);

typedef struct Cell
{
	const SheetColumn *column;
	const Heading *heading;
	Text text;
	Reading reading;
	Kind kind; /* that rows/ has read it as, or KIND_EXTRA */

	/* The last of its column that was not empty, if that may repeat */
	int above_row; /* or 0 */
	Text above;
	char *copy;
	size_t copy_size;
} Cell;

extern bool is_ditto(Text cell);

typedef enum Step
{
	STEP_END,
	STEP_TITLE, /* above a table's headings, or among a form's entries */
	STEP_NOTE,	/* among or below its rows */
	STEP_SKIPPED,
	STEP_HEADINGS,
	STEP_ROW
} Step;

struct Walk
{
	Given *given;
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

	Cell cells[MAX_CELLS];
	bool has_figures; /* enough to be data beyond doubt */

	/* A row with few figures is judged by what follows the run of such rows that it stands in. */
	int run_end;  /* the row of what follows, or INT_MAX */
	Likeness end; /* and what that is */
	Cursor after_headings;
	Layout *next_layout;
	int last_row;
	bool after_gap; /* an empty row, a note or a title has come since the last row of data */
	bool after_note;

	double frequency_sum;
	int frequencies;

	int form_end; /* the row of the present form's last entry */
	bool form_row_due;

	Record top;
	Record scratch;
	Layout layouts[2];
};

/* False if there is nothing to walk through. shape is set if no row of it can be read. */
extern bool walk_open(Walk *walk, const Host *host, Text text, Given *given, Problem *shape,
					  Problem *problem);

extern void walk_rewind(Walk *walk);

extern Step walk_next(Walk *walk, Problem *problem);

#endif
