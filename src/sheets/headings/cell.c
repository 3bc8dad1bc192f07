/*
 * cell.c
 *		Reads one cell as its heading says.
 */
#include "sheets/headings/headings.h"

/* More than this under "Tune-up tolerance (dBm)" is likelier to be the power. */
#define USUAL_TOLERANCE_DB 3

/* Further apart, "6/2437" is a channel and its frequency. */
#define MAX_BAND_SPREAD 3

#define YES "true t yes y on"
#define NO "false f no n off"

Expected
cell_expected(const Heading *heading, const Notation *notation)
{
	const KindSpec *spec = &kind_table[heading->kind];

	return (Expected){.unit = kind_unit(heading->kind),
					  .bare = heading->unit ? heading->unit : kind_unit(heading->kind),
					  .forms = spec->forms |
							   (heading->kind == KIND_POWER && notation->of_sheet ? FORM_RANGE : 0),
					  .worse = spec->worse,
					  .field_m = heading->field_m,
					  .marks = notation->marks};
}

static bool
read_flag(Text text, Kind kind, Reading *reading, Problem *problem)
{
	bool is_limb = kind == KIND_LIMB;
	Folded folded;
	Text word;

	fold(text, &folded);
	word = text_of(folded.text);
	*reading = (Reading){.blank = folded_is_blank(&folded)};
	if (place_in_list(word, YES " 1 1.0 1,0") ||
		place_in_list(word, is_limb ? "limb extremity" : "occupational controlled"))
		reading->value = reading->low = reading->high = 1;
	else if (!reading->blank && !place_in_list(word, NO " 0 0.0 0,0") &&
			 !place_in_list(word, is_limb ? "head body" : "general public uncontrolled"))
		return refuse(problem, "it should be yes or no");
	return true;
}

static bool
says(Text text, const char *words)
{
	Folded folded;

	fold(text, &folded);
	return place_in_list(text_of(folded.text), words);
}

bool
cell_says_yes(Text text)
{
	return says(text, YES);
}

bool
cell_says_no(Text text)
{
	return says(text, NO);
}

void
cell_settle_kind(Text text, Heading *heading)
{
	Folded folded;
	Typed typed;
	Problem ignored;
	size_t plain = 0;

	if (heading->kind == KIND_SAR && heading_read(text).ten_gram)
		heading->kind = KIND_SAR_10G;
	if (!(heading->words & (WORD(TUNE_UP) | WORD(TOLERANCE))) ||
		(heading->kind != KIND_POWER && heading->kind != KIND_TOLERANCE))
		return;
	while (plain < text.length && (is_digit(text.data[plain]) || text.data[plain] == '.'))
		plain++;
	if (plain == text.length)
		return;
	fold(text, &folded);
	if (!typed_parse(folded.text, DIM_POWER, &typed, &ignored))
		return;
	if (!typed.value.present)
		heading->kind = KIND_TOLERANCE;

	/* "-1~1" may be either. */
	if (heading->kind == KIND_TOLERANCE && typed.top.present && heading->unit != UNIT(DB) &&
		typed.top.unit != UNIT(DB) && typed.value.number.digits != 0 &&
		(!typed.value.number.negative || typed.top.number.negative ||
		 number_scaled(typed.top.number, 1, 0) > USUAL_TOLERANCE_DB))
	{
		heading->kind = KIND_POWER;
		heading->words |= WORD(TUNE_UP) | WORD(MAX);
	}
}

static bool
read_tolerance_cell(Text text, const Heading *heading, Expected expected, Reading *reading,
					Problem *problem)
{
	bool in_dbm = heading->unit != NULL && heading->unit->dimension == DIM_POWER;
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

/* Of a number with no unit in its cell or its heading: can it be in only one? */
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
			return kind_table[heading->kind].units == NULL;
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
	const char *open;
	size_t length;
	Problem ignored;

	fold(text, &folded);
	open = strchr(folded.text, '(');
	length = strlen(folded.text);
	if (open == NULL || folded.text[length - 1] != ')' || folded.cut_short ||
		(kind != KIND_FREQ && kind != KIND_GAIN && (kind != KIND_POWER || open > folded.text)) ||
		text_begins_with_figure(text) ||
		(kind == KIND_GAIN && strcspn(folded.text, "0123456789") < (size_t) (open - folded.text)))
		return false;
	return read_value((Text){open + 1, strlen(open) - 2}, expected, reading, &ignored) &&
		   (reading->unit != NULL || (kind == KIND_FREQ && strncmp(folded.text, "ch", 2) == 0 &&
									  is_digit(open[-1 - (open[-1] == ' ')]))) &&
		   reading->unit != UNIT(G) && !folded.has_capital_mw;
}

