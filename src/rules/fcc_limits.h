/*
 * fcc_limits.h
 *		47 CFR 1.1310, which both FCC rule books share.
 */
#ifndef FCCRF_FCC_LIMITS_H
#define FCCRF_FCC_LIMITS_H

#include "rules/evaluation.h"

/* 47 CFR 1.1310(a) to (c), in W/kg: peak over 1 g, and over 10 g of an extremity. */
#define FCC_GENERAL_SAR .sar_w_kg = 1.6, .limb_sar_w_kg = 4
#define FCC_OCCUPATIONAL_SAR .sar_w_kg = 8, .limb_sar_w_kg = 20

extern const Limits fcc_general;
extern const Limits fcc_occupational;

/* clang-format off */
#define FCC_LIMITS \
	.general = &fcc_general, \
	.occupational = &fcc_occupational, \
	.beyond_limits = "47 CFR 1.1310 has MPE limits only from 0.3 MHz to 100 GHz: enter any part " \
		"of the band within them as a separate source, and ask the FCC how to evaluate the rest", \
	.sar_from_mhz = 0.1, \
	.sar_alone_from_mhz = 0.1, \
	.sar_end = SAR_END(6), \
	.evaluations = STANDARD_EVALUATIONS("47 CFR 1.1310(e)(1)", "47 CFR 1.1310(a)-(c)")

#define FCC_WORDS \
	.identifier = "FCC ID", \
	.devices = {"Portable, under 20 cm from the body (47 CFR 2.1093)", \
				"Mobile or fixed, 20 cm or more from people (47 CFR 2.1091)"}, \
	.populations = {"General population, uncontrolled exposure", \
					"Occupational, controlled exposure"}, \
	.body_parts = {"Head and trunk, over 1 g", "Extremity, over 10 g"}, \
	.requirement = "A device must qualify for an exemption, or be evaluated against the limits " \
		"(47 CFR 1.1307(b)(1))"
/* clang-format on */

#endif
