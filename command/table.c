/*
 * table.c
 *		A text file, or one sheet of a workbook, on its way to the extension.
 */
#include "table.h"

#include "files.h"
#include "flags.h"
#include "given.h"
#include "queries.h"
#include "terminal.h"

Conversion
read_table(const char *path)
{
	PQExpBuffer file = read_input(path);

	if (is_workbook(file) && flag_value("encoding") != NULL)
		fail("--encoding is for text files, and this is a workbook", NULL);
	if (is_workbook(file))
		return convert_workbook(file, flag_value("sheet"));
	if (flag_value("sheet") != NULL)
		fail("--sheet is for workbooks, and this file is none", NULL);
	return (Conversion){.csv = file};
}

void
free_table(Conversion *table)
{
	free_conversion(table);
	destroyPQExpBuffer(table->file);
}

Scope
scope_of(const Conversion *table, const char *name)
{
	return (Scope){
		.with = sql_sheet_with,
		.bytes = {table->csv, table->second_reading},
		.values = {NULL, NULL, given_from_flags(), json_of_flag("rules"), json_of_flag("together"),
				   table->shown, name},
		.count = 7,
	};
}

PGresult *
settle_doubts(Conversion *table)
{
	while (table->second_reading != NULL)
	{
		Scope scope = scope_of(table, NULL);
		PGresult *uncertain = try_query(&scope, sql_uncertain_rows);

		if (has_failed(uncertain))
			return uncertain;
		if (PQgetisnull(uncertain, 0, 0))
			break;
		mark_doubts(table, PQgetvalue(uncertain, 0, 0));
		PQclear(uncertain);
	}
	return NULL;
}
