/*
 * terms.c
 *		The words and units in which a regulator's reviewer expects the engine's figures.
 */
#include "report/terms.h"

#include <stdio.h>
#include <string.h>

#include "rules/evaluation.h"

/* clang-format off */
#define FCC \
	.devices = {"Portable, under 20 cm from the body (47 CFR 2.1093)", \
				"Mobile or fixed, 20 cm or more from people (47 CFR 2.1091)"}, \
	.populations = {"General population, uncontrolled exposure", \
					"Occupational, controlled exposure"}, \
	.body_parts = {"Head and trunk, over 1 g", "Extremity, over 10 g"}, \
	.requirement = "A device must qualify for an exemption, or be evaluated against the limits " \
		"(47 CFR 1.1307(b)(1))"
#define BY_DISTANCE .devices = {"Under 20 cm from the body", "20 cm or more from people"}
#define ISED \
	.populations = {"General public, uncontrolled environment", "Controlled environment"}, \
	.body_parts = {"Head and trunk", "Limb"}

static const struct
{
	const char *rules;
	Regulator regulator;
} regulators[] = {
	{"fcc_2021", {"FCC 47 CFR 1.1307(b)(3)", FCC,
		.guidance = "The exemptions are those that filings use under KDB 447498 D04"}},
	{"fcc_kdb_v06", {"FCC KDB 447498 D01 v06", FCC}},
	{"rss102_i5", {"ISED RSS-102 Issue 5", ISED,
		.devices = {"Under 20 cm from the body (RSS-102 Issue 5, 2.5.1)",
					"20 cm or more from people (RSS-102 Issue 5, 2.5.2)"}}},
	{"rss102_i6", {"ISED RSS-102 Issue 6", ISED, BY_DISTANCE}},
	{"eu_1999", {"EU Recommendation 1999/519/EC", BY_DISTANCE,
		.populations = {"General public", "Workers, held to the limits of the general public"},
		.body_parts = {"Head and trunk, over 10 g", "Limb, over 10 g"}}},
};

/* What filings call the paragraphs of 47 CFR 1.1307(b)(3)(i). */
static const struct
{
	const char *method;
	const char *term;
} filing_terms[] = {
	{"one_milliwatt",	"Option A"},
	{"sar_threshold",	"Option B"},
	{"erp_threshold",	"Option C"},
};
/* clang-format on */

Regulator
regulator_of(const RuleBook *book)
{
	for (int i = 0; i < LENGTH_OF(regulators); i++)
	{
		if (strcmp(regulators[i].rules, book->whole->name) == 0)
			return regulators[i].regulator;
	}
	return (Regulator){book->title, BY_DISTANCE, ISED};
}

void
put_rule_set(Writer *w, const RuleBook *book)
{
	put_words(w, "%s", book != NULL ? regulator_of(book).name : "No rule set");
	if (book == NULL || book->stated == NULL)
		return;
	put_words(w, ", by ");
	put_method(w, book->stated);
}

bool
method_is(const Method *method, const char *name)
{
	return method != NULL && strcmp(method->name, name) == 0;
}

/* The three steps have one name, and their citations end in "a)" to "c)". */
char
exclusion_step(const Method *method)
{
	const char *last = method_is(method, "sar_exclusion") ? strrchr(method->citation, ' ') : NULL;

	return last != NULL && last[2] == ')' ? last[1] : 0;
}

void
put_method_name(Writer *w, const char *name)
{
	put_identifier(w, name);
	for (int i = 0; i < LENGTH_OF(filing_terms); i++)
	{
		if (strcmp(filing_terms[i].method, name) == 0)
			put_words(w, " (%s)", filing_terms[i].term);
	}
}

void
put_method(Writer *w, const Method *method)
{
	put_method_name(w, method != NULL ? method->name : "power");
	if (exclusion_step(method) != 0)
		put_words(w, " %c)", exclusion_step(method));
}

const char *
density_unit(const RuleBook *book)
{
	return book->general->density_mw_cm2.scale == W_M2_TO_MW_CM2 ? "W/m2" : "mW/cm2";
}

Quantity
quantity_of(const RuleBook *book, double value, const char *unit, int digits)
{
	Quantity result = {figure(value, digits), unit};

	if (strcmp(unit, "mW/cm2") == 0)
		return (Quantity){figure_density(value / book->general->density_mw_cm2.scale, digits),
						  density_unit(book)};
	if (strcmp(unit, "mW") == 0)
		return (Quantity){figure_mw(value, digits), unit};
	if (strcmp(unit, "ratio") != 0)
		return result;

	/* An exclusion value and its threshold have one decimal: 3.0. */
	if (value < 1e6)
		snprintf(result.number.text, sizeof(result.number.text), "%.1f", value);
	result.unit = "";
	return result;
}

void
put_quantity(Writer *w, Quantity quantity)
{
	put_words(w, "%s%s%s", quantity.number.text, *quantity.unit != '\0' ? " " : "", quantity.unit);
}

/* Whether the worst case was taken depends on the route and the sum, so the value has to tell. */
Factors
factors_of(const RuleBook *book, const Source *s, const Finding *finding)
{
	Factors factors = {1, 1};
	bool predicted = method_is(finding->method, "mpe");

	if (predicted || method_is(finding->method, "measured_mpe"))
		factors.pulses = pulse_factor(book, s);
	if (predicted && !at_most(finding->value, far_field_mw_cm2(s, eirp_mw(s)) * factors.pulses))
		factors.worst_case = worst_case_factor(s);
	return factors;
}
