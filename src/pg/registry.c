/*
 * registry.c
 *		The procedure install_registry, which runs the SQL of src/registry.
 *
 * That SQL is in the library, and not in the extension's script, so that what it makes belongs to
 * the caller and is dumped like any other table.
 */
#include "pg/pg.h"

#include <ctype.h>

#include "access/htup_details.h"
#include "catalog/namespace.h"
#include "catalog/pg_class.h"
#include "executor/spi.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/syscache.h"

#include "pg/registry.h"
#include "report/exhibit.h"

/* As in src/registry/00_layout.sql. */
#define LAYOUT_VERSION "1"

/*
 * The name as an identifier that can stand anywhere, also in a function's body: a character that
 * could end a quotation is written by its number.
 */
static const char *
identifier_of(const char *schema)
{
	StringInfoData out;

	if (strpbrk(schema, "$\\\n\r") == NULL)
		return quote_identifier(schema);

	initStringInfo(&out);
	appendStringInfoString(&out, "U&\"");
	for (const char *c = schema; *c != '\0'; c++)
	{
		if (strchr("$\\\n\r\"", *c) != NULL)
			appendStringInfo(&out, "\\%04X", (unsigned) *c);
		else
			appendStringInfoChar(&out, *c);
	}
	appendStringInfoChar(&out, '"');
	return out.data;
}

/* Runs SQL that was written for the schema rf. */
static void
run_in(const char *schema, const char *sql)
{
	const char *identifier = identifier_of(schema);
	StringInfoData out;

	initStringInfo(&out);
	for (const char *c = sql; *c != '\0'; c++)
	{
		if (strncmp(c, "rf.", 3) == 0 && (c == sql || !isalpha((unsigned char) c[-1])))
		{
			appendStringInfoString(&out, identifier);
			c++;
		}
		else
			appendStringInfoChar(&out, *c);
	}
	if (SPI_execute(out.data, false, 0) < 0)
		elog(ERROR, "could not run the registry's SQL");
}

/* InvalidOid if the schema has no registry. */
static Oid
registry_owner(Oid schema)
{
	HeapTuple tuple =
		SearchSysCache2(RELNAMENSP, CStringGetDatum("_layout"), ObjectIdGetDatum(schema));
	Oid owner = InvalidOid;

	if (HeapTupleIsValid(tuple))
	{
		const FormData_pg_class *layout = (Form_pg_class) GETSTRUCT(tuple);

		if (layout->relkind == RELKIND_VIEW)
			owner = layout->relowner;
		ReleaseSysCache(tuple);
	}
	return owner;
}

static bool
is_name_taken(int code)
{
	return code == ERRCODE_DUPLICATE_TABLE || code == ERRCODE_DUPLICATE_OBJECT ||
		   code == ERRCODE_DUPLICATE_FUNCTION || code == ERRCODE_AMBIGUOUS_FUNCTION;
}

/* An error's context would be the whole script, so it is left off. */
static void
create_registry(const char *schema, bool schema_exists)
{
	MemoryContext context = CurrentMemoryContext;

	PG_TRY();
	{
		if (!schema_exists)
			SPI_execute(psprintf("CREATE SCHEMA %s", quote_identifier(schema)), false, 0);
		run_in(schema, registry_sql);
	}
	PG_CATCH();
	{
		ErrorData *error;

		MemoryContextSwitchTo(context);
		error = CopyErrorData();
		FlushErrorState();
		error->context = error->internalquery = NULL;
		error->internalpos = 0;
		if (is_name_taken(error->sqlerrcode))
		{
			error->message =
				psprintf("cannot make a registry in schema \"%s\": %s", schema, error->message);
			error->hint = pstrdup("Name another schema, or rename that object.");
		}
		ReThrowError(error);
	}
	PG_END_TRY();
}

/* The owner can change the registry's code, so no one else runs it with rights of their own. */
static void
renew_registry(const char *schema, Oid owner)
{
	Oid caller;
	int security;
	const char *version;

	GetUserIdAndSecContext(&caller, &security);
	if (!has_privs_of_role(caller, owner))
		ereport(ERROR, errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
				errmsg("must be owner of the registry in schema \"%s\"", schema));
	if (caller != owner)
		SetUserIdAndSecContext(owner, security | SECURITY_LOCAL_USERID_CHANGE |
										  SECURITY_RESTRICTED_OPERATION);

	run_in(schema, "SELECT version FROM rf._layout");
	version =
		SPI_processed == 1 ? SPI_getvalue(SPI_tuptable->vals[0], SPI_tuptable->tupdesc, 1) : NULL;
	if (version == NULL || strcmp(version, LAYOUT_VERSION) != 0)
		ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				errmsg("the registry in schema \"%s\" has layout %s, which fccrf %s does not know",
					   schema, version != NULL ? version : "NULL", FCCRF_VERSION),
				errhint("Install the release of fccrf that made it, or a later one."));
	run_in(schema, "CALL rf._renew()");

	SetUserIdAndSecContext(caller, security);
}

static const char *
schema_argument(FunctionCallInfo fcinfo)
{
	const char *schema = PG_ARGISNULL(0) ? "" : text_to_cstring(PG_GETARG_TEXT_PP(0));

	if (schema[0] == '\0')
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("the registry's schema needs a name"));
	if (strlen(schema) >= NAMEDATALEN)
		ereport(ERROR, errcode(ERRCODE_NAME_TOO_LONG),
				errmsg("schema name \"%.*s...\" is longer than %d bytes",
					   pg_mbcliplen(schema, NAMEDATALEN, NAMEDATALEN - 1), schema,
					   NAMEDATALEN - 1));
	if (strncmp(schema, "pg_", 3) == 0)
		ereport(ERROR, errcode(ERRCODE_RESERVED_NAME),
				errmsg("schema name \"%s\" is reserved for the system", schema));
	return schema;
}

static void
set_for_call(const char *name, const char *value)
{
	set_config_option(name, value, PGC_USERSET, PGC_S_SESSION, GUC_ACTION_SAVE, true, 0, false);
}

SQL_FUNCTION(install_registry)
{
	const char *schema = schema_argument(fcinfo);
	Oid namespace = get_namespace_oid(schema, true);
	Oid owner = registry_owner(namespace);
	int settings = NewGUCNestLevel();

	set_for_call("search_path", "pg_catalog, pg_temp");
	set_for_call("standard_conforming_strings", "on");
	set_for_call("check_function_bodies", "off");

	SPI_connect();
	if (OidIsValid(owner))
		renew_registry(schema, owner);
	else
		create_registry(schema, OidIsValid(namespace));
	SPI_finish();

	AtEOXact_GUC(false, settings);
	PG_RETURN_VOID();
}

SQL_FUNCTION(library_version)
{
	PG_RETURN_TEXT_P(cstring_to_text(FCCRF_VERSION));
}
