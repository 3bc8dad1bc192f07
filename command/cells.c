/*
 * cells.c
 *		A verdict's cells, on the terminal and on the fleet page.
 */
#include "cells.h"

#include <math.h>

#include "rules/units.h"

static const Figure nothing;

Figure
ratio_at(const PGresult *verdicts, int row)
{
	double ratio = number_at(verdicts, row, "ratio");

	if (isnan(ratio) || (at_most(ratio, 1) && !is_true_at(verdicts, row, "passes")))
		return nothing;
	return figure_ratio(ratio);
}

static Figure
decibels(double db, bool passes)
{
	return isnan(db) || (!passes && db >= 0) ? nothing : figure_margin(db, passes);
}

Figure
margin_at(const PGresult *verdicts, int row)
{
	return decibels(number_at(verdicts, row, "margin_db"), is_true_at(verdicts, row, "passes"));
}

/* Rounded down, since someone will raise the power by that much. */
Figure
headroom_at(const PGresult *verdicts, int row)
{
	return decibels(floor(100 * number_at(verdicts, row, "headroom_db") + 1e-9) / 100,
					is_true_at(verdicts, row, "passes"));
}

char *
in_decibels(Figure figure)
{
	return formatted("%s%s", figure.text, *figure.text != '\0' ? " dB" : "");
}

char *
limiting_at(const PGresult *verdicts, int row)
{
	const char *radio = text_at(verdicts, row, "radio");
	const char *mode = text_at(verdicts, row, "mode");

	/* "one" is what --radios one calls every row, and is no name. */
	if (strcmp(radio, "one") == 0 || strcmp(radio, mode) == 0)
		radio = "";
	return formatted("%s%s%s", radio, *radio != '\0' && *mode != '\0' ? ": " : "", mode);
}
