/*
 * power.c
 *		What a source puts out, and the far field that it makes.
 */
#include "pg/source.h"

SOURCE_CALCULATOR(average_power_mw)
SOURCE_CALCULATOR(eirp_mw)
SOURCE_CALCULATOR(eirp_dbm)
SOURCE_CALCULATOR(erp_mw)
SOURCE_CALCULATOR(erp_dbm)
SOURCE_CALCULATOR(density_mw_cm2)
SOURCE_CALCULATOR(e_field_v_m)
SOURCE_CALCULATOR(h_field_a_m)
