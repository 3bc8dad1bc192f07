/*
 * worked.c
 *		The deciding source, with its numbers put into the formulas.
 *
 * Each step reads "name = formula = numbers = result". Every result is the engine's own figure, and
 * a test works out the numbers to see that they give it.
 */
#include <stdio.h>
#include <string.h>

#include "report/cells.h"
#include "report/limit_tables.h"
#include "report/sections.h"

typedef struct Work
{
	Steps steps; /* first, so that write_step() gets back to the whole */
	Writer *w;
	const Entry *entry;
	const Source *s;
	const Emitter *e;
	const Finding *finding;
	Quantity value;
	Quantity limit;
	int digits;
	Figure f; /* the deciding frequency */
} Work;

#define LINE(k, ...) put_element((k)->w, ELEMENT_ITEM, __VA_ARGS__)

static Figure
mw(const Work *k, double value)
{
	return figure_mw(value, k->digits);
}

/* Ends a step that was opened. */
static void
close_step(const Work *k, Quantity result)
{
	put_words(k->w, " = ");
	put_quantity(k->w, result);
	close_element(k->w, ELEMENT_ITEM);
}

static void
work_power(const Work *k)
{
	const Source *s = k->s;

	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "P = 10^((%s + %s) / 10)", figure_decibels(s->power_dbm).text,
			  figure_decibels(s->tolerance_db).text);
	if (s->duty_pct != 100)
		put_words(k->w, " * %s / 100", figure_input(s->duty_pct).text);
	close_step(k, (Quantity){mw(k, k->e->power_mw), "mW"});
}

static void
work_eirp(const Work *k)
{
	Figure gain = figure_decibels(k->s->gain_dbi);

	work_power(k);
	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "EIRP = P * G = %s * ", mw(k, k->e->power_mw).text);
	if (k->s->loss_db == 0)
		put_words(k->w, "10^(%s / 10)", gain.text);
	else
		put_words(k->w, "10^((%s - %s) / 10)", gain.text, figure_decibels(k->s->loss_db).text);
	close_step(k, (Quantity){mw(k, k->e->eirp_mw), "mW"});
}

static void
work_erp(const Work *k)
{
	work_eirp(k);
	LINE(k, "ERP = EIRP / 1.64 = %s / 10^(%s / 10) = %s mW", mw(k, k->e->eirp_mw).text,
		 figure_input(DIPOLE_DBI).text, mw(k, emitter_erp_mw(k->e)).text);
}

static void
work_greater(const Work *k, const char *radiated, double radiated_mw)
{
	LINE(k, "max(P, %s) = max(%s, %s) = %s mW", radiated, mw(k, k->e->power_mw).text,
		 mw(k, radiated_mw).text, k->value.number.text);
}

static void
work_power_or_eirp(const Work *k)
{
	work_eirp(k);
	work_greater(k, "EIRP", k->e->eirp_mw);
}

static void
work_power_or_erp(const Work *k)
{
	work_erp(k);
	work_greater(k, "ERP", emitter_erp_mw(k->e));
}

static void
open_limit(const Work *k, const Table *table)
{
	const TableRow *row = row_at(table, k->finding->freq_mhz);

	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "Limit at %s MHz", k->f.text);
	if (row->shape == FLAT)
		return;
	put_words(k->w, " = ");
	put_row_formula(k->w, row, "f", NULL);
	put_words(k->w, " = ");
	put_row_formula(k->w, row, k->f.text, NULL);
}

static void
open_limit_at_distance(const Work *k, const Printed *printed)
{
	const TableRow *row = row_at(printed->table, k->finding->freq_mhz);
	Figure r = figure_position(k->s->distance_cm / 100);

	LINE(k, "R = %s m >= lambda/2 pi, which is %s m", r.text,
		 figure(near_field_cm(k->s->freq_mhz) / 100, USUAL_DIGITS).text);
	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "%s = ", printed->title);
	put_row_formula(k->w, row, "f", "R");
	put_words(k->w, " = ");
	put_row_formula(k->w, row, k->f.text, r.text);
}

