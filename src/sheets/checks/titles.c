/*
 * titles.c
 *		What the titles and notes of a sheet state, held against its sources.
 */
#include "sheets/checks/checks.h"

/* The titles above one table are taken together, but an FCC ID speaks only for its own line. */
static void
learn_regulator(Titles *titles, const Walk *walk, Step step, Text line)
{
	const char *text = step == STEP_TITLE ? FOLDED(line) : "";
	bool fcc = mentions(text, "fcc kdb cfr oet") || has_any(text, "1.1307|1.1310|2.109");
	bool other = mentions(text, "rss ised canada canadian etsi icnirp ce eu ec european ukca "
								"arpansa nzs acma anatel mic arib ncc") ||
				 has_any(text, "62311|62479|50385|n 5066|safety code|red article") ||
				 (take_word(&text, "ic") && *text != ':');

	if (other && !fcc && !titles->is_foreign)
	{
		titles->regulator.row = walk->record.row;
		quote_text(line, titles->regulator.quote, STATED_QUOTE_SIZE);
	}
	titles->names_fcc |= fcc && !strstr(text, "fcc id");
	if (step != STEP_END && (step != STEP_HEADINGS || walk->is_form))
		return;
	titles->is_foreign |= titles->regulator.row > 0 && !titles->names_fcc;
	titles->regulator.row *= titles->is_foreign;
	titles->names_fcc = false;
}

/* A line that lists several, such as a gain for each band, asks only for the mildest. */
static bool
is_mildest(const Statement *statement, const Statement *found, int count)
{
	for (const Statement *other = found; other < found + count; other++)
	{
		if (other->labelled && isfinite(statement->reading.value) &&
			other->heading.kind == statement->heading.kind &&
			is_worse(other->heading.kind, statement->reading.value, other->reading.value, 0))
			return false;
	}
	return statement->labelled;
}

static const Record *
with_headings(Titles *titles, const Walk *walk)
{
	const Record *record = &walk->record;
	Record *labelled = &titles->labelled;
	int figures = 0;

	if (record_next_filled(record, TITLE_COLUMNS) < record->count)
		return record;
	labelled->row = record->row;
	labelled->count = 0;
	for (int i = 0; i < record->count && i < TITLE_COLUMNS; i++)
	{
		bool is_figure = text_begins_with_figure(record->cells[i]);

		if (is_figure && i > 0 && is_input(heading_read(record->cells[i - 1]).kind))
			return record;
		figures += is_figure;
		if (is_figure)
			labelled->cells[labelled->count++] = titles->headings[i];
		labelled->cells[labelled->count++] = record->cells[i];
	}
	if (figures > 0)
		return labelled;
	for (int i = 0; i < TITLE_COLUMNS; i++)
	{
		Text cell = record_cell(record, i);
		bool of_gain = cell_lasts(&walk->cursor, cell) && heading_read(cell).kind == KIND_GAIN;

		titles->headings[i] = of_gain ? cell : NO_TEXT;
	}
	return record;
}

void
titles_learn(Titles *titles, const Walk *walk, Step step)
{
	Statement found[MAX_STATEMENTS];
	Text line = RECORD_LINE(&walk->record);
	const char *text = FOLDED(line);
	int count;

	learn_regulator(titles, walk, step, line);
	if (step != STEP_TITLE && step != STEP_NOTE)
		return;
	count =
		find_statements(step == STEP_TITLE ? with_headings(titles, walk) : &walk->record, found);
	for (const Statement *statement = found; statement < found + count; statement++)
	{
		Kind kind = statement->heading.kind;
		Statement *worst = &titles->worst[kind];

		titles->frequencies += kind == KIND_FREQ;
		if (titles->first[kind].row == 0 || statement->labelled > titles->first[kind].labelled)
			titles->first[kind] = *statement;

		/* A note's gain or distance is mostly a step of the sheet's working. */
		if (!is_mildest(statement, found, count) ||
			(is_required(kind) && step == STEP_NOTE && !is_maximum(statement->heading.words)) ||
			(kind == KIND_TOLERANCE && walk->given->absent && mentions(text, "included") &&
			 !mentions(text, "not be")))
			continue;
		if (worst->row == 0 || is_worse(kind, statement->reading.value, worst->reading.value, 0))
			*worst = *statement;
		titles->untaken |= KIND_BIT(kind);
	}
	titles->names_control |= step == STEP_TITLE && mentions(text, "controlled occupational");
	take(&text, "where");
	text += strspn(text, " :,");
	titles->has_diameter |= take_word(&text, "d") && mentions(text, "diameter");
}

