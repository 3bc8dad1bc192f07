/*
 * titles.c
 *		What the titles and notes of a sheet state, held against its sources.
 */
#include "sheets/titles.h"

#include "rules/units.h"
#include "sheets/doubts.h"
#include "text/fold.h"

/* Filings enter this for anything nearer. */
#define LEAST_DISTANCE_CM 0.5

static bool
is_worse(const Statement *a, const Statement *b)
{
	return a->heading.role == ROLE_DISTANCE ? a->reading.value < b->reading.value
											: a->reading.value > b->reading.value;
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
		if (other->labelled && other->heading.role == statement->heading.role &&
			is_worse(statement, other))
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

		if (is_figure && i > 0 && is_input(heading_read(record->cells[i - 1]).role))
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
			cell_lasts(&walk->cursor, cell) && heading_read(cell).role == ROLE_GAIN ? cell
																					: text_of("");
	}
	return record;
}

void
titles_learn(Titles *titles, const Walk *walk, Step step)
{
	Statement found[MAX_STATEMENTS];
	int count =
		find_statements(step == STEP_TITLE ? with_headings(titles, walk) : &walk->record, found);
	Folded folded;
	const char *p = folded.text;

	fold(record_line(&walk->record, (char[LINE_SIZE]){0}), &folded);
	take(&p, "where");
	p += strspn(p, " :,");
	titles->has_diameter |= take_word(&p, "d") && mentions(p, "diameter");

	for (const Statement *statement = found; statement < found + count; statement++)
	{
		Role role = statement->heading.role;
		Statement *worst = &titles->worst[role];

		if (is_required(role))
			keep_quote(titles->quotes[input_of(role)], statement);

		/* A note's gain or distance is mostly a step of the sheet's working. */
		if (!is_mildest(statement, found, count) || (is_required(role) && step == STEP_NOTE))
			continue;
		if (worst->row == 0 || is_worse(statement, worst))
			*worst = *statement;
		titles->untaken |= 1U << role;
	}
}

static bool
has_column(const Layout *layout, Role role, Words words, Words but_not)
{
	for (const Column *column = layout->columns; column < layout->columns + layout->count; column++)
	{
		if (column_is(column, role) && (words == 0 || (column->heading.words & words)) &&
			!(column->heading.words & but_not))
			return true;
	}
	return false;
}

bool
table_settles(const Titles *titles, Role role, const Layout *layout, const Given *given)
{
	switch (role)
	{
		case ROLE_POWER: /* a column may well have it less a loss or a duty cycle */
			return !is_given(given, INPUT_POWER);
		case ROLE_GAIN:
		case ROLE_DISTANCE:
			return given->absent || layout->first[role] < 0;
		case ROLE_TOLERANCE:
			return has_column(layout, role, 0, 0) ||
				   has_column(layout, ROLE_POWER, WORD(TUNE_UP) | WORD(TOLERANCE),
							  WORD(TARGET) | WORD(WITHOUT));
		case ROLE_REFLECTION:
			return layout->first[role] >= 0 && titles->worst[role].value[0] == '\0';
		case ROLE_ADDED_GAIN:
			return is_given(given, INPUT_GAIN) || layout->first[role] >= 0 ||
				   has_column(layout, ROLE_GAIN, WORD(TOTAL), 0) ||
				   has_column(layout, ROLE_POWER, WORDS_RADIATED, 0);
		default:
			return true;
	}
}

static bool
comes_up_to(const Source *s, const Statement *statement)
{
	Role role = statement->heading.role;

	if (role == ROLE_ADDED_GAIN)
		return statement->reading.value <= 0;
	return (role == ROLE_DISTANCE && at_most(s->distance_cm, LEAST_DISTANCE_CM)) ||
		   !raises_exposure(&statement->reading, &statement->heading, s);
}

void
titles_compare(Titles *titles, const Walk *walk, const Source *s)
{
	titles->has_source = true;
	for (Role role = ROLE_FREQ; titles->untaken >> role != 0; role++)
	{
		if ((titles->untaken >> role & 1) &&
			(table_settles(titles, role, walk->layout, walk->given) ||
			 comes_up_to(s, &titles->worst[role])))
			titles->untaken &= ~(1U << role);
	}
}

static void
suggest(Input input, const char *value, char hint[PROBLEM_SIZE])
{
	const char *key = input_specs[input].key;
	const char *comma = hint[strlen(hint) - 1] == '{' ? "" : ", ";

	if (*value != '\0')
		append_words(hint, "%s\"%s\": \"%s\"", comma, key, value);
	else
		append_words(hint, "%s\"%s\": \"<%s>\"", comma, key, key);
}

void
suggest_value(const Titles *titles, Input input, char hint[PROBLEM_SIZE])
{
	/* No frequency is the worst of several. */
	bool is_open = input == INPUT_FREQ && titles->quotes[input][1].row > 0;

	suggest(input, is_open ? "" : titles->worst[input_specs[input].role].value, hint);
}

bool
titles_check(const Titles *titles, Problem *problem)
{
	char rows[PROBLEM_SIZE] = "";

	if (titles->untaken == 0 || !titles->has_source)
		return true;
	problem_set(problem, PROBLEM_UNREADABLE, "the sheet's text states more exposure than was read");
	append_words(problem->hint, "Add given {");
	for (Role role = ROLE_FREQ; role < ROLES; role++)
	{
		const Statement *statement = &titles->worst[role];

		if (!(titles->untaken >> role & 1))
			continue;
		append_sentence(problem->detail, "Row %d states the %s: %s.", statement->row,
						role_name(role), statement->quote);
		append_words(rows, "%s%d", rows[0] ? ", " : "", statement->row);
		if (role != ROLE_ADDED_GAIN)
			suggest_value(titles, input_of(role), problem->hint);
		else if (!(titles->untaken >> ROLE_GAIN & 1))
			suggest(INPUT_GAIN, "", problem->hint);
	}
	append_words(problem->hint, "}. If the text does not apply, add given {\"skip\": [%s]}.", rows);
	if (titles->untaken >> ROLE_REFLECTION & 1)
		append_sentence(problem->hint, "%s", USUAL_REFLECTION);
	return false;
}
