/*
 * rulebook.h
 *		What a rule book supplies to the engine: its methods, its tables and its citations.
 */
#ifndef FCCRF_RULEBOOK_H
#define FCCRF_RULEBOOK_H

#include "rules/power.h"
#include "rules/table.h"

/* From here on a device is mobile, not portable. */
#define MOBILE_CM 20

/* 47 CFR 1.1310(a): up to here SAR is the measure of exposure. */
#define SAR_TO_MHZ 6000

/* Exactly 6 GHz is still under SAR. */
#define SPLIT_AT_6_GHZ                                                                             \
	"the band crosses 6 GHz: enter its two parts as separate sources, the upper one from just "    \
	"over 6000 MHz"

/* Best first. */
typedef enum Verdict
{
	VERDICT_EXEMPT,
	VERDICT_COMPLIANT,
	VERDICT_EVALUATION_REQUIRED,
	VERDICT_EXCEEDS_LIMIT,
	VERDICT_INCOMPLETE,
	VERDICT_NOT_APPLICABLE
} Verdict;

typedef struct RuleBook RuleBook;
typedef struct Method Method;

/* One method's view of one source, or of a device. A figure that does not exist is NAN. */
typedef struct Finding
{
	const Method *method; /* NULL if there is none to show */
	const char *obstacle; /* a sentence on why the method does not apply, or NULL */
	Verdict verdict;
	double freq_mhz;
	double value;
	double limit;
	double ratio;
	double load; /* the power over that at which the method fails: ratio, but for rounding */
} Finding;

struct Method
{
	const char *name;
	const char *citation;
	const char *unit;
	const char *subject; /* what is compared, to open a sentence */
	const char *bound;	 /* what it is compared with */
	const char *formula; /* for a report */
	const char *remedy;	 /* what to do when it fails */
	bool stands_alone;	 /* may not be a term of a sum */

	/* Of an exemption. Calls finding_compare() or sets the obstacle; the engine judges. */
	void (*apply)(const RuleBook *book, const Emitter *e, Finding *finding);
};

/* For one population. */
typedef struct Limits
{
	Table density_mw_cm2;
	Table e_v_m;
	Table h_a_m;
	Table averaging_minutes;
	double sar_w_kg;
	double limb_sar_w_kg;
} Limits;

typedef enum Evaluation
{
	EVALUATION_MPE,
	EVALUATION_MEASURED_SAR,
	EVALUATION_MEASURED_MPE,
	EVALUATIONS
} Evaluation;

#define MAX_EXEMPTIONS 3

struct RuleBook
{
	const char *name; /* in lower case */
	const char *title;

	const Limits *general;
	const Limits *occupational;
	const char *beyond_limits; /* what to do where the density table ends: "cause: advice" */
	double sar_alone_from_mhz; /* under this, meeting the SAR limit is not all that is asked */

	Method exemptions[MAX_EXEMPTIONS];
	int exemption_count;
	Method evaluations[EVALUATIONS]; /* STANDARD_EVALUATIONS(), in evaluation.h */

	/* Optional. A clause on why the exemptions fall short for this source, or NULL. */
	const char *(*shortfall)(const Source *s);

	/* Several radios. */
	const char *sum_citation;
	const char *milliwatt_sum_citation; /* NULL if the book has no 1 mW rule for them */
	bool mixed_sum_is_general;			/* it takes the general population's limits */
	const Method *exempt_share; /* optional: an exempt source's term, if that is not its ratio */
	const char *sum_note;		/* optional: a clause for when the sum is over 1 */
};

/* A finding that has no figures. */
static inline Finding
finding_blank(const Method *method, Verdict verdict)
{
	return (Finding){method, NULL, verdict, NAN, NAN, NAN, NAN, NAN};
}

static inline void
finding_compare(Finding *finding, double value, Strictest limit)
{
	finding->freq_mhz = limit.freq_mhz;
	finding->value = value;
	finding->limit = limit.value;
	finding->ratio = finding->load = value / limit.value;
}

static inline void
finding_judge(Finding *finding, Verdict pass, Verdict fail)
{
	if (finding->obstacle == NULL)
		finding->verdict = at_most(finding->ratio, 1) ? pass : fail;
}

/* A limit that is the same across the band. */
static inline Strictest
flat_limit(double value, const Source *s)
{
	return (Strictest){value, s->freq_mhz};
}

static inline const Limits *
limits_for(const RuleBook *book, bool occupational)
{
	return occupational ? book->occupational : book->general;
}

static inline double
sar_limit_w_kg(const Limits *limits, bool limb)
{
	return limb ? limits->limb_sar_w_kg : limits->sar_w_kg;
}

/* The default comes first. Ends with NULL. */
extern const RuleBook *const rule_books[];

/* The index in rule_books of a name in any letter case, or -1. */
extern int rule_book_index(const char *name, size_t length);

/* Is text this lower-case ASCII word, in any letter case and any locale? */
extern bool is_word(const char *text, size_t length, const char *word);

#endif
