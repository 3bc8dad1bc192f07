/*
 * conclusion.c
 *		The conclusion and, only if every part passes, the sentence for the user's manual.
 */
#include "report/cells.h"
#include "report/sections.h"

static const char *const findings[] = {
	[VERDICT_EXEMPT] = "is exempt from routine RF exposure evaluation",
	[VERDICT_COMPLIANT] = "complies with the RF exposure limits",
	[VERDICT_EVALUATION_REQUIRED] = "needs further evaluation",
	[VERDICT_EXCEEDS_LIMIT] = "exceeds an RF exposure limit",
	[VERDICT_INCOMPLETE] = "cannot be assessed",
};

static void
open_finding(Writer *w, const Product *product, Verdict verdict)
{
	open_element(w, ELEMENT_PARAGRAPH);
	put_words(w, "With the inputs listed, ");
	put_user_text(w, product->exhibit->title, "the device");
	put_words(w, " ");
	put_element(w, is_pass(verdict) ? ELEMENT_STRONG : ELEMENT_ALERT, "%s", findings[verdict]);
}

static void
write_pass(Writer *w, const Product *product, Parts parts)
{
	const Assessment *a = &worst_part(parts)->sheet.assessment;
	const char *scope = manual_scope(&parts.first->manual);
	double least_db = a->margin_db;

	for (const Part *part = parts.first; part < parts.end; part++)
	{
		least_db = lesser(least_db, part->sheet.assessment.margin_db);
		if (!same_scope(&part->manual, &parts.first->manual))
			scope = "";
	}

	open_finding(w, product, a->verdict);
	put_words(w, " under ");
	put_rule_set(w, parts.first->sheet.book);
	if (parts_count(parts) > 1)
		put_words(w, ", in each of its %d scenarios", parts_count(parts));
	put_words(w,
			  "%s. The margin is %s dB, for the class of exposure and the population that section "
			  "%d.1 names.",
			  scope, figure_margin(least_db, true).text, parts.first->section);
	close_element(w, ELEMENT_PARAGRAPH);
	write_absent(w, product, parts.first->sheet.book);
}

static void
write_failure(Writer *w, const Product *product)
{
	const Part *worst = product->worst;
	Verdict verdict = worst->sheet.assessment.verdict;
	int failing = 0;

	for (const Part *part = product->parts.first; part < product->parts.end; part++)
		failing += !part_passes(part);

	open_finding(w, product, verdict);
	put_words(w, " (");
	put_part(w, product, worst);
	put_words(w, ").");
	if (verdict == VERDICT_EVALUATION_REQUIRED)
		put_words(w, " Calculation alone does not clear it. That does not mean that it is over a "
					 "limit.");
	put_words(w, " Section %d.%d says what is still needed.", worst->section, worst->subsection);
	if (failing > 1)
		put_words(w, " Of the %d assessments, %d do not pass.", parts_count(product->parts),
				  failing);
	put_words(w, " No sentence for the user's manual can be given yet.");
	close_element(w, ELEMENT_PARAGRAPH);
}

static void
write_sentence(Writer *w, const Product *product, const Manual *manual, double cm)
{
	open_element(w, ELEMENT_QUOTE);
	if (cm == 0)
		put_words(w, "This device may be used in contact with the body%s.", manual_scope(manual));
	else
	{
		put_words(w, "Install and use this device so that every antenna is at least ");
		put_element(w, ELEMENT_STRONG, "%s cm", figure_position(cm).text);
		put_words(w, " from any person%s.", manual_scope(manual));
	}
	put_words(w, product->radios > 1
					 ? " No transmitter but its own radios may be co-located with it."
					 : " Do not co-locate it with another transmitter.");
	close_element(w, ELEMENT_QUOTE);
}

