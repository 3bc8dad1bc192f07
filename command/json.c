/*
 * json.c
 *		As much JSON as "given" needs: strings to write, and shallow values to read.
 */
#include "json.h"

#include <stdlib.h>
#include <string.h>

#include "terminal.h"

#define MAX_DEPTH 3

static bool
take_sign(const char **text, char c)
{
	const char *next = *text + strspn(*text, " \t\r\n");

	if (*next == c)
		*text = next + 1;
	return *next == c;
}

static void
add_utf8(PQExpBuffer buffer, uint32_t code)
{
	char bytes[UTF8_MAX_BYTES];

	appendBinaryPQExpBuffer(buffer, bytes, utf8_put(code, bytes));
}

/* What follows a backslash. Returns 0 if it is no escape. */
static uint32_t
read_escape(const char **text)
{
	static const char letters[] = "\"\\/bfnrt";
	const char *letter = **text != '\0' ? strchr(letters, **text) : NULL;
	char digits[5] = {0};

	if (letter != NULL)
		return (*text)++, "\"\\/\b\f\n\r\t"[letter - letters];
	if (**text != 'u' || strspn(*text + 1, "0123456789abcdefABCDEF") < 4)
		return 0;
	memcpy(digits, *text + 1, 4);
	*text += 5;
	return strtoul(digits, NULL, 16);
}

/* From after its first quote. Returns NULL if it is malformed. */
static const char *
read_string(const char **text)
{
	PQExpBuffer string = createPQExpBuffer();

	while (**text != '"' && **text != '\0')
	{
		uint32_t code;

		if (*(*text)++ != '\\')
		{
			appendPQExpBufferChar(string, (*text)[-1]);
			continue;
		}
		code = read_escape(text);
		if (code >= 0xD800 && code < 0xDC00 && take_sign(text, '\\'))
			code = 0x10000 + ((code & 0x3FF) << 10 | (read_escape(text) & 0x3FF));
		if (code == 0)
			return NULL;
		add_utf8(string, code);
	}
	return take_sign(text, '"') ? finished(string) : NULL;
}

static bool read_value(const char **text, Json *value, int depth);

static bool
read_members(const char **text, Json *value, char closer, int depth)
{
	if (take_sign(text, closer))
		return true;
	do
	{
		const char *key = NULL;

		if (closer == '}' &&
			!(take_sign(text, '"') && (key = read_string(text)) != NULL && take_sign(text, ':')))
			return false;
		value->members = with_room(value->members, value->count, sizeof(Json));
		if (!read_value(text, &value->members[value->count], depth + 1))
			return false;
		value->members[value->count++].key = key;
	} while (take_sign(text, ','));
	return take_sign(text, closer);
}

static bool
read_value(const char **text, Json *value, int depth)
{
	size_t length;

	*value = (Json){.text = ""};
	if (take_sign(text, '{') || take_sign(text, '['))
	{
		value->kind = (*text)[-1];
		return depth < MAX_DEPTH &&
			   read_members(text, value, value->kind == '{' ? '}' : ']', depth);
	}
	if (take_sign(text, '"'))
	{
		value->kind = '"';
		value->text = read_string(text);
		return value->text != NULL;
	}

	*text += strspn(*text, " \t\r\n");
	value->kind = starts_with(*text, "null") ? 'n' : 'w';
	length = value->kind == 'n' || starts_with(*text, "true") ? 4
			 : starts_with(*text, "false")					  ? 5
															  : strspn(*text, "0123456789+-.eE");
	if (value->kind == 'w')
		value->text = trimmed(*text, length);
	*text += length;
	return length > 0;
}

bool
json_read(const char **text, Json *value)
{
	return read_value(text, value, 0);
}

void
add_json_string(PQExpBuffer buffer, const char *string)
{
	appendPQExpBufferChar(buffer, '"');
	while (*string != '\0')
	{
		uint32_t code = next_character(&string);

		if (is_control(code))
			appendPQExpBuffer(buffer, "\\u%04x", code);
		else if (code == '"' || code == '\\')
			appendPQExpBuffer(buffer, "\\%c", (char) code);
		else
			add_utf8(buffer, code);
	}
	appendPQExpBufferChar(buffer, '"');
}

void
add_json_key(PQExpBuffer buffer, const char *key)
{
	if (buffer->len > 0 && strchr("[{", buffer->data[buffer->len - 1]) == NULL)
		appendPQExpBufferStr(buffer, ", ");
	if (key == NULL)
		return;
	add_json_string(buffer, key);
	appendPQExpBufferStr(buffer, ": ");
}

void
add_json_strings(PQExpBuffer buffer, const List *strings)
{
	appendPQExpBufferChar(buffer, '[');
	for (int i = 0; i < strings->count; i++)
	{
		add_json_key(buffer, NULL);
		add_json_string(buffer, strings->items[i]);
	}
	appendPQExpBufferChar(buffer, ']');
}
