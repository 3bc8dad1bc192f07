/*
 * range.c
 *		Words for a value that is outside its range.
 */
#include "rules/range.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

const char *
number_text(double value, char text[NUMBER_TEXT_SIZE])
{
	if (!isfinite(value))
	{
		snprintf(text, NUMBER_TEXT_SIZE, "%s",
				 isnan(value) ? "NaN" : (value > 0 ? "Infinity" : "-Infinity"));
		return text;
	}

	/* Fewer digits would show a value just outside its range as the bound itself. */
	for (int digits = DBL_DIG; digits <= DBL_DIG + 2; digits++)
	{
		snprintf(text, NUMBER_TEXT_SIZE, "%.*g", digits, value);
		if (strtod(text, NULL) == value)
			break;
	}
	return text;
}

const char *
fault_text(const RangeFault *fault, char text[FAULT_TEXT_SIZE])
{
	const Range *range = &fault->range;
	char value[NUMBER_TEXT_SIZE];
	char min[NUMBER_TEXT_SIZE];
	char max[NUMBER_TEXT_SIZE];

	number_text(fault->value, value);
	number_text(range->min, min);
	number_text(range->max, max);

	if (range->max >= DBL_MAX)
		snprintf(text, FAULT_TEXT_SIZE, "%s %s is out of range (%s %s%s)", range->name, value,
				 range->open_below ? "over" : "at least", min,
				 isinf(range->max) ? "" : ", and finite");
	else
		snprintf(text, FAULT_TEXT_SIZE, "%s %s is out of range (%s%s%s to %s)", range->name, value,
				 range->open_below ? "over " : "", min, range->open_below ? "," : "", max);
	return text;
}
