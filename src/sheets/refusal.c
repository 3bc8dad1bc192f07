/*
 * refusal.c
 *		What keeps the tables of a sheet from being read, and the "given" that would settle it.
 */
#include "sheets/refusal.h"

#include <stdio.h>

#include "sheets/renames.h"

/* Of each list in a message, so that all of them fit. */
#define LIST_BYTES 700
#define MORE " and more"

void
list_add(char list[PROBLEM_SIZE], Text text)
{
	size_t used = strlen(list);
	char quoted[NAME_SIZE + sizeof("\"...\"")];

	if (text.length == 0 || (used > LIST_BYTES && list[used - 1] != '"') ||
		strstr(list, quote_text(text, quoted, sizeof(quoted))) != NULL)
		return;
	if (used > LIST_BYTES)
		append_words(list, MORE);
	else
		append_words(list, "%s%s", used > 0 ? ", " : "", quoted);
}

void
list_headings(const Layout *layout, char list[PROBLEM_SIZE])
{
	for (int i = 0; i < layout->count; i++)
		list_add(list, column_name(&layout->columns[i]));
}

/* A heading that would be read in place of an unclear one. */
static const char *
clear_heading(Role role)
{
	static const char *const headings[ROLES] = {[ROLE_FREQ] = "\"Frequency (<unit>)\"",
												[ROLE_POWER] = "\"Power (<unit>)\"",
												[ROLE_GAIN] = "\"Gain (<unit>)\"",
												[ROLE_DISTANCE] = "\"Distance (<unit>)\"",
												[ROLE_FREQ_HI] = "\"Top frequency (<unit>)\"",
												[ROLE_REFLECTION] = "\"Reflection\"",
												[ROLE_SAR] = "\"Reported SAR (W/kg)\"",
												[ROLE_DENSITY] = "\"Measured density (<unit>)\""};

	return headings[role] ? headings[role] : "null";
}

/* False if it is there already, from an earlier table. */
static bool
add_member(Refusal *refusal, const Layout *layout, int i, const char *heading)
{
	char member[JSON_NAME_SIZE + 2];

	snprintf(member, sizeof(member), "%s: ", COLUMN_KEY(layout->columns, layout->count, i));
	return strstr(refusal->columns, member) == NULL && strlen(refusal->columns) < LIST_BYTES &&
		   append_words(refusal->columns, "%s%s%s", refusal->columns[0] ? ", " : "", member,
						heading);
}

static void
add_doubt(Refusal *refusal, const char *doubt)
{
	if (refusal->first_doubt[0] == '\0')
		append_words(refusal->first_doubt, "%s", doubt);
	else if (strlen(refusal->doubts) < LIST_BYTES && strcmp(refusal->first_doubt, doubt) != 0 &&
			 strstr(refusal->doubts, doubt) == NULL)
		append_sentence(refusal->doubts, "Also, %s.", doubt);
}

/* By the first row, so that the advice is to leave out the column that matters less. */
static bool
is_milder(const Column *a, const Column *b)
{
	if (b->heading.role == ROLE_DISTANCE || b->heading.role == ROLE_LOSS)
		return a->first_value > b->first_value;
	return a->first_value < b->first_value;
}

static void
add_rivals(Refusal *refusal, const Layout *layout, int i)
{
	const Column *a = &layout->columns[layout->columns[i].rival];
	const Column *b = &layout->columns[i];
	bool chains =
		a->heading.chain != 0 && b->heading.chain != 0 && a->heading.chain != b->heading.chain;
	char doubt[PROBLEM_SIZE];

	snprintf(doubt, sizeof(doubt), "headings %s and %s are ambiguous: %s %s",
			 QUOTED(column_name(a)), QUOTED(column_name(b)),
			 chains ? "several chains need a column for their total" : "either could be the",
			 role_name(b->heading.role));

	/* To leave out a chain would understate the source. */
	if (chains && input_of(b->heading.role) < INPUTS)
	{
		refusal->wanted |= 1U << input_of(b->heading.role);
		add_doubt(refusal, doubt);
	}
	else if (add_member(refusal, layout, is_milder(a, b) ? b->rival : i, "null"))
		add_doubt(refusal, doubt);
}

