/*
 * random_device.h
 *		Devices for the property tests, and their verdict as the aggregate assess_device finds it.
 */
#ifndef FCCRF_RANDOM_DEVICE_H
#define FCCRF_RANDOM_DEVICE_H

#include "random_source.h"

#include "rules/devices.h"
#include "rules/exact_sum.h"

#define MOST_ROWS 7

typedef struct Sample
{
	const RuleBook *book;
	bool apart;
	int rows;
	Source sources[MOST_ROWS];
	int radios[MOST_ROWS]; /* each under MOST_ROWS */
} Sample;

static inline double
sum_worst(const void *radios, ShareKind kind)
{
	const double(*worst)[SHARE_KINDS] = radios;
	ExactSum sum = {0};

	for (int radio = 0; radio < MOST_ROWS; radio++)
		exact_sum_add(&sum, worst[radio][kind]);
	return exact_sum_value(&sum);
}

/* Deals the rows at random to two tallies, as parallel workers would, and merges those. */
static inline void
assess(Assessment *out, const Sample *device)
{
	Tally parts[2] = {0};
	double worst[MOST_ROWS][SHARE_KINDS] = {0};
	int first = random_below(device->rows);
	bool several = false;

	for (int i = 0; i < device->rows; i++)
	{
		int row = (first + i) % device->rows;
		double terms[SHARE_KINDS];

		several |= device->radios[row] != device->radios[first];
		tally_add(&parts[random_below(2)], device->book, &device->sources[row], several, terms);
		for (int kind = 0; kind < SHARE_KINDS; kind++)
			worst[device->radios[row]][kind] = fmax(worst[device->radios[row]][kind], terms[kind]);
	}
	facts_merge(&parts[0].facts, &parts[1].facts);
	worst_merge(&parts[0].worst, &parts[1].worst);
	worst_merge(&parts[0].blocker, &parts[1].blocker);
	assess_device(out,
				  &(Gathered){device->book, &parts[0], several, device->apart, sum_worst, worst});
}

/* With room for one more row, and one more radio. */
static inline Sample
random_device(void)
{
	Sample device = {.book = random_rules(), .apart = one_in(2)};
	double quieter_db = random_between(0, 35);
	int radios = 1 + random_below(3);

	device.rows = 1 + random_below(one_in(2) ? 2 : MOST_ROWS - 1);
	for (int row = 0; row < device.rows; row++)
	{
		device.sources[row] = random_source();
		device.sources[row].power_dbm -= quieter_db;
		device.radios[row] = random_below(radios);
	}
	return device;
}

static inline bool
passes(const Sample *device)
{
	Assessment a;

	assess(&a, device);
	return is_pass(a.verdict);
}

static inline Sample
raised(Sample device, double db)
{
	for (int row = 0; row < device.rows; row++)
	{
		device.sources[row].power_dbm += db;
		device.sources[row].measured_sar_w_kg *= db_to_ratio(db);
		device.sources[row].measured_mw_cm2 *= db_to_ratio(db);
	}
	return device;
}

#endif
