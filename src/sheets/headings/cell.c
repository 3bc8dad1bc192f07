/*
 * cell.c
 *		Reads one cell as its heading says.
 */
#include "sheets/headings/headings.h"

/* More than this under "Tune-up tolerance (dBm)" is likelier to be the power. */
#define USUAL_TOLERANCE_DB 3

/* Further apart, "6/2437" is a channel and its frequency. */
#define MAX_BAND_SPREAD 3

Expected
cell_expected(const Heading *heading, const Notation *notation)
{
	const KindSpec *spec = &kind_table[heading->kind];

	return (Expected){.unit = kind_unit(heading->kind),
					  .bare = heading->unit ? heading->unit : kind_unit(heading->kind),
					  .forms =
						  spec->forms |
						  (heading->kind == KIND_POWER && !notation->is_typed ? FORM_RANGE : 0),
					  .worse = spec->worse,
					  .field_m = heading->field_m,
					  .marks = notation->marks};
}

bool
has_figure(Text cell)
{
	const char *text = FOLDED(cell);

	return strpbrk(text, DIGITS) || strstr(text, "+/-");
}

static bool
read_flag(Text text, bool is_limb, Reading *reading, Problem *problem)
{
	Text word = text_of(FOLDED(text));
	bool yes =
		cell_says_yes(text) || place_in_list(word, is_limb ? "1 1.0 1,0 limb extremity"
														   : "1 1.0 1,0 occupational controlled");

	*reading = (Reading){yes, yes, yes, .blank = text_is_blank(text)};
	return yes || reading->blank || cell_says_no(text) ||
		   place_in_list(word, is_limb ? "0 0.0 0,0 head body"
									   : "0 0.0 0,0 general public uncontrolled") ||
		   refuse(problem, "it should be yes or no");
}

Heading *
cell_settle_kind(Text text, Heading *heading)
{
	Typed typed;

	if (heading->kind == KIND_SAR && heading_read(text).ten_gram)
		heading->kind = KIND_SAR_10G;
	if (!(heading->words & WORDS(TUNE_UP, TOLERANCE)) ||
		(heading->kind != KIND_POWER && heading->kind != KIND_TOLERANCE) ||
		text_is_made_of(text, DIGITS ".") || !typed_parse(FOLDED(text), DIM_POWER, &typed, NULL))
		return heading;
	if (!typed.value.present)
		heading->kind = KIND_TOLERANCE;

	/* "-1~1" may be either. */
	if (heading->kind == KIND_TOLERANCE && typed.top.present && heading->unit != UNIT(DB) &&
		typed.top.unit != UNIT(DB) && typed.value.number.digits != 0 &&
		(!typed.value.number.negative || typed.top.number.negative ||
		 number_scaled(typed.top.number, 1, 0) > USUAL_TOLERANCE_DB))
	{
		heading->kind = KIND_POWER;
		heading->words |= WORDS(TUNE_UP, MAX);
	}
	return heading;
}

static bool
read_tolerance_cell(Text text, const Heading *heading, Expected expected, Reading *reading,
					Problem *problem)
{
	bool in_dbm = dimension_of(heading->unit) == DIM_POWER;
	Expected target = expected;

	target.unit = UNIT(DBM);
	target.bare = in_dbm ? heading->unit : UNIT(DBM);
	target.forms = FORM_TOLERANCE;
	if (read_value(text, &target, reading, problem) && reading->has_tolerance)
	{
		reading->words |= WORD(TARGET);
		return true;
	}

	if (!read_value(text, &expected, reading, problem))
		return false;
	reading->words = 0;
	if (!reading->has_tolerance && reading->value > USUAL_TOLERANCE_DB &&
		(in_dbm || reading->unit == UNIT(DBM) || !(heading->words & WORD(TOLERANCE))))
		return refuse_as(PROBLEM_NO_UNIT, problem,
						 "it could be the tolerance or the power that holds it");
	return true;
}

static bool
has_plain_unit(const Heading *heading, const Notation *notation, const Reading *reading)
{
	switch (heading->kind)
	{
		case KIND_FREQ:
		case KIND_FREQ_HI:
			return !heading->units[0] && reading->top * 1000 > source_fields[FIELD_FREQ].range.max;
		case KIND_POWER:
			return reading->value <= 0 || reading->has_tolerance;
		case KIND_GAIN:
			return !heading->units[0] && (heading->words & WORD(GAIN));
		case KIND_DISTANCE:
		case KIND_FIELD_DISTANCE:
			return reading->value == 0;
		case KIND_DUTY:
			return reading->value > 1 || notation->duty_in_percent;
		default:
			return !kind_table[heading->kind].units;
	}
}

bool
widen_named_band(Reading *reading)
{
	static const double bands[][3] = {{2400, 2400, 2483.5}, {5000, 5000, 5925}, {6000, 5925, 7125}};

	/* A name has no digit finer than a tenth of a gigahertz. */
	for (int i = 0; i < LENGTH_OF(bands) && reading->high - reading->low > 99; i++)
	{
		if (reading->value != bands[i][0] || reading->top != bands[i][0])
			continue;
		reading->value = bands[i][1];
		reading->top = bands[i][2];
		return true;
	}
	return false;
}

/*
 * The value of "(1.2 dBi)", "PCB (2 dBi)" or "Lowest (2402 MHz)". But for "CH 6 (2437)" it needs
 * its unit, since a number alone in brackets is a minus to an accountant, or a footnote's.
 */
