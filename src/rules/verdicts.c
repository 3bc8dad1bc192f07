/*
 * verdicts.c
 *		The engine, for one source.
 */
#include "rules/verdicts.h"

#include "rules/evaluation.h"
#include "rules/reasons.h"

const char *const verdict_names[] = {
	[VERDICT_EXEMPT] = "exempt",
	[VERDICT_COMPLIANT] = "compliant",
	[VERDICT_EVALUATION_REQUIRED] = "evaluation_required",
	[VERDICT_EXCEEDS_LIMIT] = "exceeds_limit",
	[VERDICT_INCOMPLETE] = "incomplete",
	[VERDICT_NOT_APPLICABLE] = "not_applicable",
};

void
routes_find(Routes *routes, const RuleBook *book, const Source *s)
{
	routes->book = book;
	routes->emitter = emitter_of(s);

	for (int i = 0; i < book->exemption_count; i++)
	{
		Finding *finding = &routes->exemptions[i];

		*finding = finding_blank(&book->exemptions[i], VERDICT_NOT_APPLICABLE);
		book->exemptions[i].apply(book, &routes->emitter, finding);

		/* Failing an exemption means "evaluate", not "non-compliant". */
		finding_judge(finding, VERDICT_EXEMPT, VERDICT_EVALUATION_REQUIRED);
	}
	evaluations_find(book, &routes->emitter, routes->evaluations);
}

int
routes_count(const Routes *routes)
{
	return routes->book->exemption_count + EVALUATIONS;
}

const Finding *
routes_get(const Routes *routes, int index)
{
	int exemptions = routes->book->exemption_count;

	return index < exemptions ? &routes->exemptions[index]
							  : &routes->evaluations[index - exemptions];
}

const Finding *
routes_pick(const Routes *routes)
{
	static const Finding nothing_applies = {NULL, NULL, VERDICT_EVALUATION_REQUIRED, NAN, NAN, NAN,
											NAN,  NAN};
	const Finding *measurement = routes_measurement(routes);
	const Finding *exemption = routes_least_exemption(routes, false);
	const Finding *mpe = &routes->evaluations[EVALUATION_MPE];

	if (measurement != NULL)
		return measurement;
	if (exemption != NULL && is_pass(exemption->verdict))
		return exemption;
	if (applies(mpe))
		return mpe;
	return exemption != NULL ? exemption : &nothing_applies;
}

void
assessment_of(Assessment *out, const Finding *finding)
{
	const Method *method = finding->method;

	out->verdict = finding->verdict;
	out->method = method != NULL ? method->name : NULL;
	out->citation = method != NULL ? method->citation : NULL;
	out->unit = method != NULL && !isnan(finding->ratio) ? method->unit : NULL;
	out->freq_mhz = finding->freq_mhz;
	out->value = finding->value;
	out->limit = finding->limit;
	out->ratio = finding->ratio;
	out->margin_db = margin_db(finding->load);
	out->reason[0] = '\0';

	/* Within the slack the margin's sign could contradict the verdict. */
	if (is_pass(finding->verdict) ? out->margin_db < 0 : out->margin_db > 0)
		out->margin_db = 0;
}

void
assess_route(Assessment *out, const Routes *routes, const Finding *route)
{
	assessment_of(out, route);
	explain_route(out, routes, route);
}

void
assess_for_device(Assessment *out, const RuleBook *book, const Source *s, unsigned caveats)
{
	Routes routes;
	const Finding *pick;

	routes_find(&routes, book, s);
	pick = routes_pick(&routes);
	assessment_of(out, pick);
	if (pick->method == NULL)
		out->citation = book->exemptions[0].citation;
	explain_source(out, &routes, pick, caveats);
}

void
assess_source(Assessment *out, const RuleBook *book, const Source *s)
{
	assess_for_device(out, book, s, 0);
}

double
exemption_ratio(const RuleBook *book, const Source *s)
{
	Routes routes;
	const Finding *least;

	routes_find(&routes, book, s);
	least = routes_least_exemption(&routes, true);
	return least != NULL ? least->ratio : NAN;
}
