/*
 * heading.c
 *		Takes a heading apart into its meanings and its unit.
 */
#include "sheets/headings/headings.h"

#define MAX_HEADING_BYTES 256

/* Headings of names, less all but their letters. In each list the first is preferred. */
static const struct
{
	Kind kind;
	const char *names;
} name_headings[] = {
	{KIND_DEVICE,
	 "host hostdevice hostmodel device deviceid deviceno devicename fccid fccidentifier fccidno "
	 "fccidic fccidicid fccidmodel modelfccid devicemodel model modelid modelno modelnumber "
	 "modelname productmodel eut eutname eutmodel dut product productname productid "
	 "equipment icid"},
	{KIND_RADIO, "radio radioid radioname radiono radiomodule transmitter transmitterid"},
	{KIND_LABEL, "label mode modes bandmode modeband testmode operatingmode operationmode txmode "
				 "transmitmode modename modulationmode radioaccesstechnology technology rat "
				 "wirelesstechnology radiotechnology protocol standard band operatingband "
				 "modulation description"},
};

/* What headings say beyond words.c, whose words also count in a remark on a value. */
static const struct
{
	const char *text;
	Words words;
} heading_phrases[] = {
	{"mode duty", WORD(DUTY)},
	{"variable", WORD(NOTHING)},
	{"are", WORD(NOTHING)},
	{"area of interest", WORD(NOTHING)},
	{"point of interest", WORD(NOTHING)},
	{"transmitting", WORD(OUTPUT)},
	{"single chain", WORD(EACH)},
	{"chain power", WORDS(EACH, POWER)},
	{"at this frequency", WORD(NOTHING)},

	{"ground reflections", WORD(REFLECTION)},
	{"reflections", WORD(REFLECTION)},
	{"actual distance", WORDS(DISTANCE, UNKNOWN)},
	{"dg", WORDS(GAIN, TOTAL, UNKNOWN)},
	{"gap", WORDS(SEPARATION, UNKNOWN)},

	{"center of", WORD(UNKNOWN)},
	{"centre of", WORD(UNKNOWN)},
};

const char *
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
	return fold((Text){spaced, length}, folded);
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
	heading->names_rules = place_in_list((Text){letters, length}, "rules ruleset");
	heading->is_eut = place_in_list((Text){letters, length}, "eut eutname dut equipment");
	for (int i = 0; i < LENGTH_OF(name_headings); i++)
	{
		int place = place_in_list((Text){letters, length}, name_headings[i].names);

		if (place > 0)
		{
			heading->kind = name_headings[i].kind;
			heading->rank = place;
			heading->is_name = heading->kind != KIND_LABEL;
			return true;
		}
	}
	return false;
}

