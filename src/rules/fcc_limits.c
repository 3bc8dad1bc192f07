/*
 * fcc_limits.c
 *		Table 1 to 47 CFR 1.1310(e)(1): limits for maximum permissible exposure.
 */
#include "rules/fcc_limits.h"

/* clang-format off */

/* (i) Occupational or controlled exposure. */
static const TableRow occupational_e_v_m[] = {
	ROW(0.3,	3.0,	FLAT,		614),
	ROW(3.0,	30,		OVER_F,		1842),
	ROW(30,		300,	FLAT,		61.4),
};
static const TableRow occupational_h_a_m[] = {
	ROW(0.3,	3.0,	FLAT,		1.63),
	ROW(3.0,	30,		OVER_F,		4.89),
	ROW(30,		300,	FLAT,		0.163),
};
static const TableRow occupational_mw_cm2[] = {
	ROW(0.3,	3.0,	FLAT,		100),
	ROW(3.0,	30,		OVER_F2,	900),
	ROW(30,		300,	FLAT,		1.0),
	ROW(300,	1500,	F_OVER,		300),
	ROW(1500,	100000,	FLAT,		5),
};
static const TableRow occupational_minutes[] = {
	ROW(0.3,	100000,	FLAT,		6),
};

/* (ii) General population or uncontrolled exposure. */
static const TableRow general_e_v_m[] = {
	ROW(0.3,	1.34,	FLAT,		614),
	ROW(1.34,	30,		OVER_F,		824),
	ROW(30,		300,	FLAT,		27.5),
};
static const TableRow general_h_a_m[] = {
	ROW(0.3,	1.34,	FLAT,		1.63),
	ROW(1.34,	30,		OVER_F,		2.19),
	ROW(30,		300,	FLAT,		0.073),
};
static const TableRow general_mw_cm2[] = {
	ROW(0.3,	1.34,	FLAT,		100),
	ROW(1.34,	30,		OVER_F2,	180),
	ROW(30,		300,	FLAT,		0.2),
	ROW(300,	1500,	F_OVER,		1500),
	ROW(1500,	100000,	FLAT,		1.0),
};
static const TableRow general_minutes[] = {
	ROW(0.3,	100000,	FLAT,		30),
};

/* clang-format on */

const Limits fcc_occupational = {
	.density_mw_cm2 = TABLE(occupational_mw_cm2),
	.e_v_m = TABLE(occupational_e_v_m),
	.h_a_m = TABLE(occupational_h_a_m),
	.averaging_minutes = TABLE(occupational_minutes),
	FCC_OCCUPATIONAL_SAR,
};

const Limits fcc_general = {
	.density_mw_cm2 = TABLE(general_mw_cm2),
	.e_v_m = TABLE(general_e_v_m),
	.h_a_m = TABLE(general_h_a_m),
	.averaging_minutes = TABLE(general_minutes),
	FCC_GENERAL_SAR,
};
