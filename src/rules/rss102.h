/*
 * rss102.h
 *		RSS-102 Issue 5, 2.5.1, Table 1, which goes by distance as well as by frequency.
 */
#ifndef FCCRF_RSS102_H
#define FCCRF_RSS102_H

#define SAR_TABLE_ROWS 7
#define SAR_TABLE_COLUMNS 10
#define SAR_TABLE_STEP_MM 5

typedef struct SarTableRow
{
	double freq_mhz;
	double mw[SAR_TABLE_COLUMNS]; /* at one step of distance, two steps, and so on */
} SarTableRow;

extern const SarTableRow rss102_sar_table[SAR_TABLE_ROWS];

/* The column at or below the distance, or else the first. */
extern int sar_table_column(double distance_cm);

#endif
