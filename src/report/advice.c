/*
 * advice.c
 *		The section on what to do: the separation for the user's manual, or what is still needed.
 */
#include <string.h>

#include "report/cells.h"
#include "report/charts.h"
#include "report/sections.h"
#include "rules/reasons.h"

static void
write_statement(Writer *w, const Manual *manual)
{
	if (isnan(manual->separation_cm))
	{
		put_element(w, ELEMENT_PARAGRAPH,
					"The manual must state each source's own distance, as section 1 lists it. No "
					"one distance for all of them could be shown to pass.");
		return;
	}
	if (manual->separation_cm == 0)
	{
		put_element(w, ELEMENT_PARAGRAPH,
					"The device passes in contact with the body, with all radios on%s. The manual "
					"needs to state no separation for that.",
					manual_scope(manual));
		return;
	}

	if (manual->separation_cm > round_up_cm(manual->farthest_cm))
		put_element(w, ELEMENT_PARAGRAPH,
					"The verdict holds at the distances entered, but not every greater one is "
					"shown to be within the limits. The manual should therefore state the "
					"separation that the predicted power density asks for, with all radios on:");
	else
		put_element(w, ELEMENT_PARAGRAPH, "The device passes at %s, with all radios on:",
					manual->nearest_cm == manual->farthest_cm
						? "the distance entered"
						: "the distances entered, and with every antenna at the greatest of them");
	open_element(w, ELEMENT_QUOTE);
	put_words(w, "Install and use this device so that every antenna is at least ");
	put_element(w, ELEMENT_STRONG, "%s cm", figure_position(manual->separation_cm).text);
	put_words(w, " from any person%s.", manual_scope(manual));
	close_element(w, ELEMENT_QUOTE);
	if (manual->occupational || manual->limb)
		put_element(w, ELEMENT_PARAGRAPH,
					"The manual must also say what that is limited to. The general population, or "
					"the head and trunk, may need more distance.");
}

/* What one source needs, in out's reason. That is empty if it needs nothing. */
static void
find_need(Assessment *out, const Worksheet *sheet, int index)
{
	const Entry *entry = entry_at(sheet, index);
	Working working;

	out->reason[0] = '\0';
	if (!entry->has_source)
		say(out, "The frequency, power, gain or distance is missing or invalid: supply it.");
	else if (!working_of(&working, sheet, index))
		return;
	else if (!is_pass(working.alone->verdict))
		assess_source(out, sheet->exhibit->book, &entry->source);
	else if (sheet->sum == SHARE_MIXED && working.term == NULL)
	{
		say(out, "It passes, but by a method that does not count in a sum");
		say_way_out(out, &working.routes);
		say(out, ".");
	}
}

static void
write_need(Writer *w, const Worksheet *sheet, int first, int last, const char *need)
{
	open_element(w, ELEMENT_ITEM);
	if (first == last)
	{
		put_words(w, "Source ");
		put_entry(w, sheet, first);
	}
	else
		put_words(w, "Sources %d %s %d", first + 1, last == first + 1 ? "and" : "to", last + 1);

	/*
	 * A distance in the need leaves the other radios out, and must not be taken for the device's.
	 */
	if (sheet->radios > 1 && entry_at(sheet, first)->has_source)
		put_words(w, ", %swith the other radios off", first == last ? "" : "each ");
	put_words(w, ". %s", need);
	close_element(w, ELEMENT_ITEM);
}

/* Neighbours that need the same share an item. */
static void
write_needs(Writer *w, const Worksheet *sheet)
{
	int count = sheet->exhibit->count;
	bool any = false;

	open_element(w, ELEMENT_LIST);
	for (int first = 0, end; first < count; first = end)
	{
		Assessment need;
		Assessment next;

		find_need(&need, sheet, first);
		for (end = first + 1; end < count; end++)
		{
			find_need(&next, sheet, end);
			if (strcmp(next.reason, need.reason) != 0)
				break;
		}
		if (need.reason[0] != '\0')
			write_need(w, sheet, first, end - 1, need.reason);
		any |= need.reason[0] != '\0';
	}
	if (!any || sheet->exhibit->book == NULL || (sheet->decider == NULL && sheet->total > 1))
		put_element(w, ELEMENT_ITEM, "The whole device. %s", sheet->assessment.reason);
	close_element(w, ELEMENT_LIST);
}

static void
write_alternative(Writer *w, const Manual *manual)
{
	open_element(w, ELEMENT_PARAGRAPH);
	put_words(w, "With its power and gain unchanged and all radios on, the device would pass at ");
	put_element(w, ELEMENT_STRONG, "%s cm", figure_position(manual->separation_cm).text);
	put_words(w,
			  " or more from every antenna%s. If it can be used that way, assess it again at that "
			  "distance, and state the distance in the manual.",
			  manual_scope(manual));
	close_element(w, ELEMENT_PARAGRAPH);
}

/* Why there is no curve of MPE against distance, or NULL if there is one. */
static const char *
why_no_prediction(const Manual *manual)
{
	if (manual->measured)
		return "A measurement holds only at the distance at which it was made, so MPE is not "
			   "given against distance.";
	if (isnan(manual->mpe_cm))
		return "The rule set's power density limits do not cover every band, so no distance is "
			   "predicted from MPE.";
	if (manual->mpe_applies)
		return NULL;
	if (manual->reach.floor_cm > 0)
		return "Under 20 cm and up to 6 GHz, power density does not show compliance, so MPE is not "
			   "given against distance.";
	return "Power density is not defined at a distance of 0, so MPE is not given against distance.";
}

static void
write_prediction(Writer *w, const Manual *manual)
{
	double reach = round_up_cm(reach_cm(&manual->reach));

	open_element(w, ELEMENT_PARAGRAPH);
	put_words(
		w, "The combined MPE ratio adds up each radio's predicted power density, as a share of its "
		   "limit. With all radios on it is ");
	if (manual->nearest_cm == manual->farthest_cm)
		put_words(
			w, "%s at the stated %s cm, and ",
			figure_ratio(db_to_ratio(reach_ratio_db(&manual->reach, manual->nearest_cm))).text,
			figure_position(manual->nearest_cm).text);
	put_words(w, "1 at %s cm.", figure_position(reach).text);
	if (reach < manual->reach.floor_cm)
		put_words(w, " The manual cannot state that distance: up to 6 GHz, MPE may be used only "
					 "from 20 cm on.");
	else if (in_near_field(manual->lowest_mhz, reach))
		put_words(w, " That distance is inside lambda/2 pi, and so only a far-field estimate.");
	close_element(w, ELEMENT_PARAGRAPH);
	if (w->format->draws)
		draw_distance(w, manual);
}

void
write_advice(Writer *w, const Worksheet *sheet, const Manual *manual)
{
	if (is_pass(sheet->assessment.verdict))
	{
		put_element(w, ELEMENT_HEADING, "4. Separation for the user's manual");
		write_statement(w, manual);
	}
	else
	{
		put_element(w, ELEMENT_HEADING, "4. What is still needed");
		if (sheet->assessment.verdict == VERDICT_EVALUATION_REQUIRED)
			put_element(w, ELEMENT_PARAGRAPH,
						"Calculation alone does not clear this device. That does not mean that it "
						"is over a limit.");
		write_needs(w, sheet);
		if (!isnan(manual->separation_cm))
			write_alternative(w, manual);
	}

	if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
		return;
	if (why_no_prediction(manual) != NULL)
		put_element(w, ELEMENT_NOTE, "%s", why_no_prediction(manual));
	else
		write_prediction(w, manual);
}
