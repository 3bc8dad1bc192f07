/*
 * standard.c
 *		What a rule set asks: the class of exposure, and each method used with its table.
 */
#include <stdio.h>
#include <string.h>

#include "report/limit_tables.h"
#include "report/sections.h"
#include "report/terms.h"

/* More than any rule book has, with the steps of its methods. */
#define MAX_METHODS 16

typedef struct Used
{
	const Method *methods[MAX_METHODS]; /* in the order of their first use */
	int count;
	bool pulses;
	bool reflection;
	bool near_field;
	bool negative_gain;
} Used;

static void
note_use(Use use, void *context)
{
	Used *used = context;
	const Source *s = &use.entry->source;
	Factors factors = factors_of(use.entry->book, s, use.finding);
	int i = 0;

	used->pulses |= factors.pulses != 1;
	used->reflection |=
		s->reflection != 1 && compared_by(use.finding->method) == COMPARES_PREDICTED_DENSITY;
	used->near_field |= factors.worst_case != 1 && s->distance_cm >= MOBILE_CM;
	used->negative_gain |= factors.worst_case != 1 && s->distance_cm < MOBILE_CM;

	while (i < used->count && used->methods[i] != use.finding->method)
		i++;
	if (i == used->count && i < MAX_METHODS)
		used->methods[used->count++] = use.finding->method;
}

/* A fact of those of two choices that occur. */
static void
write_choices(Writer *w, const char *name, const char *const words[2], const bool occur[2])
{
	if (!occur[0] && !occur[1])
		return;
	open_fact(w, name);
	put_words(w, "%s%s%s", occur[0] ? words[0] : "", occur[0] && occur[1] ? ". " : "",
			  occur[1] ? words[1] : "");
	close_element(w, ELEMENT_FACT);
}

static void
write_class(Writer *w, Parts parts, const Regulator *regulator)
{
	bool devices[2] = {false};
	bool populations[2] = {false};
	bool body_parts[2] = {false};

	for (const Part *part = parts.first; part < parts.end; part++)
	{
		for (int i = 0; i < part->sheet.count; i++)
		{
			const Entry *entry = entry_at(&part->sheet, i);

			if (!entry->has_source)
				continue;
			devices[entry->source.distance_cm >= MOBILE_CM] = true;
			populations[entry->source.occupational] = true;
			body_parts[entry->source.limb] |= entry->source.distance_cm < MOBILE_CM;
		}
	}
	write_choices(w, "Class of exposure", regulator->devices, devices);
	write_choices(w, "Population", regulator->populations, populations);
	write_choices(w, "Part of the body", (const char *const[]){"Head and trunk", "Extremity"},
				  body_parts);
}

static void
write_facts(Writer *w, Parts parts)
{
	const RuleBook *book = parts.first->sheet.book;
	const Regulator *regulator = &book->regulator;
	bool states_mpe = book->stated == &book->evaluations[EVALUATION_MPE];

	open_element(w, ELEMENT_FACTS);
	open_fact(w, "Standard applied");
	if (states_mpe)
		put_words(w, "%s, with the limits of %s (", regulator->name, book->stated->citation);
	else
		put_words(w, "%s (", book->title);
	put_element(w, ELEMENT_CODE, "%s", book->name);
	put_words(w, ")");
	if (regulator->guidance != NULL && !states_mpe)
		put_words(w, ". %s", regulator->guidance);
	close_element(w, ELEMENT_FACT);

	if (regulator->requirement != NULL)
	{
		open_fact(w, "Requirement");
		put_words(w, "%s", regulator->requirement);
		close_element(w, ELEMENT_FACT);
	}
	if (book->stated != NULL)
	{
		open_fact(w, "Stated method");
		put_method(w, book->stated);
		put_words(w, ". No other calculated method is tried");
		close_element(w, ELEMENT_FACT);
	}
	write_class(w, parts, regulator);
	close_element(w, ELEMENT_FACTS);
}

