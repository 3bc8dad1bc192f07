/*
 * worksheet.h
 *		What the engine makes of an exhibit's rows: all that the document says, without words.
 */
#ifndef FCCRF_WORKSHEET_H
#define FCCRF_WORKSHEET_H

#include "report/exhibit.h"
#include "rules/devices.h"

/* More than any rule book has, with the steps of its methods. */
#define MAX_METHODS 16

typedef struct Worksheet
{
	const Exhibit *exhibit;
	Assessment assessment;
	int radios;
	const Entry *decider; /* the one source that the verdict rests on, or NULL */

	/* Where there are several radios: the sum to show. SHARE_KINDS if there is none. */
	ShareKind sum;
	double total; /* NAN if a term is missing */
	int total_decimals;
	int decimals; /* of the terms */

	const Method *methods[MAX_METHODS]; /* in the order of their first use */
	int method_count;
} Worksheet;

/* One source's figures. It points into itself, so it may not move. */
typedef struct Working
{
	Routes routes;
	Shares shares;
	const Finding *alone;
	const Finding *term; /* in the worksheet's sum; NULL if the source has none */
} Working;

/* The entries of one radio, from first up to end. */
typedef struct Radio
{
	int first;
	int end;
	int counted;  /* the entry that stands for the radio, or -1 */
	double share; /* its ratio, or NAN */
} Radio;

/* Sorts the exhibit's entries, radio by radio. */
extern void worksheet_fill(Worksheet *sheet, const Exhibit *exhibit);

/* The verdict if every source were at this distance. */
extern void worksheet_assess_at(const Worksheet *sheet, double distance_cm, Assessment *out);

/* Every pass over the rows goes through this, which polls. */
extern const Entry *entry_at(const Worksheet *sheet, int index);
extern bool starts_radio(const Worksheet *sheet, int index);

/* False if the entry has no source, or the device no rule set. */
extern bool working_of(Working *working, const Worksheet *sheet, int index);

/* Steps to the next radio, starting from all zero bytes. False after the last. */
extern bool next_radio(const Worksheet *sheet, Radio *radio);

/* From 1, as the document refers to it. */
extern int method_number(const Worksheet *sheet, const Method *method);

#endif
