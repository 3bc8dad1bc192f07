/*
 * sources.c
 *		The sections on each source: its inputs, and its figures as if it transmitted alone.
 */
#include "report/cells.h"
#include "report/sections.h"

/* The last is left out if no source has any. */
static const Column input_columns[] = {
	NUMBER_COLUMN("No.", NULL),	   NAME_COLUMN("Radio"),
	NAME_COLUMN("Mode"),		   NUMBER_COLUMN("Frequency", "MHz"),
	NUMBER_COLUMN("Power", "dBm"), NUMBER_COLUMN("Tolerance", "dB"),
	NUMBER_COLUMN("Duty", "%"),	   NUMBER_COLUMN("Loss", "dB"),
	NUMBER_COLUMN("Gain", "dBi"),  NUMBER_COLUMN("Distance", "cm"),
	NAME_COLUMN("Conditions"),
};

static const Column working_columns[] = {
	NUMBER_COLUMN("No.", NULL),	  NAME_COLUMN("Mode"),		  NUMBER_COLUMN("P", "mW"),
	NUMBER_COLUMN("EIRP", "mW"),  NUMBER_COLUMN("ERP", "mW"), FINDING_COLUMNS,
	NUMBER_COLUMN("Ratio", NULL), WORD_COLUMN("Alone"),
};

static bool
has_conditions(const Entry *entry)
{
	const Source *s = &entry->source;

	return entry->has_source && (s->occupational || s->limb || s->reflection != 1 ||
								 s->measured_sar_w_kg > 0 || s->measured_mw_cm2 > 0);
}

static void
put_condition(Writer *w, const char **separator, const char *words)
{
	put_words(w, "%s%s", *separator, words);
	*separator = ", ";
}

/* In full, since a measurement is held against a limit that is a round number. */
static void
put_measurement(Writer *w, const char **separator, double value, const char *unit)
{
	char number[NUMBER_TEXT_SIZE];

	if (value == 0)
		return;
	put_condition(w, separator, "measured");
	put_words(w, " %s %s", number_text(value, number), unit);
}

static void
conditions_cell(Writer *w, const Source *s)
{
	const char *separator = "";

	open_element(w, ELEMENT_NAME_CELL);
	if (s->occupational)
		put_condition(w, &separator, "occupational");
	if (s->limb)
		put_condition(w, &separator, "extremity");
	if (s->reflection != 1)
	{
		put_condition(w, &separator, "reflection");
		put_words(w, " %s", figure_input(s->reflection).text);
	}
	put_measurement(w, &separator, s->measured_sar_w_kg, "W/kg");
	put_measurement(w, &separator, s->measured_mw_cm2, "mW/cm2");
	close_element(w, ELEMENT_NAME_CELL);
}

static void
input_cells(Writer *w, const Source *s)
{
	open_element(w, ELEMENT_NUMBER_CELL);
	put_words(w, "%s", figure_position(s->freq_mhz).text);
	if (s->freq_hi_mhz != s->freq_mhz)
		put_words(w, "-%s", figure_position(s->freq_hi_mhz).text);
	close_element(w, ELEMENT_NUMBER_CELL);
	number_cell(w, figure_decibels(s->power_dbm));
	number_cell(w, figure_decibels(s->tolerance_db));
	number_cell(w, figure_input(s->duty_pct));
	number_cell(w, figure_decibels(s->loss_db));
	number_cell(w, figure_decibels(s->gain_dbi));
	number_cell(w, figure_position(s->distance_cm));
}

static void
alert_cell(Writer *w, Element cell, const char *identifier)
{
	open_element(w, cell);
	open_element(w, ELEMENT_ALERT);
	put_identifier(w, identifier);
	close_element(w, ELEMENT_ALERT);
	close_element(w, cell);
}

