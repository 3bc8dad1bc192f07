/*
 * first_pass.c
 *		The first pass over a sheet, which learns what only the whole file shows.
 */
#include "sheets/reader.h"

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

	if (reflection >= 0 && reflection < layout->count &&
		cell_says_yes(walk->cells[reflection].text))
		learnt->refusal.wanted |= KIND_BIT(KIND_REFLECTION);
	for (int i = 0; i < layout->count && walk->given->radio_words.count > 0; i++)
	{
		if (record->row <= walk->first_row + ROWS_LISTED && !is_input(kind_at(layout, i)) &&
			may_name_radio(&walk->cells[i]))
			list_add(learnt->texts, walk->cells[i].text);
	}

	if (!walk->has_figures)
		return;
	learnt->has_exact_row |= record->count <= layout->count;
	for (int i = 0; i < record->count && i < layout->count; i++)
		notation_learn(&learnt->notation, record->cells[i], &layout->columns[i].heading);
}

static bool
learn_all(Walk *walk, FirstPass *learnt, Problem *problem)
{
	Given *given = walk->given;
	Step step;

	memset(learnt, 0, sizeof(FirstPass));
	learnt->notation = (Notation){.marks.semicolons = walk->start.delimiter == ';'};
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
			list_add(learnt->texts, RECORD_LINE(&walk->record));
		radios_learn(&learnt->radios, walk, step);
	} while (step != STEP_END);
	return problem->kind == PROBLEM_NONE;
}

static bool
check_seen(const NameSet *names, const char *key, const char *what, const char *list,
		   Problem *problem)
{
	for (uint32_t i = 0; i < names->count; i++)
	{
		if (!names->names[i].value)
			return refuse_as(PROBLEM_INVALID, problem, "%s has %s, which is not %s (%s)", key,
							 QUOTED(entry_text(&names->names[i])), what,
							 *list ? list : "they have none");
	}
	return true;
}

bool
first_pass(Sheet *sheet, Problem *problem)
{
	Walk *walk = &sheet->walk;
	Given *given = &sheet->given;
	FirstPass *learnt = &sheet->learnt;
	int skipped = given->skip_count > 0 ? given->skip[given->skip_count - 1] : 0;

	if (!learn_all(walk, learnt, problem))
		return false;
	walk->eut_names_radios = learnt->devices.radios_under_eut;
	walk->speaks_of_diameter = learnt->titles.has_diameter;
	if (walk->eut_names_radios || walk->speaks_of_diameter)
	{
		walk_rewind(walk);
		learn_all(walk, learnt, problem);
	}
	if (skipped >= walk->cursor.row)
		return refuse_as(PROBLEM_INVALID, problem, "%s has row %d, and the sheet has rows 1 to %d",
						 KEY_NAME(given, "skip"), skipped, walk->cursor.row - 1);

	/* A refusal asks for what the titles state, along with the inputs that are missing. */
	for (Kind kind = KIND_TOLERANCE; kind_table[kind].key; kind++)
	{
		if (learnt->titles.worst[kind].reading.value > (kind == KIND_REFLECTION) &&
			!is_given(given, kind) && !table_settles(&learnt->titles, kind, walk))
			learnt->refusal.wanted |= KIND_BIT(kind);
	}
	learnt->refusal.one_column &= !walk->is_form;
	learnt->refusal.wants_rules = learnt->titles.is_foreign && !given->absent && given->rules < 0 &&
								  devices_lack_rules(&learnt->devices);
	sheet_rewind(sheet);
	return check_seen(&given->columns, KEY_NAME(given, "columns"), "a heading of the sheet",
					  learnt->headings, problem) &&
		   check_seen(&given->radio_words, KEY_NAME(given, "radios"), "a word of any row or title",
					  learnt->texts, problem);
}
