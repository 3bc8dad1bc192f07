/*
 * rulebook.c
 *		The list of rule books, each whole and narrowed to each of its methods.
 */
#include "rules/rulebook.h"

#include <stdio.h>
#include <string.h>

extern const RuleBook fcc_2021, fcc_kdb_v06, rss102_i5, rss102_i6, eu_1999;

const RuleBook *const rule_books[] = {&fcc_2021,  &fcc_kdb_v06, &rss102_i5,
									  &rss102_i6, &eu_1999,		NULL};

#define RULE_SETS (ROW_COUNT(rule_books) - 1)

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

/* The nth method that may be stated after a slash; NULL after the last. */
static const Method *
statable_method(const RuleBook *book, int n)
{
	if (n < book->exemption_count)
		return &book->exemptions[n];
	return n == book->exemption_count ? &book->evaluations[EVALUATION_MPE] : NULL;
}

static int
set_index(const char *name, size_t length)
{
	const char *slash = memchr(name, '/', length);

	for (int set = 0; set < RULE_SETS; set++)
	{
		if (is_word(name, slash != NULL ? (size_t) (slash - name) : length, rule_books[set]->name))
			return set;
	}
	return -1;
}

const RuleBook *
rule_set_named(const char *name, size_t length)
{
	int set = set_index(name, length);

	return set >= 0 ? rule_books[set] : NULL;
}

int
rule_book_index(const char *name, size_t length)
{
	int set = set_index(name, length);
	size_t prefix = set >= 0 ? strlen(rule_books[set]->name) + 1 : 0;
	const Method *method;

	if (set < 0 || prefix > length)
		return set;
	for (int n = 0; (method = statable_method(rule_books[set], n)) != NULL; n++)
	{
		if (is_word(name + prefix, length - prefix, method->name))
			return (n + 1) * RULE_SETS + set;
	}
	return -1;
}

/* The nth name that may stand after this set's slash or, with no set, before it; NULL after the
 * last. */
static const char *
choice(const RuleBook *set, int n)
{
	const Method *method;

	if (set == NULL)
		return rule_books[n] != NULL ? rule_books[n]->name : NULL;
	method = statable_method(set, n);
	return method != NULL ? method->name : NULL;
}

const char *
rules_fault(const char *name, size_t length, char fault[RULES_FAULT_SIZE])
{
	const RuleBook *set = rule_set_named(name, length);
	int used = set != NULL
				   ? snprintf(fault, RULES_FAULT_SIZE, "states no method of %s (", set->name)
				   : snprintf(fault, RULES_FAULT_SIZE, "is not a rule set (");

	for (int n = 0; choice(set, n) != NULL && used < RULES_FAULT_SIZE; n++)
		used += snprintf(fault + used, RULES_FAULT_SIZE - used, "%s%s", choice(set, n),
						 choice(set, n + 1) != NULL ? ", " : ")");
	return fault;
}

/* A narrowed book is a copy of its rule set, made when it is first asked for. */
const RuleBook *
rule_book_at(int index)
{
	static struct
	{
		RuleBook book;
		char name[48];
	} narrowed[(MAX_EXEMPTIONS + 1) * RULE_SETS];
	RuleBook *book;
	char *name;

	if (index < RULE_SETS)
		return rule_books[index];

	book = &narrowed[index - RULE_SETS].book;
	name = narrowed[index - RULE_SETS].name;
	if (book->stated == NULL)
	{
		*book = *rule_books[index % RULE_SETS];
		book->stated = statable_method(book, index / RULE_SETS - 1);
		snprintf(name, sizeof(narrowed->name), "%s/%s", book->whole->name, book->stated->name);
		book->name = name;
	}
	return book;
}
