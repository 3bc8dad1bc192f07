/*
 * host.h
 *		What the sheet reader needs from the program that it runs in.
 */
#ifndef FCCRF_HOST_H
#define FCCRF_HOST_H

#include <stddef.h>

/* Either may leave by longjmp. The reader frees nothing: the host releases all of it afterwards. */
typedef struct Host
{
	void *(*allocate)(size_t size); /* never returns NULL */
	void (*poll)(void);				/* called often, so that a long read can be cancelled */
} Host;

#endif
