/*
 * stations.c
 *		Calculators for fixed stations, after OET Bulletin 65 and its Supplement B.
 */
#include "rules/stations.h"

#include "rules/power.h"

static double
in_wavelengths(double length_cm, double freq_mhz)
{
	return length_cm / (2 * PI * near_field_cm(freq_mhz));
}

/* G lambda^2 / (pi^2 D^2) */
static double
efficiency_at(const Source *s, double diameter_cm, double freq_mhz)
{
	double rim = PI * in_wavelengths(diameter_cm, freq_mhz);

	return db_to_ratio(s->gain_dbi) / (rim * rim);
}

double
implied_efficiency(const Source *s, double diameter_cm)
{
	return efficiency_at(s, diameter_cm, s->freq_mhz);
}

/* D^2 / (4 lambda) */
static double
near_field_end_cm(Aperture dish, double freq_mhz)
{
	return dish.diameter_cm * in_wavelengths(dish.diameter_cm, freq_mhz) / 4;
}

/* 0.6 D^2 / lambda */
static double
far_field_start_cm(Aperture dish, double freq_mhz)
{
	return 0.6 * dish.diameter_cm * in_wavelengths(dish.diameter_cm, freq_mhz);
}

static double
axis_mw_cm2(const Source *s, Aperture dish, double freq_mhz)
{
	double feed_mw = average_power_mw(s) * db_to_ratio(-s->loss_db);
	double surface = s->reflection * 4 * feed_mw / (PI * dish.diameter_cm * dish.diameter_cm / 4);
	double efficiency =
		isnan(dish.efficiency) ? efficiency_at(s, dish.diameter_cm, freq_mhz) : dish.efficiency;

	if (s->distance_cm == 0)
		return surface;
	if (s->distance_cm >= far_field_start_cm(dish, freq_mhz))
		return far_field_mw_cm2(s, eirp_mw(s));

	/* 16 eta P / (pi D^2) through the near field, and then falling as 1 / R. */
	return efficiency * surface * lesser(1, near_field_end_cm(dish, freq_mhz) / s->distance_cm);
}

double
aperture_density_mw_cm2(const Source *s, Aperture dish)
{
	return greater(axis_mw_cm2(s, dish, s->freq_mhz), axis_mw_cm2(s, dish, s->freq_hi_mhz));
}

static Region
region(const char *name, double from_cm, double to_cm, double highest_cm, Source s, Aperture dish)
{
	s.distance_cm = highest_cm;
	return (Region){name, from_cm, to_cm, aperture_density_mw_cm2(&s, dish)};
}

void
aperture_regions(const Source *s, Aperture dish, Region regions[APERTURE_REGIONS])
{
	double near_cm = near_field_end_cm(dish, s->freq_mhz);
	double far_cm = far_field_start_cm(dish, s->freq_mhz);

	regions[0] = region("surface", 0, 0, 0, *s, dish);
	regions[1] = region("near_field", 0, near_cm, near_cm, *s, dish);
	regions[2] = region("transition", near_cm, far_cm, near_cm, *s, dish);
	regions[3] = region("far_field", far_cm, INFINITY, far_cm, *s, dish);
}

/* The worst window starts with a transmission: whole cycles, and then the start of one more. */
double
window_duty_pct(double on, double off, double window)
{
	double rest = fmod(window, on + off);

	return lesser(100, 100 * ((window - rest) * (on / (on + off)) + lesser(rest, on)) / window);
}
