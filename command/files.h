/*
 * files.h
 *		Whole files, in memory.
 */
#ifndef FCCRF_COMMAND_FILES_H
#define FCCRF_COMMAND_FILES_H

#include <stdio.h>

#include "base.h"

/* read_sheet has the same limit, but only after the whole file has been sent. */
#define MAX_FILE_MB 128
#define MAX_FILE_BYTES ((size_t) MAX_FILE_MB << 20)

/* For what is made from such a file. */
#define MAX_OUTPUT_BYTES (8 * MAX_FILE_BYTES)

/* Returns false, with errno set, on an error. EFBIG says that there is more than the limit. */
extern bool read_all(FILE *file, size_t limit, PQExpBuffer bytes);

/* "-" is standard input. It may fail(). */
extern PQExpBuffer read_input(const char *path);

#endif
