/*
 * power.c
 *		What a source puts out, and the far field that it makes.
 */
#include "rules/power.h"

/* In ohms: the value that EIRP = (E d)^2 / 30 implies. */
#define FREE_SPACE_IMPEDANCE (120 * PI)

double
eirp_dbm(const Source *s)
{
	return peak_eirp_dbm(s) + ratio_to_db(duty_share(s));
}

double
erp_mw(const Source *s)
{
	return eirp_mw(s) * ERP_PER_EIRP;
}

double
erp_dbm(const Source *s)
{
	return eirp_dbm(s) - DIPOLE_DBI;
}

double
density_mw_cm2(const Source *s)
{
	return far_field_mw_cm2(s, eirp_mw(s));
}

double
e_field_v_m(const Source *s)
{
	double density_w_m2 = 10 * density_mw_cm2(s);

	return sqrt(density_w_m2 * FREE_SPACE_IMPEDANCE);
}

double
h_field_a_m(const Source *s)
{
	return e_field_v_m(s) / FREE_SPACE_IMPEDANCE;
}
