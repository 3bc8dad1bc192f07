/*
 * registry.c
 *		Loads sheets into a registry, and reads its verdicts and findings.
 */
#include <setjmp.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "flags.h"
#include "json.h"
#include "queries.h"
#include "results.h"
#include "table.h"
#include "terminal.h"

/* The columns of Results.loads. */
enum
{
	LOAD_FILE,
	LOAD_PRODUCT,
	LOAD_RULES,
	LOAD_ACTION,
	LOAD_PROBLEM,
	LOAD_COLUMNS
};

static const char *
base_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash != NULL ? slash + 1 : path;
}

static int
compare_base_names(const void *a, const void *b)
{
	return strcmp(base_name(*(const char *const *) a), base_name(*(const char *const *) b));
}

/* The second would replace the first, whose radios would then be missing from a sum. */
static void
check_names_differ(const List *files)
{
	const char **paths = resize(NULL, files->count * sizeof(char *));

	memcpy(paths, files->items, files->count * sizeof(char *));
	qsort(paths, files->count, sizeof(char *), compare_base_names);
	for (int i = 1; i < files->count; i++)
	{
		if (compare_base_names(&paths[i - 1], &paths[i]) == 0 && *base_name(paths[i]) != '\0' &&
			strcmp(paths[i - 1], paths[i]) != 0)
			fail(formatted("\"%s\" and \"%s\" have the same name", paths[i - 1], paths[i]),
				 "A registry knows a sheet by its file's name, without the folder. Rename one.");
	}
	free(paths);
}

static void
check_flags(const List *files)
{
	if (flag_value("together") != NULL)
		fail("--together cannot be used with --registry",
			 "A filed sheet is one scenario, and --radios says which of its rows take turns. For "
			 "other scenarios, enter the product's parts in the registry's table radio, and list "
			 "those that are on together in scenario and scenario_radio.");
	if (files->count > 0)
	{
		check_names_differ(files);
		return;
	}
	for (const Flag *flag = flags; flag < flags + flag_count; flag++)
	{
		if (flag->values.count > 0 && (flag->is_given || flag == find_flag("sheet")))
			fail(formatted("--%s says how to read a sheet, and no file is named", flag->name),
				 "With --registry, name the files to load.");
	}
}

/* For the rest of the transaction, the registry's names need no schema. */
static void
enter_registry(void)
{
	const char *schema = flag_value("registry");
	PGresult *found = run_query(&(Scope){.values = {schema}, .count = 1}, sql_use_registry);
	struct stat status;

	if (!is_true_at(found, 0, "is_there") && stat(schema, &status) == 0 && S_ISREG(status.st_mode))
		fail(formatted("\"%s\" is a file, and --registry takes a schema first", schema),
			 "For example: fccrf --registry rf FILE...");
	if (!is_true_at(found, 0, "is_there"))
		fail(formatted("the database has no registry in schema \"%s\"", schema),
			 formatted("To make one, run this in it: CALL fccrf.install_registry(%s);",
					   text_at(found, 0, "literal")));
	PQclear(found);
}

static PGresult *
no_loads(void)
{
	PGresAttDesc columns[LOAD_COLUMNS] = {{.name = "file"},
										  {.name = "product"},
										  {.name = "rules"},
										  {.name = "action"},
										  {.name = "problem"}};
	PGresult *loads = PQmakeEmptyPGresult(NULL, PGRES_TUPLES_OK);

	for (int i = 0; i < LOAD_COLUMNS; i++)
		columns[i].typid = TEXT_TYPE;
	if (!PQsetResultAttrs(loads, LOAD_COLUMNS, columns))
		fail("out of memory", NULL);
	return loads;
}

static void
add_load(Results *results, const char *const values[LOAD_COLUMNS])
{
	int row = PQntuples(results->loads);

	for (int i = 0; i < LOAD_COLUMNS; i++)
	{
		if (!PQsetvalue(results->loads, row, i, (char *) values[i],
						*values[i] != '\0' ? (int) strlen(values[i]) : -1))
			fail("out of memory", NULL);
	}
	if (*values[LOAD_PROBLEM] != '\0')
		results->outcome = TROUBLE;
}

/* A byte that is not UTF-8, or is one of "also", is written as %E4. So two names stay two. */
static void
append_escaped(PQExpBuffer name, const char *rest, const char *also)
{
	while (*rest != '\0')
	{
		const char *start = rest;

		if ((next_character(&rest) == REPLACEMENT_CHARACTER && rest == start + 1) ||
			is_among(*start, also))
			appendPQExpBuffer(name, "%%%02X", (unsigned char) *start);
		else
			appendBinaryPQExpBuffer(name, start, rest - start);
	}
}

