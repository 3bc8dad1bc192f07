/*
 * sources.c
 *		The table of a part's sources, each at its position and as if it transmitted alone.
 */
#include "report/cells.h"
#include "report/sections.h"

enum
{
	COLUMN_CONDITIONS = 4
};

static const Column columns[] = {
	ENTRY_COLUMNS,
	INPUT_COLUMN("Distance", "cm", "distance"),
	WORD_COLUMN("Conditions"),
	FINDING_COLUMNS,
	NUMBER_COLUMN("Ratio", NULL),
	WORD_COLUMN("Result"),
};

/* What the table needs to know of all its rows. */
typedef struct Survey
{
	const Worksheet *sheet;
	bool conditions;
	bool bands;
	bool unrounded;
	double greatest_ratio;
} Survey;

static Survey
survey_of(const Worksheet *sheet)
{
	Survey survey = {.sheet = sheet};

	for (int i = 0; i < sheet->count; i++)
	{
		const Source *s = &entry_at(sheet, i)->source;
		Working working;

		if (!entry_at(sheet, i)->has_source)
			continue;
		survey.conditions |= s->occupational || s->limb || s->reflection != 1 ||
							 s->measured_sar_w_kg > 0 || s->measured_mw_cm2 > 0;
		if (!working_of(&working, sheet, i))
			continue;
		survey.conditions |= working.beside != NULL;
		survey.bands |= s->freq_hi_mhz != s->freq_mhz;
		survey.unrounded |= !isnan(unrounded_of(working.alone, s));
		survey.greatest_ratio = fmax(survey.greatest_ratio, working.alone->ratio);
	}
	return survey;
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
conditions_cell(Writer *w, const Entry *entry, const Finding *beside)
{
	const Source *s = &entry->source;
	const char *separator = "";

	open_element(w, ELEMENT_PROSE_CELL);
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
	if (beside != NULL)
	{
		put_condition(w, &separator, "MPE ratio");
		put_words(w, " %s", figure_ratio(beside->ratio).text);
		put_factors(w, entry, beside);
	}
	close_element(w, ELEMENT_PROSE_CELL);
}

static void
source_row(Writer *w, const Worksheet *sheet, int index, const Survey *survey)
{
	const Entry *entry = entry_at(sheet, index);
	Element row = open_entry_row(w, entry, starts_radio(sheet, index));
	Working working;
	bool worked = working_of(&working, sheet, index);

	if (!entry->has_source)
		empty_cells(w, 1 + survey->conditions);
	else
	{
		even_cell(w, GROUP_DISTANCE, entry->source.distance_cm,
				  figure_position(entry->source.distance_cm));
		if (survey->conditions)
			conditions_cell(w, entry, worked ? working.beside : NULL);
	}

	if (worked)
	{
		int decimals = decimals_of_sum(lesser(survey->greatest_ratio, 1), 1, false);

		finding_cells(w, entry, working.alone, USUAL_DIGITS);
		even_cell(w, GROUP_RATIO, working.alone->ratio,
				  figure_term(working.alone->ratio, decimals));
		verdict_cell(w, working.alone->verdict);
	}
	else
	{
		empty_cells(w, LENGTH_OF(columns) - COLUMN_CONDITIONS - 2);
		verdict_cell(w, VERDICT_INCOMPLETE);
	}
	close_element(w, row);
}

static void
source_rows(Writer *w, const void *context)
{
	const Survey *survey = context;

	for (int i = 0; i < survey->sheet->count; i++)
		source_row(w, survey->sheet, i, survey);
}

static void
write_note(Writer *w, const Worksheet *sheet, const Survey *survey)
{
	open_element(w, ELEMENT_NOTE);
	put_words(w, "Each result is that of the source alone.");
	if (survey->bands)
		put_words(w, " A band is judged at its worst frequency.");
	if (survey->unrounded)
		put_words(w, " An exclusion value is rounded as the rule asks; in brackets it is not.");
	if (sheet->radios == 1)
		put_words(w, " Only one radio is on, so there is no simultaneous transmission to add up.");
	if (sheet->radios == 1 && sheet->count > 1 && sheet->decider >= 0)
	{
		put_words(w, " Its worst mode decides: source ");
		put_entry(w, entry_at(sheet, sheet->decider));
		put_words(w, ".");
	}
	close_element(w, ELEMENT_NOTE);
}

void
write_sources(Writer *w, const Worksheet *sheet)
{
	Survey survey = survey_of(sheet);

	open_entry_table(w, sheet->exhibit, sheet->blanks, columns, LENGTH_OF(columns),
					 survey.conditions ? 0 : 1U << COLUMN_CONDITIONS);
	write_rows(w, source_rows, &survey);
	write_note(w, sheet, &survey);
}
