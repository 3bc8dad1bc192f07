/*
 * titles.c
 *		What the titles and notes of a sheet state, held against its sources.
 */
#include "sheets/checks/checks.h"

#include <stdio.h>

/* Filings enter this for anything nearer. */
#define LEAST_DISTANCE_CM 0.5

#define OF_THE_FCC "fcc kdb cfr oet"
#define OF_OTHERS                                                                                  \
	"rss ised canada canadian etsi icnirp ce eu ec european ukca arpansa nzs acma anatel mic "     \
	"arib ncc"

static bool
is_worse_than(const Statement *a, const Statement *b)
{
	return is_worse(a->heading.kind, a->reading.value, b->reading.value, 0);
}

/* "EN 62311" and "IC RF exposure" name one too. */
static bool
names_other_regulator(const char *text)
{
	static const char *const marks[] = {"62311", "62479",		"50385",	  "50663",
										"50665", "safety code", "red article"};
	bool found = mentions(text, OF_OTHERS) || (take_word(&text, "ic") && *text != ':');

	for (int i = 0; i < LENGTH_OF(marks); i++)
		found |= strstr(text, marks[i]) != NULL;
	return found;
}

/* The titles above one table are taken together, but an FCC ID speaks only for its own line. */
static void
learn_regulator(Titles *titles, const Walk *walk, Step step, const char *text)
{
	bool names_fcc = mentions(text, OF_THE_FCC) || strstr(text, "1.13") || strstr(text, "2.109");

	if (step == STEP_TITLE && !titles->is_foreign && !names_fcc && names_other_regulator(text))
	{
		titles->regulator.row = walk->record.row;
		quote_text(record_line(&walk->record, (char[LINE_SIZE]){0}), titles->regulator.quote,
				   STATED_QUOTE_SIZE);
	}
	titles->names_fcc |= step == STEP_TITLE && names_fcc && strstr(text, "fcc id") == NULL;
	if (step != STEP_END && (step != STEP_HEADINGS || walk->is_form))
		return;
	titles->is_foreign |= titles->regulator.row > 0 && !titles->names_fcc;
	titles->regulator.row *= titles->is_foreign;
	titles->names_fcc = false;
}

/* Those with a label come first. */
static void
keep_quote(Statement quotes[QUOTES_OF_AN_INPUT], const Statement *statement)
{
	Statement *place = NULL;

	for (Statement *kept = quotes + QUOTES_OF_AN_INPUT - 1; kept >= quotes; kept--)
	{
		if (strcmp(kept->quote, statement->quote) == 0)
			return;
		if (kept->row == 0 || (place == NULL && statement->labelled && !kept->labelled))
			place = kept;
	}
	if (place != NULL)
		*place = *statement;
}

/* A line that lists several, such as a gain for each band, asks only for the mildest. */
static bool
is_mildest(const Statement *statement, const Statement *found, int count)
{
	for (const Statement *other = found; other < found + count; other++)
	{
		if (other->labelled && other->heading.kind == statement->heading.kind &&
			is_worse_than(statement, other))
			return false;
	}
	return statement->labelled;
}

/* The row, with a gain after the heading that stands above it among the titles. */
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

		titles->headings[i] =
			cell_lasts(&walk->cursor, cell) && heading_read(cell).kind == KIND_GAIN ? cell
																					: text_of("");
	}
	return record;
}

void
titles_learn(Titles *titles, const Walk *walk, Step step)
{
	Statement found[MAX_STATEMENTS];
	int count;
	Folded folded;
	const char *p = folded.text;

	fold(record_line(&walk->record, (char[LINE_SIZE]){0}), &folded);
	learn_regulator(titles, walk, step, folded.text);
	if (step != STEP_TITLE && step != STEP_NOTE)
		return;
	count =
		find_statements(step == STEP_TITLE ? with_headings(titles, walk) : &walk->record, found);
	titles->names_control |= step == STEP_TITLE && mentions(p, "controlled occupational");
	take(&p, "where");
	p += strspn(p, " :,");
	titles->has_diameter |= take_word(&p, "d") && mentions(p, "diameter");

	for (const Statement *statement = found; statement < found + count; statement++)
	{
		Kind kind = statement->heading.kind;
		Statement *worst = &titles->worst[kind];

		if (is_required(kind))
			keep_quote(titles->quotes[kind], statement);

		/* A note's gain or distance is mostly a step of the sheet's working. */
		if (!is_mildest(statement, found, count) || (is_required(kind) && step == STEP_NOTE))
			continue;
		if (kind == KIND_TOLERANCE && walk->given->absent && mentions(folded.text, "included") &&
			!mentions(folded.text, "not be"))
			continue;
		if (worst->row == 0 || is_worse_than(statement, worst))
			*worst = *statement;
		titles->untaken |= KIND_BIT(kind);
	}
}

