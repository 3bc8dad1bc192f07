/*
 * advice.c
 *		What a part that fails still needs, and how the predicted exposure goes with distance.
 */
#include <string.h>

#include "report/cells.h"
#include "report/charts.h"
#include "report/sections.h"
#include "rules/reasons.h"

/*
 * What one source needs, in out's reason. That is empty if it needs nothing, or if nothing done to
 * it alone would help, because the measured densities are over the limit together.
 */
static void
find_need(Assessment *out, const Worksheet *sheet, int index)
{
	const Entry *entry = entry_at(sheet, index);
	Working working;

	out->reason[0] = '\0';
	if (!entry->has_source)
		say(out, "The frequency, power, gain or distance is missing or invalid: supply it.");
	else if (!working_of(&working, sheet, index) || !at_most(sheet->judgement.decision.measured, 1))
		return;
	else if (!is_pass(working.alone->verdict))
		assess_source(out, sheet->book, &entry->source);
	else if (sheet->sum == SHARE_MIXED && working.term == NULL)
	{
		say(out, "It passes, but by a method that does not count in a sum");
		say_way_out(out, &working.figures.routes);
		say(out, ".");
	}
}

static void
write_need(Writer *w, const Worksheet *sheet, const Entry *first, int last, const char *need)
{
	open_element(w, ELEMENT_ITEM);
	if (first->number == last)
	{
		put_words(w, "Source ");
		put_entry(w, first);
	}
	else
		put_words(w, "Sources %d %s %d", first->number, last == first->number + 1 ? "and" : "to",
				  last);

	/*
	 * A distance in the need leaves the other radios out, and must not be taken for the device's.
	 */
	if (sheet->radios > 1 && first->has_source)
		put_words(w, ", %swith the other radios off", first->number == last ? "" : "each ");
	put_words(w, ". %s", need);
	close_element(w, ELEMENT_ITEM);
}

/* Neighbours that need the same share an item. */
static void
write_list(Writer *w, const Worksheet *sheet)
{
	bool any = false;

	open_element(w, ELEMENT_LIST);
	for (int first = 0, end; first < sheet->count; first = end)
	{
		int last = entry_at(sheet, first)->number;
		Assessment need;
		Assessment next;

		find_need(&need, sheet, first);
		for (end = first + 1; end < sheet->count; end++, last++)
		{
			find_need(&next, sheet, end);
			if (entry_at(sheet, end)->number != last + 1 || strcmp(next.reason, need.reason) != 0)
				break;
		}
		if (need.reason[0] != '\0')
			write_need(w, sheet, entry_at(sheet, first), last, need.reason);
		any |= need.reason[0] != '\0';
	}
	if (!any || sheet->book == NULL || (sheet->decider < 0 && sheet->total > 1))
		put_element(w, ELEMENT_ITEM, "The whole device. %s", sheet->assessment.reason);
	close_element(w, ELEMENT_LIST);
}

void
write_needs(Writer *w, const Part *part)
{
	const Manual *manual = &part->manual;

	put_element(w, ELEMENT_MINOR_HEADING, "What is still needed");
	write_list(w, &part->sheet);
	if (isnan(manual->separation_cm))
		return;

	open_element(w, ELEMENT_PARAGRAPH);
	put_words(w, "With its power and gain unchanged, %s would pass at ",
			  part->sheet.scenario.text.bytes != NULL ? "this scenario" : "the device");
	put_element(w, ELEMENT_STRONG, "%s cm", figure_position(manual->separation_cm).text);
	put_words(
		w, " from every antenna%s. If it can be used that way, assess it again at that distance.",
		manual_scope(manual));
	close_element(w, ELEMENT_PARAGRAPH);
}

/* The curve is that of the plain prediction, so it is drawn only where the engine goes by that. */
static bool
has_curve(const Part *part)
{
	const RuleBook *book = part->sheet.book;
	const Manual *manual = &part->manual;

	return manual->predictable && !manual->measured && !manual->reach.understates &&
		   book_tries(book, &book->evaluations[EVALUATION_MPE]);
}

void
write_prediction(Writer *w, const Part *part)
{
	const Manual *manual = &part->manual;
	double reach = round_up_cm(reach_cm(&manual->reach));

	if (!has_curve(part))
		return;

	open_element(w, ELEMENT_TOGETHER);
	put_element(w, ELEMENT_MINOR_HEADING, "Power density against distance");
	open_element(w, ELEMENT_PARAGRAPH);
	put_words(
		w, "The combined MPE ratio adds up each radio's predicted power density, as a share of its "
		   "limit. It is ");
	if (manual->nearest_cm == manual->farthest_cm)
		put_words(
			w, "%s at the stated %s cm, and ",
			figure_ratio(db_to_ratio(reach_ratio_db(&manual->reach, manual->nearest_cm))).text,
			figure_position(manual->nearest_cm).text);
	put_words(w, "1 at %s cm.", figure_position(reach).text);
	if (reach < manual->reach.floor_cm)
		put_words(w,
				  " The manual cannot state that distance: up to %s GHz, MPE may be used only "
				  "from 20 cm on.",
				  figure_input(part->sheet.book->sar_end.mhz / 1000).text);
	else if (in_near_field(manual->lowest_mhz, reach))
		put_words(w, " That distance is inside lambda/2 pi, and so only a far-field estimate.");
	close_element(w, ELEMENT_PARAGRAPH);
	if (w->format->draws)
		draw_distance(w, manual);
	close_element(w, ELEMENT_TOGETHER);
}
