/*
 * pages.c
 *		What --out writes. The exhibits are made one by one, so that a fleet of any size fits in
 *		memory, and one that the server refuses stops no other.
 */
#include "pages.h"

#include <stdlib.h>

#include "flags.h"
#include "folder.h"
#include "given.h"
#include "queries.h"
#include "report/exhibit.h"
#include "terminal.h"

#define NEXT_PRODUCTS "FETCH 100 FROM product"
#define MOST_COMPLAINTS 20

Pages
pages_from_flags(void)
{
	const char *out = flag_value("out");

	if (out == NULL && flag_value("detail") != NULL)
		complain("--detail shows only in the exhibits, which --out writes");
	return (Pages){
		.folder =
			out == NULL ? NULL : formatted("%s%s", out, out[strlen(out) - 1] == '/' ? "" : "/"),
		.details = details_from_flags(),
	};
}

/* A device without a name comes last. */
static int
compare_names(const void *first, const void *second)
{
	const char *a = *(const char *const *) first;
	const char *b = *(const char *const *) second;

	return *a == '\0' || *b == '\0' ? strcmp(b, a) : strcmp(a, b);
}

static void
list_products(Pages *pages, const PGresult *fleet)
{
	int rows = PQntuples(fleet);
	const char **names = resize(NULL, (rows + 1) * sizeof(char *));
	int count = 0;

	for (int row = 0; row < rows; row++)
		names[row] = text_at(fleet, row, "product");
	qsort(names, rows, sizeof(char *), compare_names);
	for (int row = 0; row < rows; row++)
	{
		if (count == 0 || strcmp(names[row], names[count - 1]) != 0)
			names[count++] = names[row];
	}
	pages->products = (List){names, count};
	pages->exhibits = memset(resize(NULL, (count + 1) * sizeof(char *)), 0, count * sizeof(char *));
}

static int
place_of(const Pages *pages, const char *product)
{
	const List *products = &pages->products;
	const char **found =
		bsearch(&product, products->items, products->count, sizeof(char *), compare_names);

	if (found == NULL)
		fail(formatted("\"%s\" has sources, but no verdict", product), NULL);
	return (int) (found - products->items);
}

const char *
exhibit_of(const Pages *pages, const char *product)
{
	return pages->folder != NULL ? pages->exhibits[place_of(pages, product)] : NULL;
}

static void
leave_out(Pages *pages, const char *product, char *why)
{
	if (++pages->left_out <= MOST_COMPLAINTS)
		complain(formatted("the exhibit of \"%s\" is left out: %s", product, why));
	free(why);
}

/* The row is one of "exhibit_arguments", whose first columns are the parameters of "exhibit". */
static void
write_exhibit(Pages *pages, const PGresult *arguments, int row)
{
	const char *product = text_at(arguments, row, "product");
	int place = place_of(pages, product);
	Scope scope = {.values = {pages->details}, .count = MAX_PARAMETERS};
	PGresult *exhibit;

	if (number_at(arguments, row, "rows") > MAX_ROWS)
	{
		leave_out(pages, product, formatted("it has over %d rows", MAX_ROWS));
		return;
	}
	for (int i = 0; i < scope.count - 1; i++)
		scope.values[i + 1] = PQgetisnull(arguments, row, i) ? NULL : PQgetvalue(arguments, row, i);
	exhibit = try_query(&scope, sql_exhibit);
	if (!has_failed(exhibit))
	{
		pages->exhibits[place] = exhibit_name(place + 1);
		save_page(pages->folder, pages->exhibits[place], PQgetvalue(exhibit, 0, 0));
	}
	else
	{
		leave_out(pages, product, error_of(exhibit));
		pages->refused++;
		run_statement("ROLLBACK TO exhibit");
	}
	PQclear(exhibit);
}

static void
write_exhibits(Pages *pages, const Scope *scope)
{
	Scope cursor = *scope;
	PGresult *arguments;
	int count = 0;

	cursor.with = formatted("DECLARE product NO SCROLL CURSOR FOR %s", scope->with);
	PQclear(run_query(&cursor, sql_exhibit_arguments));
	run_statement("SAVEPOINT exhibit");
	while (PQntuples(arguments = run_query(NULL, NEXT_PRODUCTS)) > 0)
	{
		for (int row = 0; row < PQntuples(arguments); row++)
		{
			show_progress("Writing exhibit", ++count, pages->products.count);
			write_exhibit(pages, arguments, row);
		}
		PQclear(arguments);
	}
	clear_progress();
	if (pages->left_out > MOST_COMPLAINTS)
		complain(formatted("%d more exhibits are left out, and the fleet page marks them",
						   pages->left_out - MOST_COMPLAINTS));
}

void
write_pages(Pages *pages, const Scope *scope)
{
	PGresult *fleet;

	if (pages->folder == NULL)
		return;
	fleet = run_query(scope, sql_fleet);
	list_products(pages, fleet);
	pages->fleet_pages = 1 + (PQntuples(fleet) - 1) / ROWS_OF_A_PAGE;
	clear_folder(pages->folder, pages->products.count, pages->fleet_pages);
	write_exhibits(pages, scope);

	/* index.html is last, so a folder that has it is whole. */
	for (int number = pages->fleet_pages; number >= 1; number--)
	{
		char *html = fleet_page(pages, fleet, number);

		save_page(pages->folder, fleet_page_name(number), html);
		free(html);
	}
}

void
print_paths(const Pages *pages)
{
	const char *folder;

	if (pages->folder == NULL)
		return;
	folder = printable(pages->folder);
	putchar('\n');
	if (pages->products.count == 1 && pages->left_out == 0)
		printf("The exhibit: %s%s\n", folder, pages->exhibits[0]);
	else
		printf("Exhibits written: %d of %d.\n", pages->products.count - pages->left_out,
			   pages->products.count);
	printf("The fleet page, which links to each device's exhibit: %s%s\n", folder,
		   fleet_page_name(1));
	if (pages->fleet_pages > 1)
		printf("It lists the worst %d verdicts. The rest follow in further pages, up to %s.\n",
			   ROWS_OF_A_PAGE, fleet_page_name(pages->fleet_pages));
}
