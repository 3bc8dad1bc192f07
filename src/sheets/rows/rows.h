/*
 * rows.h
 *		The cells of a row to a source, a device and a radio.
 *
 * "19.5" measured, "19" as the target, "+/-1" and an EIRP of "23" give 19 dBm, a tolerance of 1 dB
 * and 3 dBi. A blank device continues the one above.
 */
#ifndef FCCRF_SHEETS_ROWS_H
#define FCCRF_SHEETS_ROWS_H

#include "sheets/tables/tables.h"

typedef struct Power
{
	double dbm;
	double least_dbm;	 /* that would be printed as it is */
	double tolerance_db; /* written beside it */
	Words words;
} Power;

/* What a cell says of its power overrides what the heading says. */
extern Power power_of(const Reading *reading, const Heading *heading);

/*
 * Sets the power and tolerance of s, whose other fields are as the row gave them; the gain is NAN
 * if it gave none, and tolerance_db is that of a column of its own. The gain and the duty cycle
 * change where a power already holds them.
 */
extern bool apply_powers(const Power *powers, int count, Source *s, Problem *problem);

/* raises_exposure(), but a power is held against the source's of the same sort. */
extern bool states_more(const Reading *reading, const Heading *heading, const Source *s,
						double slack_db);

typedef struct Row
{
	const SheetColumn *columns;
	const Text *cells;
	int count;
	const Notation *notation;
	const RuleBook *book;
	Kind without; /* as for source_without() */

	/* Room to work in: count of each */
	Kind *kinds; /* of the cells that were read; KIND_EXTRA for the others */
	Reading *readings;
	Power *powers;
} Row;

#define QUOTED_CELL(row, i) QUOTED((row)->cells[i]), QUOTED(column_name(&(row)->columns[i]))

static inline const Heading *
heading_of(const Row *row, int i)
{
	return &row->columns[i].heading;
}

static inline bool
holds(const Row *row, int i, Kind kind)
{
	return row->kinds[i] == kind;
}

/* The column with the greatest value of a kind, or -1. */
extern int find_greatest(const Row *row, Kind kind);

/* Has a cell of that kind one of the words, or has its heading? */
extern bool has_words(const Row *row, Kind kind, Words words);

/* A source that this gives is valid, but has not been through checks/. */
extern bool row_source(const Row *row, Source *s, Problem *problem);

/* Again, with no cells of one kind. With KIND_FIELD go the radiated powers that are results. */
extern bool source_without(const Row *row, Kind kind, Source *s);

/* Has a more exposure than b, in any respect? */
extern bool source_is_worse(const Source *a, const Source *b);

/*
 * row_source(), for a user who has not said whether cells are merged. It must make no difference,
 * from the device's first row on.
 */
extern bool row_source_either_way(const Row *row, const Above *above, int first_row, Source *s,
								  Problem *problem);

/* What makes every row of a device a problem. */
typedef struct DeviceFault
{
	int rules;	   /* its first rule set, or -1 */
	Text other;	   /* a second or unknown rule set, or a second spelling */
	bool of_rules; /* which of those */
} DeviceFault;

/* Starts zeroed, but for the host of names. */
typedef struct Devices
{
	/* Of the present row */
	Text name;
	int first_row; /* since which it has had that name */
	bool by_model; /* it is from the second column */
	char copy[MAX_CELL_BYTES];

	/* A name's value is its rule set's number plus 1; 0 for none; or -1 - its place in faults. */
	NameSet names;
	NameEntry unnamed;
	NameEntry *present; /* NULL until it is looked up */
	DeviceFault *faults;
	size_t fault_count;

	/* Names that may be those of radios */
	uint32_t like_radios;
	bool radios_under_eut;
	char heading[KEY_SIZE];
} Devices;

extern void devices_rewind(Devices *devices);

/* Moves on to the device of the walk's row. A blank cell continues the one above. */
extern void devices_follow(Devices *devices, const Walk *walk);

/* In the first pass: notes that device's spelling and rule set. */
extern void devices_learn(Devices *devices, const Walk *walk);

/* After it: false if the "devices" may all be radios of one, each of which would pass alone. */
extern bool devices_are_real(const Devices *devices, Problem *problem);

/* And: is there one for which no cell names a rule set? */
extern bool devices_lack_rules(const Devices *devices);

/* In the second pass. rules is set to the number of the rule set, or -1 if that is the fault. */
extern bool device_check(Devices *devices, const Given *given, int *rules, Problem *problem);

/* A cell as a name: of no length if it is blank, or says "ditto". */
extern Text name_in(Text cell);

/* A word is known by its place in given "radios", counting from 1; 0 is none. */
typedef struct SheetRadios
{
	int next_title_word; /* for the table whose headings come next */
	int *title_words;	 /* for each table; 0 if one of its rows has a word */
	NameSet names;		 /* from the cells, each as it was first spelt */
} SheetRadios;

/* For each step of the first pass. Marks the words that the file has. */
extern void radios_learn(SheetRadios *radios, const Walk *walk, Step step, Given *given);

/* Of the walk's row, in the second pass. Of no length if it is a radio of its own. */
extern Text radio_of_row(SheetRadios *radios, const Walk *walk);

/* Do the cells of this column count as text, in which a word may stand? */
extern bool may_name_radio(const Layout *layout, int column, Text cell);

#endif
