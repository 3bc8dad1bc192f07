/*
 * audit.c
 *		Compares the results that a sheet prints with the computed ones.
 *
 * A heading such as "Threshold" or "Ratio" does not say by which method. The printed figure is
 * compared with each that it could be, and reported with one that it is near, else the likeliest.
 */
#include "sheets/reader.h"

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

static bool
offer_all(Meanings *meanings, const Row *row, const Cell *cell, Source s)
{
	const SheetResult *result = &cell->column->result;
	ResultKind kind = result->kind;
	double thresholds[MAX_THRESHOLDS];

	if (kind < RESULT_EXPOSURE)
	{
		/* From the conducted power alone, since a greater printed EIRP has raised the source's. */
		if (!source_without(row, KIND_FIELD, &s))
			return false;
		s.gain_dbi -= kind == RESULT_ERP ? DIPOLE_DBI : 0;
		offer(meanings, eirp_dbm(&s), UNIT(DBM));
		offer(meanings, peak_eirp_dbm(&s), UNIT(DBM));
		offer(meanings, result->before_tune_up ? peak_eirp_dbm(&s) - s.tolerance_db : NAN,
			  UNIT(DBM));
	}
	if (kind == RESULT_EXPOSURE)
		offer(meanings, predicted_in(result->unit, &s), result->unit);
	if (kind == RESULT_LIMIT || (kind == RESULT_EXPOSURE && result->may_be_limit))
		offer(meanings, limit_in(result->unit, row->book, &s), result->unit);
	if (kind == RESULT_RATIO)
		offer(meanings, mpe_ratio(row->book, &s), UNIT(RATIO));
	if (kind == RESULT_RATIO || kind == RESULT_THRESHOLD)
	{
		for (int i = 0, n = find_thresholds(row->book, &s, kind == RESULT_RATIO, thresholds); i < n;
			 i++)
			offer(meanings, thresholds[i], kind == RESULT_RATIO ? UNIT(RATIO) : UNIT(MW));
	}
	if (kind == RESULT_EXCLUSION_VALUE)
		offer_exclusion(meanings, &s);
	if (kind == RESULT_EXCLUSION_LIMIT || (kind == RESULT_EXCLUSION_VALUE && result->may_be_limit))
		offer(meanings, numeric_threshold(s.limb), UNIT(RATIO));
	return kind < RESULT_EXCLUSION_VALUE ? cell->kind != KIND_FIELD
										 : !isnan(sar_exclusion_value(&s, false));
}

static bool
find_meanings(const Sheet *sheet, const Cell *cell, Source s, Meanings *meanings)
{
	const Row *row = &sheet->row;
	const SheetResult *result = &cell->column->result;
	const Reading *typed = &find_greatest(row, KIND_FREQ)->reading;
	Reading band = *typed;
	bool is_result;

	*meanings = (Meanings){.unit = result->unit};
	s.occupational =
		result->occupational != result->general ? result->occupational : s.occupational;
	s.limb |= cell->heading->ten_gram || (cell->heading->words & WORD(LIMB));
	s.distance_cm = cell->heading->field_m > 0 ? 100 * cell->heading->field_m : s.distance_cm;
	is_result = offer_all(meanings, row, cell, s);

	/* "2.4 GHz" may have been worked out as typed, and a title or a cell may say "controlled". */
	if (widen_named_band(&band))
	{
		s.freq_mhz = s.freq_hi_mhz = typed->value;
		is_result = offer_all(meanings, row, cell, s);
	}
	s.occupational = sheet->learnt.titles.names_control;
	EACH_CELL (other, row)
		s.occupational |= !other->kind && mentions(FOLDED(other->text), "controlled occupational");
	return s.occupational && !result->general ? offer_all(meanings, row, cell, s) : is_result;
}

static void
compare(const Meanings *meanings, MarkCount marks, AuditedFigure *figure)
{
	Audit best = {0};
	Problem problem;

	figure->computed = NAN;
	figure->compared = false;
	figure->hint[0] = '\0';
	append_words(figure->hint, "the rule set has no such figure for this source");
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
		if (i > 0 && (best.agrees ||
					  (!audit.agrees &&
					   !(fabs(audit.difference_pct) < fmin(NEAR_PCT, fabs(best.difference_pct))))))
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
			const SheetColumn *column = walk->cells[i].column;
			Meanings meanings;

			figure->printed = record_cell(&walk->record, i);
			if (!is_audited(&column->result, sheet->row.book) ||
				!text_begins_with_figure(figure->printed) ||
				!find_meanings(sheet, &walk->cells[i], row->source, &meanings))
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
