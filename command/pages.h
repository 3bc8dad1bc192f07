/*
 * pages.h
 *		The folder of --out.
 */
#ifndef FCCRF_COMMAND_PAGES_H
#define FCCRF_COMMAND_PAGES_H

#include "database.h"

/*
 * Writes the rows (file, html) in place of the pages of an earlier run. No other file is replaced
 * or removed. The folder's name ends in a slash.
 */
extern void write_pages(const char *folder, const PGresult *pages);

#endif
