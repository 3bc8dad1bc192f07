/*
 * transmitters.c
 *		Section 1: what holds of each source in every scenario and under every rule set.
 */
#include "report/cells.h"
#include "report/sections.h"

static const Column input_columns[] = {
	ENTRY_COLUMNS,
	NUMBER_COLUMN("Frequency", "MHz"),
	NUMBER_COLUMN("Power", "dBm"),
	NUMBER_COLUMN("Tolerance", "dB"),
	NUMBER_COLUMN("Max. tune-up", "dBm"),
	NUMBER_COLUMN("Max. tune-up", "mW"),
	NUMBER_COLUMN("Duty", "%"),
	NUMBER_COLUMN("Loss", "dB"),
	NUMBER_COLUMN("Gain", "dBi"),
};

static const Column power_columns[] = {
	ENTRY_COLUMNS,
	NUMBER_COLUMN("P", "dBm"),
	NUMBER_COLUMN("P", "mW"),
	NUMBER_COLUMN("EIRP", "dBm"),
	NUMBER_COLUMN("EIRP", "mW"),
	NUMBER_COLUMN("ERP", "dBm"),
	NUMBER_COLUMN("ERP", "mW"),
};

static void
power_cells(Writer *w, double mw)
{
	number_cell(w, figure_dbm(mw));
	number_cell(w, figure_mw(mw, USUAL_DIGITS));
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
	power_cells(w, db_to_ratio(s->power_dbm + s->tolerance_db));
	number_cell(w, figure_input(s->duty_pct));
	number_cell(w, figure_decibels(s->loss_db));
	number_cell(w, figure_decibels(s->gain_dbi));
}

static void
averaged_cells(Writer *w, const Source *s)
{
	Emitter e = emitter_of(s);

	power_cells(w, e.power_mw);
	power_cells(w, e.eirp_mw);
	power_cells(w, emitter_erp_mw(&e));
}

static bool
starts_transmitters_radio(const Product *product, int index)
{
	product->exhibit->poll();
	return index == 0 ||
		   !same_radio(product->transmitters[index - 1], product->transmitters[index]);
}

static void
write_table(Writer *w, const Product *product, const Column *columns, int count,
			void (*cells)(Writer *w, const Source *s))
{
	open_table(w, columns, count, 0);
	for (int i = 0; i < product->transmitter_count; i++)
	{
		const Entry *entry = product->transmitters[i];
		Element row = open_entry_row(w, entry, starts_transmitters_radio(product, i));

		if (entry->has_source)
			cells(w, &entry->source);
		else
		{
			put_within(w, ELEMENT_NUMBER_CELL, ELEMENT_ALERT, "Missing");
			empty_cells(w, count - 4);
		}
		close_element(w, row);
	}
	close_element(w, ELEMENT_TABLE);
}

void
write_transmitters(Writer *w, const Product *product)
{
	int count = product->transmitter_count;
	int radios = product->radios;
	bool nameless = false;

	for (int i = 0; i < count; i++)
		nameless |= product->transmitters[i]->radio.text.bytes == NULL;

	put_element(w, ELEMENT_HEADING, "1. Transmitters");
	put_element(
		w, ELEMENT_PARAGRAPH, "%d source%s in %d radio%s.%s%s", count, count == 1 ? "" : "s",
		radios, radios == 1 ? "" : "s", count > radios ? " The modes of one radio take turns." : "",
		nameless && count > 1 ? " A source that names no radio is a radio of its own." : "");
	write_table(w, product, input_columns, LENGTH_OF(input_columns), input_cells);

	put_element(w, ELEMENT_CAPTION, "Time-averaged powers");
	write_table(w, product, power_columns, LENGTH_OF(power_columns), averaged_cells);
	put_element(
		w, ELEMENT_NOTE,
		"P is the maximum tune-up power times the duty cycle. EIRP is P less the feed loss, "
		"plus the antenna gain. ERP is %s dB under EIRP.",
		figure_input(DIPOLE_DBI).text);
}
