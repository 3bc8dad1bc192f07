/*
 * heading.c
 *		What one heading says about its column, taken alone.
 *
 * A heading is a set of meanings and perhaps a unit. The unit and the leading words give the role.
 * A word that is not known here makes the role less than sure, and layout.c decides what follows.
 */
#include "text/heading.h"

#include "text/fold.h"

#define MAX_HEADING_BYTES 256

#define WORDS_OF_POWER                                                                             \
	(WORD(POWER) | WORDS_RADIATED | WORD(CONDUCTED) | WORD(TUNE_UP) | WORD(TARGET))
/* A column with one of these is never passed over unseen, whatever else its heading says. */
#define WORDS_OF_DECLARATION (WORD(TUNE_UP) | WORD(TARGET) | WORD(TOLERANCE))
#define WORDS_OF_DISTANCE (WORD(DISTANCE) | WORD(SEPARATION))

/* Headings of names, less all but their letters. In each list the first is preferred. */
static const struct
{
	Role role;
	const char *names;
} name_headings[] = {
	{ROLE_DEVICE,
	 "host hostdevice hostmodel device deviceid devicename fccid fccidentifier fccidno "
	 "fccidic fccidicid fccidmodel modelfccid devicemodel model modelno modelnumber modelname "
	 "productmodel eut eutname eutmodel dut product productname productid equipment icid"},
	{ROLE_RADIO, "radio radioid radioname radiono radiomodule transmitter transmitterid"},
	{ROLE_LABEL, "label mode modes bandmode modeband testmode operatingmode operationmode txmode "
				 "transmitmode modename modulationmode radioaccesstechnology technology rat "
				 "wirelesstechnology radiotechnology protocol standard band operatingband "
				 "modulation description"},
};

const char *
role_name(Role role)
{
	static const char *const names[ROLES] = {
		"extra",		  "device",			  "radio",
		"mode",			  "frequency",		  "power",
		"gain",			  "distance",		  "top frequency",
		"tolerance",	  "duty cycle",		  "loss",
		"reflection",	  "occupational",	  "limb",
		"measured SAR",	  "measured density", "measurement distance",
		"field strength", "added gain",		  "duty factor"};

	return names[role];
}

/* Folds a heading, with spaces for the joints of names such as freq_mhz and TxPower. */
static void
fold_heading(Text text, Folded *folded)
{
	char spaced[2 * MAX_HEADING_BYTES];
	size_t length = 0;

	text = text_clip(text, MAX_HEADING_BYTES);
	for (size_t i = 0; i < text.length; i++)
	{
		char c = text.data[i];

		if (c >= 'A' && c <= 'Z' && length >= 2 && is_letter(spaced[length - 1]) &&
			is_letter((char) (spaced[length - 2] | 0x20)))
			spaced[length++] = ' ';
		spaced[length++] = c == '_' ? ' ' : c;
	}
	fold((Text){spaced, length}, folded);
}

static bool
read_name_heading(const char *p, Heading *heading)
{
	char letters[FOLDED_SIZE];
	size_t length = 0;

	for (; *p != '\0' && (*p != '(' || length == 0); p++)
	{
		if (is_letter(*p))
			letters[length++] = *p;
	}
	for (int i = 0; i < LENGTH_OF(name_headings); i++)
	{
		int place = place_in_list((Text){letters, length}, name_headings[i].names);

		if (place > 0)
		{
			heading->role = name_headings[i].role;
			heading->rank = place;
			return true;
		}
	}
	return false;
}

static void
add_unit(Heading *heading, const Unit *unit)
{
	/* dBm/MHz is a density. */
	if (heading->unit != NULL && heading->unit->dimension == DIM_POWER &&
		unit->dimension == DIM_FREQUENCY)
		heading->words |= WORD(RESULT);
	heading->two_units |= heading->unit != NULL && heading->unit != unit;
	heading->unit = unit;
}

static void
add_to_chain(Heading *heading, const char *from, const char *to)
{
	for (; from < to; from++)
		heading->chain = heading->chain * 31 + (unsigned char) *from;
}

