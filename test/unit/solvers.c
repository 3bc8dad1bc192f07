/*
 * solvers.c
 *		The solvers and the shares, each held against the verdict itself.
 */
#include "random_device.h"

#include "rules/solvers.h"

#define TRIALS 20000

static int rows_read;

static DeviceRow
sample_row(const void *rows, int index)
{
	const Sample *sample = rows;

	rows_read++;
	return (DeviceRow){&sample->sources[index],
					   index == 0 || sample->radios[index] != sample->radios[index - 1],
					   sample->radios[index] == sample->radios[0]};
}

/* The gains of its first radio vary. */
static Device
device_of(const Sample *sample)
{
	return (Device){sample->book, sample->rows, sample_row, sample};
}

/* Radio by radio, with no antenna spacing. */
static Sample
random_sample(void)
{
	Sample sample = random_device();

	sample.apart = false;
	for (int row = 0; row < sample.rows; row++)
		sample.radios[row] = row == 0 ? 0 : sample.radios[row - 1] + one_in(2);
	return sample;
}

static Sample
unmeasured(Sample sample)
{
	for (int row = 0; row < sample.rows; row++)
		sample.sources[row].measured_sar_w_kg = sample.sources[row].measured_mw_cm2 = 0;
	return sample;
}

static bool
is_valid(Sample sample)
{
	RangeFault fault;

	for (int row = 0; row < sample.rows; row++)
	{
		if (!source_check(&sample.sources[row], &fault))
			return false;
	}
	return true;
}

static bool
passes_as(Sample sample)
{
	return passes(&sample);
}

static Sample
with_more_gain(Sample sample, double db)
{
	for (int row = 0; row < sample.rows && sample.radios[row] == sample.radios[0]; row++)
		sample.sources[row].gain_dbi += db;
	return sample;
}

static Sample
moved(Sample sample, double cm)
{
	for (int row = 0; row < sample.rows; row++)
		sample.sources[row].distance_cm = cm;
	return sample;
}

/* db is the answer to a search for the greatest rise. */
static void
check_rise(Sample sample, Sample (*change)(Sample, double), double db)
{
	if (isnan(db))
	{
		double fall = 0;

		while (is_valid(change(sample, fall - 1)))
			fall--;
		CHECK(!passes_as(change(sample, fall)));
		return;
	}
	CHECK((db >= 0) == passes_as(sample));
	CHECK(is_valid(change(sample, db)) && passes_as(change(sample, db)));
	CHECK(!is_valid(change(sample, db + 0.00011)) || !passes_as(change(sample, db + 0.00011)));
}

static void
it_passes_at_its_headroom_and_fails_just_beyond(void)
{
	int found = 0;

	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample sample = random_sample();
		Device device = device_of(&sample);
		double db = headroom_db(&device);

		check_rise(sample, raised, db);
		found += !isnan(db);
	}
	CHECK(found > TRIALS / 3);
}

static void
headroom_falls_as_much_as_the_power_rises(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample sample = random_sample();
		Device device = device_of(&sample);
		double before = headroom_db(&device);
		double rise = random_spread(0.0001, 10);

		sample = raised(sample, rise);
		if (!isnan(before))
			CHECK(headroom_db(&device) <= before &&
				  fabs(headroom_db(&device) + rise - before) < 0.00011);
	}
}

static void
headroom_is_no_less_than_the_margin_of_a_pass(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample sample = random_sample();
		Device device = device_of(&sample);
		Assessment a;

		assess(&a, &sample);
		if (is_pass(a.verdict) && is_valid(raised(sample, a.margin_db)))
			CHECK(headroom_db(&device) > a.margin_db - 0.00011);
	}
}

/* One pass over the rows finds their ranges. Three more find the edge, if the estimate is good. */
static void
the_estimate_spares_most_searches_their_halving(void)
{
	int rows = 0;

	rows_read = 0;
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample sample = random_sample();
		Device device = device_of(&sample);

		headroom_db(&device);
		rows += sample.rows;
	}
	CHECK(rows_read < 5 * rows);
}

static void
it_passes_at_its_gain_headroom_and_fails_just_beyond(void)
{
	int infinite = 0;

	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample sample = random_sample();
		Device device = device_of(&sample);
		double db = gain_headroom_db(&device);
		bool measured = false;

		for (int row = 0; row < sample.rows; row++)
			measured |= sample_row(&sample, row).varies && is_measured(&sample.sources[row]);
		infinite += isinf(db) != 0;
		if (measured)
			CHECK(isnan(db));
		else if (isinf(db))
			CHECK(db > 0 && passes_as(with_more_gain(sample, random_between(0, 88))));
		else
			check_rise(sample, with_more_gain, db);
	}
	CHECK(infinite > 0);
}

