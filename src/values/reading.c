/*
 * reading.c
 *		The value that the parts of a typed text come to, under one decimal mark.
 */
#include "values/reading.h"

#include "rules/units.h"

static Number
number_of(const Attempt *attempt, const Term *term)
{
	return number_under(term->number, attempt->mark);
}

/* A bare "dB" is the decibel unit that goes without saying; labs also write dBm for dB. */
const Unit *
resolve_unit(const Unit *unit, const Expected *expected)
{
	Dimension dimension = expected->unit->dimension;

	if (unit == NULL)
		unit = expected->bare;
	if (unit == UNIT(DBM) && dimension == DIM_DECIBEL && expected->worse != 0)
		return UNIT(DB);
	if (unit != UNIT(DB) || (dimension != DIM_POWER && dimension != DIM_GAIN))
		return unit;
	if (is_decibel(expected->bare) && expected->bare != UNIT(DB))
		return expected->bare;
	return dimension == DIM_POWER ? UNIT(DBM) : UNIT(DBI);
}

/* What to add to dBuV/m for the EIRP in dBm. */
static bool
field_offset(const Attempt *attempt, double *offset)
{
	const Term *at = &attempt->typed->at;
	double metres = at->present ? convert_exactly(number_of(attempt, at), at->unit, UNIT(M))
								: attempt->expected->field_m;

	if (!(metres > 0))
		return refuse(attempt->problem,
					  "a field strength needs the distance at which it was measured, such as @3m");
	*offset = field_to_eirp_dbm(0, metres);
	return true;
}

/* Sets the value of one figure, and the span that its last digit leaves open. */
static bool
measure(const Attempt *attempt, const Term *term, const Unit *unit, Reading *reading)
{
	const Expected *expected = attempt->expected;
	const Unit *to = expected->unit;
	Number number = number_of(attempt, term);
	double written = number_scaled(number, 1, 0);
	double half_digit = power_of_ten(number.exponent) / 2;
	double offset = 0;

	unit = resolve_unit(unit, expected);
	if (unit->dimension == DIM_FIELD && (expected->forms & FORM_FIELD_STRENGTH))
	{
		if (!field_offset(attempt, &offset))
			return false;
		to = UNIT(DBUV_M);
	}
	if (unit->dimension != to->dimension)
		return refuse(attempt->problem, "%s is for %s, not %s", unit->name,
					  dimension_name(unit->dimension), dimension_name(to->dimension));
	if (is_decibel(to) && !is_decibel(unit) && (number.negative || number.digits == 0))
		return refuse(attempt->problem, "a value in %s must be over zero to be put in %s",
					  unit->name, to->name);

	reading->value = reading->top = convert_exactly(number, unit, to) + offset;
	reading->low = convert(written - half_digit, unit, to) + offset;
	reading->high = convert(written + half_digit, unit, to) + offset;
	if (!isfinite(reading->value) || !isfinite(half_digit) ||
		(reading->value == 0 && !is_decibel(to) && (number.digits != 0 || is_decibel(unit))))
		return refuse(attempt->problem, "the number is too large or too small");
	return true;
}

static double
widened(double value, const Unit *unit, double share)
{
	return is_decibel(unit) ? value + ratio_to_db(1 + share) : value + fabs(value) * share;
}

bool
readings_agree(const Reading *a, const Reading *b, const Unit *unit, double share)
{
	return a->low <= widened(b->high, unit, share + SLACK) &&
		   b->low <= widened(a->high, unit, share + SLACK);
}

/* "0 dBm (1.1 mW)" agrees with itself, but must not pass for 1 mW. */
bool
reading_is_worse(const Reading *other, const Reading *kept, const Expected *expected)
{
	const double share = 0.01;

	if (other->high - other->low > kept->high - kept->low)
		return false;
	if (expected->worse > 0)
		return other->value > widened(kept->value, expected->unit, share);
	return expected->worse < 0 && kept->value > widened(other->value, expected->unit, share);
}

/* The unit that a bare number has beside one in this unit: "1.995 (3 dBi)". */
static const Unit *
counterpart(const Unit *unit)
{
	if (unit->dimension == DIM_GAIN)
		return is_decibel(unit) ? UNIT(NUMERIC) : UNIT(DBI);
	if (unit->dimension == DIM_POWER)
		return is_decibel(unit) ? UNIT(MW) : UNIT(DBM);
	return unit == UNIT(PERCENT) ? UNIT(RATIO) : unit;
}

/* The spans of "2" and "3" touch, but no value is printed as both. */
static bool
overlap(const Reading *a, const Reading *b, const Expected *expected)
{
	return readings_agree(a, b, expected->unit, -2 * SLACK);
}

/* "5745-5825 (5G)" gives the band's nickname, which need only be near. */
static bool
is_nickname(const Typed *typed, const Term *again, const Reading *band, const Reading *name)
{
	return again->unit != NULL && again->unit->dimension == DIM_FREQUENCY &&
		   (typed->top.present || again->unit == UNIT(G)) && name->value > 0.8 * band->top &&
		   name->value < 1.2 * band->value;
}

