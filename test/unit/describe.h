/*
 * describe.h
 *		Sources and sheets as short texts, so that a test can state all of one in a line.
 */
#ifndef FCCRF_TEST_DESCRIBE_H
#define FCCRF_TEST_DESCRIBE_H

#include "check.h"

#include <stdarg.h>

#include "json.h"
#include "sheets/sheet.h"

/* A description must be this text; or hold it, if this starts with "!", which marks a problem. */
#define CHECK_DESCRIBED(input, expected) check_described(input, expected, __FILE__, __LINE__)

static char described[1 << 14];

static inline void __attribute__((format(printf, 1, 2))) describe(const char *format, ...)
{
	size_t used = strlen(described);
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(described + used, sizeof(described) - used, format, arguments);
	va_end(arguments);
}

static inline double
hundredths(double decibels)
{
	return round(decibels * 100) / 100 + 0.0;
}

/* "2412 20 3 20", then each optional field that is not at its default. */
static inline void
describe_source(const Source *s)
{
	const Source plain = source_make(s->freq_mhz, 0, 0, 0);

	describe("%g %g %g %g", s->freq_mhz, hundredths(s->power_dbm), hundredths(s->gain_dbi),
			 s->distance_cm);
	for (int field = REQUIRED_FIELDS; field < SOURCE_FIELDS; field++)
	{
		if (source_get(s, field) != source_get(&plain, field))
			describe(" %s=%.5g", source_fields[field].range.name, source_get(s, field));
	}
}

static inline void
describe_outcome(bool has_source, const Source *s, const Problem *problem)
{
	if (has_source)
		describe_source(s);
	else
		describe("!%s", problem->text);
}

static inline void
describe_refusal(Problem *problem)
{
	problem_flatten(problem);
	described[0] = '\0';
	describe("!refused%s: %s", problem->kind == PROBLEM_INVALID ? " as invalid" : "",
			 problem->text);
}

/* NULL, and the refusal is described, unless its rows can be read. */
static inline Sheet *
open_checked(Text file, const char *given)
{
	Problem problem;
	Sheet *sheet = sheet_open(&test_host, file, json_of(given), &problem);

	described[0] = '\0';
	if (sheet != NULL && sheet_check(sheet, &problem))
		return sheet;
	describe_refusal(&problem);
	return NULL;
}

/* Describes each row with describe_row, or the refusal of the file. given is NULL for none. */
static inline void
describe_rows(Text file, const char *given, void (*describe_row)(const SheetRow *row))
{
	Sheet *sheet = open_checked(file, given);
	SheetRow row;

	while (sheet != NULL && sheet_next(sheet, &row))
	{
		describe("%s", described[0] ? "; " : "");
		describe_row(&row);
	}
	if (sheet != NULL && row.problem.kind != PROBLEM_NONE)
		describe_refusal(&row.problem);
	host_release();
}

static inline void
check_described(const char *input, const char *expected, const char *file, int line)
{
	bool holds =
		expected[0] == '!'
			? described[0] == '!' && strstr(described, expected + strspn(expected, "!")) != NULL
			: strcmp(described, expected) == 0;

	if (must_report(holds))
		printf("# %s:%d: %.300s\n#   gives %s\n#   and not %s\n", file, line, input, described,
			   expected);
}

#endif
