/*
 * sum.c
 *		Simultaneous transmission: the sum, term by term.
 */
#include "report/cells.h"
#include "report/charts.h"
#include "report/sections.h"

#define MOST_TERMS 8

static const Column columns[] = {ENTRY_COLUMNS, FINDING_COLUMNS, NUMBER_COLUMN("Ratio", NULL)};

static const char *const what_is_added[SHARE_KINDS] = {
	[SHARE_POWER] = "Each term is a time-averaged power, and together they must stay under 1 mW",
	[SHARE_EXEMPTION] = "Each term is a source's share by exemption, and the sum may not exceed 1",
	[SHARE_EVALUATION] =
		"Each term is a source's predicted or measured exposure divided by its limit, "
		"and the sum may not exceed 1",
	[SHARE_MIXED] = "Each term is the lesser of a source's shares by exemption and by evaluation, "
					"and the sum may not exceed 1",
	[SHARE_DENSITY] =
		"Each term is a power density divided by its limit, and the sum may not exceed 1; "
		"a source that has none is left out, since it could only add to the sum",
	[SHARE_MEASURED] =
		"Each term is a measured power density divided by its limit, and the sum may not exceed 1; "
		"a source that has none is left out, since it could only add to the sum",
};

/* What the note under the table has to explain. */
typedef struct Seen
{
	bool uncounted;
	bool sar_as_floor;
	bool pulses_as_floor;
	bool occupational;
} Seen;

/* Just over 1, the values need the digits that their ratios have. */
static int
term_digits(const Worksheet *sheet)
{
	return sheet->total > 1 ? sheet->total_decimals : USUAL_DIGITS;
}

static void
term_row(Writer *w, const Worksheet *sheet, int index, const Finding *term, bool counted)
{
	const Entry *entry = entry_at(sheet, index);
	Element row = open_entry_row(w, entry, counted || term == NULL);
	Figure ratio = figure_term(term != NULL ? term->ratio : NAN, sheet->decimals);

	if (term == NULL && sheet->sum == SHARE_MEASURED)
		no_finding_cells(w, "Not measured");
	else
		finding_cells(w, entry, term, term_digits(sheet));
	if (counted)
		put_within(w, ELEMENT_NUMBER_CELL, ELEMENT_STRONG, ratio.text);
	else if (term != NULL)
		put_element(w, ELEMENT_NUMBER_CELL, "(%s)", ratio.text);
	else if (sum_needs_all(sheet->sum))
		put_within(w, ELEMENT_NUMBER_CELL, ELEMENT_ALERT, "unknown");
	else
		put_element(w, ELEMENT_NUMBER_CELL, "left out");
	close_element(w, row);
}

/* A mode that is not counted is shown only if its term is not in the table of the sources. */
static void
radio_rows(Writer *w, const Worksheet *sheet, const Radio *radio, Seen *seen)
{
	for (int i = radio->first; i < radio->end; i++)
	{
		Working working;
		const Finding *term = working_of(&working, sheet, i) ? working.term : NULL;

		seen->occupational |= entry_at(sheet, i)->source.occupational;
		if (term != NULL && term == working.alone && radio->counted >= 0 && i != radio->counted)
			continue;
		seen->uncounted |= term != NULL && i != radio->counted;
		seen->sar_as_floor |=
			term != NULL && compared_by(term->method) == COMPARES_MEASURED_SAR && !applies(term);
		seen->pulses_as_floor |= term != NULL && term == working.beside;
		term_row(w, sheet, i, term, i == radio->counted);
	}
}

static void
total_row(Writer *w, const Worksheet *sheet)
{
	open_element(w, ELEMENT_TOTAL_ROW);
	put_element(w, ELEMENT_NUMBER_CELL, "%s", "");
	put_within(w, ELEMENT_WORD_CELL, ELEMENT_STRONG, "Sum");
	empty_cells(w, LENGTH_OF(columns) - 4 - sheet->blanks.radios - sheet->blanks.labels);
	put_element(w, ELEMENT_NUMBER_CELL, "1");
	put_within(w, ELEMENT_NUMBER_CELL, at_most(sheet->total, 1) ? ELEMENT_STRONG : ELEMENT_ALERT,
			   isnan(sheet->total) ? "unknown"
								   : figure_term(sheet->total, sheet->total_decimals).text);
	close_element(w, ELEMENT_TOTAL_ROW);
}

typedef struct Terms
{
	const Worksheet *sheet;
	Seen *seen;
} Terms;

static void
sum_rows(Writer *w, const void *context)
{
	const Terms *terms = context;

	for (Radio radio = {0}; next_radio(terms->sheet, &radio);)
		radio_rows(w, terms->sheet, &radio, terms->seen);
	total_row(w, terms->sheet);
}

