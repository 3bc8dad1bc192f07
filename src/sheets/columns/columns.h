/*
 * columns.h
 *		Settles which columns of a table count, and for what.
 *
 * Of "Power (dBm), Power (mW), Limit (mW), Turbo (W)", the first is an input and the second its
 * twin. The third is a result. Nothing is known of the fourth, so it is a doubt.
 */
#ifndef FCCRF_SHEETS_COLUMNS_H
#define FCCRF_SHEETS_COLUMNS_H

#include "sheets/given.h"

#define NAME_SIZE (MAX_NAME_BYTES + sizeof(" (column 1000)"))
#define MAX_NAME_PARTS 8

/* A row's cells, and the values that hold for every row */
#define MAX_CELLS (MAX_COLUMNS + KINDS)

typedef enum ResultKind
{
	RESULT_NONE,
	RESULT_UNCLEAR,
	RESULT_EIRP,
	RESULT_ERP,
	RESULT_EXPOSURE, /* a power density or a field, by its unit */
	RESULT_LIMIT,	 /* of one of those, or of SAR */
	RESULT_THRESHOLD,
	RESULT_RATIO,
	RESULT_EXCLUSION_VALUE, /* of KDB 447498 D01 v06 */
	RESULT_EXCLUSION_LIMIT
} ResultKind;

/* What the audit takes a column for. */
typedef struct SheetResult
{
	const Unit *unit;	   /* never NULL */
	const char *authority; /* how the names of its rule sets begin; empty for any */
	ResultKind kind;
	bool may_be_limit;	 /* "S (W/m2)", in a table that has no other */
	bool before_tune_up; /* a plain "EIRP" beside "Tune-up EIRP" */
	bool occupational;
	bool general;
} SheetResult;

/* A set of the units in which a figure is known to be no input: a bit for each Dimension, and */
typedef unsigned Excuses;

#define EXCUSE(dimension) (1U << DIM_##dimension)
#define EXCUSE_WATTS (1U << DIMENSIONS) /* a power that is not in decibels */
#define EXCUSE_ALL (~0U)

typedef struct SheetColumn
{
	Heading heading; /* one that is not SURE is no input, and is only held against the source */
	const Constant *constant; /* if it is not in the file */
	const Text *new_heading;  /* from "columns", or NULL; of no length if it is left out */
	const Unit *first_unit;	  /* of its first cell */
	const Unit *unit_below;	  /* "MHz" under "Band", which is no part of a label's name */
	double first_value;		  /* its number, or 0 */
	SheetResult result;
	Excuses excuses;
	const Unit *doubt; /* the worst meaning of a bare number, in a column that is no input */
	bool counts_chains;
	bool is_pmax;
	bool holds_text; /* its first cell is neither blank nor a figure */
	bool overridden; /* by a given value, and so only held against the source */
	bool in_extra;
	bool spanned; /* has no heading, and may be under that of the input on its left */
	bool unclear; /* so that the table cannot be read */
	int twin;	  /* an earlier column with the same value in another unit, or -1 */
	int rival;	  /* an earlier one that cannot count as well as this, or -1 */
	int row;	  /* of its heading */
	int part_count;
	uint8_t parts[MAX_NAME_PARTS]; /* where each row or line of the heading begins in the name */
	size_t name_length;
	char name[NAME_SIZE];
} SheetColumn;

typedef struct Layout
{
	int row;
	int count;					/* of the file's columns */
	int total;					/* with the constants, which come after them */
	int inputs;					/* the file's columns that have the kind of an input */
	int first[KINDS];			/* the first column that counts for each kind, or -1 */
	int second_device;			/* the model, beside an FCC ID; or -1 */
	int margin;					/* the empty columns at its left */
	int label;					/* that of KIND_LABEL, or an extra that stands in for it; or -1 */
	int found;					/* how many of the required inputs the file's columns give */
	unsigned missing;			/* a bit for each of those that nothing gives */
	bool has_power;				/* in a column of the file */
	bool has_rows;				/* the row under the headings has a figure where they want one */
	int units_row;				/* a row of new units that has ended the table, or 0 */
	const NameEntry *vague_key; /* a key of "columns" that fits several of them, or NULL */
	Constant heading_distance;
	SheetColumn columns[MAX_CELLS];
} Layout;

static inline Text
column_name(const SheetColumn *column)
{
	return (Text){column->name, column->name_length};
}

/* The heading that it is read by. */
static inline Text
column_wording(const SheetColumn *column)
{
	return column->new_heading ? *column->new_heading : column_name(column);
}

static inline bool
is_left_out(const SheetColumn *column)
{
	return column->new_heading != NULL && column->new_heading->length == 0;
}

static inline bool
column_is(const SheetColumn *column, Kind kind)
{
	return column->heading.kind == kind && column->heading.certainty == SURE && !column->overridden;
}

/* Starts the columns, up to count, that the layout does not have yet. */
extern void layout_widen(Layout *layout, int count);

/* Adds a row of a heading to a column's name, on one line. */
extern void column_extend_name(SheetColumn *column, Text words);

#define EACH_COLUMN(column, layout)                                                                \
	for (SheetColumn *column = (layout)->columns; column < (layout)->columns + (layout)->total;    \
		 column++)

/* The first column that is sure of the kind and has one of the words; any words, if 0. */
extern SheetColumn *layout_find(Layout *layout, Kind kind, Words words);

extern bool has_conducted_power(Layout *layout);

/* As a column after the file's. The constant must outlive the layout. */
extern void layout_add_constant(Layout *layout, const Constant *constant);

/* Sets the heading of each column, from its name or from the key of "columns" that fits it. */
extern void read_headings(Layout *layout, const Given *given);

/* Of a table that is read: marks the keys that it has. False if one fits several of its columns. */
extern bool note_renames(const Layout *layout, Given *given, Problem *problem);

/* The key of "columns" that fits this column alone. */
#define KEY_SIZE (2 * NAME_SIZE)
#define COLUMN_KEY(table, i) column_key((table)->columns, (table)->count, i, (char[KEY_SIZE]){0})
extern const char *column_key(const SheetColumn *columns, int count, int i, char out[KEY_SIZE]);

/* Also takes a kind from a column whose neighbours cast doubt on it. first_row may be NULL. */
extern void find_stand_ins(Layout *layout, const Given *given, const Record *first_row);

/* Fills in the rest, from the columns' names and headings, and the first row of data or NULL. */
extern void layout_settle(Layout *layout, const Given *given, const Record *first_row);

/* Can rows be read by it? */
extern bool layout_is_sound(const Layout *layout);

/* For a layout whose rows will be read, with what a first pass has shown. */
extern void layout_finish(Layout *layout, bool eut_names_radios, bool speaks_of_diameter);

/* Sets the result, the excuses and the doubt of each column. */
extern void results_find(Layout *layout);

/* Of a heading or a remark, folded. */
extern Excuses excuses_in(const char *text);

extern bool is_doubted(const Unit *unit, Excuses excuses);

#endif
