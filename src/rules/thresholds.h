/*
 * thresholds.h
 *		The formulas that belong to one rule book, and that SQL can also call by name.
 *		Each is NAN where its formula is not defined.
 */
#ifndef FCCRF_THRESHOLDS_H
#define FCCRF_THRESHOLDS_H

#include "rules/source.h"

/* fcc_2021.c */
extern double pth_mw(double freq_mhz, double distance_cm);
extern double erp_threshold_mw(double freq_mhz, double distance_cm);
extern double pth_ratio(const Source *s);
extern double erp_ratio(const Source *s);
extern double exempt_distance_cm(const Source *s);

/* fcc_kdb_v06.c */
extern double numeric_threshold(bool limb); /* N of the SAR test exclusion; not in SQL */
extern double sar_exclusion_threshold_mw(double freq_mhz, double distance_cm, bool limb);
extern double sar_exclusion_value(const Source *s, bool rounded);
extern double estimated_sar_w_kg(const Source *s);

/* rss102.c */
extern double rss102_eirp_threshold_mw(double freq_mhz);

#endif
