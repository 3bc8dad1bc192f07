/*
 * rulebook.c
 *		The list of rule books.
 */
#include "rules/rulebook.h"

extern const RuleBook fcc_2021, fcc_kdb_v06, rss102_i5, rss102_i6, eu_1999;

const RuleBook *const rule_books[] = {&fcc_2021,  &fcc_kdb_v06, &rss102_i5,
									  &rss102_i6, &eu_1999,		NULL};

bool
is_word(const char *text, size_t length, const char *word)
{
	for (size_t i = 0; i < length; i++)
	{
		int lower = text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i];

		if (word[i] == '\0' || word[i] != lower)
			return false;
	}
	return word[length] == '\0';
}

int
rule_book_index(const char *name, size_t length)
{
	for (int i = 0; rule_books[i] != NULL; i++)
	{
		if (is_word(name, length, rule_books[i]->name))
			return i;
	}
	return -1;
}
