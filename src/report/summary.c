/*
 * summary.c
 *		The top of the document: all that a reader who stops there needs.
 */
#include "report/cells.h"
#include "report/sections.h"

/* Of a part's radios, so many are named. */
#define MOST_RADIOS 6

enum
{
	COLUMN_SCENARIO = 2
};

static const Column columns[] = {
	WORD_COLUMN("Section"),		   WORD_COLUMN("Rule set"),	  WORD_COLUMN("Scenario"),
	WORD_COLUMN("Radios on"),	   WORD_COLUMN("Decided by"), NUMBER_COLUMN("Ratio", NULL),
	NUMBER_COLUMN("Margin", "dB"), WORD_COLUMN("Result"),
};

static void
put_margin(Writer *w, double margin_db, Verdict verdict)
{
	put_words(w, "Margin ");
	if (isnan(margin_db))
		put_element(w, ELEMENT_STRONG, "unknown");
	else
		put_element(w, ELEMENT_STRONG, "%s dB", figure_margin(margin_db, is_pass(verdict)).text);
}

static void
write_banner(Writer *w, const Product *product)
{
	const Part *worst = product->worst;
	const Assessment *a = &worst->sheet.assessment;

	open_element(w, ELEMENT_BANNER);
	open_element(w, ELEMENT_VERDICT);
	put_identifier(w, verdict_names[a->verdict]);
	close_element(w, ELEMENT_VERDICT);

	open_element(w, ELEMENT_MARGIN);
	put_margin(w, product->margin_db, a->verdict);
	close_element(w, ELEMENT_MARGIN);

	open_element(w, ELEMENT_PARAGRAPH);
	if (parts_count(product->parts) > 1)
	{
		put_words(w, "The worst of %d assessments is that of section %d.%d: ",
				  parts_count(product->parts), worst->section, worst->subsection);
		put_part(w, product, worst);
		put_words(w, ". ");
	}
	put_words(w, "%s", a->reason);
	if (product->margin_db < a->margin_db)
		put_words(w, " The margin above is the least of them all.");
	close_element(w, ELEMENT_PARAGRAPH);
	close_element(w, ELEMENT_BANNER);
}

static Figure
ratio_of(const Worksheet *sheet)
{
	double ratio = sheet->assessment.ratio;

	return sheet->decider < 0 ? figure_term(ratio, sheet->total_decimals) : figure_ratio(ratio);
}

static void
put_deciding_method(Writer *w, const Worksheet *sheet)
{
	if (isnan(sheet->assessment.ratio))
		put_words(w, "None");
	else if (sheet->method != NULL)
		put_method(w, sheet->method);
	else
		put_identifier(w, sheet->assessment.method);
}

static void
write_decision(Writer *w, const Worksheet *sheet)
{
	const Assessment *a = &sheet->assessment;
	int digits = digits_against(a->value, a->limit);

	if (isnan(a->ratio))
		return;
	open_fact(w, "Decided by");
	put_deciding_method(w, sheet);
	put_words(w, ", %s", a->citation);
	close_element(w, ELEMENT_FACT);

	open_fact(w, "Ratio to the limit");
	put_words(w, "%s, ", ratio_of(sheet).text);
	if (sheet->decider < 0)
		put_words(w, "the sum over %d radios against a limit of 1", sheet->radios);
	else
	{
		put_words(w, "from ");
		put_quantity(w, quantity_of(sheet->book, sheet->method, a->value, digits));
		put_words(w, " against ");
		put_quantity(w, quantity_of(sheet->book, sheet->method, a->limit, digits));
		put_words(w, " for source ");
		put_entry(w, entry_at(sheet, sheet->decider));
	}
	close_element(w, ELEMENT_FACT);
}

void
write_outcome(Writer *w, const Worksheet *sheet)
{
	const Assessment *a = &sheet->assessment;
	Element emphasis = is_pass(a->verdict) ? ELEMENT_STRONG : ELEMENT_ALERT;

	open_element(w, ELEMENT_FACTS);
	open_fact(w, "Result");
	open_element(w, emphasis);
	put_identifier(w, verdict_names[a->verdict]);
	close_element(w, emphasis);
	put_words(w, ". ");
	put_margin(w, a->margin_db, a->verdict);
	put_words(w, ". %s", a->reason);
	close_element(w, ELEMENT_FACT);
	write_decision(w, sheet);
	close_element(w, ELEMENT_FACTS);
}

static void
write_headroom(Writer *w, const Product *product)
{
	double db = product->headroom_db;
	bool measured = false;

	for (const Part *part = product->parts.first; part < product->parts.end; part++)
		measured |= part->manual.measured;
	if (isnan(db))
		return;
	open_fact(w, "Headroom");
	put_words(w, "The device %s with all powers%s %s dB %s",
			  db >= 0 ? "still passes" : "would pass", measured ? " and measurements" : "",
			  figure_headroom(db).text, db >= 0 ? "higher" : "lower");
	close_element(w, ELEMENT_FACT);
}

