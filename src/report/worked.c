/*
 * worked.c
 *		The deciding source, with its numbers put into the formulas.
 *
 * Each step reads "name = formula = numbers = result". Every result is the engine's own figure, and
 * a test works out the numbers to see that they give it.
 */
#include <string.h>

#include "report/cells.h"
#include "report/limit_tables.h"
#include "report/sections.h"
#include "rules/thresholds.h"

typedef struct Work
{
	Writer *w;
	const Entry *entry;
	const Source *s;
	const Emitter *e;
	const Finding *finding;
	Quantity value;
	Quantity limit;
	int digits;
	Figure f; /* the deciding frequency */
	Figure f_ghz;
} Work;

#define STEP(k, ...) put_element((k)->w, ELEMENT_ITEM, __VA_ARGS__)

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
	STEP(k, "ERP = EIRP / 1.64 = %s / 10^(%s / 10) = %s mW", mw(k, k->e->eirp_mw).text,
		 figure_input(DIPOLE_DBI).text, mw(k, emitter_erp_mw(k->e)).text);
}

static void
work_greater(const Work *k, const char *radiated, double radiated_mw)
{
	STEP(k, "max(P, %s) = max(%s, %s) = %s mW", radiated, mw(k, k->e->power_mw).text,
		 mw(k, radiated_mw).text, k->value.number.text);
}

static void
work_sar_threshold(const Work *k)
{
	double f = k->finding->freq_mhz;
	Figure at_20_cm = mw(k, pth_mw(f, MOBILE_CM));
	Figure x = figure(log2(pth_mw(f, MOBILE_CM) / pth_mw(f, MOBILE_CM / 2.0)), k->digits + 1);

	work_erp(k);
	work_greater(k, "ERP", emitter_erp_mw(k->e));
	STEP(k, "ERP_20cm = min(2040 * %s, 3060) = %s mW", k->f_ghz.text, at_20_cm.text);
	if (k->s->distance_cm >= MOBILE_CM)
	{
		STEP(k, "From 20 to 40 cm, P_th = ERP_20cm = %s mW", k->limit.number.text);
		return;
	}
	STEP(k, "x = -log10(60 / (%s * sqrt(%s))) = %s", at_20_cm.text, k->f_ghz.text, x.text);
	STEP(k, "P_th = ERP_20cm * (d / 20)^x = %s * (%s / 20)^%s = %s mW", at_20_cm.text,
		 figure_position(k->s->distance_cm).text, x.text, k->limit.number.text);
}

static void
work_erp_threshold(const Work *k)
{
	const TableRow *row = row_at(k->finding->method->table, k->finding->freq_mhz);
	Figure r = figure_position(k->s->distance_cm / 100);

	work_erp(k);
	STEP(k, "R = %s m >= lambda/2 pi, which is %s m", r.text,
		 figure(near_field_cm(k->s->freq_mhz) / 100, USUAL_DIGITS).text);
	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "Threshold ERP = ");
	put_row_formula(k->w, row, "f", "R");
	put_words(k->w, " = ");
	put_row_formula(k->w, row, k->f.text, r.text);
	put_words(k->w, " = %s W", figure(k->finding->limit / 1000, k->digits).text);
	close_step(k, k->limit);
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
work_eirp_threshold(const Work *k)
{
	work_eirp(k);
	open_limit(k, k->finding->method->table);
	put_words(k->w, " = %s W", figure(k->finding->limit / 1000, k->digits).text);
	close_step(k, k->limit);
}

static void
work_low_power(const Work *k)
{
	work_eirp(k);
	work_greater(k, "EIRP", k->e->eirp_mw);
}

static void
work_sar_table(const Work *k)
{
	const SarTableRow *row = sar_table_row(k->finding->freq_mhz);
	int column = sar_table_column(k->s->distance_cm);

	work_low_power(k);
	open_element(k->w, ELEMENT_ITEM);
	put_words(k->w, "Limit at %s MHz and %d mm", k->f.text, (column + 1) * SAR_TABLE_STEP_MM);
	if (row > rss102_sar_table && row->freq_mhz > k->finding->freq_mhz)
		put_words(k->w, " = %g + (%g - %g) * (%s - %g) / (%g - %g)", row[-1].mw[column],
				  row->mw[column], row[-1].mw[column], k->f.text, row[-1].freq_mhz, row->freq_mhz,
				  row[-1].freq_mhz);
	close_step(k, k->limit);
}

/* The distance as the SAR test exclusion takes it. */
static double
whole_mm(const Source *s)
{
	return greater(5, round_half_up(s->distance_cm * 10));
}

