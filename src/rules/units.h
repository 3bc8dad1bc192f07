/*
 * units.h
 *		Decibels, and how a figure is compared with its limit.
 *
 * Throughout src/rules, NAN stands for "the formula is not defined here" and becomes SQL's NULL.
 * It fails every comparison, so it never passes a limit.
 */
#ifndef FCCRF_UNITS_H
#define FCCRF_UNITS_H

#include <math.h>
#include <stdbool.h>

#define PI 3.14159265358979323846
#define LN_10 2.30258509299404568402
#define DIPOLE_DBI 2.15

/* 3060 mW sent through dBm and back is a hair over 3060, and must still equal it. */
#define SLACK 1e-9

/* Of numbers only. fmin() and fmax() skip a NAN, and are calls into libm for that reason. */
static inline double
lesser(double a, double b)
{
	return a < b ? a : b;
}

static inline double
greater(double a, double b)
{
	return a > b ? a : b;
}

static inline bool
at_most(double value, double limit)
{
	return value <= limit * (1 + SLACK);
}

static inline bool
strictly_under(double value, double limit)
{
	return value < limit * (1 - SLACK);
}

/* Of a value that is not negative. rint() would round halves to even. */
static inline double
round_half_up(double value)
{
	double whole = floor(value);

	return value > whole && at_most(whole + 0.5, value) ? whole + 1 : whole;
}

#define DECADES 15

/* Of a whole number of decibels, or one beyond DECADES. */
extern double whole_db_to_ratio(double db);

/*
 * Also dBm to mW. exp() takes half the time of pow(), but alone it would make 30 dBm
 * 1000.0000000000007 mW.
 */
static inline double
db_to_ratio(double db)
{
	if (fabs(db) <= 10 * DECADES && db != (int) db)
		return exp(db * (LN_10 / 10));
	return whole_db_to_ratio(db);
}

extern double ratio_to_db(double ratio);

extern double margin_db(double ratio);
extern double dbi_to_dbd(double dbi);
extern double dbd_to_dbi(double dbd);
extern double field_to_eirp_dbm(double dbuv_m, double distance_m);

#endif
