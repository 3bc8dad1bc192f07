/*
 * reading.c
 *		What one typed value means, given what was expected of it.
 *
 * A text such as "2,402" is worked out twice, once for each decimal mark. If only one result is
 * possible it stands; if both are, the file's other numbers may decide; otherwise it is refused.
 */
#include "text/reading.h"

#include "rules/source.h"
#include "rules/units.h"
#include "text/fold.h"

/* The separation that filings enter for anything nearer. */
#define LEAST_DISTANCE_CM 0.5

/* One attempt at the meaning of a text. */
typedef struct Attempt
{
	const Typed *typed;
	const Expected *expected;
	char mark;
	Problem *problem;
} Attempt;

static Number
number_of(const Attempt *attempt, const Term *term)
{
	return number_under(term->number, attempt->mark);
}

/* A bare "dB" is the decibel unit that goes without saying; labs also write dBm for dB. */
static const Unit *
resolve(const Unit *unit, const Expected *expected)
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

	unit = resolve(unit, expected);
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
	const Unit *first = resolve(*unit, expected);
	const Unit *second = again->unit ? resolve(again->unit, expected) : counterpart(first);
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
	reading->unit = again->unit && !reading->unit ? first : reading->unit;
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

static bool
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

	unit = resolve(unit, attempt->expected);
	if (unit->dimension == DIM_FIELD && (attempt->expected->forms & FORM_FIELD_STRENGTH))
		reading->words = (reading->words & ~WORDS_RADIATED) | WORD(EIRP) | WORD(FIELD);
	return !typed->tolerance.present || read_tolerance(attempt, &typed->tolerance, unit, reading);
}

static bool
is_possible(double value, const Reading *reading, const Expected *expected)
{
	static const struct
	{
		UnitId unit;
		SourceField field;
	} ranges[] = {[DIM_FREQUENCY] = {UNIT_MHZ, FIELD_FREQ},
				  [DIM_POWER] = {UNIT_DBM, FIELD_POWER},
				  [DIM_GAIN] = {UNIT_DBI, FIELD_GAIN},
				  [DIM_DECIBEL] = {UNIT_DB, FIELD_GAIN},
				  [DIM_DISTANCE] = {UNIT_CM, FIELD_DISTANCE},
				  [DIM_RATIO] = {UNIT_PERCENT, FIELD_DUTY},
				  [DIM_DENSITY] = {UNIT_MW_CM2, FIELD_MEASURED_DENSITY},
				  [DIM_FIELD] = {UNIT_DBUV_M, FIELD_POWER},
				  [DIM_SAR] = {UNIT_W_KG, FIELD_MEASURED_SAR}};
	Dimension dimension = expected->unit->dimension;

	/* Only a percentage has an upper end: an exposure ratio can be anything. */
	if (dimension == DIM_RATIO && resolve(reading->unit, expected) != UNIT(PERCENT))
		return true;
	value = convert(value, expected->unit, &unit_table[ranges[dimension].unit]);
	return range_holds(&source_fields[ranges[dimension].field].range,
					   dimension == DIM_FIELD ? field_to_eirp_dbm(value, 3) : value);
}

static bool
is_viable(const Attempt *attempt, Reading *reading)
{
	return evaluate(attempt, reading) && is_possible(reading->value, reading, attempt->expected) &&
		   is_possible(reading->top, reading, attempt->expected) && reading->top >= reading->value;
}

/* Counts the decimal marks that the text proves. Returns a number in doubt, commas first. */
static const Number *
find_doubt(const Typed *typed, MarkCount *own)
{
	const Term *terms[] = {&typed->value,	 &typed->top,	   &typed->tolerance, &typed->divisor,
						   &typed->again[0], &typed->again[1], &typed->again[2],  &typed->at};
	const Number *doubtful = NULL;

	for (int i = 0; i < LENGTH_OF(terms); i++)
	{
		const Number *number = &terms[i]->number;

		own->points += number->mark == '.';
		own->commas += number->mark == ',';
		if (number->doubt && (doubtful == NULL || (doubtful->doubt == '.' && number->doubt == ',')))
			doubtful = number;
	}
	return doubtful;
}

/* The decimal mark that other numbers vouch for, or 0. */
static char
usual_mark(MarkCount marks)
{
	if ((marks.points > 0) == (marks.commas > 0))
		return 0;
	return marks.points > 0 ? '.' : ',';
}

