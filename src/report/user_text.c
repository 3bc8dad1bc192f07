/*
 * user_text.c
 *		Orders a user's titles and labels, and reads them as characters that are safe to show.
 */
#include "report/user_text.h"

#include <string.h>

static size_t
digits_at(UserText text, size_t start)
{
	size_t end = start;

	while (end < text.length && is_digit(text.bytes[end]))
		end++;
	return end - start;
}

/* How far two texts are alike, short of a number that may go on differently. */
static size_t
common_start(UserText a, UserText b)
{
	size_t shorter = a.length < b.length ? a.length : b.length;
	size_t at = 0;

	while (at + 8 <= shorter && memcmp(a.bytes + at, b.bytes + at, 8) == 0)
		at += 8;
	while (at > 0 && is_digit(a.bytes[at - 1]))
		at--;
	return at;
}

int
user_text_compare(UserText a, UserText b)
{
	if (a.bytes == NULL || b.bytes == NULL)
		return (a.bytes == NULL) - (b.bytes == NULL);

	for (size_t at = common_start(a, b), step; at < a.length && at < b.length; at += step)
	{
		size_t a_digits = digits_at(a, at);
		size_t b_digits = digits_at(b, at);
		bool numbers = a_digits > 0 && b_digits > 0;
		int order;

		if (numbers && a_digits != b_digits)
			return a_digits < b_digits ? -1 : 1;
		step = numbers ? a_digits : 1;
		order = memcmp(a.bytes + at, b.bytes + at, step);
		if (order != 0)
			return order;
	}
	return (a.length > b.length) - (a.length < b.length);
}

static bool
is_break(uint32_t c)
{
	return (c >= '\t' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
}

/* With those that set the direction of writing: they could turn the figures after them round. */
static bool
is_control(uint32_t c)
{
	return c < ' ' || (c >= 0x7F && c <= 0x9F) || (c >= 0x202A && c <= 0x202E) ||
		   (c >= 0x2066 && c <= 0x2069) || (c & 0xFFFE) == 0xFFFE;
}

uint32_t
user_text_take(UserText *text)
{
	size_t length = 0;
	uint32_t character = utf8_next((Text){text->bytes, text->length}, &length);

	if (length == 1 && character >= 0x80)
		character = REPLACEMENT_CHARACTER;
	text->bytes += length;
	text->length -= length;

	if (is_break(character))
		return ' ';
	return is_control(character) ? REPLACEMENT_CHARACTER : character;
}

bool
user_text_is_blank(UserText text)
{
	while (text.bytes != NULL && text.length > 0)
	{
		if (user_text_take(&text) != ' ')
			return false;
	}
	return true;
}

UserText
user_text_unindented(UserText text)
{
	for (UserText rest = text; rest.length > 0 && is_space(user_text_take(&rest));)
		text = rest;
	return text;
}
