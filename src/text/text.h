/*
 * text.h
 *		Pieces of UTF-8 text, and their characters.
 *
 * No reader of text asks the locale, so it has its own tests for digits and letters.
 */
#ifndef FCCRF_TEXT_H
#define FCCRF_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define LENGTH_OF(array) ((int) (sizeof(array) / sizeof((array)[0])))
#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define LETTERS "abcdefghijklmnopqrstuvwxyz"
#define UTF8_MAX_BYTES 4
#define REPLACEMENT_CHARACTER 0xFFFD

/* Not terminated, and not owned. */
typedef struct Text
{
	const char *data;
	size_t length;
} Text;

#define NO_TEXT ((Text){"", 0})

static inline Text
text_of(const char *string)
{
	return (Text){string, strlen(string)};
}

static inline bool
is_digit(char c)
{
	return c >= '0' && c <= '9';
}

/* Of folded text, which has no capitals. */
static inline bool
is_letter(char c)
{
	return c >= 'a' && c <= 'z';
}

static inline bool
is_among(char c, const char *set)
{
	return c != '\0' && strchr(set, c) != NULL;
}

static inline const char *
skip_spaces(const char *p)
{
	while (*p == ' ')
		p++;
	return p;
}

/* Steps over prefix, if it is next. */
static inline bool
take(const char **p, const char *prefix)
{
	const char *q = *p;

	for (; *prefix != '\0'; prefix++, q++)
	{
		if (*q != *prefix)
			return false;
	}
	*p = q;
	return true;
}

/* Steps over a word or phrase, if it is next and is not the start of a longer word. */
static inline bool
take_word(const char **p, const char *word)
{
	const char *q = *p;

	if (!take(&q, word) || is_letter(*q))
		return false;
	*p = q;
	return true;
}

static inline bool
text_has(Text text, char c)
{
	return text.length > 0 && memchr(text.data, c, text.length) != NULL;
}

static inline bool
text_is_made_of(Text text, const char *set)
{
	while (text.length > 0 && is_among(text.data[text.length - 1], set))
		text.length--;
	return text.length == 0;
}

static inline bool
text_is_ascii(Text text)
{
	while (text.length > 0 && (signed char) text.data[text.length - 1] >= 0)
		text.length--;
	return text.length == 0;
}

static inline bool
text_equals(Text a, Text b)
{
	return a.length == b.length && (a.length == 0 || memcmp(a.data, b.data, a.length) == 0);
}

#define text_is(text, string) text_equals(text, text_of(string))

/* Where a word begins in a list that spaces divide, counting from 1; or 0. */
extern int place_in_list(Text word, const char *list);

/* Is any run of letters in folded text a word of such a list? */
extern bool mentions(const char *text, const char *list);

/* Is one of "per chain|per port" anywhere in it? */
extern bool has_any(const char *text, const char *phrases);

extern uint32_t from_windows_1252(unsigned char byte);

/* The character at *offset, which moves past it. A byte that is not UTF-8 is Windows-1252. */
extern uint32_t utf8_next(Text text, size_t *offset);

/* Returns the number of bytes written. */
extern int utf8_put(uint32_t code, char *out);

/* At most limit bytes of text, cut between characters. */
extern Text text_clip(Text text, size_t limit);

extern bool is_space(uint32_t code);
extern bool is_invisible(uint32_t code);
extern Text text_trim(Text text);

/* Is any of it not UTF-8? */
extern bool has_stray_byte(Text text);

#endif
