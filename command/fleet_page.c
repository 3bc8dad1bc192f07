/*
 * fleet_page.c
 *		The list of all verdicts, worst first. It is written as an exhibit is, and looks like one.
 */
#include <math.h>
#include <stdlib.h>

#include "cells.h"
#include "folder.h"
#include "pages.h"
#include "report/style.h"
#include "report/writer.h"

#define REASON_CHARACTERS 2000

/* The ends of a bar's track. The style has its 0 dB at 25%. */
#define LEAST_DB (-10.0)
#define MOST_DB 30.0

/* In the order of their severity. Each has a sign beside its words, so none relies on colour. */
static const struct
{
	const char *verdict;
	const char *sign;
} kinds[] = {
	{"exceeds_limit", "&times;"}, {"incomplete", "?"},		{"evaluation_required", "!"},
	{"settled", "&check;"},		  {"compliant", "&check;"}, {"exempt", "&check;"},
};

/* clang-format off */
static const char fleet_style[] =
	"main{max-width:92rem}\n"
	".exceeds_limit{--tone:#a4231c}.incomplete{--tone:#424c57}.evaluation_required{--tone:#7d4e00}"
		".settled{--tone:#1f4f86}.compliant,.exempt{--tone:#17603a}\n"
	"a{color:#1f4f86}\n"
	".sign{display:inline-block;width:1.3em;line-height:1.3;border-radius:.2em;text-align:center;"
		"font-weight:700;color:#fff;background:var(--tone)}\n"
	":is(.settled,.compliant,.exempt) .sign{color:var(--tone);background:none}\n"
	".counts{display:flex;flex-wrap:wrap;gap:.6rem;padding:0;list-style:none}\n"
	".counts li{flex:1 1 auto;margin:0;padding:.5rem .8rem;border:1px solid #c5ccd4;"
		"border-top:3px solid var(--tone)}\n"
	".counts strong{display:block;font-size:1.6rem;line-height:1.2}\n"
	"thead th{position:sticky;top:0;z-index:1;background:#edf0f3}\n"
	"td:is(.product,.limiting,.reason){white-space:normal;overflow-wrap:anywhere}\n"
	"td:is(.product,.limiting){width:13%}\n"
	"td small{display:block;white-space:normal}\n"
	"td.verdict{color:var(--tone)}\n"
	"td.headroom{font-weight:700}\n"
	"td.headroom i{display:block;max-width:7rem;margin-left:auto;font-weight:400;white-space:normal}\n"
	"td.reason{color:#55606c}\n"
	".headroom div{position:relative;width:7rem;height:.5rem;margin:.2rem 0 0 auto;"
		"background:#e9edf1}\n"
	".headroom div::after{content:'';position:absolute;left:25%;top:-2px;bottom:-2px;"
		"margin-left:-1px;border-left:2px solid #1b232c}\n"
	".headroom b{position:absolute;height:100%;min-width:3px;"
		"background:repeating-linear-gradient(135deg,var(--tone) 0 3px,#fff 3px 4.5px)}\n"
	":is(.compliant,.exempt) b{background:var(--tone)}\n"

	/* On a narrow screen, the reason has a line of its own. */
	"@media screen and (max-width:62rem){thead,td.ratio{display:none}"
		"tr{display:grid;grid-template-columns:minmax(0,1fr) auto;gap:0 .8rem;padding:.5rem 0;"
		"border-top:1px solid #c5ccd4}tbody tr td{width:auto!important;padding:.1rem 0!important;"
		"border:0}td.headroom{grid-area:1/2/3/3}td.headroom:has(div)::before{content:'Headroom ';"
		"font-weight:400}td:is(.verdict,.limiting,.reason){grid-column:1/3}}\n"
	"@page{@bottom-left{content:'RF exposure of the fleet'}}\n"
	"@media print{thead th{position:static}table{font-size:.8rem}.headroom div{width:4rem}"
		".counts{font-size:.85rem}td.verdict{min-width:6.8rem}td.reason{width:32%}"
		"td.rules{overflow-wrap:anywhere;min-width:6rem}"
		"a{color:inherit;text-decoration:none}}\n";
/* clang-format on */