/* The sum in one line, as filings print it, if it fits. */
static void
write_equation(Writer *w, const Worksheet *sheet)
{
	const char *sign = "Sum = ";

	if (sheet->radios > MOST_TERMS || isnan(sheet->total))
		return;
	open_element(w, ELEMENT_STEPS);
	open_element(w, ELEMENT_ITEM);
	for (Radio radio = {0}; next_radio(sheet, &radio);)
	{
		Working working;
		int digits = term_digits(sheet);

		if (radio.counted < 0 || !working_of(&working, sheet, radio.counted))
			continue;
		put_words(
			w, "%s%s / %s", sign,
			quantity_of(sheet->book, working.term->method, working.term->value, digits).number.text,
			quantity_of(sheet->book, working.term->method, working.term->limit, digits)
				.number.text);
		sign = " + ";
	}
	put_ratio_result(w, sheet->total, figure_term(sheet->total, sheet->total_decimals));
	close_element(w, ELEMENT_ITEM);
	close_element(w, ELEMENT_STEPS);
}

static void
write_table_note(Writer *w, const Worksheet *sheet, const Seen *seen)
{
	open_element(w, ELEMENT_NOTE);
	put_words(w, isnan(sheet->total)
					 ? "The sum does not exist until every source has a term."
					 : "The sum is taken before rounding, so its last digit may differ from that "
					   "of the printed terms.");
	if (seen->uncounted)
		put_words(w, " A ratio in brackets is not counted.");
	if (seen->sar_as_floor)
		put_words(w, " No share is less than that of a measured SAR, even one that does not decide "
					 "its source.");
	if (seen->pulses_as_floor)
		put_words(w, " The share of an exempt source is no less than that of its pulses.");
	if (seen->occupational && sheet->sum == SHARE_MIXED && sheet->book->mixed_sum_is_general)
		put_words(w, " This sum takes the general population's limits, for occupational "
					 "sources too.");
	if (sheet->sum == SHARE_DENSITY && !at_most(sheet->judgement.decision.measured, 1))
		put_words(w, " The measured densities alone add up to %s.",
				  figure_ratio(sheet->judgement.decision.measured).text);
	if (sheet->decider >= 0)
		put_words(w, " A measurement is over its limit by itself, so the verdict does not rest on "
					 "this sum.");
	close_element(w, ELEMENT_NOTE);
}

static void
write_whole_body(Writer *w, const Worksheet *sheet)
{
	double densities = sum_of_shares(&sheet->judgement.gathered, SHARE_DENSITY);
	double without_sar = sum_of_shares(&sheet->judgement.gathered, SHARE_WITHOUT_SAR);
	bool holds = at_most(sheet->judgement.decision.whole_body, 1);

	open_element(w, ELEMENT_PARAGRAPH);
	put_element(w, ELEMENT_STRONG, "Whole body.");
	put_words(w,
			  " A measured SAR covers one place on the body. Where the power density can be "
			  "predicted too, one of two more sums must be at most 1. The power densities add up "
			  "to %s. With a calculated share for each source that has such a SAR, the sum ",
			  figure_ratio(densities).text);
	if (isnan(without_sar))
		put_words(w, "does not exist. ");
	else
		put_words(w, "is %s. ", figure_ratio(without_sar).text);
	put_element(w, holds ? ELEMENT_STRONG : ELEMENT_ALERT,
				holds ? "This condition is met."
					  : "This condition is not met, whatever the sum with the SAR is.");
	close_element(w, ELEMENT_PARAGRAPH);
}

void
write_sum(Writer *w, const Worksheet *sheet, bool with_chart)
{
	Seen seen = {0};

	put_element(w, ELEMENT_MINOR_HEADING, "Simultaneous transmission");
	if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
	{
		put_element(w, ELEMENT_PARAGRAPH,
					"No sum is given while an input is missing: a part of it would understate the "
					"exposure.");
		return;
	}

	put_element(w, ELEMENT_PARAGRAPH,
				"These %d radios transmit at once, each in its worst mode. %s (%s).", sheet->radios,
				what_is_added[sheet->sum],
				sheet->decider >= 0 ? sheet->book->sum_citation : sheet->assessment.citation);
	open_entry_table(w, sheet->exhibit, sheet->blanks, columns, LENGTH_OF(columns), 0);
	write_rows(w, sum_rows, &(Terms){sheet, &seen});
	write_table_note(w, sheet, &seen);
	write_equation(w, sheet);

	if (sheet->judgement.decision.whole_body > 0)
		write_whole_body(w, sheet);
	if (with_chart && w->format->draws)
		draw_shares(w, sheet);
}
