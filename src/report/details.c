/*
 * details.c
 *		What the key of each of the user's details means.
 */
#include "report/details.h"

#include <stdlib.h>

#include "report/user_text.h"

#define GIVEN "Given: "
#define DISAGREES "Disagrees: "

/* clang-format off */

/* In the order in which they are printed, each with its spellings. Other keys follow them. */
static const char *const known_keys[] = {
	[DETAIL_PREPARED_BY] = "preparedby",
	[DETAIL_REVIEWED_BY] = "reviewedby",
	"fccid", "ic icid isedid",
	"applicant", "manufacturer", "product productname", "tradename", "model modelno",
	"reportnumber reportno", "report", "date", "laboratory lab",
};

/* clang-format on */

#define OTHER_KEY LENGTH_OF(known_keys)
#define KEY_SIZE 16

/* Without case, spaces or punctuation: "FCC ID", "fcc_id" and "FCC-ID" are one key. */
static int
rank_of(UserText key)
{
	char letters[KEY_SIZE];
	size_t length = 0;
	int rank = 0;

	for (size_t i = 0; i < key.length && length < KEY_SIZE; i++)
	{
		char c = key.bytes[i];

		if (!is_among(c, " _-.:"))
			letters[length++] = (char) (c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
	}
	while (rank < OTHER_KEY && !place_in_list((Text){letters, length}, known_keys[rank]))
		rank++;
	return rank;
}

static size_t
prefix_length(UserText key, const char *prefix)
{
	size_t length = strlen(prefix);

	return key.length >= length && memcmp(key.bytes, prefix, length) == 0 ? length : 0;
}

static DetailKind
kind_of(const Detail *detail)
{
	if (prefix_length(detail->key, GIVEN) > 0)
		return DETAIL_GIVEN;
	if (prefix_length(detail->key, DISAGREES) > 0)
		return DETAIL_DISAGREES;
	return (DetailKind) lesser(rank_of(detail->key), DETAIL_IDENTITY);
}

static int
compare_details(const void *first, const void *second)
{
	const Detail *a = first;
	const Detail *b = second;
	int order = (int) kind_of(a) - (int) kind_of(b);

	if (order == 0)
		order = rank_of(a->key) - rank_of(b->key);
	if (order == 0)
		order = user_text_compare(a->key, b->key);
	return order != 0 ? order : user_text_compare(a->value, b->value);
}

void
sort_details(const Exhibit *exhibit)
{
	if (exhibit->detail_count > 0)
		qsort(exhibit->details, exhibit->detail_count, sizeof(Detail), compare_details);
}

Details
details_of(const Exhibit *exhibit, DetailKind kind)
{
	static const Detail none;
	const Detail *first = exhibit->detail_count > 0 ? exhibit->details : &none;
	const Detail *end = first + exhibit->detail_count;

	while (first < end && kind_of(first) < kind)
		first++;
	while (first < end && kind_of(end - 1) > kind)
		end--;
	return (Details){first, end};
}

UserText
detail_subject(const Detail *detail)
{
	size_t skipped = prefix_length(detail->key, GIVEN) + prefix_length(detail->key, DISAGREES);

	return (UserText){detail->key.bytes + skipped, detail->key.length - skipped};
}

bool
detail_is(const Detail *detail, const char *key)
{
	UserText known = {key, strlen(key)};

	if (rank_of(known) == OTHER_KEY)
		return user_text_compare(detail->key, known) == 0;
	return rank_of(detail->key) == rank_of(known);
}

const Detail *
stated_detail(const Exhibit *exhibit, const char *key)
{
	for (int i = 0; i < exhibit->detail_count; i++)
	{
		if (detail_is(&exhibit->details[i], key) && !user_text_is_blank(exhibit->details[i].value))
			return &exhibit->details[i];
	}
	return NULL;
}

bool
was_given(const Exhibit *exhibit, const char *input)
{
	Details given = details_of(exhibit, DETAIL_GIVEN);

	for (const Detail *detail = given.first; detail != given.end; detail++)
	{
		if (is_word(detail_subject(detail).bytes, detail_subject(detail).length, input))
			return true;
	}
	return false;
}
