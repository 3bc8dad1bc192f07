/*
 * arguments.h
 *		Reads and checks the arguments that many functions share. None of them may be NULL.
 */
#ifndef FCCRF_PG_ARGUMENTS_H
#define FCCRF_PG_ARGUMENTS_H

#include "pg/pg.h"

#include <float.h>

#include "rules/rulebook.h"

/* As far as a double can follow with room to spare. */
#define DECIBEL_RANGE(name) ((Range){name, -3000, 3000, false})
#define POSITIVE_RANGE(name) ((Range){name, 0, DBL_MAX, true})
#define RATIO_RANGE ((Range){"ratio", 0, INFINITY, false})

extern _Noreturn void raise_out_of_range(const RangeFault *fault);

static inline double
checked(double value, Range range)
{
	if (unlikely(!range_holds(&range, value)))
		raise_out_of_range(&(RangeFault){range, value});
	return value;
}

static inline double
number_argument(FunctionCallInfo fcinfo, int n, Range range)
{
	return checked(PG_GETARG_FLOAT8(n), range);
}

/* A lone argument that has the name and the range of a source's field. */
static inline double
field_argument(FunctionCallInfo fcinfo, int n, SourceField field)
{
	return number_argument(fcinfo, n, source_fields[field].range);
}

/* The start of a user's text, for a message. */
extern char *excerpt(const text *value);

/* rule_book_index() of a text, or an error that lists what there is. */
extern int rules_index(Datum name);

#define NO_RULES (-1)

extern _Noreturn void raise_mixed_rules(int a, int b);

/* The rows of a device must all have the same rules_index(). Either may be NO_RULES. */
static inline int
agreed_rules(int a, int b)
{
	if (unlikely(a != b && a != NO_RULES && b != NO_RULES))
		raise_mixed_rules(a, b);
	return Max(a, b);
}

extern const RuleBook *look_up_rules(FunctionCallInfo fcinfo, int n);

/* Uses fn_extra, to look a constant up only once. */
static inline const RuleBook *
rules_argument(FunctionCallInfo fcinfo, int n)
{
	return likely(fcinfo->flinfo->fn_extra != NULL) ? fcinfo->flinfo->fn_extra
													: look_up_rules(fcinfo, n);
}

#endif
