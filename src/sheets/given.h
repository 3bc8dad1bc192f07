/*
 * given.h
 *		What the user says about a sheet, where the file leaves it open; and how to ask for more.
 */
#ifndef FCCRF_GIVEN_H
#define FCCRF_GIVEN_H

#include "sheets/headings/headings.h"
#include "text/names.h"

/* Of a heading in "columns", or a word in "radios" */
#define MAX_NAME_BYTES 200

/* A value that holds for every row of a table, and is read just once. */
typedef struct Constant
{
	Text text;
	Heading heading;
	Reading reading;
} Constant;

typedef enum Merging
{
	MERGING_UNSAID,
	MERGING_ON,
	MERGING_OFF
} Merging;

/* A text of no length is absent. The value of a name becomes true when the file shows it. */
typedef struct Given
{
	bool absent;   /* the caller is read_sources(), which has no such argument */
	bool as_flags; /* messages speak of the command's flags */
	Constant values[KINDS];
	Text device;
	int rules; /* as rule_book_index() gives it, or -1 */
	bool one_radio;
	NameSet radio_words;
	NameSet columns;
	Text *new_headings; /* for each of columns; of no length to leave it out */
	Merging merging;
	int *skip;
	int skip_count;
	Text encoding;
} Given;

static inline bool
is_given(const Given *given, Kind kind)
{
	return given->values[kind].text.length > 0;
}

/* json is NULL for read_sources(). Its texts must outlive the result. */
extern bool given_read(const Host *host, const Json *json, Given *given, Problem *problem);

extern void word_unknown_rules(Text name, Problem *problem);

/* given "skip", or --skip */
#define KEY_NAME(given, key) FORMAT((given)->as_flags ? "--%s" : "given \"%s\"", key)

/* Puts a problem's remedy into words, before the rest of its hint. */
extern void word_remedy(const Given *given, Problem *problem);

/* As suggest(). An empty value leaves a place for the user's. */
extern void suggest_value(Problem *problem, const char *lead, Kind kind, const char *value);

#define suggest_row(problem, lead, row) suggest(problem, lead, "skip", "", FORMAT("%d", row))
#define ANY_HEADING "<heading and unit>"

#endif
