/*
 * audit.c
 *		Compares the results that a sheet prints with the computed ones.
 *
 * A heading such as "Threshold" or "Ratio" does not say by which method. The printed figure is
 * compared with each that it could be, and reported with one that it is near, else the likeliest.
 */
#include "sheets/audit.h"

#include <stdio.h>

#include "rules/evaluation.h"
#include "rules/thresholds.h"
#include "rules/verdicts.h"
#include "sheets/row_source.h"

#define MAX_MEANINGS 8

/* A figure this near to one of its meanings was probably meant as that. */
#define NEAR_PCT 20

/* What a printed figure could be, in the unit of its column. The likeliest is first. */
typedef struct Meanings
{
	const Unit *unit;
	int count;
	double values[MAX_MEANINGS];
} Meanings;

static void
offer(Meanings *meanings, double value, const Unit *unit)
{
	value = convert(value, unit, meanings->unit);
	if (isfinite(value) && meanings->count < MAX_MEANINGS)
		meanings->values[meanings->count++] = value;
}

static void
offer_field(Meanings *meanings, double v_m)
{
	offer(meanings, v_m, unit_named(text_of("V/m")));
}

/* From the conducted power alone, since a greater printed EIRP has raised the source's. */
static bool
offer_radiated(Meanings *meanings, const SheetResult *result, const Sheet *sheet)
{
	double offset_db = result->kind == RESULT_ERP ? -DIPOLE_DBI : 0;
	Role roles[MAX_CELLS];
	Row conducted = sheet->cells;
	Source s;
	Problem ignored;

	conducted.conducted_only = true;
	conducted.roles = roles;
	if (!row_source(&conducted, &s, &ignored))
		return false;
	offer(meanings, eirp_dbm(&s) + offset_db, UNIT(DBM));
	offer(meanings, peak_eirp_dbm(&s) + offset_db, UNIT(DBM));

	if (result->before_tune_up)
		offer(meanings, peak_eirp_dbm(&s) - s.tolerance_db + offset_db, UNIT(DBM));
	return true;
}

static void
offer_limit(Meanings *meanings, const RuleBook *book, const Source *s)
{
	const Limits *limits = limits_for(book, s->occupational);

	if (meanings->unit->dimension == DIM_DENSITY)
		offer(meanings, density_limit(book, s).value, UNIT(MW_CM2));
	else if (meanings->unit->dimension == DIM_FIELD)
		offer_field(meanings, table_strictest(&limits->e_v_m, s->freq_mhz, s->freq_hi_mhz).value);
	else
		offer(meanings, sar_limit_w_kg(limits, s->limb), UNIT(W_KG));
}

static void
offer_exposure(Meanings *meanings, const Source *s)
{
	if (meanings->unit->dimension == DIM_DENSITY)
		offer(meanings, density_mw_cm2(s), UNIT(MW_CM2));
	else
		offer_field(meanings, e_field_v_m(s));
}

/* The thresholds of the exemptions, or the ratios to them. 1 mW is one only for what meets it. */
static void
offer_exemptions(Meanings *meanings, const RuleBook *book, const Source *s)
{
	Routes routes;

	routes_find(&routes, book, s);
	for (const Finding *finding = routes.exemptions;
		 finding < routes.exemptions + book->exemption_count; finding++)
	{
		if (finding->method->stands_alone && book->stated == NULL && !is_pass(finding->verdict))
			continue;
		if (meanings->unit->dimension == DIM_RATIO)
			offer(meanings, finding->ratio, UNIT(RATIO));
		else if (strcmp(finding->method->unit, "mW") == 0)
			offer(meanings, finding->limit, UNIT(MW));
	}
}

static bool
is_v06(const RuleBook *book)
{
	return strcmp(book->whole->name, "fcc_kdb_v06") == 0;
}

/* A report may also print a threshold where the rule does not let it decide. */
static void
offer_thresholds(Meanings *meanings, const RuleBook *book, const Source *s)
{
	offer_exemptions(meanings, book, s);
	if (is_v06(book))
		offer(meanings, sar_exclusion_threshold_mw(s->freq_hi_mhz, s->distance_cm, s->limb),
			  UNIT(MW));
	else if (strncmp(book->name, "rss102", strlen("rss102")) == 0)
		offer(meanings, rss102_eirp_threshold_mw(s->freq_mhz), UNIT(MW));
}

static void
offer_ratios(Meanings *meanings, const RuleBook *book, const Source *s)
{
	offer(meanings, mpe_ratio(book, s), UNIT(RATIO));
	offer_exemptions(meanings, book, s);
	if (is_v06(book))
		offer(meanings, sar_exclusion_value(s, false) / numeric_threshold(s->limb), UNIT(RATIO));
}