bool
table_settles(const Titles *titles, Kind kind, const Walk *walk)
{
	Layout *layout = walk->layout;
	const Given *given = walk->given;
	const Statement *worst = &titles->worst[kind];

	switch (kind)
	{
		case KIND_POWER: /* a column may well have it less a loss or a duty cycle */
			if (isinf(worst->reading.value)) /* "per chain" */
				return is_given(given, kind) || layout_find(layout, kind, WORD(TOTAL));
			return !is_given(given, kind) &&
				   (given->absent || !is_maximum(worst->heading.words) ||
					layout_find(layout, kind, WORDS(TIME_AVERAGED, AVERAGE, ANTENNA)));
		case KIND_GAIN:
		case KIND_DISTANCE:
			return given->absent || layout->first[kind] < 0;
		case KIND_TOLERANCE:
			EACH_COLUMN (column, layout)
			{
				Words words = column_is(column, KIND_POWER) ? column->heading.words : 0;
				bool has_it =
					(words & WORDS(TUNE_UP, TOLERANCE)) && !(words & WORDS(TARGET, WITHOUT));

				if (!column->constant && (column_is(column, kind) || has_it))
					return true;
			}
			return false;
		case KIND_REFLECTION:
			return layout->first[kind] >= 0 && worst->value[0] == '\0';
		case KIND_ADDED_GAIN:
			return is_given(given, KIND_GAIN) || layout->first[kind] >= 0 ||
				   layout_find(layout, KIND_GAIN, WORD(TOTAL)) ||
				   layout_find(layout, KIND_POWER, WORDS_RADIATED);
		default:
			return true;
	}
}

void
titles_compare(Titles *titles, const Walk *walk, const Source *s)
{
	titles->has_source = true;
	for (Kind kind = KIND_FREQ; titles->untaken >> kind != 0; kind++)
	{
		if ((titles->untaken >> kind & 1) &&
			(table_settles(titles, kind, walk) ||
			 (kind == KIND_DISTANCE && at_most(s->distance_cm, LEAST_DISTANCE_CM)) ||
			 !states_more(&titles->worst[kind].reading, &titles->worst[kind].heading, s,
						  kind_table[kind].rounding_db)))
			titles->untaken &= ~KIND_BIT(kind);
	}
}

bool
titles_check(const Titles *titles, Problem *problem)
{
	if (titles->untaken == 0 || !titles->has_source)
		return true;
	complain(problem, "the sheet's text states more exposure than was read");
	EACH_INPUT (kind)
	{
		if (!(titles->untaken & KIND_BIT(kind)))
			continue;
		append_sentence(problem->detail, "Row %d states the %s: %s.", titles->worst[kind].row,
						kind_name(kind), titles->worst[kind].quote);
		if (kind == KIND_ADDED_GAIN) /* which only the whole gain settles */
			suggest_value(problem, NULL, KIND_GAIN, "");
		else if (kind != KIND_GAIN || !(titles->untaken & KIND_BIT(KIND_ADDED_GAIN)))
			suggest_value(problem, NULL, kind, titles->worst[kind].value);
	}
	EACH_INPUT (kind)
	{
		if (titles->untaken & KIND_BIT(kind))
			suggest_row(problem,
						titles->untaken % KIND_BIT(kind) ? NULL : "If the text does not apply, add",
						titles->worst[kind].row);
	}
	return false;
}
