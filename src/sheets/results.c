/*
 * results.c
 *		Which of its own results a sheet prints in a column, by the heading.
 */
#include "sheets/results.h"

#include "sheets/heading.h"

#define OF_LIMIT                                                                                   \
	"limit limits limite allowed allowable permitted permissible reference standard requirement"
#define OF_THRESHOLD "threshold thresholds pth th exemption exempt exclusion"
#define OF_CALCULATION                                                                             \
	"result results calculation calculated calc computed value evaluation evaluated predicted "    \
	"prediction estimated answer"
#define OF_EXPOSURE "density densities field strength intensity s pd seq e mpe exposure rf"

/* Figures of several rows, of another formula, or from a measurement */
#define OF_SOMETHING_ELSE                                                                          \
	"total sum simultaneous combined cumulative colocation margin measured measurement surface "   \
	"near transition spectral psd"

static ResultKind
kind_of_power(const Column *column, const char *text)
{
	Words radiated = column->heading.words & (WORD(EIRP) | WORD(ERP));

	/* "ERP 20cm" is a term of the threshold's formula. */
	if (column->heading.field_m == 0.2 && radiated)
		return RESULT_UNCLEAR;
	if (mentions(text, OF_THRESHOLD))
		return RESULT_THRESHOLD;

	/* A limit on the EIRP or the output power may be that of another part of the rules. */
	if (mentions(text, OF_LIMIT))
		return is_decibel(column->heading.unit ? column->heading.unit : column->first_unit) ||
					   mentions(text, "output conducted tune")
				   ? RESULT_UNCLEAR
				   : RESULT_THRESHOLD;
	if (radiated == WORD(EIRP) || radiated == WORD(ERP))
		return radiated == WORD(EIRP) ? RESULT_EIRP : RESULT_ERP;
	return RESULT_NONE;
}

static ResultKind
kind_without_unit(const Column *column, const char *text)
{
	bool of_limit = mentions(text, OF_LIMIT " threshold thresholds");
	bool calculated = mentions(text, OF_CALCULATION);

	if (column->holds_text)
		return RESULT_NONE;
	if (mentions(text, "ratio ratios quotient fraction percent percentage") ||
		(of_limit && (strchr(text, '/') != NULL || strchr(text, '%') != NULL)) ||
		(strchr(text, '%') != NULL && mentions(text, "mpe")))
		return mentions(text, "duty swr vswr peak front gain numeric") ||
					   (mentions(text, "ratio") && of_limit && !mentions(text, "to of") &&
						strchr(text, '/') == NULL)
				   ? RESULT_UNCLEAR
				   : RESULT_RATIO;
	if (mentions(text, "density field mpe eirp erp power distance gain estimated"))
		return of_limit || calculated || mentions(text, "density") ? RESULT_UNCLEAR : RESULT_NONE;
	if (mentions(text, OF_LIMIT))
		return RESULT_EXCLUSION_LIMIT;
	return calculated || mentions(text, OF_THRESHOLD) ? RESULT_EXCLUSION_VALUE : RESULT_NONE;
}

static ResultKind
kind_of(const Column *column, const Unit *unit, const char *text)
{
	switch (unit ? unit->dimension : DIM_NONE)
	{
		case DIM_DENSITY:
		case DIM_FIELD:
			if (is_decibel(unit))
				return RESULT_NONE;
			if (mentions(text, OF_LIMIT " " OF_THRESHOLD))
				return RESULT_LIMIT;
			return mentions(text, OF_EXPOSURE " " OF_CALCULATION) ||
						   !(column->heading.words & WORD(UNKNOWN))
					   ? RESULT_EXPOSURE
					   : RESULT_UNCLEAR;
		case DIM_SAR:
			return mentions(text, OF_LIMIT) ? RESULT_LIMIT : RESULT_UNCLEAR;
		case DIM_POWER:
			return kind_of_power(column, text);
		case DIM_RATIO:
		case DIM_NONE:
			return kind_without_unit(column, text);
		default:
			return RESULT_NONE;
	}
}

