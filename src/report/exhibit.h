/*
 * exhibit.h
 *		A product's exposure report. This is all that a caller needs of src/report.
 *
 * All memory comes from the caller, so every callback may leave by a long jump.
 */
#ifndef FCCRF_EXHIBIT_H
#define FCCRF_EXHIBIT_H

#include "rules/rulebook.h"

/* As in fccrf.control. A test holds the two together. */
#define FCCRF_VERSION "1.2"

/* A longer name is shown as its start and an ellipsis. */
#define NAME_CHARACTERS 200
#define DETAIL_CHARACTERS 2000

/* A part is one scenario under one rule set. A row counts once for each part that it is in. */
#define MAX_PARTS 1000
#define MAX_ROWS 100000

/* Enough for MAX_ROWS with the longest names in plain letters. */
#define MAX_DOCUMENT_MB 400
#define MAX_DOCUMENT_BYTES ((size_t) MAX_DOCUMENT_MB * 1024 * 1024)

/* A user's text, in UTF-8 that need not be valid. bytes is NULL if there is none. */
typedef struct UserText
{
	const char *bytes;
	size_t length;
} UserText;

/* Two of these name the same thing if their keys are equal. Without a text, the key plays no part.
 */
typedef struct KeyedText
{
	UserText text;
	int key;
} KeyedText;

/* One row of the product. */
typedef struct Entry
{
	KeyedText radio;	/* rows of one radio take turns; a row without one is a radio of its own */
	KeyedText scenario; /* a row without one, or with a blank one, is on in every scenario */
	UserText label;
	const RuleBook *book; /* NULL, in every entry, if some row's rule set is not known */
	Source source;
	bool has_source;
	int number; /* set while writing: that of its line in the table of transmitters */
} Entry;

/* A line of the product's identity: "FCC ID", "2AAAA-TAG". */
typedef struct Detail
{
	UserText key;
	UserText value;
} Detail;

typedef struct Exhibit
{
	UserText title;
	Detail *details; /* in any order; they get sorted */
	int detail_count;
	Entry *entries; /* at least one, in any order; they get sorted */
	int count;
	void (*poll)(void); /* called for each row of each pass, so that long work can be cancelled */
	void *(*allocate)(size_t size); /* zero bytes, never NULL; the caller frees them */
} Exhibit;

typedef struct Output
{
	void (*write)(void *target, const char *bytes, size_t length);
	void *target;
} Output;

typedef enum FormatId
{
	FORMAT_HTML,	 /* all ASCII */
	FORMAT_MARKDOWN, /* ASCII, but for the user's own characters */
	FORMATS
} FormatId;

extern const char *const format_names[FORMATS];

typedef enum ExhibitStatus
{
	EXHIBIT_WRITTEN,
	EXHIBIT_TOO_MANY, /* over MAX_PARTS or MAX_ROWS */
	EXHIBIT_TOO_LONG  /* its names alone are over MAX_DOCUMENT_BYTES */
} ExhibitStatus;

/* Writes all or nothing. The caller still has to stop an output that grows too long. */
extern ExhibitStatus exhibit_write(const Exhibit *exhibit, FormatId format, Output output);

#endif
