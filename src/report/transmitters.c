/*
 * transmitters.c
 *		Section 1: what holds of each source in every scenario and under every rule set.
 */
#include "report/cells.h"
#include "report/sections.h"

static const Column input_columns[] = {
	ENTRY_COLUMNS,
	INPUT_COLUMN("Frequency", "MHz", "freq"),
	INPUT_COLUMN("Power", "dBm", "power"),
	INPUT_COLUMN("Tolerance", "dB", "tolerance"),
	NUMBER_COLUMN("Max. tune-up", "dBm"),
	NUMBER_COLUMN("Max. tune-up", "mW"),
	INPUT_COLUMN("Duty", "%", "duty"),
	INPUT_COLUMN("Loss", "dB", "loss"),
	INPUT_COLUMN("Gain", "dBi", "gain"),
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
power_cells(Writer *w, int group, double mw)
{
	number_cell(w, figure_dbm(mw));
	even_cell(w, group, mw, figure_at_least(mw, 2, CELL_DIGITS));
}

static void
decibel_cell(Writer *w, SourceField group, double db)
{
	even_cell(w, group, db == 0 ? 0 : db, figure_decibels(db));
}

static void
input_cells(Writer *w, const Source *s)
{
	open_element(w, ELEMENT_NUMBER_CELL);
	put_words(w, "%s", figure_position(s->freq_mhz).text);
	if (s->freq_hi_mhz != s->freq_mhz)
		put_words(w, "-%s", figure_position(s->freq_hi_mhz).text);
	close_element(w, ELEMENT_NUMBER_CELL);
	decibel_cell(w, FIELD_POWER, s->power_dbm);
	decibel_cell(w, FIELD_TOLERANCE, s->tolerance_db);
	power_cells(w, SOURCE_FIELDS, db_to_ratio(s->power_dbm + s->tolerance_db));
	even_cell(w, FIELD_DUTY, s->duty_pct, figure_input(s->duty_pct));
	decibel_cell(w, FIELD_LOSS, s->loss_db);
	decibel_cell(w, FIELD_GAIN, s->gain_dbi);
}

static void
averaged_cells(Writer *w, const Source *s)
{
	Emitter e = emitter_of(s);

	power_cells(w, 0, e.power_mw);
	power_cells(w, 1, e.eirp_mw);
	power_cells(w, 2, emitter_erp_mw(&e));
}

static bool
starts_transmitters_radio(const Product *product, int index)
{
	product->exhibit->poll();
	return index == 0 ||
		   !same_radio(product->transmitters[index - 1], product->transmitters[index]);
}

typedef struct Listing
{
	const Product *product;
	const Column *columns;
	int count;
	void (*cells)(Writer *w, const Source *s);
} Listing;

static void
transmitter_rows(Writer *w, const void *context)
{
	const Listing *listing = context;
	const Product *product = listing->product;

	for (int i = 0; i < product->transmitter_count; i++)
	{
		const Entry *entry = product->transmitters[i];
		Element row = open_entry_row(w, entry, starts_transmitters_radio(product, i));

		if (entry->has_source)
			listing->cells(w, &entry->source);
		else
		{
			put_within(w, ELEMENT_NUMBER_CELL, ELEMENT_ALERT, "Missing");
			empty_cells(w, listing->count - 4);
		}
		close_element(w, row);
	}
}

static void
write_table(Writer *w, Listing listing)
{
	open_entry_table(w, listing.product->exhibit, listing.product->blanks, listing.columns,
					 listing.count, 0);
	write_rows(w, transmitter_rows, &listing);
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
	open_element(w, ELEMENT_PARAGRAPH);
	put_words(w, "%d source%s in %d radio%s.", count, count == 1 ? "" : "s", radios,
			  radios == 1 ? "" : "s");
	if (count > radios)
		put_words(w, radios == 1 ? " They take turns." : " The modes of one radio take turns.");
	if (nameless && count > 1)
		put_words(w, " A source that names no radio is taken to be a radio of its own.");
	close_element(w, ELEMENT_PARAGRAPH);
	write_table(w, (Listing){product, input_columns, LENGTH_OF(input_columns), input_cells});
	write_given(w, product->exhibit);

	put_element(w, ELEMENT_CAPTION, "Time-averaged powers");
	write_table(w, (Listing){product, power_columns, LENGTH_OF(power_columns), averaged_cells});
	put_element(
		w, ELEMENT_NOTE,
		"P is the maximum tune-up power times the duty cycle. EIRP is P less the feed loss, "
		"plus the antenna gain. ERP is %s dB under EIRP.",
		figure_input(DIPOLE_DBI).text);
	write_disagreements(w, product->exhibit);
}
