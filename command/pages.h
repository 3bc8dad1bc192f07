/*
 * pages.h
 *		What --out writes: an exhibit for each product, and the fleet page.
 */
#ifndef FCCRF_COMMAND_PAGES_H
#define FCCRF_COMMAND_PAGES_H

#include "database.h"

/* A browser copes with so many verdicts. The list goes on in further pages. */
#define ROWS_OF_A_PAGE 5000

typedef struct Pages
{
	const char *folder;	 /* with its last slash, or NULL without --out */
	const char *details; /* JSON, for every exhibit */

	/* By name. A product's place is its exhibit's number, so a name never becomes a path. */
	List products;
	char **exhibits; /* for each product its file's name, or NULL if it was left out */

	int fleet_pages;
	int left_out;
	int refused; /* of those, by the server */
} Pages;

extern Pages pages_from_flags(void);

/* Does nothing without a folder. pages.sql says what the scope must have. */
extern void write_pages(Pages *pages, const Scope *scope);

/* The file's name, or NULL if the product has none. */
extern const char *exhibit_of(const Pages *pages, const char *product);

/* Says on standard output where they are. */
extern void print_paths(const Pages *pages);

/* In fleet_page.c. A new string: one page, counted from 1, of the result of the query "fleet". */
extern char *fleet_page(const Pages *pages, const PGresult *fleet, int number);

#endif
