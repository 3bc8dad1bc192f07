/*
 * figures.c
 *		Numbers as a report prints them.
 */
#include "report/figures.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rules/units.h"

#define INPUT_DIGITS 6
#define POSITION_DIGITS 9
#define POSITION_EXACT_FROM 1e7 /* where those digits no longer reach a hundredth */
#define RATIO_DECIMALS 4
#define DECIBEL_DECIMALS 2

/* Past the slack, within which a figure equals its limit. */
#define MOST_DIGITS 15

/* Outside these a figure has an exponent. */
#define PLAIN_FROM 1e-6
#define PLAIN_UNDER 1e9

static Figure
worded(const char *words)
{
	Figure result;

	snprintf(result.text, sizeof(result.text), "%s", words);
	return result;
}

Figure
figure_fixed(double value, int decimals)
{
	Figure result;

	snprintf(result.text, sizeof(result.text), "%.*f", decimals, value);
	return result;
}

static int
decimals_for(double value, int digits)
{
	return (int) greater(0, digits - 1 - floor(log10(fabs(value))));
}

static void
trim_zeros(char *text)
{
	char *end = text + strlen(text);

	if (strchr(text, '.') == NULL)
		return;
	while (end[-1] == '0')
		end--;
	end[end[-1] == '.' ? -1 : 0] = '\0';
}

Figure
figure(double value, int digits)
{
	Figure result;

	if (isnan(value))
		return worded("none");
	if (isinf(value))
		return worded(value > 0 ? "infinite" : "-infinite");
	if (value == 0)
		return worded("0");

	if (fabs(value) < PLAIN_FROM || fabs(value) >= PLAIN_UNDER)
		snprintf(result.text, sizeof(result.text), "%.*g", digits, value);
	else
	{
		result = figure_fixed(value, decimals_for(value, digits));
		trim_zeros(result.text);
	}
	return result;
}

Figure
figure_at_least(double value, int decimals, int digits)
{
	if (!(fabs(value) >= PLAIN_FROM && fabs(value) < PLAIN_UNDER))
		return figure(value, digits);
	return figure_fixed(value, (int) greater(decimals, decimals_for(value, digits)));
}

int
decimals_in(Figure printed)
{
	const char *point = strchr(printed.text, '.');

	if (printed.text[strspn(printed.text, "-.0123456789")] != '\0')
		return -1;
	return point != NULL ? (int) strlen(point + 1) : 0;
}

Figure
figure_mw(double mw, int digits)
{
	if (mw >= 100 && mw < 1e5)
		digits = (int) greater(digits, floor(log10(mw)) + 3);
	return figure(mw, digits);
}

Figure
figure_density(double density, int digits)
{
	return figure(density, density >= 0.01 && density < 0.1 ? (int) greater(digits, 5) : digits);
}

Figure
figure_tenths(double value)
{
	return value < 1e6 ? figure_fixed(value, 1) : figure(value, USUAL_DIGITS);
}

Figure
figure_dbm(double mw)
{
	double dbm = ratio_to_db(mw);

	return figure_fixed(fabs(dbm) < 0.005 ? 0 : dbm, DECIBEL_DECIMALS);
}

static double
read_back(Figure printed)
{
	return strtod(printed.text, NULL);
}

int
digits_against(double value, double limit)
{
	int digits = USUAL_DIGITS;

	if (!isfinite(value) || isnan(limit) || at_most(value, limit))
		return digits;
	while (digits < MOST_DIGITS &&
		   read_back(figure(value, digits)) <= read_back(figure(limit, digits)))
		digits++;
	return digits;
}

Figure
figure_input(double value)
{
	return figure(value, INPUT_DIGITS);
}

Figure
figure_decibels(double db)
{
	int decimals = DECIBEL_DECIMALS;

	while (decimals < 2 * DECIBEL_DECIMALS && read_back(figure_fixed(db, decimals)) !=
												  read_back(figure_fixed(db, 2 * DECIBEL_DECIMALS)))
		decimals++;
	return figure_fixed(db == 0 ? 0 : db, decimals);
}

Figure
figure_position(double value)
{
	Figure result = figure(value, POSITION_DIGITS);
	double shown = read_back(result);

	if (isfinite(value) && shown != value &&
		(fmod(shown, 0.5) == 0 || value >= POSITION_EXACT_FROM))
		number_text(value, result.text);
	return result;
}

double
round_up_cm(double distance_cm)
{
	/* 20.1 * 100 is a hair over 2010, and 20.1 needs no rounding. */
	double nearest = round(distance_cm * 100);

	return (nearest / 100 >= distance_cm ? nearest : nearest + 1) / 100;
}

int
decimals_of_sum(double total, int terms, bool strict)
{
	int decimals = RATIO_DECIMALS;

	if (!isfinite(total) || total == 0)
		return decimals;
	if (total < 0.01)
		return (int) lesser(decimals_for(total, 3), MOST_DIGITS);
	if (at_most(total, 1) && !strict)
		return decimals;

	/* Rounding moves each term by up to half of its last digit. */
	while (decimals < MOST_DIGITS && fabs(total - 1) <= terms * 0.51 * pow(10, -decimals))
		decimals++;
	return decimals;
}

Figure
figure_term(double term, int decimals)
{
	Figure result;

	if (!at_most(term, 1))
		decimals = (int) greater(decimals, decimals_of_sum(term, 1, false));
	if (!(term < 1e4))
		return figure(term, USUAL_DIGITS);

	result = figure_fixed(term, decimals);
	if (term > 0 && read_back(result) == 0)
		snprintf(result.text, sizeof(result.text), "< %.*f", decimals, pow(10, -decimals));
	return result;
}

double
term_as_printed(double term, int decimals)
{
	return read_back(figure_term(term, decimals));
}

Figure
figure_ratio(double ratio)
{
	if (ratio > 0 && ratio < PLAIN_FROM)
		return figure(ratio, 3);
	return figure_term(ratio, decimals_of_sum(ratio, 1, false));
}

Figure
figure_margin(double margin_db, bool passes)
{
	int decimals = DECIBEL_DECIMALS;
	Figure result;

	if (!isfinite(margin_db))
		return figure(margin_db, USUAL_DIGITS);
	if (passes)
	{
		snprintf(result.text, sizeof(result.text), "+%.*f", decimals, fabs(margin_db));
		return result;
	}

	/* A rounded exclusion value fails from the very power at which the rounding tips. */
	if (margin_db > -SLACK)
		return worded("just under 0");
	while (read_back(figure_fixed(margin_db, decimals)) == 0)
		decimals++;
	return figure_fixed(margin_db, decimals);
}

Figure
figure_headroom(double db)
{
	/* 0.29 * 100 is a hair under 29, and 0.29 needs no rounding. */
	double nearest = round(db * 100);

	return figure_fixed(fabs(nearest / 100 <= db ? nearest : nearest - 1) / 100, DECIBEL_DECIMALS);
}
