/*
 * devices.c
 *		Properties of the verdict on a device.
 */
#include "random_device.h"

#include "rules/usual.h"

#define TRIALS 100000

static bool
same_number(double a, double b)
{
	return a == b || (isnan(a) && isnan(b));
}

static bool
same_assessment(const Assessment *a, const Assessment *b)
{
	return a->verdict == b->verdict && a->method == b->method && a->unit == b->unit &&
		   a->citation == b->citation && strcmp(a->reason, b->reason) == 0 &&
		   same_number(a->freq_mhz, b->freq_mhz) && same_number(a->value, b->value) &&
		   same_number(a->limit, b->limit) && same_number(a->ratio, b->ratio) &&
		   same_number(a->margin_db, b->margin_db);
}

/* The margin may be the deciding method's, so the device may well pass beyond it. */
static void
a_pass_holds_up_to_its_margin(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample device = random_device();
		Assessment a;

		assess(&a, &device);
		if (!is_pass(a.verdict))
			continue;
		CHECK(a.margin_db >= 0);
		device =
			raised(device, fmax(0, a.margin_db - 1e-6) * (one_in(4) ? random_between(0, 1) : 1));
		CHECK(passes(&device));
	}
}

/* A margin that is less than the method's own is where the pass really ends. */
static void
a_margin_is_cut_no_more_than_need_be(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample device = random_device();
		Assessment a;

		assess(&a, &device);
		if (strstr(a.reason, "the margin") == NULL)
			continue;
		device = raised(device, a.margin_db + 1e-6);
		CHECK(!passes(&device));
	}
}

/* Not of the duty cycle: under eu_1999 the same measured mean then has lower pulses. */
static void
a_rise_never_turns_a_fail_into_a_pass(void)
{
	for (int trial = 0; trial < 3 * TRIALS; trial++)
	{
		Sample device = random_device();
		Source *s = &device.sources[random_below(device.rows)];
		double db = random_spread(0.001, 20);

		if (passes(&device))
			continue;
		s->power_dbm += one_in(2) ? db : 0;
		s->gain_dbi += one_in(3) ? db : 0;
		s->measured_sar_w_kg *= one_in(2) ? db_to_ratio(db) : 1;
		s->measured_mw_cm2 *= one_in(2) ? db_to_ratio(db) : 1;
		CHECK(!passes(&device));
	}
}

static void
a_stated_method_passes_nothing_that_the_whole_set_fails(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample device = random_device();

		if (!passes(&device))
			continue;
		device.book = device.book->whole;
		CHECK(passes(&device));
	}
}

static void
one_source_is_judged_alike_alone_and_as_a_device(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample device = random_device();
		Assessment alone;
		Assessment a;

		device.rows = 1;
		assess(&a, &device);
		assess_source(&alone, device.book, &device.sources[0]);
		CHECK(same_assessment(&a, &alone));
	}
}

static void
one_more_radio_never_turns_a_fail_into_a_pass(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample device = random_device();

		if (passes(&device))
			continue;
		device.sources[device.rows] = random_source();
		device.sources[device.rows].power_dbm = random_between(-60, 10);
		device.radios[device.rows++] = MOST_ROWS - 1;
		CHECK(!passes(&device));
	}
}

static void
order_and_split_change_no_field(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample device = random_device();
		Assessment a;
		Assessment b;

		/* A twin at another frequency often ties. */
		device.sources[device.rows] = device.sources[0];
		device.sources[device.rows].freq_mhz = device.sources[0].freq_hi_mhz;
		device.radios[device.rows++] = device.radios[0];

		assess(&a, &device);
		assess(&b, &device);
		CHECK(same_assessment(&a, &b));
	}
}

static void
the_short_cut_gives_the_bits_of_the_long_way(void)
{
	int taken = 0;

	for (int trial = 0; trial < 5 * TRIALS; trial++)
	{
		const RuleBook *book = random_rules();
		Source s = random_source();
		Tally tally = {0};
		double terms[SHARE_KINDS];
		double short_terms[SHARE_KINDS];
		Usual usual;
		Facts facts;

		if (!usual_find(&usual, book, &s))
			continue;
		taken++;
		tally_add(&tally, book, &s, false, terms);
		usual_terms(usual.terms, short_terms);
		facts = usual_facts(usual.facts);

		for (int kind = 0; kind < SHARE_KINDS; kind++)
			CHECK(kind == SHARE_POWER ? !at_most(terms[kind], 1)
									  : terms[kind] == short_terms[kind]);
		CHECK(facts.lacking == tally.facts.lacking && facts.remarks == tally.facts.remarks &&
			  facts.predicted == tally.facts.predicted);
		CHECK(!tally.facts.occupational && !tally.facts.measured_density &&
			  !tally.facts.hidden_prediction && !tally.blocker.present);
		CHECK(usual.verdict == tally.worst.verdict && usual.ratio == tally.worst.ratio &&
			  usual.ratio == tally.worst.fullness);
		CHECK(usual.fullness == tally.facts.tightest.fullness &&
			  usual.fullness <= terms[SHARE_MIXED]);
	}
	CHECK(taken > TRIALS / 2);
}

static void
reason_is_one_whole_sentence(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample device = random_device();
		Assessment a;
		size_t length;

		assess(&a, &device);
		length = strlen(a.reason);
		CHECK(length > 20 && length < REASON_SIZE - 1 && a.reason[length - 1] == '.');
		CHECK(strstr(a.reason, ". ") == NULL && a.citation != NULL);
	}
}

int
main(void)
{
	RUN(a_pass_holds_up_to_its_margin);
	RUN(a_margin_is_cut_no_more_than_need_be);
	RUN(a_rise_never_turns_a_fail_into_a_pass);
	RUN(a_stated_method_passes_nothing_that_the_whole_set_fails);
	RUN(one_source_is_judged_alike_alone_and_as_a_device);
	RUN(one_more_radio_never_turns_a_fail_into_a_pass);
	RUN(order_and_split_change_no_field);
	RUN(the_short_cut_gives_the_bits_of_the_long_way);
	RUN(reason_is_one_whole_sentence);
	return tests_status();
}
