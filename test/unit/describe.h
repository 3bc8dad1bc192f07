/*
 * describe.h
 *		Sources and sheets as short texts, so that a test can state all of one in a line.
 */
#ifndef FCCRF_TEST_DESCRIBE_H
#define FCCRF_TEST_DESCRIBE_H

#include "check.h"

#include <stdarg.h>

#include "host.h"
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

/* Describes each row with describe_row, or the refusal of the file. */
static inline void
describe_sheet(Text file, void (*describe_row)(const SheetRow *row))
{
	SheetRow row;
	Sheet *sheet = sheet_open(&test_host, file, &row.problem);

	described[0] = '\0';
	if (sheet == NULL)
		describe("!refused: %s", row.problem.text);
	while (sheet != NULL && sheet_next(sheet, &row))
	{
		describe("%s", described[0] ? "; " : "");
		describe_row(&row);
	}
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
