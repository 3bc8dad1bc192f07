/*
 * results.c
 *		What a column that is no input is, by its heading: a known result, or else a doubt.
 */
#include "sheets/columns/columns.h"

#define OF_LIMIT                                                                                   \
	"limit limits limite allowed allowable permitted permissible reference standard requirement"
#define OF_THRESHOLD "threshold thresholds pth erpth th exemption exempt exclusion"
#define OF_CALCULATION                                                                             \
	"result results calculation calculated calc computed value evaluation evaluated predicted "    \
	"prediction estimated answer"
#define OF_EXPOSURE "density densities field strength intensity s pd seq e mpe exposure rf"

/* Figures of several rows, of another formula, or from a measurement */
#define OF_SOMETHING_ELSE                                                                          \
	"total sum simultaneous combined cumulative colocation margin measured measurement surface "   \
	"near transition spectral psd"

/* Nothing else excuses a figure, so a word that is not here leads to a doubt. */
static const struct
{
	const char *words;
	Excuses excuses;
} excuse_table[] = {
	{"limit limits limite allowed allowable permitted permissible requirement required margin "
	 "headroom safe safety compliance compliant boundary " OF_THRESHOLD,
	 EXCUSE_ALL},
	{"supply consumption battery standby dc ac charger adapter", EXCUSE(NONE) | EXCUSE_WATTS},
	{"rx receive receiver received lna", EXCUSE(NONE) | EXCUSE(DECIBEL) | EXCUSE(GAIN)},
	{"setting index class step drift stability error uncertainty reduction backoff back mpr loss "
	 "losses cable feed feeder feedline attenuation attenuator isolation noise snr vswr papr crest "
	 "bandwidth min minimum included includes including",
	 EXCUSE(NONE) | EXCUSE(DECIBEL)},
	{"source type mode voltage emission near far", EXCUSE(NONE)},
	{"estimated estimate", EXCUSE(SAR)},
	{"calculated calculation calc computed predicted prediction result results",
	 EXCUSE(FIELD) | EXCUSE(MAGNETIC) | EXCUSE(DENSITY)},
};

/* With those above and of words.c, what the heading of a calculated density is made of */
#define OF_A_DENSITY                                                                               \
	OF_EXPOSURE " " OF_SOMETHING_ELSE " " OF_CALCULATION                                           \
				" uncontrolled general population public "                                         \
				"fcc ic ised flux mw cm w m uw"

Excuses
excuses_in(const char *text)
{
	Excuses excuses = 0;

	for (int i = 0; i < LENGTH_OF(excuse_table); i++)
		excuses |= mentions(text, excuse_table[i].words) ? excuse_table[i].excuses : 0;
	return excuses;
}

bool
is_doubted(const Unit *unit, Excuses excuses)
{
	excuses |= EXCUSE(FREQUENCY) | EXCUSE(DISTANCE) | EXCUSE(RATIO);
	return unit != NULL && !(excuses >> unit->dimension & 1) &&
		   !(unit->dimension == DIM_POWER && !is_decibel(unit) && (excuses & EXCUSE_WATTS));
}

static bool
has_strange_word(const char *p)
{
	while (*(p += strcspn(p, LETTERS "\x7F")) != '\0')
	{
		Text word = {p, strspn(p, LETTERS)};

		if (*p == FOREIGN ||
			(take_meaning(&p) == WORD(UNKNOWN) && !place_in_list(word, OF_A_DENSITY)))
			return true;
	}
	return false;
}

/* "Number of antennas" or "NTX". "Antenna no." only tells one from another. */
static bool
counts_chains(const char *text)
{
	return mentions(text, "antennas ants chains streams ports paths elements transmitters carriers "
						  "ntx nant nss nsts mimo") ||
		   (mentions(text, "ant antenna chain tx stream port") &&
			(mentions(text, "count qty quantity") || take_word(&text, "n") || take(&text, "#") ||
			 take(&text, "num") || take_word(&text, "no")));
}

/* The unit that a heading has, or else that its words suggest. */
static const Unit *
doubted_unit(const Heading *heading, Excuses excuses)
{
	const Unit *unit = is_doubted(heading->units[0], 0) ? heading->units[0] : heading->unit;
	Words words = heading->words;

	if (unit != NULL || (excuses & EXCUSE(NONE)))
		return unit == UNIT(NUMERIC) && !(words & (WORD(GAIN) | WORD(ANTENNA))) ? NULL : unit;
	if (words & (WORD(SAR) | WORD(DENSITY) | WORD(FIELD)))
		return words & WORD(SAR) ? UNIT(W_KG) : (words & WORD(DENSITY) ? UNIT(MW_CM2) : UNIT(V_M));
	return words & WORD(GAIN) ? UNIT(DBI) : (words & WORDS_OF_POWER ? UNIT(DBM) : NULL);
}

