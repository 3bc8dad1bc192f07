/*
 * refusal.c
 *		What keeps the tables of a sheet from being read, and the "given" that would settle it.
 */
#include "sheets/checks/checks.h"

#include <stdio.h>

/* Of each list in a message, so that all of them fit. */
#define LIST_BYTES 700
#define MAX_QUOTES 4

void
list_add(char list[PROBLEM_SIZE], Text text)
{
	size_t used = strlen(list);
	char quoted[NAME_SIZE + sizeof("\"...\"")];

	if (text.length == 0 || (used > LIST_BYTES && list[used - 1] != '"') ||
		strstr(list, quote_text(text, quoted, sizeof(quoted))) != NULL)
		return;
	if (used > LIST_BYTES)
		append_words(list, " and more");
	else
		append_words(list, "%s%s", used > 0 ? ", " : "", quoted);
}

void
list_headings(const Layout *layout, char list[PROBLEM_SIZE])
{
	for (int i = 0; i < layout->count; i++)
		list_add(list, column_name(&layout->columns[i]));
}

/* The words that a new heading must keep, or the cells would be read as something else */
#define WORDS_TO_KEEP                                                                              \
	(WORDS_RADIATED | WORD(TIME_AVERAGED) | WORD(LOSS) | WORD(RESULT) | WORD(SPREAD) |             \
	 WORD(AMPLIFIER) | WORD(READING) | WORD(REPORTED) | WORD(WITHOUT))

/* A heading that would be read in place of an unclear one. False if none fits. */
static bool
find_clear_heading(const SheetColumn *column, char out[NAME_SIZE])
{
	const Heading *old = &column->heading;
	const char *names[] = {kind_table[old->kind].name, "EIRP", "ERP", "reported SAR",
						   "reported 10 g SAR"};
	const Unit *unit = column->first_unit ? column->first_unit : old->unit;
	bool is_factor = old->kind == KIND_REFLECTION;

	if (old->chain != 0 || old->tolerance_db > 0 ||
		(unit && unit != UNIT(DB) && unit->dimension != kind_unit(old->kind)->dimension) ||
		(is_factor && !column->holds_text &&
		 !range_holds(&source_fields[FIELD_REFLECTION].range, column->first_value)))
		return false;
	for (int i = 0; i < LENGTH_OF(names); i++)
	{
		Heading clear = heading_read(text_of(names[i]));

		snprintf(out, NAME_SIZE, "%c%s%s", *names[i] & ~0x20, names[i] + 1,
				 is_factor ? "" : " (<unit>)");
		if (clear.kind == old->kind && !((clear.words ^ old->words) & WORDS_TO_KEEP))
			return true;
	}
	return false;
}

/* The first is the problem's text, and the others are in its detail. */
#define add_doubt(refusal, format, ...)                                                            \
	((refusal)->doubts.text[0] == '\0'                                                             \
		 ? append_words((refusal)->doubts.text, format, __VA_ARGS__)                               \
		 : strlen((refusal)->doubts.detail) < LIST_BYTES &&                                        \
			   append_sentence((refusal)->doubts.detail, "Also, " format ".", __VA_ARGS__))

/* To leave out either could understate some row, so that is not suggested. */
static void
add_rivals(Refusal *refusal, const Layout *layout, int i)
{
	const SheetColumn *a = &layout->columns[layout->columns[i].rival];
	const SheetColumn *b = &layout->columns[i];
	Kind kind = b->heading.kind;
	bool chains =
		a->heading.chain != 0 && b->heading.chain != 0 && a->heading.chain != b->heading.chain;

	if (chains && kind_table[kind].key != NULL)
		refusal->wanted |= KIND_BIT(kind);
	if (!(refusal->doubled & KIND_BIT(kind)))
		add_doubt(refusal, "headings %s and %s are ambiguous: %s %s", QUOTED(column_name(a)),
				  QUOTED(column_name(b)),
				  chains ? "several chains need a column for their total" : "either could be the",
				  kind_table[kind].name);
	refusal->doubled |= KIND_BIT(kind);
}

/* For the worst unclear column of a kind. The others stay doubts, which each row is checked
 * against. */
static void
add_unclear(Refusal *refusal, const Layout *layout, int i)
{
	const SheetColumn *column = &layout->columns[i];
	Kind kind = column->heading.kind;
	bool of_one_chain = (column->heading.words & WORD(EACH)) && kind_table[kind].key != NULL;
	bool is_denied = column_is(column, kind); /* by the sheet's text */
	char heading[NAME_SIZE] = "";

	if (of_one_chain || is_denied)
		refusal->wanted |= KIND_BIT(kind);
	if (!of_one_chain && (is_denied || find_clear_heading(column, heading)))
		suggest(&refusal->doubts, NULL, "columns", COLUMN_KEY(layout, i), heading);
	if (!(refusal->unclear & KIND_BIT(kind)))
		add_doubt(refusal, "heading %s is ambiguous: it %s%s", QUOTED(column_name(column)),
				  of_one_chain ? "may be for one chain of several" : "could be the ",
				  of_one_chain ? "" : kind_table[kind].name);
	refusal->unclear |= KIND_BIT(kind);
}

