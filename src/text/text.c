/*
 * text.c
 *		Pieces of UTF-8 text, and their characters.
 */
#include "text/text.h"

int
place_in_list(Text word, const char *list)
{
	if (word.length == 0 || text_has(word, ' ') || text_has(word, '\0'))
		return 0;
	for (const char *p = list; (p = strchr(p, word.data[0])) != NULL; p++)
	{
		if ((p == list || p[-1] == ' ') && strncmp(p, word.data, word.length) == 0 &&
			(p[word.length] == ' ' || p[word.length] == '\0'))
			return (int) (p - list) + 1;
	}
	return 0;
}

bool
mentions(const char *text, const char *list)
{
	while (*text != '\0')
	{
		size_t length = 0;

		while (is_letter(text[length]))
			length++;
		if (place_in_list((Text){text, length}, list))
			return true;
		text += length > 0 ? length : 1;
	}
	return false;
}

bool
has_any(const char *text, const char *phrases)
{
	for (size_t length; *phrases != '\0'; phrases += length + (phrases[length] != '\0'))
	{
		length = strcspn(phrases, "|");
		for (const char *p = text; (p = strchr(p, *phrases)) != NULL; p++)
		{
			if (strncmp(p, phrases, length) == 0)
				return true;
		}
	}
	return false;
}

static bool
is_continuation(char byte)
{
	return ((unsigned char) byte & 0xC0) == 0x80;
}

uint32_t
from_windows_1252(unsigned char byte)
{
	/* Elsewhere it is Latin-1. The five unassigned bytes keep their numbers, as in Windows. */
	static const uint16_t from_0x80[32] = {
		0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
		0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
		0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

	return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

uint32_t
utf8_next(Text text, size_t *offset)
{
	static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
	unsigned char lead = (unsigned char) text.data[(*offset)++];
	size_t more = lead >= 0xF0 ? 3 : (lead >= 0xE0 ? 2 : 1);
	uint32_t code = lead & (0x3FU >> more);

	if (lead < 0xC2 || lead > 0xF4 || more > text.length - *offset)
		return from_windows_1252(lead);
	for (size_t i = 0; i < more; i++)
	{
		if (!is_continuation(text.data[*offset + i]))
			return from_windows_1252(lead);
		code = code << 6 | ((unsigned char) text.data[*offset + i] & 0x3FU);
	}
	if (code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
		return from_windows_1252(lead);
	*offset += more;
	return code;
}

int
utf8_put(uint32_t code, char *out)
{
	static const unsigned char lead[] = {0, 0xC0, 0xE0, 0xF0};
	int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

	for (int i = more; i > 0; i--, code >>= 6)
		out[i] = (char) (0x80 | (code & 0x3F));
	out[0] = (char) (lead[more] | code);
	return more + 1;
}

Text
text_clip(Text text, size_t limit)
{
	if (text.length > limit)
	{
		text.length = limit;
		while (text.length > 0 && is_continuation(text.data[text.length]))
			text.length--;
	}
	return text;
}

bool
is_space(uint32_t code)
{
	return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xA0 ||
		   (code >= 0x2000 && code <= 0x200A) || code == 0x2028 || code == 0x2029 ||
		   code == 0x202F || code == 0x205F || code == 0x3000;
}

/* Zero-width characters and marks of direction, which come along when text is pasted. */
bool
is_invisible(uint32_t code)
{
	return (code >= 0x200B && code <= 0x200F) || (code >= 0x202A && code <= 0x202E) ||
		   code == 0x2060 || code == 0xFEFF;
}

Text
text_trim(Text text)
{
	size_t start = 0;
	size_t end = 0;

	if (text.length == 0 ||
		((signed char) text.data[0] > ' ' && (signed char) text.data[text.length - 1] > ' '))
		return text;

	for (size_t offset = 0; offset < text.length;)
	{
		size_t here = offset;
		uint32_t code = utf8_next(text, &offset);

		if (is_space(code) || is_invisible(code))
			continue;
		if (end == 0)
			start = here;
		end = offset;
	}
	return (Text){text.data + start, end - start};
}

bool
has_stray_byte(Text text)
{
	for (size_t offset = 0, here = 0; offset < text.length; here = offset)
	{
		if (utf8_next(text, &offset) >= 0x80 && offset == here + 1)
			return true;
	}
	return false;
}
