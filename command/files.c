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
	bool is_read = file != NULL && read_all(file, MAX_FILE_BYTES, bytes);
	int cause = errno;

	if (file != NULL && !is_piped)
		fclose(file);
	if (is_read)
		return bytes;
	destroyPQExpBuffer(bytes);
	if (cause == EFBIG)
		fail(formatted("%s is over the limit of %d MB; split it", name, MAX_FILE_MB), NULL);
	fail(formatted("cannot read %s: %s", name, strerror(cause)),
		 cause == EISDIR ? "To load a folder's files: fccrf --registry rf FOLDER/*" : NULL);
}
