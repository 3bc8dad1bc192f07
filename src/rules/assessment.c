/*
 * assessment.c
 *		A verdict with its figures and its reason.
 */
#include "rules/assessment.h"

#include <string.h>

const char *const verdict_names[] = {
	[VERDICT_EXEMPT] = "exempt",
	[VERDICT_COMPLIANT] = "compliant",
	[VERDICT_EVALUATION_REQUIRED] = "evaluation_required",
	[VERDICT_EXCEEDS_LIMIT] = "exceeds_limit",
	[VERDICT_INCOMPLETE] = "incomplete",
	[VERDICT_NOT_APPLICABLE] = "not_applicable",
};

static void
set_margin(Assessment *out, double fullness)
{
	out->margin_db = margin_db(fullness);

	/* Within the slack the margin's sign could contradict the verdict. */
	if (is_pass(out->verdict) ? out->margin_db < 0 : out->margin_db > 0)
		out->margin_db = 0;
}

void
assessment_of(Assessment *out, const Finding *finding)
{
	const Method *method = finding->method;
	Finding shown = applies(finding) ? *finding : finding_blank(method, finding->verdict);

	out->verdict = shown.verdict;
	out->method = method != NULL ? method->name : NULL;
	out->citation = method != NULL ? method->citation : NULL;
	out->unit = method != NULL && !isnan(shown.ratio) ? method->unit : NULL;
	out->freq_mhz = shown.freq_mhz;
	out->value = shown.value;
	out->limit = shown.limit;
	out->ratio = shown.ratio;
	set_margin(out, shown.fullness);
	out->reason[0] = '\0';
}

bool
assessment_limit_margin(Assessment *out, double own_fullness, double fullness)
{
	if (!is_pass(out->verdict) || fullness <= own_fullness)
		return false;
	set_margin(out, fullness);
	return !at_most(fullness, own_fullness);
}

void
say(Assessment *out, const char *words)
{
	size_t used = strlen(out->reason);
	size_t length = strlen(words);

	if (length > REASON_SIZE - 1 - used)
		length = REASON_SIZE - 1 - used;
	memcpy(out->reason + used, words, length);
	out->reason[used + length] = '\0';
}

void
say_number(Assessment *out, double number)
{
	char text[NUMBER_TEXT_SIZE];

	say(out, number_text(number, text));
}
