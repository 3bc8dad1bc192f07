/*
 * columns.h
 *		The columns of a table: their names, and what each is read as.
 */
#ifndef FCCRF_COLUMNS_H
#define FCCRF_COLUMNS_H

#include "sheets/given.h"
#include "sheets/record.h"

#define NAME_SIZE (MAX_NAME_BYTES + sizeof(" (column 1000)"))
#define MAX_NAME_PARTS 8

/* A row's cells, and the values that hold for every row */
#define MAX_CELLS (MAX_COLUMNS + INPUTS)

typedef struct Column
{
	Heading heading; /* one that is not SURE is no input, and is only held against the source */
	const Constant *constant; /* if it is not in the file */
	const Text *new_heading;  /* from "columns", or NULL; of no length if it is left out */
	const Unit *first_unit;	  /* of its first cell */
	const Unit *unit_below;	  /* "MHz" under "Band", which is no part of a label's name */
	double first_value;		  /* its number, or 0 */
	bool holds_text;		  /* its first cell is neither blank nor a figure */
	bool overridden;		  /* by a given value, and so only held against the source */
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
} Column;

typedef struct Layout
{
	int row;
	int count;					/* of the file's columns */
	int total;					/* with the constants, which come after them */
	int inputs;					/* the file's columns that have the role of an input */
	int first[ROLES];			/* the first column that counts for each role, or -1 */
	int second_device;			/* the model, beside an FCC ID; or -1 */
	int margin;					/* the empty columns at its left */
	int label;					/* that of ROLE_LABEL, or an extra that stands in for it; or -1 */
	int found;					/* how many of the required inputs the file's columns give */
	unsigned missing;			/* those that nothing gives: a bit for each Input */
	bool has_power;				/* in a column of the file */
	bool has_rows;				/* the row under the headings has a figure where they want one */
	int units_row;				/* a row of new units that has ended the table, or 0 */
	const NameEntry *vague_key; /* a key of "columns" that fits several of them, or NULL */
	Constant heading_distance;
	Column columns[MAX_CELLS];
} Layout;

static inline Text
column_name(const Column *column)
{
	return (Text){column->name, column->name_length};
}

/* The heading that it is read by. */
static inline Text
column_wording(const Column *column)
{
	return column->new_heading ? *column->new_heading : column_name(column);
}

static inline bool
column_is(const Column *column, Role role)
{
	return column->heading.role == role && column->heading.certainty == SURE && !column->overridden;
}

/* Starts the columns, up to count, that the layout does not have yet. */
extern void layout_widen(Layout *layout, int count);

/* Adds a row of a heading to a column's name, on one line. */
extern void column_extend_name(Column *column, Text words);

static inline Column *
end_of(Layout *layout)
{
	return layout->columns + layout->total;
}

/* The first column that is sure of the role and has one of the words; any words, if 0. */
extern Column *layout_find(Layout *layout, Role role, Words words);

extern bool has_conducted_power(Layout *layout);

/* As a column after the file's. The constant must outlive the layout. */
extern void layout_add_constant(Layout *layout, const Constant *constant);

/* Gives each column a name that no other has, as the keys of a JSON object need. */
extern void layout_make_names_unique(Layout *layout);

/* For a column that was taken to name devices, and names the radios of one. */
extern void layout_demote_device(Layout *layout);

/* For a sheet about a dish, in which a column that was taken for the distance may be its diameter.
 */
extern void layout_doubt_d(Layout *layout);

#endif