static bool
settle_marks(const Typed *typed, const Expected *expected, Reading *reading, Problem *problem)
{
	MarkCount own = {0};
	const Number *doubtful = find_doubt(typed, &own);
	Attempt point = {typed, expected, '.', problem};
	Attempt comma = {typed, expected, ',', problem};
	Reading by_comma;
	bool point_viable;
	bool comma_viable;
	char mark = usual_mark(own);

	/* A point is a decimal point, unless the file mostly uses commas for that. */
	if (doubtful == NULL ||
		(doubtful->doubt == '.' &&
		 (expected->marks.commas == 0 || expected->marks.points > expected->marks.commas)))
	{
		if (!evaluate(&point, reading))
			return false;
		reading->mark = mark;
		return true;
	}

	point_viable = is_viable(&point, reading);
	comma_viable = is_viable(&comma, &by_comma);
	if (point_viable != comma_viable)
		mark = point_viable ? '.' : ',';
	else if (!point_viable && !evaluate(&point, reading) && !evaluate(&comma, &by_comma))
		return false;
	else if (mark == 0)
	{
		mark = usual_mark(expected->marks);

		/* One cell typed the other way must not move a person a thousand times further off. */
		if (doubtful->doubt == '.' && expected->worse < 0)
			mark = 0;
	}

	if (mark == 0)
		return refuse(problem, "its %s could be a decimal mark (%s) or group thousands (%s)",
					  doubtful->doubt == ',' ? "comma" : "point",
					  number_text(number_scaled(*doubtful, 1, 0), (char[NUMBER_TEXT_SIZE]){0}),
					  number_text(number_scaled(*doubtful, 1, 3), (char[NUMBER_TEXT_SIZE]){0}));
	if (!evaluate(mark == '.' ? &point : &comma, reading))
		return false;
	reading->mark = mark;
	return true;
}

/* "2412,2462" is a decimal by its grammar, and two channels by any other standard. */
static bool
is_two_channels(const Number *number)
{
	uint64_t first = number->digits / 10000;
	uint64_t second = number->digits % 10000;

	return number->mark == ',' && number->exponent == -4 && first >= 1000 && second > first &&
		   second < first + first / 4;
}

static bool
check_form(const Typed *typed, const Expected *expected, Problem *problem)
{
	if (typed->top.present && !(expected->forms & FORM_RANGE))
		return refuse(problem, "it is a range, where one value is needed");
	if (typed->tolerance.present && !(expected->forms & (FORM_TOLERANCE | FORM_TOLERANCE_ALONE)))
		return refuse(problem, "it has a tolerance, where one value is needed");
	if (!typed->value.present && !(expected->forms & FORM_TOLERANCE_ALONE))
		return refuse(problem, "it is a tolerance with no value");
	if (typed->top.present && typed->tolerance.present)
		return refuse(problem, "it has both a range and a tolerance");
	if (expected->unit->dimension == DIM_FREQUENCY && is_two_channels(&typed->value.number))
		return refuse(problem, "its comma could be a decimal mark or part two frequencies");
	return true;
}

/* A bound stands for the value only where the person can be no nearer than it says. */
static bool
check_bounds(const Typed *typed, const Expected *expected, const Reading *reading, Problem *problem)
{
	if (expected->unit->dimension == DIM_DISTANCE)
	{
		if ((typed->at_most || (typed->words & WORD(MAX))) &&
			fabs(convert(reading->value, expected->unit, UNIT(CM)) - LEAST_DISTANCE_CM) > SLACK)
			return refuse(problem, "it is an upper bound, and the least distance is needed");
	}
	else if (typed->at_least || typed->at_most ||
			 ((typed->words & WORD(MIN)) && expected->unit->dimension != DIM_FREQUENCY))
		return refuse(problem, "it is %s bound, not a value",
					  typed->at_most ? "an upper" : "a lower");
	return true;
}

bool
read_value(Text text, const Expected *expected, Reading *reading, Problem *problem)
{
	Folded folded;
	Typed typed;

	fold(text, &folded);
	if (folded.cut_short)
		return refuse(problem, "it is too long to be a value");
	if (folded_is_blank(&folded))
	{
		*reading = (Reading){.blank = true};
		return true;
	}
	if (!typed_parse(folded.text, expected->unit->dimension, &typed, problem) ||
		!check_form(&typed, expected, problem) || !settle_marks(&typed, expected, reading, problem))
		return false;

	/* MW is milliwatts in capitals, unless a transmitter could have that many megawatts. */
	if (folded.has_capital_mw && reading->unit == UNIT(MW) && typed.restatements == 0 &&
		convert(reading->value, expected->unit, UNIT(DBM)) + 90 <=
			source_fields[FIELD_POWER].range.max)
		return refuse(problem, "MW could be milliwatts or megawatts; write mW or kW");
	return check_bounds(&typed, expected, reading, problem);
}
