/*
 * base.c
 *		Memory, strings and lists.
 */
#include "base.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static void *
present(void *memory)
{
	if (memory != NULL)
		return memory;
	fputs("fccrf: out of memory\n", stderr);
	exit(TROUBLE);
}

void *
resize(void *memory, size_t size)
{
	return present(realloc(memory, size));
}

void *
with_room(void *array, int count, size_t item_size)
{
	bool is_full = (count & (count - 1)) == 0; /* the room is a power of two */

	return is_full ? resize(array, (count == 0 ? 1 : 2 * (size_t) count) * item_size) : array;
}

char *
string_of(const PQExpBufferData *buffer)
{
	return present(PQExpBufferBroken(buffer) ? NULL : buffer->data);
}

char *
finished(PQExpBuffer buffer)
{
	char *string = present(strdup(string_of(buffer)));

	destroyPQExpBuffer(buffer);
	return string;
}

char *
formatted(const char *format, ...)
{
	va_list arguments;
	char *string;
	int length;

	va_start(arguments, format);
	length = vasprintf(&string, format, arguments);
	va_end(arguments);
	return present(length < 0 ? NULL : string);
}

char *
trimmed(const char *start, size_t length)
{
	while (length > 0 && isspace((unsigned char) start[0]))
		start++, length--;
	while (length > 0 && isspace((unsigned char) start[length - 1]))
		length--;
	return present(strndup(start, length));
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