/* The number of a chain or a footnote, or a figure such as "3 m" or "1-g". */
static void
take_figure(const char **p, Heading *heading)
{
	const char *start = *p;
	const char *q;
	const Unit *unit;
	Number number;

	if (take_word(p, "1g") || take_word(p, "1-g") || take_word(p, "1 g"))
		return;
	if (!take_number(p, &number))
	{
		*p += strspn(*p, "0123456789.,");
		heading->words |= WORD(UNKNOWN);
		return;
	}

	q = *p;
	unit = take_unit(&q, DIM_FREQUENCY);
	if (unit == NULL || is_decibel(unit))
	{
		add_to_chain(heading, start, *p);
		heading->words |= number.digits > 9 || number.exponent != 0 ? WORD(UNKNOWN) : 0;
	}
	else if ((unit = take_unit(p, DIM_NONE)) != NULL && unit->dimension == DIM_DISTANCE)
		heading->field_m = convert_exactly(number, unit, UNIT(M));
	else
	{
		*p = q;
		heading->words |= WORD(UNKNOWN);
	}
}

/* "in" and the lone letters are units only at the end of the heading or of a bracket. */
static bool
take_heading_unit(const char **p, char before, Heading *heading)
{
	const char *q = *p;
	const Unit *unit = take_unit(&q, DIM_NONE);
	bool is_short;

	if (unit == NULL)
		return false;
	is_short = (q - *p == 1 && **p != '%') || (q - *p == 2 && **p == 'i');
	if (is_short && !is_among(*skip_spaces(q), ")*") && *skip_spaces(q) != '\0')
		return false;

	/* What is left of a micro sign that the file's encoding has lost */
	if (is_short && (before == FOREIGN || before == '?'))
		return false;
	add_unit(heading, unit);
	*p = q;
	return true;
}

static void
take_heading_word(const char **p, Heading *heading)
{
	const char *start = *p;
	Words words = take_meaning(p);
	bool names_chain = *p - start == 1 && is_among(*start, "abc") &&
					   (heading->words & (WORD(ANTENNA) | WORD(CHAIN)));

	if (names_chain || (words & WORD(CHAIN)))
		add_to_chain(heading, start, *p);
	if (!names_chain)
		heading->words |= words;
}

/* The plus of "Power + tolerance", and not that of "Tolerance (+dB)" */
static bool
joins_a_word(const char *plus)
{
	const char *p = skip_spaces(plus + 1);

	return is_letter(*p) && take_unit(&p, DIM_NONE) == NULL;
}

/* "(Note 1)" */
static bool
take_footnote(const char **p)
{
	const char *q = *p;

	take(&q, "see ");
	if (!take(&q, "note") || !is_digit(*(q = skip_spaces(q))))
		return false;
	*p = q + strspn(q, "0123456789");
	return true;
}

static void
read_words(const char *text, Heading *heading)
{
	for (const char *p = text; *p != '\0';)
	{
		if (take(&p, "+/-") || take(&p, "+-"))
			heading->words |= WORD(TOLERANCE);
		else if (is_digit(*p))
			take_figure(&p, heading);
		else if (take_footnote(&p) ||
				 (*p != ' ' && take_heading_unit(&p, p > text ? p[-1] : ' ', heading)))
			continue;
		else if (is_letter(*p))
			take_heading_word(&p, heading);
		else
		{
			heading->words |= *p == FOREIGN ? WORD(UNKNOWN) : 0;
			heading->words |= *p == '+' && heading->words && joins_a_word(p) ? WORD(WITH) : 0;
			p++;
		}
	}
	heading->words &= ~WORD(NOTHING);
}

static Role
frequency_role(Heading *heading)
{
	Words words = heading->words;

	heading->rank = words & (WORD(LOW) | WORD(MIN)) ? 3 : (words & WORD(BAND) ? 2 : 1);
	return words & (WORD(HIGH) | WORD(MAX)) ? ROLE_FREQ_HI : ROLE_FREQ;
}

static Role
power_role(Heading *heading)
{
	Words *words = &heading->words;

	/* "ERP 20cm" is a term of the threshold's formula. */
	if ((*words & WORD(MIN)) || ((*words & WORD(ERP)) && heading->field_m == 0.2))
		return ROLE_EXTRA;
	if (*words & WORD(DUTY))
		*words |= *words & WORD(WITHOUT) ? 0 : WORD(TIME_AVERAGED);
	if ((*words & WORD(GAIN)) && !(*words & (WORDS_RADIATED | WORD(WITHOUT))))
		*words |= WORD(RADIATED);
	return ROLE_POWER;
}

