/*
 * results.c
 *		What a column that is no input is, by its heading: a known result, or else a doubt.
 */
#include "sheets/columns/columns.h"

#define OF_ALLOWANCE "limit limits limite allowed allowable permitted permissible requirement"
#define OF_LIMIT OF_ALLOWANCE " reference standard"
#define OF_THRESHOLD "threshold thresholds pth erpth th exemption exempt exclusion"
#define OF_RESULT "result results calculation calculated calc computed predicted prediction"
#define OF_CALCULATION OF_RESULT " value evaluation evaluated estimated answer"
#define OF_EXPOSURE "density densities field strength intensity s pd seq e mpe exposure rf"

/* Figures of several rows, of another formula, or from a measurement */
static const char of_something_else[] =
	"total sum simultaneous combined cumulative colocation margin measured measurement surface "
	"near transition spectral psd";

/* Nothing else excuses a figure, so a word that is not here leads to a doubt. */
static const struct
{
	const char *words;
	Excuses excuses;
	const char *unless;
} excuse_table[] = {
	{OF_ALLOWANCE " restriction required margin headroom safe safety compliance comply meet "
				  "boundary " OF_THRESHOLD,
	 EXCUSE_ALL, "tolerance"},
	{"supply consumption battery standby dc ac v vdc vac poe charger adapter",
	 EXCUSE(NONE) | EXCUSE_WATTS, "rf output"},
	{"rx receive receiver received lna", EXCUSE(NONE) | EXCUSE(DECIBEL) | EXCUSE(GAIN), "tx"},
	{"setting index class step drift stability error reduction backoff back mpr loss "
	 "losses cable feed feeder feedline attenuation attenuator isolation noise snr vswr bandwidth "
	 "ratio included includes",
	 EXCUSE(NONE) | EXCUSE(DECIBEL), "gain"},
	{"source type mode voltage emission near far", EXCUSE(NONE), "gain"},
	{"s pd seq uncontrolled", EXCUSE(DENSITY), "test probe ps"},
	{OF_RESULT, EXCUSE(FIELD) | EXCUSE(MAGNETIC) | EXCUSE(DENSITY), "test"},
};

/* A "power with margin" or "for exemption" is no limit, but a "gain for compliance" is. */
Excuses
excuses_in(const char *text)
{
	const char *p = text;
	Excuses excuses = 0;

	while (*p != '\0' && !(p[0] == ' ' && place_in_list((Text){p + 1, strspn(p + 1, LETTERS)},
														"for with incl including on")))
		p++;
	for (int i = 0; i < LENGTH_OF(excuse_table); i++)
	{
		if (mentions(text, excuse_table[i].words) && !mentions(text, excuse_table[i].unless))
			excuses |= excuse_table[i].excuses &
					   (mentions(FORMAT("%.*s", (int) (p - text), text), excuse_table[i].words)
							? EXCUSE_ALL
							: EXCUSE(GAIN));
	}
	return excuses;
}

/* "Number of antennas" or "NTX". "Antenna no." only tells one from another. */
static bool
counts_chains(const char *text)
{
	if (mentions(text, "slots channels"))
		return false;
	return mentions(text, "antennas ants chains streams ports paths elements transmitters carriers "
						  "ntx nant nss nsts mimo") ||
		   (mentions(text, "ant antenna chain tx stream port") &&
			(mentions(text, "count qty quantity") || take_word(&text, "n") || take(&text, "#") ||
			 take(&text, "num") || take_word(&text, "no")));
}

static void
find_doubt(SheetColumn *column, const char *text, bool has_bench)
{
	const Heading *heading = &column->heading;
	const Unit *unit = is_doubted(heading->units[0], 0) ? heading->units[0] : heading->unit;
	Words words = heading->words;
	Excuses excuses = excuses_in(text);

	if (has_bench && (words & WORDS(CORRECTION, FACTOR, AMPLIFIER)))
		excuses |= EXCUSE(DECIBEL);

	/* A plain density is the sheet's own calculation. */
	if (words & WORDS(MEASURED, READING))
		excuses &= EXCUSE(DECIBEL);
	else if ((unit || (words & WORD(DENSITY))) && !(words & WORDS(UNKNOWN, TEST)))
		excuses |= EXCUSE(DENSITY);
	column->excuses =
		is_left_out(column) || heading->is_name || (is_erp_20cm(heading) && !mentions(text, "at"))
			? EXCUSE_ALL
			: excuses;

	if (!unit && !(excuses & EXCUSE(NONE)) && (words & WORDS(SAR, DENSITY, FIELD)))
		unit = words & WORD(SAR) ? UNIT(W_KG) : (words & WORD(DENSITY) ? UNIT(MW_CM2) : UNIT(V_M));
	else if (!unit && !(excuses & EXCUSE(NONE)))
		unit = words & WORD(GAIN) ? UNIT(DBI) : (words & WORDS_OF_POWER ? UNIT(DBM) : NULL);
	if (is_doubted(unit, column->excuses) &&
		(unit != UNIT(NUMERIC) || (words & WORDS(GAIN, ANTENNA))))
		column->doubt = unit;
	column->is_pmax = words == WORD(POWER) && mentions(text, "pmax");
	column->counts_chains =
		!heading->kind && !heading->unit && !(excuses & EXCUSE(GAIN)) && counts_chains(text);
}

static ResultKind
kind_of_power(const SheetColumn *column, const char *text)
{
	Words radiated = column->heading.words & WORDS(EIRP, ERP);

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
		(of_limit && strpbrk(text, "/%")) || (strchr(text, '%') && mentions(text, "mpe")))
		return mentions(text, "duty swr vswr peak front gain numeric") ||
					   (mentions(text, "ratio") && of_limit && !mentions(text, "to of") &&
						!strchr(text, '/'))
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
	switch (dimension_of(unit))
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
			return mentions(text, OF_LIMIT) ? RESULT_LIMIT : RESULT_UNCLEAR;
		case DIM_MAGNETIC:
			return RESULT_UNCLEAR;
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
		(column->heading.units[0] || (mentions(text, of_something_else) &&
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
	const Unit *unit = NULL;
	bool has_one_unit = true;
	unsigned has_limit = 0;
	bool has_tuned = false;
	bool has_bench = false; /* an instrument's reading, whose factors are in the final figure */

	EACH_COLUMN (column, layout)
		has_bench |= (column->heading.words & WORD(READING)) &&
					 !layout_find(layout, KIND_POWER, WORD(READING)) &&
					 !is_doubted(column->heading.unit, EXCUSE(POWER) | EXCUSE(DECIBEL));
	EACH_COLUMN (column, layout)
	{
		const char *text = fold_heading(column_wording(column), &(Folded){0});

		column->result = result_of(layout, column, text);
		find_doubt(column, text, has_bench);
		has_tuned |=
			(column->heading.words & WORDS_RADIATED) && (column->heading.words & WORD(TUNE_UP));
		if (column->result.kind != RESULT_EXPOSURE)
			continue;
		has_one_unit &= !unit || unit == column->result.unit;
		unit = column->result.unit;
	}

	/* A bare "Limit" beside a density is that of the density. */
	EACH_COLUMN (column, layout)
	{
		SheetResult *result = &column->result;

		if (result->kind == RESULT_EXCLUSION_LIMIT && unit && has_one_unit)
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
