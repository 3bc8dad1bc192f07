/*
 * remedy.c
 *		Words a remedy: as the argument "given", or as the command's flags.
 */
#include "sheets/given.h"

#include <stdio.h>

const char *
key_name(const Given *given, const char *key, char out[32])
{
	snprintf(out, 32, given->as_flags ? "--%s" : "given \"%s\"", key);
	return out;
}

void
suggest_row(Problem *problem, const char *lead, int row)
{
	char number[16];

	snprintf(number, sizeof(number), "%d", row);
	suggest(problem, lead, "skip", "", number);
}

/* As a shell needs it. A place such as <gain> is for the user to fill. */
static void
add_flag(const Problem *problem, const Suggestion *suggestion, char *out)
{
	const char *column = problem->words + suggestion->column;
	const char *value = problem->words + suggestion->value;
	char word[PROBLEM_SIZE] = "";
	bool is_plain = true;

	if (strcmp(suggestion->key, "merged") == 0)
		value = *value == 't' ? "yes" : "no";
	append_words(word, "%s%s%s", column, *column ? "=" : "", value);
	for (const char *p = word; *p != '\0'; p++)
		is_plain &= is_digit(*p) || is_letter((char) (*p | 0x20)) || is_among(*p, "%+,-./:=_");
	is_plain |= *column == '\0' && *value == '<' &&
				place_in_list((Text){value + 1, strlen(value) - 2}, suggestion->key);
	append_words(out, " --%s %s", suggestion->key, is_plain ? "" : "'");
	for (const char *p = word; *p != '\0'; p++)
		append_words(out, *p == '\'' ? "'\\'%c" : "%c", *p);
	append_words(out, is_plain ? "" : "'");
}

static bool
continues(const Problem *problem, int i, bool same_key)
{
	return i < problem->suggestions && problem->remedy[i].lead == NULL &&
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
		if (suggestion->lead != NULL)
			append_words(hint, "%s%s%s", i == 0 ? "" : (is_letter(*suggestion->lead) ? " " : ". "),
						 suggestion->lead, given->as_flags ? "" : " given ");
		if (given->as_flags)
			add_flag(problem, suggestion, hint);
		else
			add_member(problem, i, hint);
	}
	if (problem->suggestions == 0)
		return;
	append_words(hint, ".%s%s%s", problem->hint[0] ? " " : "", problem->hint,
				 given->absent ? " That is an argument of fccrf.read_sheet." : "");
	memcpy(problem->hint, hint, PROBLEM_SIZE);
}
