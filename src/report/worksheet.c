/*
 * worksheet.c
 *		Hands the rows of one part to the engine.
 */
#include "report/worksheet.h"

#include "report/figures.h"
#include "rules/evaluation.h"
#include "rules/solvers.h"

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

static DeviceRow
device_row(const void *sheet, int index)
{
	const Entry *entry = entry_at(sheet, index);

	return (DeviceRow){.source = entry->has_source ? &entry->source : NULL,
					   .starts_radio = starts_radio(sheet, index)};
}

bool
working_of(Working *working, const Worksheet *sheet, int index)
{
	const Routes *routes = &working->figures.routes;
	const Finding *mpe = &routes->evaluations[EVALUATION_MPE];
	const Finding *term;

	if (!entry_at(sheet, index)->has_source || sheet->book == NULL)
		return false;
	term = term_find(&working->figures, &sheet->device, index, sheet->sum);
	working->term = sheet->sum != SHARE_KINDS ? term : NULL;
	working->alone = routes_pick(routes);

	working->beside = NULL;
	if (working->alone != mpe && routes->measurement == NULL && !isnan(mpe->ratio) &&
		(routes->pulses != NULL ||
		 (mpe->obstacle == worst_case_fails && !is_pass(working->alone->verdict))))
		working->beside = mpe;
	return true;
}

bool
next_radio(const Worksheet *sheet, Radio *radio)
{
	return device_next_radio(&sheet->judgement, sheet->sum, radio);
}

static void
assess(Worksheet *sheet)
{
	Judgement *judgement = &sheet->judgement;
	Working working;

	sheet->device = (Device){sheet->book, sheet->count, device_row, sheet};
	device_judge(judgement, &sheet->device);
	assess_device(&sheet->assessment, &judgement->gathered);
	if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
		return;

	sheet->headroom_db = headroom_db(&sheet->device);
	sheet->decider = judgement->decider;
	sheet->sum = judgement->decision.sum;
	sheet->total = judgement->decision.total;
	if (sheet->decider < 0 || !working_of(&working, sheet, sheet->decider))
		return;
	sheet->method = working.alone->method;

	/* A measurement fails by itself. The other radios' shares are still worth seeing. */
	if (sheet->radios > 1)
	{
		sheet->sum = SHARE_MIXED;
		sheet->total = sum_of_shares(&judgement->gathered, SHARE_MIXED);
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
	sheet->decider = -1;
	sheet->sum = SHARE_KINDS;
	sheet->total = sheet->headroom_db = NAN;
	sheet->radios = 0;
	for (int i = 0; i < sheet->count; i++)
		sheet->radios += starts_radio(sheet, i);

	if (sheet->book == NULL)
		assess_without_rules(&sheet->assessment);
	else
		assess(sheet);
	sheet->total_decimals = decimals_of_sum(sheet->total, sheet->radios, sheet->sum == SHARE_POWER);
	sheet->decimals = decimals_that_add_up(sheet);
}
