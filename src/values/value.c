/*
 * value.c
 *		What one typed value means, given what was expected of it.
 *
 * A text such as "2,402" is worked out twice, once for each decimal mark. If only one result is
 * possible it stands; if both are, the file's other numbers may decide; otherwise it is refused.
 */
#include "values/value.h"

#include "rules/source.h"
#include "rules/units.h"
#include "text/fold.h"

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
	if (dimension == DIM_MAGNETIC ||
		(dimension == DIM_RATIO && resolve_unit(reading->unit, expected) != UNIT(PERCENT)))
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

/*
 * A point is a decimal point, unless the file mostly uses commas for that. If no number says, its
 * semicolons cast doubt on the figures that commonly run to thousands.
 */
static bool
point_may_group(const Expected *expected)
{
	Dimension dimension = expected->unit->dimension;
	MarkCount marks = expected->marks;

	if (marks.points > marks.commas)
		return false;
	return marks.commas > 0 ||
		   (marks.semicolons && (dimension == DIM_POWER || dimension == DIM_FREQUENCY));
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

	if (doubtful == NULL || (doubtful->doubt == '.' && !point_may_group(expected)))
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
