/*
 * fuzz.h
 *		What must hold of any result, whatever the input.
 */
#ifndef FCCRF_FUZZ_H
#define FCCRF_FUZZ_H

#undef NDEBUG
#include <assert.h>

#include "rules/source.h"
#include "text/problem.h"

extern int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void
require_valid_source(const Source *s)
{
	RangeFault fault;

	assert(source_check(s, &fault));
}

/* A refusal has a cause, in well-formed UTF-8. */
static inline void
require_cause(const Problem *problem)
{
	Text text = text_of(problem->text);

	assert(problem->kind != PROBLEM_NONE && text.length > 0);
	for (size_t offset = 0; offset < text.length;)
	{
		size_t here = offset;

		assert(utf8_next(text, &offset) < 0x80 || offset - here > 1);
	}
}

#endif
