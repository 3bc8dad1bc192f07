/*
 * folder.c
 *		The folder of --out.
 */
#include "folder.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "report/writer.h"
#include "terminal.h"

/* The pages of 1.0 and 1.1 have no generator line, and begin with exactly one of these. */
#define OLD_OPENING                                                                                \
	"<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"                      \
	"<meta http-equiv=\"Content-Security-Policy\" "                                                \
	"content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"                                 \
	"<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
#define OLD_EXHIBIT OLD_OPENING "<title>RF exposure exhibit"
#define OLD_FLEET_PAGE OLD_OPENING "<title>RF exposure: margins of the fleet</title>\n"

#define OPENING_SIZE 512

char *
exhibit_name(int number)
{
	return formatted("device-%d.html", number);
}

char *
fleet_page_name(int number)
{
	return number == 1 ? formatted("index.html") : formatted("index-%d.html", number);
}

/* The number in the name, if that is one which "namer" gives. Otherwise 0. */
static int
number_in(const char *name, char *(*namer)(int) )
{
	const char *dash = strchr(name, '-');
	int number = dash != NULL ? (int) strtol(dash + 1, NULL, 10) : 1;
	char *expected = namer(number);
	bool is_that = number > 0 && strcmp(name, expected) == 0;

	free(expected);
	return is_that ? number : 0;
}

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
is_ours(const char *path)
{
	char opening[OPENING_SIZE];
	struct stat status;
	FILE *file;

	if (lstat(path, &status) != 0 || !S_ISREG(status.st_mode) || (file = fopen(path, "rb")) == NULL)
		return false;
	opening[fread(opening, 1, sizeof(opening) - 1, file)] = '\0';
	fclose(file);
	return starts_with(opening, html_opening) || starts_with(opening, OLD_EXHIBIT) ||
		   starts_with(opening, OLD_FLEET_PAGE);
}

void
clear_folder(const char *folder, int exhibits, int fleet_pages)
{
	const struct dirent *entry;
	List old = {0};
	DIR *listing;

	make_folders(folder);
	if ((listing = opendir(folder)) == NULL)
		fail_to("open the folder", folder);
	while ((entry = readdir(listing)) != NULL)
	{
		int exhibit = number_in(entry->d_name, exhibit_name);
		int page = number_in(entry->d_name, fleet_page_name);
		char *path;

		if (exhibit == 0 && page == 0)
			continue;
		path = formatted("%s%s", folder, entry->d_name);
		if (is_ours(path))
			list_add(&old, path);
		else if (exhibit <= exhibits && page <= fleet_pages)
			fail(formatted("\"%s\" is in the way, and fccrf did not write it", path),
				 "Move it, or name another folder in --out.");
		else
			free(path);
	}
	closedir(listing);

	/* An exhibit that stayed behind could show a pass for a device that has changed. */
	for (int i = 0; i < old.count; i++)
	{
		if (unlink(old.items[i]) != 0)
			fail_to("remove", old.items[i]);
	}
	free(old.items);
}

void
save_page(const char *folder, const char *name, const char *html)
{
	char *path = formatted("%s%s", folder, name);
	sigset_t all;
	sigset_t before;
	bool is_written;
	FILE *file;

	/* Half a page would mislead, and an empty one would be in the way of the next run. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if ((file = fopen(path, "wbx")) == NULL)
		fail_to("write", path);
	is_written = fputs(html, file) != EOF;
	if (fclose(file) != 0 || !is_written)
	{
		int cause = errno;

		unlink(path);
		errno = cause;
		fail_to("write", path);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	free(path);
}
