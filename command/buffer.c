/*
 * buffer.c
 *		Strings and lists that grow.
 */
#include "buffer.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *
resize(void *memory, size_t size)
{
	memory = realloc(memory, size);
	if (memory == NULL)
	{
		fputs("fccrf: out of memory\n", stderr);
		exit(TROUBLE);
	}
	return memory;
}

void *
with_room(void *array, int count, size_t item_size)
{
	bool is_full = (count & (count - 1)) == 0; /* the room is a power of two */

	return is_full ? resize(array, (count == 0 ? 1 : 2 * (size_t) count) * item_size) : array;
}

/* Returns where the new bytes go. */
static char *
extend(Buffer *buffer, size_t length)
{
	if (buffer->data == NULL || buffer->length + length >= buffer->size)
	{
		buffer->size = 2 * buffer->length + length + 1;
		buffer->data = resize(buffer->data, buffer->size);
	}
	buffer->length += length;
	buffer->data[buffer->length] = '\0';
	return buffer->data + buffer->length - length;
}

void
add_bytes(Buffer *buffer, const char *bytes, size_t length)
{
	memcpy(extend(buffer, length), bytes, length);
}

void
add(Buffer *buffer, const char *string)
{
	add_bytes(buffer, string, strlen(string));
}

void
add_char(Buffer *buffer, char c)
{
	add_bytes(buffer, &c, 1);
}

__attribute__((format(printf, 2, 0))) static void
add_arguments(Buffer *buffer, const char *format, va_list arguments)
{
	va_list again;
	size_t length;

	va_copy(again, arguments);
	length = vsnprintf(NULL, 0, format, again);
	va_end(again);
	vsnprintf(extend(buffer, length), length + 1, format, arguments);
}

void
add_format(Buffer *buffer, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	add_arguments(buffer, format, arguments);
	va_end(arguments);
}

const char *
string_of(const Buffer *buffer)
{
	return buffer->data != NULL ? buffer->data : "";
}

char *
formatted(const char *format, ...)
{
	Buffer buffer = {0};
	va_list arguments;

	va_start(arguments, format);
	add_arguments(&buffer, format, arguments);
	va_end(arguments);
	return buffer.data;
}

char *
trimmed(const char *start, size_t length)
{
	Buffer buffer = {0};

	while (length > 0 && isspace((unsigned char) start[0]))
		start++, length--;
	while (length > 0 && isspace((unsigned char) start[length - 1]))
		length--;
	add_bytes(&buffer, start, length);
	return buffer.data;
}

void
list_add(List *list, const char *item)
{
	list->items = with_room(list->items, list->count, sizeof(char *));
	list->items[list->count++] = item;
}

bool
starts_with(const char *string, const char *prefix)
{
	return strncmp(string, prefix, strlen(prefix)) == 0;
}
