/*
 * manual.c
 *		Finds the separation for the user's manual.
 *
 * The reach of the plain prediction only says where to look. Every distance that is named was tried
 * on the engine, which knows the worst case, the measurements and the stated method.
 */
#include "report/manual.h"

#include "report/figures.h"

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
		manual->measured |= s->measured_sar_w_kg > 0 || s->measured_mw_cm2 > 0;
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

/* A whole centimetre at which the device passes, as soon after the reach as may be; or NAN. */
static double
first_pass_beyond_reach(const Manual *manual, const Worksheet *sheet)
{
	double limit_cm = source_fields[FIELD_DISTANCE].range.max;
	double far_cm = reach_separation_cm(&manual->reach);
	double near_cm = far_cm - 1;

	if (!(far_cm <= limit_cm))
		return NAN;
	while (!worksheet_passes_at(sheet, far_cm))
	{
		if (far_cm == limit_cm)
			return NAN;
		near_cm = far_cm;
		far_cm = lesser(2 * far_cm + 1, limit_cm);
	}
	while (far_cm - near_cm > 1)
	{
		double middle_cm = floor((near_cm + far_cm) / 2);

		*(worksheet_passes_at(sheet, middle_cm) ? &far_cm : &near_cm) = middle_cm;
	}
	return far_cm;
}

/*
 * What was assessed, unless the predicted density is over its limit farther out. That can be: at
 * 20 cm a SAR test exclusion, which ignores the gain, gives way to MPE, which does not.
 */
static double
separation_of_pass(Manual *manual, const Worksheet *sheet)
{
	double assessed_cm = round_up_cm(manual->farthest_cm);
	double ratio_db = reach_ratio_db(&manual->reach, greater(assessed_cm, MOBILE_CM));
	double beyond_cm;

	manual->over_farther = !isnan(ratio_db) && !at_most(db_to_ratio(ratio_db), 1);
	if (!manual->over_farther && worksheet_passes_at(sheet, assessed_cm))
		return assessed_cm;

	/* A measurement says nothing of a place closer than its own. */
	beyond_cm = first_pass_beyond_reach(manual, sheet);
	return beyond_cm >= assessed_cm ? beyond_cm : NAN;
}

/* Where MPE stops at 20 cm, exemptions may carry the device further in. */
static double
separation_of_failure(const Manual *manual, const Worksheet *sheet)
{
	double cm = first_pass_beyond_reach(manual, sheet);

	if (reach_separation_cm(&manual->reach) == MOBILE_CM && !(cm > MOBILE_CM))
	{
		for (int closer = MOBILE_CM - 1;
			 closer > manual->nearest_cm && worksheet_passes_at(sheet, closer); closer--)
			cm = closer;
	}
	return cm > manual->nearest_cm ? cm : NAN;
}

void
manual_find(Manual *manual, const Worksheet *sheet)
{
	*manual =
		(Manual){.nearest_cm = NAN, .farthest_cm = NAN, .lowest_mhz = NAN, .separation_cm = NAN};
	if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
		return;

	survey(manual, sheet);
	if (is_pass(sheet->assessment.verdict))
		manual->separation_cm = separation_of_pass(manual, sheet);
	else if (!manual->measured)
		manual->separation_cm = separation_of_failure(manual, sheet);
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
