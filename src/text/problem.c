/*
 * problem.c
 *		Why a text was refused, in words for the person who typed it.
 */
#include "text/problem.h"

#include <stdarg.h>
#include <stdio.h>

void
problem_set(Problem *problem, ProblemKind kind, const char *format, ...)
{
	va_list arguments;

	if (problem == NULL)
		return;
	problem->kind = kind;
	problem->suggestions = 0;
	problem->detail[0] = problem->hint[0] = '\0';
	va_start(arguments, format);
	vsnprintf(problem->text, PROBLEM_SIZE, format, arguments);
	va_end(arguments);
}

void
suggest(Problem *problem, const char *lead, const char *key, const char *column, const char *value)
{
	size_t used = 0;
	size_t column_size = strlen(column) + 1;
	size_t value_size = strlen(value) + 1;

	for (int i = 0; i < problem->suggestions; i++)
	{
		const Suggestion *other = &problem->remedy[i];

		if (lead == NULL && *column != '\0' && strcmp(problem->words + other->column, column) == 0)
			return;
		used = (size_t) other->value + strlen(problem->words + other->value) + 1;
	}
	if (problem->suggestions == MAX_SUGGESTIONS ||
		used + column_size + value_size > sizeof(problem->words))
		return;
	memcpy(problem->words + used, column, column_size);
	memcpy(problem->words + used + column_size, value, value_size);
	problem->remedy[problem->suggestions] = (Suggestion){
		lead == NULL && used == 0 ? "Add" : lead, key, (int) used, (int) (used + column_size)};
	problem->suggestions++;
}

void
problem_prefix(Problem *problem, const char *format, ...)
{
	char joined[PROBLEM_SIZE];
	va_list arguments;
	size_t used;
	Text cause;

	va_start(arguments, format);
	vsnprintf(joined, PROBLEM_SIZE, format, arguments);
	va_end(arguments);

	used = strlen(joined);
	cause = text_clip(text_of(problem->text), PROBLEM_SIZE - 1 - used);
	memcpy(joined + used, cause.data, cause.length);
	joined[used + cause.length] = '\0';
	memcpy(problem->text, joined, used + cause.length + 1);
}

bool
append_words(char part[PROBLEM_SIZE], const char *format, ...)
{
	size_t used = strlen(part);
	va_list arguments;
	bool fits;

	va_start(arguments, format);
	fits = (size_t) vsnprintf(part + used, PROBLEM_SIZE - used, format, arguments) <
		   PROBLEM_SIZE - used;
	va_end(arguments);
	if (!fits)
		part[used] = '\0';
	return fits;
}

const char *
format_words(char out[FORMAT_SIZE], const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(out, FORMAT_SIZE, format, arguments);
	va_end(arguments);
	return out;
}

void
problem_flatten(Problem *problem)
{
	bool both = problem->detail[0] != '\0' && problem->hint[0] != '\0';

	if (problem->detail[0] == '\0' && problem->hint[0] == '\0')
		return;
	if (!append_words(problem->text, ". %s%s%s", problem->detail, both ? " " : "", problem->hint))
		append_words(problem->text, ". %s", problem->hint);
	problem->detail[0] = problem->hint[0] = '\0';
}

const char *
quote_text(Text text, char *out, size_t size)
{
	size_t offset = 0;
	size_t used = 0;

	out[used++] = '"';
	while (offset < text.length && used + UTF8_MAX_BYTES + sizeof("...\"") <= size)
	{
		uint32_t code = utf8_next(text, &offset);

		used += utf8_put(code < ' ' || code == 0x7F ? ' ' : code, out + used);
	}
	snprintf(out + used, size - used, "%s\"", offset < text.length ? "..." : "");
	return out;
}

const char *
json_name(Text text, char out[JSON_NAME_SIZE])
{
	size_t used = 0;

	out[used++] = '"';
	for (size_t offset = 0; offset < text.length && used + UTF8_MAX_BYTES + 2 <= JSON_NAME_SIZE;)
	{
		uint32_t code = utf8_next(text, &offset);

		if (code == '"' || code == '\\')
			out[used++] = '\\';
		used += utf8_put(code < ' ' ? ' ' : code, out + used);
	}
	out[used++] = '"';
	out[used] = '\0';
	return out;
}
