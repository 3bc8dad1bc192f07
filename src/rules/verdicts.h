/*
 * verdicts.h
 *		The engine, for one source: tries every method of a rule book, and picks one.
 */
#ifndef FCCRF_VERDICTS_H
#define FCCRF_VERDICTS_H

#include "rules/rulebook.h"

#define REASON_SIZE 512

typedef struct Assessment
{
	Verdict verdict;
	const char *method; /* NULL, as are unit and the figures (NAN), if there is none to show */
	double freq_mhz;
	double value;
	double limit;
	const char *unit;
	double ratio;
	double margin_db;
	const char *citation;
	char reason[REASON_SIZE];
} Assessment;

/* Every method's finding for one source, which must outlive this. */
typedef struct Routes
{
	const RuleBook *book;
	Emitter emitter;
	Finding exemptions[MAX_EXEMPTIONS];
	Finding evaluations[EVALUATIONS];
} Routes;

extern const char *const verdict_names[];

static inline bool
is_pass(Verdict verdict)
{
	return verdict <= VERDICT_COMPLIANT;
}

static inline bool
applies(const Finding *finding)
{
	return finding->verdict != VERDICT_NOT_APPLICABLE;
}

/* A finding that has no figures. */
static inline Finding
finding_blank(const Method *method, Verdict verdict)
{
	return (Finding){method, NULL, verdict, NAN, NAN, NAN, NAN, NAN};
}

extern void routes_find(Routes *routes, const RuleBook *book, const Source *s);

/* The exemptions, then the evaluations. */
extern int routes_count(const Routes *routes);
extern const Finding *routes_get(const Routes *routes, int index);

/* The measurement that applies, or the one with the greater ratio; NULL if none does. */
extern const Finding *routes_measurement(const Routes *routes);

/* Was a measurement given that does not apply? */
extern bool routes_ignore_measurement(const Routes *routes);

/* The exemption with the least ratio, passing or not; NULL if none applies. */
extern const Finding *routes_least_exemption(const Routes *routes, bool for_sum);

/* The finding that decides the source's verdict. */
extern const Finding *routes_pick(const Routes *routes);

/* Fills in all but the reason. */
extern void assessment_of(Assessment *out, const Finding *finding);

extern void assess_route(Assessment *out, const Routes *routes, const Finding *route);
extern void assess_source(Assessment *out, const RuleBook *book, const Source *s);
extern double exemption_ratio(const RuleBook *book, const Source *s);

#endif
