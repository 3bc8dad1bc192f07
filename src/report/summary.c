/*
 * summary.c
 *		The top of the document: all that a reader who stops there needs.
 */
#include "report/cells.h"
#include "report/sections.h"

static void
write_banner(Writer *w, const Assessment *a)
{
	open_element(w, ELEMENT_BANNER);
	open_element(w, ELEMENT_VERDICT);
	put_identifier(w, verdict_names[a->verdict]);
	close_element(w, ELEMENT_VERDICT);

	open_element(w, ELEMENT_MARGIN);
	put_words(w, "Margin ");
	if (isnan(a->margin_db))
		put_element(w, ELEMENT_STRONG, "unknown");
	else
		put_element(w, ELEMENT_STRONG, "%s dB",
					figure_margin(a->margin_db, is_pass(a->verdict)).text);
	close_element(w, ELEMENT_MARGIN);

	put_element(w, ELEMENT_PARAGRAPH, "%s", a->reason);
	close_element(w, ELEMENT_BANNER);
}

static void
open_fact(Writer *w, const char *name)
{
	put_element(w, ELEMENT_FACT_NAME, "%s", name);
	open_element(w, ELEMENT_FACT);
}

static void
write_rule_set(Writer *w, const RuleBook *book)
{
	open_fact(w, "Rule set");
	if (book == NULL)
		put_words(w, "None was given");
	else
	{
		put_words(w, "%s (", book->title);
		put_element(w, ELEMENT_CODE, "%s", book->name);
		put_words(w, ")");
	}
	close_element(w, ELEMENT_FACT);
}

static void
write_decision(Writer *w, const Worksheet *sheet)
{
	const Assessment *a = &sheet->assessment;
	int digits = digits_against(a->value, a->limit);

	open_fact(w, "Decided by");
	put_identifier(w, a->method);
	put_words(w, ", %s", a->citation);
	close_element(w, ELEMENT_FACT);

	open_fact(w, "Ratio to the limit");
	if (sheet->decider == NULL)
		put_words(w, "%s, the sum over %d radios against a limit of 1",
				  figure_term(a->ratio, sheet->total_decimals).text, sheet->radios);
	else
	{
		put_words(w, "%s, from ", figure_ratio(a->ratio).text);
		put_quantity(w, a->value, digits, a->unit);
		put_words(w, " against ");
		put_quantity(w, a->limit, digits, a->unit);
		put_words(w, " for source ");
		put_entry(w, sheet, (int) (sheet->decider - sheet->exhibit->entries));
	}
	close_element(w, ELEMENT_FACT);
}

/* Estimated SAR counts only while its source is excluded alone, and that can end first. */
static void
write_tightest_source(Writer *w, const Worksheet *sheet)
{
	double least_db = sheet->assessment.margin_db;
	int tightest = -1;

	for (int i = 0; i < sheet->exhibit->count; i++)
	{
		Working working;
		Assessment alone;

		if (!working_of(&working, sheet, i))
			continue;
		assessment_of(&alone, working.alone);
		if (alone.margin_db < least_db - SLACK)
		{
			least_db = alone.margin_db;
			tightest = i;
		}
	}
	if (tightest < 0)
		return;

	open_fact(w, "Tightest source");
	put_words(w, "Only %s dB of margin for source ", figure_margin(least_db, true).text);
	put_entry(w, sheet, tightest);
	put_words(w, " alone");
	close_element(w, ELEMENT_FACT);
}

static void
write_separation(Writer *w, const Worksheet *sheet, const Manual *manual)
{
	open_fact(w, "For the manual");
	if (!is_pass(sheet->assessment.verdict))
	{
		put_words(w, "No separation can be stated yet");
		if (!isnan(manual->separation_cm))
			put_words(w, "; the device would pass at %s cm",
					  figure_position(manual->separation_cm).text);
	}
	else if (isnan(manual->separation_cm))
		put_words(w, "Each source's own distance");
	else if (manual->separation_cm == 0)
		put_words(w, "No separation is needed");
	else
		put_words(w, "A separation of at least %s cm", figure_position(manual->separation_cm).text);
	put_words(w, "%s (section 4)", isnan(manual->separation_cm) ? "" : manual_scope(manual));
	close_element(w, ELEMENT_FACT);
}

void
write_summary(Writer *w, const Worksheet *sheet, const Manual *manual)
{
	write_banner(w, &sheet->assessment);
	open_element(w, ELEMENT_FACTS);
	write_rule_set(w, sheet->exhibit->book);
	if (!isnan(sheet->assessment.ratio))
		write_decision(w, sheet);
	if (is_pass(sheet->assessment.verdict))
		write_tightest_source(w, sheet);
	write_separation(w, sheet, manual);
	open_fact(w, "Calculated with");
	put_words(w, "fccrf " FCCRF_VERSION);
	close_element(w, ELEMENT_FACT);
	close_element(w, ELEMENT_FACTS);
}
