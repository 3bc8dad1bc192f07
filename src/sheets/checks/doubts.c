/*
 * doubts.c
 *		Accounts for each figure of a row that did not go into its source.
 *
 * A figure is in doubt if its column may be an input, or if its heading or its cell has a unit of
 * exposure that nothing excuses. It is taken at its worst meaning. The row is a problem if that is
 * more than the source has, or if the figure cannot be read.
 */
#include "sheets/checks/checks.h"

/* Coarser than this share of itself, a figure fits by chance: "0" and "1" may both be decibels. */
#define TWIN_PRECISION 0.05

/* Where a field strength is measured, unless the sheet says; and how its formulas differ */
#define SITE_CM 300
#define FIELD_SHARE 1.02

/* A raw SAR may be at twice the duty cycle of the reported one, and over 1 g and not 10. */
#define RAW_SAR_SHARE 4

typedef enum Doubt
{
	HARMLESS,
	UNREADABLE,
	RAISES,
	OVER_LIMIT,
	MAY_BE_LIMIT
} Doubt;

/*
 * Steps over the next number of a folded text with its unit, or over a unit that stands apart from
 * its number. "HT20" and "Note 1" have none.
 */
static const char *
take_figure(const char **p, const Unit **unit)
{
	for (Number number; **p != '\0';)
	{
		const char *start = *p;

		if (is_letter(*start) && is_doubted(*unit = take_unit(p, DIM_NONE), 0) &&
			*unit != UNIT(NUMERIC) && **p != '/')
			return start;
		*p = start + strspn(start, is_letter(*start) ? LETTERS DIGITS "-_"
													 : (is_among(*start, ">+") ? ">=+/- " : ""));
		if (place_in_list((Text){start, (size_t) (*p - start)}, "note mode level class"))
			*p += strspn(*p, " " DIGITS);
		if (!is_letter(*start) && **p != ' ' && take_number(p, &number))
		{
			*unit = take(p, "x") || take(p, "-") ? NULL : take_unit(p, DIM_NONE);
			*unit = *unit == UNIT(NUMERIC) || take_word(p, "/o") ? NULL : *unit;
			return start;
		}
		*p += *p == start;
	}
	*unit = NULL;
	return NULL;
}

/* A density, a field or a SAR matters where it is over both the limit and the computed one. */
static Doubt
weigh_exposure(const Row *row, const Cell *cell, Text text, const Unit *unit, Source s)
{
	const Heading *heading = cell->heading;
	const Unit *in =
		unit->dimension == DIM_FIELD ? UNIT(V_M) : (is_decibel(unit) ? UNIT(A_M) : unit);
	const Cell *site = find_greatest(row, KIND_FIELD_DISTANCE);
	double at_cm = 100 * (site ? site->reading.value : heading->field_m);
	bool is_power = in == UNIT(V_M) && (is_decibel(unit) || at_cm >= 100 || text_has(text, '@'));
	Reading reading;
	double limit;

	if (!read_value(text, &(Expected){in, unit, .marks = row->notation->marks}, &reading, NULL))
		return cell->kind == KIND_FIELD ? HARMLESS : UNREADABLE;
	s.occupational |= (heading->words & WORD(OCCUPATIONAL)) != 0;
	s.distance_cm = at_cm > 0 ? at_cm : (is_power ? SITE_CM : s.distance_cm);
	if (is_power)
	{
		/* A field strength on a test site is a radiated power, at its peak. */
		s.duty_pct = 100;
		s.gain_dbi = greater(s.gain_dbi, s.loss_db);
		return cell->kind == KIND_FIELD || reading.low <= FIELD_SHARE * predicted_in(in, &s)
				   ? HARMLESS
				   : RAISES;
	}

	limit = limit_in(in, row->book, &s);
	if (heading->words & WORDS(MEASURED, READING))
		return reading.blank || at_most(reading.value, limit) ? HARMLESS : OVER_LIMIT;

	/* With no unit, "1-g SAR" may head the figures of the KDB's test exclusion. */
	if (in == UNIT(W_KG) && !heading->unit && !reading.unit &&
		(reading.value == numeric_threshold(heading->ten_gram) ||
		 reading.low <= sar_exclusion_value(&s, true)))
		return HARMLESS;
	if (in == UNIT(W_KG) && (heading->words & WORDS(UNKNOWN, RESULT, TOTAL)) == WORD(UNKNOWN) &&
		!(cell->column->excuses & EXCUSE(FIELD)))
		limit = WHOLE_BODY_W_KG;
	if (in == UNIT(W_KG) && has_words(row, KIND_SAR, WORD(REPORTED)))
		limit = greater(limit, RAW_SAR_SHARE * s.measured_sar_w_kg);
	if (isnan(limit)) /* a field is then held to the limit on the density */
		limit = predicted_in(in, &s) / sqrt(mpe_ratio(row->book, &s));
	return reading.low <= (in == UNIT(W_KG) ? 1 : FIELD_SHARE) * fmax(limit, predicted_in(in, &s))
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
		found |= mw[n] > 0 && prints_as(reading, ratio_to_db(mw[n]));
	return found && reading->high - reading->low < 0.5;
}