static Role
gain_role(Heading *heading)
{
	Words words = heading->words;

	if (words & WORD(MIN))
		return ROLE_EXTRA;
	if (words & WORD(AMPLIFIER))
		heading->certainty = UNSURE;
	if (heading->chain == 0)
		heading->words &= ~WORD(ANTENNA);
	if (!(words & (WORD(ADDED_GAIN) | WORD(TOLERANCE) | WORD(AMPLIFIER))))
		return ROLE_GAIN;
	if (!(words & (WORD(TOTAL) | WORD(WITH))))
		return ROLE_ADDED_GAIN;
	heading->words |= WORD(TOTAL);
	return ROLE_GAIN;
}

static Role
distance_role(Heading *heading)
{
	Words words = heading->words;

	if (words & (WORD(MAX) | WORD(CHANNEL) | WORD(FEED)))
		return ROLE_EXTRA;
	if ((words & (WORD(MEASURED) | WORD(TEST))) && !(words & (WORD(SEPARATION) | WORD(MIN))))
		return ROLE_FIELD_DISTANCE;
	return ROLE_DISTANCE;
}

static Role
duty_role(Heading *heading, Dimension dimension)
{
	if (dimension == DIM_DECIBEL || (heading->words & WORD(CORRECTION)))
		return ROLE_CORRECTION;
	if (dimension == DIM_NONE && (heading->words & WORD(FACTOR)))
		heading->unit = UNIT(RATIO);
	return ROLE_DUTY;
}

/* Is it the tolerance itself, and not a power with or without it? */
static bool
is_tolerance(Words words, Dimension dimension)
{
	if ((words & (WORD(GAIN) | WORD(FREQUENCY) | WORDS_OF_DISTANCE)) ||
		((words & (WORD(WITH) | WORD(WITHOUT))) &&
		 ((words & WORDS_OF_POWER) || dimension == DIM_POWER)))
		return false;
	if (words & WORD(TOLERANCE))
		return dimension == DIM_NONE || dimension == DIM_DECIBEL || dimension == DIM_POWER ||
			   dimension == DIM_RATIO;
	return dimension == DIM_DECIBEL && (words & (WORDS_OF_POWER | WORD(MAX))) == WORD(TUNE_UP);
}

/* A SAR or a density that does not say that it was measured is the sheet's own calculation. */
static Role
measurement_role(Words words, Dimension dimension)
{
	if (dimension == DIM_SAR || (dimension == DIM_NONE && (words & WORD(SAR))))
		return words & (WORD(MEASURED) | WORD(REPORTED)) ? ROLE_SAR : ROLE_EXTRA;
	if (dimension == DIM_DENSITY || (dimension == DIM_NONE && (words & WORD(DENSITY))))
		return words & WORD(MEASURED) ? ROLE_DENSITY : ROLE_EXTRA;
	return ROLE_EXTRA;
}

static Role
role_by_words(Heading *heading, Dimension dimension)
{
	Words words = heading->words;
	Words leading = words & (WORDS_OF_POWER | WORD(GAIN));

	if (dimension == DIM_SAR || dimension == DIM_DENSITY || (words & (WORD(SAR) | WORD(DENSITY))))
		return words & WORDS_OF_DISTANCE ? distance_role(heading)
										 : measurement_role(words, dimension);
	if (dimension == DIM_FIELD)
		return words & WORDS_OF_POWER ? ROLE_POWER : ROLE_FIELD;
	if (is_tolerance(words, dimension))
		return ROLE_TOLERANCE;
	if (dimension == DIM_FREQUENCY)
		return words & (WORDS_OF_DISTANCE | WORD(TOLERANCE)) ? ROLE_EXTRA : frequency_role(heading);
	if (dimension == DIM_DISTANCE)
		return distance_role(heading);
	if (dimension == DIM_POWER && leading != WORD(GAIN))
		return power_role(heading);
	if (words & WORD(REFLECTION))
		return ROLE_REFLECTION;
	if ((words & WORD(GAIN)) || (dimension == DIM_GAIN && !leading))
		return gain_role(heading);
	if ((words & WORD(DUTY)) && (!leading || dimension == DIM_RATIO))
		return duty_role(heading, dimension);
	if (words & WORDS_OF_DISTANCE)
		return distance_role(heading);
	if (words & WORD(FREQUENCY))
		return words & WORD(TOLERANCE) ? ROLE_EXTRA : frequency_role(heading);
	if (leading)
		return dimension == DIM_RATIO ? ROLE_EXTRA : power_role(heading);
	if (words & WORD(LOSS))
		return ROLE_LOSS;
	if (words & WORD(FIELD))
		return ROLE_FIELD;
	if (words == WORD(OCCUPATIONAL))
		return ROLE_OCCUPATIONAL;
	return words == WORD(LIMB) ? ROLE_LIMB : ROLE_EXTRA;
}

