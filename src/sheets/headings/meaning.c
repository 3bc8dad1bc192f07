/*
 * meaning.c
 *		What a column is for, by the words and the unit of its heading.
 *
 * The unit and the leading words give the kind. A word that is not known here makes the kind less
 * than sure, and columns/ decides what follows.
 */
#include "sheets/headings/headings.h"

/* A column with one of these is never passed over unseen, whatever else its heading says. */
#define WORDS_OF_DECLARATION (WORDS(TUNE_UP, TARGET, TOLERANCE))

static Kind
frequency_kind(Heading *heading)
{
	Words words = heading->words;

	heading->rank = words & WORDS(LOW, MIN) ? 3 : (words & WORD(BAND) ? 2 : 1);
	return words & WORDS(HIGH, MAX) ? KIND_FREQ_HI : KIND_FREQ;
}

static Kind
power_kind(Heading *heading)
{
	Words *words = &heading->words;

	if ((*words & WORD(MIN)) || is_erp_20cm(heading))
		return KIND_EXTRA;
	if (*words & WORD(DUTY))
		*words |= *words & WORD(WITHOUT) ? 0 : WORD(TIME_AVERAGED);
	if ((*words & WORD(GAIN)) && !(*words & (WORDS_RADIATED | WORD(WITHOUT))))
		*words |= WORD(RADIATED);
	return KIND_POWER;
}

static Kind
gain_kind(Heading *heading)
{
	Words words = heading->words;

	if (words & WORD(MIN))
		return KIND_EXTRA;
	if (words & WORDS(AMPLIFIER, AVERAGE))
		heading->certainty = UNSURE;
	if ((words & WORD(FACTOR)) && !heading->unit)
	{
		heading->certainty = UNSURE;
		heading->is_g = true;
	}
	if (heading->chain == 0)
		heading->words &= ~WORD(ANTENNA);
	if (!(words & WORDS(ADDED_GAIN, TOLERANCE, AMPLIFIER)))
		return KIND_GAIN;
	if (!(words & WORDS(TOTAL, WITH)))
		return KIND_ADDED_GAIN;
	heading->words |= WORD(TOTAL);
	return KIND_GAIN;
}

static Kind
distance_kind(Heading *heading)
{
	Words words = heading->words;

	if (words & WORDS(MAX, CHANNEL, FEED))
		return KIND_EXTRA;
	if ((words & WORDS(MEASURED, TEST)) && !(words & WORDS(SEPARATION, MIN)))
		return KIND_FIELD_DISTANCE;
	return KIND_DISTANCE;
}

static Kind
duty_kind(Heading *heading, Dimension dimension)
{
	if (dimension == DIM_DECIBEL || (heading->words & WORD(CORRECTION)))
		return KIND_CORRECTION;
	if (dimension == DIM_NONE && (heading->words & WORD(FACTOR)))
		heading->unit = UNIT(RATIO);
	return KIND_DUTY;
}

static bool
is_tolerance(Words words, Dimension dimension)
{
	if ((words & (WORDS(GAIN, FREQUENCY) | WORDS_OF_DISTANCE)) ||
		((words & WORDS(WITH, WITHOUT)) && ((words & WORDS_OF_POWER) || dimension == DIM_POWER)))
		return false;
	if (words & WORD(TOLERANCE))
		return dimension == DIM_NONE || dimension == DIM_DECIBEL || dimension == DIM_POWER ||
			   dimension == DIM_RATIO;
	return dimension == DIM_DECIBEL && (words & (WORDS_OF_POWER | WORD(MAX))) == WORD(TUNE_UP);
}

/* A SAR or a density that does not say that it was measured is no input. */
static Kind
measurement_kind(const Heading *heading, Dimension dimension)
{
	Words words = heading->words;
	Kind sar = heading->ten_gram ? KIND_SAR_10G : KIND_SAR;
	if (dimension == DIM_SAR || (dimension == DIM_NONE && (words & WORD(SAR))))
		return words & WORDS(MEASURED, REPORTED) ? sar : KIND_EXTRA;
	if (dimension == DIM_DENSITY || (dimension == DIM_NONE && (words & WORD(DENSITY))))
		return words & WORD(MEASURED) ? KIND_DENSITY : KIND_EXTRA;
	return KIND_EXTRA;
}

