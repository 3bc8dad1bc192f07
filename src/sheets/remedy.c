/*
 * remedy.c
 *		Words a remedy: as the argument "given", or as the command's flags.
 */
#include "sheets/given.h"

void
suggest_value(Problem *problem, const char *lead, Kind kind, const char *value)
{
	suggest(problem, lead, kind_table[kind].key, "",
			*value ? value : FORMAT("<%s>", kind_table[kind].key));
	if (kind == KIND_REFLECTION)
		append_sentence(problem->hint, "%s",
						"The usual factor for a reflection from the ground is 2.56.");
}

/* As a shell needs it. A place such as <gain> is for the user to fill. */
static void
add_flag(const char *key, const char *column, const char *value, char *out)
{
	const char *word = strcmp(key, "merged") == 0
						   ? (*value == 't' ? "yes" : "no")
						   : FORMAT("%s%s%s", column, *column ? "=" : "", value);
	bool is_plain = text_is_made_of(text_of(word), LETTERS CAPITALS DIGITS "%+,-./:=_") ||
					strcmp(word, FORMAT("<%s>", key)) == 0;

	append_words(out, is_plain ? " --%s " : " --%s '", key);
	for (; *word != '\0'; word++)
		append_words(out, *word == '\'' ? "'\\'%c" : "%c", *word);
	append_words(out, "%s", is_plain ? "" : "'");
}

static bool
continues(const Problem *problem, int i, bool same_key)
{
	return i < problem->suggestions && !problem->remedy[i].lead &&
		   (!same_key || strcmp(problem->remedy[i].key, problem->remedy[i - 1].key) == 0);
}

static void
add_member(const Problem *problem, int i, char *out)
{
	const char *key = problem->remedy[i].key;
	Text column = text_of(problem->words + problem->remedy[i].column);
	Text value = text_of(problem->words + problem->remedy[i].value);
	bool is_list = strcmp(key, "skip") == 0;

	append_words(out, continues(problem, i, false) ? ", " : "{");
	if (!continues(problem, i, true))
		append_words(out, "\"%s\": %s", key, column.length ? "{" : (is_list ? "[" : ""));
	if (column.length > 0)
		append_words(out, "%s: ", JSON_NAME(column));
	if (is_list || strcmp(key, "merged") == 0)
		append_words(out, "%s", value.data);
	else
		append_words(out, "%s", value.length ? JSON_NAME(value) : "null");
	if (!continues(problem, i + 1, true))
		append_words(out, "%s", column.length ? "}" : (is_list ? "]" : ""));
	if (!continues(problem, i + 1, false))
		append_words(out, "}");
}

const char *
remedy_json(const Problem *problem, char out[PROBLEM_SIZE])
{
	out[0] = '\0';
	for (int i = 0; i < problem->suggestions; i++)
	{
		append_words(out, "%s", i == 0 ? "[" : (continues(problem, i, false) ? "" : ", "));
		add_member(problem, i, out);
	}
	append_words(out, "%s", out[0] ? "]" : "[]");
	return out;
}

void
word_remedy(const Given *given, Problem *problem)
{
	char hint[PROBLEM_SIZE] = "";

	for (int i = 0; i < problem->suggestions; i++)
	{
		const Suggestion *suggestion = &problem->remedy[i];

		/* A lead in lower case goes on with the sentence. */
		if (suggestion->lead)
			append_words(hint, "%s%s%s", i == 0 ? "" : (is_letter(*suggestion->lead) ? " " : ". "),
						 suggestion->lead, given->as_flags ? "" : " given ");
		if (given->as_flags)
			add_flag(suggestion->key, problem->words + suggestion->column,
					 problem->words + suggestion->value, hint);
		else
			add_member(problem, i, hint);
	}
	if (problem->suggestions == 0)
		return;
	append_words(hint, ".%s%s%s", problem->hint[0] ? " " : "", problem->hint,
				 given->absent ? " That is an argument of fccrf.read_sheet." : "");
	memcpy(problem->hint, hint, PROBLEM_SIZE);
}
