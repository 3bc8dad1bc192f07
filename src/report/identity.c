/*
 * identity.c
 *		The user's details: whose product this is at the top, and who signs at the end.
 */
#include <stdlib.h>

#include "report/cells.h"
#include "report/sections.h"
#include "report/user_text.h"

/* clang-format off */

/* In the order in which they are printed, each as spelt() leaves it. Other keys follow them. */
static const char *const known_keys[] = {
	"preparedby", "reviewedby",
	"fccid", "ic", "icid", "isedid",
	"applicant", "manufacturer", "product", "productname", "tradename", "model", "modelno",
	"reportnumber", "reportno", "report", "date", "laboratory", "lab",
};

/* clang-format on */

/* The first known keys go with the signatures. */
static const char *const signers[] = {"Prepared by", "Reviewed by"};

#define KEY_SIZE 16

/* Without case, spaces or punctuation: "FCC ID", "fcc_id" and "FCC-ID" are one key. */
static bool
spelt(UserText key, const char *word)
{
	char letters[KEY_SIZE];
	size_t length = 0;

	for (size_t i = 0; i < key.length && length < KEY_SIZE; i++)
	{
		char c = key.bytes[i];

		if (c != ' ' && c != '_' && c != '-' && c != '.' && c != ':')
			letters[length++] = c;
	}
	return is_word(letters, length, word);
}

static int
rank_of(const Detail *detail)
{
	int rank = 0;

	while (rank < LENGTH_OF(known_keys) && !spelt(detail->key, known_keys[rank]))
		rank++;
	return rank;
}

static int
compare_details(const void *first, const void *second)
{
	const Detail *a = first;
	const Detail *b = second;
	int order = rank_of(a) - rank_of(b);

	if (order == 0)
		order = user_text_compare(a->key, b->key);
	return order != 0 ? order : user_text_compare(a->value, b->value);
}

const Detail *
order_details(const Exhibit *exhibit)
{
	static const char *const references[] = {"reportnumber", "reportno", "fccid", "ic"};

	if (exhibit->detail_count > 0)
		qsort(exhibit->details, exhibit->detail_count, sizeof(Detail), compare_details);
	for (int k = 0; k < LENGTH_OF(references); k++)
	{
		for (int i = 0; i < exhibit->detail_count; i++)
		{
			if (spelt(exhibit->details[i].key, references[k]))
				return &exhibit->details[i];
		}
	}
	return NULL;
}

static void
put_value(Writer *w, UserText value)
{
	if (user_text_is_blank(value))
		return;
	open_element(w, ELEMENT_USER_TEXT);
	put_characters(w, value, DETAIL_CHARACTERS);
	close_element(w, ELEMENT_USER_TEXT);
}

void
write_identity(Writer *w, const Exhibit *exhibit)
{
	int first = 0;

	while (first < exhibit->detail_count && rank_of(&exhibit->details[first]) < LENGTH_OF(signers))
		first++;
	if (first == exhibit->detail_count)
		return;

	open_element(w, ELEMENT_IDENTITY);
	for (int i = first; i < exhibit->detail_count; i++)
	{
		open_element(w, ELEMENT_FACT_NAME);
		put_user_text(w, exhibit->details[i].key, UNNAMED);
		close_element(w, ELEMENT_FACT_NAME);
		open_element(w, ELEMENT_FACT);
		put_value(w, exhibit->details[i].value);
		close_element(w, ELEMENT_FACT);
	}
	close_element(w, ELEMENT_IDENTITY);
}

void
write_signatures(Writer *w, const Exhibit *exhibit)
{
	static const Column columns[] = {WORD_COLUMN("Role"), WORD_COLUMN("Name"),
									 WORD_COLUMN("Signature"), WORD_COLUMN("Date")};
	int next = 0;

	open_element(w, ELEMENT_SIGNATURES);
	open_table(w, columns, LENGTH_OF(columns), 0);
	for (int signer = 0; signer < LENGTH_OF(signers); signer++)
	{
		open_element(w, ELEMENT_RADIO_ROW);
		put_element(w, ELEMENT_WORD_CELL, "%s", signers[signer]);
		open_element(w, ELEMENT_NAME_CELL);
		for (const char *gap = "";
			 next < exhibit->detail_count && rank_of(&exhibit->details[next]) == signer; gap = " ")
		{
			put_words(w, "%s", gap);
			put_value(w, exhibit->details[next++].value);
		}
		close_element(w, ELEMENT_NAME_CELL);
		empty_cells(w, 2);
		close_element(w, ELEMENT_RADIO_ROW);
	}
	close_element(w, ELEMENT_TABLE);
	close_element(w, ELEMENT_SIGNATURES);
}
