/*
 * stations.h
 *		Calculators for fixed stations: the beam of a dish, and a transmitter that pauses.
 */
#ifndef FCCRF_STATIONS_H
#define FCCRF_STATIONS_H

#include "rules/source.h"

/* A round aperture. */
typedef struct Aperture
{
	double diameter_cm;
	double efficiency; /* NAN to derive it from the gain */
} Aperture;

/* A stretch of the axis, and the highest density on it. */
typedef struct Region
{
	const char *name;
	double from_cm;
	double to_cm;
	double density_mw_cm2;
} Region;

#define APERTURE_REGIONS 4

/* What the gain asks of this diameter, at the band's bottom, where it is greatest. */
extern double implied_efficiency(const Source *s, double diameter_cm);

/* Outward from the surface. The boundaries are those of the band's bottom. */
extern void aperture_regions(const Source *s, Aperture dish, Region regions[APERTURE_REGIONS]);

/* On the axis, at the source's distance and the band's worse edge. */
extern double aperture_density_mw_cm2(const Source *s, Aperture dish);

/* In any one unit of time. The window is over 0, and so is on or off. */
extern double window_duty_pct(double on, double off, double window);

#endif
