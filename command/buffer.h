/*
 * buffer.h
 *		Strings and lists that grow.
 *
 * The command runs once and ends, so it frees only what is large or is made for every cell.
 */
#ifndef FCCRF_COMMAND_BUFFER_H
#define FCCRF_COMMAND_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

#define LENGTH_OF(array) ((int) (sizeof(array) / sizeof((array)[0])))
#define LIKE_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* The command's exit status. */
typedef enum Outcome
{
	ALL_PASS,
	NOT_ALL_PASS,
	TROUBLE
} Outcome;

/* Starts as {0}. A zero byte always follows the data. */
typedef struct Buffer
{
	char *data;
	size_t length;
	size_t size;
} Buffer;

/* Starts as {0}. It does not own its items. */
typedef struct List
{
	const char **items;
	int count;
} List;

/* Like realloc, but a lack of memory ends the command. */
extern void *resize(void *memory, size_t size);

/* Returns the array, which has "count" items, with room for one more. */
extern void *with_room(void *array, int count, size_t item_size);

extern void add_bytes(Buffer *buffer, const char *bytes, size_t length);
extern void add(Buffer *buffer, const char *string);
extern void add_char(Buffer *buffer, char c);
extern void add_format(Buffer *buffer, const char *format, ...) LIKE_PRINTF(2);

/* Never NULL. */
extern const char *string_of(const Buffer *buffer);

/* These return a new string. */
extern char *formatted(const char *format, ...) LIKE_PRINTF(1);
extern char *trimmed(const char *start, size_t length);

extern void list_add(List *list, const char *item);
extern bool starts_with(const char *string, const char *prefix);

#endif
