/*
 * range.h
 *		The values that a numeric input may take, and the words for one that is outside them.
 */
#ifndef FCCRF_RANGE_H
#define FCCRF_RANGE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Range
{
	const char *name; /* of the field or argument */
	double min;
	double max;
	bool open_below; /* min itself is not valid */
} Range;

/* A value that is outside its range. */
typedef struct RangeFault
{
	Range range;
	double value;
} RangeFault;

#define NUMBER_TEXT_SIZE 32
#define FAULT_TEXT_SIZE 192

/* NaN is in no range. */
static inline bool
range_holds(const Range *range, double value)
{
	return (range->open_below ? value > range->min : value >= range->min) && value <= range->max;
}

/* The fewest digits that read back as the same double. Returns text. */
extern const char *number_text(double value, char text[NUMBER_TEXT_SIZE]);

/* "power_dbm 120 is out of range (-150 to 100)". Returns text. */
extern const char *fault_text(const RangeFault *fault, char text[FAULT_TEXT_SIZE]);

#endif
