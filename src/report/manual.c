/*
 * manual.c
 *		Finds the separation for the user's manual.
 *
 * More distance does not always keep a pass: at 20 cm a SAR test exclusion, which ignores the gain,
 * gives way to MPE, which does not. So a distance under that of MPE is tried first.
 */
#include "report/manual.h"

#include "report/figures.h"

static void
survey(Manual *manual, const Worksheet *sheet)
{
	bool new_radio = false;

	manual->mpe_applies = true;
	for (int i = 0; i < sheet->exhibit->count; i++)
	{
		const Source *s = &entry_at(sheet, i)->source;
		Routes routes;

		routes_find(&routes, sheet->exhibit->book, s);
		manual->nearest_cm = fmin(manual->nearest_cm, s->distance_cm);
		manual->farthest_cm = fmax(manual->farthest_cm, s->distance_cm);
		manual->lowest_mhz = fmin(manual->lowest_mhz, s->freq_mhz);
		manual->measured |= s->measured_sar_w_kg > 0 || s->measured_mw_cm2 > 0;
		manual->mpe_applies &= applies(&routes.evaluations[EVALUATION_MPE]);
		manual->occupational |= s->occupational;
		manual->limb |= s->limb;

		new_radio |= starts_radio(sheet, i);
		if (routes.measurement == NULL)
		{
			reach_add(&manual->reach, sheet->exhibit->book, s, new_radio);
			new_radio = false;
		}
	}
}

static bool
passes_at(const Worksheet *sheet, double distance_cm)
{
	Assessment a;

	worksheet_assess_at(sheet, distance_cm, &a);
	return is_pass(a.verdict);
}

/* The whole centimetre from which the predictions fit into what the measurements leave, or NAN. */
static double
separation_beside_measurements(const Manual *manual, const Worksheet *sheet)
{
	double far_cm = reach_separation_cm(&manual->reach);
	double near_cm = far_cm - 1;

	while (!passes_at(sheet, far_cm))
	{
		if (far_cm > source_fields[FIELD_DISTANCE].range.max)
			return NAN;
		near_cm = far_cm;
		far_cm *= 2;
	}
	while (far_cm - near_cm > 1)
	{
		double middle_cm = floor((near_cm + far_cm) / 2);

		*(passes_at(sheet, middle_cm) ? &far_cm : &near_cm) = middle_cm;
	}
	return far_cm;
}

/* What was assessed, unless the predicted density is over its limit farther out. */
static double
separation_of_pass(const Manual *manual, const Worksheet *sheet)
{
	double assessed_cm = round_up_cm(manual->farthest_cm);
	double ratio_db = reach_ratio_db(&manual->reach, greater(assessed_cm, MOBILE_CM));

	if (!isnan(ratio_db) && !at_most(db_to_ratio(ratio_db), 1))
		return manual->measured ? separation_beside_measurements(manual, sheet) : manual->mpe_cm;
	return passes_at(sheet, assessed_cm) ? assessed_cm : manual->mpe_cm;
}

/* Where MPE stops at 20 cm, exemptions may carry the device further in. */
static double
separation_of_failure(const Manual *manual, const Worksheet *sheet)
{
	int whole_cm = MOBILE_CM;

	if (manual->mpe_cm != MOBILE_CM)
		return manual->mpe_cm;
	while (whole_cm - 1 > manual->nearest_cm && passes_at(sheet, whole_cm - 1))
		whole_cm--;
	return whole_cm;
}

void
manual_find(Manual *manual, const Worksheet *sheet)
{
	*manual = (Manual){.nearest_cm = NAN,
					   .farthest_cm = NAN,
					   .lowest_mhz = NAN,
					   .mpe_cm = NAN,
					   .separation_cm = NAN};
	if (sheet->assessment.verdict == VERDICT_INCOMPLETE)
		return;

	survey(manual, sheet);
	if (!manual->measured)
		manual->mpe_cm = reach_separation_cm(&manual->reach);
	manual->separation_cm = is_pass(sheet->assessment.verdict)
								? separation_of_pass(manual, sheet)
								: separation_of_failure(manual, sheet);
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