static bool
read_bracketed(Text text, Kind kind, const Expected *expected, Reading *reading)
{
	Folded folded;
	const char *open = strchr(fold(text, &folded), '(');

	if (!open || open[strlen(open) - 1] != ')' || folded.cut_short ||
		(kind != KIND_FREQ && kind != KIND_GAIN && (kind != KIND_POWER || open > folded.text)) ||
		text_begins_with_figure(text) ||
		(kind == KIND_GAIN && strcspn(folded.text, DIGITS) < (size_t) (open - folded.text)))
		return false;
	return read_value((Text){open + 1, strlen(open) - 2}, expected, reading, NULL) &&
		   (reading->unit || (kind == KIND_FREQ && strncmp(folded.text, "ch", 2) == 0 &&
							  is_digit(open[-1 - (open[-1] == ' ')]))) &&
		   reading->unit != UNIT(G) && !folded.has_capital_mw;
}

/* "2412-2462 / 5180-5825" is read as one band, whose strictest frequency then counts. */
static bool
read_bands(Text text, const Expected *expected, Reading *reading)
{
	int count = 0;

	for (size_t start = 0, end = 0; start < text.length; start = ++end)
	{
		Reading band;

		while (end < text.length && !is_among(text.data[end], "/;&\n") &&
			   !(text.data[end] == ',' && end + 1 < text.length && text.data[end + 1] == ' '))
			end++;
		if (!read_value((Text){text.data + start, end - start}, expected, &band, NULL) ||
			band.blank || band.unit == UNIT(LONE_M) || band.unit == UNIT(G) ||
			(count > 0 && (band.unit != reading->unit || band.value <= reading->value ||
						   band.value > MAX_BAND_SPREAD * reading->value)))
			return false;
		widen_named_band(&band);
		if (count++ == 0)
			*reading = band;
		reading->top = greater(reading->top, band.top);
	}
	return count > 1;
}

static bool
read_sheet_cell(Text text, Kind kind, const Expected *expected, Reading *reading, Problem *problem)
{
	double m;

	if (kind == KIND_REFLECTION && cell_says_yes(text))
		return refuse(problem, "it does not give the factor, such as 2.56");
	if (kind == KIND_REFLECTION && cell_says_no(text))
		text = text_of("1");
	if (!read_value(text, expected, reading, problem) &&
		!read_bracketed(text, kind, expected, reading) &&
		!(kind == KIND_FREQ && read_bands(text, expected, reading)))
		return false;
	m = reading->value; /* "915M" is in MHz, but "2 m" and "160M" are amateur bands */
	if (reading->unit == UNIT(LONE_M) &&
		(m == 1.25 || m == 630 || m == 2200 || (m <= 160 && m == floor(m))))
		return refuse(problem, "it could be a wavelength in metres; write the frequency in MHz");
	if (kind == KIND_POWER && reading->top < reading->value)
		return refuse(problem, "it is a range whose second figure is the lower");
	if (kind == KIND_POWER && reading->top > reading->value)
		reading->value = reading->low = reading->high = reading->top;
	return true;
}

bool
cell_read(Text text, const Heading *heading, const Notation *notation, Reading *reading,
		  Problem *problem)
{
	Expected expected = cell_expected(heading, notation);

	if (heading->kind == KIND_OCCUPATIONAL || heading->kind == KIND_LIMB)
		return read_flag(text, heading->kind == KIND_LIMB, reading, problem);
	if (heading->kind == KIND_TOLERANCE)
		return read_tolerance_cell(text, heading, expected, reading, problem);

	/* "7.6 (24.9)" under "m (ft)" */
	if (heading->units[0] && heading->units[0]->dimension == heading->units[1]->dimension &&
		text_has(text, '('))
	{
		expected.bare = heading->units[0];
		expected.again = heading->units[1];
	}
	if (!notation->is_typed ? !read_sheet_cell(text, heading->kind, &expected, reading, problem)
							: !read_value(text, &expected, reading, problem))
		return false;
	if (reading->unit == UNIT(G) && reading->value <= 5000 && fmod(reading->value, 1000) == 0 &&
		reading->high - reading->low > 999)
		return refuse(problem, "it names a generation of networks, which has many bands");
	if (reading->words & WORD(EACH) && heading->kind == KIND_POWER)
		return refuse(problem, "it is the power of one chain, and the total is needed");
	if (heading->tolerance_db > reading->tolerance_db)
	{
		reading->tolerance_db = heading->tolerance_db;
		reading->words |= WORD(TARGET);
	}
	if (reading->blank || reading->unit || heading->unit || heading->certainty != SURE ||
		has_plain_unit(heading, notation, reading))
		return true;
	return refuse_as(PROBLEM_NO_UNIT, problem, "it could be in %s",
					 kind_table[heading->kind].units);
}

void
notation_learn(Notation *notation, Text text, const Heading *heading)
{
	/* With no mark ahead, a number counts only if its spelling or its range proves one. */
	static const Notation undecided = {.marks = {.points = 1, .commas = 1}, .is_typed = true};
	bool bare_duty = heading->kind == KIND_DUTY && !heading->unit;
	Expected expected;
	Reading reading;

	if (!bare_duty && !text_has(text, '.') && !text_has(text, ','))
		return;
	if (is_input(heading->kind))
		expected = cell_expected(heading, &undecided);
	else if (heading->kind == KIND_EXTRA && heading->unit &&
			 heading->unit->dimension != DIM_FREQUENCY)
		expected =
			(Expected){.unit = heading->unit, .bare = heading->unit, .marks = undecided.marks};
	else
		return;

	if (!read_value(text, &expected, &reading, NULL))
		return;
	notation->marks.points += reading.mark == '.';
	notation->marks.commas += reading.mark == ',';
	notation->duty_in_percent |= bare_duty && !reading.unit && reading.value > 1;
}
