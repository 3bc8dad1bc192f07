/*
 * doubts.c
 *		Refuses a row whose other cells say that its source may understate the exposure.
 */
#include "sheets/doubts.h"

#include "rules/units.h"
#include "sheets/renames.h"
#include "text/fold.h"

/* Coarser than this share of itself, a figure fits by chance: "0" and "1" may both be decibels. */
#define TWIN_PRECISION 0.05

/* "20" and "100", under a heading that names only the dBm. */
static bool
is_linear_twin(const Reading *reading, const Column *column, double decibels)
{
	double linear = db_to_ratio(decibels);

	return reading->unit == NULL &&
		   (column->spanned ? column->heading.unit == UNIT(DBM) || column->heading.unit == UNIT(DBI)
							: column->heading.is_g && column->heading.unit == NULL) &&
		   reading->low <= linear && linear <= reading->high &&
		   reading->high - reading->low <= TWIN_PRECISION * linear;
}

bool
raises_exposure(const Reading *reading, const Heading *heading, const Source *s)
{
	const double share = db_to_ratio(ROUNDING_DB / 2);

	switch (heading->role)
	{
		case ROLE_POWER:
		case ROLE_FIELD:
			return power_exceeds(reading, heading->words, s);
		case ROLE_GAIN:
			return reading->low > s->gain_dbi + ROUNDING_DB;
		case ROLE_DISTANCE:
			return reading->high * share < s->distance_cm;
		case ROLE_TOLERANCE:
			return reading->tolerance_db > s->tolerance_db + SLACK;
		case ROLE_DUTY:
			return reading->low > s->duty_pct * share;
		case ROLE_LOSS:
			return reading->high + ROUNDING_DB < s->loss_db;
		case ROLE_REFLECTION:
			return reading->low > s->reflection * (1 + SLACK);
		case ROLE_OCCUPATIONAL:
			return s->occupational && reading->value == 0;
		case ROLE_LIMB:
			return s->limb && reading->value == 0;
		default:
			return false;
	}
}

/* Would the source be worse if this column, whose meaning is in doubt, counted? */
static bool
is_worse_than(const Reading *reading, const Column *column, const Source *s)
{
	const Heading *heading = &column->heading;

	switch (heading->role)
	{
		case ROLE_FREQ: /* but a small number is a channel's */
			return column->spanned && reading->value > s->freq_mhz / 2 &&
				   (reading->high < s->freq_mhz || reading->top > s->freq_hi_mhz);
		case ROLE_POWER:
			return !power_is_covered(reading, heading->words, s) &&
				   !is_linear_twin(reading, column, s->power_dbm);
		case ROLE_GAIN:
			return reading->low > s->gain_dbi && !is_linear_twin(reading, column, s->gain_dbi);
		case ROLE_DISTANCE:
			return reading->high < s->distance_cm;
		case ROLE_TOLERANCE:
			return reading->tolerance_db > s->tolerance_db;
		case ROLE_ADDED_GAIN:
			return reading->value > 0;
		default:
			return column->overridden && raises_exposure(reading, heading, s);
	}
}

/* A duty factor or a bench's loss raises a measured power; a declared one has no need of it. */
static bool
check_correction(const Row *row, Problem *problem)
{
	int i = find_greatest(row, ROLE_CORRECTION);

	if (i >= 0 && row->readings[i].value > 0 &&
		!has_words(row, ROLE_POWER, WORD(TUNE_UP) | WORD(TARGET) | WORD(TOTAL) | WORD(DUTY)))
		return refuse(problem, "%s under %s may have to be added to the power; give the total",
					  QUOTED_CELL(row, i));
	return true;
}

