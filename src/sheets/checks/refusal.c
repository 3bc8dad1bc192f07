/*
 * refusal.c
 *		What keeps the tables of a sheet from being read, and the "given" that would settle it.
 */
#include "sheets/checks/checks.h"

#define LIST_BYTES 700

/* The words that a new heading must keep, or the cells would be read as something else */
static const Words words_to_keep =
	WORDS_RADIATED | WORD(AVERAGE) |
	WORDS(TIME_AVERAGED, LOSS, RESULT, SPREAD, AMPLIFIER, READING, REPORTED, WITHOUT);

void
list_add(char list[PROBLEM_SIZE], Text text)
{
	size_t used = strlen(list);
	char quoted[NAME_SIZE + sizeof("\"...\"")];

	if (text.length > 0 && (used <= LIST_BYTES || list[used - 1] == '"') &&
		!strstr(list, quote_text(text, quoted, sizeof(quoted))))
		append_words(list, used > LIST_BYTES ? " and more%.0s" : (used ? ", %s" : "%s"), quoted);
}

void
list_headings(const Layout *layout, char list[PROBLEM_SIZE])
{
	for (int i = 0; i < layout->count; i++)
		list_add(list, column_name(&layout->columns[i]));
}

static void
suggest_clear_heading(const SheetColumn *column, Problem *problem)
{
	const Heading *old = &column->heading;
	const char *names[] = {kind_name(old->kind), "EIRP", "ERP", "reported SAR",
						   "reported 10 g SAR"};
	const Unit *unit = column->first_unit ? column->first_unit : old->unit;
	bool is_factor = old->kind == KIND_REFLECTION;

	if (!(old->words & (kind_table[old->kind].words | WORDS(SYMBOL, SAR, DENSITY, REFLECTION))) ||
		old->chain != 0 || old->tolerance_db > 0 ||
		(unit && unit != UNIT(DB) && unit->dimension != kind_unit(old->kind)->dimension) ||
		(is_factor && !column->holds_text &&
		 !range_holds(&source_fields[FIELD_REFLECTION].range, column->first_value)))
		return;
	for (int i = 0; i < LENGTH_OF(names); i++)
	{
		Heading clear = heading_read(text_of(names[i]));

		if (clear.kind == old->kind && !((clear.words ^ old->words) & words_to_keep))
			suggest_heading(problem, NULL, column,
							FORMAT(is_factor ? "%c%s%.0s" : "%c%s (%s)", *names[i] & ~0x20,
								   names[i] + 1,
								   unit && !old->misspelt_unit ? unit->name : "<unit>"));
	}
}

static void
add_doubt(Refusal *refusal, Kind kind, const char *doubt)
{
	if (refusal->doubted == 0)
		append_words(refusal->doubts.text, "%s", doubt);
	else if (!(refusal->doubted & KIND_BIT(kind)))
		append_words(refusal->doubts.detail, "Also, %s. ", doubt);
	refusal->doubted |= KIND_BIT(kind);
}

/* To leave out either could understate some row, so that is not suggested. */
static void
add_rivals(Refusal *refusal, const SheetColumn *a, const SheetColumn *b)
{
	Kind kind = b->heading.kind;
	bool chains = a->heading.chain && b->heading.chain && a->heading.chain != b->heading.chain;

	refusal->wanted |= chains ? KIND_BIT(kind) : 0;
	add_doubt(
		refusal, kind,
		FORMAT("headings %s and %s are ambiguous: %s %s", QUOTED(column_name(a)),
			   QUOTED(column_name(b)),
			   chains ? "several chains need a column for their total" : "either could be the",
			   kind_name(kind)));
}