/* Holds a second figure against the first, whose unit it may settle. */
static bool
check_restatement(const Attempt *attempt, const Term *again, const Unit **unit, Reading *reading)
{
	const Expected *expected = attempt->expected;
	const Unit *first = resolve_unit(*unit, expected);
	const Unit *named = again->unit ? again->unit : expected->again;
	const Unit *second = named ? resolve_unit(named, expected) : counterpart(first);
	Reading other = *reading;
	Reading retried = *reading;

	if (!measure(attempt, again, second, &other))
		return false;
	if (is_nickname(attempt->typed, again, reading, &other))
		return true;
	if (attempt->typed->top.present)
		return refuse(attempt->problem, "it holds a range and another value");

	if (!overlap(reading, &other, expected))
	{
		first = counterpart(second);
		if (*unit != NULL || again->unit == NULL ||
			!measure(attempt, &attempt->typed->value, first, &retried) ||
			!overlap(&retried, &other, expected))
			return refuse(attempt->problem, "its two values disagree");
		*reading = retried;
		*unit = first;
	}

	/* The one that needs no conversion, unless that understates the exposure. */
	if (reading_is_worse(&other, reading, expected) ||
		(second == expected->unit && (first != second || *unit == NULL) &&
		 !reading_is_worse(reading, &other, expected)))
		*reading = other;
	reading->unit = named && !reading->unit ? first : reading->unit;
	return true;
}

/* value is in unit, and is 0 where the tolerance stands alone. */
static bool
read_tolerance(const Attempt *attempt, const Term *term, const Unit *unit, Reading *reading)
{
	Number number = number_of(attempt, term);
	double amount = number_scaled(number, 1, 0);
	const Unit *own = term->unit ? term->unit : unit;

	reading->has_tolerance = true;
	if (own == UNIT(PERCENT) && !number.negative)
		reading->tolerance_db =
			(unit->dimension == DIM_FIELD ? 2 : 1) * ratio_to_db(1 + amount / 100);
	else if (own == UNIT(DB) || (is_decibel(own) && (own == unit || own == UNIT(DBM))))
		reading->tolerance_db = amount;
	else if (is_decibel(unit) || is_decibel(own) || own->dimension != DIM_POWER ||
			 unit->dimension != DIM_POWER ||
			 (term->unit == NULL && attempt->typed->value.unit != NULL))
		return refuse(attempt->problem, "its tolerance should be marked dB or %%");
	else
		reading->tolerance_db =
			ratio_to_db(1 + convert_exactly(number, own, UNIT(MW)) / db_to_ratio(reading->value));
	return true;
}

static bool
read_tolerance_alone(const Attempt *attempt, Reading *reading)
{
	const Typed *typed = attempt->typed;
	const Term *term = typed->value.present ? &typed->value : &typed->tolerance;

	if (typed->value.present && (typed->tolerance.present || typed->restatements > 0))
		return refuse(attempt->problem, "it holds more than a tolerance");
	if (!read_tolerance(attempt, term, attempt->expected->bare, reading))
		return false;
	reading->value = reading->low = reading->high = reading->top = reading->tolerance_db;
	reading->has_tolerance = typed->tolerance.present;
	reading->unit = term->unit;
	return true;
}

static bool
read_fraction(const Attempt *attempt, Reading *reading)
{
	const Typed *typed = attempt->typed;
	double share = number_scaled(number_of(attempt, &typed->value), 1, 0) /
				   number_scaled(number_of(attempt, &typed->divisor), 1, 0);

	if (typed->value.unit != NULL || typed->divisor.unit != NULL)
		return refuse(attempt->problem, "a fraction takes no unit");
	reading->value = share * power_of_ten(-attempt->expected->unit->exponent);
	if (!isfinite(reading->value) || typed->divisor.number.negative)
		return refuse(attempt->problem, "a fraction's divisor must be over zero");
	reading->low = reading->high = reading->top = reading->value;
	reading->unit = UNIT(RATIO);
	return true;
}

/* The unit of the first figure, which may be written only after the second: "57-61.56GHz". */
static const Unit *
written_unit(const Typed *typed)
{
	const Unit *last = typed->tolerance.unit;

	if (typed->value.unit != NULL)
		return typed->value.unit;
	if (typed->top.present)
		return typed->top.unit;
	return last == UNIT(DB) || last == UNIT(PERCENT) ? NULL : last;
}

bool
evaluate(const Attempt *attempt, Reading *reading)
{
	const Typed *typed = attempt->typed;
	const Unit *unit = written_unit(typed);
	Reading top;

	*reading = (Reading){.words = typed->words, .unit = unit};
	if (attempt->expected->forms & FORM_TOLERANCE_ALONE)
		return read_tolerance_alone(attempt, reading);
	if (typed->divisor.present ? !read_fraction(attempt, reading)
							   : !measure(attempt, &typed->value, unit, reading))
		return false;

	if (typed->top.present)
	{
		if (!measure(attempt, &typed->top, typed->top.unit ? typed->top.unit : unit, &top))
			return false;
		reading->top = top.value;
	}
	for (int i = 0; i < typed->restatements; i++)
	{
		if (!check_restatement(attempt, &typed->again[i], &unit, reading))
			return false;
	}

	unit = resolve_unit(unit, attempt->expected);
	if (unit->dimension == DIM_FIELD && (attempt->expected->forms & FORM_FIELD_STRENGTH))
		reading->words = (reading->words & ~WORDS_RADIATED) | WORD(EIRP) | WORD(FIELD);
	return !typed->tolerance.present || read_tolerance(attempt, &typed->tolerance, unit, reading);
}