static bool
is_derived(const Row *row, const Reading *reading, Words words, const Source *s)
{
	return ((words & WORDS_RADIATED) || !(words & WORDS_OF_POWER)) &&
		   (prints_as(reading, peak_eirp_dbm(s)) ||
			prints_as(reading, peak_eirp_dbm(s) - DIPOLE_DBI) || prints_as(reading, eirp_dbm(s)) ||
			prints_as(reading, erp_dbm(s)) ||
			(!(words & WORDS_OF_POWER & ~WORDS_RADIATED) && is_threshold(row, reading, s)));
}

/* "20" and "100", under a heading that names only the dBm. */
static bool
is_linear_twin(const Reading *reading, const Cell *cell, double decibels)
{
	const Unit *unit = cell->heading->unit;
	double linear = db_to_ratio(decibels);

	return !reading->unit &&
		   (cell->column->spanned ? unit == UNIT(DBM) || unit == UNIT(DBI)
								  : cell->heading->is_g && !unit) &&
		   reading->low <= linear && linear <= reading->high &&
		   reading->high - reading->low <= TWIN_PRECISION * linear;
}

static Doubt
weigh_as(const Row *row, const Cell *cell, Text text, Heading heading, const Source *s)
{
	const Cell *power = find_greatest(row, KIND_POWER);
	Reading reading;
	bool raises;

	heading.certainty = UNSURE;
	if (!cell_read(text, cell_settle_kind(text, &heading), row->notation, &reading, NULL))
		return UNREADABLE;
	raises = states_more(&reading, &heading, s, 0);
	if (reading.blank ||
		(heading.kind == KIND_POWER && is_derived(row, &reading, heading.words, s)))
		return HARMLESS;

	/* A bare number may be in dBm, or in the unit of the table's power. */
	if (heading.kind == KIND_POWER && !heading.unit && !reading.unit && power &&
		(heading.unit = power->heading->unit) && !is_decibel(heading.unit) && reading.value > 0 &&
		!prints_as(&reading, s->power_dbm) &&
		(!raises || reading.value > source_fields[FIELD_POWER].range.max))
		return weigh_as(row, cell, text, heading, s);

	if (heading.kind == KIND_POWER || heading.kind == KIND_GAIN)
		raises &=
			!is_linear_twin(&reading, cell, source_get(s, (int) kind_table[heading.kind].field));
	if (heading.kind == KIND_FREQ) /* a small number is a channel's */
		raises = cell->column->spanned && reading.value > s->freq_mhz / 2 &&
				 (reading.high < s->freq_mhz || reading.top > s->freq_hi_mhz);
	/* A declared power has no need of these. */
	if (heading.kind == KIND_CORRECTION || (heading.kind == KIND_TOLERANCE && !cell->heading->kind))
		raises &= !has_words(row, KIND_POWER, WORDS(TUNE_UP, TARGET, TOTAL, DUTY));
	if (heading.kind == KIND_LOSS || heading.kind == KIND_FIELD_DISTANCE)
		raises &= cell->column->overridden;
	return raises ? RAISES : HARMLESS;
}