static void
write_part_sentence(Writer *w, const Product *product, const Part *part)
{
	const Manual *manual = &part->manual;

	if (!isnan(manual->separation_cm))
		write_sentence(w, product, manual, manual->separation_cm);
	else if (reaches_farther(manual))
		put_element(w, ELEMENT_PARAGRAPH,
					"No sentence can be given. The result holds at the distances entered, but the "
					"predicted power density is over its limit out to %s cm. Assess the device "
					"again beyond that%s.",
					figure_position(round_up_cm(reach_cm(&manual->reach))).text,
					part->sheet.book->stated != NULL ? ", without a stated method" : "");
	else if (!manual->measured)
		put_element(w, ELEMENT_PARAGRAPH,
					"No sentence can be given. The result holds at the distances entered, but "
					"there is no distance from which on a calculation always passes the device.");
	else
		put_element(w, ELEMENT_PARAGRAPH,
					"The manual must state each source's own distance, as section %d.%d lists it. "
					"No one distance for all of them could be shown to pass.",
					part->section, part->subsection);
}

/* One sentence serves a scenario under all its rule sets, if it can. */
static void
write_scenario_sentences(Writer *w, const Product *product, const Part *first)
{
	double cm =
		first->sheet.scenario.text.bytes != NULL ? shared_separation_cm(product, first) : NAN;

	for (const Part *part = first; part < product->parts.end; part++)
	{
		if (!is_of_scenario(part, first))
			continue;
		open_element(w, ELEMENT_CAPTION);
		put_words(w, isnan(cm) ? "For " : "For scenario ");
		if (isnan(cm))
			put_part(w, product, part);
		else
			put_user_text(w, part->sheet.scenario.text, UNNAMED);
		close_element(w, ELEMENT_CAPTION);
		if (!isnan(cm))
		{
			write_sentence(w, product, &part->manual, cm);
			return;
		}
		write_part_sentence(w, product, part);
	}
}

static void
write_sentences(Writer *w, const Product *product)
{
	put_element(w, ELEMENT_PARAGRAPH,
				"No one separation was shown to serve every case. A manual that does not tell the "
				"cases apart must meet all of these.");
	for (const Part *part = product->parts.first; part < product->parts.end; part++)
	{
		const Part *first = product->parts.first;

		while (!is_of_scenario(first, part))
			first++;
		if (first == part)
			write_scenario_sentences(w, product, part);
	}
}

static void
write_manual(Writer *w, const Product *product)
{
	double cm = shared_separation_cm(product, NULL);
	bool raised = false;
	bool limited = true;

	put_element(w, ELEMENT_MINOR_HEADING, "For the user's manual");
	if (!isnan(cm))
		write_sentence(w, product, &product->worst->manual, cm);
	else if (parts_count(product->parts) == 1)
		write_part_sentence(w, product, product->worst);
	else
		write_sentences(w, product);

	for (const Part *part = product->parts.first; part < product->parts.end; part++)
	{
		raised |= part->manual.separation_cm > round_up_cm(part->manual.farthest_cm);
		limited &= part->manual.occupational || part->manual.limb;
	}
	if (raised)
		put_element(w, ELEMENT_PARAGRAPH,
					"A separation above is more than the distance entered. It is the least whole "
					"millimetre from which on the device passes at every distance.");
	if (limited)
		put_element(w, ELEMENT_PARAGRAPH,
					"The manual must also say what that is limited to. The general population, or "
					"the head and trunk, may need more distance.");
}

void
write_conclusion(Writer *w, const Product *product)
{
	if (!part_passes(product->worst))
	{
		write_failure(w, product);
		return;
	}

	for (Parts parts = {0}; next_rule_set(product, &parts);)
		write_pass(w, product, parts);
	put_element(w, ELEMENT_NOTE,
				"The margin belongs to the method that decided. The headroom, in the summary, says "
				"how far the power may rise before no allowed method passes the device.%s",
				product->has_scenarios ? " The result is for the scenarios listed, and for no "
										 "other combination of radios or position."
									   : "");
	write_manual(w, product);
}