static void
input_row(Writer *w, const Worksheet *sheet, int index, int columns)
{
	const Entry *entry = entry_at(sheet, index);
	Element row = open_entry_row(w, sheet, index);

	name_cell(w, entry->radio_name);
	name_cell(w, entry->label);
	if (!entry->has_source)
	{
		alert_cell(w, ELEMENT_NUMBER_CELL, "missing");
		empty_cells(w, columns - 4);
	}
	else
	{
		input_cells(w, &entry->source);
		if (columns == LENGTH_OF(input_columns))
			conditions_cell(w, &entry->source);
	}
	close_element(w, row);
}

void
write_inputs(Writer *w, const Worksheet *sheet)
{
	int count = sheet->exhibit->count;
	bool conditions = false;
	bool nameless = false;
	int columns;

	for (int i = 0; i < count; i++)
	{
		conditions |= has_conditions(entry_at(sheet, i));
		nameless |= entry_at(sheet, i)->radio_name.bytes == NULL;
	}
	columns = LENGTH_OF(input_columns) - !conditions;

	put_element(w, ELEMENT_HEADING, "1. Inputs");
	put_element(w, ELEMENT_PARAGRAPH,
				"%d source%s in %d radio%s. Exposure is that of the general population, to the "
				"head and trunk%s.%s",
				count, count == 1 ? "" : "s", sheet->radios, sheet->radios == 1 ? "" : "s",
				conditions ? ", unless the conditions say otherwise" : "",
				nameless && count > 1 ? " A source that names no radio is a radio of its own."
									  : "");
	open_table(w, input_columns, columns);
	for (int i = 0; i < count; i++)
		input_row(w, sheet, i, columns);
	close_element(w, ELEMENT_TABLE);
}

static void
working_cells(Writer *w, const Worksheet *sheet, const Working *working, int decimals)
{
	const Emitter *e = &working->routes.emitter;
	const Finding *alone = working->alone;
	int digits = digits_against(alone->value, alone->limit);

	number_cell(w, figure(e->power_mw, digits));
	number_cell(w, figure(e->eirp_mw, digits));
	number_cell(w, figure(emitter_erp_mw(e), digits));
	finding_cells(w, sheet, alone, digits);
	number_cell(w, figure_term(alone->ratio, decimals));
	if (!is_pass(alone->verdict))
	{
		alert_cell(w, ELEMENT_WORD_CELL, verdict_names[alone->verdict]);
		return;
	}
	open_element(w, ELEMENT_WORD_CELL);
	put_identifier(w, verdict_names[alone->verdict]);
	close_element(w, ELEMENT_WORD_CELL);
}

/* The same for the whole column, so that its points line up. */
static int
ratio_decimals(const Worksheet *sheet)
{
	double greatest = 0;

	for (int i = 0; i < sheet->exhibit->count; i++)
	{
		Working working;

		if (working_of(&working, sheet, i))
			greatest = fmax(greatest, working.alone->ratio);
	}
	return decimals_of_sum(lesser(greatest, 1), 1, false);
}

void
write_workings(Writer *w, const Worksheet *sheet)
{
	int decimals = ratio_decimals(sheet);

	put_element(w, ELEMENT_HEADING, "2. Each source alone");
	if (sheet->exhibit->book == NULL)
	{
		put_element(w, ELEMENT_PARAGRAPH, "Without a rule set there is no limit to compare with.");
		return;
	}

	put_element(w, ELEMENT_PARAGRAPH,
				"Powers are time-averaged, at the top of the tune-up tolerance. A band is judged "
				"at its worst frequency. Section 5 has the formula and paragraph of each method.");
	open_table(w, working_columns, LENGTH_OF(working_columns));
	for (int i = 0; i < sheet->exhibit->count; i++)
	{
		Element row = open_entry_row(w, sheet, i);
		Working working;

		name_cell(w, entry_at(sheet, i)->label);
		if (working_of(&working, sheet, i))
			working_cells(w, sheet, &working, decimals);
		else
		{
			empty_cells(w, LENGTH_OF(working_columns) - 3);
			alert_cell(w, ELEMENT_WORD_CELL, "missing");
		}
		close_element(w, row);
	}
	close_element(w, ELEMENT_TABLE);
}
