/*
 * rulebook.h
 *		What a rule book supplies to the engine: its methods, its tables and its citations.
 */
#ifndef FCCRF_RULEBOOK_H
#define FCCRF_RULEBOOK_H

#include "rules/printed.h"

/* From here on a device is mobile, not portable. */
#define MOBILE_CM 20

/* 47 CFR 1.1310(a): up to here SAR is the measure of exposure. */
#define SAR_TO_MHZ 6000

/* The frequency at which SAR ends is itself still under SAR. */
#define SPLIT_AT(ghz)                                                                              \
	"the band crosses " #ghz " GHz: enter its two parts as separate sources, the upper one from "  \
	"just over " #ghz "000 MHz"

/* Best first. */
typedef enum Verdict
{
	VERDICT_EXEMPT,
	VERDICT_COMPLIANT,
	VERDICT_EVALUATION_REQUIRED,
	VERDICT_EXCEEDS_LIMIT,
	VERDICT_INCOMPLETE,
	VERDICT_NOT_APPLICABLE,
	VERDICTS
} Verdict;

typedef struct RuleBook RuleBook;
typedef struct Method Method;

/*
 * One method's view of one source, or of a device. A figure that does not exist is NAN. A finding
 * that does not apply may still have figures, for the engine: no assessment shows them.
 */
typedef struct Finding
{
	const Method *method; /* NULL if there is none to show */
	const char *obstacle; /* a sentence on why the method does not apply, or NULL */
	Verdict verdict;
	double freq_mhz;
	double value;
	double limit;
	double ratio;
	double fullness; /* the power over that at which the method fails: ratio, but for rounding */
} Finding;

struct Method
{
	const char *name;
	const char *citation;
	const char *unit;
	const char *subject;	/* what is compared, to open a sentence */
	const char *bound;		/* what it is compared with */
	const char *formula;	/* for a report */
	const char *remedy;		/* what to do when it fails */
	const Printed *printed; /* optional */
	Compared compares;
	bool stands_alone; /* may not be a term of a sum */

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
#define MAX_EDGES 3

/* Where SAR gives way to power density, and the sentences that name the place. */
typedef struct SarEnd
{
	double mhz;
	const char *split;
	const char *density_below;
	const char *density_across;
	const char *sar_above;
	const char *sar_across;
} SarEnd;

/* clang-format off */
#define SAR_END(ghz) { \
	.mhz = (ghz) * 1000, \
	.split = SPLIT_AT(ghz), \
	.density_below = "Under 20 cm and up to " #ghz " GHz power density does not show compliance: " \
		"measure SAR, or keep more distance.", \
	.density_across = "Under 20 cm power density counts only above " #ghz " GHz, and " \
		SPLIT_AT(ghz) ".", \
	.sar_above = "Above " #ghz " GHz the limit is on power density, not on SAR.", \
	.sar_across = "SAR counts only up to " #ghz " GHz, and " SPLIT_AT(ghz) "."}
/* clang-format on */

struct RuleBook
{
	const char *name; /* in lower case, with its stated method */
	const char *title;

	const RuleBook *whole; /* the rule set with all its methods: itself, unless one is stated */
	const Method *stated;  /* the only calculated method to try, or NULL */

	const Limits *general;
	const Limits *occupational;
	const char *beyond_limits; /* what to do where the density table ends: "cause: advice" */
	double sar_from_mhz;	   /* optional: under this there is no SAR limit */
	double sar_alone_from_mhz; /* under this, meeting the SAR limit is not all that is asked */
	SarEnd sar_end;
	double pulse_duty_pct; /* optional: under this duty cycle the peak is limited, not the mean */

	Method exemptions[MAX_EXEMPTIONS];
	int exemption_count;
	Method evaluations[EVALUATIONS]; /* STANDARD_EVALUATIONS(), in evaluation.h */

	/*
	 * Optional, in rising order: each distance from which a method is stricter than just inside it,
	 * or ends. MOBILE_CM is one in every book, and is not listed.
	 */
	double edges_cm[MAX_EDGES];

	/* Optional. A clause on why the exemptions fall short for this source, or NULL. */
	const char *(*shortfall)(const Source *s);

	/* Several radios. */
	const char *sum_citation;
	const char *milliwatt_sum_citation; /* NULL if the book has no 1 mW rule for them */
	bool mixed_sum_is_general;			/* it takes the general population's limits */
	const Method *exempt_share; /* optional: an exempt source's term, if that is not its ratio */
	const char *sum_note;		/* optional: a clause for a sum over 1 that has such a term, */
	double sum_note_from_cm;	/* of a source from this distance */

	Regulator regulator;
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
	finding->ratio = finding->fullness = value / limit.value;
}

static inline void
finding_judge(Finding *finding, Verdict pass, Verdict fail)
{
	if (finding->obstacle == NULL)
		finding->verdict = at_most(finding->ratio, 1) ? pass : fail;
}

static inline bool
is_pass(Verdict verdict)
{
	return verdict <= VERDICT_COMPLIANT;
}

static inline bool
applies(const Finding *finding)
{
	return finding->verdict != VERDICT_NOT_APPLICABLE;
}

/* Keeps its figures. */
static inline void
finding_withdraw(Finding *finding, const char *obstacle)
{
	finding->verdict = VERDICT_NOT_APPLICABLE;
	finding->obstacle = obstacle;
}

/* May this calculated method, one of the book's own, be used? */
static inline bool
book_tries(const RuleBook *book, const Method *method)
{
	return book->stated == NULL || book->stated == method;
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

/* The rule sets. The default comes first. Ends with NULL. */
extern const RuleBook *const rule_books[];

/*
 * The number of "fcc_2021" or "fcc_2021/mpe", in any letter case, or -1. It is the same in every
 * process, and a whole rule set's is its place in rule_books.
 */
extern int rule_book_index(const char *name, size_t length);
extern const RuleBook *rule_book_at(int index);

/* The rule set that stands before any slash, whatever follows; NULL if there is none. */
extern const RuleBook *rule_set_named(const char *name, size_t length);

/* Of a name that has no number: "is not a rule set (...)", with what there is. Returns fault. */
#define RULES_FAULT_SIZE 192
extern const char *rules_fault(const char *name, size_t length, char fault[RULES_FAULT_SIZE]);

/* Is text this lower-case ASCII word, in any letter case and any locale? */
extern bool is_word(const char *text, size_t length, const char *word);

#endif
