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

	while (end < text.length && text.bytes[end] >= '0' && text.bytes[end] <= '9')
		end++;
	return end - start;
}

int
user_text_compare(UserText a, UserText b)
{
	if (a.bytes == NULL || b.bytes == NULL)
		return (a.bytes == NULL) - (b.bytes == NULL);

	for (size_t at = 0, step; at < a.length && at < b.length; at += step)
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

/* The length of the valid UTF-8 sequence at the start of the text, or 0. */
static size_t
decode(UserText text, uint32_t *character)
{
	static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
	const unsigned char *bytes = (const unsigned char *) text.bytes;
	size_t length = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;

	*character = bytes[0];
	if (bytes[0] < 0x80)
		return 1;
	if (bytes[0] < 0xC0 || bytes[0] >= 0xF8 || length > text.length)
		return 0;

	*character &= 0x7F >> length;
	for (size_t i = 1; i < length; i++)
	{
		if ((bytes[i] & 0xC0) != 0x80)
			return 0;
		*character = *character << 6 | (bytes[i] & 0x3F);
	}
	if (*character < least[length] || *character > 0x10FFFF ||
		(*character >= 0xD800 && *character <= 0xDFFF))
		return 0;
	return length;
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
	uint32_t character;
	size_t length = decode(*text, &character);

	if (length == 0)
	{
		character = REPLACEMENT_CHARACTER;
		length = 1;
	}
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
