/*
 * number.h
 *		Numbers as people write them, kept in decimal until their unit is known.
 */
#ifndef FCCRF_NUMBER_H
#define FCCRF_NUMBER_H

#include "text/text.h"

/* digits * 10^exponent. Trailing zeros are kept, so the exponent is the last digit's place. */
typedef struct Number
{
	uint64_t digits;
	int exponent;
	bool negative;
	char mark;	/* '.' or ',', if the spelling shows that to be the writer's decimal mark */
	char doubt; /* '.' or ',', if it was read as a decimal mark but could group thousands */
} Number;

/* Reads a number from folded text and steps over it. False if none starts at *p. */
extern bool take_number(const char **p, Number *number);

/* The number as it reads for a writer whose decimal mark is mark. */
static inline Number
number_under(Number number, char mark)
{
	if (number.doubt && number.doubt != mark)
		number.exponent += 3;
	number.doubt = 0;
	return number;
}

/* The double nearest to number * factor * 10^shift. */
extern double number_scaled(Number number, unsigned factor, int shift);

extern double power_of_ten(int exponent);

#endif
