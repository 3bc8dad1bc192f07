/*
 * writer.h
 *		The few things that a document is made of. The content is written once against these, and a
 *		Format turns them into markup.
 */
#ifndef FCCRF_WRITER_H
#define FCCRF_WRITER_H

#include <stdint.h>

#include "report/exhibit.h"
#include "report/figures.h"
#include "text/text.h"

#define PRINTF_LIKE __attribute__((format(printf, 2, 3)))

#define DOCUMENT_NAME "RF exposure exhibit"
#define UNTITLED "Unnamed device"

typedef enum Element
{
	ELEMENT_DOCUMENT,
	ELEMENT_IDENTITY, /* holds facts */
	ELEMENT_BANNER,
	ELEMENT_VERDICT,
	ELEMENT_MARGIN,
	ELEMENT_FACTS,
	ELEMENT_FACT_NAME,
	ELEMENT_FACT,
	ELEMENT_HEADING,
	ELEMENT_SUBHEADING,
	ELEMENT_MINOR_HEADING,
	ELEMENT_TOGETHER, /* what a page break should not part */
	ELEMENT_CAPTION,
	ELEMENT_PARAGRAPH,
	ELEMENT_NOTE,
	ELEMENT_QUOTE,
	ELEMENT_LIST,
	ELEMENT_ITEM,
	ELEMENT_FORMULA,
	ELEMENT_STEPS,		/* holds items */
	ELEMENT_LIMITS,		/* holds tables that need not fill the line */
	ELEMENT_SIGNATURES, /* holds a table */
	ELEMENT_CLOSING,

	ELEMENT_TABLE, /* opened by open_table() */
	ELEMENT_ROW,
	ELEMENT_RADIO_ROW, /* the first of a radio */
	ELEMENT_MARKED_ROW,
	ELEMENT_TOTAL_ROW,
	ELEMENT_NAME_CELL, /* for a user's text, which may be long */
	ELEMENT_WORD_CELL,
	ELEMENT_PROSE_CELL, /* words that may wrap */
	ELEMENT_NUMBER_CELL,

	/* Within a line. None may be empty, or start or end with a space. */
	ELEMENT_STRONG,
	ELEMENT_ALERT,
	ELEMENT_ASIDE,
	ELEMENT_WHERE, /* the part of a formula that explains its symbols */
	ELEMENT_CODE,
	ELEMENT_USER_TEXT,
	ELEMENTS
} Element;

typedef struct Column
{
	const char *title;
	const char *unit; /* or NULL */
	Element cell;
	const char *input; /* optional: the key under which its values can be given */
} Column;

typedef struct Writer Writer;

typedef struct Tags
{
	const char *open;
	const char *close;
} Tags;

typedef struct Format
{
	Tags tags[ELEMENTS];
	bool draws; /* takes inline SVG */

	/* All up to and including the title. The reference, if any, is for the head of each page. */
	void (*begin)(Writer *w, UserText title, const Detail *reference, const char *verdict_name);
	void (*table_head)(Writer *w, const Column *columns, int count);

	/* The project's own ASCII, in which the engine writes its formulas: P_th, d^2, pi. */
	void (*words)(Writer *w, const char *words);

	/* One character of a user's text. Its bytes are the first length of rest. */
	void (*character)(Writer *w, uint32_t character, UserText rest, size_t length);
} Format;

extern const Format html_format;
extern const Format markdown_format;

/* The first lines of every page. The command knows its own files by them. */
extern const char html_opening[];

#define MOST_COLUMNS 16

struct Writer
{
	const Format *format;
	Output output;

	/* Of the table that is open. */
	unsigned hidden;			/* a bit for each column that it leaves out */
	int decimals[MOST_COLUMNS]; /* for figure_even() */
};

/* Markup as it is. For the formats and the charts only, and never with a user's text. */
extern void put_markup(Writer *w, const char *markup);
extern void put_markupf(Writer *w, const char *format, ...) PRINTF_LIKE;

extern void open_element(Writer *w, Element element);
extern void close_element(Writer *w, Element element);

/* Leaves out the columns whose bits are set in hidden. Returns how many there are then. */
extern int open_table(Writer *w, const Column *columns, int count, unsigned hidden);

/*
 * Writes the rows of the open table, and closes it. They are first written to nowhere, so that
 * figure_even() learns what each group of figures needs.
 */
extern void write_rows(Writer *w, void (*rows)(Writer *w, const void *context),
					   const void *context);

/*
 * A figure with as many decimals as the others of its group, and never fewer than printed has. A
 * group is a number under MOST_COLUMNS that the table chooses.
 */
extern Figure figure_even(Writer *w, int group, double value, Figure printed);

/* The bytes that a name takes in a document of this format. */
extern size_t written_size(const Format *format, UserText text);

/* The caller goes on with the fact, and closes ELEMENT_FACT. */
extern void open_fact(Writer *w, const char *name);

extern void put_words(Writer *w, const char *format, ...) PRINTF_LIKE;

/* A whole element that has only words. */
extern void put_element(Writer *w, Element element, const char *format, ...)
	__attribute__((format(printf, 3, 4)));

/* An element that has only one other, which has only words. */
extern void put_within(Writer *w, Element outer, Element inner, const char *words);

/* "sar_threshold" as "SAR threshold". */
extern void put_identifier(Writer *w, const char *identifier);

/* Up to so many characters of a user's text, in no element. */
extern void put_characters(Writer *w, UserText text, int most);

/* A user's text, or instead if it is blank. */
extern void put_user_text(Writer *w, UserText text, const char *instead);

#endif