/* Where a pass may end, a little to each side, and anywhere. */
static double
random_cm(void)
{
	static const double edges[] = {0.5, 5, 5.05, 19.95, 20, 40};
	static const double nudges[] = {0, 1e-12, -1e-12, 0.01, -0.01};

	return one_in(2) ? random_spread(0.05, 3000)
					 : edges[random_below(COUNT(edges))] + nudges[random_below(COUNT(nudges))];
}

static void
it_passes_from_its_least_distance_on(void)
{
	for (int trial = 0; trial < TRIALS; trial++)
	{
		Sample sample = unmeasured(random_sample());
		Device device = device_of(&sample);
		double cm = min_distance_cm(&device);

		if (isnan(cm))
			continue;
		CHECK(cm == round(10 * cm) / 10 && passes_as(moved(sample, cm)));
		sample.book = sample.book->whole;
		for (int i = 0; i < 10; i++)
			CHECK(passes_as(moved(sample, fmax(cm, random_cm()))));
	}
}

/* Against a walk in from 50 cm, by half millimetres and past the end of P_th. */
static void
no_lesser_distance_would_do(void)
{
	for (int trial = 0; trial < TRIALS / 20; trial++)
	{
		Sample sample = unmeasured(random_sample());
		Sample whole = sample;
		Device device = device_of(&sample);
		double cm = min_distance_cm(&device);
		double least = NAN;

		whole.book = sample.book->whole;
		for (int half = 1000; half >= 0 && passes_as(moved(whole, half / 20.0)) &&
							  (half != 800 || passes_as(moved(whole, 40.000001)));
			 half--)
		{
			if (half % 2 == 0 && passes_as(moved(sample, half / 20.0)))
				least = half / 20.0;
		}
		if (!isnan(least))
			CHECK_NEAR(cm, least);
		else if (isnan(cm))
			CHECK(!passes_as(moved(sample, 1e7)));
		else
			CHECK(cm > 50 && !passes_as(moved(sample, cm - 0.1)));
	}
}

static void
a_measurement_has_no_least_distance(void)
{
	Sample sample = {rule_books[0], .rows = 1, .sources = {source_make(2450, 0, 0, 20)}};
	Device device = device_of(&sample);

	CHECK_NEAR(min_distance_cm(&device), 0);
	sample.sources[0].measured_mw_cm2 = 0.01;
	CHECK_NEAR(min_distance_cm(&device), NAN);
}

static void
the_shares_that_count_add_up_to_the_ratio(void)
{
	for (int trial = 0; trial < 3 * TRIALS; trial++)
	{
		Sample sample = random_sample();
		Device device = device_of(&sample);
		Judgement judgement;
		Assessment a;
		Term term;
		ExactSum sum = {0};
		double greatest = 0;
		const Finding *limiting;

		assess(&a, &sample);
		device_judge(&judgement, &device);
		CHECK(judgement.decision.verdict == a.verdict);
		for (Radio radio = {0}; device_next_radio(&judgement, judgement.decision.sum, &radio);)
		{
			if (isnan(radio.share))
				continue;
			exact_sum_add(&sum, radio.share);
			greatest = fmax(greatest, radio.share);
		}

		limiting = term_find(&term, &device, limiting_row(&judgement), judgement.decision.sum);
		if (isnan(a.ratio))
			CHECK(limiting == NULL && !is_pass(a.verdict));
		else
			CHECK(exact_sum_value(&sum) == a.ratio && limiting != NULL &&
				  limiting->ratio == greatest);
	}
}

int
main(void)
{
	RUN(it_passes_at_its_headroom_and_fails_just_beyond);
	RUN(headroom_falls_as_much_as_the_power_rises);
	RUN(headroom_is_no_less_than_the_margin_of_a_pass);
	RUN(the_estimate_spares_most_searches_their_halving);
	RUN(it_passes_at_its_gain_headroom_and_fails_just_beyond);
	RUN(it_passes_from_its_least_distance_on);
	RUN(no_lesser_distance_would_do);
	RUN(a_measurement_has_no_least_distance);
	RUN(the_shares_that_count_add_up_to_the_ratio);
	return tests_status();
}
