/*
 * unit.c
 *		Units of measure: their spellings, and conversion between them.
 */
#include "values/unit.h"

#include "rules/units.h"
#include "text/fold.h"

#define LINEAR(name, dimension, exponent, spellings)                                               \
	{                                                                                              \
		name, dimension, exponent, 1, 0, spellings                                                 \
	}
#define DECIBEL(name, dimension, offset, spellings)                                                \
	{                                                                                              \
		name, dimension, 0, 0, offset, spellings                                                   \
	}

/* In a spelling, * marks a lone prefix, and ? an s that may be left off. */
const Unit unit_table[] = {
	[UNIT_MHZ] = LINEAR("MHz", DIM_FREQUENCY, 0, "mhz megahertz"),
	[UNIT_G] = LINEAR("G", DIM_FREQUENCY, 3, "*g"),
	[UNIT_LONE_M] = LINEAR("MHz", DIM_FREQUENCY, 0, "*m"),
	[UNIT_DBM] = DECIBEL("dBm", DIM_POWER, 0, "dbm dbmw db(m) db(mw) decibel?milliwatt?"),
	[UNIT_MW] = LINEAR("mW", DIM_POWER, 0, "mw milliwatt? mwatt?"),
	[UNIT_DBI] = DECIBEL("dBi", DIM_GAIN, 0, "dbi dbic dbil db(i) decibel?isotropic"),
	[UNIT_NUMERIC] = LINEAR("numeric", DIM_GAIN, 0, "numeric numerical num linear lin times x"),
	[UNIT_DB] = DECIBEL("dB", DIM_DECIBEL, 0, "db decibel?"),
	[UNIT_CM] = LINEAR("cm", DIM_DISTANCE, 0, "cm cms centimetre? centimeter?"),
	[UNIT_M] = LINEAR("m", DIM_DISTANCE, 2, "m metre? meter?"),
	[UNIT_PERCENT] = LINEAR("%", DIM_RATIO, -2, "% pct percent percentage"),
	[UNIT_RATIO] = LINEAR("ratio", DIM_RATIO, 0, "ratio fraction"),
	[UNIT_MW_CM2] =
		LINEAR("mW/cm2", DIM_DENSITY, 0,
			   "mw/cm2 mwcm-2 mwcm^-2 mw*cm-2 mw*cm^-2 mw/sqcm milliwatt?/squarecentimetre? "
			   "milliwatt?/squarecentimeter?"),
	[UNIT_DBUV_M] = DECIBEL("dBuV/m", DIM_FIELD, 0, "dbuv/m db(uv/m) db(uv)/m"),
	[UNIT_W_KG] = LINEAR("W/kg", DIM_SAR, 0, "w/kg mw/g watt?/kilogram? watt?/kg"),
	[UNIT_V_M] = LINEAR("V/m", DIM_FIELD, 6, "v/m volt?/metre? volt?/meter?"),
	[UNIT_A_M] = LINEAR("A/m", DIM_MAGNETIC, 0, "a/m"),
	LINEAR("Hz", DIM_FREQUENCY, -6, "hz hertz"),
	LINEAR("kHz", DIM_FREQUENCY, -3, "khz kilohertz *k"),
	LINEAR("GHz", DIM_FREQUENCY, 3, "ghz gigahertz"),
	LINEAR("THz", DIM_FREQUENCY, 6, "thz terahertz"),
	DECIBEL("dBW", DIM_POWER, 30, "dbw db(w) decibel?watt?"),
	LINEAR("nW", DIM_POWER, -6, "nw nanowatt?"),
	LINEAR("uW", DIM_POWER, -3, "uw microwatt?"),
	LINEAR("W", DIM_POWER, 3, "w watt? wrms wpk wpep"),
	LINEAR("kW", DIM_POWER, 6, "kw kilowatt?"),
	LINEAR("megawatts", DIM_POWER, 9, "megawatt?"),
	DECIBEL("dBd", DIM_GAIN, DIPOLE_DBI, "dbd db(d) dboverdipole db(overdipole)"),
	LINEAR("mm", DIM_DISTANCE, -1, "mm millimetre? millimeter?"),
	LINEAR("km", DIM_DISTANCE, 5, "km kilometre? kilometer?"),
	{"in", DIM_DISTANCE, -2, 254, 0, "in inch inches \" ''"},
	{"ft", DIM_DISTANCE, -2, 3048, 0, "ft foot feet '"},
	LINEAR("W/m2", DIM_DENSITY, -1,
		   "w/m2 wm-2 wm^-2 w*m-2 w*m^-2 w/sqm watt?/squaremetre? watt?/squaremeter?"),
	LINEAR("uW/cm2", DIM_DENSITY, -3,
		   "uw/cm2 microwatt?/squarecentimetre? microwatt?/squarecentimeter?"),
	LINEAR("mW/m2", DIM_DENSITY, -4, "mw/m2"),
	LINEAR("W/cm2", DIM_DENSITY, 3, "w/cm2"),
	LINEAR("kV/m", DIM_FIELD, 9, "kv/m"),
	DECIBEL("dBV/m", DIM_FIELD, 120, "dbv/m"),
	LINEAR("mV/m", DIM_FIELD, 3, "mv/m millivolt?/metre? millivolt?/meter?"),
	LINEAR("uV/m", DIM_FIELD, 0, "uv/m microvolt?/metre? microvolt?/meter?"),
	LINEAR("mW/kg", DIM_SAR, -3, "mw/kg"),
	LINEAR("mA/m", DIM_MAGNETIC, -3, "ma/m"),
	DECIBEL("dBuA/m", DIM_MAGNETIC, -120, "dbua/m db(ua/m)"),

	/* B is H times 4 pi / 10^7, in air. */
	{"uT", DIM_MAGNETIC, -6, 795775, 0, "ut microtesla?"},
	{"mT", DIM_MAGNETIC, -3, 795775, 0, "mt millitesla?"},
};