static void
find_doubt(Layout *layout, SheetColumn *column, const char *text, bool has_bench)
{
	const Heading *heading = &column->heading;
	ResultKind result = column->result.kind;

	column->excuses = excuses_in(text);
	if (heading->words & (WORD(MEASURED) | WORD(READING)))
		column->excuses &= mentions(text, "limit limits margin") ? EXCUSE_ALL : EXCUSE(DECIBEL);
	else if (result == RESULT_LIMIT || result == RESULT_THRESHOLD || result == RESULT_RATIO)
		column->excuses = EXCUSE_ALL;
	else if (*text != '\0' && !has_strange_word(text) &&
			 (heading->unit || (heading->words & WORD(DENSITY))))
		column->excuses |= EXCUSE(DENSITY);

	/* The names of devices; "ERP 20cm"; a raw SAR beside a scaled one; an instrument's factors */
	if (is_left_out(column) || heading->is_name ||
		(heading->field_m == 0.2 && (heading->words & WORD(ERP))))
		column->excuses = EXCUSE_ALL;
	if (layout_find(layout, KIND_SAR, WORD(REPORTED)) ||
		layout_find(layout, KIND_SAR_10G, WORD(REPORTED)))
		column->excuses |= EXCUSE(SAR);
	column->excuses |= has_bench ? EXCUSE(DECIBEL) : 0;

	column->doubt = doubted_unit(heading, column->excuses);
	if (!is_doubted(column->doubt, column->excuses))
		column->doubt = NULL;
	column->is_pmax = heading->words == WORD(POWER) && mentions(text, "pmax");
	column->counts_chains = heading->kind == KIND_EXTRA && heading->unit == NULL &&
							!(column->excuses & EXCUSE(GAIN)) && counts_chains(text);
}

static ResultKind
kind_of_power(const SheetColumn *column, const char *text)
{
	Words radiated = column->heading.words & (WORD(EIRP) | WORD(ERP));

	/* "ERP 20cm" is a term of the threshold's formula. */
	if (column->heading.field_m == 0.2 && radiated)
		return RESULT_UNCLEAR;
	if (mentions(text, OF_THRESHOLD))
		return RESULT_THRESHOLD;

	/* A limit on the EIRP or the output power may be that of another part of the rules. */
	if (mentions(text, OF_LIMIT))
		return is_decibel(column->heading.unit ? column->heading.unit : column->first_unit) ||
					   mentions(text, "output conducted tune")
				   ? RESULT_UNCLEAR
				   : RESULT_THRESHOLD;
	if (radiated == WORD(EIRP) || radiated == WORD(ERP))
		return radiated == WORD(EIRP) ? RESULT_EIRP : RESULT_ERP;
	return RESULT_NONE;
}

static ResultKind
kind_without_unit(const SheetColumn *column, const char *text)
{
	bool of_limit = mentions(text, OF_LIMIT " threshold thresholds");
	bool calculated = mentions(text, OF_CALCULATION);

	if (column->holds_text)
		return RESULT_NONE;
	if (mentions(text, "ratio ratios quotient fraction percent percentage") ||
		(of_limit && (strchr(text, '/') != NULL || strchr(text, '%') != NULL)) ||
		(strchr(text, '%') != NULL && mentions(text, "mpe")))
		return mentions(text, "duty swr vswr peak front gain numeric") ||
					   (mentions(text, "ratio") && of_limit && !mentions(text, "to of") &&
						strchr(text, '/') == NULL)
				   ? RESULT_UNCLEAR
				   : RESULT_RATIO;
	if (mentions(text, "density field mpe eirp erp power distance gain estimated"))
		return of_limit || calculated || mentions(text, "density") ? RESULT_UNCLEAR : RESULT_NONE;
	if (mentions(text, OF_LIMIT))
		return RESULT_EXCLUSION_LIMIT;
	return calculated || mentions(text, OF_THRESHOLD) ? RESULT_EXCLUSION_VALUE : RESULT_NONE;
}

