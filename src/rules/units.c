/*
 * units.c
 *		Conversions between decibels and plain quantities.
 */
#include "rules/units.h"

double
whole_db_to_ratio(double db)
{
	static const double decades[2 * DECADES + 1] = {
		1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5,
		1e-4,  1e-3,  1e-2,	 1e-1,	1e0,   1e1,	  1e2,	1e3,  1e4,	1e5,  1e6,
		1e7,   1e8,	  1e9,	 1e10,	1e11,  1e12,  1e13, 1e14, 1e15};

	if (!(fabs(db) <= 10 * DECADES))
		return pow(10, db / 10);
	return (int) db % 10 == 0 ? decades[(int) db / 10 + DECADES] : exp(db * (LN_10 / 10));
}

double
ratio_to_db(double ratio)
{
	return 10 * log10(ratio);
}

double
margin_db(double ratio)
{
	/* Not a negation, which would make the margin at the limit -0. */
	return 0 - ratio_to_db(ratio);
}

double
dbi_to_dbd(double dbi)
{
	return dbi - DIPOLE_DBI;
}

double
dbd_to_dbi(double dbd)
{
	return dbd + DIPOLE_DBI;
}

/* EIRP [W] = (E [V/m] * d [m])^2 / 30. From uV to V is -120 dB, and from W to mW +30. */
double
field_to_eirp_dbm(double dbuv_m, double distance_m)
{
	return dbuv_m - 120 + 2 * ratio_to_db(distance_m) - ratio_to_db(30) + 30;
}
