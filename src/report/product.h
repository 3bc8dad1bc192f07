/*
 * product.h
 *		Divides an exhibit's rows into parts, one for each rule set and scenario.
 */
#ifndef FCCRF_PRODUCT_H
#define FCCRF_PRODUCT_H

#include "report/manual.h"

typedef struct Part
{
	Worksheet sheet;
	Manual manual;

	/* Its place in the document: section 2.3 is a subsection of its rule set's. */
	int section;
	int subsection;
} Part;

/* Parts that stand next to each other, from first up to end. */
typedef struct Parts
{
	const Part *first;
	const Part *end;
} Parts;

typedef struct Product
{
	const Exhibit *exhibit;
	Blanks blanks;
	Parts parts; /* rule set by rule set */
	const Part *worst;
	double margin_db;	/* the worst part's or, if that passes, the least of all */
	double headroom_db; /* the least of all, and NAN if one is */
	bool has_scenarios;

	/* By number. Entries of different parts that differ only in position are one transmitter. */
	const Entry **transmitters;
	int transmitter_count;
	int radios;
} Product;

/* Sorts and numbers the exhibit's entries. False if the product is too large. */
extern bool product_fill(Product *product, const Exhibit *exhibit);

/* Steps to the parts of the next rule set, starting from all zero bytes. False after the last. */
extern bool next_rule_set(const Product *product, Parts *parts);

/*
 * Counts the radios that only other rule sets have. A product may well have other radios for
 * another market, but rows whose rules differ by mistake look the same, and are never added up.
 */
extern int absent_radios(const Product *product, const RuleBook *book, const Entry **first);

/* The one separation that serves the passing parts of like's scenario, or NAN. */
extern double shared_separation_cm(const Product *product, const Part *like);

/* By verdict, then by margin, as the aggregate worst() has it. */
extern const Part *worst_part(Parts parts);

static inline int
parts_count(Parts parts)
{
	return (int) (parts.end - parts.first);
}

/* NULL stands for every scenario. */
static inline bool
is_of_scenario(const Part *part, const Part *like)
{
	return like == NULL || same_scenario(&part->sheet, &like->sheet);
}

static inline bool
part_passes(const Part *part)
{
	return is_pass(part->sheet.assessment.verdict);
}

#endif
