/*
 * sections.h
 *		The pieces of the document, in its order. None of them knows the format.
 */
#ifndef FCCRF_SECTIONS_H
#define FCCRF_SECTIONS_H

#include "report/product.h"
#include "report/writer.h"

/* identity.c. The first is the detail that names the filing, or NULL. */
extern const Detail *filing_reference(const Exhibit *exhibit);
extern void write_identity(Writer *w, const Product *product);
extern void write_given(Writer *w, const Exhibit *exhibit);
extern void write_audit_fact(Writer *w, const Exhibit *exhibit);
extern void write_disagreements(Writer *w, const Exhibit *exhibit);
extern void write_signatures(Writer *w, const Exhibit *exhibit);

/* parts.c. Warns if the rule set was not given every radio. */
extern void write_absent(Writer *w, const Product *product, const RuleBook *book);

/* "FCC KDB 447498 D01 v06, scenario head", as far as that tells the product's parts apart. */
extern void put_part(Writer *w, const Product *product, const Part *part);

/* summary.c */
extern void write_summary(Writer *w, const Product *product);
extern void write_outcome(Writer *w, const Worksheet *sheet);

/* transmitters.c */
extern void write_transmitters(Writer *w, const Product *product);

/* standard.c, of the parts of one rule set. */
extern void write_standard(Writer *w, Parts parts);

/* sources.c */
extern void write_sources(Writer *w, const Worksheet *sheet);

/* worked.c */
extern void write_worked_source(Writer *w, const Worksheet *sheet);

/* sum.c, of a part that has several radios. */
extern void write_sum(Writer *w, const Worksheet *sheet, bool with_chart);

/* advice.c */
extern void write_needs(Writer *w, const Part *part);
extern void write_prediction(Writer *w, const Part *part);

/* conclusion.c */
extern void write_conclusion(Writer *w, const Product *product);

#endif
