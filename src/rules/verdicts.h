/*
 * verdicts.h
 *		The verdict on one source, or on one of its routes.
 */
#ifndef FCCRF_VERDICTS_H
#define FCCRF_VERDICTS_H

#include "rules/reasons.h"

extern void assess_route(Assessment *out, const Routes *routes, const Finding *route);
extern void assess_source(Assessment *out, const RuleBook *book, const Source *s);

/* A source whose verdict stands for its device, with the margin and the remarks of all its rows. */
extern void assess_for_device(Assessment *out, const RuleBook *book, const Source *s,
							  const Tightest *tightest, unsigned remarks);

#endif
