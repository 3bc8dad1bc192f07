/*
 * verdicts.h
 *		The engine, for one source: tries every method of a rule book, and picks one.
 */
#ifndef FCCRF_VERDICTS_H
#define FCCRF_VERDICTS_H

#include "rules/rulebook.h"

#define REASON_SIZE 768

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

extern void routes_find(Routes *routes, const RuleBook *book, const Source *s);

/* The exemptions, then the evaluations. */
extern int routes_count(const Routes *routes);
extern const Finding *routes_get(const Routes *routes, int index);

/* The measurement that applies, or the one with the greater ratio; NULL if none does. */
static inline const Finding *
routes_measurement(const Routes *routes)
{
	const Finding *sar = &routes->evaluations[EVALUATION_MEASURED_SAR];
	const Finding *density = &routes->evaluations[EVALUATION_MEASURED_MPE];

	if (!applies(density))
		return applies(sar) ? sar : NULL;
	return applies(sar) && sar->ratio >= density->ratio ? sar : density;
}

/* Was a measurement given that does not apply? */
static inline bool
routes_ignore_measurement(const Routes *routes)
{
	const Source *s = routes->emitter.source;

	return (s->measured_sar_w_kg > 0 && !applies(&routes->evaluations[EVALUATION_MEASURED_SAR])) ||
		   (s->measured_mw_cm2 > 0 && !applies(&routes->evaluations[EVALUATION_MEASURED_MPE]));
}

/* The exemption with the least ratio, passing or not; NULL if none applies. */
static inline const Finding *
routes_least_exemption(const Routes *routes, bool for_sum)
{
	const Finding *least = NULL;

	for (int i = 0; i < routes->book->exemption_count; i++)
	{
		const Finding *finding = &routes->exemptions[i];

		if (!applies(finding) || (for_sum && finding->method->stands_alone))
			continue;
		if (least == NULL || finding->ratio < least->ratio)
			least = finding;
	}
	return least;
}

/* The finding that decides the source's verdict. */
extern const Finding *routes_pick(const Routes *routes);

/* Fills in all but the reason. */
extern void assessment_of(Assessment *out, const Finding *finding);

extern void assess_route(Assessment *out, const Routes *routes, const Finding *route);
extern void assess_source(Assessment *out, const RuleBook *book, const Source *s);

/* A source whose verdict stands for its device, with the caveats of the other rows. */
extern void assess_for_device(Assessment *out, const RuleBook *book, const Source *s,
							  unsigned caveats);

extern double exemption_ratio(const RuleBook *book, const Source *s);

#endif
