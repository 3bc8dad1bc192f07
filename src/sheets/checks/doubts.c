/*
 * doubts.c
 *		Accounts for each figure of a row that did not go into its source.
 *
 * A figure is in doubt if its column may be an input, or if its heading or its cell has a unit of
 * exposure that nothing excuses. It is taken at its worst meaning. The row is a problem if that is
 * more than the source has, or if the figure cannot be read.
 */
#include "sheets/checks/checks.h"

#define DIGITS "0123456789"

/* Coarser than this share of itself, a figure fits by chance: "0" and "1" may both be decibels. */
#define TWIN_PRECISION 0.05

/* Where a field strength is measured, unless the sheet says; and how its formulas differ */
#define SITE_M 3
#define FIELD_SHARE 1.02

typedef enum Doubt
{
	HARMLESS,
	UNREADABLE,
	RAISES,
	OVER_LIMIT
} Doubt;

bool
has_figure(Text cell)
{
	Folded folded;

	fold(cell, &folded);
	return strpbrk(folded.text, DIGITS) != NULL || strstr(folded.text, "+/-") != NULL;
}

/* Steps over the next number of a folded text, and its unit. "HT20" and "Note 1" have none. */
static const char *
take_figure(const char **p, Number *number, const Unit **unit)
{
	while (**p != '\0')
	{
		const char *start = *p;

		if (is_letter(*start))
		{
			*p += strspn(start, LETTERS DIGITS "-_");
			if (place_in_list((Text){start, (size_t) (*p - start)}, "note mode level class"))
				*p += strspn(*p, " " DIGITS);
			continue;
		}
		*p += *start == '>' ? strspn(start, ">= ") : 0;
		if (**p == ' ' || !take_number(p, number))
		{
			*p += *p == start;
			continue;
		}
		*unit = take(p, "x") || take(p, "-") ? NULL : take_unit(p, DIM_NONE);
		if (*unit == UNIT(NUMERIC) || take_word(p, "/o"))
			*unit = NULL;
		return start;
	}
	return NULL;
}

/* A density, a field or a SAR matters only where it is over the limit, or over what was measured.
 */
static Doubt
weigh_exposure(const Row *row, int i, Text text, const Unit *unit, const Source *s)
{
	const Heading *heading = heading_of(row, i);
	const Unit *linear =
		unit->dimension == DIM_FIELD ? UNIT(V_M) : (is_decibel(unit) ? UNIT(A_M) : unit);
	bool is_measured = heading->words & (WORD(MEASURED) | WORD(READING));
	int site = find_greatest(row, KIND_FIELD_DISTANCE);
	double at_m = site >= 0 ? row->readings[site].value : heading->field_m;
	Source there = *s;
	Reading reading;
	Problem ignored;
	double limit;

	if (!read_value(text, &(Expected){linear, unit, .marks = row->notation->marks}, &reading,
					&ignored))
		return holds(row, i, KIND_FIELD) ? HARMLESS : UNREADABLE;
	there.occupational |= (heading->words & WORD(OCCUPATIONAL)) != 0;
	there.limb |= heading->ten_gram && (heading->words & WORD(LIMB));
	there.distance_cm = at_m > 0 ? 100 * at_m : s->distance_cm;
	if (linear == UNIT(V_M) && (is_decibel(unit) || at_m >= 1 || text_has(text, '@')))
	{
		/* A field strength on a test site is a radiated power, at its peak. */
		there = source_make(s->freq_mhz, greater(peak_eirp_dbm(s), s->power_dbm), 0,
							at_m > 0 ? 100 * at_m : 100 * SITE_M);
		there.reflection = s->reflection;
		return holds(row, i, KIND_FIELD) ||
					   reading.low <= FIELD_SHARE * predicted_in(linear, &there)
				   ? HARMLESS
				   : RAISES;
	}

	limit = limit_in(linear, row->book, &there);
	if (is_measured)
		return reading.blank || at_most(reading.value, limit) ? HARMLESS : OVER_LIMIT;
	if (unit->dimension == DIM_SAR && heading->unit == NULL && reading.unit == NULL &&
		(reading.value == numeric_threshold(false) || reading.value == numeric_threshold(true) ||
		 reading.low <= sar_exclusion_value(s, true)))
		return HARMLESS;
	if (unit->dimension == DIM_SAR && s->measured_sar_w_kg > 0)
		limit = convert(s->measured_sar_w_kg, UNIT(W_KG), linear);

	/* Where a field has no limit of its own, it is held to that on the density. */
	if (isnan(limit))
		limit = predicted_in(linear, &there) / sqrt(mpe_ratio(row->book, &there));
	return reading.low <= limit || reading.low <= FIELD_SHARE * predicted_in(linear, &there)
			   ? HARMLESS
			   : OVER_LIMIT;
}

