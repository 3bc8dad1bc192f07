/*
 * record.h
 *		Splits delimited text into records and cells.
 */
#ifndef FCCRF_RECORD_H
#define FCCRF_RECORD_H

#include "text/host.h"
#include "text/problem.h"

#define MAX_COLUMNS 1000
#define MAX_CELL_KB 64
#define MAX_CELL_BYTES ((size_t) MAX_CELL_KB << 10)

/* A place in the text. A copy of it reads ahead. */
typedef struct Cursor
{
	const Host *host;
	Text text;
	char delimiter;
	size_t offset;
	int line;
} Cursor;

/* Starts zeroed. Its cells are trimmed, and last until it is read into again. */
typedef struct Record
{
	int line; /* on which it begins */
	int count;
	int filled;		  /* cells that are not empty */
	bool stray_quote; /* one that is never closed, or that takes in other rows */
	Text cells[MAX_COLUMNS];
	bool spaced[MAX_COLUMNS]; /* the cell began with a space */
	char *space;			  /* for cells with doubled quotes */
	size_t space_size;
} Record;

/* The next record that is not empty. False at the end, or with a problem if it is over a limit. */
extern bool record_read(Cursor *cursor, Record *record, Problem *problem);

static inline Text
record_cell(const Record *record, int column)
{
	return column >= 0 && column < record->count ? record->cells[column] : (Text){"", 0};
}

#endif
