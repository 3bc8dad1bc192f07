/*
 * manual.c
 *		Finds the separation for the user's manual.
 */
#include "report/manual.h"

#include "report/figures.h"
#include "rules/solvers.h"

static void
survey(Manual *manual, const Worksheet *sheet)
{
	bool new_radio = false;

	manual->predictable = true;
	for (int i = 0; i < sheet->count; i++)
	{
		const Source *s = &entry_at(sheet, i)->source;
		Routes routes;

		routes_find(&routes, sheet->book, s);
		manual->nearest_cm = fmin(manual->nearest_cm, s->distance_cm);
		manual->farthest_cm = fmax(manual->farthest_cm, s->distance_cm);
		manual->lowest_mhz = fmin(manual->lowest_mhz, s->freq_mhz);
		manual->measured |= is_measured(s);
		manual->predictable &= !isnan(routes.predicted);
		manual->occupational |= s->occupational;
		manual->limb |= s->limb;

		new_radio |= starts_radio(sheet, i);
		if (routes.measurement == NULL)
		{
			reach_add(&manual->reach, sheet->book, s, new_radio);
			new_radio = false;
		}
	}
}

/* That can be in a pass: a SAR test exclusion ignores the gain, and at 20 cm gives way to MPE. */
bool
reaches_farther(const Manual *manual)
{
	double ratio_db = reach_ratio_db(&manual->reach, greater(manual->farthest_cm, MOBILE_CM));

	return !isnan(ratio_db) && !at_most(db_to_ratio(ratio_db), 1);
}

static double
separation_cm(const Manual *manual, const Worksheet *sheet)
{
	double entered_cm = round_up_cm(manual->farthest_cm);
	bool passes = is_pass(sheet->assessment.verdict);
	double least_cm;

	/* A measurement gives no other distance than its own. */
	if (manual->measured)
		return passes && !reaches_farther(manual) && passes_at(&sheet->device, entered_cm)
				   ? entered_cm
				   : NAN;

	least_cm = min_distance_cm(&sheet->device);
	if (passes)
		return least_cm <= entered_cm ? entered_cm : least_cm; /* which may be NAN */
	return least_cm > manual->nearest_cm ? least_cm : NAN;
}

void
manual_find(Manual *manual, const Worksheet *sheet)
{
	*manual =
		(Manual){.nearest_cm = NAN, .farthest_cm = NAN, .lowest_mhz = NAN, .separation_cm = NAN};
	if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
		return;

	survey(manual, sheet);
	manual->separation_cm = separation_cm(manual, sheet);
}

const char *
manual_scope(const Manual *manual)
{
	if (manual->occupational && manual->limb)
		return ", for occupational exposure of an extremity only";
	if (manual->occupational)
		return ", for occupational exposure only";
	return manual->limb ? ", for exposure of an extremity only" : "";
}
