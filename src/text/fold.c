/*
 * fold.c
 *		Typed text reduced to lower-case ASCII, so that the parsers know one spelling of each sign.
 */
#include "text/fold.h"

#include <stdlib.h>

typedef struct Spelling
{
	uint32_t code;
	const char *ascii;
} Spelling;

/* In order of code. Those from 0x3380 up are CJK: units set in one square, and Chinese words. */
static const Spelling spellings[] = {
	{0x00B1, "+/-"},   {0x00B5, "u"},		 {0x00B7, "*"},		{0x00BC, " 1/4"},
	{0x00BD, " 1/2"},  {0x00BE, " 3/4"},	 {0x00D7, "x"},		{0x02D7, "-"},
	{0x02DC, "~"},	   {0x03BC, "u"},		 {0x2010, "-"},		{0x2011, "-"},
	{0x2012, "-"},	   {0x2013, "-"},		 {0x2014, "-"},		{0x2015, "-"},
	{0x2018, "'"},	   {0x2019, "'"},		 {0x201C, "\""},	{0x201D, "\""},
	{0x2020, "*"},	   {0x2021, "*"},		 {0x2026, "..."},	{0x2032, "'"},
	{0x2033, "\""},	   {0x203B, "*"},		 {0x2044, "/"},		{0x2212, "-"},
	{0x2213, "+/-"},   {0x2215, "/"},		 {0x2217, "*"},		{0x2219, "*"},
	{0x223C, "~"},	   {0x2264, "<="},		 {0x2265, ">="},	{0x2266, "<="},
	{0x2267, ">="},	   {0x22C5, "*"},		 {0x2500, "-"},		{0x2715, "x"},
	{0x2A7D, "<="},	   {0x2A7E, ">="},		 {0x3001, ","},		{0x3002, "."},
	{0x3003, "\""},	   {0x3010, "("},		 {0x3011, ")"},		{0x3014, "("},
	{0x3015, ")"},	   {0x301C, "~"},		 {0x30FC, "-"},		{0x338F, "kg"},
	{0x3390, "hz"},	   {0x3391, "khz"},		 {0x3392, "mhz"},	{0x3393, "ghz"},
	{0x3394, "thz"},   {0x339B, "um"},		 {0x339C, "mm"},	{0x339D, "cm"},
	{0x339E, "km"},	   {0x33A0, "cm2"},		 {0x33A1, "m2"},	{0x33B6, "uv"},
	{0x33B7, "mv"},	   {0x33BB, "nw"},		 {0x33BC, "uw"},	{0x33BD, "mw"},
	{0x33BE, "kw"},	   {0x33BF, "megawatt"}, {0x33C8, "db"},	{0x33CC, "in"},
	{0x500D, "times"}, {0x5398, "centi"},	 {0x5907, "note "}, {0x6BEB, "milli"},
	{0x6CE8, "note "}, {0x74E6, "watt"},	 {0x7C73, "meter"}, {0x81F3, "~"},
	{0xFE58, "-"},	   {0xFE62, "+"},		 {0xFE63, "-"},		{0xFE64, "<"},
	{0xFE65, ">"},	   {0xFE6A, "%"}};

static int
compare_codes(const void *code, const void *spelling)
{
	return (int) *(const uint32_t *) code - (int) ((const Spelling *) spelling)->code;
}

/* What a raised digit or sign stands for, or 0. */
static char
lowered(uint32_t code)
{
	static const uint32_t raised[] = {0x2070, 0x00B9, 0x00B2, 0x00B3, 0x2074, 0x2075,
									  0x2076, 0x2077, 0x2078, 0x2079, 0x207A, 0x207B};

	for (int i = 0; i < LENGTH_OF(raised); i++)
	{
		if (raised[i] == code)
			return "0123456789+-"[i];
	}
	return 0;
}

/* Writes at most eight bytes for a character beyond ASCII. Returns their end. */
static char *
put_spelling(uint32_t code, uint32_t previous, char *out)
{
	const Spelling *spelling =
		bsearch(&code, spellings, LENGTH_OF(spellings), sizeof(Spelling), compare_codes);

	if (spelling != NULL)
	{
		for (const char *p = spelling->ascii; *p != '\0'; p++)
			*out++ = *p;
	}
	else if (lowered(code))
	{
		/* The caret keeps a footnote's number from becoming one more digit of the value. */
		if (!lowered(previous))
			*out++ = '^';
		*out++ = lowered(code);
	}
	else
		*out++ = FOREIGN;
	return out;
}

const char *
fold(Text text, Folded *folded)
{
	const char *limit = folded->text + FOLDED_SIZE - 9;
	char *out = folded->text;
	uint32_t previous = ' ';
	size_t offset = 0;

	folded->has_capital_mw = false;
	while (offset < text.length && out < limit)
	{
		uint32_t code = (unsigned char) text.data[offset];

		if (code < 0x80)
			offset++;
		else if (is_invisible(code = utf8_next(text, &offset)))
			continue;
		if (code >= 0xFF01 && code <= 0xFF5E) /* full-width */
			code -= 0xFF01 - '!';

		if (code > ' ' && code < 0x80)
		{
			folded->has_capital_mw |= previous == 'M' && code == 'W';
			if (code == '[' || code == '{')
				code = '(';
			else if (code == ']' || code == '}')
				code = ')';
			*out++ = (char) (code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code);
		}
		else if (!is_space(code))
			out = put_spelling(code, previous, out);
		else if (out > folded->text && out[-1] != ' ')
			*out++ = ' ';
		previous = code;
	}

	while (out > folded->text && out[-1] == ' ')
		out--;
	*out = '\0';
	folded->cut_short = offset < text.length;
	return folded->text;
}

bool
folded_is_blank(const Folded *folded)
{
	const char *text = folded->text;

	if (is_digit(*text) || folded->cut_short)
		return false;
	return text[strspn(text, "-/\\_ ")] == '\0' ||
		   place_in_list(text_of(text), "n/a na n.a. n.a n\\a n/a. none null nil \\n") ||
		   strcmp(text, "not applicable") == 0 || strcmp(text, "n / a") == 0;
}

bool
text_is_blank(Text text)
{
	Folded folded;

	if (text.length == 0 || is_digit(text.data[0]))
		return text.length == 0;
	fold(text, &folded);
	return folded_is_blank(&folded);
}
