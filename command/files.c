/*
 * files.c
 *		Whole files, in memory.
 */
#include "files.h"

#include <errno.h>
#include <string.h>

#include "terminal.h"

bool
read_all(FILE *file, size_t limit, PQExpBuffer bytes)
{
	char block[1 << 16];

	while (!feof(file) && !ferror(file) && !PQExpBufferBroken(bytes))
	{
		appendBinaryPQExpBuffer(bytes, block, fread(block, 1, sizeof(block), file));
		if (bytes->len > limit)
		{
			errno = EFBIG;
			return false;
		}
	}
	errno = PQExpBufferBroken(bytes) ? ENOMEM : errno;
	return !ferror(file) && !PQExpBufferBroken(bytes);
}

PQExpBuffer
read_input(const char *path)
{
	bool is_piped = strcmp(path, "-") == 0;
	const char *name = is_piped ? "standard input" : formatted("\"%s\"", path);
	FILE *file = is_piped ? stdin : fopen(path, "rb");
	PQExpBuffer bytes = createPQExpBuffer();

	if (file == NULL || !read_all(file, MAX_FILE_BYTES, bytes))
		fail(errno == EFBIG
				 ? formatted("%s is over the limit of %d MB; split it", name, MAX_FILE_MB)
				 : formatted("cannot read %s: %s", name, strerror(errno)),
			 NULL);
	if (!is_piped)
		fclose(file);
	return bytes;
}
