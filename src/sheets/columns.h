/*
 * columns.h
 *		The columns of a table: which of them count, and for what.
 */
#ifndef FCCRF_COLUMNS_H
#define FCCRF_COLUMNS_H

#include "sheets/heading.h"
#include "sheets/record.h"

#define MAX_NAME_BYTES 200
#define NAME_SIZE (MAX_NAME_BYTES + sizeof(" (column 1000)"))

typedef struct Column
{
	Heading heading; /* one that is not SURE is no input, and is only held against the source */
	int twin;		 /* an earlier column with the same value in another unit, or -1 */
	bool in_extra;
	bool merged; /* has no heading, and may be under that of the input on its left */
	size_t name_length;
	char name[NAME_SIZE];
} Column;

typedef struct Layout
{
	int line;
	int count;
	int first[ROLES];  /* the first column that counts for each role, or -1 */
	int second_device; /* the model, beside an FCC ID; or -1 */
	int found;		   /* how many of the required roles have a column */
	Problem fault;	   /* why no row can be read by it, if so */
	Column columns[MAX_COLUMNS];
} Layout;

static inline Text
column_name(const Column *column)
{
	return (Text){column->name, column->name_length};
}

static inline bool
column_is(const Column *column, Role role)
{
	return column->heading.role == role && column->heading.certainty == SURE;
}

/* Fills in the rest, from the line, the count, and the columns' names and headings. */
extern void layout_settle(Layout *layout);

#endif
