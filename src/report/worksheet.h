/*
 * worksheet.h
 *		What the engine makes of one scenario under one rule set: its figures, without words.
 */
#ifndef FCCRF_WORKSHEET_H
#define FCCRF_WORKSHEET_H

#include "report/exhibit.h"
#include "rules/device_rows.h"
#include "rules/devices.h"

/* The names that no row of the exhibit has. */
typedef struct Blanks
{
	bool radios;
	bool labels;
} Blanks;

/* It points into itself, so it may not move. */
typedef struct Worksheet
{
	const Exhibit *exhibit;
	const RuleBook *book;  /* or NULL */
	KeyedText scenario;	   /* none if the rule set has no scenarios */
	const Entry **entries; /* radio by radio */
	int count;
	Blanks blanks;

	/* The rest is set by worksheet_fill(). */
	int radios;
	Device device;
	Judgement judgement; /* only with a rule set */
	Assessment assessment;
	double headroom_db;	  /* or NAN */
	const Method *method; /* the decider's, or NULL */
	int decider;		  /* the one entry that the verdict rests on, or -1 */

	/* Where there are several radios: the sum to show. SHARE_KINDS if there is none. */
	ShareKind sum;
	double total; /* NAN if a term is missing */
	int total_decimals;
	int decimals; /* of the terms */
} Worksheet;

/* One source's figures. It points into itself, so it may not move. */
typedef struct Working
{
	Term figures;
	const Finding *alone;
	const Finding *term; /* in the worksheet's sum; NULL if the source has none */

	/* A prediction that is not alone's, but bears on it: of pulses, or a worst case that fails. */
	const Finding *beside;
} Working;

extern void worksheet_fill(Worksheet *sheet);

/* Every pass over the rows goes through this, which polls. */
extern const Entry *entry_at(const Worksheet *sheet, int index);
extern bool starts_radio(const Worksheet *sheet, int index);

/* False if the entry has no source, or the device no rule set. */
extern bool working_of(Working *working, const Worksheet *sheet, int index);

/* Steps to the next radio, starting from all zero bytes. False after the last. */
extern bool next_radio(const Worksheet *sheet, Radio *radio);

static inline bool
same_radio(const Entry *a, const Entry *b)
{
	return a->radio.text.bytes != NULL && b->radio.text.bytes != NULL &&
		   a->radio.key == b->radio.key;
}

static inline bool
same_scenario(const Worksheet *a, const Worksheet *b)
{
	return (a->scenario.text.bytes == NULL) == (b->scenario.text.bytes == NULL) &&
		   a->scenario.key == b->scenario.key;
}

#endif