/*
 * Two sheets of a workbook must not replace each other. In "book.xlsx[MPE]" the sheet is part of
 * the extension, which load_sheet leaves out of a product's name.
 */
static char *
registered_name(const char *path, const Conversion *table)
{
	PQExpBuffer name = createPQExpBuffer();

	append_escaped(name, base_name(path), "");
	if (flag_value("sheet") != NULL)
	{
		appendPQExpBufferChar(name, '[');
		append_escaped(name, table->sheet, "./");
		appendPQExpBufferChar(name, ']');
	}
	return finished(name);
}

static PGresult *
unless_failed(PGresult *result)
{
	if (has_failed(result))
		fail(error_of(result), NULL);
	return result;
}

/* Frees the rows. */
static void
add_loads(Results *results, const char *path, PGresult *rows)
{
	for (int row = 0; row < PQntuples(rows); row++)
		add_load(results,
				 (const char *[]){path, text_at(rows, row, "product"), text_at(rows, row, "rules"),
								  text_at(rows, row, "action"), text_at(rows, row, "problem")});
	PQclear(rows);
}

/* Under all the rule sets of --rules, or under none. */
static void
load_table(const char *path, Conversion *table, Results *results)
{
	Scope name = {.values = {registered_name(path, table)}, .count = 1};
	PGresult *error = settle_doubts(table);
	PGresult *filed;
	PGresult *loaded;
	PGresult *withdrawn;
	Scope sheet;

	if (error != NULL)
		fail(error_of(error), NULL);
	sheet = scope_of(table, name.values[0]);
	filed = unless_failed(try_query(&name, sql_filed));
	loaded = unless_failed(try_query(&sheet, sql_load));
	for (int row = 0; row < PQntuples(loaded); row++)
	{
		if (strcmp(text_at(loaded, row, "action"), "refused") == 0)
			fail(text_at(loaded, row, "problem"), NULL);
	}
	name.values[name.count++] = PQgetisnull(filed, 0, 0) ? NULL : PQgetvalue(filed, 0, 0);
	withdrawn = unless_failed(try_query(&name, sql_withdrawn));
	PQclear(filed);
	PQclear(unless_failed(try_query(NULL, "COMMIT")));

	add_loads(results, path, loaded);
	add_loads(results, path, withdrawn);
	for (int i = 0; i < table->notes.count; i++)
		list_add(&results->notes, formatted("%s: %s", path, table->notes.items[i]));
}

/* Each file has its own transaction, so one that is refused changes nothing and stops no other. */
static void
load_or_refuse(const char *path, Results *results)
{
	static Failure failure; /* these two change between setjmp and longjmp */
	static Conversion table;

	begin_writing();
	enter_registry();
	table = (Conversion){0};
	if (setjmp(failure.jump) == 0)
	{
		catch_failure(&failure);
		if (strcmp(path, "-") == 0)
			fail("standard input has no name, and a registry needs one", NULL);
		table = read_table(path);
		load_table(path, &table, results);
		catch_failure(NULL);
	}
	else
	{
		complain(formatted("%s is refused: %s", path, failure.message));
		run_statement("ROLLBACK");
		add_load(results, (const char *[]){path, "", "", "refused", failure.message});
	}
	free_table(&table);
}

/* A JSON array. */
static const char *
loaded_products(const PGresult *loads)
{
	PQExpBuffer json = createPQExpBuffer();
	List products = {0};

	for (int row = 0; row < PQntuples(loads); row++)
	{
		if (!PQgetisnull(loads, row, LOAD_PRODUCT))
			list_add(&products, PQgetvalue(loads, row, LOAD_PRODUCT));
	}
	add_json_strings(json, &products);
	free(products.items);
	return finished(json);
}

void
use_registry(const List *files, Results *results)
{
	Scope products = {.count = 1};

	check_flags(files);
	connect_to_database();
	if (files->count > 0)
	{
		results->loads = no_loads();
		for (int i = 0; i < files->count; i++)
		{
			show_progress("Loading file", i + 1, files->count);
			load_or_refuse(files->items[i], results);
		}
		clear_progress();
		products.values[0] = loaded_products(results->loads);
	}

	begin_reading();
	enter_registry();
	results->verdicts = run_query(&products, sql_registry_verdicts);
	results->findings = run_query(&products, sql_registry_findings);
	results->counts = run_query(&products, sql_registry_counts);
	if (results->outcome == ALL_PASS && number_at(results->counts, 0, "open") > 0)
		results->outcome = NOT_ALL_PASS;
	write_pages(&results->pages, &(Scope){.with = sql_registry_pages});
}
