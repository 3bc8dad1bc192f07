/*
 * cells.c
 *		What the document's tables have in common.
 */
#include "report/cells.h"

#include <stdio.h>

#include "report/details.h"
#include "report/user_text.h"

enum
{
	COLUMN_RADIO = 1,
	COLUMN_MODE
};

void
open_entry_table(Writer *w, const Exhibit *exhibit, Blanks blanks, const Column *columns, int count,
				 unsigned hidden)
{
	Column marked[MOST_COLUMNS];
	char units[MOST_COLUMNS][NUMBER_TEXT_SIZE];

	for (int i = 0; i < count; i++)
	{
		marked[i] = columns[i];
		if (columns[i].input == NULL || !was_given(exhibit, columns[i].input))
			continue;
		snprintf(units[i], sizeof(units[i]), "%s, given", columns[i].unit);
		marked[i].unit = units[i];
	}
	open_table(w, marked, count,
			   hidden | blanks.radios << COLUMN_RADIO | blanks.labels << COLUMN_MODE);
}

static void
name_cell(Writer *w, int column, UserText name, const char *instead)
{
	if (w->hidden & 1U << column)
		return;
	open_element(w, ELEMENT_NAME_CELL);
	put_user_text(w, name, instead);
	close_element(w, ELEMENT_NAME_CELL);
}

Element
open_entry_row(Writer *w, const Entry *entry, bool starts)
{
	Element row = starts ? ELEMENT_RADIO_ROW : ELEMENT_ROW;

	open_element(w, row);
	put_element(w, ELEMENT_NUMBER_CELL, "%d", entry->number);
	name_cell(w, COLUMN_RADIO, entry->radio.text,
			  entry->radio.text.bytes != NULL ? UNNAMED : "its own");
	name_cell(w, COLUMN_MODE, entry->label, "-");
	return row;
}

void
number_cell(Writer *w, Figure number)
{
	put_element(w, ELEMENT_NUMBER_CELL, "%s", number.text);
}

void
even_cell(Writer *w, int group, double value, Figure printed)
{
	number_cell(w, figure_even(w, group, value, printed));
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

/* With the decimals that filings print. */
static Quantity
quantity_for_cell(Writer *w, const RuleBook *book, const Method *method, double value, int digits)
{
	Quantity quantity = quantity_of(book, method, value, digits);
	Measure measure = measure_of(method);
	int decimals = 2;

	if (measure == MEASURE_NUMBER)
		return quantity;
	if (measure == MEASURE_DENSITY)
	{
		value /= book->general->density_mw_cm2.scale;
		decimals = value < 0.1 ? 6 : 4;
	}
	quantity.number =
		figure_even(w, measure, value,
					figure_at_least(value, decimals, digits > USUAL_DIGITS ? digits : CELL_DIGITS));
	return quantity;
}

void
no_finding_cells(Writer *w, const char *why)
{
	put_element(w, ELEMENT_WORD_CELL, "%s", why);
	empty_cells(w, 3);
}

void
finding_cells(Writer *w, const Entry *entry, const Finding *finding, int least_digits)
{
	double unrounded;
	int digits;

	if (finding == NULL || isnan(finding->ratio))
	{
		no_finding_cells(w, "None applies");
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
	put_quantity(w, quantity_for_cell(w, entry->book, finding->method, finding->value, digits));
	if (!isnan(unrounded))
		put_words(w, " (%s)", figure_ratio(unrounded).text);
	close_element(w, ELEMENT_NUMBER_CELL);

	open_element(w, ELEMENT_NUMBER_CELL);
	put_quantity(w, quantity_for_cell(w, entry->book, finding->method, finding->limit, digits));
	close_element(w, ELEMENT_NUMBER_CELL);
}

void
put_ratio_result(Writer *w, double ratio, Figure printed)
{
	put_words(w, " = ");
	put_element(w, at_most(ratio, 1) ? ELEMENT_STRONG : ELEMENT_ALERT, "%s", printed.text);
	put_words(w, at_most(ratio, 1) ? " <= 1" : " > 1");
}

UserText
radio_name(const Entry *entry)
{
	return user_text_unindented(entry->radio.text.bytes != NULL ? entry->radio.text : entry->label);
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
