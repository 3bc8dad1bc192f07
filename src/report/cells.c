/*
 * cells.c
 *		What the document's tables have in common.
 */
#include "report/cells.h"

#include "report/user_text.h"

static void
name_cell(Writer *w, UserText name)
{
	open_element(w, ELEMENT_NAME_CELL);
	put_user_text(w, name, UNNAMED);
	close_element(w, ELEMENT_NAME_CELL);
}

Element
open_entry_row(Writer *w, const Entry *entry, bool starts)
{
	Element row = starts ? ELEMENT_RADIO_ROW : ELEMENT_ROW;

	open_element(w, row);
	put_element(w, ELEMENT_NUMBER_CELL, "%d", entry->number);
	name_cell(w, entry->radio.text);
	name_cell(w, entry->label);
	return row;
}

void
number_cell(Writer *w, Figure number)
{
	put_element(w, ELEMENT_NUMBER_CELL, "%s", number.text);
}

void
empty_cells(Writer *w, int count)
{
	for (int i = 0; i < count; i++)
		put_element(w, ELEMENT_WORD_CELL, "%s", "");
}

void
verdict_cell(Writer *w, Verdict verdict)
{
	open_element(w, ELEMENT_WORD_CELL);
	if (!is_pass(verdict))
		open_element(w, ELEMENT_ALERT);
	put_identifier(w, verdict_names[verdict]);
	if (!is_pass(verdict))
		close_element(w, ELEMENT_ALERT);
	close_element(w, ELEMENT_WORD_CELL);
}

void
put_factors(Writer *w, const Entry *entry, const Finding *finding)
{
	Factors factors = factors_of(entry->book, &entry->source, finding);

	if (factors.pulses != 1)
		put_words(w, ", pulse factor %s", figure(factors.pulses, USUAL_DIGITS).text);
	if (factors.worst_case != 1)
		put_words(w, ", worst-case factor %s", figure(factors.worst_case, USUAL_DIGITS).text);
}

void
finding_cells(Writer *w, const Entry *entry, const Finding *finding, int least_digits)
{
	double unrounded;
	int digits;

	if (finding == NULL || isnan(finding->ratio))
	{
		put_element(w, ELEMENT_WORD_CELL, "None applies");
		empty_cells(w, 3);
		return;
	}

	unrounded = unrounded_of(finding, &entry->source);
	digits = (int) greater(least_digits, digits_against(finding->value, finding->limit));
	open_element(w, ELEMENT_PROSE_CELL);
	put_method(w, finding->method);
	put_factors(w, entry, finding);
	close_element(w, ELEMENT_PROSE_CELL);
	number_cell(w, figure_position(finding->freq_mhz));

	open_element(w, ELEMENT_NUMBER_CELL);
	put_quantity(w, quantity_of(entry->book, finding->method, finding->value, digits));
	if (!isnan(unrounded))
		put_words(w, " (%s)", figure_ratio(unrounded).text);
	close_element(w, ELEMENT_NUMBER_CELL);

	open_element(w, ELEMENT_NUMBER_CELL);
	put_quantity(w, quantity_of(entry->book, finding->method, finding->limit, digits));
	close_element(w, ELEMENT_NUMBER_CELL);
}

void
put_ratio_result(Writer *w, double ratio, Figure printed)
{
	put_words(w, " = ");
	put_element(w, at_most(ratio, 1) ? ELEMENT_STRONG : ELEMENT_ALERT, "%s", printed.text);
	put_words(w, at_most(ratio, 1) ? " <= 1" : " > 1");
}

void
put_entry(Writer *w, const Entry *entry)
{
	bool has_radio = !user_text_is_blank(entry->radio.text);
	bool has_label = !user_text_is_blank(entry->label);

	put_words(w, "%d", entry->number);
	if (!has_radio && !has_label)
		return;
	put_words(w, " (");
	put_user_text(w, has_radio ? entry->radio.text : entry->label, UNNAMED);
	if (has_radio && has_label)
	{
		put_words(w, ", ");
		put_user_text(w, entry->label, UNNAMED);
	}
	put_words(w, ")");
}