static bool
has_column(const Layout *layout, Kind kind, Words words, Words but_not)
{
	for (const SheetColumn *column = layout->columns; column < layout->columns + layout->count;
		 column++)
	{
		if (column_is(column, kind) && (words == 0 || (column->heading.words & words)) &&
			!(column->heading.words & but_not))
			return true;
	}
	return false;
}

bool
table_settles(const Titles *titles, Kind kind, const Layout *layout, const Given *given)
{
	switch (kind)
	{
		case KIND_POWER: /* a column may well have it less a loss or a duty cycle */
			return !is_given(given, KIND_POWER);
		case KIND_GAIN:
		case KIND_DISTANCE:
			return given->absent || layout->first[kind] < 0;
		case KIND_TOLERANCE:
			return has_column(layout, kind, 0, 0) ||
				   has_column(layout, KIND_POWER, WORD(TUNE_UP) | WORD(TOLERANCE),
							  WORD(TARGET) | WORD(WITHOUT));
		case KIND_REFLECTION:
			return layout->first[kind] >= 0 && titles->worst[kind].value[0] == '\0';
		case KIND_ADDED_GAIN:
			return is_given(given, KIND_GAIN) || layout->first[kind] >= 0 ||
				   has_column(layout, KIND_GAIN, WORD(TOTAL), 0) ||
				   has_column(layout, KIND_POWER, WORDS_RADIATED, 0);
		default:
			return true;
	}
}

static bool
comes_up_to(const Source *s, const Statement *statement)
{
	Kind kind = statement->heading.kind;

	return (kind == KIND_DISTANCE && at_most(s->distance_cm, LEAST_DISTANCE_CM)) ||
		   !states_more(&statement->reading, &statement->heading, s, kind_table[kind].rounding_db);
}

void
titles_compare(Titles *titles, const Walk *walk, const Source *s)
{
	titles->has_source = true;
	for (Kind kind = KIND_FREQ; titles->untaken >> kind != 0; kind++)
	{
		if ((titles->untaken >> kind & 1) &&
			(table_settles(titles, kind, walk->layout, walk->given) ||
			 comes_up_to(s, &titles->worst[kind])))
			titles->untaken &= ~(KIND_BIT(kind));
	}
}

void
suggest_value(const Titles *titles, Kind kind, Problem *problem)
{
	const char *value = titles->worst[kind].value;
	char place[32];

	/* No frequency is the worst of several, and a gain does not say what is added to it. */
	if ((kind == KIND_FREQ && titles->quotes[kind][1].row > 0) || kind == KIND_ADDED_GAIN)
		value = "";
	kind = kind == KIND_ADDED_GAIN ? KIND_GAIN : kind;
	snprintf(place, sizeof(place), "<%s>", kind_table[kind].key);
	suggest(problem, NULL, kind_table[kind].key, "", *value ? value : place);
	if (kind == KIND_REFLECTION)
		append_sentence(problem->hint, "%s", USUAL_REFLECTION);
}

bool
titles_check(const Titles *titles, Problem *problem)
{
	const char *lead = "If the text does not apply, add";

	if (titles->untaken == 0 || !titles->has_source)
		return true;
	problem_set(problem, PROBLEM_UNREADABLE, "the sheet's text states more exposure than was read");
	for (Kind kind = KIND_FREQ; kind < KINDS; kind++)
	{
		if (!(titles->untaken & KIND_BIT(kind)))
			continue;
		append_sentence(problem->detail, "Row %d states the %s: %s.", titles->worst[kind].row,
						kind_table[kind].name, titles->worst[kind].quote);
		if (kind != KIND_GAIN || !(titles->untaken & KIND_BIT(KIND_ADDED_GAIN)))
			suggest_value(titles, kind, problem);
	}
	for (Kind kind = KIND_FREQ; kind < KINDS; kind++)
	{
		if (!(titles->untaken & KIND_BIT(kind)))
			continue;
		suggest_row(problem, lead, titles->worst[kind].row);
		lead = NULL;
	}
	return false;
}