static void
work_table(const Work *k, const Printed *printed)
{
	if (printed->times_r2)
		open_limit_at_distance(k, printed);
	else
		open_limit(k, printed->table);
	if (printed->in_watts)
		put_words(k->w, " = %s W", figure(k->finding->limit / 1000, k->digits).text);
	close_step(k, k->limit);
}

static void
work_grid(const Work *k, const Grid *grid)
{
	const GridRow *row = grid_row(grid, k->finding->freq_mhz);
	int column = grid_column(grid, k->s->distance_cm);

	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "Limit at %s MHz and %d mm", k->f.text, (column + 1) * grid->step_mm);
	if (row > grid->rows && row->freq_mhz > k->finding->freq_mhz)
		put_words(k->w, " = %g + (%g - %g) * (%s - %g) / (%g - %g)", row[-1].mw[column],
				  row->mw[column], row[-1].mw[column], k->f.text, row[-1].freq_mhz, row->freq_mhz,
				  row[-1].freq_mhz);
	close_step(k, k->limit);
}

static Figure
figure_for(const Work *k, char letter, double number)
{
	switch (letter)
	{
		case 'e':
			return figure_position(number);
		case 'p':
			return mw(k, number);
		case 't':
			return figure_tenths(number);
		default:
			return figure(number, k->digits + (letter == 'i'));
	}
}

/* A rule book's STEP(). The line is written whole, since an exponent is typeset with its sign. */
static void
write_step(const Steps *steps, const char *line, const double *numbers)
{
	const Work *k = (const Work *) steps;
	char words[REASON_SIZE];
	size_t used = 0;

	for (const char *brace; (brace = strchr(line, '{')) != NULL && used < sizeof(words);
		 line = brace + 3)
		used += snprintf(words + used, sizeof(words) - used, "%.*s%s", (int) (brace - line), line,
						 figure_for(k, brace[1], *numbers++).text);
	LINE(k, "%s%s", used > 0 ? words : "", line);
}

/* Returns the factors, after a step for each that was used. */
static Factors
work_factors(const Work *k)
{
	Factors factors = factors_of(k->entry->book, k->s, k->finding);
	Figure n = figure(factors.worst_case, k->digits);

	if (factors.pulses != 1)
		LINE(k, "Pulse factor K = %s / %s = %s", figure_input(k->entry->book->pulse_duty_pct).text,
			 figure_input(k->s->duty_pct).text, figure(factors.pulses, k->digits).text);
	if (factors.worst_case == 1)
		return factors;

	if (k->s->distance_cm < MOBILE_CM)
		LINE(k, "Worst-case factor N = 10^(%s / 10) = %s", figure_decibels(-k->s->gain_dbi).text,
			 n.text);
	else
	{
		double near_cm = near_field_cm(k->s->freq_mhz);
		Figure x = figure(near_cm / k->s->distance_cm, k->digits + 1);

		LINE(k, "x = %s / %s = %s", figure(near_cm, k->digits + 1).text,
			 figure_position(k->s->distance_cm).text, x.text);
		LINE(k, "Worst-case factor N = 4 * (%s^2 + %s^4) = %s", x.text, x.text, n.text);
	}
	return factors;
}

static void
put_factor(const Work *k, double factor)
{
	if (factor != 1)
		put_words(k->w, "%s * ", figure(factor, k->digits).text);
}

/* From the step for S on. */
static void
close_density(const Work *k)
{
	const RuleBook *book = k->entry->book;

	if (book->general->density_mw_cm2.scale != 1)
		put_words(k->w, " = %s mW/cm2", figure(k->finding->value, k->digits).text);
	close_step(k, k->value);
	open_limit(k,
			   &limits_for(book, uses_workers_limits((Use){k->entry, k->finding}))->density_mw_cm2);
	close_step(k, k->limit);
}

static void
work_mpe(const Work *k)
{
	Factors factors;

	work_eirp(k);
	factors = work_factors(k);
	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "S = %s%s%sEIRP / (4 pi d^2) = ", factors.pulses != 1 ? "K * " : "",
			  factors.worst_case != 1 ? "N * " : "", k->s->reflection != 1 ? "reflection * " : "");
	put_factor(k, factors.pulses);
	put_factor(k, factors.worst_case);
	put_factor(k, k->s->reflection);
	put_words(k->w, "%s / (4 * pi * %s^2)", mw(k, k->e->eirp_mw).text,
			  figure_position(k->s->distance_cm).text);
	close_density(k);
}

