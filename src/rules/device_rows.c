/*
 * device_rows.c
 *		A device whose rows are all at hand: runs the engine on them, and says what each one adds.
 */
#include "rules/device_rows.h"

#include <string.h>

static inline DeviceRow
row_at(const Device *device, int index)
{
	return device->row(device->rows, index);
}

static double
sum_of(const void *sums, ShareKind kind)
{
	return exact_sum_value((const ExactSum *) sums + kind);
}

static void
end_radio(ExactSum sums[SHARE_KINDS], double greatest[SHARE_KINDS])
{
	for (int kind = 0; kind < SHARE_KINDS; kind++)
	{
		exact_sum_add(&sums[kind], greatest[kind]);
		greatest[kind] = 0;
	}
}

void
device_judge_changed(Judgement *judgement, const Device *device, Change *change, double amount)
{
	Gathered *gathered = &judgement->gathered;
	double greatest[SHARE_KINDS] = {0};

	judgement->device = device;
	*gathered = (Gathered){
		.book = device->book, .tally = &judgement->tally, .sum = sum_of, .radios = judgement->sums};
	tally_clear(&judgement->tally);
	memset(judgement->sums, 0, sizeof(judgement->sums));

	for (int i = 0; i < device->count; i++)
	{
		DeviceRow row = row_at(device, i);
		double terms[SHARE_KINDS];
		Source s;

		if (i > 0 && row.starts_radio)
		{
			gathered->several = true;
			end_radio(judgement->sums, greatest);
		}
		if (row.source == NULL)
		{
			judgement->tally.facts.null_source = true;
			continue;
		}

		s = *row.source;
		if (change != NULL)
			change(&s, row.varies, amount);
		tally_add(&judgement->tally, device->book, &s, gathered->several, terms);
		for (int kind = 0; kind < SHARE_KINDS; kind++)
			greatest[kind] = greater(greatest[kind], terms[kind]);
	}
	end_radio(judgement->sums, greatest);
	judgement->decision = decide(gathered);
}

/* The first row that has this source, which may be NULL; or -1. */
static int
row_with(const Device *device, const Source *s)
{
	for (int i = 0; i < device->count; i++)
	{
		const Source *own = row_at(device, i).source;

		if (own == NULL || s == NULL ? own == s : source_compare(own, s) == 0)
			return i;
	}
	return -1;
}

void
device_judge(Judgement *judgement, const Device *device)
{
	const Source *decider;

	device_judge_changed(judgement, device, NULL, 0);
	decider = judgement->decision.decider;
	judgement->decider = decider != NULL ? row_with(device, decider) : -1;
}

const Finding *
term_find(Term *term, const Device *device, int index, ShareKind sum)
{
	const Source *s = row_at(device, index).source;
	const Finding *alone;

	if (s == NULL)
		return NULL;
	routes_find(&term->routes, device->book, s);
	shares_find(&term->shares, &term->routes);
	if (sum != SHARE_KINDS)
		return term->shares.of[sum];
	alone = routes_pick(&term->routes);
	return isnan(alone->ratio) ? NULL : alone;
}

/* Lets the row count if its term is greater. A tie is settled the same way in any row order. */
static void
offer(Radio *radio, const Device *device, int row, double share)
{
	if (radio->counted < 0 || share > radio->share ||
		(share == radio->share &&
		 source_compare(row_at(device, row).source, row_at(device, radio->counted).source) < 0))
	{
		radio->counted = row;
		radio->share = share;
	}
}

/* A mode without a term might be the radio's worst, unless the sum leaves such out. */
static void
count_in_sum(Radio *radio, const Device *device, ShareKind sum)
{
	for (int i = radio->first; i < radio->end; i++)
	{
		Term term;
		const Finding *share = term_find(&term, device, i, sum);

		if (share != NULL)
			offer(radio, device, i, share->ratio);
		else if (sum_needs_all(sum))
		{
			*radio = (Radio){radio->first, radio->end, -1, NAN};
			return;
		}
	}
}

static void
count_decider(Radio *radio, const Judgement *judgement)
{
	const Device *device = judgement->device;
	int row = judgement->decider;
	Term term;
	const Finding *share;

	if (row < radio->first || row >= radio->end)
		return;
	share = term_find(&term, device, row, SHARE_KINDS);
	radio->counted = row;
	radio->share = share != NULL ? share->ratio : NAN;
}

bool
device_next_radio(const Judgement *judgement, ShareKind sum, Radio *radio)
{
	const Device *device = judgement->device;

	if (radio->end == device->count)
		return false;

	*radio = (Radio){radio->end, radio->end + 1, -1, NAN};
	while (radio->end < device->count && !row_at(device, radio->end).starts_radio)
		radio->end++;

	if (sum != SHARE_KINDS)
		count_in_sum(radio, device, sum);
	else
		count_decider(radio, judgement);
	return true;
}

int
limiting_row(const Judgement *judgement)
{
	const Device *device = judgement->device;
	const Decision *decision = &judgement->decision;
	Radio greatest = {.counted = -1};

	if (decision->verdict == VERDICT_INCOMPLETE)
		return row_with(device, NULL);
	if (judgement->decider >= 0)
		return judgement->decider;
	if (isnan(decision->total))
		return row_with(device, &judgement->tally.blocker.source);

	for (Radio radio = {0}; device_next_radio(judgement, decision->sum, &radio);)
	{
		if (radio.counted >= 0)
			offer(&greatest, device, radio.counted, radio.share);
	}
	return greatest.counted;
}
