/*
 * html.c
 *		The document as one self-contained page.
 *
 * The page is all ASCII. It is therefore the UTF-8 that it declares, whatever the encodings of the
 * database and of the client that saves it.
 */
#include <string.h>

#include "report/style.h"
#include "report/user_text.h"
#include "report/writer.h"

/* What fits in the margin of a page. */
#define HEAD_CHARACTERS 64
#define PLAIN_IN_STYLE "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 -."

const char html_opening[] =
	"<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
	"<meta http-equiv=\"Content-Security-Policy\" "
	"content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
	"<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
	"<meta name=\"generator\" content=\"fccrf\">\n";

/* clang-format off */
static const struct
{
	const char *plain;
	const char *typeset;
} symbols[] = {
	{"<=",			"&le;"},
	{">=",			"&ge;"},
	{"<",			"&lt;"},
	{">",			"&gt;"},
	{"&",			"&amp;"},
	{" * ",			" &times; "},
	{"/cm2",		"/cm&sup2;"},
	{"/m2",			"/m&sup2;"},
	{"lambda/2 pi",	"&lambda;/2&pi;"},
	{"4 pi ",		"4&pi;&nbsp;"},
	{"pi * ",		"&pi; &times; "},
	{"sqrt(",		"&radic;("},
	{"log10",		"log<sub>10</sub>"},
	{"P_th",		"P<sub>th</sub>"},
	{"ERP_20cm",	"ERP<sub>20&nbsp;cm</sub>"},
};
/* clang-format on */

/* Of words that start with a parenthesis: up to and including the one that closes it. */
static size_t
bracket_length(const char *words)
{
	size_t length = 1;

	for (int depth = 1; depth > 0 && words[length] != '\0'; length++)
		depth += (words[length] == '(') - (words[length] == ')');
	return length;
}

/* Writes the start of words, and returns how much of them that was. */
static size_t
typeset(Writer *w, const char *words)
{
	size_t length;

	for (int i = 0; i < LENGTH_OF(symbols); i++)
	{
		const char *plain = symbols[i].plain;

		if (*words == *plain && strncmp(words, plain, strlen(plain)) == 0)
		{
			put_markup(w, symbols[i].typeset);
			return strlen(plain);
		}
	}
	if (*words != '^')
	{
		w->output.write(w->output.target, words, 1);
		return 1;
	}
	if (words[1] == '(')
	{
		length = bracket_length(words + 1);
		put_markupf(w, "<sup>%.*s</sup>", (int) length - 2, words + 2);
		return 1 + length;
	}
	length = strspn(words + 1, "0123456789.x");
	put_markupf(w, "<sup>%.*s</sup>", (int) length, words + 1);
	return 1 + length;
}

static void
html_words(Writer *w, const char *words)
{
	while (*words != '\0')
		words += typeset(w, words);
}

/* Without printf, which would take most of the time where names are not in ASCII. */
static void
put_entity(Writer *w, uint32_t character)
{
	char entity[sizeof("&#4294967295;")];
	char *start = entity + sizeof(entity);

	for (*--start = ';'; character > 0; character /= 10)
		*--start = (char) ('0' + character % 10);
	*--start = '#';
	*--start = '&';
	w->output.write(w->output.target, start, entity + sizeof(entity) - start);
}

static void
html_character(Writer *w, uint32_t character, UserText rest, size_t length)
{
	char ascii = (char) character;

	if (character == '<')
		put_markup(w, "&lt;");
	else if (character == '>')
		put_markup(w, "&gt;");
	else if (character == '&')
		put_markup(w, "&amp;");
	else if (character == '"')
		put_markup(w, "&quot;");
	else if (character == '\'' || character >= 0x80)
		put_entity(w, character);
	else
		w->output.write(w->output.target, &ascii, 1);
}

/* Within a string of the style sheet, where an escape can end neither the string nor the sheet. */
static void
put_style_text(Writer *w, UserText text, int most)
{
	for (int count = 0; text.length > 0 && count < most; count++)
	{
		uint32_t character = user_text_take(&text);

		if (character < 0x80 && strchr(PLAIN_IN_STYLE, (int) character) != NULL)
			put_markupf(w, "%c", (int) character);
		else
			put_markupf(w, "\\%x ", (unsigned) character);
	}
	if (text.length > 0)
		put_markup(w, "\\2026 ");
}

static void
put_page_heads(Writer *w, UserText title, const Detail *reference)
{
	put_markup(w, "@page{@top-left{content:'");
	if (user_text_is_blank(title))
		put_markup(w, UNTITLED);
	else
		put_style_text(w, title, HEAD_CHARACTERS);
	put_markup(w, "'}@top-right{content:'");
	if (reference != NULL)
	{
		put_style_text(w, reference->key, HEAD_CHARACTERS / 4);
		put_markup(w, ": ");
		put_style_text(w, reference->value, HEAD_CHARACTERS / 2);
	}
	put_markup(w, "'}}\n");
}

