/*
 * solvers.c
 *		How far a device's powers, gains or distance may go.
 *
 * Each search runs over whole steps, and ends between two neighbours of which one passes and one
 * fails. So an answer depends on the engine's verdicts alone, and not on the way to it.
 */
#include "rules/solvers.h"

#include <float.h>

#define STEPS_PER_DB 10000.0
#define STEPS_PER_CM 10.0

/* Probes that follow the engine's estimate, before a search goes on by halves. Most need three. */
#define MOST_GUESSES 6

typedef struct Search
{
	const Device *device;
	Change *change;
	double steps_per_unit;
} Search;

static bool
passes_with(const Device *device, Change *change, double amount)
{
	Judgement judgement;

	device_judge_changed(&judgement, device, change, amount);
	return is_pass(judgement.decision.verdict);
}

/* Between a step that passes and one that fails, in either order: the last that passes. */
static int
bisect(const Search *search, int pass, int fail)
{
	while (pass - fail > 1 || fail - pass > 1)
	{
		int middle = pass + (fail - pass) / 2;

		if (passes_with(search->device, search->change, middle / search->steps_per_unit))
			pass = middle;
		else
			fail = middle;
	}
	return pass;
}

/* The rises, in steps, that keep every field in its range. */
typedef struct Span
{
	int lowest;
	int highest;
} Span;

/* Wider than any field's range. */
#define WHOLE_SPAN ((Span){-300 * (int) STEPS_PER_DB, 300 * (int) STEPS_PER_DB})

static void
span_keep(Span *span, double db, SourceField field)
{
	const Range *range = &source_fields[field].range;
	int lowest = (int) ((range->min - db) * STEPS_PER_DB);
	int highest = (int) ((range->max - db) * STEPS_PER_DB);

	/* The sum may round to just outside. */
	lowest += db + lowest / STEPS_PER_DB < range->min;
	highest -= db + highest / STEPS_PER_DB > range->max;
	span->lowest = lowest > span->lowest ? lowest : span->lowest;
	span->highest = highest < span->highest ? highest : span->highest;
}

static void
span_keep_measurement(Span *span, double measured, SourceField field)
{
	if (measured > 0)
		span->highest = (int) lesser(
			span->highest, ratio_to_db(source_fields[field].range.max / measured) * STEPS_PER_DB);
}

/* The greatest rise that passes, in dB. It starts with none, so the sign is always right. */
static double
greatest_rise(const Device *device, Change *change, Span span)
{
	int pass = span.lowest - 1;
	int fail = span.highest + 1;
	int step = 0;

	for (int guess = 0; guess < MOST_GUESSES && fail - pass > 1; guess++)
	{
		Judgement judgement;
		double estimate;

		device_judge_changed(&judgement, device, change, step / STEPS_PER_DB);
		*(is_pass(judgement.decision.verdict) ? &pass : &fail) = step;
		estimate = step + floor(margin_db(device_fullness(&judgement.gathered)) * STEPS_PER_DB);
		step = (int) lesser(greater(estimate, pass + 1), fail - 1);
	}

	pass = bisect(&(Search){device, change, STEPS_PER_DB}, pass, fail);
	return pass < span.lowest ? NAN : pass / STEPS_PER_DB;
}

/* A measurement never falls to 0, which would mean that there is none. */
static inline double
scaled(double measured, double db)
{
	return measured > 0 ? greater(measured * db_to_ratio(db), DBL_TRUE_MIN) : 0;
}

static void
raise_power(Source *s, bool varies, double db)
{
	s->power_dbm += db;
	s->measured_sar_w_kg = scaled(s->measured_sar_w_kg, db);
	s->measured_mw_cm2 = scaled(s->measured_mw_cm2, db);
}

double
headroom_db(const Device *device)
{
	Span span = WHOLE_SPAN;

	for (int i = 0; i < device->count; i++)
	{
		const Source *s = device->row(device->rows, i).source;

		span_keep(&span, s->power_dbm, FIELD_POWER);
		span_keep_measurement(&span, s->measured_sar_w_kg, FIELD_MEASURED_SAR);
		span_keep_measurement(&span, s->measured_mw_cm2, FIELD_MEASURED_DENSITY);
	}
	return greatest_rise(device, raise_power, span);
}

static void
raise_gain(Source *s, bool varies, double db)
{
	if (varies)
		s->gain_dbi = lesser(s->gain_dbi + db, source_fields[FIELD_GAIN].range.max);
}

double
gain_headroom_db(const Device *device)
{
	Span span = WHOLE_SPAN;

	for (int i = 0; i < device->count; i++)
	{
		DeviceRow row = device->row(device->rows, i);

		if (row.varies && is_measured(row.source))
			return NAN;
		if (row.varies)
			span_keep(&span, row.source->gain_dbi, FIELD_GAIN);
	}
	if (passes_with(device, raise_gain, INFINITY))
		return INFINITY;
	return greatest_rise(device, raise_gain, span);
}

static void
move(Source *s, bool varies, double distance_cm)
{
	s->distance_cm = distance_cm;
}

bool
passes_at(const Device *device, double distance_cm)
{
	return passes_with(device, move, distance_cm);
}

/* The least whole millimetre that is not under this distance. */
static int
first_step_from(double cm)
{
	int step = (int) (cm * STEPS_PER_CM);

	return step + (step / STEPS_PER_CM < cm);
}

/*
 * The edges of the stretches within which more distance never ends a pass, in rising order. Each
 * stretch holds its lower edge. Returns how many stretches there are.
 */
static int
find_stretches(const RuleBook *book, double edges_cm[MAX_EDGES + 3])
{
	int count = 0;
	int listed = 0;

	edges_cm[count++] = 0;
	while (listed < MAX_EDGES && book->edges_cm[listed] > 0 && book->edges_cm[listed] < MOBILE_CM)
		edges_cm[count++] = book->edges_cm[listed++];
	edges_cm[count++] = MOBILE_CM;
	while (listed < MAX_EDGES && book->edges_cm[listed] > 0)
		edges_cm[count++] = book->edges_cm[listed++];
	edges_cm[count] = source_fields[FIELD_DISTANCE].range.max * (1 + DBL_EPSILON);
	return count;
}

double
min_distance_cm(const Device *device)
{
	Device whole = *device;
	double edges_cm[MAX_EDGES + 3];
	int stretches = find_stretches(device->book, edges_cm);
	int stretch = stretches - 1;
	int least = 0;

	for (int i = 0; i < device->count; i++)
	{
		if (is_measured(device->row(device->rows, i).source))
			return NAN;
	}

	/* The farthest stretch in which the whole rule set fails at all, and where that ends. */
	whole.book = device->book->whole;
	while (stretch >= 0 && passes_at(&whole, edges_cm[stretch]))
		stretch--;
	if (stretch >= 0)
		least =
			bisect(&(Search){&whole, move, STEPS_PER_CM}, first_step_from(edges_cm[stretch + 1]),
				   first_step_from(edges_cm[stretch]) - 1);

	/* A stated method may need more. Without one, this only confirms the answer. */
	for (stretch = 0; stretch < stretches; stretch++)
	{
		int last = first_step_from(edges_cm[stretch + 1]) - 1;

		if (least > last)
			continue;
		if (passes_at(device, least / STEPS_PER_CM))
			return least / STEPS_PER_CM;
		if (passes_at(device, last / STEPS_PER_CM))
			return bisect(&(Search){device, move, STEPS_PER_CM}, last, least) / STEPS_PER_CM;
		least = last + 1;
	}
	return NAN;
}
