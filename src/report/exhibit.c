/*
 * exhibit.c
 *		The document, from its title to its last word.
 */
#include "report/exhibit.h"

#include "report/cells.h"
#include "report/details.h"
#include "report/sections.h"
#include "report/user_text.h"

const char *const format_names[FORMATS] = {[FORMAT_HTML] = "html", [FORMAT_MARKDOWN] = "markdown"};

static const Format *const formats[FORMATS] = {
	[FORMAT_HTML] = &html_format, [FORMAT_MARKDOWN] = &markdown_format};

/* The charts are for a document of one part, which has room for them. */
static void
write_part(Writer *w, const Product *product, const Part *part, bool worked)
{
	const Worksheet *sheet = &part->sheet;
	bool alone = parts_count(product->parts) == 1;

	open_element(w, ELEMENT_SUBHEADING);
	put_words(w, "%d.%d ", part->section, part->subsection);
	put_words(w, sheet->scenario.text.bytes != NULL ? "Scenario " : "Results");
	if (sheet->scenario.text.bytes != NULL)
		put_user_text(w, sheet->scenario.text, UNNAMED);
	close_element(w, ELEMENT_SUBHEADING);

	write_sources(w, sheet);
	if (worked)
		write_worked_source(w, sheet);
	if (sheet->radios > 1)
		write_sum(w, sheet, alone);
	if (!alone)
		write_outcome(w, sheet);
	if (!part_passes(part))
		write_needs(w, part);
	if (alone)
		write_prediction(w, part);
}

static void
write_rule_set(Writer *w, const Product *product, Parts parts)
{
	const Part *worst = worst_part(parts);

	open_element(w, ELEMENT_HEADING);
	put_words(w, "%d. ", parts.first->section);
	put_rule_set(w, parts.first->sheet.book);
	close_element(w, ELEMENT_HEADING);

	put_element(w, ELEMENT_SUBHEADING, "%d.1 Standard and limits", parts.first->section);
	write_standard(w, parts);
	for (const Part *part = parts.first; part < parts.end; part++)
		write_part(w, product, part, part == worst);
}

static void
write_closing(Writer *w)
{
	open_element(w, ELEMENT_CLOSING);
	put_element(w, ELEMENT_STRONG, "This is a calculation, not a certification.");
	put_words(w, " It holds for the inputs listed, which it does not verify, and it replaces "
				 "neither a measurement that the rules require nor the review of a certification "
				 "body. Calculated with fccrf " FCCRF_VERSION ". End of the exhibit.");
	close_element(w, ELEMENT_CLOSING);
}

static size_t
names_size(const Format *format, const Entry *entry)
{
	return written_size(format, user_text_unindented(entry->radio.text)) +
		   written_size(format, user_text_unindented(entry->label));
}

/* A source is named in both tables of transmitters, and in that of each part that it is in. */
static bool
names_fit(const Format *format, const Product *product)
{
	size_t size = 0;

	for (int i = 0; i < product->transmitter_count && size <= MAX_DOCUMENT_BYTES; i++)
	{
		product->exhibit->poll();
		size += 2 * names_size(format, product->transmitters[i]);
	}
	for (const Part *part = product->parts.first; part < product->parts.end; part++)
	{
		for (int i = 0; i < part->sheet.count && size <= MAX_DOCUMENT_BYTES; i++)
			size += names_size(format, entry_at(&part->sheet, i));
	}
	return size <= MAX_DOCUMENT_BYTES;
}

ExhibitStatus
exhibit_write(const Exhibit *exhibit, FormatId format, Output output)
{
	Writer *w = &(Writer){.format = formats[format], .output = output};
	Product product;

	if (!product_fill(&product, exhibit))
		return EXHIBIT_TOO_MANY;
	if (!names_fit(w->format, &product))
		return EXHIBIT_TOO_LONG;

	sort_details(exhibit);
	w->format->begin(w, exhibit->title, filing_reference(exhibit),
					 verdict_names[product.worst->sheet.assessment.verdict]);
	write_identity(w, &product);
	write_summary(w, &product);
	write_transmitters(w, &product);
	for (Parts parts = {0}; next_rule_set(&product, &parts);)
		write_rule_set(w, &product, parts);

	/* No page holds the signatures without what they vouch for. */
	open_element(w, ELEMENT_TOGETHER);
	put_element(w, ELEMENT_HEADING, "%d. Conclusion", product.parts.end[-1].section + 1);
	write_conclusion(w, &product);
	write_signatures(w, exhibit);
	write_closing(w);
	close_element(w, ELEMENT_TOGETHER);
	close_element(w, ELEMENT_DOCUMENT);
	return EXHIBIT_WRITTEN;
}
