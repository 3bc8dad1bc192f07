/*
 * stations.c
 *		The beam of a dish, and a transmitter that pauses.
 */
#include "pg/source.h"

#include "utils/builtins.h"

#include "pg/rows.h"
#include "rules/stations.h"

#define MOST_METRES 1e5
#define MOST_MINUTES 1e9

/* Reads (s, diameter_m, efficiency). False if either of the first two is NULL. */
static bool
dish_arguments(FunctionCallInfo fcinfo, Source *s, Aperture *dish)
{
	double diameter_m;
	double implied;
	char number[NUMBER_TEXT_SIZE];

	if (!source_argument(fcinfo, 0, s) || PG_ARGISNULL(1))
		return false;
	diameter_m = number_argument(fcinfo, 1, (Range){"diameter_m", 0, MOST_METRES, true});
	dish->diameter_cm = 100 * diameter_m;
	dish->efficiency =
		PG_ARGISNULL(2) ? NAN : number_argument(fcinfo, 2, (Range){"efficiency", 0, 1, true});

	implied = implied_efficiency(s, dish->diameter_cm);
	if (!at_most(implied, 1))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("diameter_m %s is too small for the gain: it implies an efficiency of %.4g",
					   number_text(diameter_m, number), implied),
				errdetail("No aperture has an efficiency over 1, and the gain is %g dBi at %g MHz.",
						  s->gain_dbi, s->freq_mhz),
				errhint("Check that the diameter is in metres and the frequency in MHz."));
	return true;
}

SQL_FUNCTION(aperture_regions)
{
	ReturnSetInfo *result = rows_begin(fcinfo);
	Source s;
	Aperture dish;
	Region regions[APERTURE_REGIONS];

	if (!dish_arguments(fcinfo, &s, &dish))
		PG_RETURN_VOID();

	aperture_regions(&s, dish, regions);
	for (const Region *r = regions; r < regions + APERTURE_REGIONS; r++)
	{
		Datum values[] = {CStringGetTextDatum(r->name), Float8GetDatum(r->from_cm),
						  Float8GetDatum(r->to_cm), Float8GetDatum(r->density_mw_cm2)};
		bool nulls[lengthof(values)] = {0};

		tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
	}
	PG_RETURN_VOID();
}

SQL_FUNCTION(aperture_density_mw_cm2)
{
	Source s;
	Aperture dish;

	if (!dish_arguments(fcinfo, &s, &dish))
		PG_RETURN_NULL();
	PG_RETURN_FLOAT8(aperture_density_mw_cm2(&s, dish));
}

SQL_FUNCTION(window_duty_pct)
{
	double on = number_argument(fcinfo, 0, (Range){"on_minutes", 0, MOST_MINUTES, false});
	double off = number_argument(fcinfo, 1, (Range){"off_minutes", 0, MOST_MINUTES, false});
	double window = number_argument(fcinfo, 2, (Range){"window_minutes", 0, MOST_MINUTES, true});

	if (on + off == 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("on_minutes and off_minutes are both 0, which is no cycle"));
	PG_RETURN_FLOAT8(window_duty_pct(on, off, window));
}
