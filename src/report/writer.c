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

/* One figure that needs more does not stretch its whole column. */
#define MOST_EVEN_DECIMALS 6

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
	w->hidden = hidden;
	memset(w->decimals, 0, sizeof(w->decimals));
	open_element(w, ELEMENT_TABLE);
	w->format->table_head(w, shown, shown_count);
	return shown_count;
}

static void
skip_words(Writer *w, const char *words)
{
}

static void
count_bytes(void *count, const char *bytes, size_t length)
{
	*(size_t *) count += length;
}

void
write_rows(Writer *w, void (*rows)(Writer *w, const void *context), const void *context)
{
	static const Format silent = {.words = skip_words};
	size_t unused = 0;
	Writer trial = {&silent, {count_bytes, &unused}, .hidden = w->hidden};

	rows(&trial, context);
	memcpy(w->decimals, trial.decimals, sizeof(w->decimals));
	rows(w, context);
	close_element(w, ELEMENT_TABLE);
}

Figure
figure_even(Writer *w, int group, double value, Figure printed)
{
	int own = decimals_in(printed);
	int *even = &w->decimals[group];

	*even = (int) greater(*even, lesser(own, MOST_EVEN_DECIMALS));
	return own >= 0 && own < *even ? figure_fixed(value, *even) : printed;
}

size_t
written_size(const Format *format, UserText text)
{
	size_t size = 0;

	put_characters(&(Writer){.format = format, .output = {count_bytes, &size}}, text,
				   NAME_CHARACTERS);
	return size;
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
	if (w->format->character == NULL)
		return;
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
	/* In Markdown a space would undo the emphasis that it follows. */
	text = user_text_unindented(text);
	if (text.length == 0)
	{
		put_element(w, ELEMENT_ASIDE, "%s", instead);
		return;
	}
	open_element(w, ELEMENT_USER_TEXT);
	put_characters(w, text, NAME_CHARACTERS);
	close_element(w, ELEMENT_USER_TEXT);
}
