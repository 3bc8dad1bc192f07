/*
 * audit.c
 *		Compares the results that a sheet prints with the computed ones.
 *
 * A heading such as "Threshold" or "Ratio" does not say by which method. The printed figure is
 * compared with each that it could be, and reported with one that it is near, else the likeliest.
 */
#include "sheets/reader.h"

#include <stdio.h>

#include "values/printed.h"

#define MAX_MEANINGS 16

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

/* From the conducted power alone, since a greater printed EIRP has raised the source's. */
static bool
offer_radiated(Meanings *meanings, const SheetResult *result, const Sheet *sheet)
{
	double offset_db = result->kind == RESULT_ERP ? -DIPOLE_DBI : 0;
	Source s;

	if (!source_without(&sheet->cells, KIND_FIELD, &s))
		return false;
	offer(meanings, eirp_dbm(&s) + offset_db, UNIT(DBM));
	offer(meanings, peak_eirp_dbm(&s) + offset_db, UNIT(DBM));
	if (result->before_tune_up)
		offer(meanings, peak_eirp_dbm(&s) - s.tolerance_db + offset_db, UNIT(DBM));
	return true;
}

/* Laboratories round the power and the distance, the value, both, or neither. */
static void
offer_exclusion(Meanings *meanings, const Source *s)
{
	Source rounded = source_make(s->freq_hi_mhz, ratio_to_db(round_half_up(average_power_mw(s))), 0,
								 round_half_up(10 * s->distance_cm) / 10);

	offer(meanings, sar_exclusion_value(s, false), UNIT(RATIO));
	offer(meanings, sar_exclusion_value(s, true), UNIT(RATIO));
	if (isfinite(rounded.power_dbm))
		offer(meanings, sar_exclusion_value(&rounded, false), UNIT(RATIO));
}

bool
is_audited(const SheetResult *result, const RuleBook *book)
{
	return result->kind > RESULT_UNCLEAR &&
		   (result->kind <= RESULT_EXPOSURE || book_is(book, result->authority)) &&
		   (result->kind < RESULT_EXCLUSION_VALUE || book_is(book, V06));
}

/* False if the column is no result for this row. */
static bool
offer_all(Meanings *meanings, const Sheet *sheet, int column, const Source *s)
{
	const SheetResult *result = &sheet->cells.columns[column].result;
	const RuleBook *book = sheet->cells.book;
	const Unit *unit = result->unit;
	bool is_ratio = result->kind == RESULT_RATIO;
	double thresholds[MAX_THRESHOLDS];

	if (result->kind < RESULT_EXPOSURE)
		return offer_radiated(meanings, result, sheet);
	if (result->kind == RESULT_EXPOSURE)
		offer(meanings, predicted_in(unit, s), unit);
	if (result->kind == RESULT_LIMIT || (result->kind == RESULT_EXPOSURE && result->may_be_limit))
		offer(meanings, limit_in(unit, book, s), unit);
	if (is_ratio)
		offer(meanings, mpe_ratio(book, s), UNIT(RATIO));
	if (is_ratio || result->kind == RESULT_THRESHOLD)
	{
		for (int i = 0, count = find_thresholds(book, s, is_ratio, thresholds); i < count; i++)
			offer(meanings, thresholds[i], is_ratio ? UNIT(RATIO) : UNIT(MW));
	}
	if (result->kind < RESULT_EXCLUSION_VALUE)
		return !holds(&sheet->cells, column, KIND_FIELD);
	if (result->kind == RESULT_EXCLUSION_VALUE)
		offer_exclusion(meanings, s);
	if (result->kind == RESULT_EXCLUSION_LIMIT || result->may_be_limit)
		offer(meanings, numeric_threshold(s->limb), UNIT(RATIO));
	return !isnan(sar_exclusion_value(s, false));
}

/* Is "controlled" or "occupational" in the row, or in the sheet's titles? */
static bool
speaks_of_control(const Sheet *sheet)
{
	bool found = sheet->learnt.titles.names_control;

	for (int i = 0; i < sheet->cells.count && !found; i++)
		found = text_has(sheet->cells.cells[i], 'l') || text_has(sheet->cells.cells[i], 'L')
					? heading_read(sheet->cells.cells[i]).words & WORD(OCCUPATIONAL)
					: false;
	return found;
}

static bool
find_meanings(const Sheet *sheet, int column, Source s, Meanings *meanings)
{
	const Row *row = &sheet->cells;
	const SheetResult *result = &row->columns[column].result;
	const Heading *heading = heading_of(row, column);
	Reading band = row->readings[find_greatest(row, KIND_FREQ)];
	double typed_mhz = band.value;
	bool is_result;

	*meanings = (Meanings){.unit = result->unit};
	if (result->occupational != result->general)
		s.occupational = result->occupational;
	s.limb |= heading->ten_gram || (heading->words & WORD(LIMB));
	s.distance_cm = heading->field_m > 0 ? 100 * heading->field_m : s.distance_cm;
	is_result = offer_all(meanings, sheet, column, &s);

	/* "2.4 GHz" may have been worked out as typed, and a limit may be for the other population. */
	if (widen_named_band(&band))
	{
		s.freq_mhz = s.freq_hi_mhz = typed_mhz;
		is_result = offer_all(meanings, sheet, column, &s);
	}
	s.occupational = true;
	if (!result->general && result->kind >= RESULT_EXPOSURE && speaks_of_control(sheet))
		offer_all(meanings, sheet, column, &s);
	return is_result;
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

bool
audit_next(Sheet *sheet, SheetRow *row, AuditedFigure *figure)
{
	const Walk *walk = &sheet->walk;

	for (;;)
	{
		while (sheet->columns_to_audit > 0)
		{
			int i = walk->layout->count - sheet->columns_to_audit--;
			const SheetColumn *column = &walk->layout->columns[i];
			Meanings meanings;

			figure->printed = record_cell(&walk->record, i);
			if (!is_audited(&column->result, sheet->cells.book) ||
				!text_begins_with_figure(figure->printed) ||
				!find_meanings(sheet, i, row->source, &meanings))
				continue;
			figure->row = walk->is_form ? column->row : row->row;
			figure->heading = column_name(column);
			figure->unit = meanings.unit;
			compare(&meanings, sheet->learnt.notation.marks, figure);
			return true;
		}
		if (!sheet_next(sheet, row))
			return false;
		sheet->columns_to_audit = row->has_source ? walk->layout->count : 0;
	}
}
