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

/* A term of the threshold's formula */
#define is_erp_20cm(heading) (((heading)->words & WORD(ERP)) && (heading)->field_m == 0.2)

extern Heading heading_read(Text text);

/* Folds a heading, with spaces for the joints of names such as freq_mhz and TxPower. */
extern const char *fold_heading(Text text, Folded *folded);

extern bool is_unit(Text cell);

/* The word of an input's heading that a folded word nearly is, or NULL. */
extern const char *respell(Text word);

extern void heading_find_kind(Heading *heading);

/* What a file's cells, taken together, show about how any one of them is meant. */
typedef struct Notation
{
	MarkCount marks;
	bool duty_in_percent;
	bool is_typed; /* the cells are the arguments of parse_source() */
} Notation;

extern Expected cell_expected(const Heading *heading, const Notation *notation);

/* A flag reads as 0 or 1. A tolerance may come with a target, and then has WORD(TARGET). */
extern bool cell_read(Text text, const Heading *heading, const Notation *notation, Reading *reading,
					  Problem *problem);

/* Under "Tune-up", "+/-1" is a tolerance and "7~9 dBm" a power, whichever the heading names. */
extern Heading *cell_settle_kind(Text text, Heading *heading);

#define cell_says_yes(text) place_in_list(text_of(FOLDED(text)), "true t yes y on")
#define cell_says_no(text) place_in_list(text_of(FOLDED(text)), "false f no n off")

/* Has it a digit, or the sign of a tolerance? */
extern bool has_figure(Text cell);

/* Widens "2.4 GHz", "5 GHz" or "6 GHz" to the band of that name. False for any other reading. */
extern bool widen_named_band(Reading *reading);

extern void notation_learn(Notation *notation, Text text, const Heading *heading);

#endif