static bool
offer_exclusion(Meanings *meanings, const SheetResult *result, const RuleBook *book,
				const Source *s)
{
	if (result->kind == RESULT_EXCLUSION_VALUE)
	{
		offer(meanings, sar_exclusion_value(s, false), UNIT(RATIO));
		offer(meanings, sar_exclusion_value(s, true), UNIT(RATIO));
	}
	if (result->kind == RESULT_EXCLUSION_LIMIT || result->may_be_limit)
		offer(meanings, numeric_threshold(s->limb), UNIT(RATIO));
	return is_v06(book) && !isnan(sar_exclusion_value(s, false));
}

/* False if the column is no result for this row. */
static bool
find_meanings(const Auditor *auditor, int column, Meanings *meanings)
{
	const Sheet *sheet = auditor->sheet;
	const SheetResult *result = &auditor->results[column];
	const RuleBook *book = rule_book_at(auditor->row.rules);
	double at_m = sheet->walk.layout->columns[column].heading.field_m;
	Source s = auditor->row.source;

	*meanings = (Meanings){.unit = result->unit};
	if (result->occupational != result->general)
		s.occupational = result->occupational;
	s.limb |= result->limb;
	if (at_m > 0)
		s.distance_cm = 100 * at_m;
	if (result->kind > RESULT_EXPOSURE &&
		strncmp(book->name, result->authority, strlen(result->authority)) != 0)
		return false;

	switch (result->kind)
	{
		case RESULT_EIRP:
		case RESULT_ERP:
			return offer_radiated(meanings, result, sheet);
		case RESULT_EXPOSURE:
			offer_exposure(meanings, &s);
			if (result->may_be_limit)
				offer_limit(meanings, book, &s);
			return !holds(&sheet->cells, column, ROLE_FIELD);
		case RESULT_LIMIT:
			offer_limit(meanings, book, &s);
			return true;
		case RESULT_THRESHOLD:
			offer_thresholds(meanings, book, &s);
			return true;
		case RESULT_RATIO:
			offer_ratios(meanings, book, &s);
			return true;
		case RESULT_EXCLUSION_VALUE:
		case RESULT_EXCLUSION_LIMIT:
			return offer_exclusion(meanings, result, book, &s);
		default:
			return false;
	}
}

static bool
is_closer(const Audit *a, const Audit *b)
{
	if (a->agrees || b->agrees)
		return !b->agrees;
	return fabs(a->difference_pct) < NEAR_PCT &&
		   !(fabs(b->difference_pct) <= fabs(a->difference_pct));
}

static void
compare(const Meanings *meanings, MarkCount marks, AuditedFigure *figure)
{
	Audit best = {0};
	Problem problem;

	figure->computed = NAN;
	figure->compared = false;
	snprintf(figure->hint, PROBLEM_SIZE, "the rule set has no such figure for this source");
	for (int i = 0; i < meanings->count; i++)
	{
		Audit audit;

		if (!check_figure(figure->printed, meanings->values[i], meanings->unit, USUAL_TOLERANCE,
						  marks, &audit, &problem))
		{
			figure->computed = meanings->values[0];
			memcpy(figure->hint, problem.text, PROBLEM_SIZE);
			return;
		}
		if (i > 0 && !is_closer(&audit, &best))
			continue;
		best = audit;
		figure->computed = meanings->values[i];
		figure->compared = true;
		figure->agrees = audit.agrees;
		memcpy(figure->hint, audit.hint, HINT_SIZE);
	}
}

static bool
audit_cell(const Auditor *auditor, int i, AuditedFigure *figure)
{
	const Walk *walk = &auditor->sheet->walk;
	const Column *column = &walk->layout->columns[i];
	const SheetResult *result = &auditor->results[i];
	Meanings meanings;

	figure->printed = record_cell(&walk->record, i);
	if (result->kind <= RESULT_UNCLEAR || !text_begins_with_figure(figure->printed) ||
		!find_meanings(auditor, i, &meanings))
		return false;
	figure->row = walk->is_form ? column->row : auditor->row.row;
	figure->heading = column_name(column);
	figure->unit = result->unit;
	compare(&meanings, auditor->sheet->survey.habits.marks, figure);
	return true;
}

bool
audit_next(Auditor *auditor, AuditedFigure *figure)
{
	const Walk *walk = &auditor->sheet->walk;

	for (;;)
	{
		while (auditor->columns_left > 0)
		{
			if (audit_cell(auditor, walk->layout->count - auditor->columns_left--, figure))
				return true;
		}
		if (!sheet_next(auditor->sheet, &auditor->row))
			return false;
		if (!auditor->row.has_source)
			continue;
		if (auditor->table != walk->tables)
			results_find(walk->layout, auditor->results);
		auditor->table = walk->tables;
		auditor->columns_left = walk->layout->count;
	}
}
