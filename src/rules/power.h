/*
 * power.h
 *		What a source puts out, and the far field that it makes.
 */
#ifndef FCCRF_POWER_H
#define FCCRF_POWER_H

#include "rules/source.h"
#include "rules/units.h"

/* 10^(-DIPOLE_DBI / 10) */
#define ERP_PER_EIRP 0.60953689724016916

/* The floor keeps an absurd duty cycle from rounding a power to 0, and a density to 0/0. */
static inline double
duty_share(const Source *s)
{
	return s->duty_pct == 100 ? 1 : greater(s->duty_pct / 100, 1e-200);
}

static inline double
peak_eirp_dbm(const Source *s)
{
	return s->power_dbm + s->tolerance_db + s->gain_dbi - s->loss_db;
}

/* The rules' "available maximum time-averaged power", P. Feed loss does not lower it. */
static inline double
average_power_mw(const Source *s)
{
	return db_to_ratio(s->power_dbm + s->tolerance_db) * duty_share(s);
}

static inline double
eirp_mw(const Source *s)
{
	return db_to_ratio(peak_eirp_dbm(s)) * duty_share(s);
}

/* A source with its powers worked out once, for the several methods that need them. */
typedef struct Emitter
{
	const Source *source;
	double power_mw;
	double eirp_mw;
} Emitter;

static inline Emitter
emitter_of(const Source *s)
{
	return (Emitter){s, average_power_mw(s), eirp_mw(s)};
}

static inline double
emitter_erp_mw(const Emitter *e)
{
	return e->eirp_mw * ERP_PER_EIRP;
}

/* OET Bulletin 65: S = F * EIRP / (4 pi R^2). */
static inline double
far_field_mw_cm2(const Source *s, double radiated_mw)
{
	if (s->distance_cm == 0)
		return NAN;
	return radiated_mw * (s->reflection / (4 * PI * s->distance_cm * s->distance_cm));
}

/* lambda / 2 pi, inside which the reactive field dominates. */
static inline double
near_field_cm(double freq_mhz)
{
	return 29979.2458 / (2 * PI) / freq_mhz;
}

/* The bottom of a band has the longest wave. */
static inline bool
in_near_field(double lo_mhz, double distance_cm)
{
	return !at_most(near_field_cm(lo_mhz), distance_cm);
}

extern double eirp_dbm(const Source *s);
extern double erp_mw(const Source *s);
extern double erp_dbm(const Source *s);
extern double density_mw_cm2(const Source *s);
extern double e_field_v_m(const Source *s);
extern double h_field_a_m(const Source *s);

#endif