/* "34" and "+/-2" in two cells under one heading, unless the source has that much already. */
static bool
is_loose_tolerance(const Row *row, int i, const Source *s)
{
	static const Heading tolerance = {ROLE_TOLERANCE, .unit = UNIT(DB)};
	Folded folded;
	const char *p = folded.text;
	Reading reading;
	Problem ignored;

	if (!row->columns[i].spanned || heading_of(row, i)->role != ROLE_POWER)
		return false;
	if (cell_read(row->cells[i], &tolerance, row->habits, 0, &reading, &ignored))
		return reading.has_tolerance && reading.tolerance_db > s->tolerance_db;

	/* The sign alone, with its figure in the next cell */
	fold(row->cells[i], &folded);
	return take(&p, "+/-") || take(&p, "+-");
}

/* A bare number that cannot be in dBm is in the unit of the table's power. */
static bool
read_unsure(const Row *row, int i, Reading *reading, Problem *problem)
{
	Heading heading = *heading_of(row, i);
	int power = find_greatest(row, ROLE_POWER);

	if (!cell_read(row->cells[i], &heading, row->habits, 0, reading, problem) || reading->blank)
		return false;
	if (heading.role != ROLE_POWER || heading.unit != NULL || reading->unit != NULL || power < 0 ||
		reading->value <= source_fields[FIELD_POWER].range.max)
		return true;
	heading.unit = heading_of(row, power)->unit;
	return cell_read(row->cells[i], &heading, row->habits, 0, reading, problem);
}

static bool
check_unsure_columns(const Row *row, const Source *s, Problem *problem)
{
	for (int i = 0; i < row->count; i++)
	{
		const Heading *heading = heading_of(row, i);
		Reading reading;

		if (heading->certainty == SURE || !is_input(heading->role))
			continue;
		if (is_loose_tolerance(row, i, s) || (read_unsure(row, i, &reading, problem) &&
											  is_worse_than(&reading, &row->columns[i], s)))
		{
			problem_set(problem, PROBLEM_UNREADABLE,
						"%s under %s would raise the exposure, if it belongs to the %s",
						QUOTED_CELL(row, i), role_name(heading->role));
			append_words(problem->hint,
						 "Add given {\"columns\": {%s: \"<heading and unit>\"}} or "
						 "given {\"columns\": {%s: null}}.",
						 COLUMN_KEY(row->columns, row->count, i),
						 COLUMN_KEY(row->columns, row->count, i));
			return false;
		}
	}
	return true;
}

/* The limit is on the reported SAR, which is scaled from the power of the test to the greatest. */
static bool
check_sar_scaling(const Row *row, const Source *s, Problem *problem)
{
	if (s->measured_sar_w_kg == 0 || has_words(row, ROLE_SAR, WORD(REPORTED)))
		return true;
	for (int i = 0; i < row->count; i++)
	{
		Words words = heading_of(row, i)->words;

		if (holds(row, i, ROLE_POWER) && (words & WORD(MEASURED)) && !(words & WORDS_RADIATED) &&
			row->readings[i].high < s->power_dbm + s->tolerance_db)
			return refuse(
				problem,
				"%s under %s is less than the tune-up power; give the reported SAR, which "
				"is scaled to that",
				QUOTED_CELL(row, i));
	}
	return true;
}

/* Beside "dBuV/m @3m", a plain distance of 3 m is likelier the test site's than a person's. */
static bool
check_separation(const Row *row, const Source *s, Problem *problem)
{
	int field = find_greatest(row, ROLE_FIELD);
	int distance = find_greatest(row, ROLE_DISTANCE);

	if (field >= 0 && 100 * heading_of(row, field)->field_m == s->distance_cm &&
		s->distance_cm > 0 && !has_words(row, ROLE_DISTANCE, WORD(SEPARATION) | WORD(MIN)))
		return refuse(problem,
					  "%s under %s may be where the field was measured; give a \"Separation\"",
					  QUOTED_CELL(row, distance));
	return true;
}

bool
check_doubts(const Row *row, const Source *s, Problem *problem)
{
	return check_correction(row, problem) && check_unsure_columns(row, s, problem) &&
		   check_sar_scaling(row, s, problem) && check_separation(row, s, problem);
}
