/*
 * exhibit.h
 *		A device's exposure report. This is all that a caller needs of src/report.
 *
 * Nothing here allocates, so both callbacks may leave by a long jump.
 */
#ifndef FCCRF_EXHIBIT_H
#define FCCRF_EXHIBIT_H

#include "rules/rulebook.h"

/* As in fccrf.control. A test holds the two together. */
#define FCCRF_VERSION "1.1"

/* A longer name is shown as its start and an ellipsis. */
#define NAME_CHARACTERS 200

/* A user's text, in UTF-8 that need not be valid. bytes is NULL if there is none. */
typedef struct UserText
{
	const char *bytes;
	size_t length;
} UserText;

/* One row of the device. */
typedef struct Entry
{
	UserText radio_name;
	UserText label;
	Source source;
	bool has_source;
	int radio; /* the same for rows that take turns; ignored if the radio has no name */
} Entry;

typedef struct Exhibit
{
	UserText title;
	const RuleBook *book; /* NULL if the rule set is not known */
	Entry *entries;		  /* at least one, in any order; they get sorted */
	int count;
	void (*poll)(void); /* called for each row of each pass, so that long work can be cancelled */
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

extern void exhibit_write(const Exhibit *exhibit, FormatId format, Output output);

#endif
