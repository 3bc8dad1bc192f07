/*
 * units.c
 *		Conversions between decibels and plain quantities.
 */
#include "pg/arguments.h"

#define CONVERSION(name, formula, range)                                                           \
	SQL_FUNCTION(name)                                                                             \
	{                                                                                              \
		PG_RETURN_FLOAT8(formula(number_argument(fcinfo, 0, range)));                              \
	}

CONVERSION(dbm_to_mw, db_to_ratio, DECIBEL_RANGE("dbm"))
CONVERSION(mw_to_dbm, ratio_to_db, POSITIVE_RANGE("mw"))
CONVERSION(dbi_to_dbd, dbi_to_dbd, DECIBEL_RANGE("dbi"))
CONVERSION(dbd_to_dbi, dbd_to_dbi, DECIBEL_RANGE("dbd"))
CONVERSION(db_to_ratio, db_to_ratio, DECIBEL_RANGE("db"))
CONVERSION(ratio_to_db, ratio_to_db, POSITIVE_RANGE("ratio"))
CONVERSION(margin_db, margin_db, RATIO_RANGE)

SQL_FUNCTION(field_to_eirp_dbm)
{
	double dbuv_m = number_argument(fcinfo, 0, DECIBEL_RANGE("dbuv_m"));
	double distance_m = number_argument(fcinfo, 1, POSITIVE_RANGE("distance_m"));

	PG_RETURN_FLOAT8(field_to_eirp_dbm(dbuv_m, distance_m));
}
