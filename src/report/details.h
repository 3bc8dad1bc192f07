/*
 * details.h
 *		What the key of each of the user's details means.
 */
#ifndef FCCRF_DETAILS_H
#define FCCRF_DETAILS_H

#include "report/exhibit.h"

/* In the order in which details are sorted. */
typedef enum DetailKind
{
	DETAIL_PREPARED_BY,
	DETAIL_REVIEWED_BY,
	DETAIL_IDENTITY,
	DETAIL_GIVEN,	 /* "Given: distance": an input that is not from the sheet */
	DETAIL_DISAGREES /* "Disagrees: row 4, EIRP": a figure that the sheet prints */
} DetailKind;

/* Details that stand next to each other, from first up to end. */
typedef struct Details
{
	const Detail *first;
	const Detail *end;
} Details;

/* All else here needs them sorted. */
extern void sort_details(const Exhibit *exhibit);

extern Details details_of(const Exhibit *exhibit, DetailKind kind);

/* Its key, without the prefix of its kind. */
extern UserText detail_subject(const Detail *detail);

/* Is its key this known one, "FCC ID", in any of its spellings? */
extern bool detail_is(const Detail *detail, const char *key);

/* The first with this known key whose value is not blank, or NULL. */
extern const Detail *stated_detail(const Exhibit *exhibit, const char *key);

/* Is there a detail "Given: distance", for the input "distance"? */
extern bool was_given(const Exhibit *exhibit, const char *input);

#endif
