/*
 * terms.h
 *		The words and units in which a regulator's reviewer expects the engine's figures.
 */
#ifndef FCCRF_TERMS_H
#define FCCRF_TERMS_H

#include "report/figures.h"
#include "report/writer.h"

/* Its short name, and the method that it states. */
extern void put_rule_set(Writer *w, const RuleBook *book);

/* A method that is NULL is a term of the sum of powers. */
static inline Compared
compared_by(const Method *method)
{
	return method != NULL ? method->compares : COMPARES_POWER;
}

typedef enum Measure
{
	MEASURE_POWER,
	MEASURE_NUMBER,
	MEASURE_DENSITY,
	MEASURE_SAR,
	MEASURES
} Measure;

extern Measure measure_of(const Method *method);

/* Never NULL. */
extern const Printed *printed_of(const Method *method);

/* The value without its rule's rounding, or NAN. */
extern double unrounded_of(const Finding *finding, const Source *s);

/* "ERP threshold (Option C)". */
extern void put_method(Writer *w, const Method *method);

/* That in which the rule set prints its power densities. */
extern const char *density_unit(const RuleBook *book);

/* A figure of the engine's, in the regulator's unit. That is "" for a pure number. */
typedef struct Quantity
{
	Figure number;
	const char *unit;
} Quantity;

extern Quantity quantity_of(const RuleBook *book, const Method *method, double value, int digits);
extern void put_quantity(Writer *w, Quantity quantity);

/* What the engine multiplied a power density by. Each is 1 where it used none. */
typedef struct Factors
{
	double pulses;
	double worst_case;
} Factors;

extern Factors factors_of(const RuleBook *book, const Source *s, const Finding *finding);

#endif
