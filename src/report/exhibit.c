/*
 * exhibit.c
 *		The document, from its title to its last word.
 */
#include "report/exhibit.h"

#include <string.h>

#include "report/figures.h"
#include "report/sections.h"

const char *const format_names[FORMATS] = {[FORMAT_HTML] = "html", [FORMAT_MARKDOWN] = "markdown"};

static const Format *const formats[FORMATS] = {
	[FORMAT_HTML] = &html_format, [FORMAT_MARKDOWN] = &markdown_format};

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

static void
write_method(Writer *w, const Method *method, int number)
{
	open_element(w, ELEMENT_PARAGRAPH);
	open_element(w, ELEMENT_STRONG);
	put_words(w, "[%d] ", number);
	put_identifier(w, method->name);
	close_element(w, ELEMENT_STRONG);
	put_words(w, ", %s. %s is compared with %s:", method->citation, method->subject, method->bound);
	close_element(w, ELEMENT_PARAGRAPH);
	write_formula(w, method->formula);
}

static void
write_methods(Writer *w, const Worksheet *sheet)
{
	put_element(w, ELEMENT_HEADING, "5. Methods");
	put_element(
		w, ELEMENT_PARAGRAPH,
		"P is the time-averaged power: the power with its tune-up tolerance, times the duty "
		"cycle. EIRP is P less the feed loss, plus the antenna gain. ERP is %s dB under "
		"EIRP. The distance from the person is d or R, and f is the frequency. The margin "
		"is how far the power may rise before the deciding method fails.",
		figure_input(DIPOLE_DBI).text);
	for (int i = 0; i < sheet->method_count; i++)
		write_method(w, sheet->methods[i], i + 1);
}

static void
write_closing(Writer *w)
{
	open_element(w, ELEMENT_CLOSING);
	put_element(w, ELEMENT_STRONG, "This is a calculation, not a certification.");
	put_words(w, " It holds for the inputs listed, which it does not verify, and it replaces "
				 "neither a measurement that the rules require nor the review of a certification "
				 "body. A predicted power density assumes the far field of the antenna.");
	close_element(w, ELEMENT_CLOSING);
}

void
exhibit_write(const Exhibit *exhibit, FormatId format, Output output)
{
	Writer *w = &(Writer){formats[format], output};
	Worksheet sheet;
	Manual manual;

	worksheet_fill(&sheet, exhibit);
	manual_find(&manual, &sheet);

	w->format->begin(w, exhibit->title, verdict_names[sheet.assessment.verdict]);
	write_summary(w, &sheet, &manual);
	write_inputs(w, &sheet);
	write_workings(w, &sheet);
	write_sum(w, &sheet);
	write_advice(w, &sheet, &manual);
	write_methods(w, &sheet);
	write_closing(w);
	close_element(w, ELEMENT_DOCUMENT);
}
