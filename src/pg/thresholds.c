/*
 * thresholds.c
 *		The exemption thresholds, and the values of KDB 447498 D01 v06.
 */
#include "pg/source.h"

#include "rules/thresholds.h"

#define THRESHOLD(name, arguments)                                                                 \
	SQL_FUNCTION(name)                                                                             \
	{                                                                                              \
		double freq_mhz = field_argument(fcinfo, 0, FIELD_FREQ);                                   \
		double distance_cm = field_argument(fcinfo, 1, FIELD_DISTANCE);                            \
                                                                                                   \
		return number_or_null(fcinfo, name arguments);                                             \
	}

THRESHOLD(pth_mw, (freq_mhz, distance_cm))
THRESHOLD(erp_threshold_mw, (freq_mhz, distance_cm))
THRESHOLD(sar_exclusion_threshold_mw, (freq_mhz, distance_cm, PG_GETARG_BOOL(2)))

SQL_FUNCTION(rss102_eirp_threshold_mw)
{
	return number_or_null(fcinfo, rss102_eirp_threshold_mw(field_argument(fcinfo, 0, FIELD_FREQ)));
}

SQL_FUNCTION(sar_exclusion_value)
{
	Source s;

	if (!source_argument(fcinfo, 0, &s))
		PG_RETURN_NULL();
	return number_or_null(fcinfo, sar_exclusion_value(&s, PG_GETARG_BOOL(1)));
}

SOURCE_CALCULATOR(estimated_sar_w_kg)
