/*
 * decode.h
 *		From the bytes of a file to UTF-8.
 */
#ifndef FCCRF_DECODE_H
#define FCCRF_DECODE_H

#include "text/host.h"

#define MAX_FILE_MB 128

/* Apart from decode(), for a caller that knows the size before it has the bytes. */
extern bool check_file_size(size_t size, Problem *problem);

typedef struct Decoded
{
	Text text; /* may be the file itself, with NULs and stray bytes, which utf8_next() gets past */
	bool guessed; /* to be Windows-1252, as nothing tells one code page from another */
} Decoded;

/* named is the encoding that the user gave, or empty. A byte-order mark overrules it. */
extern bool decode(const Host *host, Text file, Text named, Decoded *decoded, Problem *problem);

/* Of a name in a file that was guessed to be Windows-1252: is it in no Western language? */
extern bool looks_garbled(Text name);

#endif
