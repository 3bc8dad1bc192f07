/*
 * parts.c
 *		Words on a product's parts, which the summary and the conclusion share.
 */
#include "report/cells.h"
#include "report/sections.h"

void
put_part(Writer *w, const Product *product, const Part *part)
{
	bool named = part->sheet.scenario.text.bytes != NULL;

	if (!named || product->parts.first->section != product->parts.end[-1].section)
	{
		put_rule_set(w, part->sheet.book);
		put_words(w, named ? ", " : "");
	}
	if (named)
	{
		put_words(w, "scenario ");
		put_user_text(w, part->sheet.scenario.text, UNNAMED);
	}
}

void
write_absent(Writer *w, const Product *product, const RuleBook *book)
{
	const Entry *first;
	int absent = absent_radios(product, book, &first);

	if (absent == 0)
		return;
	open_element(w, ELEMENT_PARAGRAPH);
	put_element(w, ELEMENT_ALERT, "Not every radio is assessed");
	put_words(w, " under ");
	put_rule_set(w, book);
	put_words(w, ". That result holds only for a product without the radio of source ");
	put_entry(w, first);
	if (absent > 1)
		put_words(w, " and %d more", absent - 1);
	put_words(w, ".");
	close_element(w, ELEMENT_PARAGRAPH);
}
