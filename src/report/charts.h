/*
 * charts.h
 *		The two charts, as inline SVG for a format that draws.
 *
 * Across they are placed in per cent and downwards in pixels, so they fit any width while their
 * text keeps its size. They show nothing that the document does not also say.
 */
#ifndef FCCRF_CHARTS_H
#define FCCRF_CHARTS_H

#include "report/manual.h"
#include "report/writer.h"

/* share_chart.c: each radio's share of the limit. For a part that has a sum. */
extern void draw_shares(Writer *w, const Worksheet *sheet);

/* distance_chart.c: the combined MPE ratio against distance. MPE must apply to every source. */
extern void draw_distance(Writer *w, const Manual *manual);

#endif
