/*
 * shares.h
 *		What one source adds to each of the sums that can decide a device of several radios.
 */
#ifndef FCCRF_SHARES_H
#define FCCRF_SHARES_H

#include "rules/routes.h"

typedef enum ShareKind
{
	SHARE_POWER,	   /* P, against 1 mW */
	SHARE_EXEMPTION,   /* E */
	SHARE_EVALUATION,  /* V */
	SHARE_MIXED,	   /* the lesser of E and V */
	SHARE_DENSITY,	   /* the measured power density, or else the plain prediction */
	SHARE_MEASURED,	   /* the measured power density alone */
	SHARE_WITHOUT_SAR, /* the mixed share, if a SAR beside a prediction were set aside */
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
	Finding plain;

	/* A worker's source as if the general population were exposed, where the mixed sum asks that.
	 */
	Source general_source;
	Routes general;
	Finding general_plain;
} Shares;

/* Does a localised SAR decide a source whose whole-body exposure can be predicted too? */
static inline bool
sar_hides_prediction(const Routes *routes)
{
	return routes->measurement != NULL && !isnan(routes->predicted) &&
		   !applies(&routes->evaluations[EVALUATION_MEASURED_MPE]);
}

/* A sum of densities needs no term of every source: one that has none could only add to it. */
static inline bool
sum_needs_all(ShareKind kind)
{
	return kind != SHARE_DENSITY && kind != SHARE_MEASURED;
}

extern void shares_find(Shares *shares, const Routes *routes);

#endif
