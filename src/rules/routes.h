/*
 * routes.h
 *		Tries every method of a rule book on one source, and picks the one that decides.
 */
#ifndef FCCRF_ROUTES_H
#define FCCRF_ROUTES_H

#include "rules/rulebook.h"

/* Every method's finding for one source, which must outlive this. */
typedef struct Routes
{
	const RuleBook *book;
	Emitter emitter;
	Finding exemptions[MAX_EXEMPTIONS];
	Finding evaluations[EVALUATIONS];

	/* These point at the findings above, so the struct may not move. NULL if there is none. */
	const Finding *measurement; /* that applies, or the greater of two */
	const Finding *warning;		/* else one over its limit: then nothing calculated may pass */
	const Finding *exemption;	/* that applies and has the least ratio, passing or not */
	const Finding *summable;	/* the same, of those that may be a term of a sum */
	const Finding *pulses;		/* mpe, where an exemption holds only as far as that does */

	/* The plain prediction's ratio, whichever method is stated. NAN where no density may decide. */
	double predicted;

	/*
	 * The source stops passing when its power and its measurements are divided by this: the ratio
	 * that tells its true margin, whichever methods take over on the way. Infinity if none applies.
	 */
	double fullness;
} Routes;

extern void routes_find(Routes *routes, const RuleBook *book, const Source *s);

/* The exemptions, then the evaluations. */
extern int routes_count(const Routes *routes);
extern const Finding *routes_get(const Routes *routes, int index);

/* The finding that decides the source's verdict. */
extern const Finding *routes_pick(const Routes *routes);

/* Was this measurement given, although it does not apply? */
static inline bool
is_unused(const Routes *routes, Evaluation which)
{
	const Source *s = routes->emitter.source;

	return (which == EVALUATION_MEASURED_SAR ? s->measured_sar_w_kg : s->measured_mw_cm2) > 0 &&
		   !applies(&routes->evaluations[which]);
}

/* A calculator: measurements play no part. */
extern double exemption_ratio(const RuleBook *book, const Source *s);

#endif