static bool
prints_as(const Reading *reading, double dbm)
{
	return reading->low <= dbm + ROUNDING_DB && dbm - ROUNDING_DB <= reading->high;
}

static bool
is_threshold(const Row *row, const Reading *reading, const Source *s)
{
	double mw[MAX_THRESHOLDS];
	bool found = false;

	for (int n = find_thresholds(row->book, s, false, mw); n-- > 0;)
		found |= mw[n] > 0 && prints_as(reading, ratio_to_db(mw[n])) &&
				 reading->high - reading->low < 0.5;
	return found;
}

/* Is a power one that the source has, or that follows from it? */
static bool
is_own_power(const Row *row, const Reading *reading, Words words, const Source *s)
{
	if (((words & WORDS_RADIATED) || !(words & WORDS_OF_POWER)) &&
		(prints_as(reading, peak_eirp_dbm(s)) ||
		 prints_as(reading, peak_eirp_dbm(s) - DIPOLE_DBI) || prints_as(reading, eirp_dbm(s)) ||
		 prints_as(reading, erp_dbm(s))))
		return true;
	return !(words & WORDS_OF_POWER & ~WORD(ERP) & ~WORD(EIRP)) && is_threshold(row, reading, s);
}

/* "20" and "100", under a heading that names only the dBm. */
static bool
is_linear_twin(const Reading *reading, const SheetColumn *column, double decibels)
{
	double linear = db_to_ratio(decibels);

	return reading->unit == NULL &&
		   (column->spanned ? column->heading.unit == UNIT(DBM) || column->heading.unit == UNIT(DBI)
							: column->heading.is_g && column->heading.unit == NULL) &&
		   reading->low <= linear && linear <= reading->high &&
		   reading->high - reading->low <= TWIN_PRECISION * linear;
}

static Doubt
weigh_as(const Row *row, int i, Text text, Heading heading, const Source *s)
{
	const SheetColumn *column = &row->columns[i];
	int power = find_greatest(row, KIND_POWER);
	bool raises;
	Reading reading;
	Problem ignored;

	heading.certainty = UNSURE;
	cell_settle_kind(text, &heading);
	if (!cell_read(text, &heading, row->notation, 0, &reading, &ignored))
		return UNREADABLE;
	if (reading.blank)
		return HARMLESS;
	raises = states_more(&reading, &heading, s, 0);
	switch (heading.kind)
	{
		case KIND_FREQ: /* but a small number is a channel's */
			raises = column->spanned && reading.value > s->freq_mhz / 2 &&
					 (reading.high < s->freq_mhz || reading.top > s->freq_hi_mhz);
			break;
		case KIND_POWER:
			/* A bare number may be in dBm, or in the unit of the table's power. */
			if (heading.unit == NULL && reading.unit == NULL && power >= 0 &&
				(heading.unit = heading_of(row, power)->unit) != NULL &&
				!is_decibel(heading.unit) && reading.value > 0 &&
				!prints_as(&reading, s->power_dbm) &&
				(!raises || reading.value > source_fields[FIELD_POWER].range.max) &&
				!is_own_power(row, &reading, heading.words, s))
				return weigh_as(row, i, text, heading, s);
			raises = raises && !is_own_power(row, &reading, heading.words, s) &&
					 !is_linear_twin(&reading, column, s->power_dbm);
			break;
		case KIND_GAIN:
			raises &= !is_linear_twin(&reading, column, s->gain_dbi);
			break;
		case KIND_CORRECTION: /* raises a measured power; a declared one has no need of it */
			raises &= !has_words(row, KIND_POWER,
								 WORD(TUNE_UP) | WORD(TARGET) | WORD(TOTAL) | WORD(DUTY));
			break;
		case KIND_LOSS: /* is one more, unless a given one stands for it */
		case KIND_FIELD_DISTANCE:
			raises &= column->overridden;
			break;
		default:
			break;
	}
	return raises ? RAISES : HARMLESS;
}