/* Of a figure of which little is known but its unit. Decibels are at their worst as a gain. */
static Doubt
weigh_in(const Row *row, const Cell *cell, Text text, const Unit *unit, Words words,
		 const Source *s)
{
	Heading heading = {unit->dimension == DIM_GAIN ? KIND_GAIN : KIND_POWER, .words = words,
					   .before_feed = true,
					   .unit = unit == UNIT(DBM) && !cell->heading->unit ? NULL : unit};

	if (unit->dimension >= DIM_DENSITY)
		return weigh_exposure(row, cell, text, unit, *s);
	if (unit == UNIT(DB) && (!words || (words & ~WORDS(SYMBOL, ANTENNA, MAX, PEAK))))
		heading.kind = (words & WORD(TOLERANCE)) || text_has(text, '/')
						   ? KIND_TOLERANCE
						   : (words & WORDS(CORRECTION, DUTY) ? KIND_CORRECTION : KIND_ADDED_GAIN);
	else if (unit == UNIT(DB) && (cell->heading->is_g || (words & WORD(ANTENNA))))
		heading.kind = KIND_GAIN;
	return weigh_as(row, cell, text, heading, s);
}

static Doubt
weigh_cell(const Row *row, const Cell *cell, const char *text, const Source *s)
{
	const SheetColumn *column = cell->column;
	Heading heading = *cell->heading;
	const char *p = text;
	const Unit *unit;
	const char *start = take_figure(&p, &unit);
	const Unit *whole = unit || heading.unit ? unit : unit_beside(row, cell);
	Doubt doubt = UNREADABLE;

	if (is_input(heading.kind) && heading.kind != KIND_FIELD)
		doubt = weigh_as(row, cell, cell->text, heading, s);
	else if (column->doubt || (!unit && is_doubted(whole, 0)))
	{
		whole = !heading.unit && is_doubted(whole, 0) ? whole : column->doubt;
		if (!is_doubted(whole, column->excuses))
			return HARMLESS;
		doubt = weigh_in(row, cell, cell->text, whole, heading.words, s);
	}
	else
		heading.kind = KIND_EXTRA;

	/* "34" and "+/-2" in two cells under one heading */
	if (column->spanned && heading.kind == KIND_POWER && doubt == UNREADABLE &&
		is_among(*text, "+-"))
		return weigh_as(row, cell, cell->text, (Heading){.kind = KIND_TOLERANCE}, s) ? RAISES
																					 : HARMLESS;
	if (doubt != UNREADABLE)
		return doubt;
	if ((is_input(heading.kind) || column->doubt) && heading.kind != KIND_FREQ &&
		heading.kind != KIND_LOSS && heading.kind != KIND_FIELD_DISTANCE &&
		!(column->spanned && strpbrk(text, LETTERS)) &&
		(is_doubted(heading.unit, 0) ||
		 (start && !((column->excuses | excuses_in(text)) & EXCUSE(NONE)))))
		return UNREADABLE;

	/* What is left are remarks, such as "Yagi, 12 dBi". */
	for (doubt = HARMLESS; start && doubt == HARMLESS; start = take_figure(&p, &unit))
	{
		if (is_doubted(unit, column->excuses) &&
			is_doubted(unit, excuses_in(strchr(text, ',') ? "" : text)))
			doubt = weigh_in(row, cell, (Text){start, (size_t) (p - start)}, unit,
							 heading.words | heading_read(cell->text).words, s);
	}
	return doubt;
}