static const char *
authority_of(const char *text)
{
	bool us = mentions(text, "fcc");
	bool canada = mentions(text, "ic ised rss canada");
	bool europe = mentions(text, "eu ce icnirp");

	if (us + canada + europe != 1)
		return "";
	return us ? "fcc" : (canada ? "rss" : "eu");
}

static SheetResult
result_of(const Layout *layout, const Column *column)
{
	const Unit *unit = column->heading.unit ? column->heading.unit : column->first_unit;
	SheetResult result = {.unit = unit ? unit : UNIT(RATIO), .authority = ""};
	Folded folded;
	const char *text = folded.text;

	if (!(column->in_extra || (column->heading.role == ROLE_FIELD && layout->has_power)) ||
		column->spanned || column_wording(column).length == 0)
		return result;
	fold_heading(column_wording(column), &folded);
	result.kind = kind_of(column, unit, text);
	if (result.kind != RESULT_NONE &&
		(column->heading.two_units || (mentions(text, OF_SOMETHING_ELSE) &&
									   result.kind != RESULT_EIRP && result.kind != RESULT_ERP)))
		result.kind = RESULT_UNCLEAR;

	result.authority = authority_of(text);
	result.may_be_limit = result.kind == RESULT_EXCLUSION_VALUE
							  ? mentions(text, "threshold thresholds")
							  : result.kind == RESULT_EXPOSURE && !mentions(text, OF_CALCULATION) &&
									column->heading.field_m == 0;
	result.occupational = mentions(text, "controlled occupational");
	result.limb = mentions(text, "extremity limb") || strstr(text, "10-g") || strstr(text, "10g");
	result.general = mentions(text, "uncontrolled general public");
	return result;
}

/* The unit of the table's densities or fields, if they have just one. */
static const Unit *
unit_of_exposure(const SheetResult *results, int count)
{
	const Unit *unit = NULL;

	for (const SheetResult *result = results; result < results + count; result++)
	{
		if (result->kind != RESULT_EXPOSURE)
			continue;
		if (unit != NULL && unit != result->unit)
			return NULL;
		unit = result->unit;
	}
	return unit;
}

void
results_find(const Layout *layout, SheetResult *results)
{
	const int count = layout->count;
	unsigned has_limit = 0;
	bool has_tuned = false;
	const Unit *unit;

	for (int i = 0; i < count; i++)
	{
		Words words = layout->columns[i].heading.words;

		results[i] = result_of(layout, &layout->columns[i]);
		has_tuned |= (words & WORDS_RADIATED) && (words & WORD(TUNE_UP));
	}

	/* A bare "Limit" beside a density is that of the density. */
	unit = unit_of_exposure(results, count);
	for (int i = 0; i < count; i++)
	{
		SheetResult *result = &results[i];

		if (result->kind == RESULT_EXCLUSION_LIMIT && unit != NULL)
		{
			result->kind = RESULT_LIMIT;
			result->unit = unit;
		}
		if (result->kind == RESULT_LIMIT || result->kind == RESULT_EXCLUSION_LIMIT)
			has_limit |= 1U << result->unit->dimension;
	}
	for (int i = 0; i < count; i++)
	{
		results[i].may_be_limit &= !(has_limit >> results[i].unit->dimension & 1);
		results[i].before_tune_up =
			has_tuned && !(layout->columns[i].heading.words & WORD(TUNE_UP));
	}
}

const char *
result_name(const SheetResult *result)
{
	static const char *const names[] = {[RESULT_EIRP] = "EIRP",
										[RESULT_ERP] = "ERP",
										[RESULT_LIMIT] = "limit",
										[RESULT_THRESHOLD] = "threshold",
										[RESULT_RATIO] = "ratio",
										[RESULT_EXCLUSION_VALUE] = "exclusion value",
										[RESULT_EXCLUSION_LIMIT] = "numeric threshold"};

	if (result->kind == RESULT_EXPOSURE)
		return result->unit->dimension == DIM_FIELD ? "field" : "density";
	return names[result->kind];
}
