/*
 * file.h
 *		Bytes to UTF-8, and that to records of cells.
 *
 * The line  b; "2,4 ""G""";;  has the cells  b  and  2,4 "G"  and two empty ones.
 */
#ifndef FCCRF_SHEETS_FILE_H
#define FCCRF_SHEETS_FILE_H

#include "sheets/kinds.h"

typedef struct Decoded
{
	Text text; /* may be the file itself, with NULs and stray bytes, which utf8_next() gets past */
	bool guessed;
	bool has_mark; /* of its encoding, which overrules the given one */
} Decoded;

extern bool decode(const Host *host, Text file, Text named, Decoded *decoded, Problem *problem);

/* Of a name that was taken for Windows-1252: is it invalid, or else in no Western language? */
extern bool looks_garbled(Text name, bool only_invalid);

#define MAX_COLUMNS 1000
#define MAX_CELL_KB 64
#define MAX_CELL_BYTES ((size_t) MAX_CELL_KB << 10)

/* A place in the text. A copy of it reads ahead. */
typedef struct Cursor
{
	const Host *host;
	Text text;
	char delimiter;
	const int *skip;
	int skip_count;
	size_t offset;
	int line;
	int row; /* as a spreadsheet numbers them: a cell of several lines is in one row */
} Cursor;

/* Starts zeroed. Its cells are trimmed, and last until it is read into again. */
typedef struct Record
{
	int line; /* on which it begins */
	int row;
	int count;
	int first; /* that is not empty */
	int filled;
	bool stray_quote; /* one that is never closed, or that takes in other rows */
	bool skipped;
	Text cells[MAX_COLUMNS];
	bool spaced[MAX_COLUMNS]; /* the cell began with a space */
	char *space;			  /* for cells with doubled quotes */
	size_t space_size;
} Record;

/* The next record that is not empty. False at the end, or with a problem if it is over a limit. */
extern bool record_read(Cursor *cursor, Record *record, Problem *problem);

extern bool record_read_unskipped(Cursor *cursor, Record *record, Problem *problem);

/* Is a cell a part of the text, which outlasts its record? */
static inline bool
cell_lasts(const Cursor *cursor, Text cell)
{
	return cell.length == 0 ||
		   (uintptr_t) cell.data - (uintptr_t) cursor->text.data < cursor->text.length;
}

extern Text cell_keep(const Cursor *cursor, Text cell);

/* The first cell from a column on that is not empty; or the count. */
static inline int
record_next_filled(const Record *record, int column)
{
	while (column < record->count && record->cells[column].length == 0)
		column++;
	return column;
}

static inline Text
record_cell(const Record *record, int column)
{
	return column >= 0 && column < record->count ? record->cells[column] : NO_TEXT;
}

/* The cells that are not empty, with commas between them, as far as they fit. */
#define LINE_SIZE 400
#define RECORD_LINE(record) record_line(record, (char[LINE_SIZE]){0})
extern Text record_line(const Record *record, char line[LINE_SIZE]);

#endif