static void
html_begin(Writer *w, UserText title, const Detail *reference, const char *verdict_name)
{
	put_markup(w, html_opening);
	put_markup(w, "<title>" DOCUMENT_NAME);
	if (!user_text_is_blank(title))
	{
		put_markup(w, ": ");
		put_characters(w, title, NAME_CHARACTERS);
	}
	put_markup(w, "</title>\n<style>\n");
	put_markup(w, style_sheet);
	put_page_heads(w, title, reference);
	put_markupf(w, "</style>\n</head>\n<body class=\"%s\">\n", verdict_name);
	put_markup(w, "<main>\n<header><p>" DOCUMENT_NAME "</p>\n<h1>");
	put_user_text(w, title, UNTITLED);
	put_markup(w, "</h1></header>\n");
}

static void
html_table_head(Writer *w, const Column *columns, int count)
{
	put_markup(w, "<thead><tr>");
	for (int i = 0; i < count; i++)
	{
		put_markup(w, columns[i].cell == ELEMENT_NUMBER_CELL ? "<th class=\"n\">" : "<th>");
		html_words(w, columns[i].title);
		if (columns[i].unit != NULL)
		{
			put_markup(w, " <small>");
			html_words(w, columns[i].unit);
			put_markup(w, "</small>");
		}
		put_markup(w, "</th>");
	}
	put_markup(w, "</tr></thead>\n<tbody>\n");
}

const Format html_format = {
	.tags =
		{
			[ELEMENT_DOCUMENT] = {NULL, "</main>\n</body>\n</html>\n"},
			[ELEMENT_IDENTITY] = {"<dl class=\"identity\">\n", "</dl>\n"},
			[ELEMENT_BANNER] = {"<div class=\"banner\">\n", "</div>\n"},
			[ELEMENT_VERDICT] = {"<p class=\"verdict\">", "</p>\n"},
			[ELEMENT_MARGIN] = {"<p class=\"margin\">", "</p>\n"},
			[ELEMENT_FACTS] = {"<dl>\n", "</dl>\n"},
			[ELEMENT_FACT_NAME] = {"<dt>", "</dt>"},
			[ELEMENT_FACT] = {"<dd>", "</dd>\n"},
			[ELEMENT_HEADING] = {"<h2>", "</h2>\n"},
			[ELEMENT_SUBHEADING] = {"<h3>", "</h3>\n"},
			[ELEMENT_MINOR_HEADING] = {"<h4>", "</h4>\n"},
			[ELEMENT_TOGETHER] = {"<div class=\"together\">\n", "</div>\n"},
			[ELEMENT_CAPTION] = {"<p class=\"caption\">", "</p>\n"},
			[ELEMENT_PARAGRAPH] = {"<p>", "</p>\n"},
			[ELEMENT_NOTE] = {"<p class=\"note\">", "</p>\n"},
			[ELEMENT_QUOTE] = {"<blockquote>", "</blockquote>\n"},
			[ELEMENT_LIST] = {"<ul>\n", "</ul>\n"},
			[ELEMENT_ITEM] = {"<li>", "</li>\n"},
			[ELEMENT_FORMULA] = {"<p class=\"formula\">", "</p>\n"},
			[ELEMENT_STEPS] = {"<ul class=\"formula\">\n", "</ul>\n"},
			[ELEMENT_LIMITS] = {"<div class=\"limits\">\n", "</div>\n"},
			[ELEMENT_SIGNATURES] = {"<div class=\"signatures\">\n", "</div>\n"},
			[ELEMENT_CLOSING] = {"<footer>", "</footer>\n"},
			[ELEMENT_TABLE] = {"<div class=\"table\" tabindex=\"0\"><table>\n",
							   "</tbody></table></div>\n"},
			[ELEMENT_ROW] = {"<tr>", "</tr>\n"},
			[ELEMENT_RADIO_ROW] = {"<tr class=\"radio\">", "</tr>\n"},
			[ELEMENT_MARKED_ROW] = {"<tr class=\"marked\">", "</tr>\n"},
			[ELEMENT_TOTAL_ROW] = {"<tr class=\"total\">", "</tr>\n"},
			[ELEMENT_NAME_CELL] = {"<td class=\"name\">", "</td>"},
			[ELEMENT_WORD_CELL] = {"<td>", "</td>"},
			[ELEMENT_PROSE_CELL] = {"<td class=\"prose\">", "</td>"},
			[ELEMENT_NUMBER_CELL] = {"<td class=\"n\">", "</td>"},
			[ELEMENT_STRONG] = {"<strong>", "</strong>"},
			[ELEMENT_ALERT] = {"<strong class=\"alert\">", "</strong>"},
			[ELEMENT_ASIDE] = {"<i>", "</i>"},
			[ELEMENT_WHERE] = {"<br>", NULL},
			[ELEMENT_CODE] = {"<code>", "</code>"},
			[ELEMENT_USER_TEXT] = {"<bdi>", "</bdi>"},
		},
	.draws = true,
	.begin = html_begin,
	.table_head = html_table_head,
	.words = html_words,
	.character = html_character,
};
