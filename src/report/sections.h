/*
 * sections.h
 *		The parts of the document, in its order. None of them knows the format.
 */
#ifndef FCCRF_SECTIONS_H
#define FCCRF_SECTIONS_H

#include "report/manual.h"
#include "report/writer.h"

/* summary.c */
extern void write_summary(Writer *w, const Worksheet *sheet, const Manual *manual);

/* sources.c */
extern void write_inputs(Writer *w, const Worksheet *sheet);
extern void write_workings(Writer *w, const Worksheet *sheet);

/* sum.c */
extern void write_sum(Writer *w, const Worksheet *sheet);

/* advice.c */
extern void write_advice(Writer *w, const Worksheet *sheet, const Manual *manual);

#endif