static void
write_separation(Writer *w, const Product *product)
{
	const Manual *manual = &product->worst->manual;
	bool passes = part_passes(product->worst);
	double cm = passes ? shared_separation_cm(product, NULL) : NAN;

	open_fact(w, "For the manual");
	if (!passes)
	{
		put_words(w, "No separation can be stated yet");
		if (parts_count(product->parts) == 1 && !isnan(manual->separation_cm))
			put_words(w, "; the device would pass at %s cm%s",
					  figure_position(manual->separation_cm).text, manual_scope(manual));
	}
	else if (isnan(cm))
		put_words(w, "No one separation: see the conclusion");
	else if (cm == 0)
		put_words(w, "No separation is needed%s", manual_scope(manual));
	else
		put_words(w, "A separation of at least %s cm%s", figure_position(cm).text,
				  manual_scope(manual));
	close_element(w, ELEMENT_FACT);
}

static void
radios_cell(Writer *w, const Worksheet *sheet)
{
	int named = 0;

	open_element(w, ELEMENT_PROSE_CELL);
	for (int i = 0; i < sheet->count && named < MOST_RADIOS; i++)
	{
		const Entry *entry = entry_at(sheet, i);

		if (!starts_radio(sheet, i))
			continue;
		put_words(w, named++ > 0 ? " + " : "");
		if (radio_name(entry).length > 0)
			put_user_text(w, radio_name(entry), UNNAMED);
		else
			put_words(w, "that of source %d", entry->number);
	}
	if (named < sheet->radios)
		put_words(w, " + %d more", sheet->radios - named);
	close_element(w, ELEMENT_PROSE_CELL);
}

static void
part_row(Writer *w, const Product *product, const Part *part)
{
	const Worksheet *sheet = &part->sheet;
	const Assessment *a = &sheet->assessment;
	bool starts = part == product->parts.first || part[-1].section != part->section;
	Element row = starts ? ELEMENT_RADIO_ROW : ELEMENT_ROW;

	if (part == product->worst)
		row = ELEMENT_MARKED_ROW;
	open_element(w, row);
	open_element(w, ELEMENT_WORD_CELL);
	put_words(w, "%d.%d%s", part->section, part->subsection, part == product->worst ? " " : "");
	if (part == product->worst)
		put_element(w, ELEMENT_STRONG, "worst");
	close_element(w, ELEMENT_WORD_CELL);

	open_element(w, ELEMENT_PROSE_CELL);
	put_rule_set(w, sheet->book);
	close_element(w, ELEMENT_PROSE_CELL);
	if (product->has_scenarios)
	{
		open_element(w, ELEMENT_NAME_CELL);
		put_user_text(w, sheet->scenario.text, "all on");
		close_element(w, ELEMENT_NAME_CELL);
	}
	radios_cell(w, sheet);

	open_element(w, ELEMENT_PROSE_CELL);
	put_deciding_method(w, sheet);
	close_element(w, ELEMENT_PROSE_CELL);
	even_cell(w, GROUP_RATIO, a->ratio, ratio_of(sheet));
	number_cell(w, figure_margin(a->margin_db, is_pass(a->verdict)));
	verdict_cell(w, a->verdict);
	close_element(w, row);
}

static void
part_rows(Writer *w, const void *context)
{
	const Product *product = context;

	for (const Part *part = product->parts.first; part < product->parts.end; part++)
		part_row(w, product, part);
}

static void
write_parts(Writer *w, const Product *product)
{
	open_table(w, columns, LENGTH_OF(columns), product->has_scenarios ? 0 : 1U << COLUMN_SCENARIO);
	write_rows(w, part_rows, product);
	for (Parts parts = {0}; next_rule_set(product, &parts);)
		write_absent(w, product, parts.first->sheet.book);
}

void
write_summary(Writer *w, const Product *product)
{
	const Worksheet *sheet = &product->worst->sheet;
	bool alone = parts_count(product->parts) == 1;

	write_banner(w, product);
	if (!alone)
		write_parts(w, product);

	open_element(w, ELEMENT_FACTS);
	if (alone)
	{
		open_fact(w, "Rule set");
		put_rule_set(w, sheet->book);
		close_element(w, ELEMENT_FACT);
		write_decision(w, sheet);
	}
	write_headroom(w, product);
	write_separation(w, product);
	write_audit_fact(w, product->exhibit);
	open_fact(w, "Calculated with");
	put_words(w, "fccrf " FCCRF_VERSION);
	close_element(w, ELEMENT_FACT);
	close_element(w, ELEMENT_FACTS);
}
