/*
 * pages.c
 *		The folder of --out.
 */
#include "pages.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "terminal.h"

static _Noreturn void
fail_to(const char *verb, const char *path)
{
	fail(formatted("cannot %s \"%s\": %s", verb, path, strerror(errno)), NULL);
}

static void
make_folders(const char *folder)
{
	for (const char *end = strchr(folder + 1, '/'); end != NULL; end = strchr(end + 1, '/'))
	{
		const char *path = formatted("%.*s", (int) (end - folder), folder);

		if (mkdir(path, 0777) != 0 && errno != EEXIST)
			fail_to("make the folder", path);
	}
}

static bool
is_page_name(const char *name)
{
	const char *number = starts_with(name, "device-") ? name + strlen("device-") : "";
	size_t digits = strspn(number, "0123456789");

	return strcmp(name, "index.html") == 0 || (digits > 0 && strcmp(number + digits, ".html") == 0);
}

/* Every page, since 1.0, has such a title and says what it was calculated with. */
static bool
is_ours(const char *path)
{
	struct stat status;
	PQExpBuffer page = createPQExpBuffer();
	FILE *file;
	bool is;

	if (lstat(path, &status) != 0 || !S_ISREG(status.st_mode) || (file = fopen(path, "rb")) == NULL)
		return false;
	is = read_all(file, MAX_OUTPUT_BYTES, page) &&
		 strstr(string_of(page), "<title>RF exposure") != NULL &&
		 strstr(string_of(page), "fccrf") != NULL;
	fclose(file);
	destroyPQExpBuffer(page);
	return is;
}

/* An exhibit that stayed behind could show a pass for a device that has changed. */
static void
remove_old_pages(const char *folder)
{
	DIR *listing = opendir(folder);
	const struct dirent *entry;

	if (listing == NULL)
		fail_to("open the folder", folder);
	while ((entry = readdir(listing)) != NULL)
	{
		const char *path = formatted("%s%s", folder, entry->d_name);

		if (is_page_name(entry->d_name) && is_ours(path) && unlink(path) != 0)
			fail_to("remove", path);
	}
	closedir(listing);
}

static void
write_page(const char *path, const char *html)
{
	FILE *file = fopen(path, "wbx");
	bool is_written;

	if (file == NULL)
		fail_to("write", path);
	is_written = fputs(html, file) != EOF;
	if (fclose(file) != 0 || !is_written)
	{
		int cause = errno;

		unlink(path);
		errno = cause;
		fail_to("write", path);
	}
}

void
write_pages(const char *folder, const PGresult *pages)
{
	List paths = {0};

	for (int row = 0; row < PQntuples(pages); row++)
	{
		const char *name = text_at(pages, row, "file");
		const char *path = formatted("%s%s", folder, name);
		struct stat status;

		if (!is_page_name(name))
			fail(formatted("the server gave a page the name \"%s\"", name), NULL);
		if (lstat(path, &status) == 0 && !is_ours(path))
			fail(formatted("\"%s\" is in the way, and fccrf did not write it", path),
				 "Move it, or name another folder in --out.");
		list_add(&paths, path);
	}

	make_folders(folder);
	remove_old_pages(folder);
	for (int row = 0; row < paths.count; row++)
		write_page(paths.items[row], text_at(pages, row, "html"));
	free(paths.items);
}