static Kind
kind_by_words(Heading *heading, Dimension dimension)
{
	Words words = heading->words;
	Words leading = words & (WORDS_OF_POWER | WORD(GAIN));

	if (dimension == DIM_SAR || dimension == DIM_DENSITY || (words & WORDS(SAR, DENSITY)))
		return (words & WORDS_OF_DISTANCE) && dimension != DIM_SAR && dimension != DIM_DENSITY
				   ? distance_kind(heading)
				   : measurement_kind(heading, dimension);
	if (dimension == DIM_FIELD)
		return words & WORDS_OF_POWER ? KIND_POWER : KIND_FIELD;
	if (is_tolerance(words, dimension))
		return KIND_TOLERANCE;
	if (dimension == DIM_FREQUENCY)
		return words & (WORDS_OF_DISTANCE | WORD(TOLERANCE)) ? KIND_EXTRA : frequency_kind(heading);
	if (dimension == DIM_DISTANCE)
		return distance_kind(heading);
	if (dimension == DIM_POWER && leading != WORD(GAIN))
		return power_kind(heading);
	if (dimension == DIM_DECIBEL && (words & WORDS(LOSS, GAIN)) == WORD(LOSS) && !leading)
		return heading->field_m > 0 ? KIND_EXTRA : KIND_LOSS;
	if (words & WORD(REFLECTION))
		return KIND_REFLECTION;
	if ((words & WORD(GAIN)) || (dimension == DIM_GAIN && !leading))
		return gain_kind(heading);
	if ((words & WORD(DUTY)) && (!leading || dimension == DIM_RATIO))
		return duty_kind(heading, dimension);
	if (words & WORDS_OF_DISTANCE)
		return distance_kind(heading);
	if (words & WORD(FREQUENCY))
		return words & WORD(TOLERANCE) ? KIND_EXTRA : frequency_kind(heading);
	if (leading)
		return dimension == DIM_RATIO ? KIND_EXTRA : power_kind(heading);
	if (words & WORD(LOSS)) /* but not that of a length: "dB/100 ft" */
		return heading->field_m > 0 ? KIND_EXTRA : KIND_LOSS;
	if (words & WORD(FIELD))
		return KIND_FIELD;
	if (words == WORD(OCCUPATIONAL))
		return KIND_OCCUPATIONAL;
	return words == WORD(LIMB) ? KIND_LIMB : KIND_EXTRA;
}

/* A plain "dB" is the unit that goes without saying. One of another kind is a slip of the pen. */
static void
settle_unit(Heading *heading)
{
	Dimension wanted = kind_unit(heading->kind)->dimension;
	const Unit *unit = heading->unit;

	if (!unit || kind_table[heading->kind].words == 0 || unit->dimension == wanted ||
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
	Words naming = kind_table[heading->kind].words;
	bool named = naming == 0 || (words & naming) || words == WORD(SYMBOL);
	bool strange = (words & WORDS(UNKNOWN, READING)) ||
				   (heading->kind != KIND_POWER && (words & WORD(CORRECTION)) &&
					heading->kind != KIND_CORRECTION);

	/* "Height (m)" is no separation; but whatever is in dBm or dBi bears watching. */
	if (!named && strange && (!heading->unit || !is_decibel(heading->unit)))
		heading->kind = KIND_EXTRA;
	else if ((words & WORDS(EACH, RESULT, SPREAD)) || heading->misspelt_unit ||
			 (heading->tolerance_db > 0 && heading->kind != KIND_POWER &&
			  heading->kind != KIND_TOLERANCE) ||
			 (strange && (!named || !heading->unit)))
		heading->certainty = UNSURE;
	else if ((strange || !named) && heading->certainty == SURE)
		heading->certainty = LIKELY;
}

void
heading_find_kind(Heading *heading)
{
	if ((heading->words & WORD(RESULT)) && !(heading->words & WORDS_OF_DECLARATION))
		return;
	if (!(heading->words & WORD(SPREAD)) || (heading->words & WORDS_OF_DECLARATION))
		heading->kind = kind_by_words(heading, dimension_of(heading->unit));
	else if (heading->unit == UNIT(DB))
		heading->kind = KIND_TOLERANCE;
	settle_unit(heading);
	settle_certainty(heading);
}
