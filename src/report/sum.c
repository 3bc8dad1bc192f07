/*
 * sum.c
 *		The section on simultaneous transmission: the sum, term by term.
 */
#include "report/cells.h"
#include "report/charts.h"
#include "report/sections.h"

static const Column columns[] = {
	NUMBER_COLUMN("No.", NULL),	  NAME_COLUMN("Radio"),
	NAME_COLUMN("Mode"),		  FINDING_COLUMNS,
	NUMBER_COLUMN("Ratio", NULL), NUMBER_COLUMN("Counted", NULL),
};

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
};

static void
strong_cell(Writer *w, Element cell, Element emphasis, const char *words)
{
	open_element(w, cell);
	put_element(w, emphasis, "%s", words);
	close_element(w, cell);
}

static void
term_row(Writer *w, const Worksheet *sheet, const Radio *radio, int index)
{
	Element row = open_entry_row(w, sheet, index);
	Working working;
	const Finding *term = working_of(&working, sheet, index) ? working.term : NULL;

	name_cell(w, entry_at(sheet, index)->radio_name);
	name_cell(w, entry_at(sheet, index)->label);

	/* Just over 1, the values need the digits that their ratios have. */
	finding_cells(w, sheet, term, sheet->total > 1 ? sheet->total_decimals : USUAL_DIGITS);
	number_cell(w, figure_term(term != NULL ? term->ratio : NAN, sheet->decimals));
	if (index == radio->counted)
		strong_cell(w, ELEMENT_NUMBER_CELL, ELEMENT_STRONG,
					figure_term(radio->share, sheet->decimals).text);
	else if (term == NULL && sheet->sum != SHARE_DENSITY)
		strong_cell(w, ELEMENT_NUMBER_CELL, ELEMENT_ALERT, "unknown");
	else
		empty_cells(w, 1);
	close_element(w, row);
}

static void
total_row(Writer *w, const Worksheet *sheet)
{
	open_element(w, ELEMENT_TOTAL_ROW);
	empty_cells(w, 1);
	strong_cell(w, ELEMENT_WORD_CELL, ELEMENT_STRONG, "Sum");
	empty_cells(w, LENGTH_OF(columns) - 3);
	strong_cell(w, ELEMENT_NUMBER_CELL, at_most(sheet->total, 1) ? ELEMENT_STRONG : ELEMENT_ALERT,
				isnan(sheet->total) ? "unknown"
									: figure_term(sheet->total, sheet->total_decimals).text);
	close_element(w, ELEMENT_TOTAL_ROW);
}

static void
write_table_note(Writer *w, const Worksheet *sheet)
{
	const RuleBook *book = sheet->exhibit->book;
	bool occupational = false;

	for (int i = 0; i < sheet->exhibit->count; i++)
		occupational |= entry_at(sheet, i)->source.occupational;

	open_element(w, ELEMENT_NOTE);
	put_words(w, isnan(sheet->total)
					 ? "The sum does not exist until every source has a term."
					 : "The sum is taken before rounding, so its last digit may differ from that "
					   "of the printed terms.");
	if (occupational && sheet->sum == SHARE_MIXED && book->mixed_sum_is_general)
		put_words(w, " This sum takes the general population's limits, for occupational "
					 "sources too.");
	if (sheet->decider != NULL)
		put_words(w, " A measurement is over its limit by itself, so the verdict does not rest on "
					 "this sum.");
	close_element(w, ELEMENT_NOTE);
}

static void
write_terms(Writer *w, const Worksheet *sheet)
{
	put_element(w, ELEMENT_PARAGRAPH,
				"All radios transmit at once. The modes of one radio take turns, so only its "
				"worst is counted. %s (%s).",
				what_is_added[sheet->sum],
				sheet->decider != NULL ? sheet->exhibit->book->sum_citation
									   : sheet->assessment.citation);
	open_table(w, columns, LENGTH_OF(columns));
	for (Radio radio = {0}; next_radio(sheet, &radio);)
	{
		for (int i = radio.first; i < radio.end; i++)
			term_row(w, sheet, &radio, i);
	}
	total_row(w, sheet);
	close_element(w, ELEMENT_TABLE);
	write_table_note(w, sheet);
}

static void
write_single_radio(Writer *w, const Worksheet *sheet)
{
	open_element(w, ELEMENT_PARAGRAPH);
	put_words(w, "The device has one radio, so there is nothing to add.");
	if (sheet->exhibit->count > 1)
	{
		put_words(w, " Its modes take turns, and the worst is counted: source ");
		put_entry(w, sheet, (int) (sheet->decider - sheet->exhibit->entries));
		put_words(w, ".");
	}
	close_element(w, ELEMENT_PARAGRAPH);
}

void
write_sum(Writer *w, const Worksheet *sheet)
{
	put_element(w, ELEMENT_HEADING, "3. Simultaneous transmission");
	if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
	{
		put_element(w, ELEMENT_PARAGRAPH,
					"No sum is given while an input is missing: a part of it would understate the "
					"exposure.");
		return;
	}

	if (sheet->radios == 1)
		write_single_radio(w, sheet);
	else
		write_terms(w, sheet);
	if (w->format->draws)
		draw_shares(w, sheet);
}
