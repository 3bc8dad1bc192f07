/*
 * worksheet.c
 *		Puts an exhibit's rows in order, and hands them to the engine.
 */
#include "report/worksheet.h"

#include <stdlib.h>

#include "report/figures.h"
#include "report/user_text.h"
#include "rules/exact_sum.h"

#define MOST_EXTRA_DECIMALS 2

/* Entries that compare equal print the same, so the order of the rows cannot show. */
static int
compare_entries(const void *first, const void *second)
{
	const Entry *a = first;
	const Entry *b = second;
	int order = user_text_compare(a->radio_name, b->radio_name);

	if (order == 0 && a->radio_name.bytes != NULL)
		order = (a->radio > b->radio) - (a->radio < b->radio);
	if (order == 0)
		order = user_text_compare(a->label, b->label);
	if (order == 0)
		order = b->has_source - a->has_source;
	if (order == 0 && a->has_source)
		order = source_compare(&a->source, &b->source);
	return order;
}

const Entry *
entry_at(const Worksheet *sheet, int index)
{
	sheet->exhibit->poll();
	return &sheet->exhibit->entries[index];
}

bool
starts_radio(const Worksheet *sheet, int index)
{
	const Entry *entry = entry_at(sheet, index);

	return index == 0 || entry->radio_name.bytes == NULL || entry->radio != entry[-1].radio;
}

static double
sum_of(const void *sums, ShareKind kind)
{
	return exact_sum_value((const ExactSum *) sums + kind);
}

/* What the engine needs to know of the rows. Starts as all zero bytes. */
typedef struct Totals
{
	Tally tally;
	ExactSum sums[SHARE_KINDS];
} Totals;

/* A distance_cm of NAN leaves each source at its own. */
static ShareKind
run_engine(const Worksheet *sheet, double distance_cm, Totals *totals, Assessment *out)
{
	const Exhibit *exhibit = sheet->exhibit;
	bool several = sheet->radios > 1;
	double worst[SHARE_KINDS] = {0};

	for (int i = 0; i < exhibit->count; i++)
	{
		const Entry *entry = entry_at(sheet, i);
		bool ends_radio = i + 1 == exhibit->count || starts_radio(sheet, i + 1);
		Source s = entry->source;
		double terms[SHARE_KINDS] = {0};

		if (!isnan(distance_cm))
			s.distance_cm = distance_cm;
		if (entry->has_source)
			tally_add(&totals->tally, exhibit->book, &s, several, terms);
		else
			totals->tally.facts.null_source = true;

		for (int kind = 0; kind < SHARE_KINDS; kind++)
		{
			worst[kind] = greater(worst[kind], terms[kind]);
			if (!ends_radio)
				continue;
			exact_sum_add(&totals->sums[kind], worst[kind]);
			worst[kind] = 0;
		}
	}
	return assess_device(out, exhibit->book, &totals->tally,
						 &(RadioSums){several, sum_of, totals->sums, false});
}

void
worksheet_assess_at(const Worksheet *sheet, double distance_cm, Assessment *out)
{
	Totals totals = {0};

	run_engine(sheet, distance_cm, &totals, out);
}

bool
working_of(Working *working, const Worksheet *sheet, int index)
{
	const Entry *entry = entry_at(sheet, index);

	if (!entry->has_source || sheet->exhibit->book == NULL)
		return false;
	routes_find(&working->routes, sheet->exhibit->book, &entry->source);
	shares_find(&working->shares, &working->routes);
	working->alone = routes_pick(&working->routes);
	working->term = sheet->sum != SHARE_KINDS ? working->shares.of[sheet->sum] : NULL;
	return true;
}

/* Of a radio in a sum. A mode without a term might be the worst, unless the sum leaves such out. */
static void
find_counted(const Worksheet *sheet, Radio *radio)
{
	for (int i = radio->first; i < radio->end; i++)
	{
		Working working;

		if (working_of(&working, sheet, i) && working.term != NULL)
		{
			if (radio->counted >= 0 && working.term->ratio <= radio->share)
				continue;
			radio->counted = i;
			radio->share = working.term->ratio;
		}
		else if (sheet->sum != SHARE_DENSITY)
		{
			radio->counted = -1;
			radio->share = NAN;
			return;
		}
	}
}

