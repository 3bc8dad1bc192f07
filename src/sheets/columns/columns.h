/*
 * columns.h
 *		Settles which columns of a table count, and for what.
 *
 * Of "Power (dBm), Power (mW), Limit (mW), Turbo (W)", the first is an input and the second its
 * twin. The third is a result. Nothing is known of the fourth, so it is a doubt.
 */
#ifndef FCCRF_SHEETS_COLUMNS_H
#define FCCRF_SHEETS_COLUMNS_H

#include "sheets/given.h"

#define NAME_SIZE (MAX_NAME_BYTES + sizeof(" (column 1000)"))
#define MAX_NAME_PARTS 8

#define MAX_CELLS (MAX_COLUMNS + KINDS)

typedef enum ResultKind
{
	RESULT_NONE,
	RESULT_UNCLEAR,
	RESULT_EIRP,
	RESULT_ERP,
	RESULT_EXPOSURE, /* a power density or a field, by its unit */
	RESULT_LIMIT,	 /* of one of those, or of SAR */
	RESULT_THRESHOLD,
	RESULT_RATIO,
	RESULT_EXCLUSION_VALUE, /* of KDB 447498 D01 v06 */
	RESULT_EXCLUSION_LIMIT
} ResultKind;

typedef struct SheetResult
{
	const Unit *unit;
	const char *authority; /* how the names of its rule sets begin; empty for any */
	ResultKind kind;
	bool may_be_limit;	 /* "S (W/m2)", in a table that has no other */
	bool before_tune_up; /* a plain "EIRP" beside "Tune-up EIRP" */
	bool occupational;
	bool general;
} SheetResult;

/* A set of the units in which a figure is known to be no input */
typedef unsigned Excuses;

#define EXCUSE(dimension) (1U << DIM_##dimension)
#define EXCUSE_WATTS (1U << DIMENSIONS) /* a power that is not in decibels */
#define EXCUSE_ALL (~0U)

typedef struct SheetColumn
{
	Heading heading; /* one that is not SURE is no input, and is only held against the source */
	const Constant *constant; /* if it is not in the file */
	const Text *new_heading;  /* from "columns", or NULL; of no length if it is left out */
	const Unit *first_unit;	  /* of its first cell */
	const Unit *unit_below;	  /* "MHz" under "Band", which is no part of a label's name */
	double first_value;		  /* its number, or 0 */
	SheetResult result;
	Excuses excuses;
	const Unit *doubt; /* the worst meaning of a bare number, in a column that is no input */
	bool counts_chains;
	bool is_pmax;
	bool holds_text; /* its first cell is neither blank nor a figure */
	Kind overridden; /* by a given value of this kind, and so only held against the source */
	bool in_extra;
	bool spanned; /* has no heading, and may be under that of the input on its left */
	bool unclear; /* so that the table cannot be read */
	int twin;	  /* an earlier column with the same value in another unit, or -1 */
	int rival;	  /* an earlier one that cannot count as well as this, or -1 */
	int row;
	int place; /* from 1, if another column has its name */
	int part_count;
	uint8_t parts[MAX_NAME_PARTS]; /* where each row or line of the heading begins in the name */
	size_t name_length;
	char name[NAME_SIZE];
} SheetColumn;

typedef struct Layout
{
	int row;
	int count;
	int total;
	int inputs;
	int first[KINDS];  /* the first column that counts for each kind, or -1 */
	int second_device; /* the model, beside an FCC ID; or -1 */
	int margin;		   /* the empty columns at its left */
	int label;		   /* that of KIND_LABEL, or an extra that stands in for it; or -1 */
	int found;		   /* how many of the required inputs the file's columns give */
	unsigned missing;  /* a bit for each of those that nothing gives */
	bool has_power;
	bool has_rows;				/* the row under the headings has a figure where they want one */
	int units_row;				/* a row of new units that has ended the table, or 0 */
	const NameEntry *vague_key; /* a key of "columns" that fits several of them, or NULL */
	Constant heading_distance;
	SheetColumn columns[MAX_CELLS];
} Layout;

static inline Text
column_name(const SheetColumn *column)
{
	return (Text){column->name, column->name_length};
}

static inline Text
column_wording(const SheetColumn *column)
{
	return column->new_heading ? *column->new_heading : column_name(column);
}

static inline bool
is_left_out(const SheetColumn *column)
{
	return column->new_heading && column->new_heading->length == 0;
}

static inline bool
column_is(const SheetColumn *column, Kind kind)
{
	return column->heading.kind == kind && column->heading.certainty == SURE && !column->overridden;
}

static inline Kind
kind_at(const Layout *layout, int i)
{
	return i < layout->count ? layout->columns[i].heading.kind : KIND_EXTRA;
}

#define NEW_COLUMN(at) ((SheetColumn){.twin = -1, .rival = -1, .row = (at)})

extern void column_extend_name(SheetColumn *column, Text words);

#define EACH_COLUMN(it, layout)                                                                    \
	for (SheetColumn * (it) = (layout)->columns; (it) < (layout)->columns + (layout)->total; (it)++)

/* The first column that is sure of the kind and has one of the words; any words, if 0. */
extern SheetColumn *layout_find(Layout *layout, Kind kind, Words words);

extern bool has_conducted_power(Layout *layout);

extern void layout_add_constant(Layout *layout, const Constant *constant);

extern void read_headings(Layout *layout, const Given *given);

/* Of a table that is read: marks the keys that it has. False if one fits several of its columns. */
extern bool note_renames(const Layout *layout, Given *given, Problem *problem);

/* As suggest(), with the key of "columns" that fits this column alone. */
extern void suggest_heading(Problem *problem, const char *lead, const SheetColumn *column,
							const char *heading);

extern void find_stand_ins(Layout *layout, const Given *given, const Record *first_row);

extern void layout_settle(Layout *layout, const Given *given, const Record *first_row);

extern bool layout_is_sound(const Layout *layout);

extern void layout_finish(Layout *layout, bool eut_names_radios, bool speaks_of_diameter);

extern void results_find(Layout *layout);

/* Of a heading or a remark, folded. */
extern Excuses excuses_in(const char *text);

static inline bool
is_doubted(const Unit *unit, Excuses excuses)
{
	excuses |= EXCUSE(FREQUENCY) | EXCUSE(DISTANCE) | EXCUSE(RATIO);
	return unit && !(excuses >> unit->dimension & 1) &&
		   !(unit->dimension == DIM_POWER && !is_decibel(unit) && (excuses & EXCUSE_WATTS));
}

#endif
