/*
 * host.h
 *		What the sheet reader needs from the program that it runs in.
 */
#ifndef FCCRF_HOST_H
#define FCCRF_HOST_H

#include "text/problem.h"

/* The most characters that Unicode decomposes one into */
#define MAX_DECOMPOSED 18

/* Any may leave by longjmp. The reader frees nothing: the host releases all of it afterwards. */
typedef struct Host
{
	void *(*resize)(void *block, size_t size); /* a new block, for NULL; never returns NULL */
	void (*poll)(void); /* called often, so that a long read can be cancelled */

	/* To Unicode's form NFKD. Returns the count. */
	int (*decompose)(uint32_t code, uint32_t out[MAX_DECOMPOSED]);

	/* From the named encoding to UTF-8. */
	bool (*convert)(Text encoding, Text *file, Problem *problem);
} Host;

static inline void *
host_zeroed(const Host *host, size_t size)
{
	return memset(host->resize(NULL, size + 1), 0, size);
}

/* For an array that grows by one item at a time: makes room for the item at count. */
static inline void *
host_grow(const Host *host, void *items, size_t count, size_t item_size)
{
	if ((count & (count - 1)) != 0)
		return items;
	return host->resize(items, (count == 0 ? 1 : 2 * count) * item_size);
}

#endif
