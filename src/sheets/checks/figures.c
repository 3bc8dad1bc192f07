/*
 * figures.c
 *		The figures that follow from a source, for the doubts and the audit.
 */
#include "sheets/checks/checks.h"

#include "rules/routes.h"

double
predicted_in(const Unit *unit, const Source *s)
{
	if (unit->dimension == DIM_DENSITY)
		return convert(density_mw_cm2(s), UNIT(MW_CM2), unit);
	if (unit->dimension == DIM_FIELD)
		return convert(e_field_v_m(s), UNIT(V_M), unit);
	return unit->dimension == DIM_MAGNETIC ? convert(h_field_a_m(s), UNIT(A_M), unit) : NAN;
}

double
limit_in(const Unit *unit, const RuleBook *book, const Source *s)
{
	const Limits *limits = limits_for(book, s->occupational);
	bool is_e = unit->dimension == DIM_FIELD;

	if (unit->dimension == DIM_DENSITY)
		return convert(density_limit(book, s).value, UNIT(MW_CM2), unit);
	if (unit->dimension == DIM_SAR)
		return convert(sar_limit_w_kg(limits, s->limb), UNIT(W_KG), unit);
	return convert(
		table_strictest(is_e ? &limits->e_v_m : &limits->h_a_m, s->freq_mhz, s->freq_hi_mhz).value,
		is_e ? UNIT(V_M) : UNIT(A_M), unit);
}

/* 1 mW is one only for what meets it. A report may also print one where it does not decide. */
int
find_thresholds(const RuleBook *book, const Source *s, bool as_ratios, double out[MAX_THRESHOLDS])
{
	Routes routes;
	int count = 0;

	routes_find(&routes, book, s);
	for (const Finding *finding = routes.exemptions;
		 finding < routes.exemptions + book->exemption_count; finding++)
	{
		if ((!finding->method->stands_alone || book->stated || is_pass(finding->verdict)) &&
			(as_ratios || strcmp(finding->method->unit, "mW") == 0))
			out[count++] = as_ratios ? finding->ratio : finding->limit;
	}
	if (book_is(book, V06))
		out[count++] = as_ratios
						   ? sar_exclusion_value(s, false) / numeric_threshold(s->limb)
						   : sar_exclusion_threshold_mw(s->freq_hi_mhz, s->distance_cm, s->limb);
	else if (book_is(book, "rss102") && !as_ratios)
		out[count++] = rss102_eirp_threshold_mw(s->freq_mhz);
	return count;
}
