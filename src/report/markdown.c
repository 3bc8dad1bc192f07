/*
 * markdown.c
 *		The document as CommonMark, with GitHub's tables. It has no charts and no HTML.
 *
 * A user's text never starts a line, so only what has a meaning within one is escaped.
 */
#include <string.h>

#include "report/user_text.h"
#include "report/writer.h"

/* The engine's * has a space on each side and its _ is inside a word, so neither is emphasis. */
static void
markdown_words(Writer *w, const char *words)
{
	put_markup(w, words);
}

static bool
starts_with(UserText text, const char *word)
{
	return text.length >= strlen(word) && is_word(text.bytes, strlen(word), word);
}

/* GitHub makes links of http:// and www., unless a character of that is an entity. */
static bool
would_link(UserText rest)
{
	return starts_with(rest, "://") || starts_with(rest, "www.");
}

/* It finds a mail address after it has read the entities, so only a span of code parts one. */
static bool
starts_domain(UserText rest)
{
	return rest.length > 1 && rest.bytes[0] == '@' &&
		   (is_digit(rest.bytes[1]) || is_letter((char) (rest.bytes[1] | 0x20)) ||
			is_among(rest.bytes[1], "-_."));
}

static void
markdown_character(Writer *w, uint32_t character, UserText rest, size_t length)
{
	/* Not every dialect takes a backslash before these. */
	if (character == '<' || character == '>' || character == '&')
		html_format.character(w, character, rest, length);
	else if (starts_domain(rest))
		put_markup(w, "`@`");
	else if (character == '~' || character == '@' || character == '$' || character == '^' ||
			 character == REPLACEMENT_CHARACTER || would_link(rest))
		put_markupf(w, "&#%u;", (unsigned) character);
	else if (character == ' ')
		put_markup(w, " ");
	else if (character < 0x80 && strchr("\\`*_[]{}|#", (int) character) != NULL)
		put_markupf(w, "\\%c", (int) character);
	else
		w->output.write(w->output.target, rest.bytes, length);
}

static void
markdown_begin(Writer *w, UserText title, const Detail *reference, const char *verdict_name)
{
	put_markup(w, "# " DOCUMENT_NAME ": ");
	put_user_text(w, title, UNTITLED);
	put_markup(w, "\n");
}

static void
markdown_table_head(Writer *w, const Column *columns, int count)
{
	for (int i = 0; i < count; i++)
	{
		put_markupf(w, "| %s ", columns[i].title);
		if (columns[i].unit != NULL)
			put_markupf(w, "(%s) ", columns[i].unit);
	}
	put_markup(w, "|\n");
	for (int i = 0; i < count; i++)
		put_markup(w, columns[i].cell == ELEMENT_NUMBER_CELL ? "|--:" : "|---");
	put_markup(w, "|\n");
}

/* Each block brings the empty line before it. */
const Format markdown_format = {
	.tags =
		{
			[ELEMENT_IDENTITY] = {"\n", NULL},
			[ELEMENT_VERDICT] = {"\n**", "**"},
			[ELEMENT_MARGIN] = {". ", ".\n"},
			[ELEMENT_FACTS] = {"\n", NULL},
			[ELEMENT_FACT_NAME] = {"- **", ":** "},
			[ELEMENT_FACT] = {NULL, "\n"},
			[ELEMENT_HEADING] = {"\n## ", "\n"},
			[ELEMENT_SUBHEADING] = {"\n### ", "\n"},
			[ELEMENT_MINOR_HEADING] = {"\n#### ", "\n"},
			[ELEMENT_CAPTION] = {"\n", ":\n"},
			[ELEMENT_PARAGRAPH] = {"\n", "\n"},
			[ELEMENT_NOTE] = {"\n", "\n"},
			[ELEMENT_QUOTE] = {"\n> ", "\n"},
			[ELEMENT_LIST] = {"\n", NULL},
			[ELEMENT_ITEM] = {"- ", "\n"},
			[ELEMENT_FORMULA] = {"\n> ", "\n"},
			[ELEMENT_STEPS] = {"\n", NULL},
			[ELEMENT_CLOSING] = {"\n---\n\n", "\n"},
			[ELEMENT_TABLE] = {"\n", NULL},
			[ELEMENT_ROW] = {NULL, "|\n"},
			[ELEMENT_RADIO_ROW] = {NULL, "|\n"},
			[ELEMENT_MARKED_ROW] = {NULL, "|\n"},
			[ELEMENT_TOTAL_ROW] = {NULL, "|\n"},
			[ELEMENT_NAME_CELL] = {"| ", " "},
			[ELEMENT_WORD_CELL] = {"| ", " "},
			[ELEMENT_PROSE_CELL] = {"| ", " "},
			[ELEMENT_NUMBER_CELL] = {"| ", " "},
			[ELEMENT_STRONG] = {"**", "**"},
			[ELEMENT_ALERT] = {"**", "**"},
			[ELEMENT_ASIDE] = {"*", "*"},
			[ELEMENT_CODE] = {"`", "`"},
		},
	.begin = markdown_begin,
	.table_head = markdown_table_head,
	.words = markdown_words,
	.character = markdown_character,
};