/* Of a figure of which little is known but its unit. Decibels are at their worst as a gain. */
static Doubt
weigh_in(const Row *row, int i, Text text, const Unit *unit, Words words, const Source *s)
{
	Heading heading = {KIND_POWER, .words = words, .unit = unit, .before_feed = true};
	bool is_symbol =
		words != 0 && !(words & ~(WORD(SYMBOL) | WORD(ANTENNA) | WORD(MAX) | WORD(PEAK)));

	if (unit->dimension >= DIM_DENSITY)
		return weigh_exposure(row, i, text, unit, s);
	if (unit->dimension == DIM_GAIN ||
		(unit == UNIT(DB) && is_symbol && (heading_of(row, i)->is_g || (words & WORD(ANTENNA)))))
		heading.kind = KIND_GAIN;
	else if (unit == UNIT(DB) && !is_symbol)
		heading.kind =
			words & WORD(TOLERANCE)
				? KIND_TOLERANCE
				: (words & (WORD(CORRECTION) | WORD(DUTY)) ? KIND_CORRECTION : KIND_ADDED_GAIN);
	if (unit == UNIT(DBM) && heading_of(row, i)->unit == NULL)
		heading.unit = NULL;
	return weigh_as(row, i, text, heading, s);
}

/* "Yagi, 12 dBi" */
static Doubt
weigh_remark(const Row *row, int i, const char *text, const Source *s)
{
	const char *p = text;
	const Unit *unit;
	Number number;
	Doubt doubt = HARMLESS;

	for (const char *start; doubt == HARMLESS && (start = take_figure(&p, &number, &unit)) != NULL;)
	{
		if (is_doubted(unit, row->columns[i].excuses) && is_doubted(unit, excuses_in(text)))
			doubt = weigh_in(row, i, (Text){start, (size_t) (p - start)}, unit,
							 heading_of(row, i)->words | heading_read(text_of(text)).words, s);
	}
	return doubt;
}

/* Has a cell a count of over 1? Under any heading, "4x4" and "2T2R" are such counts. */
static bool
counts_several(const SheetColumn *column, const char *text)
{
	const char *p = text + 1;
	const Unit *unit;
	Number number;

	if (!column->counts_chains)
		return column->heading.kind == KIND_EXTRA && is_among(*text, "23468") &&
			   (take_word(&p, "tx") ||
				(is_among(*p, "xt") && is_digit(p[1]) && is_among(p[2] ? p[2] : 'r', "r ")));
	for (p = text; take_figure(&p, &number, &unit) != NULL;)
	{
		if (unit == NULL && number_scaled(number, 1, 0) > 1)
			return true;
	}
	return mentions(text, "two three four six eight dual multiple several");
}

static Doubt
weigh_cell(const Row *row, int i, const char *text, const Source *s)
{
	const SheetColumn *column = &row->columns[i];
	Heading heading = column->heading;
	bool may_be_input = is_input(heading.kind) && heading.kind != KIND_FIELD;
	const char *p = text;
	const Unit *unit = NULL;
	Number number;
	bool has_number = take_figure(&p, &number, &unit) != NULL;
	Doubt doubt;

	if (heading.unit != NULL || !is_doubted(unit, 0))
		unit = column->doubt;
	if (!may_be_input && column->doubt == NULL)
		return weigh_remark(row, i, text, s);
	if (!may_be_input && !is_doubted(unit, column->excuses))
		return HARMLESS;
	doubt = may_be_input ? weigh_as(row, i, row->cells[i], heading, s)
						 : weigh_in(row, i, row->cells[i], unit, heading.words, s);
	if (doubt != UNREADABLE)
		return doubt;

	/* "34" and "+/-2" in two cells under one heading */
	if (column->spanned && heading.kind == KIND_POWER && !is_digit(*text) && !is_letter(*text) &&
		weigh_as(row, i, row->cells[i], (Heading){.kind = KIND_TOLERANCE}, s) == HARMLESS)
		return HARMLESS;

	/* With no heading or no unit, the column may be one of remarks. */
	if (heading.kind == KIND_FREQ || heading.kind == KIND_LOSS ||
		heading.kind == KIND_FIELD_DISTANCE ||
		(column->spanned && strpbrk(text, LETTERS) != NULL) ||
		(heading.unit == NULL && (!has_number || (column->excuses & EXCUSE(NONE)))))
		return weigh_remark(row, i, text, s);
	return has_figure(row->cells[i]) ? UNREADABLE : HARMLESS;
}

