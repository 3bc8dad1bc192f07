/*
 * first_pass.c
 *		The first pass over a sheet, which learns what only the whole file shows.
 */
#include "sheets/reader.h"

/* So many of the first rows are listed for a word of "radios" that none has. */
#define ROWS_LISTED 100

static void
learn_row(const Walk *walk, FirstPass *learnt)
{
	const Record *record = &walk->record;
	const Layout *layout = walk->layout;
	int reflection = layout->first[KIND_REFLECTION];

	/* read_sources() needs the names only to see whether they are those of radios. */
	devices_follow(&learnt->devices, walk);
	if (!walk->given->absent || (layout->first[KIND_DEVICE] >= 0 &&
								 layout->columns[layout->first[KIND_DEVICE]].heading.is_eut))
		devices_learn(&learnt->devices, walk);

	if (reflection >= 0 && reflection < layout->count && cell_says_yes(walk->cells[reflection]))
		learnt->refusal.wanted |= KIND_BIT(KIND_REFLECTION);
	for (int i = 0; i < layout->count && walk->given->radio_words.count > 0; i++)
	{
		if (record->row <= walk->first_row + ROWS_LISTED &&
			!is_input(layout->columns[i].heading.kind) && may_name_radio(layout, i, walk->cells[i]))
			list_add(learnt->texts, walk->cells[i]);
	}

	if (!walk->has_figures)
		return;
	learnt->has_exact_row |= record->count <= layout->count;
	for (int i = 0; i < record->count && i < layout->count; i++)
		notation_learn(&learnt->notation, record->cells[i], &layout->columns[i].heading);
}

static bool
learn_all(Walk *walk, Given *given, FirstPass *learnt, Problem *problem)
{
	Step step;

	memset(learnt, 0, sizeof(FirstPass));
	learnt->notation =
		(Notation){.marks.semicolons = walk->start.delimiter == ';', .of_sheet = true};
	learnt->devices.names.host = walk->start.host;
	learnt->radios.names = (NameSet){walk->start.host, .spaced = true};
	devices_rewind(&learnt->devices);
	do
	{
		step = walk_next(walk, problem);
		if (step == STEP_HEADINGS)
		{
			/* read_sources() makes a later table's faults the problems of its rows. */
			if (!layout_is_sound(walk->layout) && (walk->tables == 1 || !given->absent))
				refusal_add(&learnt->refusal, walk->layout);
			if (given->columns.count > 0)
				list_headings(walk->layout, learnt->headings);
			if (!note_renames(walk->layout, given, problem))
				return false;
		}
		if (step == STEP_ROW)
			learn_row(walk, learnt);
		else
			titles_learn(&learnt->titles, walk, step);
		if (step == STEP_TITLE && given->radio_words.count > 0)
			list_add(learnt->texts, record_line(&walk->record, (char[LINE_SIZE]){0}));
		radios_learn(&learnt->radios, walk, step, given);
	} while (step != STEP_END);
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
check_given_names(const Walk *walk, const Given *given, const FirstPass *learnt, Problem *problem)
{
	const NameEntry *heading = find_unseen(&given->columns);
	const NameEntry *word = find_unseen(&given->radio_words);
	int last_row = walk->cursor.row - 1;

	if (given->skip_count > 0 && given->skip[given->skip_count - 1] > last_row)
		return refuse_as(PROBLEM_INVALID, problem, "%s has row %d, and the sheet has rows 1 to %d",
						 KEY_NAME(given, "skip"), given->skip[given->skip_count - 1], last_row);
	if (heading != NULL)
		return refuse_as(PROBLEM_INVALID, problem,
						 "%s has %s, which is not a heading of the sheet (%s)",
						 KEY_NAME(given, "columns"), QUOTED(entry_text(heading)), learnt->headings);
	if (word != NULL)
		return refuse_as(PROBLEM_INVALID, problem,
						 "%s has %s, which is not a word of any row or title (%s)",
						 KEY_NAME(given, "radios"), QUOTED(entry_text(word)),
						 learnt->texts[0] ? learnt->texts : "they have none");
	return true;
}

/* So that a refusal asks for these along with the inputs that are missing. */
static void
want_stated(const Walk *walk, const Given *given, FirstPass *learnt)
{
	for (Kind kind = KIND_TOLERANCE; kind_table[kind].key != NULL; kind++)
	{
		const Statement *stated = &learnt->titles.worst[kind];

		if (stated->row > 0 && stated->reading.value > (kind == KIND_REFLECTION) &&
			!is_given(given, kind) && !table_settles(&learnt->titles, kind, walk->layout, given))
			learnt->refusal.wanted |= KIND_BIT(kind);
	}
	learnt->refusal.wants_rules = learnt->titles.is_foreign && !given->absent && given->rules < 0 &&
								  devices_lack_rules(&learnt->devices);
}

void
sheet_rewind(Sheet *sheet)
{
	devices_rewind(&sheet->learnt.devices);
	walk_rewind(&sheet->walk);
}

bool
first_pass(Sheet *sheet, Problem *problem)
{
	Walk *walk = &sheet->walk;
	Given *given = &sheet->given;
	FirstPass *learnt = &sheet->learnt;

	if (!learn_all(walk, given, learnt, problem))
		return false;
	walk->eut_names_radios = learnt->devices.radios_under_eut;
	walk->speaks_of_diameter = learnt->titles.has_diameter;
	if (walk->eut_names_radios || walk->speaks_of_diameter)
	{
		walk_rewind(walk);
		learn_all(walk, given, learnt, problem);
	}
	if (!check_given_names(walk, given, learnt, problem))
		return false;
	want_stated(walk, given, learnt);
	sheet_rewind(sheet);
	return true;
}
