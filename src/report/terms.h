/*
 * terms.h
 *		The words and units in which a regulator's reviewer expects the engine's figures.
 */
#ifndef FCCRF_TERMS_H
#define FCCRF_TERMS_H

#include "report/figures.h"
#include "report/writer.h"

/* Each pair is for the general population and then for workers, or for under 20 cm and from it. */
typedef struct Regulator
{
	const char *name; /* short, for a heading */
	const char *devices[2];
	const char *populations[2];
	const char *body_parts[2]; /* head and trunk, then limbs */
	const char *requirement;   /* or NULL */
	const char *guidance;	   /* or NULL */
} Regulator;

extern Regulator regulator_of(const RuleBook *book);

/* Its short name, and the method that it states. */
extern void put_rule_set(Writer *w, const RuleBook *book);

extern bool method_is(const Method *method, const char *name);

/* 'a' to 'c' for a step of the SAR test exclusion of KDB 447498; else 0. */
extern char exclusion_step(const Method *method);

/* "ERP threshold (Option C)". A method that is NULL is a term of the sum of powers. */
extern void put_method(Writer *w, const Method *method);

/* The same by its name, which may be that of a sum. */
extern void put_method_name(Writer *w, const char *name);

/* That in which the rule set prints its power densities. */
extern const char *density_unit(const RuleBook *book);

/* A figure of the engine's, in the regulator's unit. That is "" for a pure number. */
typedef struct Quantity
{
	Figure number;
	const char *unit;
} Quantity;

extern Quantity quantity_of(const RuleBook *book, double value, const char *unit, int digits);
extern void put_quantity(Writer *w, Quantity quantity);

static inline const char *
unit_of(const Finding *finding)
{
	return finding->method != NULL ? finding->method->unit : "mW";
}

/* What the engine multiplied a power density by. Each is 1 where it used none. */
typedef struct Factors
{
	double pulses;
	double worst_case;
} Factors;

extern Factors factors_of(const RuleBook *book, const Source *s, const Finding *finding);

#endif