static void
add_unit(Heading *heading, const Unit *unit)
{
	/* dBm/MHz is a density. */
	if (dimension_of(heading->unit) == DIM_POWER && unit->dimension == DIM_FREQUENCY)
		heading->words |= WORD(RESULT);
	if (heading->unit && heading->unit != unit)
	{
		heading->units[0] = heading->unit;
		heading->units[1] = unit;
	}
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
take_figure(const char **p, bool is_bound, Heading *heading)
{
	const char *start = *p;
	const char *q;
	const Unit *unit;
	Number number;

	if (take_phrase(p, "1 g"))
		return;
	if (take_phrase(p, "10 g") || take_phrase(p, "10 gram"))
	{
		heading->ten_gram = true;
		return;
	}
	if (!take_number(p, &number))
	{
		*p += strspn(*p, "0123456789.,");
		heading->words |= WORD(UNKNOWN);
		return;
	}

	q = *p;
	unit = take_unit(&q, DIM_FREQUENCY);
	if (!unit || is_decibel(unit))
	{
		add_to_chain(heading, start, *p);
		heading->words |= number.digits > 9 || number.exponent != 0 ? WORD(UNKNOWN) : 0;
	}
	else if ((unit = take_unit(p, DIM_NONE)) != NULL && unit->dimension == DIM_DISTANCE &&
			 !is_bound)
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

	if ((heading->words & WORD(GAIN)) && take_word(&q, "log"))
		unit = unit ? unit : UNIT(DB);
	if (!unit)
		return false;

	/* A density whose raised 2 was lost */
	if (unit == UNIT(MW) && take_word(&q, "/cm"))
		unit = UNIT(MW_CM2);

	/* Alone, "X" is a coordinate and "Num" a row's number. */
	if (unit == UNIT(NUMERIC) && !(heading->words & WORDS(GAIN, ANTENNA, SYMBOL)) &&
		(q - *p <= 3 || **p == 't'))
		return false;
	is_short = (q - *p == 1 && **p != '%') || (q - *p == 2 && **p == 'i');
	if (is_short &&
		!is_among(*skip_spaces(q), before != '(' ? ")*" : (**p == 'w' ? ")*(,ep" : ")*(")) &&
		*skip_spaces(q) != '\0')
		return false;

	/* Nor is "MT" a millitesla, outside brackets. */
	if (unit->dimension == DIM_MAGNETIC && q - *p == 2 && before != '(')
		return false;

	/* What is left of a micro sign that the file's encoding has lost */
	if (is_short && (before == FOREIGN || before == '?'))
		return false;
	add_unit(heading, unit);
	*p = q;
	return true;
}

/* A misspelt word keeps its meaning, but is as strange as an unknown one. */
static Words
take_heading_meaning(const char **p, Heading *heading)
{
	const char *start = *p;
	const char *meant;
	Words words;

	for (int i = 0; i < LENGTH_OF(heading_phrases); i++)
	{
		if (take_phrase(p, heading_phrases[i].text))
			return heading_phrases[i].words;
	}
	words = take_meaning(p);
	heading->is_g |= *start == 'g' && words == WORD(SYMBOL);
	if (words != WORD(UNKNOWN) || (meant = respell((Text){start, (size_t) (*p - start)})) == NULL)
		return words;
	heading->misspelt_unit |= unit_named(text_of(meant)) != NULL;
	return words | take_meaning(&meant);
}

static void
take_heading_word(const char **p, Heading *heading)
{
	const char *start = *p;
	Words words = take_heading_meaning(p, heading);
	bool names_chain =
		*p - start == 1 && is_among(*start, "abc") && (heading->words & WORDS(ANTENNA, CHAIN));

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

	return is_letter(*p) && !take_unit(&p, DIM_NONE);
}

/* "(Note 1)" */
static bool
take_footnote(const char **p)
{
	const char *q = *p;

	take(&q, "see ");
	if (!take(&q, "note") || !is_digit(*(q = skip_spaces(q))))
		return false;
	*p = q + strspn(q, DIGITS);
	return true;
}

/* After a plus-minus sign: alone it marks the column of tolerances, or it has that of every row. */
static void
take_tolerance(const char **p, Heading *heading)
{
	const char *q = skip_spaces(*p);
	const Unit *unit;
	Number number;

	if (!is_digit(*q) || !take_number(&q, &number))
	{
		heading->words |= WORD(TOLERANCE);
		return;
	}
	*p = q;
	unit = take_unit(p, DIM_NONE);
	if (unit == UNIT(DBM))
		add_unit(heading, unit);

	if (heading->words & WORD(WITH))
		heading->words |= WORD(TOLERANCE);
	else if (unit == UNIT(DB) || (heading->unit == UNIT(DBM) && (!unit || unit == UNIT(DBM))))
		heading->tolerance_db = number_scaled(number, 1, 0);
	else
		heading->certainty = UNSURE;
}

static bool
follows_less_than(const char *text, const char *p)
{
	while (p > text && is_among(p[-1], " ="))
		p--;
	return p > text && p[-1] == '<';
}

/* A worksheet's "B. " or "12) " */
static const char *
after_numbering(const char *text)
{
	size_t length = is_letter(*text) ? 1 : strspn(text, DIGITS);

	return length > 0 && is_among(text[length], ".)") && text[length + 1] == ' ' &&
				   is_letter(text[length + 2])
			   ? text + length + 2
			   : text;
}

/* After the stroke of "dBm/chain" or "Power/port" */
static bool
is_for_each_chain(const char *p, const Heading *heading)
{
	Text word = {skip_spaces(p), strspn(skip_spaces(p), LETTERS)};

	return (heading->unit ? heading->unit->dimension == DIM_POWER : heading->words & WORD(POWER)) &&
		   place_in_list(word, "chain ant antenna port path tx stream element carrier") &&
		   !is_digit(*skip_spaces(word.data + word.length));
}

static void
read_words(const char *text, Heading *heading)
{
	for (const char *p = after_numbering(text); *p != '\0';)
	{
		if (take(&p, "+/-") || take(&p, "+-"))
			take_tolerance(&p, heading);
		else if (*p == '/' && is_for_each_chain(p + 1, heading))
		{
			heading->words |= WORD(EACH);
			p++;
		}
		else if (is_digit(*p))
			take_figure(&p, follows_less_than(text, p), heading);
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

Heading
heading_read(Text text)
{
	Heading heading = {KIND_EXTRA};
	Folded folded;
	const char *words = fold_heading(text, &folded);

	read_words(words, &heading);

	/* "Band (m)" is a wavelength. */
	if (dimension_of(heading.unit) == DIM_DISTANCE && mentions(words, "band bands"))
		heading.words |= WORD(RESULT);
	if (heading.ten_gram && !(heading.words & WORD(SAR)) && heading.unit != UNIT(W_KG))
		heading.words |= WORD(UNKNOWN);
	heading.before_feed =
		heading.chain != 0 ||
		(mentions(words, heading.words & WORDS(OUTPUT, CONDUCTED) ? "port connector" : "port") &&
		 !mentions(words, "into input delivered after"));
	if (heading.unit || !read_name_heading(words, &heading))
		heading_find_kind(&heading);
	if (heading.kind == KIND_DUTY)
		heading.rank = mentions(words, "mode"); /* a plain duty cycle may have it in */
	if (heading.units[0])
		heading.unit = NULL;
	return heading;
}

bool
is_unit(Text cell)
{
	Heading heading = heading_read(cell);

	return heading.unit && heading.words == 0 && heading.chain == 0;
}
