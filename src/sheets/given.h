/*
 * given.h
 *		What the user says about a sheet, where the file leaves it open.
 */
#ifndef FCCRF_GIVEN_H
#define FCCRF_GIVEN_H

#include "sheets/cell.h"
#include "text/names.h"

#define MAX_GIVEN_KB 1024

/* Of a heading in "columns", or a word in "radios" */
#define MAX_NAME_BYTES 200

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

/* The keys whose value is as in a cell. The first four are required. */
typedef enum Input
{
	INPUT_FREQ,
	INPUT_POWER,
	INPUT_GAIN,
	INPUT_DISTANCE,
	INPUT_TOLERANCE,
	INPUT_DUTY,
	INPUT_LOSS,
	INPUT_REFLECTION,
	INPUT_OCCUPATIONAL,
	INPUT_LIMB,
	INPUTS
} Input;

#define REQUIRED_INPUTS INPUT_TOLERANCE

typedef struct InputSpec
{
	const char *key;
	Role role;
	Words words; /* that name it in a heading */
} InputSpec;

extern const InputSpec input_specs[INPUTS];

/* INPUTS if the role has no key. */
extern Input input_of(Role role);

/* A value that holds for every row of a table, and is read just once. */
typedef struct Constant
{
	Text text; /* of no length if there is none */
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
	bool absent; /* the caller is read_sources(), which has no such argument */
	Constant values[INPUTS];
	Text device;
	int rules; /* as rule_book_index() gives it, or -1 */
	bool one_radio;
	NameSet radio_words;
	NameSet columns;
	Text *new_headings; /* for each of columns; of no length to leave it out */
	Merging merging;
	int *skip; /* in rising order */
	int skip_count;
	Text encoding;
} Given;

static inline bool
is_given(const Given *given, Input input)
{
	return input < INPUTS && given->values[input].text.length > 0;
}

/* Apart from given_read(), for a caller that knows the size before it has the value. */
extern bool check_given_size(size_t size, Problem *problem);

/* json is NULL for read_sources(). Its texts must outlive the result. */
extern bool given_read(const Host *host, const Json *json, Given *given, Problem *problem);

/* "rules "x" is not a rule set (fcc_2021, ...)" */
extern void word_unknown_rules(Text name, Problem *problem);

#endif