bool
next_radio(const Worksheet *sheet, Radio *radio)
{
	if (radio->end == sheet->exhibit->count)
		return false;

	*radio = (Radio){radio->end, radio->end + 1, -1, NAN};
	while (radio->end < sheet->exhibit->count && !starts_radio(sheet, radio->end))
		radio->end++;

	if (sheet->sum != SHARE_KINDS)
		find_counted(sheet, radio);
	else if (sheet->decider != NULL)
	{
		radio->counted = (int) (sheet->decider - sheet->exhibit->entries);
		radio->share = sheet->assessment.ratio;
	}
	return true;
}

int
method_number(const Worksheet *sheet, const Method *method)
{
	for (int i = 0; i < sheet->method_count; i++)
	{
		if (sheet->methods[i] == method)
			return i + 1;
	}
	return 0;
}

static void
note_method(Worksheet *sheet, const Finding *finding)
{
	if (finding != NULL && finding->method != NULL && method_number(sheet, finding->method) == 0 &&
		sheet->method_count < MAX_METHODS)
		sheet->methods[sheet->method_count++] = finding->method;
}

static const Entry *
find_entry(const Worksheet *sheet, const Worst *worst)
{
	for (int i = 0; i < sheet->exhibit->count; i++)
	{
		if (source_compare(&entry_at(sheet, i)->source, &worst->source) == 0)
			return entry_at(sheet, i);
	}
	return NULL;
}

static void
assess(Worksheet *sheet)
{
	Totals totals = {0};

	sheet->sum = run_engine(sheet, NAN, &totals, &sheet->assessment);
	if (sheet->sum != SHARE_KINDS)
		sheet->total = sheet->assessment.ratio;
	else if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
		return;
	else if (sheet->radios == 1)
		sheet->decider = find_entry(sheet, &totals.tally.worst);
	else
	{
		/* A measurement fails by itself. The other radios' shares are still worth seeing. */
		sheet->decider = find_entry(sheet, &totals.tally.blocker);
		sheet->sum = SHARE_MIXED;
		if ((totals.tally.facts.lacking & 1U << SHARE_MIXED) == 0)
			sheet->total = sum_of(totals.sums, SHARE_MIXED);
	}
}

/*
 * The fewest at which a reviewer who adds up the printed terms, and rounds, gets the printed total.
 */
static int
decimals_that_add_up(const Worksheet *sheet)
{
	double total = term_as_printed(sheet->total, sheet->total_decimals);

	for (int extra = 0; extra <= MOST_EXTRA_DECIMALS && isfinite(sheet->total); extra++)
	{
		int decimals = sheet->total_decimals + extra;
		double sum = 0;

		for (Radio radio = {0}; next_radio(sheet, &radio);)
			sum += radio.counted >= 0 ? term_as_printed(radio.share, decimals) : 0;
		if (term_as_printed(sum, sheet->total_decimals) == total)
			return decimals;
	}
	return sheet->total_decimals;
}

void
worksheet_fill(Worksheet *sheet, const Exhibit *exhibit)
{
	*sheet = (Worksheet){.exhibit = exhibit, .sum = SHARE_KINDS, .total = NAN};
	qsort(exhibit->entries, exhibit->count, sizeof(Entry), compare_entries);
	for (int i = 0; i < exhibit->count; i++)
		sheet->radios += starts_radio(sheet, i);

	if (exhibit->book == NULL)
		assess_without_rules(&sheet->assessment);
	else
		assess(sheet);
	sheet->total_decimals = decimals_of_sum(sheet->total, sheet->radios, sheet->sum == SHARE_POWER);
	sheet->decimals = decimals_that_add_up(sheet);

	for (int i = 0; i < exhibit->count; i++)
	{
		Working working;

		if (!working_of(&working, sheet, i))
			continue;
		note_method(sheet, working.alone);
		note_method(sheet, working.term);
	}
}