/* For the worst unclear column of a kind. The others stay doubts, which each row is held to. */
static void
add_unclear(Refusal *refusal, const SheetColumn *column)
{
	Kind kind = column->heading.kind;
	bool of_chain = column->heading.words & WORD(EACH);

	if (of_chain || column_is(column, kind))
		refusal->wanted |= KIND_BIT(kind);
	if (column_is(column, kind)) /* but the sheet's text says that it is not */
		suggest_heading(&refusal->doubts, NULL, column, "");
	else if (!of_chain)
		suggest_clear_heading(column, &refusal->doubts);
	add_doubt(refusal, kind,
			  FORMAT("heading %s is ambiguous: it %s %s", QUOTED(column_name(column)),
					 of_chain ? "may be for one chain" : "could be the",
					 of_chain ? "of several" : kind_name(kind)));
}

void
refusal_add(Refusal *refusal, Layout *layout)
{
	if (refusal->row == 0)
	{
		refusal->row = layout->row;
		refusal->one_column = layout->count == 1;
		list_headings(layout, refusal->headings);
	}
	for (Kind kind = KIND_DEVICE; kind < KINDS; kind++)
	{
		const SheetColumn *worst = NULL;

		EACH_COLUMN (column, layout)
		{
			if (column->heading.kind == kind && column->rival >= 0)
				add_rivals(refusal, &layout->columns[column->rival], column);
			if (column->heading.kind == kind && column->unclear &&
				(!worst || is_worse(kind, column->first_value, worst->first_value, 0)))
				worst = column;
		}
		if (worst)
			add_unclear(refusal, worst);
		else
			refusal->missing |= layout->missing & KIND_BIT(kind);
	}
}

void
refusal_word(const Refusal *refusal, const Titles *titles, const Given *given, Problem *problem)
{
	const Problem *doubts = &refusal->doubts;
	unsigned missing = refusal->missing;
	const char *quoted = "";
	const char *one_column = "no commas, semicolons or tabs part the columns (save it as CSV): ";
	const char *fault = missing ? "the sheet has no" : doubts->text;

	if (!refusal->row)
		fault = "a title names another regulator than the FCC, and no rules are given";
	complain(problem, "%s%s", refusal->one_column ? one_column : "", fault);
	EACH_INPUT (kind)
	{
		const Statement *stated =
			titles->worst[kind].row ? &titles->worst[kind] : &titles->first[kind];
		unsigned later = missing >> (kind + 1);
		bool is_one = kind != KIND_FREQ || titles->frequencies <= 1;

		if (missing & KIND_BIT(kind))
			append_words(problem->text, " %s%s", kind_name(kind),
						 later == 0 ? " column" : (later & (later - 1) ? "," : " or"));
		if (!((missing | refusal->wanted) & KIND_BIT(kind)) || !kind_table[kind].key)
			continue;
		suggest_value(problem, NULL, kind, is_one ? titles->worst[kind].value : "");
		if (stated->row > 0 && strcmp(stated->quote, quoted) != 0)
			append_sentence(problem->detail, "Row %d has %s.", stated->row, quoted = stated->quote);
	}
	if (refusal->wants_rules)
	{
		suggest(problem, NULL, "rules", "", "<rules>");
		append_sentence(problem->detail, "Row %d has %s.", titles->regulator.row,
						titles->regulator.quote);
		for (int i = 0; rule_books[i]; i++)
			append_sentence(problem->hint, "%s%s%s", i ? "" : "The rule sets are ",
							rule_books[i]->name, rule_books[i + 1] ? "," : ".");
	}
	if (refusal->row == 0)
		return;

	for (const Suggestion *it = doubts->remedy; it < doubts->remedy + doubts->suggestions; it++)
		suggest(problem, NULL, it->key, doubts->words + it->column, doubts->words + it->value);
	if (missing || doubts->suggestions == 0)
		append_sentence(problem->hint, "%s, use %s.",
						missing ? "If a column has the value under another heading"
								: "To give a column another heading, or to leave it out",
						KEY_NAME(given, "columns"));
	if (missing && refusal->doubted)
		append_sentence(problem->detail, "Also, %s.", doubts->text);
	append_sentence(problem->detail, "%sThe headings on row %d are: %s.", doubts->detail,
					refusal->row, refusal->headings);
}
