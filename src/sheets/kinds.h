/*
 * kinds.h
 *		The kinds of column, and which of two values means more exposure.
 */
#ifndef FCCRF_KINDS_H
#define FCCRF_KINDS_H

#include "rules/rulebook.h"
#include "rules/thresholds.h"
#include "sheets/sheet.h"
#include "text/fold.h"
#include "values/value.h"

/* What the rounding of a sheet's inputs can do to a result that it prints. */
#define ROUNDING_DB 0.05

#define WORDS_OF_POWER (WORD(POWER) | WORDS_RADIATED | WORDS(CONDUCTED, TUNE_UP, TARGET))
#define WORDS_OF_DISTANCE (WORDS(DISTANCE, SEPARATION))

typedef enum Kind
{
	KIND_EXTRA,
	KIND_DEVICE,
	KIND_RADIO,
	KIND_LABEL,

	/* The inputs. The first four are required. */
	KIND_FREQ,
	KIND_POWER,
	KIND_GAIN,
	KIND_DISTANCE,
	KIND_FREQ_HI,
	KIND_TOLERANCE,
	KIND_DUTY,
	KIND_LOSS,
	KIND_REFLECTION,
	KIND_OCCUPATIONAL,
	KIND_LIMB,
	KIND_SAR,
	KIND_SAR_10G,
	KIND_DENSITY,
	KIND_ADDED_GAIN,	 /* by beamforming */
	KIND_CORRECTION,	 /* a duty factor in dB, or the loss of a test bench */
	KIND_FIELD_DISTANCE, /* at which a field strength was measured */
	KIND_FIELD,			 /* a field strength, for a row with no power */
	KINDS
} Kind;

#define REQUIRED_KINDS 4
#define EACH_INPUT(kind) for (Kind kind = KIND_FREQ; (kind) < KINDS; (kind)++)
#define KIND_BIT(kind) (1U << (kind))
#define count_bits __builtin_popcount
#define NO_FIELD SOURCE_FIELDS

typedef enum Trait
{
	TAKES_SEVERAL = 1 << 0, /* a row may have different values, and the greatest counts */
	LOWERS = 1 << 1,		/* it can lower the exposure, so is never guessed or repeated */
	MUST_BE_CLEAR = 1 << 2	/* an unclear heading refuses the table */
} Trait;

typedef struct KindSpec
{
	const char *name; /* which is also a clear heading */
	const char *key;  /* in "given", or NULL */
	SourceField field;
	UnitId unit;
	int worse; /* 1 if more is worse, -1 if less is, 0 if any other value may be */
	unsigned traits;
	double rounding_db; /* by which a stated value may be worse, and still be the same */
	Words words;		/* if it has any, a heading is sure only with one of them */
	const char *units;	/* that a bare number could be in; NULL if there is one */
	unsigned forms;
} KindSpec;

extern const KindSpec kind_table[KINDS];

static inline bool
is_input(Kind kind)
{
	return kind >= KIND_FREQ;
}

static inline bool
is_required(Kind kind)
{
	return kind >= KIND_FREQ && kind <= KIND_DISTANCE;
}

#define kind_name(kind) kind_table[kind].name
#define kind_unit(kind) (&unit_table[kind_table[kind].unit])

#define V06 "fcc_kdb_v06"

/* By the start of its name */
static inline bool
book_is(const RuleBook *book, const char *prefix)
{
	return strncmp(book->name, prefix, strlen(prefix)) == 0;
}

/* Does a mean more exposure than b, by over so many decibels? */
extern bool is_worse(Kind kind, double a, double b, double slack_db);

extern bool check_ranges(const Source *s, Problem *problem);

#endif
