/*
 * worksheet.c
 *		Hands the rows of one part to the engine.
 */
#include "report/worksheet.h"

#include "report/figures.h"
#include "rules/evaluation.h"
#include "rules/exact_sum.h"

#define MOST_EXTRA_DECIMALS 2

const Entry *
entry_at(const Worksheet *sheet, int index)
{
	sheet->exhibit->poll();
	return sheet->entries[index];
}

bool
starts_radio(const Worksheet *sheet, int index)
{
	return index == 0 || !same_radio(entry_at(sheet, index - 1), entry_at(sheet, index));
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
	bool several = sheet->radios > 1;
	Gathered device = {sheet->book, &totals->tally, several, false, sum_of, totals->sums};
	double worst[SHARE_KINDS] = {0};

	for (int i = 0; i < sheet->count; i++)
	{
		const Entry *entry = entry_at(sheet, i);
		bool ends_radio = i + 1 == sheet->count || starts_radio(sheet, i + 1);
		Source s = entry->source;
		double terms[SHARE_KINDS] = {0};

		if (!isnan(distance_cm))
			s.distance_cm = distance_cm;
		if (entry->has_source)
			tally_add(&totals->tally, sheet->book, &s, several, terms);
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
	assess_device(out, &device);
	return decide(&device).sum;
}

bool
worksheet_passes_at(const Worksheet *sheet, double distance_cm)
{
	Totals totals = {0};
	Assessment assessment;

	run_engine(sheet, distance_cm, &totals, &assessment);
	return is_pass(assessment.verdict);
}

bool
working_of(Working *working, const Worksheet *sheet, int index)
{
	const Entry *entry = entry_at(sheet, index);
	const Finding *mpe;

	if (!entry->has_source || sheet->book == NULL)
		return false;
	routes_find(&working->routes, sheet->book, &entry->source);
	shares_find(&working->shares, &working->routes);
	working->alone = routes_pick(&working->routes);
	working->term = sheet->sum != SHARE_KINDS ? working->shares.of[sheet->sum] : NULL;

	mpe = &working->routes.evaluations[EVALUATION_MPE];
	working->beside = NULL;
	if (working->alone != mpe && working->routes.measurement == NULL && !isnan(mpe->ratio) &&
		(working->routes.pulses != NULL ||
		 (mpe->obstacle == worst_case_fails && !is_pass(working->alone->verdict))))
		working->beside = mpe;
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
		else if (sum_needs_all(sheet->sum))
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
	if (radio->end == sheet->count)
		return false;

	*radio = (Radio){radio->end, radio->end + 1, -1, NAN};
	while (radio->end < sheet->count && !starts_radio(sheet, radio->end))
		radio->end++;

	if (sheet->sum != SHARE_KINDS)
		find_counted(sheet, radio);
	else if (sheet->decider >= 0)
	{
		radio->counted = sheet->decider;
		radio->share = sheet->assessment.ratio;
	}
	return true;
}

int
leading_entry(const Worksheet *sheet)
{
	Radio leader = {.counted = -1, .share = -1};

	if (sheet->decider >= 0)
		return sheet->decider;
	for (Radio radio = {0}; next_radio(sheet, &radio);)
	{
		if (radio.share > leader.share)
			leader = radio;
	}
	return leader.counted;
}

static int
find_entry(const Worksheet *sheet, const Worst *worst)
{
	for (int i = 0; i < sheet->count; i++)
	{
		if (source_compare(&entry_at(sheet, i)->source, &worst->source) == 0)
			return i;
	}
	return -1;
}

static double
full_sum(const Totals *totals, ShareKind kind)
{
	return totals->tally.facts.lacking & 1U << kind ? NAN : sum_of(totals->sums, kind);
}

static void
assess(Worksheet *sheet)
{
	Totals totals = {0};

	sheet->sum = run_engine(sheet, NAN, &totals, &sheet->assessment);
	if (sheet->sum != SHARE_KINDS)
	{
		sheet->total = sheet->assessment.ratio;
		if (sheet->sum == SHARE_POWER || !totals.tally.facts.hidden_prediction)
			return;
		sheet->densities = sum_of(totals.sums, SHARE_DENSITY);
		sheet->without_sar = full_sum(&totals, SHARE_WITHOUT_SAR);
	}
	else if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
		return;
	else if (sheet->radios == 1)
		sheet->decider = find_entry(sheet, &totals.tally.worst);
	else
	{
		/* A measurement fails by itself. The other radios' shares are still worth seeing. */
		sheet->decider = find_entry(sheet, &totals.tally.blocker);
		sheet->sum = SHARE_MIXED;
		sheet->total = full_sum(&totals, SHARE_MIXED);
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
worksheet_fill(Worksheet *sheet)
{
	Working working;

	sheet->decider = -1;
	sheet->sum = SHARE_KINDS;
	sheet->total = sheet->densities = sheet->without_sar = NAN;
	sheet->radios = 0;
	for (int i = 0; i < sheet->count; i++)
		sheet->radios += starts_radio(sheet, i);

	if (sheet->book == NULL)
		assess_without_rules(&sheet->assessment);
	else
		assess(sheet);
	if (sheet->decider >= 0 && working_of(&working, sheet, sheet->decider))
		sheet->method = working.alone->method;
	sheet->total_decimals = decimals_of_sum(sheet->total, sheet->radios, sheet->sum == SHARE_POWER);
	sheet->decimals = decimals_that_add_up(sheet);
}
