/*
 * words.h
 *		What the words in a heading, or beside a value, say about it.
 */
#ifndef FCCRF_WORDS_H
#define FCCRF_WORDS_H

#include "text/text.h"

typedef enum Meaning
{
	/* These may stand beside a value. */
	MEANS_POWER,
	MEANS_EIRP,
	MEANS_ERP,
	MEANS_RADIATED,
	MEANS_CONDUCTED,
	MEANS_TUNE_UP,
	MEANS_TARGET,
	MEANS_MEASURED,
	MEANS_MAX,
	MEANS_MIN,
	MEANS_PEAK,
	MEANS_AVERAGE,
	MEANS_TIME_AVERAGED,
	MEANS_TOTAL,
	MEANS_OUTPUT,
	MEANS_DECLARED,
	MEANS_EACH,

	/* These belong in headings. */
	MEANS_FREQUENCY,
	MEANS_GAIN,
	MEANS_DISTANCE,
	MEANS_SEPARATION,
	MEANS_TOLERANCE,
	MEANS_DUTY,
	MEANS_LOSS,
	MEANS_FIELD,
	MEANS_SAR,
	MEANS_DENSITY,
	MEANS_REFLECTION,
	MEANS_OCCUPATIONAL,
	MEANS_LIMB,
	MEANS_LOW,
	MEANS_HIGH,
	MEANS_BAND,
	MEANS_CHANNEL,
	MEANS_TEST,
	MEANS_FACTOR,
	MEANS_WITH,
	MEANS_WITHOUT,
	MEANS_ADDED_GAIN,
	MEANS_AMPLIFIER,
	MEANS_ANTENNA,
	MEANS_CHAIN,
	MEANS_REPORTED,
	MEANS_CORRECTION,
	MEANS_READING, /* of an instrument, before its corrections */
	MEANS_SPREAD,  /* may be a tolerance by another name */
	MEANS_SYMBOL,
	MEANS_FEED,
	MEANS_RESULT, /* or anything else that is not an input */
	MEANS_NOTHING,
	MEANS_UNKNOWN
} Meaning;

/* A set of meanings. */
typedef uint64_t Words;

#define WORD(meaning) ((Words) 1 << MEANS_##meaning)

/* Of two to eight. */
#define WORDS(...)                                                                                 \
	NINTH(__VA_ARGS__, WORDS_8, WORDS_7, WORDS_6, WORDS_5, WORDS_4, WORDS_3, WORDS_2, 0)           \
	(__VA_ARGS__)
#define NINTH(a, b, c, d, e, f, g, h, ninth, ...) ninth
#define WORDS_2(a, b) (WORD(a) | WORD(b))
#define WORDS_3(a, ...) (WORD(a) | WORDS_2(__VA_ARGS__))
#define WORDS_4(a, ...) (WORD(a) | WORDS_3(__VA_ARGS__))
#define WORDS_5(a, ...) (WORD(a) | WORDS_4(__VA_ARGS__))
#define WORDS_6(a, ...) (WORD(a) | WORDS_5(__VA_ARGS__))
#define WORDS_7(a, ...) (WORD(a) | WORDS_6(__VA_ARGS__))
#define WORDS_8(a, ...) (WORD(a) | WORDS_7(__VA_ARGS__))

#define WORDS_BESIDE_VALUE (WORD(FREQUENCY) - 1)
#define WORDS_RADIATED (WORD(EIRP) | WORD(ERP) | WORD(RADIATED))

/* Steps over a phrase, in which a space stands for a space, a hyphen or nothing. */
extern bool take_phrase(const char **p, const char *phrase);

/* Steps over the word or set phrase at *p, which is a letter of folded text. */
extern Words take_meaning(const char **p);

#endif
