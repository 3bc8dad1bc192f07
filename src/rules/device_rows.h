/*
 * device_rows.h
 *		A device whose rows are all at hand: runs the engine on them, and says what each one adds.
 *
 *		device_judge(&judgement, &device);
 *		assess_device(&assessment, &judgement.gathered);
 *		for (Radio radio = {0}; device_next_radio(&judgement, judgement.decision.sum, &radio);)
 *			... the row radio.counted adds radio.share to assessment.ratio
 */
#ifndef FCCRF_DEVICE_ROWS_H
#define FCCRF_DEVICE_ROWS_H

#include "rules/decision.h"
#include "rules/exact_sum.h"

typedef struct DeviceRow
{
	const Source *source; /* NULL if it is not known */
	bool starts_radio;	  /* the rows of a radio follow one another */
	bool varies;		  /* for gain_headroom_db() */
} DeviceRow;

/* It has at least one row. Every pass over the rows calls row(), so that is the place to cancel. */
typedef struct Device
{
	const RuleBook *book;
	int count;
	DeviceRow (*row)(const void *rows, int index);
	const void *rows;
} Device;

/* It points into itself, so it may not move. */
typedef struct Judgement
{
	const Device *device;
	Decision decision;
	int decider; /* the row that the verdict rests on, or -1 */
	Gathered gathered;
	Tally tally;
	ExactSum sums[SHARE_KINDS];
} Judgement;

extern void device_judge(Judgement *judgement, const Device *device);

/* The same, as if each source had been changed by this amount. It names no row. */
typedef void Change(Source *s, bool varies, double amount);
extern void device_judge_changed(Judgement *judgement, const Device *device, Change *change,
								 double amount);

/* One source's figures. It points into itself, so it may not move. */
typedef struct Term
{
	Routes routes;
	Shares shares;
} Term;

/*
 * The finding behind a row's term in a sum, or NULL if it has none. With SHARE_KINDS for the sum,
 * that is the finding that decides the row alone.
 */
extern const Finding *term_find(Term *term, const Device *device, int index, ShareKind sum);

/* The name of the method that a term comes from. */
static inline const char *
term_method(const Finding *term)
{
	return term->method != NULL ? term->method->name : "one_milliwatt";
}

/* The rows of one radio, from first up to end. */
typedef struct Radio
{
	int first;
	int end;
	int counted;  /* the row that stands for the radio, or -1 */
	double share; /* its term, or NAN */
} Radio;

/*
 * Steps to the next radio, starting from all zero bytes. False after the last. With SHARE_KINDS for
 * the sum, only the deciding row counts.
 */
extern bool device_next_radio(const Judgement *judgement, ShareKind sum, Radio *radio);

/*
 * A row with no source; else the deciding row; else the one that the sum lacks a term of; else the
 * greatest term that counts.
 */
extern int limiting_row(const Judgement *judgement);

#endif