/* Under any heading, "4x4", "2T2R" and "2TX" count chains. */
static bool
shows_chains(const Cell *cell, const char *text)
{
	const char *p = text + 1;

	if (cell->heading->kind == KIND_POWER)
		return (cell->heading->words & WORD(EACH)) && !cell->column->overridden &&
			   has_figure(cell->text);
	if (says_per_chain(text))
		return true;
	if (!cell->column->counts_chains)
		return cell->heading->kind == KIND_EXTRA && is_among(*text, "23468") &&
			   (take_word(&p, "tx") ||
				(is_among(*p, "xt") && is_digit(p[1]) && strchr("r ", p[2])));
	p = text + strspn(text, "x~<>= ");
	if (is_digit(*p))
		return !(is_among(*p, "01") && (!p[1] || is_among(p[1], "xt") || !strcmp(p + 1, ".0")));
	return mentions(text, "two three four six eight dual multiple several tbd ref");
}

static bool
check_cell(const Row *row, const Cell *cell, const Source *s, Problem *problem)
{
	static const char *const faults[] = {
		[UNREADABLE] = "cannot be read, and may raise the exposure",
		"would raise the exposure, if it counts",
		"is over its limit, or has none, so it needs an evaluation",
		"could be the power or its limit"};
	const SheetColumn *column = cell->column;
	Kind kind = cell->heading->kind;
	Doubt doubt = HARMLESS;

	if (column->is_pmax && find_greatest(row, KIND_POWER) == cell &&
		is_threshold(row, &cell->reading, s))
		doubt = MAY_BE_LIMIT;
	else if (is_input(kind) ? cell->heading->certainty != SURE || column_is(column, KIND_FIELD) ||
								  column_is(column, KIND_CORRECTION)
							: column->excuses != EXCUSE_ALL)
	{
		const char *text = FOLDED(cell->text);

		if (shows_chains(cell, text) && !has_words(row, KIND_POWER, WORD(TOTAL)))
		{
			complain(problem,
					 "%s under %s shows several chains, and no power is called their total",
					 QUOTED_CELL(cell));
			suggest_heading(problem, "If the power is that of all chains together, add", column,
							"");
			return false;
		}
		doubt = has_figure(cell->text) || *text == '#' ? weigh_cell(row, cell, text, s) : HARMLESS;
	}
	if (doubt == HARMLESS)
		return true;
	complain(problem, "%s under %s %s", QUOTED_CELL(cell), faults[doubt]);
	if (doubt != OVER_LIMIT)
		suggest_heading(problem, "If it is an input, add", column, ANY_HEADING);
	suggest_heading(problem, "If it does not apply, add", column, "");
	return false;
}

bool
check_doubts(const Row *row, const Source *s, Problem *problem)
{
	const Cell *field = find_greatest(row, KIND_FIELD);

	for (const Cell *cell = row->cells; cell < row->end && !cell->column->constant; cell++)
	{
		if (cell->text.length > 0 && !check_cell(row, cell, s, problem))
			return false;

		/* The limit is on the SAR that is scaled from the power of the test to the greatest. */
		if (s->measured_sar_w_kg > 0 && cell->kind == KIND_POWER &&
			(cell->heading->words & (WORD(MEASURED) | WORDS_RADIATED)) == WORD(MEASURED) &&
			cell->reading.high < s->power_dbm + s->tolerance_db &&
			!has_words(row, KIND_SAR, WORD(REPORTED)))
			return refuse(problem,
						  "%s under %s is less than the tune-up power; give the reported SAR, "
						  "which is scaled to that",
						  QUOTED_CELL(cell));
		if (cell->kind == KIND_DISTANCE && field &&
			100 * field->heading->field_m == s->distance_cm && s->distance_cm > 0 &&
			!has_words(row, KIND_DISTANCE, WORDS(SEPARATION, MIN)))
			return refuse(problem,
						  "%s under %s may be where the field was measured; give a \"Separation\"",
						  QUOTED_CELL(cell));
	}
	return true;
}
