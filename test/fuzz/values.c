/*
 * values.c
 *		Fuzzes typed values. The input is up to five cells, parted by tabs.
 */
#include "fuzz.h"

#include <math.h>

#include "values/printed.h"
#include "sheets/sheet.h"

static void
try_value(Text text, const Unit *unit)
{
	Reading reading;
	Audit audit;
	Problem problem;

	if (!read_quantity(text, unit, &reading, &problem))
	{
		require_cause(&problem);
		return;
	}
	if (reading.blank)
		return;
	assert(isfinite(reading.value) && (is_decibel(unit) || reading.value >= 0));

	/* A figure agrees with its own value. */
	if (!check_figure(text, reading.value, unit, 0, (MarkCount){0}, &audit, &problem))
		require_cause(&problem);
	else
		assert(audit.blank || audit.agrees || audit.printed_value != reading.value);
	if (check_figure(text, 2.5, unit, 0.005, (MarkCount){0}, &audit, &problem) && !audit.blank)
		assert(!isinf(audit.difference_pct));
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	Text cells[TYPED_CELLS] = {text_of("2412"), text_of("20"), text_of("3"), text_of("20"),
							   text_of("")};
	Text rest = {(const char *) data, size};
	Source s;
	Problem problem;

	for (int i = 0; i < TYPED_CELLS && rest.length > 0; i++)
	{
		const char *tab = memchr(rest.data, '\t', rest.length);

		cells[i] = (Text){rest.data, tab ? (size_t) (tab - rest.data) : rest.length};
		rest = tab ? (Text){tab + 1, rest.length - cells[i].length - 1} : text_of("");
	}

	/* The length picks the unit, so that one more space tries the next. */
	try_value(cells[0], &unit_table[size % (UNIT_W_KG + 1)]);
	unit_named(cells[0]);
	if (parse_source(cells, &s, &problem))
		require_valid_source(&s);
	else
		require_cause(&problem);
	return 0;
}