static void
append(void *buffer, const char *bytes, size_t length)
{
	appendBinaryPQExpBuffer(buffer, bytes, length);
}

static void
put_text(Writer *w, const char *text, int most)
{
	put_characters(w, (UserText){text, strlen(text)}, most);
}

static int
kind_at(const PGresult *fleet, int row)
{
	bool is_settled = !is_true_at(fleet, row, "passes") && !is_true_at(fleet, row, "open");
	const char *verdict = is_settled ? "settled" : text_at(fleet, row, "verdict");

	for (int kind = 0; kind < LENGTH_OF(kinds); kind++)
	{
		if (strcmp(verdict, kinds[kind].verdict) == 0)
			return kind;
	}
	return 1; /* a verdict that this command does not know is incomplete */
}

static void
put_kind(Writer *w, int kind)
{
	put_markupf(w, "<span class=\"sign\" aria-hidden=\"true\">%s</span> ", kinds[kind].sign);
	put_identifier(w, kinds[kind].verdict);
	if (strcmp(kinds[kind].verdict, "settled") == 0)
		put_words(w, " by evidence");
}

static void
write_counts(Writer *w, const PGresult *fleet)
{
	int counts[LENGTH_OF(kinds)] = {0};

	for (int row = 0; row < PQntuples(fleet); row++)
		counts[kind_at(fleet, row)]++;
	put_markup(w, "<ul class=\"counts\">\n");
	for (int kind = 0; kind < LENGTH_OF(kinds); kind++)
	{
		if (counts[kind] == 0 && strcmp(kinds[kind].verdict, "settled") == 0)
			continue;
		put_markupf(w, "<li class=\"%s\"><strong>%d</strong>", kinds[kind].verdict, counts[kind]);
		put_kind(w, kind);
		close_element(w, ELEMENT_ITEM);
	}
	close_element(w, ELEMENT_LIST);
}

static void
put_page_link(Writer *w, int number, const char *words)
{
	char *name = fleet_page_name(number);

	put_markupf(w, " <a href=\"%s\">%s</a>", name, words);
	free(name);
}

/* Which part of the list a page has, if there are several. */
static void
write_place(Writer *w, const Pages *pages, int number, int end, int verdicts)
{
	if (pages->fleet_pages == 1)
		return;
	open_element(w, ELEMENT_PARAGRAPH);
	put_element(w, ELEMENT_STRONG, "Page %d of %d has verdicts %d to %d of %d.", number,
				pages->fleet_pages, (number - 1) * ROWS_OF_A_PAGE + 1, end, verdicts);
	if (number > 1)
		put_page_link(w, number - 1, "Previous page");
	if (number < pages->fleet_pages)
		put_page_link(w, number + 1, "Next page");
	close_element(w, ELEMENT_PARAGRAPH);
}

static void
write_top(Writer *w, const Pages *pages, const PGresult *fleet, int number)
{
	int products = pages->products.count;

	put_markup(w, html_opening);
	put_markup(w, "<title>RF exposure of the fleet</title>\n<style>\n");
	put_markup(w, style_sheet);
	put_markup(w, fleet_style);
	put_markupf(w,
				"</style>\n</head>\n<body>\n<main>\n<header><p>RF exposure of the fleet</p>\n"
				"<h1>%d verdict%s on %d product%s</h1></header>\n",
				PQntuples(fleet), PQntuples(fleet) == 1 ? "" : "s", products,
				products == 1 ? "" : "s");
	if (number == 1)
		write_counts(w, fleet);
	put_element(w, ELEMENT_NOTE,
				"A product has one verdict in each market: that of its worst scenario. The list "
				"goes by severity, then by headroom. Headroom is how far all of a product's powers "
				"may rise together before it stops passing there; a negative one is how far they "
				"must fall. A bar runs from %+.0f to %+.0f dB. Each name leads to an exhibit.",
				LEAST_DB, MOST_DB);
	if (pages->left_out > 0)
		put_element(w, ELEMENT_PARAGRAPH, "Exhibits that were left out: %d.", pages->left_out);
}