/* For each role that has a unit: what it measures, and the words that name it. */
static const struct
{
	Dimension dimension;
	Words words;
} signs[ROLES] = {
	[ROLE_FREQ] = {DIM_FREQUENCY, WORD(FREQUENCY) | WORD(BAND) | WORD(CHANNEL) | WORD(LOW)},
	[ROLE_FREQ_HI] = {DIM_FREQUENCY, WORD(FREQUENCY) | WORD(HIGH)},
	[ROLE_POWER] = {DIM_POWER, WORDS_OF_POWER | WORD(OUTPUT) | WORD(MEASURED) | WORD(MAX) |
								   WORD(TOTAL) | WORD(PEAK) | WORD(AVERAGE)},
	[ROLE_GAIN] = {DIM_GAIN, WORD(GAIN)},
	[ROLE_ADDED_GAIN] = {DIM_GAIN, WORD(GAIN) | WORD(ADDED_GAIN)},
	[ROLE_DISTANCE] = {DIM_DISTANCE, WORDS_OF_DISTANCE},
	[ROLE_FIELD_DISTANCE] = {DIM_DISTANCE, WORDS_OF_DISTANCE},
	[ROLE_DUTY] = {DIM_RATIO, WORD(DUTY)},
	[ROLE_LOSS] = {DIM_DECIBEL, WORD(LOSS)},
};

/* A plain "dB" is the unit that goes without saying. One of another kind is a slip of the pen. */
static void
settle_unit(Heading *heading)
{
	Dimension wanted = signs[heading->role].dimension;
	const Unit *unit = heading->unit;

	if (unit == NULL || wanted == DIM_NONE || unit->dimension == wanted ||
		(unit->dimension == DIM_FIELD && wanted == DIM_POWER))
		return;
	if (unit == UNIT(DB) && (wanted == DIM_POWER || wanted == DIM_GAIN))
		heading->unit = wanted == DIM_POWER ? UNIT(DBM) : UNIT(DBI);
	else if (unit == UNIT(RATIO) && wanted == DIM_GAIN)
		heading->unit = UNIT(NUMERIC);
	else if (unit == UNIT(DBM) && wanted == DIM_DECIBEL)
		heading->unit = UNIT(DB);
	else
	{
		heading->unit = NULL;
		heading->certainty = UNSURE;
	}
}

static void
settle_certainty(Heading *heading)
{
	Words words = heading->words;
	Words naming = signs[heading->role].words;
	bool named = naming == 0 || (words & naming) || words == WORD(SYMBOL);
	bool strange =
		(words & WORD(UNKNOWN)) || (heading->role != ROLE_POWER && (words & WORD(CORRECTION)) &&
									heading->role != ROLE_CORRECTION);

	/* "Height (m)" is no separation; but whatever is in dBm or dBi bears watching. */
	if (!named && strange && (heading->unit == NULL || !is_decibel(heading->unit)))
		heading->role = ROLE_EXTRA;
	else if ((words & (WORD(EACH) | WORD(RESULT))) ||
			 (strange && (!named || heading->unit == NULL)))
		heading->certainty = UNSURE;
	else if ((strange || !named) && heading->certainty == SURE)
		heading->certainty = LIKELY;
}

Heading
heading_read(Text text)
{
	Heading heading = {ROLE_EXTRA};
	Folded folded;
	Dimension dimension;

	fold_heading(text, &folded);
	read_words(folded.text, &heading);
	if (heading.unit == NULL && read_name_heading(folded.text, &heading))
		return heading;
	if ((heading.words & WORD(RESULT)) && !(heading.words & WORDS_OF_DECLARATION))
		return heading;

	dimension = heading.unit ? heading.unit->dimension : DIM_NONE;
	heading.role = role_by_words(&heading, dimension);
	settle_unit(&heading);
	settle_certainty(&heading);
	if (heading.two_units)
		heading.unit = NULL;
	return heading;
}
