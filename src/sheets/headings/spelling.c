/*
 * spelling.c
 *		Recognises a misspelt word of a heading.
 */
#include "sheets/headings/headings.h"

/* A word this long may have two slips. */
#define LONG_WORD 9

/* Those whose loss would lose an input, or change its unit. */
static const char *const keywords[] = {
	"frequency", "power",  "gain",		 "distance",	"separation",  "tolerance",
	"tuneup",	 "target", "reflection", "beamforming", "directional", "numeric",
	"linear",	 "eirp",   "measured",	 "reported",	"duty"};

/* Words in their own right */
static const char not_misspelt[] =
	"grain powder powered direction refraction measures repeated reporter dusty reflector "
	"reflectors reflective reflecting separator separating tolerant frequent directions liner";

/* A slip is one letter added, lost or changed, or two that have changed places. */
static bool
is_within(const char *a, const char *end, const char *b, int slips)
{
	while (a < end && *a == *b)
	{
		a++;
		b++;
	}
	if (a == end || *b == '\0')
		return (end - a) + (ptrdiff_t) strlen(b) <= slips;
	return slips > 0 &&
		   (is_within(a + 1, end, b, slips - 1) || is_within(a, end, b + 1, slips - 1) ||
			is_within(a + 1, end, b + 1, slips - 1) ||
			(a + 1 < end && a[0] == b[1] && a[1] == b[0] &&
			 is_within(a + 2, end, b + 2, slips - 1)));
}

const char *
respell(Text word)
{
	if (word.length < 4 || place_in_list(word, not_misspelt))
		return NULL;
	for (int i = 0; i < LENGTH_OF(keywords); i++)
	{
		if (word.data[0] == keywords[i][0] &&
			is_within(word.data, word.data + word.length, keywords[i],
					  strlen(keywords[i]) >= LONG_WORD ? 2 : 1))
			return keywords[i];
	}
	return NULL;
}