static bool
ask_about(const Row *row, int i, const char *fault, Problem *problem)
{
	problem_set(problem, PROBLEM_UNREADABLE, "%s under %s %s", QUOTED_CELL(row, i), fault);
	suggest(problem, "If it is an input, add", "columns", COLUMN_KEY(row, i), ANY_HEADING);
	suggest(problem, "If it does not apply, add", "columns", COLUMN_KEY(row, i), "");
	return false;
}

static bool
check_cell(const Row *row, int i, const Source *s, Problem *problem)
{
	static const char *const faults[] = {[UNREADABLE] =
											 "cannot be read, and may raise the exposure",
										 [RAISES] = "would raise the exposure, if it counts",
										 [OVER_LIMIT] = "is over its limit, or has none"};
	const SheetColumn *column = &row->columns[i];
	Kind kind = column->heading.kind;
	Folded folded;
	Doubt doubt;

	/* To some laboratories "Pmax" is the limit. */
	if (column->is_pmax && find_greatest(row, KIND_POWER) == i &&
		is_threshold(row, &row->readings[i], s))
		return ask_about(row, i, "could be the power or its limit", problem);
	if (is_input(kind) ? column->heading.certainty == SURE &&
							 (column->overridden || (kind != KIND_FIELD && kind != KIND_CORRECTION))
					   : column->excuses == EXCUSE_ALL)
		return true;

	fold(row->cells[i], &folded);
	if ((counts_several(column, folded.text) ||
		 (kind == KIND_POWER && (column->heading.words & WORD(EACH)) && !column->overridden &&
		  has_figure(row->cells[i]))) &&
		!has_words(row, KIND_POWER, WORD(TOTAL)))
	{
		problem_set(problem, PROBLEM_UNREADABLE,
					"%s under %s shows several chains, and no power is called their total",
					QUOTED_CELL(row, i));
		suggest(problem, "If the power is that of all chains together, add", "columns",
				COLUMN_KEY(row, i), "");
		return false;
	}
	doubt =
		folded.cut_short && column->doubt != NULL ? UNREADABLE : weigh_cell(row, i, folded.text, s);
	return doubt == HARMLESS || ask_about(row, i, faults[doubt], problem);
}

/* The limit is on the reported SAR, which is scaled from the power of the test to the greatest. */
static bool
is_unscaled(const Row *row, int i, const Source *s)
{
	Words words = heading_of(row, i)->words;

	return s->measured_sar_w_kg > 0 && holds(row, i, KIND_POWER) && (words & WORD(MEASURED)) &&
		   !(words & WORDS_RADIATED) && row->readings[i].high < s->power_dbm + s->tolerance_db &&
		   !has_words(row, KIND_SAR, WORD(REPORTED));
}

/* Beside "dBuV/m @3m", a plain distance of 3 m is likelier the test site's than a person's. */
static bool
is_site_distance(const Row *row, int i, const Source *s)
{
	int field = holds(row, i, KIND_DISTANCE) ? find_greatest(row, KIND_FIELD) : -1;

	return field >= 0 && 100 * heading_of(row, field)->field_m == s->distance_cm &&
		   s->distance_cm > 0 && !has_words(row, KIND_DISTANCE, WORD(SEPARATION) | WORD(MIN));
}

bool
check_doubts(const Row *row, const Source *s, Problem *problem)
{
	for (int i = 0; i < row->count && row->columns[i].constant == NULL; i++)
	{
		if (row->cells[i].length > 0 && !check_cell(row, i, s, problem))
			return false;
		if (is_unscaled(row, i, s))
			return refuse(problem,
						  "%s under %s is less than the tune-up power; give the reported SAR, "
						  "which is scaled to that",
						  QUOTED_CELL(row, i));
		if (is_site_distance(row, i, s))
			return refuse(problem,
						  "%s under %s may be where the field was measured; give a \"Separation\"",
						  QUOTED_CELL(row, i));
	}
	return true;
}
