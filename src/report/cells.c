/*
 * cells.c
 *		What the document's tables have in common.
 */
#include "report/cells.h"

#include <string.h>

#include "report/user_text.h"

Element
open_entry_row(Writer *w, const Worksheet *sheet, int index)
{
	Element row = starts_radio(sheet, index) ? ELEMENT_RADIO_ROW : ELEMENT_ROW;

	open_element(w, row);
	put_element(w, ELEMENT_NUMBER_CELL, "%d", index + 1);
	return row;
}

void
name_cell(Writer *w, UserText name)
{
	open_element(w, ELEMENT_NAME_CELL);
	put_user_text(w, name, UNNAMED);
	close_element(w, ELEMENT_NAME_CELL);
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
put_quantity(Writer *w, double value, int digits, const char *unit)
{
	put_words(w, "%s", figure(value, digits).text);
	if (strcmp(unit, "ratio") != 0)
		put_words(w, " %s", unit);
}

static void
quantity_cell(Writer *w, double value, int digits, const char *unit)
{
	open_element(w, ELEMENT_NUMBER_CELL);
	put_quantity(w, value, digits, unit);
	close_element(w, ELEMENT_NUMBER_CELL);
}

void
finding_cells(Writer *w, const Worksheet *sheet, const Finding *finding, int least_digits)
{
	const Method *method;
	int digits;

	if (finding == NULL || isnan(finding->ratio))
	{
		put_element(w, ELEMENT_WORD_CELL, "None applies");
		empty_cells(w, 3);
		return;
	}

	/* Only a term of the sum of powers has no method. */
	method = finding->method;
	open_element(w, ELEMENT_WORD_CELL);
	put_identifier(w, method != NULL ? method->name : "power");
	if (method != NULL)
		put_words(w, " [%d]", method_number(sheet, method));
	close_element(w, ELEMENT_WORD_CELL);

	digits = (int) greater(least_digits, digits_against(finding->value, finding->limit));
	number_cell(w, figure_position(finding->freq_mhz));
	quantity_cell(w, finding->value, digits, method != NULL ? method->unit : "mW");
	quantity_cell(w, finding->limit, digits, method != NULL ? method->unit : "mW");
}

void
put_entry(Writer *w, const Worksheet *sheet, int index)
{
	const Entry *entry = entry_at(sheet, index);
	bool has_radio = !user_text_is_blank(entry->radio_name);
	bool has_label = !user_text_is_blank(entry->label);

	put_words(w, "%d", index + 1);
	if (!has_radio && !has_label)
		return;
	put_words(w, " (");
	put_user_text(w, has_radio ? entry->radio_name : entry->label, UNNAMED);
	if (has_radio && has_label)
	{
		put_words(w, ", ");
		put_user_text(w, entry->label, UNNAMED);
	}
	put_words(w, ")");
}
