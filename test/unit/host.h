/*
 * host.h
 *		A host for the sheet reader outside the server, for the tests and the fuzz target.
 */
#ifndef FCCRF_TEST_HOST_H
#define FCCRF_TEST_HOST_H

#include <stdlib.h>

#include "text/host.h"

/* Each block follows one of these, in a list by which all are released. */
typedef struct Block
{
	_Alignas(max_align_t) struct Block *next;
	size_t size;
} Block;

static Block *host_blocks;
static size_t host_bytes;
static size_t host_polls;

/* A block always moves, and the old one is wiped, so that a pointer into it does not go unnoticed.
 */
static inline void *
host_resize(void *old, size_t size)
{
	Block *block = malloc(sizeof(Block) + size);

	if (block == NULL)
		abort();
	*block = (Block){host_blocks, size};
	host_blocks = block;
	host_bytes += size;
	if (old != NULL)
	{
		size_t old_size = ((Block *) old - 1)->size;

		memcpy(block + 1, old, old_size < size ? old_size : size);
		memset(old, 0xFF, old_size);
	}
	return block + 1;
}

/* Of all Unicode, this knows the full-width forms and one accent. */
static inline int
host_decompose(uint32_t code, uint32_t out[MAX_DECOMPOSED])
{
	out[0] = code >= 0xFF01 && code <= 0xFF5E ? code - 0xFF01 + '!' : (code == 0xE9 ? 'e' : code);
	out[1] = 0x301;
	return code == 0xE9 ? 2 : 1;
}

/* And of the encodings, UTF-8. */
static inline bool
host_convert(Text encoding, Text *file, Problem *problem)
{
	return text_equals(encoding, text_of("UTF8")) ||
		   refuse_as(PROBLEM_INVALID, problem, "%s is not an encoding", QUOTED(encoding));
}

static inline void
host_poll(void)
{
	host_polls++;
}

static inline void
host_release(void)
{
	while (host_blocks != NULL)
	{
		Block *block = host_blocks;

		host_blocks = block->next;
		free(block);
	}
	host_bytes = host_polls = 0;
}

static const Host test_host = {host_resize, host_poll, host_decompose, host_convert};

#endif
