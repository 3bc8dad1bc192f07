/*
 * terms.c
 *		The words and units in which a regulator's reviewer expects the engine's figures.
 */
#include "report/terms.h"

#include "rules/evaluation.h"

void
put_rule_set(Writer *w, const RuleBook *book)
{
	put_words(w, "%s", book != NULL ? book->regulator.name : "No rule set");
	if (book == NULL || book->stated == NULL)
		return;
	put_words(w, ", by ");
	put_method(w, book->stated);
}

Measure
measure_of(const Method *method)
{
	static const Measure measures[COMPARISONS] = {
		[COMPARES_ROUNDED_NUMBER] = MEASURE_NUMBER,
		[COMPARES_PREDICTED_DENSITY] = MEASURE_DENSITY,
		[COMPARES_MEASURED_DENSITY] = MEASURE_DENSITY,
		[COMPARES_ESTIMATED_SAR] = MEASURE_SAR,
		[COMPARES_MEASURED_SAR] = MEASURE_SAR,
	};

	return measures[compared_by(method)];
}

const Printed *
printed_of(const Method *method)
{
	static const Printed nothing;

	return method != NULL && method->printed != NULL ? method->printed : &nothing;
}

double
unrounded_of(const Finding *finding, const Source *s)
{
	const Printed *printed = printed_of(finding->method);

	return printed->unrounded != NULL ? printed->unrounded(s) : NAN;
}

void
put_method(Writer *w, const Method *method)
{
	put_identifier(w, method != NULL ? method->name : "power");
	if (printed_of(method)->alias != NULL)
		put_words(w, " %s", method->printed->alias);
}

const char *
density_unit(const RuleBook *book)
{
	return book->general->density_mw_cm2.scale == W_M2_TO_MW_CM2 ? "W/m2" : "mW/cm2";
}

Quantity
quantity_of(const RuleBook *book, const Method *method, double value, int digits)
{
	switch (measure_of(method))
	{
		case MEASURE_POWER:
			return (Quantity){figure_mw(value, digits), "mW"};
		case MEASURE_DENSITY:
			return (Quantity){figure_density(value / book->general->density_mw_cm2.scale, digits),
							  density_unit(book)};
		case MEASURE_NUMBER:
			return (Quantity){figure_tenths(value), ""};
		default:
			return (Quantity){figure(value, digits), method->unit};
	}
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
	bool predicted = compared_by(finding->method) == COMPARES_PREDICTED_DENSITY;

	if (measure_of(finding->method) == MEASURE_DENSITY)
		factors.pulses = pulse_factor(book, s);
	if (predicted && !at_most(finding->value, far_field_mw_cm2(s, eirp_mw(s)) * factors.pulses))
		factors.worst_case = worst_case_factor(s);
	return factors;
}
