/*
 * decode.h
 *		From the bytes of a file to UTF-8.
 */
#ifndef FCCRF_DECODE_H
#define FCCRF_DECODE_H

#include "text/host.h"
#include "text/problem.h"

#define MAX_FILE_MB 128

/* Apart from decode(), for a caller that knows the size before it has the bytes. */
extern bool check_file_size(size_t size, Problem *problem);

/* text may point into file. It can hold NULs and stray bytes, which utf8_next() gets past. */
extern bool decode(const Host *host, Text file, Text *text, Problem *problem);

#endif
