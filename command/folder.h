/*
 * folder.h
 *		The folder of --out, whose name ends in a slash. No file but the command's own is replaced
 *		or removed.
 */
#ifndef FCCRF_COMMAND_FOLDER_H
#define FCCRF_COMMAND_FOLDER_H

/* These return a new string. Each counts from 1. */
extern char *exhibit_name(int number);
extern char *fleet_page_name(int number);

/* Makes the folder, and removes an earlier run's pages, unless another file is in the way. */
extern void clear_folder(const char *folder, int exhibits, int fleet_pages);

extern void save_page(const char *folder, const char *name, const char *html);

#endif
