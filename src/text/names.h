/*
 * names.h
 *		A set of names, in which letter case, spacing and the form of a character do not count.
 */
#ifndef FCCRF_NAMES_H
#define FCCRF_NAMES_H

#include "text/host.h"

typedef struct NameEntry
{
	const char *data; /* as it was first spelt */
	uint32_t length;
	uint32_t hash;
	uint32_t next; /* in its bucket, counting from 1 */
	int32_t value; /* the caller's; starts at 0 */
} NameEntry;

/* Starts zeroed, but for the host. The names are in the order in which they were added. */
typedef struct NameSet
{
	const Host *host;
	NameEntry *names;
	uint32_t *buckets;
	uint32_t count;
	uint32_t bucket_count;
	char ignored; /* a sign that does not count either, or 0 */
	bool spaced;  /* spaces do count */
} NameSet;

static inline Text
entry_text(const NameEntry *name)
{
	return (Text){name->data, name->length};
}

/* NULL if it is not there. The results of both last until the next name is added. */
extern NameEntry *names_find(const NameSet *set, Text text);

/* Of a name that is not there yet. Its text must outlive the set. */
extern NameEntry *names_add(NameSet *set, Text text);

/* Does a name stand in a text as a whole word, or as several? */
extern bool name_stands_in(const Host *host, Text name, Text text);

#endif
