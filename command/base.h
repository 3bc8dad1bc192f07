/*
 * base.h
 *		Memory, strings and lists. A string that grows is libpq's PQExpBuffer.
 *
 * The command runs once and ends, so it frees only what is large or is made for every row.
 */
#ifndef FCCRF_COMMAND_BASE_H
#define FCCRF_COMMAND_BASE_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

/* pqexpbuffer.h needs this one macro of the server's headers. */
#define pg_attribute_printf(text, first) __attribute__((format(printf, text, first)))
#include <pqexpbuffer.h>

#include "text/text.h"

/* The command's exit status. */
typedef enum Outcome
{
	ALL_PASS,
	NOT_ALL_PASS,
	TROUBLE
} Outcome;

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

/* A buffer that runs out of memory silently becomes empty. Read it by this, which ends there. */
extern char *string_of(const PQExpBufferData *buffer);

/* These return a new string. The first frees the buffer. */
extern char *finished(PQExpBuffer buffer);
extern char *formatted(const char *format, ...) pg_attribute_printf(1, 2);
extern char *trimmed(const char *start, size_t length);

extern void list_add(List *list, const char *item);
extern bool starts_with(const char *string, const char *prefix);

#endif