/* "2412-2462 / 5180-5825" is read as one band, whose strictest frequency then counts. */
static bool
read_bands(Text text, const Expected *expected, Reading *reading)
{
	int count = 0;
	Problem ignored;

	for (size_t start = 0, end = 0; start < text.length; start = ++end)
	{
		Reading band;

		while (end < text.length && !is_among(text.data[end], "/;&\n") &&
			   !(text.data[end] == ',' && end + 1 < text.length && text.data[end + 1] == ' '))
			end++;
		if (!read_value((Text){text.data + start, end - start}, expected, &band, &ignored) ||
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

/* "915M" is in MHz, but "2 m" and "160M" are amateur bands. */
static bool
is_wavelength(const Reading *reading)
{
	double m = reading->value;

	return reading->unit == UNIT(LONE_M) &&
		   (m == 1.25 || m == 630 || m == 2200 || (m <= 160 && m == floor(m)));
}

/* What only a sheet's cell may be, or may not. */
static bool
read_sheet_cell(Text text, Kind kind, const Expected *expected, Reading *reading, Problem *problem)
{
	if (kind == KIND_REFLECTION && cell_says_yes(text))
		return refuse(problem, "it does not give the factor, such as 2.56");
	if (kind == KIND_REFLECTION && cell_says_no(text))
		text = text_of("1");
	if (!read_value(text, expected, reading, problem) &&
		!read_bracketed(text, kind, expected, reading) &&
		!(kind == KIND_FREQ && read_bands(text, expected, reading)))
		return false;
	if (is_wavelength(reading))
		return refuse(problem, "it could be a wavelength in metres; write the frequency in MHz");
	if (kind == KIND_POWER && reading->top < reading->value)
		return refuse(problem, "it is a range whose second figure is the lower");
	if (kind == KIND_POWER && reading->top > reading->value)
		reading->value = reading->low = reading->high = reading->top;
	return true;
}

bool
cell_read(Text text, const Heading *heading, const Notation *notation, double field_m,
		  Reading *reading, Problem *problem)
{
	Expected expected = cell_expected(heading, notation);

	if (heading->kind == KIND_OCCUPATIONAL || heading->kind == KIND_LIMB)
		return read_flag(text, heading->kind, reading, problem);
	if (heading->kind == KIND_TOLERANCE)
		return read_tolerance_cell(text, heading, expected, reading, problem);

	if (field_m > 0)
		expected.field_m = field_m;

	/* "7.6 (24.9)" under "m (ft)" */
	if (heading->units[0] && heading->units[0]->dimension == heading->units[1]->dimension &&
		text_has(text, '('))
	{
		expected.bare = heading->units[0];
		expected.again = heading->units[1];
	}
	if (notation->of_sheet ? !read_sheet_cell(text, heading->kind, &expected, reading, problem)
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
	if (reading->blank || reading->unit != NULL || heading->unit != NULL ||
		heading->certainty != SURE || has_plain_unit(heading, notation, reading))
		return true;
	return refuse_as(PROBLEM_NO_UNIT, problem, "it could be in %s",
					 kind_table[heading->kind].units);
}

void
notation_learn(Notation *notation, Text text, const Heading *heading)
{
	/* With no mark ahead, a number counts only if its spelling or its range proves one. */
	static const Notation undecided = {.marks = {.points = 1, .commas = 1}};
	bool bare_duty = heading->kind == KIND_DUTY && heading->unit == NULL;
	Expected expected;
	Reading reading;
	Problem ignored;

	if (!bare_duty && !text_has(text, '.') && !text_has(text, ','))
		return;
	if (is_input(heading->kind))
		expected = cell_expected(heading, &undecided);
	else if (heading->kind == KIND_EXTRA && heading->unit != NULL &&
			 heading->unit->dimension != DIM_FREQUENCY)
		expected =
			(Expected){.unit = heading->unit, .bare = heading->unit, .marks = undecided.marks};
	else
		return;

	if (!read_value(text, &expected, &reading, &ignored))
		return;
	notation->marks.points += reading.mark == '.';
	notation->marks.commas += reading.mark == ',';
	notation->duty_in_percent |= bare_duty && reading.unit == NULL && reading.value > 1;
}
