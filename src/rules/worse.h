/*
 * worse.h
 *		Which of two assessments is worse, for the aggregate worst and for an exhibit's parts.
 */
#ifndef FCCRF_WORSE_H
#define FCCRF_WORSE_H

#include "rules/rulebook.h"

/* Negative if a is worse: by its verdict, then by its margin, of which NAN is the least. */
static inline int
compare_outcomes(Verdict a, double a_margin_db, Verdict b, double b_margin_db)
{
	if (a != b)
		return (int) b - (int) a;
	if (isnan(a_margin_db) || isnan(b_margin_db))
		return !isnan(a_margin_db) - !isnan(b_margin_db);
	return (a_margin_db > b_margin_db) - (a_margin_db < b_margin_db);
}

#endif
