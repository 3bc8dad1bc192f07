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

typedef struct Row
{
	Cell *cells; /* the file's, then the constants */
	Cell *end;
	const Notation *notation;
	const RuleBook *book;
	Kind without;
} Row;

#define EACH_CELL(cell, row) for (Cell * (cell) = (row)->cells; (cell) < (row)->end; (cell)++)
#define QUOTED_CELL(cell) QUOTED((cell)->text), QUOTED(column_name((cell)->column))

extern const Cell *find_greatest(const Row *row, Kind kind);

extern bool has_words(const Row *row, Kind kind, Words words);

extern const Unit *unit_beside(const Row *row, const Cell *cell);

extern bool name_the_cell(const Cell *cell, Problem *problem);

/*
 * Sets the power and tolerance of s, whose other fields are as the row gave them, with NAN for no
 * gain. The gain and the duty cycle change where a power already holds them.
 */
extern bool apply_powers(const Row *row, Source *s, Problem *problem);

/* Is even the mildest value that is printed so worse than the source's own? */
extern bool states_more(const Reading *reading, const Heading *heading, const Source *s,
						double slack_db);

/* A source that this gives is valid, but has not been through checks/. */
extern bool row_source(const Row *row, Source *s, Problem *problem);

/* With no cells of one kind. With KIND_FIELD go the radiated powers that are results. */
extern bool source_without(const Row *row, Kind kind, Source *s);

/* For a user who has not said whether cells are merged: from first_row on, it must not matter. */
extern bool row_source_either_way(const Row *row, int first_row, Source *s, Problem *problem);

typedef struct DeviceFault
{
	int rules;	/* its first rule set, or -1 */
	Text other; /* a second or unknown rule set, or a second spelling */
	bool of_rules;
} DeviceFault;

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
	NameEntry *present;
	DeviceFault *faults;
	size_t fault_count;

	/* Names that may be those of radios */
	uint32_t like_radios;
	bool radios_under_eut;
	SheetColumn column;
} Devices;

extern void devices_rewind(Devices *devices);

extern void devices_follow(Devices *devices, const Walk *walk);

extern void devices_learn(Devices *devices, const Walk *walk);

/* After it: false if the "devices" may all be radios of one, each of which would pass alone. */
extern bool devices_are_real(const Devices *devices, Problem *problem);

extern bool devices_lack_rules(const Devices *devices);

/* In the second pass. rules is set to the number of the rule set, or -1 if that is the fault. */
extern bool device_check(Devices *devices, const Given *given, int *rules, Problem *problem);

extern Text name_in(Text cell);

/* A word is known by its place in given "radios", counting from 1; 0 is none. */
typedef struct SheetRadios
{
	int next_title_word; /* for the table whose headings come next */
	int *title_words;	 /* for each table; 0 if one of its rows has a word */
	NameSet names;
} SheetRadios;

extern void radios_learn(SheetRadios *radios, const Walk *walk, Step step);

extern Text radio_of_row(SheetRadios *radios, const Walk *walk);

extern bool may_name_radio(const Cell *cell);

#endif