void
refusal_add(Refusal *refusal, const Layout *layout)
{
	unsigned missing = layout->missing;
	unsigned offered = 0;
	unsigned doubled = 0;

	if (refusal->row == 0)
	{
		refusal->row = layout->row;
		refusal->one_column = layout->count == 1;
		list_headings(layout, refusal->headings);
	}
	for (int i = 0; i < layout->count; i++)
	{
		const Column *column = &layout->columns[i];
		Role role = column->heading.role;
		char doubt[PROBLEM_SIZE];

		if (column->rival >= 0)
		{
			add_rivals(refusal, layout, i);
			doubled |= 1U << role;
		}
		if (!column->unclear)
			continue;
		if (column->heading.words & WORD(EACH))
		{
			snprintf(doubt, sizeof(doubt),
					 "heading %s is ambiguous: it may be for one chain of several",
					 QUOTED(column_name(column)));
			add_doubt(refusal, doubt);
			refusal->wanted |= 1U << input_of(role);
			continue;
		}
		snprintf(doubt, sizeof(doubt), "heading %s is ambiguous: it could be the %s",
				 QUOTED(column_name(column)), role_name(role));
		if (column_is(column, role) && is_required(role)) /* the sheet's text says that it is not */
		{
			refusal->wanted |= 1U << input_of(role);
			offered |= 1U << role;
		}
		if (add_member(refusal, layout, i, offered >> role & 1 ? "null" : clear_heading(role)))
			add_doubt(refusal, doubt);
		offered |= 1U << role;
		missing &= ~(1U << input_of(role));
	}
	refusal->missing |= missing;
	refusal->side_by_side |= (doubled >> ROLE_FREQ & 1) && (doubled >> ROLE_POWER & 1);
}

static void
name_missing(unsigned missing, Problem *problem)
{
	problem_set(problem, PROBLEM_UNREADABLE, "the sheet has no");
	for (Input input = 0; input < REQUIRED_INPUTS; input++)
	{
		unsigned later = missing >> (input + 1);

		if (missing >> input & 1)
			append_words(problem->text, " %s%s", role_name(input_specs[input].role),
						 later == 0 ? " column" : (later & (later - 1) ? "," : " or"));
	}
}

static void
quote_once(const Statement *statement, char detail[PROBLEM_SIZE])
{
	if (statement->row > 0 && strstr(detail, statement->quote) == NULL)
		append_sentence(detail, "Row %d has %s.", statement->row, statement->quote);
}

void
refusal_word(const Refusal *refusal, const Titles *titles, Problem *problem)
{
	unsigned asked = refusal->missing | refusal->wanted;

	if (refusal->missing == 0)
		problem_set(problem, PROBLEM_UNREADABLE, "%s", refusal->first_doubt);
	else
		name_missing(refusal->missing, problem);
	if (refusal->one_column)
		problem_prefix(problem,
					   "no commas, semicolons or tabs part the columns (save it as CSV): ");

	append_words(problem->hint,
				 refusal->side_by_side
					 ? "If tables stand side by side, put one under the other. If not, add given {"
					 : "Add given {");
	for (Input input = 0; input < INPUTS; input++)
	{
		if (!(asked >> input & 1))
			continue;
		suggest_value(titles, input, problem->hint);
		quote_once(&titles->worst[input_specs[input].role], problem->detail);
		for (int i = 0; input < REQUIRED_INPUTS && i < QUOTES_OF_AN_INPUT; i++)
			quote_once(&titles->quotes[input][i], problem->detail);
	}
	if (refusal->columns[0] != '\0')
		append_words(problem->hint, "%s\"columns\": {%s}", asked ? ", " : "", refusal->columns);
	append_words(problem->hint, "}.");
	if (asked >> INPUT_REFLECTION & 1)
		append_sentence(problem->hint, "%s", USUAL_REFLECTION);
	if (refusal->missing != 0)
		append_sentence(problem->hint, "%s",
						"If a column has the value under another heading, use given \"columns\".");

	if (refusal->missing != 0 && refusal->first_doubt[0] != '\0')
		append_sentence(problem->detail, "Also, %s.", refusal->first_doubt);
	if (refusal->doubts[0] != '\0')
		append_sentence(problem->detail, "%s", refusal->doubts);
	append_sentence(problem->detail, "The headings on row %d are: %s.", refusal->row,
					refusal->headings);
}