void
refusal_add(Refusal *refusal, const Layout *layout)
{
	unsigned missing = layout->missing;

	if (refusal->row == 0)
	{
		refusal->row = layout->row;
		refusal->one_column = layout->count == 1;
		list_headings(layout, refusal->headings);
	}
	for (Kind kind = KIND_DEVICE; kind < KINDS; kind++)
	{
		const SheetColumn *worst = NULL;

		for (const SheetColumn *column = layout->columns; column < layout->columns + layout->count;
			 column++)
		{
			if (column->heading.kind == kind && column->rival >= 0)
				add_rivals(refusal, layout, (int) (column - layout->columns));
			if (column->heading.kind == kind && column->unclear &&
				(worst == NULL || is_worse(kind, column->first_value, worst->first_value, 0)))
				worst = column;
		}
		if (worst != NULL)
			add_unclear(refusal, layout, (int) (worst - layout->columns));
		missing &= worst != NULL ? ~KIND_BIT(kind) : ~0U;
	}
	refusal->missing |= missing;
}

static void
name_missing(unsigned missing, Problem *problem)
{
	problem_set(problem, PROBLEM_UNREADABLE, "the sheet has no");
	for (Kind kind = KIND_FREQ; is_required(kind); kind++)
	{
		unsigned later = missing >> (kind + 1);

		if (missing & KIND_BIT(kind))
			append_words(problem->text, " %s%s", kind_table[kind].name,
						 later == 0 ? " column" : (later & (later - 1) ? "," : " or"));
	}
}

/* Asks for each value that is wanted, and quotes a few of the rows that seem to state them. */
static void
ask_for_values(unsigned asked, const Titles *titles, Problem *problem)
{
	const Statement *quoted[MAX_QUOTES];
	int count = 0;

	for (Kind kind = KIND_FREQ; kind < KINDS; kind++)
	{
		for (int i = -1; i < QUOTES_OF_AN_INPUT && count < MAX_QUOTES && (asked & KIND_BIT(kind));
			 i++)
		{
			const Statement *statement = i < 0 ? &titles->worst[kind] : &titles->quotes[kind][i];
			int same = 0;

			while (same < count && strcmp(quoted[same]->quote, statement->quote) != 0)
				same++;
			if (statement->row > 0 && same == count)
				append_sentence(problem->detail, "Row %d has %s.", statement->row,
								(quoted[count++] = statement)->quote);
		}
		if (asked & KIND_BIT(kind))
			suggest_value(titles, kind, problem);
	}
}

void
refusal_word(const Refusal *refusal, const Titles *titles, const Given *given, Problem *problem)
{
	const Problem *doubts = &refusal->doubts;

	if (refusal->missing != 0)
		name_missing(refusal->missing, problem);
	else
		problem_set(problem, PROBLEM_UNREADABLE, "%s",
					refusal->row > 0
						? doubts->text
						: "a title names another regulator than the FCC, and no rules are given");
	if (refusal->one_column)
		problem_prefix(problem,
					   "no commas, semicolons or tabs part the columns (save it as CSV): ");

	ask_for_values(refusal->missing | refusal->wanted, titles, problem);
	if (refusal->wants_rules)
	{
		suggest(problem, NULL, "rules", "", "<rules>");
		append_sentence(problem->detail, "Row %d has %s.", titles->regulator.row,
						titles->regulator.quote);
		for (int i = 0; rule_books[i] != NULL; i++)
			append_sentence(problem->hint, "%s%s%s", i ? "" : "The rule sets are ",
							rule_books[i]->name, rule_books[i + 1] ? "," : ".");
	}
	if (refusal->row == 0)
		return;

	for (int i = 0; i < doubts->suggestions; i++)
		suggest(problem, NULL, "columns", doubts->words + doubts->remedy[i].column,
				doubts->words + doubts->remedy[i].value);
	if ((refusal->doubled & KIND_BIT(KIND_FREQ)) && (refusal->doubled & KIND_BIT(KIND_POWER)))
		append_sentence(problem->hint, "%s",
						"If tables stand side by side, put one under the other.");
	if (refusal->missing != 0 || doubts->suggestions == 0)
		append_sentence(problem->hint, "%s, use %s.",
						refusal->missing ? "If a column has the value under another heading"
										 : "To give a column another heading, or to leave it out",
						KEY_NAME(given, "columns"));
	if (refusal->missing != 0 && doubts->text[0] != '\0')
		append_sentence(problem->detail, "Also, %s.", doubts->text);
	append_sentence(problem->detail, "%s%sThe headings on row %d are: %s.", doubts->detail,
					doubts->detail[0] ? " " : "", refusal->row, refusal->headings);
}