static void
work_sar_exclusion(const Work *k)
{
	double mm = whole_mm(k->s);
	double n = numeric_threshold(k->s->limb);
	double whole_mw = round_half_up(k->e->power_mw);
	char step = exclusion_step(k->finding->method);

	work_power(k);
	if (step == 'a')
		STEP(k,
			 "With P and d rounded, (P / d) * sqrt(f) = (%s / %g) * sqrt(%s) = %s, which rounds to "
			 "%s",
			 mw(k, whole_mw).text, mm, k->f_ghz.text,
			 figure(whole_mw / mm * sqrt(k->finding->freq_mhz / 1000), k->digits + 1).text,
			 k->value.number.text);
	else if (step == 'b')
		STEP(k, "Threshold = %.1f * 50 / sqrt(%s) + (%g - 50) * min(%s, 1.5) / 0.15 = %s mW", n,
			 k->f_ghz.text, mm, k->f_ghz.text, k->limit.number.text);
	else if (mm > 50)
		STEP(k,
			 "Threshold = (%.1f * 50 / sqrt(0.1) + (%g - 50) * 0.1 / 0.15) * (1 + log10(100 / %s)) "
			 "= %s mW",
			 n, mm, k->f.text, k->limit.number.text);
	else
		STEP(k, "Threshold = %.1f * 50 / sqrt(0.1) / 2 * (1 + log10(100 / %s)) = %s mW", n,
			 k->f.text, k->limit.number.text);
}

/* A source has this term only beside its exclusion, which has worked out P. */
static void
work_estimated_sar(const Work *k)
{
	const char *divisor = k->s->limb ? "18.75" : "7.5";

	if (whole_mm(k->s) > 50)
		STEP(k, "Beyond 50 mm, estimated SAR = %s W/kg", k->value.number.text);
	else
		STEP(k, "Estimated SAR = (P / d) * sqrt(f) / %s = (%s / %g) * sqrt(%s) / %s = %s W/kg",
			 divisor, mw(k, k->e->power_mw).text, whole_mm(k->s), k->f_ghz.text, divisor,
			 k->value.number.text);
}

/* Returns the factors, after a step for each that was used. */
static Factors
work_factors(const Work *k)
{
	Factors factors = factors_of(k->entry->book, k->s, k->finding);
	Figure n = figure(factors.worst_case, k->digits);

	if (factors.pulses != 1)
		STEP(k, "Pulse factor K = %s / %s = %s", figure_input(k->entry->book->pulse_duty_pct).text,
			 figure_input(k->s->duty_pct).text, figure(factors.pulses, k->digits).text);
	if (factors.worst_case == 1)
		return factors;

	if (k->s->distance_cm < MOBILE_CM)
		STEP(k, "Worst-case factor N = 10^(%s / 10) = %s", figure_decibels(-k->s->gain_dbi).text,
			 n.text);
	else
	{
		double near_cm = near_field_cm(k->s->freq_mhz);
		Figure x = figure(near_cm / k->s->distance_cm, k->digits + 1);

		STEP(k, "x = %s / %s = %s", figure(near_cm, k->digits + 1).text,
			 figure_position(k->s->distance_cm).text, x.text);
		STEP(k, "Worst-case factor N = 4 * (%s^2 + %s^4) = %s", x.text, x.text, n.text);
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

	if (strcmp(k->value.unit, "mW/cm2") != 0)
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
	STEP(k, "Measured SAR = %s W/kg", k->value.number.text);
}

static const struct
{
	const char *method;
	void (*work)(const Work *k);
} works[] = {
	{"one_milliwatt", work_power},
	{"sar_threshold", work_sar_threshold},
	{"erp_threshold", work_erp_threshold},
	{"eirp_threshold", work_eirp_threshold},
	{"low_power", work_low_power},
	{"sar_table", work_sar_table},
	{"sar_exclusion", work_sar_exclusion},
	{"estimated_sar", work_estimated_sar},
	{"mpe", work_mpe},
	{"measured_mpe", work_measured_mpe},
	{"measured_sar", work_measured_sar},
};

static void
work_finding(Writer *w, const Entry *entry, const Emitter *e, const Finding *finding)
{
	int digits = digits_against(finding->value, finding->limit);
	Work k = {.w = w,
			  .entry = entry,
			  .s = &entry->source,
			  .e = e,
			  .finding = finding,
			  .value = quantity_of(entry->book, finding->value, unit_of(finding), digits),
			  .limit = quantity_of(entry->book, finding->limit, unit_of(finding), digits),
			  .digits = digits,
			  .f = figure_position(finding->freq_mhz),
			  .f_ghz = figure_position(finding->freq_mhz / 1000)};

	if (finding->method == NULL)
		work_power(&k);
	for (int i = 0; i < LENGTH_OF(works); i++)
	{
		if (method_is(finding->method, works[i].method))
			works[i].work(&k);
	}

	open_element(w, ELEMENT_ITEM);
	put_words(w, "Ratio = %s / %s", k.value.number.text, k.limit.number.text);
	put_ratio_result(w, finding->ratio, figure_ratio(finding->ratio));
	close_element(w, ELEMENT_ITEM);
}

void
write_worked_source(Writer *w, const Worksheet *sheet)
{
	int index = leading_entry(sheet);
	const Entry *entry;
	const Finding *finding;
	Working working;

	if (index < 0 || !working_of(&working, sheet, index))
		return;
	entry = entry_at(sheet, index);
	finding = sheet->decider >= 0 ? working.alone : working.term;
	if (isnan(finding->ratio))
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
	if (method_is(finding->method, "estimated_sar"))
		work_finding(w, entry, &working.routes.emitter, working.routes.summable);
	work_finding(w, entry, &working.routes.emitter, finding);
	close_element(w, ELEMENT_STEPS);
	close_element(w, ELEMENT_TOGETHER);
}
