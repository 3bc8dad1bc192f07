/*
 * json.h
 *		Makes "given" of a text, as the server does of a jsonb. Any text gives some value.
 *
 * A string may be in single quotes, which read better in C, and has no escapes.
 */
#ifndef FCCRF_TEST_JSON_H
#define FCCRF_TEST_JSON_H

#include "host.h"
#include "sheets/sheet.h"

#define JSON_DEPTH 4

static inline void
json_read(const char **p, int depth, Json *json)
{
	Json *items = NULL;
	const char *start = *p += strspn(*p, " ,:");

	json->text = text_of("");
	if (is_among(*start, "'\""))
	{
		json->kind = JSON_TEXT;
		json->text = (Text){start + 1, strcspn(start + 1, (char[]){*start, '\0'})};
		*p = start + 1 + json->text.length;
		*p += **p != '\0';
		return;
	}
	if (!is_among(*start, "[{") || depth == JSON_DEPTH)
	{
		json->text = (Text){start, strcspn(start, " ,:]}")};
		json->kind = *start == 'n' ? JSON_NULL : (is_letter(*start) ? JSON_BOOLEAN : JSON_NUMBER);
		*p += json->text.length;
		return;
	}

	json->kind = *start == '[' ? JSON_LIST : JSON_OBJECT;
	for (++*p; *(*p += strspn(*p, " ,:")) != '\0' && !is_among(**p, "]}"); json->count++)
	{
		Json key = {JSON_NULL, .text = {"", 0}};

		if (json->kind == JSON_OBJECT)
			json_read(p, JSON_DEPTH, &key);
		json->items = items = host_grow(&test_host, items, (size_t) json->count, sizeof(Json));
		items[json->count] = (Json){.key = key.text};
		json_read(p, depth + 1, &items[json->count]);
	}
	*p += **p != '\0';
}

/* NULL for NULL. The result lasts until the host is released. */
static inline const Json *
json_of(const char *text)
{
	Json *json = text ? host_zeroed(&test_host, sizeof(Json)) : NULL;

	if (json != NULL)
		json_read(&text, 0, json);
	return json;
}

#endif