static void
work_measured_mpe(const Work *k)
{
	Factors factors = work_factors(k);

	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "Measured S");
	if (factors.pulses != 1)
		put_words(k->w, ", times K = %s * %s", figure(k->s->measured_mw_cm2, k->digits).text,
				  figure(factors.pulses, k->digits).text);
	close_density(k);
}

static void
work_measured_sar(const Work *k)
{
	LINE(k, "Measured SAR = %s W/kg", k->value.number.text);
}

/* An estimate follows its exemption, which has worked out P. */
static void (*const work_value[COMPARISONS])(const Work *k) = {
	[COMPARES_POWER] = work_power,
	[COMPARES_EIRP] = work_eirp,
	[COMPARES_ERP] = work_erp,
	[COMPARES_POWER_OR_EIRP] = work_power_or_eirp,
	[COMPARES_POWER_OR_ERP] = work_power_or_erp,
	[COMPARES_ROUNDED_NUMBER] = work_power,
	[COMPARES_PREDICTED_DENSITY] = work_mpe,
	[COMPARES_MEASURED_DENSITY] = work_measured_mpe,
	[COMPARES_MEASURED_SAR] = work_measured_sar,
};

static void
work_finding(Writer *w, const Entry *entry, const Emitter *e, const Finding *finding)
{
	int digits = digits_against(finding->value, finding->limit);
	const Printed *printed = printed_of(finding->method);
	Compared compared = compared_by(finding->method);
	Work k = {.steps = {e, finding->freq_mhz, finding->value, finding->limit, write_step},
			  .w = w,
			  .entry = entry,
			  .s = &entry->source,
			  .e = e,
			  .finding = finding,
			  .value = quantity_of(entry->book, finding->method, finding->value, digits),
			  .limit = quantity_of(entry->book, finding->method, finding->limit, digits),
			  .digits = digits,
			  .f = figure_position(finding->freq_mhz)};

	if (work_value[compared] != NULL)
		work_value[compared](&k);
	if (printed->work != NULL)
		printed->work(&k.steps);
	else if (printed->table != NULL)
		work_table(&k, printed);
	else if (printed->grid != NULL)
		work_grid(&k, printed->grid);

	open_element(w, ELEMENT_ITEM);
	put_words(w, "Ratio = %s / %s", k.value.number.text, k.limit.number.text);
	put_ratio_result(w, finding->ratio, figure_ratio(finding->ratio));
	close_element(w, ELEMENT_ITEM);
}

void
write_worked_source(Writer *w, const Worksheet *sheet)
{
	int index = sheet->book != NULL ? limiting_row(&sheet->judgement) : -1;
	const Entry *entry;
	const Finding *finding;
	Working working;

	if (index < 0 || !working_of(&working, sheet, index))
		return;
	entry = entry_at(sheet, index);
	finding = sheet->decider >= 0 ? working.alone : working.term;
	if (finding == NULL || isnan(finding->ratio))
		return;

	open_element(w, ELEMENT_TOGETHER);
	put_element(w, ELEMENT_MINOR_HEADING, "Worked calculation");
	open_element(w, ELEMENT_PARAGRAPH);
	put_words(w, "Source ");
	put_entry(w, entry);
	put_words(
		w, "%s. At %s MHz and %s cm:", sheet->decider >= 0 ? " decides" : " adds most to the sum",
		figure_position(finding->freq_mhz).text, figure_position(entry->source.distance_cm).text);
	close_element(w, ELEMENT_PARAGRAPH);

	open_element(w, ELEMENT_STEPS);
	if (compared_by(finding->method) == COMPARES_ESTIMATED_SAR)
		work_finding(w, entry, &working.figures.routes.emitter, working.figures.routes.summable);
	work_finding(w, entry, &working.figures.routes.emitter, finding);
	close_element(w, ELEMENT_STEPS);
	close_element(w, ELEMENT_TOGETHER);
}
