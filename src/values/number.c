/*
 * number.c
 *		Numbers as people write them: decimal commas, digit groups and exponents.
 */
#include "values/number.h"

#include <stdio.h>
#include <stdlib.h>

#define MAX_RUNS 16
#define MAX_EXPONENT 9999

/* Digits, and the sign that parts them from the digits before. */
typedef struct Run
{
	const char *digits;
	int length;
	char separator;
} Run;

static int
count_digits(const char *p)
{
	int count = 0;

	while (is_digit(p[count]))
		count++;
	return count;
}

/* A space joins two runs only where it groups by threes: "2 480" and "0.000 5", not "20 5". */
static bool
continues(const Run *last, const char *p)
{
	int next = *p == '\0' ? 0 : count_digits(p + 1);

	if (next == 0)
		return false;
	if (*p == ' ')
		return last->separator ? last->length == 3 && next <= 3 : last->length <= 3 && next == 3;
	return *p == '.' || *p == ',' || (*p == '\'' && next == 3);
}

static int
take_runs(const char **p, Run runs[MAX_RUNS])
{
	int count = 1;

	runs[0] = (Run){*p, count_digits(*p), 0};
	*p += runs[0].length;
	for (; count < MAX_RUNS && continues(&runs[count - 1], *p); count++)
	{
		runs[count] = (Run){*p + 1, count_digits(*p + 1), **p};
		*p += 1 + runs[count].length;
	}
	return count;
}

/* Could these runs be a whole number, grouped by thousands? */
static bool
are_thousands(const Run *runs, int count)
{
	for (int i = 1; i < count; i++)
	{
		if (runs[i].length != 3 || runs[i].separator != runs[1].separator)
			return false;
	}
	return count == 1 || (runs[0].length >= 1 && runs[0].length <= 3 && runs[0].digits[0] != '0');
}

/* The run that begins the fraction, or count if there is none. */
static int
find_fraction(const Run *runs, int count)
{
	for (int i = count - 1; i > 0; i--)
	{
		/* A sign that comes twice is not the decimal mark. */
		if (is_among(runs[i].separator, ".,"))
			return runs[i].separator == runs[i - 1].separator ? count : i;
	}
	return count;
}

static bool
take_integer(const char **p, int *value)
{
	const char *q = *p;
	bool negative = take(&q, "-");

	if (!negative)
		take(&q, "+");
	if (!is_digit(*q))
		return false;
	for (*value = 0; is_digit(*q); q++)
		*value = *value > MAX_EXPONENT ? *value : *value * 10 + (*q - '0');
	if (negative)
		*value = -*value;
	*p = q;
	return true;
}

/* What follows a ten: "^-7", "^(-7)", or "-7" where the raising was lost in copying. */
static bool
take_power(const char **p, int *exponent)
{
	const char *q = *p;
	bool bracketed = take(&q, "^(");

	if (!bracketed && !take(&q, "^") && !is_among(*q, "+-"))
		return false;
	if (!take_integer(&q, exponent) || (bracketed && !take(&q, ")")))
		return false;
	*p = q;
	return true;
}

static bool
take_exponent(const char **p, int *exponent)
{
	const char *q = skip_spaces(*p);
	bool found = false;

	if (take(&q, "e"))
		found = take_integer(&q, exponent);
	else if (take(&q, "x") || take(&q, "*"))
	{
		q = skip_spaces(q);
		found = take(&q, "10") && take_power(&q, exponent);
	}
	if (found)
		*p = q;
	return found;
}

static void
add_digits(Number *number, const Run *run, bool in_fraction)
{
	for (int i = 0; i < run->length; i++)
	{
		/* Digits after the nineteenth are far below a double's precision. */
		if (number->digits < UINT64_C(1000000000000000000))
		{
			number->digits = number->digits * 10 + (uint64_t) (run->digits[i] - '0');
			number->exponent -= in_fraction;
		}
		else
			number->exponent += !in_fraction;
	}
}

bool
take_number(const char **p, Number *number)
{
	const char *q = *p;
	Run runs[MAX_RUNS];
	int count;
	int fraction;
	int exponent = 0;

	*number = (Number){.negative = *q == '-'};
	if (*q == '-' || *q == '+')
		q = skip_spaces(q + 1);
	if (!is_digit(*q) && !((*q == '.' || *q == ',') && is_digit(q[1])))
		return false;

	count = take_runs(&q, runs);
	fraction = find_fraction(runs, count);
	if (!are_thousands(runs, fraction))
		return false;
	for (int i = 0; i < count; i++)
		add_digits(number, &runs[i], i >= fraction);

	if (count == 1 && number->digits == 10 && *q == '^' && take_power(&q, &exponent))
		number->digits = 1;
	else if (!take_exponent(&q, &exponent) && count == 2 && fraction == 1 && are_thousands(runs, 2))
		number->doubt = runs[1].separator;
	number->exponent += exponent;

	if (fraction < count && !number->doubt)
		number->mark = runs[fraction].separator;
	else if (fraction == count && count > 2 && is_among(runs[1].separator, ".,"))
		number->mark = runs[1].separator == '.' ? ',' : '.';
	*p = q;
	return true;
}

double
number_scaled(Number number, unsigned factor, int shift)
{
	static const double exact[] = {1e0,	 1e1,  1e2,	 1e3,  1e4,	 1e5,  1e6,	 1e7,
								   1e8,	 1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
								   1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
	uint64_t digits = number.digits;
	int exponent = number.exponent + shift;
	double value;

	for (; digits > UINT64_MAX / factor; digits /= 10)
		exponent++;
	digits *= factor;

	/* One operation on two exact doubles rounds once. */
	if (digits < UINT64_C(1) << 53 && abs(exponent) < LENGTH_OF(exact))
		value =
			exponent < 0 ? (double) digits / exact[-exponent] : (double) digits * exact[exponent];
	else
	{
		char spelled[48];

		/* With no decimal point in it, strtod reads this alike in every locale. */
		snprintf(spelled, sizeof(spelled), "%llue%d", (unsigned long long) digits, exponent);
		value = strtod(spelled, NULL);
	}
	return number.negative ? 0 - value : value;
}

double
power_of_ten(int exponent)
{
	return number_scaled((Number){.digits = 1}, 1, exponent);
}