static void
product_cell(Writer *w, const Pages *pages, const char *product)
{
	const char *exhibit = exhibit_of(pages, product);

	put_markup(w, "<td class=\"product\">");
	if (exhibit != NULL)
		put_markupf(w, "<a href=\"%s\">", exhibit);
	put_user_text(w, (UserText){product, strlen(product)}, UNTITLED);
	put_markup(w, exhibit != NULL ? "</a></td>" : "<small>Exhibit left out</small></td>");
}

static void
headroom_cell(Writer *w, const PGresult *fleet, int row)
{
	double db = fmax(LEAST_DB, fmin(number_at(fleet, row, "headroom_db"), MOST_DB));
	Figure headroom = headroom_at(fleet, row);

	/* An incomplete scenario would have decided, unless another exceeds its limit. */
	bool has_every_row = strcmp(text_at(fleet, row, "verdict"), "evaluation_required") == 0;

	put_markup(w, "<td class=\"n headroom\">");
	if (*headroom.text == '\0')
		put_element(w, ELEMENT_ASIDE, "%s", has_every_row ? "less power does not help" : "unknown");
	else
		put_markupf(w, "%s dB<div><b style=\"%s;width:%.1f%%\"></b></div>", headroom.text,
					db < 0 ? "right:75%" : "left:25%", 100 * fabs(db) / (MOST_DB - LEAST_DB));
	put_markup(w, "</td>");
}

static void
limiting_cell(Writer *w, const PGresult *fleet, int row)
{
	const char *scenario = text_at(fleet, row, "scenario");
	char *limiting = limiting_at(fleet, row);

	put_markup(w, "<td class=\"limiting\">");
	if (*limiting != '\0')
		put_user_text(w, (UserText){limiting, strlen(limiting)}, "unnamed");
	if (*scenario != '\0')
	{
		put_markup(w, "<small>Scenario: ");
		put_user_text(w, (UserText){scenario, strlen(scenario)}, "unnamed");
		put_markup(w, "</small>");
	}
	put_markup(w, "</td>");
	free(limiting);
}

static void
write_row(Writer *w, const Pages *pages, const PGresult *fleet, int row)
{
	int kind = kind_at(fleet, row);

	put_markupf(w, "<tr class=\"%s\">", kinds[kind].verdict);
	product_cell(w, pages, text_at(fleet, row, "product"));
	put_markup(w, "<td class=\"rules\">");
	put_text(w, text_at(fleet, row, "rules"), NAME_CHARACTERS);
	put_markup(w, "</td><td class=\"verdict\">");
	put_kind(w, kind);
	put_markup(w, "</td>");
	headroom_cell(w, fleet, row);
	put_markup(w, "<td class=\"n ratio\">");
	put_text(w, ratio_at(fleet, row).text, NAME_CHARACTERS);
	put_markup(w, "</td>");
	limiting_cell(w, fleet, row);
	put_markup(w, "<td class=\"reason\">");
	put_text(w, text_at(fleet, row, "reason"), REASON_CHARACTERS);
	put_markup(w, "</td>");
	close_element(w, ELEMENT_ROW);
}

char *
fleet_page(const Pages *pages, const PGresult *fleet, int number)
{
	PQExpBuffer html = createPQExpBuffer();
	Writer w = {.format = &html_format, .output = {append, html}};
	int verdicts = PQntuples(fleet);
	int end = number < pages->fleet_pages ? number * ROWS_OF_A_PAGE : verdicts;

	write_top(&w, pages, fleet, number);
	write_place(&w, pages, number, end, verdicts);
	put_markup(&w, "<table>\n<thead><tr><th>Product</th><th>Market</th><th>Verdict</th>"
				   "<th class=\"n\">Headroom</th><th class=\"n\">Ratio</th><th>Limiting radio</th>"
				   "<th>Reason</th></tr></thead>\n<tbody>\n");
	for (int row = (number - 1) * ROWS_OF_A_PAGE; row < end; row++)
		write_row(&w, pages, fleet, row);
	put_markup(&w, "</tbody></table>\n");
	write_place(&w, pages, number, end, verdicts);
	put_element(&w, ELEMENT_CLOSING,
				"Calculated with fccrf " FCCRF_VERSION
				". This is a calculation, not a certification.");
	close_element(&w, ELEMENT_DOCUMENT);
	return finished(html);
}
