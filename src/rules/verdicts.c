/*
 * verdicts.c
 *		The verdict on one source, or on one of its routes.
 */
#include "rules/verdicts.h"

void
assess_route(Assessment *out, const Routes *routes, const Finding *route)
{
	assessment_of(out, route);
	if (!applies(route))
	{
		say_obstacle(out, routes, route);
		return;
	}
	say_outcome(out, routes, route);
	if (is_pass(routes_pick(routes)->verdict) &&
		assessment_limit_margin(out, route->fullness, routes->fullness))
		say_tightest(out, NULL);
	say_remarks(out, source_remarks(routes) & REMARK_MAY_MEASURE);
}

void
assess_for_device(Assessment *out, const RuleBook *book, const Source *s, const Tightest *tightest,
				  unsigned remarks)
{
	Routes routes;
	const Finding *pick;

	routes_find(&routes, book, s);
	pick = routes_pick(&routes);
	assessment_of(out, pick);
	if (pick->method == NULL)
		out->citation = (book->stated != NULL ? book->stated : book->exemptions)->citation;

	if (pick->verdict == VERDICT_EVALUATION_REQUIRED)
		say_undecided(out, &routes, pick);
	else
		say_outcome(out, &routes, pick);

	if (tightest != NULL && tightest->fullness <= routes.fullness)
		tightest = NULL;
	if (assessment_limit_margin(out, pick->fullness,
								tightest != NULL ? tightest->fullness : routes.fullness))
		say_tightest(out, tightest);
	say_remarks(out, source_remarks(&routes) | (remarks & REMARK_UNUSED_MEASUREMENT));
}

void
assess_source(Assessment *out, const RuleBook *book, const Source *s)
{
	assess_for_device(out, book, s, NULL, 0);
}
