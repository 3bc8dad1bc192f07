/*
 * headings.h
 *		What one heading says about its column, and what one cell under it holds.
 *
 * "Max. tune-up (mW)" has the words MAX and TUNE_UP and the unit mW, so it is surely a power.
 * Under it, "100" reads as 20 dBm.
 */
#ifndef FCCRF_SHEETS_HEADINGS_H
#define FCCRF_SHEETS_HEADINGS_H

#include "sheets/file/file.h"

typedef enum Certainty
{
	SURE,
	LIKELY, /* will do if no other column has the kind */
	UNSURE
} Certainty;

typedef struct Heading
{
	Kind kind;
	Certainty certainty;
	int rank; /* among columns of a kind that takes just one; the least wins */
	Words words;
	const Unit *unit;	  /* NULL if it names none, or two */
	const Unit *units[2]; /* if it names two */
	bool misspelt_unit;	  /* "Linera" */
	bool is_g;			  /* "G" or "Gain factor", which may be numeric */
	bool is_eut;		  /* under which laboratories list devices, or the radios of one */
	bool names_rules;	  /* its column is an extra, and names the rule set too */
	bool is_name;		  /* of a device or a radio, even if another column counts as that */
	bool ten_gram;
	bool before_feed;	 /* though it names an antenna: "Ant 1", or the radio's "antenna port" */
	unsigned chain;		 /* tells "Ant 1" from "Ant 2"; 0 if it names none */
	double field_m;		 /* from "@3m"; else 0 */
	double tolerance_db; /* from "+/-2 dB"; else 0 */
} Heading;

extern Heading heading_read(Text text);

/* Folds a heading, with spaces for the joints of names such as freq_mhz and TxPower. */
extern void fold_heading(Text text, Folded *folded);

/* "(dBm)" */
extern bool is_unit(Text cell);

/* The word of an input's heading that a folded word nearly is, or NULL. */
extern const char *respell(Text word);

/* Sets the kind, the certainty and the rank from the rest. */
extern void heading_find_kind(Heading *heading);

/* What a file's cells, taken together, show about how any one of them is meant. */
typedef struct Notation
{
	MarkCount marks;
	bool duty_in_percent;
	bool of_sheet; /* or else the cells are the arguments of parse_source(), with no heading */
} Notation;

/* What a cell under this heading, which is that of an input, should hold. */
extern Expected cell_expected(const Heading *heading, const Notation *notation);

/*
 * field_m is the row's measurement distance, or 0. A flag reads as 0 or 1. A tolerance's cell may
 * hold a target too, and its words then have WORD(TARGET).
 */
extern bool cell_read(Text text, const Heading *heading, const Notation *notation, double field_m,
					  Reading *reading, Problem *problem);

/* Under "Tune-up", "+/-1" is a tolerance and "7~9 dBm" a power, whichever the heading names. */
extern void cell_settle_kind(Text text, Heading *heading);

/* Does a reflection's cell say that there is one, and not how much? */
extern bool cell_says_yes(Text text);
extern bool cell_says_no(Text text);

/* Widens "2.4 GHz", "5 GHz" or "6 GHz" to the band of that name. False for any other reading. */
extern bool widen_named_band(Reading *reading);

/* Adds what a cell shows. */
extern void notation_learn(Notation *notation, Text text, const Heading *heading);

#endif
