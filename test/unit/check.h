/*
 * check.h
 *		The whole test framework of the plain C. Each file here is one program, which prints
 *		"ok NAME" or "not ok NAME" for each of its tests.
 */
#ifndef FCCRF_CHECK_H
#define FCCRF_CHECK_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) ((int) (sizeof(array) / sizeof((array)[0])))

#define CHECK(condition) check_true(condition, #condition, __FILE__, __LINE__)
/* To 1 part in 10^9. An expected NAN asks for NAN. */
#define CHECK_NEAR(got, expected) check_near(got, expected, 1e-9, #got, __FILE__, __LINE__)
#define CHECK_WITHIN(got, expected, share)                                                         \
	check_near(got, expected, share, #got, __FILE__, __LINE__)
#define CHECK_CONTAINS(text, part) check_contains(text, part, __FILE__, __LINE__)
#define RUN(test) run_test(test, #test)

static int checks_made;
static int checks_failed;
static int tests_failed;
static uint64_t random_state;

/* Counts a check. True if it failed and should be shown: a property can fail by the thousand. */
static inline bool
must_report(bool holds)
{
	checks_made++;
	return !holds && ++checks_failed <= 10;
}

static inline bool
check_true(bool holds, const char *what, const char *file, int line)
{
	if (must_report(holds))
		printf("# %s:%d: %s is false\n", file, line, what);
	return holds;
}

static inline bool
check_near(double got, double expected, double share, const char *what, const char *file, int line)
{
	bool holds = isnan(expected)
					 ? isnan(got)
					 : got == expected ||
						   (isfinite(expected) && fabs(got - expected) <= share * fabs(expected));

	if (must_report(holds))
		printf("# %s:%d: %s is %.17g, not %.17g\n", file, line, what, got, expected);
	return holds;
}

static inline bool
check_contains(const char *text, const char *part, const char *file, int line)
{
	bool holds = text != NULL && strstr(text, part) != NULL;

	if (must_report(holds))
		printf("# %s:%d: \"%s\" lacks \"%s\"\n", file, line, text ? text : "(null)", part);
	return holds;
}

/* Every test starts from the same seed. One that checks nothing fails. */
static inline void
run_test(void (*test)(void), const char *name)
{
	bool passed;

	checks_made = checks_failed = 0;
	random_state = 447498;
	test();
	passed = checks_made > 0 && checks_failed == 0;
	tests_failed += !passed;
	printf("%s %s\n", passed ? "ok" : "not ok", name);
	fflush(stdout);
}

/* For main() to return. */
static inline int
tests_status(void)
{
	return tests_failed > 0;
}

/* A 64-bit linear congruential generator, of which only the high bits are used. */
static inline double
random_between(double low, double high)
{
	random_state = random_state * 6364136223846793005U + 1442695040888963407U;
	return low + (high - low) * ldexp((double) (random_state >> 11), -53);
}

/* From 0 to count - 1. */
static inline int
random_below(int count)
{
	return (int) random_between(0, count);
}

#endif
