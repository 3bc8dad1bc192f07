/*
 * role.c
 *		What a column is for, by the words and the unit of its heading.
 *
 * The unit and the leading words give the role. A word that is not known here makes the role less
 * than sure, and columns.c decides what follows.
 */
#include "sheets/role.h"

#define WORDS_OF_POWER                                                                             \
	(WORD(POWER) | WORDS_RADIATED | WORD(CONDUCTED) | WORD(TUNE_UP) | WORD(TARGET))
/* A column with one of these is never passed over unseen, whatever else its heading says. */
#define WORDS_OF_DECLARATION (WORD(TUNE_UP) | WORD(TARGET) | WORD(TOLERANCE))
#define WORDS_OF_DISTANCE (WORD(DISTANCE) | WORD(SEPARATION))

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
		"field strength", "added gain",		  "correction"};

	return names[role];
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
	if ((words & WORD(FACTOR)) && heading->unit == NULL)
	{
		heading->certainty = UNSURE;
		heading->is_g = true;
	}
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
		return (words & WORDS_OF_DISTANCE) && dimension != DIM_SAR && dimension != DIM_DENSITY
				   ? distance_role(heading)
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
	if (dimension == DIM_DECIBEL && (words & (WORD(LOSS) | WORD(GAIN))) == WORD(LOSS) && !leading)
		return heading->field_m > 0 ? ROLE_EXTRA : ROLE_LOSS;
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
	if (words & WORD(LOSS)) /* but not that of a length: "dB/100 ft" */
		return heading->field_m > 0 ? ROLE_EXTRA : ROLE_LOSS;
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
	bool strange = (words & (WORD(UNKNOWN) | WORD(READING))) ||
				   (heading->role != ROLE_POWER && (words & WORD(CORRECTION)) &&
					heading->role != ROLE_CORRECTION);

	/* "Height (m)" is no separation; but whatever is in dBm or dBi bears watching. */
	if (!named && strange && (heading->unit == NULL || !is_decibel(heading->unit)))
		heading->role = ROLE_EXTRA;
	else if ((words & (WORD(EACH) | WORD(RESULT) | WORD(SPREAD))) || heading->misspelt_unit ||
			 (heading->tolerance_db > 0 && heading->role != ROLE_POWER &&
			  heading->role != ROLE_TOLERANCE) ||
			 (strange && (!named || heading->unit == NULL)))
		heading->certainty = UNSURE;
	else if ((strange || !named) && heading->certainty == SURE)
		heading->certainty = LIKELY;
}

void
heading_find_role(Heading *heading)
{
	if ((heading->words & WORD(RESULT)) && !(heading->words & WORDS_OF_DECLARATION))
		return;
	if (!(heading->words & WORD(SPREAD)) || (heading->words & WORDS_OF_DECLARATION))
		heading->role = role_by_words(heading, heading->unit ? heading->unit->dimension : DIM_NONE);
	else if (heading->unit == UNIT(DB))
		heading->role = ROLE_TOLERANCE;
	settle_unit(heading);
	settle_certainty(heading);
}
