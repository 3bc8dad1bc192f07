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

/* clang-format off */
static const struct
{
	const char *plain;
	const char *typeset;
} symbols[] = {
	{"<=",			"&le;"},
	{"<",			"&lt;"},
	{">",			"&gt;"},
	{"&",			"&amp;"},
	{" * ",			" &times; "},
	{"cm2",			"cm&sup2;"},
	{"lambda/2 pi",	"&lambda;/2&pi;"},
	{"4 pi ",		"4&pi;&nbsp;"},
	{"sqrt(",		"&radic;("},
	{"log10",		"log<sub>10</sub>"},
	{"P_th",		"P<sub>th</sub>"},
	{"ERP_20cm",	"ERP<sub>20&nbsp;cm</sub>"},
};
/* clang-format on */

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
		put_markupf(w, "&#%u;", (unsigned) character);
	else
		w->output.write(w->output.target, &ascii, 1);
}

static void
html_begin(Writer *w, UserText title, const char *verdict_name)
{
	put_markup(w, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
				  "<meta http-equiv=\"Content-Security-Policy\" "
				  "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
				  "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
				  "<title>" DOCUMENT_NAME);
	if (!user_text_is_blank(title))
	{
		put_markup(w, ": ");
		put_characters(w, title, NAME_CHARACTERS);
	}
	put_markup(w, "</title>\n<style>\n");
	put_markup(w, style_sheet);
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
			put_markupf(w, " <small>%s</small>", columns[i].unit);
		put_markup(w, "</th>");
	}
	put_markup(w, "</tr></thead>\n<tbody>\n");
}

const Format html_format = {
	.tags =
		{
			[ELEMENT_DOCUMENT] = {NULL, "</main>\n</body>\n</html>\n"},
			[ELEMENT_BANNER] = {"<div class=\"banner\">\n", "</div>\n"},
			[ELEMENT_VERDICT] = {"<p class=\"verdict\">", "</p>\n"},
			[ELEMENT_MARGIN] = {"<p class=\"margin\">", "</p>\n"},
			[ELEMENT_FACTS] = {"<dl>\n", "</dl>\n"},
			[ELEMENT_FACT_NAME] = {"<dt>", "</dt>"},
			[ELEMENT_FACT] = {"<dd>", "</dd>\n"},
			[ELEMENT_HEADING] = {"<h2>", "</h2>\n"},
			[ELEMENT_PARAGRAPH] = {"<p>", "</p>\n"},
			[ELEMENT_NOTE] = {"<p class=\"note\">", "</p>\n"},
			[ELEMENT_QUOTE] = {"<blockquote>", "</blockquote>\n"},
			[ELEMENT_LIST] = {"<ul>\n", "</ul>\n"},
			[ELEMENT_ITEM] = {"<li>", "</li>\n"},
			[ELEMENT_FORMULA] = {"<p class=\"formula\">", "</p>\n"},
			[ELEMENT_CLOSING] = {"<footer>", "</footer>\n"},
			[ELEMENT_TABLE] = {"<div class=\"table\" tabindex=\"0\"><table>\n",
							   "</tbody></table></div>\n"},
			[ELEMENT_ROW] = {"<tr>", "</tr>\n"},
			[ELEMENT_RADIO_ROW] = {"<tr class=\"radio\">", "</tr>\n"},
			[ELEMENT_TOTAL_ROW] = {"<tr class=\"total\">", "</tr>\n"},
			[ELEMENT_NAME_CELL] = {"<td class=\"name\">", "</td>"},
			[ELEMENT_WORD_CELL] = {"<td>", "</td>"},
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
