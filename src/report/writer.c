/*
 * writer.c
 *		The few things that a document is made of.
 */
#include "report/writer.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "report/user_text.h"

/* For one call's words. The longest is a reason, of at most REASON_SIZE. */
#define WORDS_SIZE 1024
#define MOST_COLUMNS 16

/* Formats the arguments after format into the array words. */
#define FORMAT_INTO(words, format)                                                                 \
	do                                                                                             \
	{                                                                                              \
		va_list arguments;                                                                         \
                                                                                                   \
		va_start(arguments, format);                                                               \
		vsnprintf(words, sizeof(words), format, arguments);                                        \
		va_end(arguments);                                                                         \
	} while (0)

void
put_markup(Writer *w, const char *markup)
{
	if (markup != NULL)
		w->output.write(w->output.target, markup, strlen(markup));
}

void
put_markupf(Writer *w, const char *format, ...)
{
	char markup[WORDS_SIZE];

	FORMAT_INTO(markup, format);
	put_markup(w, markup);
}

void
open_element(Writer *w, Element element)
{
	put_markup(w, w->format->tags[element].open);
}

void
close_element(Writer *w, Element element)
{
	put_markup(w, w->format->tags[element].close);
}

int
open_table(Writer *w, const Column *columns, int count, unsigned hidden)
{
	Column shown[MOST_COLUMNS];
	int shown_count = 0;

	for (int i = 0; i < count; i++)
	{
		if ((hidden & 1U << i) == 0)
			shown[shown_count++] = columns[i];
	}
	open_element(w, ELEMENT_TABLE);
	w->format->table_head(w, shown, shown_count);
	return shown_count;
}

void
open_fact(Writer *w, const char *name)
{
	put_element(w, ELEMENT_FACT_NAME, "%s", name);
	open_element(w, ELEMENT_FACT);
}

void
put_words(Writer *w, const char *format, ...)
{
	char words[WORDS_SIZE];

	FORMAT_INTO(words, format);
	w->format->words(w, words);
}

void
put_element(Writer *w, Element element, const char *format, ...)
{
	char words[WORDS_SIZE];

	FORMAT_INTO(words, format);
	open_element(w, element);
	w->format->words(w, words);
	close_element(w, element);
}

void
put_within(Writer *w, Element outer, Element inner, const char *words)
{
	open_element(w, outer);
	put_element(w, inner, "%s", words);
	close_element(w, outer);
}

static bool
is_acronym(const char *word, size_t length)
{
	return is_word(word, length, "sar") || is_word(word, length, "mpe") ||
		   is_word(word, length, "erp") || is_word(word, length, "eirp");
}

void
put_identifier(Writer *w, const char *identifier)
{
	char words[WORDS_SIZE];
	size_t capitals = 1;

	snprintf(words, sizeof(words), "%s", identifier);
	for (char *word = words; *word != '\0'; capitals = 0)
	{
		size_t length = strcspn(word, "_");

		if (is_acronym(word, length))
			capitals = length;
		for (size_t i = 0; i < capitals; i++)
			word[i] += 'A' - 'a';
		word += length;
		if (*word == '_')
			*word++ = ' ';
	}
	w->format->words(w, words);
}

void
put_characters(Writer *w, UserText text, int most)
{
	for (int count = 0; text.length > 0 && count < most; count++)
	{
		UserText rest = text;
		uint32_t character = user_text_take(&text);

		w->format->character(w, character, rest, rest.length - text.length);
	}
	if (text.length > 0)
		put_markup(w, "&hellip;");
}

void
put_user_text(Writer *w, UserText text, const char *instead)
{
	if (user_text_is_blank(text))
	{
		put_element(w, ELEMENT_ASIDE, "%s", instead);
		return;
	}
	open_element(w, ELEMENT_USER_TEXT);
	put_characters(w, text, NAME_CHARACTERS);
	close_element(w, ELEMENT_USER_TEXT);
}
