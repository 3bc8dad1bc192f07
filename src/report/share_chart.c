/*
 * share_chart.c
 *		A bar for each radio's share of the limit, the greatest first, and one for their sum.
 */
#include <float.h>

#include "report/cells.h"
#include "report/charts.h"

/* As many as fit on a page. Any further radios share a bar. */
#define MOST_BARS 12
#define LABEL_CHARACTERS 60

#define ROW_HEIGHT 32
#define TEXT_BASELINE 13
#define BAR_TOP 17
#define BAR_HEIGHT 9
#define AXIS_HEIGHT 14

typedef struct Bars
{
	Radio greatest[MOST_BARS];
	int count;
	int others;
	double others_share;
} Bars;

typedef struct Chart
{
	Writer *w;
	double full_scale; /* the ratio at the right edge */
	int top;		   /* of the next row */
} Chart;

/* A share that is unknown may be the greatest. One that the sum leaves out is not. */
static double
rank(const Worksheet *sheet, const Radio *radio)
{
	if (!isnan(radio->share))
		return radio->share;
	return !sum_needs_all(sheet->sum) ? 0 : INFINITY;
}

static void
offer_radio(Bars *bars, const Worksheet *sheet, Radio radio)
{
	for (int i = 0; i < bars->count; i++)
	{
		Radio lower = bars->greatest[i];

		if (rank(sheet, &radio) > rank(sheet, &lower) ||
			(rank(sheet, &radio) == rank(sheet, &lower) && radio.first < lower.first))
		{
			bars->greatest[i] = radio;
			radio = lower;
		}
	}
	if (bars->count < MOST_BARS)
	{
		bars->greatest[bars->count++] = radio;
		return;
	}
	bars->others++;
	if (!isnan(radio.share) || sum_needs_all(sheet->sum))
		bars->others_share += radio.share;
}

static double
percent(const Chart *chart, double ratio)
{
	return 100 * lesser(ratio / chart->full_scale, 1);
}

/* An inner svg cuts a long label off before it reaches the figure. */
static void
open_label(Chart *chart, const char *style)
{
	put_markupf(chart->w, "<svg y=\"%d\" width=\"74%%\" height=\"%d\"><text y=\"%d\"%s>",
				chart->top, BAR_TOP, TEXT_BASELINE, style);
}

/* Closes the label, and draws the rest of the row. */
static void
draw_bar(Chart *chart, double ratio, const char *number, const char *style)
{
	Writer *w = chart->w;
	int y = chart->top + BAR_TOP;
	double limit = percent(chart, 1);

	put_markup(w, "</text></svg>\n");
	put_markupf(w, "<text x=\"100%%\" y=\"%d\" text-anchor=\"end\" class=\"strong\">",
				chart->top + TEXT_BASELINE);
	put_words(w, "%s", number);
	put_markupf(w, "</text>\n<rect y=\"%d\" width=\"100%%\" height=\"%d\" class=\"track\"/>\n", y,
				BAR_HEIGHT);
	if (!isnan(ratio))
		put_markupf(w, "<rect y=\"%d\" width=\"%.2f%%\" height=\"%d\" class=\"%s\"/>\n", y,
					greater(percent(chart, ratio), 0.2), BAR_HEIGHT, style);
	put_markupf(w, "<line x1=\"%.2f%%\" x2=\"%.2f%%\" y1=\"%d\" y2=\"%d\" class=\"limit\"/>\n",
				limit, limit, y - 2, y + BAR_HEIGHT + 2);
	chart->top += ROW_HEIGHT;
}

static void
draw_share(Chart *chart, const Worksheet *sheet, double share, int decimals, const char *style)
{
	if (!isnan(share))
		draw_bar(chart, share, figure_term(share, decimals).text, style);
	else
		draw_bar(chart, share, !sum_needs_all(sheet->sum) ? "left out" : "unknown", style);
}

static void
draw_radio(Chart *chart, const Worksheet *sheet, const Radio *radio)
{
	const Entry *entry = entry_at(sheet, radio->first);
	UserText name = radio_name(entry);

	open_label(chart, "");
	if (name.length == 0)
		put_markupf(chart->w, "Radio of source %d", entry->number);
	else
		put_characters(chart->w, name, LABEL_CHARACTERS);
	draw_share(chart, sheet, radio->share, sheet->decimals, "bar");
}

static void
draw_axis(Chart *chart)
{
	double limit = percent(chart, 1);
	const char *anchor = limit > 85 ? "end" : limit < 15 ? "start" : "middle";

	if (limit >= 15)
		put_markupf(chart->w, "<text y=\"%d\" class=\"tick\">0</text>\n", chart->top + 8);
	put_markupf(chart->w,
				"<text x=\"%.2f%%\" y=\"%d\" text-anchor=\"%s\" class=\"tick\">Limit: 1</text>\n",
				limit, chart->top + 8, anchor);
}

void
draw_shares(Writer *w, const Worksheet *sheet)
{
	Bars bars = {0};
	Chart chart = {w, 1, 0};
	int rows;

	/* fmax() skips a share that is unknown. */
	for (Radio radio = {0}; next_radio(sheet, &radio);)
	{
		offer_radio(&bars, sheet, radio);
		chart.full_scale = fmax(chart.full_scale, radio.share);
	}
	chart.full_scale = lesser(fmax(chart.full_scale, sheet->total), DBL_MAX);
	rows = bars.count + (bars.others > 0) + 1;

	put_markupf(w,
				"<figure><figcaption id=\"shares\">Each radio's share of the limit</figcaption>\n"
				"<svg height=\"%d\" role=\"img\" aria-labelledby=\"shares\">\n",
				rows * ROW_HEIGHT + AXIS_HEIGHT);
	for (int i = 0; i < bars.count; i++)
		draw_radio(&chart, sheet, &bars.greatest[i]);
	if (bars.others > 0)
	{
		open_label(&chart, "");
		put_markupf(w, "%d more radio%s", bars.others, bars.others == 1 ? "" : "s");
		draw_share(&chart, sheet, bars.others_share, sheet->decimals, "bar");
	}
	open_label(&chart, " class=\"strong\"");
	put_markup(w, "Together");
	draw_share(&chart, sheet, sheet->total, sheet->total_decimals, "whole");
	draw_axis(&chart);
	put_markup(w, "</svg></figure>\n");
}