/*
 * Steps over the stroke of a unit such as mW/cm2, which may be "per", or a space in a field name.
 */
static bool
take_stroke(const char **p)
{
	const char *start = *p;

	*p = skip_spaces(*p);
	return take(p, "/") || take_word(p, "per") || *p > start;
}

/* Where the spelling ends if the text at p has it, however spaced; or NULL. */
static const char *
match_spelling(const char *p, const char *spelling)
{
	for (const char *s = spelling; *s != ' ' && *s != '\0'; s++)
	{
		if (*s == '?')
			take(&p, "s");
		else if (*s == '/')
		{
			if (!take_stroke(&p))
				return NULL;
		}
		else
		{
			p = skip_spaces(p);
			if (*s == '2')
				take(&p, "^");
			else if (s - spelling > 3 && is_letter(*s))
				take(&p, "-"); /* milli-watts */
			if (*p++ != *s)
				return NULL;
		}
	}
	return is_letter(*p) || is_digit(*p) ? NULL : p;
}

const Unit *
take_unit(const char **p, Dimension expected)
{
	const char *start = skip_spaces(*p);
	const char *longest = start;
	const Unit *found = NULL;

	if (!is_letter(*start) && !is_among(*start, "%\"'"))
		return NULL;
	for (const Unit *unit = unit_table; unit < unit_table + LENGTH_OF(unit_table); unit++)
	{
		for (const char *s = strchr(unit->spellings, *start); s; s = strchr(s + 1, *start))
		{
			bool begins =
				s == unit->spellings || s[-1] == ' ' || (s[-1] == '*' && expected == DIM_FREQUENCY);
			const char *end = begins ? match_spelling(start, s) : NULL;

			if (end != NULL && end > longest)
			{
				longest = end;
				found = unit;
			}
		}
	}
	if (found != NULL)
		*p = longest;
	return found;
}

const Unit *
unit_named(Text name)
{
	Folded folded;
	const char *p = folded.text;
	const Unit *unit;

	fold(name, &folded);
	unit = take_unit(&p, DIM_NONE);
	return *p == '\0' ? unit : NULL;
}

const char *
dimension_name(Dimension dimension)
{
	static const char *const names[] = {[DIM_NONE] = "a number",
										[DIM_FREQUENCY] = "a frequency",
										[DIM_POWER] = "a power",
										[DIM_GAIN] = "a gain",
										[DIM_DECIBEL] = "a difference in decibels",
										[DIM_DISTANCE] = "a distance",
										[DIM_RATIO] = "a ratio",
										[DIM_DENSITY] = "a power density",
										[DIM_FIELD] = "a field strength",
										[DIM_SAR] = "a SAR",
										[DIM_MAGNETIC] = "a magnetic field"};

	return names[dimension];
}

/* Power goes as the square of a field. */
static double
decibels_per_10_log(const Unit *unit)
{
	return unit->dimension == DIM_FIELD || unit->dimension == DIM_MAGNETIC ? 2 : 1;
}

/* Sheds the binary error of the addition, so that 4.36 dBd is the same double as 6.51 dBi. */
static double
add_decibels(double value, double offset)
{
	return offset == 0 || fabs(value) > 1000 ? value + offset
											 : round((value + offset) * 1e12) / 1e12;
}

double
convert(double value, const Unit *from, const Unit *to)
{
	double base;

	if (from == to)
		return value;
	if (is_decibel(from) && is_decibel(to))
		return add_decibels(value, from->offset_db - to->offset_db);

	base = is_decibel(from) ? db_to_ratio((value + from->offset_db) / decibels_per_10_log(from))
							: value * from->factor * power_of_ten(from->exponent);
	if (is_decibel(to))
		return base > 0 ? decibels_per_10_log(to) * ratio_to_db(base) - to->offset_db : -INFINITY;
	return base / (to->factor * power_of_ten(to->exponent));
}

/* The scaling is done in decimal, so that 0.3 GHz and 200 mm fall on a rule's edge, not by it. */
double
convert_exactly(Number number, const Unit *from, const Unit *to)
{
	if (from == to || is_decibel(from))
		return convert(number_scaled(number, 1, 0), from, to);
	if (is_decibel(to))
	{
		const Unit base = LINEAR("", from->dimension, 0, "");

		return convert(number_scaled(number, from->factor, from->exponent), &base, to);
	}
	return number_scaled(number, from->factor, from->exponent - to->exponent) / to->factor;
}
