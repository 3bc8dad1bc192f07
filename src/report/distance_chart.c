/*
 * distance_chart.c
 *		The combined MPE ratio against distance: a straight line, on two logarithmic axes.
 *
 * Positions are worked out from common logarithms, which no valid input can overflow.
 */
#include <float.h>

#include "report/charts.h"
#include "report/figures.h"

#define PLOT_TOP 24
#define PLOT_BOTTOM 154
#define CHART_HEIGHT 190
#define MOST_TICKS 6

/* Its ends, as logarithms. */
typedef struct Axis
{
	double from;
	double to;
} Axis;

typedef struct Plot
{
	Writer *w;
	const Reach *reach;
	Axis distance;
	Axis ratio;
} Plot;

static double
part_of(Axis axis, double position)
{
	return (position - axis.from) / (axis.to - axis.from);
}

static double
x_of(const Plot *plot, double log_cm)
{
	return 100 * part_of(plot->distance, log_cm);
}

static double
y_of(const Plot *plot, double log_ratio)
{
	return PLOT_BOTTOM - (PLOT_BOTTOM - PLOT_TOP) * part_of(plot->ratio, log_ratio);
}

static double
log_ratio_at(const Plot *plot, double distance_cm)
{
	return reach_ratio_db(plot->reach, distance_cm) / 10;
}

static void
draw_line(const Plot *plot, double x1, double y1, double x2, double y2, const char *style)
{
	put_markupf(plot->w,
				"<line x1=\"%.2f%%\" y1=\"%.1f\" x2=\"%.2f%%\" y2=\"%.1f\" class=\"%s\"/>\n", x1,
				y1, x2, y2, style);
}

/* The caller goes on with the text, and closes it. dx is in pixels. */
static void
open_text(const Plot *plot, double x, int dx, double y, const char *anchor, const char *style)
{
	put_markupf(plot->w, "<text x=\"%.2f%%\" dx=\"%d\" y=\"%.1f\" text-anchor=\"%s\" class=\"%s\">",
				x, dx, y, anchor, style);
}

static void
close_tick(const Plot *plot, int leading, int exponent)
{
	if (exponent < -5 || exponent > 5)
		put_markupf(plot->w, "%de%d</text>\n", leading, exponent);
	else
		put_markupf(plot->w, "%s</text>\n", figure(leading * pow(10, exponent), 1).text);
}

static int
decades_per_tick(Axis axis)
{
	return (int) ceil((axis.to - axis.from) / MOST_TICKS);
}

static void
draw_distance_tick(const Plot *plot, int leading, int exponent)
{
	double x = x_of(plot, exponent + log10(leading));

	if (x < -0.01 || x > 100.01)
		return;
	draw_line(plot, x, PLOT_TOP, x, PLOT_BOTTOM, "grid");
	open_text(plot, x, 0, PLOT_BOTTOM + 15, "middle", "tick");
	close_tick(plot, leading, exponent);
}

static void
draw_grid(const Plot *plot)
{
	Axis across = plot->distance;

	for (int decade = (int) floor(across.from); decade <= across.to;
		 decade += decades_per_tick(across))
	{
		draw_distance_tick(plot, 1, decade);
		if (across.to - across.from > 2.5)
			continue;
		draw_distance_tick(plot, 2, decade);
		draw_distance_tick(plot, 5, decade);
	}
	open_text(plot, 50, 0, CHART_HEIGHT - 4, "middle", "tick");
	put_markup(plot->w, "Distance from every antenna (cm)</text>\n");

	for (int decade = (int) plot->ratio.from; decade <= plot->ratio.to; decade++)
	{
		if (decade % decades_per_tick(plot->ratio) != 0)
			continue;
		draw_line(plot, 0, y_of(plot, decade), 100, y_of(plot, decade), "grid");
		open_text(plot, 0, -6, y_of(plot, decade) + 4, "end", "tick");
		close_tick(plot, 1, decade);
	}
}

static void
draw_stated_line(const Plot *plot, double distance_cm)
{
	double x = x_of(plot, log10(distance_cm));

	draw_line(plot, x, PLOT_TOP - 6, x, PLOT_BOTTOM, "stated");
}

/* The point is on the curve only if all sources are at one distance. */
static void
draw_stated(const Plot *plot, const Manual *manual)
{
	double x = x_of(plot, log10(manual->nearest_cm));
	double log_ratio = log_ratio_at(plot, manual->nearest_cm);
	bool alike = manual->nearest_cm == manual->farthest_cm;

	draw_stated_line(plot, manual->nearest_cm);
	if (alike)
		put_markupf(plot->w, "<circle cx=\"%.2f%%\" cy=\"%.1f\" r=\"5\"/>\n", x,
					y_of(plot, log_ratio));
	else
		draw_stated_line(plot, manual->farthest_cm);

	open_text(plot, x, 0, PLOT_TOP - 11, x < 25 ? "start" : x > 75 ? "end" : "middle", "strong");
	put_markupf(plot->w, "Stated %s", figure_position(manual->nearest_cm).text);
	if (alike)
		put_markupf(plot->w, " cm: ratio %s</text>\n", figure_ratio(pow(10, log_ratio)).text);
	else
		put_markupf(plot->w, " to %s cm</text>\n", figure_position(manual->farthest_cm).text);
}

void
draw_distance(Writer *w, const Manual *manual)
{
	double floor_cm = manual->reach.floor_cm;
	double reach = reach_cm(&manual->reach);
	double inside_cm = greater(lesser(manual->nearest_cm, reach) / 2, DBL_TRUE_MIN);
	double start_cm = floor_cm > 0 ? floor_cm : inside_cm;
	double end_cm = 5 * greater(manual->farthest_cm, reach);
	Plot plot = {.w = w, .reach = &manual->reach};

	/* A source above 6 GHz may be closer than the others let the curve go. */
	plot.distance = (Axis){
		log10(floor_cm > 0 ? lesser(floor_cm / 2, manual->nearest_cm) : start_cm), log10(end_cm)};
	plot.ratio = (Axis){floor(log_ratio_at(&plot, end_cm)),
						ceil(greater(log_ratio_at(&plot, start_cm), 0.5))};

	put_markupf(w,
				"<figure><figcaption id=\"distance\">Combined MPE ratio against distance, with all "
				"radios on%s</figcaption>\n"
				"<svg height=\"%d\" class=\"plot\" role=\"img\" aria-labelledby=\"distance\">\n",
				floor_cm > 0 ? ". In the shaded range MPE may not be used." : "", CHART_HEIGHT);
	if (floor_cm > 0)
		put_markupf(w, "<rect y=\"%d\" width=\"%.2f%%\" height=\"%d\" class=\"barred\"/>\n",
					PLOT_TOP, x_of(&plot, log10(floor_cm)), PLOT_BOTTOM - PLOT_TOP);
	draw_grid(&plot);
	draw_line(&plot, 0, y_of(&plot, 0), 100, y_of(&plot, 0), "limit");
	open_text(&plot, 100, -4, y_of(&plot, 0) - 6, "end", "halo");
	put_markup(w, "MPE limit</text>\n");
	draw_line(&plot, x_of(&plot, log10(start_cm)), y_of(&plot, log_ratio_at(&plot, start_cm)), 100,
			  y_of(&plot, log_ratio_at(&plot, end_cm)), "curve");
	draw_stated(&plot, manual);
	put_markup(w, "</svg></figure>\n");
}
