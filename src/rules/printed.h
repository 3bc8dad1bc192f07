/*
 * printed.h
 *		What a rule book tells a report: its regulator's words, its tables and its working.
 *
 * The engine reads none of this. Words are ASCII, with formulas as in "P_th = 2 * d^2".
 */
#ifndef FCCRF_RULES_PRINTED_H
#define FCCRF_RULES_PRINTED_H

#include "rules/power.h"
#include "rules/table.h"

typedef struct Regulator
{
	const char *name;			/* of the rule set, short enough for a heading */
	const char *identifier;		/* optional: the number that a filing must state */
	const char *devices[2];		/* under 20 cm, and from there on */
	const char *populations[2]; /* the public, and workers */
	const char *body_parts[2];	/* head and trunk, and limbs */
	const char *requirement;	/* optional */
	const char *guidance;		/* optional: a sentence on the exemptions */
} Regulator;

#define DEVICES_BY_DISTANCE .devices = {"Under 20 cm from the body", "20 cm or more from people"}

/* A method's value. A report works it out by this, and picks the limits to print. */
typedef enum Compared
{
	COMPARES_POWER,
	COMPARES_EIRP,
	COMPARES_ERP,
	COMPARES_POWER_OR_EIRP, /* the greater */
	COMPARES_POWER_OR_ERP,
	COMPARES_ROUNDED_NUMBER, /* from the power, without a unit and with one decimal */
	COMPARES_PREDICTED_DENSITY,
	COMPARES_MEASURED_DENSITY,
	COMPARES_ESTIMATED_SAR, /* of a source that is exempt */
	COMPARES_MEASURED_SAR,
	COMPARISONS
} Compared;

#define GRID_COLUMNS 10

typedef struct GridRow
{
	double freq_mhz;
	double mw[GRID_COLUMNS]; /* at one step of distance, two steps, and so on */
} GridRow;

/* Thresholds by frequency and distance. They are linear between the rows, and flat below them. */
typedef struct Grid
{
	const GridRow *rows;
	int count;
	int step_mm;
} Grid;

/* The column at or below the distance, or else the first. */
static inline int
grid_column(const Grid *grid, double distance_cm)
{
	return (int) lesser(greater(floor(distance_cm * (10.0 / grid->step_mm)), 1), GRID_COLUMNS) - 1;
}

/* The first row that is not under the frequency. There must be one. */
static inline const GridRow *
grid_row(const Grid *grid, double freq_mhz)
{
	const GridRow *row = grid->rows;

	while (row->freq_mhz < freq_mhz)
		row++;
	return row;
}

/* One source's finding, while a report works it out line by line. */
typedef struct Steps
{
	const Emitter *e;
	double freq_mhz;
	double value;
	double limit;
	void (*write)(const struct Steps *steps, const char *line, const double *numbers);
} Steps;

/*
 * Writes one line. Each letter in braces takes the next number: {e} exact, as an input; {p} a power
 * in mW; {r} a result; {i} an intermediate result, with one more digit; {t} in tenths.
 */
#define STEP(steps, line, ...) (steps)->write(steps, line, (const double[]){__VA_ARGS__})

/* Of a method. Every field is optional. */
typedef struct Printed
{
	const char *alias; /* follows its name: "(Option A)" */
	const char *range; /* a sentence on where it applies */

	/* Its threshold goes by one of these three. The first and the last need a title. */
	const Table *table;
	const Grid *grid;
	double (*by_body_part)(bool limb);
	const char *title;
	bool in_watts; /* the table is printed in W, and not in mW */
	bool times_r2; /* the table's value is multiplied by the square of the distance in m */

	/* The lines that follow those for the powers, where looking up the threshold is not all. */
	void (*work)(const Steps *steps);

	/* The value without the rule's rounding, or NAN. */
	double (*unrounded)(const Source *s);
} Printed;

#define PRINTED(...) .printed = (&(const Printed){__VA_ARGS__})

#endif