static void
write_formula(Writer *w, const char *formula)
{
	const char *where = strstr(formula, "where ");

	open_element(w, ELEMENT_FORMULA);
	if (where == NULL)
		put_words(w, "%s", formula);
	else
	{
		put_words(w, "%.*s", (int) (where - formula), formula);
		put_element(w, ELEMENT_WHERE, "%s", where);
	}
	close_element(w, ELEMENT_FORMULA);
}

/* Predicted and measured densities share their tables. */
static bool
table_is_printed(const Used *used, int index)
{
	for (int i = 0; i < index; i++)
	{
		if (measure_of(used->methods[i]) == MEASURE_DENSITY &&
			measure_of(used->methods[index]) == MEASURE_DENSITY)
			return true;
	}
	return false;
}

static void
write_method(Writer *w, Parts parts, const Used *used, int index)
{
	const Method *method = used->methods[index];

	open_element(w, ELEMENT_TOGETHER);
	open_element(w, ELEMENT_PARAGRAPH);
	open_element(w, ELEMENT_STRONG);
	put_method(w, method);
	close_element(w, ELEMENT_STRONG);
	put_words(w, ", %s. %s is compared with %s.", method->citation, method->subject, method->bound);
	if (printed_of(method)->range != NULL)
		put_words(w, " %s", method->printed->range);
	close_element(w, ELEMENT_PARAGRAPH);
	write_formula(w, method->formula);
	if (!table_is_printed(used, index))
	{
		open_element(w, ELEMENT_LIMITS);
		write_limits(w, parts, method);
		close_element(w, ELEMENT_LIMITS);
	}
	close_element(w, ELEMENT_TOGETHER);
}

static void
write_factor(Writer *w, const char *name, const char *words, const char *formula)
{
	open_element(w, ELEMENT_PARAGRAPH);
	put_element(w, ELEMENT_STRONG, "%s.", name);
	put_words(w, " %s:", words);
	close_element(w, ELEMENT_PARAGRAPH);
	write_formula(w, formula);
}

static void
write_factors(Writer *w, const RuleBook *book, const Used *used)
{
	char formula[64];

	if (used->reflection)
		write_factor(w, "Reflection factor",
					 "Where a source lists one under its conditions, it allows for the waves that "
					 "the ground or a wall reflects",
					 "S = reflection * EIRP / (4 pi d^2)");
	if (used->near_field)
		write_factor(w, "Worst-case factor",
					 "Under 30 MHz and inside lambda/2 pi the far-field formula can understate the "
					 "exposure. As a precaution that no rule asks for, S is multiplied by N, which "
					 "gives the field on the axis of a small loop or dipole of the same EIRP",
					 "N = 4 * (x^2 + x^4), where x is lambda/2 pi at the bottom of the band, "
					 "divided by the distance");
	if (used->negative_gain)
		write_factor(
			w, "Worst-case factor",
			"Under 20 cm a negative antenna gain may not protect the body. As a precaution "
			"that no rule asks for, S is multiplied by N, which takes that credit back",
			"N = 10^(-gain / 10)");
	if (!used->pulses)
		return;
	snprintf(formula, sizeof(formula), "K = %s %% / duty cycle",
			 figure_input(book->pulse_duty_pct).text);
	write_factor(w, "Pulse factor",
				 "The rule set limits the peak of a pulse as well as the mean. At so low a duty "
				 "cycle the peak decides, so the power density is multiplied by K",
				 formula);
}

void
write_standard(Writer *w, Parts parts)
{
	Used used = {0};

	if (parts.first->sheet.book == NULL)
	{
		put_element(w, ELEMENT_PARAGRAPH, "Without a rule set there is no limit to compare with.");
		return;
	}

	write_facts(w, parts);
	each_use(parts, note_use, &used);
	for (int i = 0; i < used.count; i++)
		write_method(w, parts, &used, i);
	write_factors(w, parts.first->sheet.book, &used);
}
