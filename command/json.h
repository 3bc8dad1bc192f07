/*
 * json.h
 *		As much JSON as "given" needs: strings to write, and shallow values to read.
 */
#ifndef FCCRF_COMMAND_JSON_H
#define FCCRF_COMMAND_JSON_H

#include "base.h"

typedef struct Json
{
	char kind;		  /* '{', '[', '"', 'n' for null, or 'w' for a number, true or false */
	const char *key;  /* if it is a member of an object */
	const char *text; /* of a string or a word, else empty */
	struct Json *members;
	int count;
} Json;

/* Reads the value at *text, which moves past it. */
extern bool json_read(const char **text, Json *value);

/* In quotes, and with every control character escaped. */
extern void add_json_string(PQExpBuffer buffer, const char *string);

/* Adds the comma that a member or element needs, and the key unless that is NULL. */
extern void add_json_key(PQExpBuffer buffer, const char *key);

extern void add_json_strings(PQExpBuffer buffer, const List *strings);

#endif
