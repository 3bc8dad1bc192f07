/*
 * sheet.h
 *		Reads a laboratory's CSV or TSV file. Other folders include only this header.
 *
 * The data pass through these in order, and each includes only those before it:
 *
 *   kinds      a row for each kind of column, and which of two values is worse
 *   file/      bytes to records and cells
 *   headings/  one heading to a kind, and one cell to a value
 *   given      what the user says, and the words of a remedy
 *   columns/   which columns of a table are inputs, results or doubts
 *   tables/    which rows are headings, data, titles or notes
 *   rows/      the cells of a row to a source, a device and a radio
 *   checks/    what may refuse a row or the file
 *   sheet.c    the second pass over the file, after first_pass.c
 *   audit/     the printed results, and how the sheet was read
 *
 * The reader fails closed. A figure of exposure that is not an input or a known result is a doubt,
 * and checks/doubts.c lets its row pass only if its worst meaning would change nothing.
 */
#ifndef FCCRF_SHEET_H
#define FCCRF_SHEET_H

#include "rules/source.h"
#include "text/host.h"
#include "values/unit.h"

typedef enum JsonKind
{
	JSON_NULL,
	JSON_TEXT,
	JSON_NUMBER,
	JSON_BOOLEAN,
	JSON_LIST,
	JSON_OBJECT
} JsonKind;

/* A JSON value, as the host has parsed it. The items of an item's items are never looked at. */
typedef struct Json
{
	JsonKind kind;
	Text key;  /* in the object that holds it */
	Text text; /* of a scalar, in UTF-8 */
	const struct Json *items;
	int count;
} Json;

typedef struct Sheet Sheet;

/* For a caller that knows the size before it has the bytes. */
extern bool check_file_size(size_t size, Problem *problem);
extern bool check_given_size(size_t size, Problem *problem);

/*
 * NULL if nothing can be said about the file, or given does not fit it. given is NULL for
 * read_sources(). Both must outlive the sheet.
 */
extern Sheet *sheet_open(const Host *host, Text file, const Json *given, Problem *problem);

extern bool sheet_check(const Sheet *sheet, Problem *problem);

/* A problem's remedy, as a JSON array of the values of "given" to choose from. */
extern const char *remedy_json(const Problem *problem, char out[PROBLEM_SIZE]);

typedef struct Extra
{
	Text name;
	Text value;
} Extra;

/* Here and below, a text of no length is absent, and each lasts until the next call. */
typedef struct SheetRow
{
	int line;
	int row;
	Text device;
	int rules; /* for rule_book_at(); -1 if the device has no one rule set */
	Text radio;
	Text label;
	bool has_source; /* or else a problem, all in its text */
	Source source;
	Problem problem;
	const Extra *extras;
	int extra_count;
} SheetRow;

/* After sheet_check(). False at the end, where the row has a problem if the file is refused. */
extern bool sheet_next(Sheet *sheet, SheetRow *row);

typedef struct Description
{
	int row; /* or 0 */
	Text heading;
	const char *read_as;
	char note[PROBLEM_SIZE];
} Description;

typedef void (*Describer)(const Description *description, void *argument);

extern void sheet_describe(Sheet *sheet, Describer put, void *argument);

typedef struct AuditedFigure
{
	int row;
	Text heading;
	Text printed;
	double computed; /* NAN if the rule set has no such figure for the source */
	const Unit *unit;
	bool compared; /* or else the hint says why not */
	bool agrees;
	char hint[PROBLEM_SIZE];
} AuditedFigure;

/* As sheet_next(), with row to work in, for each printed result of the rows that have a source. */
extern bool audit_next(Sheet *sheet, SheetRow *row, AuditedFigure *figure);

#define TYPED_CELLS 5

/* Of a frequency, power, gain, distance and duty cycle, whose bare numbers are MHz, dBm, dBi... */
extern bool parse_source(const Text texts[TYPED_CELLS], Source *s, Problem *problem);

#endif