static ResultKind
kind_of(const SheetColumn *column, const Unit *unit, const char *text)
{
	switch (unit ? unit->dimension : DIM_NONE)
	{
		case DIM_DENSITY:
		case DIM_FIELD:
			if (is_decibel(unit))
				return RESULT_NONE;
			if (mentions(text, OF_LIMIT " " OF_THRESHOLD))
				return RESULT_LIMIT;
			return mentions(text, OF_EXPOSURE " " OF_CALCULATION) ||
						   !(column->heading.words & WORD(UNKNOWN))
					   ? RESULT_EXPOSURE
					   : RESULT_UNCLEAR;
		case DIM_SAR:
		case DIM_MAGNETIC:
			return unit->dimension == DIM_SAR && mentions(text, OF_LIMIT) ? RESULT_LIMIT
																		  : RESULT_UNCLEAR;
		case DIM_POWER:
			return kind_of_power(column, text);
		case DIM_RATIO:
		case DIM_NONE:
			return kind_without_unit(column, text);
		default:
			return RESULT_NONE;
	}
}

static const char *
authority_of(const char *text)
{
	bool us = mentions(text, "fcc");
	bool canada = mentions(text, "ic ised rss canada");
	bool europe = mentions(text, "eu ce icnirp");

	if (us + canada + europe != 1)
		return "";
	return us ? "fcc" : (canada ? "rss" : "eu");
}

static SheetResult
result_of(const Layout *layout, const SheetColumn *column, const char *text)
{
	const Unit *unit = column->heading.unit ? column->heading.unit : column->first_unit;
	SheetResult result = {.unit = unit ? unit : UNIT(RATIO), .authority = ""};

	if (!(column->in_extra || (column->heading.kind == KIND_FIELD && layout->has_power)) ||
		column->spanned || column_wording(column).length == 0)
		return result;
	result.kind = kind_of(column, unit, text);
	if (result.kind != RESULT_NONE &&
		(column->heading.units[0] || (mentions(text, OF_SOMETHING_ELSE) &&
									  result.kind != RESULT_EIRP && result.kind != RESULT_ERP)))
		result.kind = RESULT_UNCLEAR;

	result.authority = authority_of(text);
	result.may_be_limit = result.kind == RESULT_EXCLUSION_VALUE
							  ? mentions(text, "threshold thresholds")
							  : result.kind == RESULT_EXPOSURE && !mentions(text, OF_CALCULATION) &&
									column->heading.field_m == 0;
	result.occupational = mentions(text, "controlled occupational");
	result.general = mentions(text, "uncontrolled general public");
	return result;
}

void
results_find(Layout *layout)
{
	const Unit *unit = NULL; /* of the table's densities or fields */
	bool has_one_unit = true;
	unsigned has_limit = 0;
	bool has_tuned = false;
	bool has_bench = false;

	EACH_COLUMN (column, layout)
		has_bench |= (column->heading.words & WORD(READING)) &&
					 !layout_find(layout, KIND_POWER, WORD(READING)) &&
					 !is_doubted(column->heading.unit, EXCUSE(POWER) | EXCUSE(DECIBEL));
	EACH_COLUMN (column, layout)
	{
		Folded folded;

		fold_heading(column_wording(column), &folded);
		column->result = result_of(layout, column, folded.text);
		find_doubt(layout, column, folded.text, has_bench);
		has_tuned |=
			(column->heading.words & WORDS_RADIATED) && (column->heading.words & WORD(TUNE_UP));
		if (column->result.kind != RESULT_EXPOSURE)
			continue;
		has_one_unit &= unit == NULL || unit == column->result.unit;
		unit = column->result.unit;
	}

	/* A bare "Limit" beside a density is that of the density. */
	EACH_COLUMN (column, layout)
	{
		SheetResult *result = &column->result;

		if (result->kind == RESULT_EXCLUSION_LIMIT && unit != NULL && has_one_unit)
		{
			result->kind = RESULT_LIMIT;
			result->unit = unit;
		}
		if (result->kind == RESULT_LIMIT || result->kind == RESULT_EXCLUSION_LIMIT)
			has_limit |= 1U << result->unit->dimension;
	}
	EACH_COLUMN (column, layout)
	{
		column->result.may_be_limit &=
			!(has_limit >> column->result.unit->dimension & 1) || column->result.occupational;
		column->result.before_tune_up = has_tuned && !(column->heading.words & WORD(TUNE_UP));
	}
}
