/*
 * shares.h
 *		What one source adds to each of the sums that can decide a device of several radios.
 */
#ifndef FCCRF_SHARES_H
#define FCCRF_SHARES_H

#include "rules/verdicts.h"

typedef enum ShareKind
{
	SHARE_POWER,	  /* P, against 1 mW */
	SHARE_EXEMPTION,  /* E */
	SHARE_EVALUATION, /* V */
	SHARE_MIXED,	  /* the lesser of E and V */
	SHARE_DENSITY,	  /* V, if it is a power density */
	SHARE_KINDS
} ShareKind;

/*
 * The finding behind each share, whose ratio is the term of the sum; NULL where the source has no
 * such share. They point into the Routes and into this struct, so neither may move.
 */
typedef struct Shares
{
	const Finding *of[SHARE_KINDS];
	Finding power;
	Finding exempt_share;
	Finding general_evaluation;
} Shares;

extern void shares_find(Shares *shares, const Routes *routes);

#endif
