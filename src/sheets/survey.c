/*
 * survey.c
 *		The first pass over a sheet, which learns what only the whole file shows.
 */
#include "sheets/survey.h"

#include "sheets/renames.h"

/* So many of the first rows are listed for a word of "radios" that none has. */
#define ROWS_LISTED 100

static bool
learn_table(Walk *walk, Given *given, Survey *survey, Problem *problem)
{
	/* read_sources() makes a later table's faults the problems of its rows. */
	if (!layout_is_sound(walk->layout) && (walk->tables == 1 || !given->absent))
		refusal_add(&survey->refusal, walk->layout);
	if (given->columns.count > 0)
		list_headings(walk->layout, survey->headings);
	return note_renames(walk->layout, given, problem);
}

static void
learn_row(const Walk *walk, Survey *survey)
{
	const Record *record = &walk->record;
	const Layout *layout = walk->layout;
	int reflection = layout->first[ROLE_REFLECTION];

	/* read_sources() needs the names only to see whether they are those of radios. */
	devices_follow(&survey->devices, walk);
	if (!walk->given->absent || (layout->first[ROLE_DEVICE] >= 0 &&
								 layout->columns[layout->first[ROLE_DEVICE]].heading.is_eut))
		devices_learn(&survey->devices, walk);

	if (reflection >= 0 && reflection < layout->count && cell_says_yes(walk->cells[reflection]))
		survey->refusal.wanted |= 1U << INPUT_REFLECTION;
	for (int i = 0; i < layout->count && walk->given->radio_words.count > 0; i++)
	{
		if (record->row <= walk->first_row + ROWS_LISTED &&
			!is_input(layout->columns[i].heading.role) && may_name_radio(layout, i, walk->cells[i]))
			list_add(survey->texts, walk->cells[i]);
	}

	if (!walk->has_figures)
		return;
	survey->has_exact_row |= record->count <= layout->count;
	for (int i = 0; i < record->count && i < layout->count; i++)
		habits_learn(&survey->habits, record->cells[i], &layout->columns[i].heading);
}

static bool
learn_all(Walk *walk, Given *given, Survey *survey, Problem *problem)
{
	memset(survey, 0, sizeof(Survey));
	survey->habits = (Habits){.marks.semicolons = walk->start.delimiter == ';', .of_sheet = true};
	survey->devices.names.host = walk->start.host;
	devices_rewind(&survey->devices);

	for (Step step; (step = walk_next(walk, problem)) != STEP_END;)
	{
		if (step == STEP_HEADINGS && !learn_table(walk, given, survey, problem))
			return false;
		if (step == STEP_ROW)
			learn_row(walk, survey);
		if (step == STEP_TITLE || step == STEP_NOTE)
			titles_learn(&survey->titles, walk, step);
		if (step == STEP_TITLE && given->radio_words.count > 0)
			list_add(survey->texts, record_line(&walk->record, (char[LINE_SIZE]){0}));
		radios_learn(&survey->radios, walk, step, given);
	}
	return problem->kind == PROBLEM_NONE;
}

static const NameEntry *
find_unseen(const NameSet *names)
{
	for (uint32_t i = 0; i < names->count; i++)
	{
		if (!names->names[i].value)
			return &names->names[i];
	}
	return NULL;
}

static bool
check_given_names(const Walk *walk, const Given *given, const Survey *survey, Problem *problem)
{
	const NameEntry *heading = find_unseen(&given->columns);
	const NameEntry *word = find_unseen(&given->radio_words);
	int last_row = walk->cursor.row - 1;

	if (given->skip_count > 0 && given->skip[given->skip_count - 1] > last_row)
		return refuse_as(PROBLEM_INVALID, problem,
						 "given \"skip\" has row %d, and the sheet has rows 1 to %d",
						 given->skip[given->skip_count - 1], last_row);
	if (heading != NULL)
		return refuse_as(PROBLEM_INVALID, problem,
						 "given \"columns\" has %s, which is not a heading of the sheet (%s)",
						 QUOTED(entry_text(heading)), survey->headings);
	if (word != NULL)
		return refuse_as(PROBLEM_INVALID, problem,
						 "given \"radios\" has %s, which is not a word of any row or title (%s)",
						 QUOTED(entry_text(word)),
						 survey->texts[0] ? survey->texts : "they have none");
	return true;
}

/* So that a refusal asks for these along with the inputs that are missing. */
static void
want_stated(const Walk *walk, const Given *given, Survey *survey)
{
	for (Input input = REQUIRED_INPUTS; input < INPUTS; input++)
	{
		Role role = input_specs[input].role;
		const Statement *stated = &survey->titles.worst[role];

		if (stated->row > 0 && stated->reading.value > (role == ROLE_REFLECTION) &&
			!is_given(given, input) && !table_settles(&survey->titles, role, walk->layout, given))
			survey->refusal.wanted |= 1U << input;
	}
}

bool
survey_sheet(Walk *walk, Given *given, Survey *survey, Problem *problem)
{
	if (!learn_all(walk, given, survey, problem))
		return false;
	walk->eut_names_radios = survey->devices.radios_under_eut;
	walk->speaks_of_diameter = survey->titles.has_diameter;
	if (walk->eut_names_radios || walk->speaks_of_diameter)
	{
		walk_rewind(walk);
		learn_all(walk, given, survey, problem);
	}
	if (!check_given_names(walk, given, survey, problem))
		return false;
	want_stated(walk, given, survey);
	devices_rewind(&survey->devices);
	walk_rewind(walk);
	return true;
}
