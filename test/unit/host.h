/*
 * host.h
 *		A host for the sheet reader outside the server, for the tests and the fuzz target.
 */
#ifndef FCCRF_TEST_HOST_H
#define FCCRF_TEST_HOST_H

#include <stdlib.h>

#include "text/host.h"

/* The reader doubles what it outgrows, so it asks only a few times. */
#define MAX_BLOCKS 128

static void *host_blocks[MAX_BLOCKS];
static int host_block_count;
static size_t host_bytes;
static size_t host_polls;

static inline void *
host_allocate(size_t size)
{
	void *block = malloc(size);

	if (block == NULL || host_block_count == MAX_BLOCKS)
		abort();
	host_bytes += size;
	return host_blocks[host_block_count++] = block;
}

static inline void
host_poll(void)
{
	host_polls++;
}

static inline void
host_release(void)
{
	while (host_block_count > 0)
		free(host_blocks[--host_block_count]);
	host_bytes = host_polls = 0;
}

static const Host test_host = {host_allocate, host_poll};

#endif
