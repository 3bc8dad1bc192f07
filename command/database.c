/*
 * database.c
 *		The connection, and how the queries of the folder sql are run.
 */
#include "database.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "flags.h"
#include "report/exhibit.h"
#include "terminal.h"

/* Nothing that the role or the database has set may change what a query means. */
static const char settings[] = "SET LOCAL search_path = pg_catalog, pg_temp;"
							   "SET LOCAL standard_conforming_strings = on;"
							   "SET LOCAL client_min_messages = warning;"
							   "SET LOCAL extra_float_digits = 1;"
							   "SET LOCAL array_nulls = on;"
							   "SET LOCAL cursor_tuple_fraction = 1;"
							   "SET LOCAL jit = off";

static const char find_versions[] =
	"SELECT (SELECT extversion FROM pg_extension WHERE extname = 'fccrf') AS installed,"
	"       (SELECT default_version FROM pg_available_extensions WHERE name = 'fccrf') AS "
	"available";

static const int ending_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

static PGconn *connection;
static PGcancel *canceller;

/* Otherwise the server would go on with a long query after the command has ended. */
static void
cancel_and_end(int signal_number)
{
	char error[256];

	/* NOLINTNEXTLINE(bugprone-signal-handler): libpq made PQcancel for handlers */
	PQcancel(canceller, error, sizeof(error));
	signal(signal_number, SIG_DFL);
	raise(signal_number);
}

static PGconn *
connect_with(const char *password)
{
	/* A connection string in dbname overrides what stands before it. */
	const char *const options[][2] = {
		{"host", flag_value("host")},	  {"port", flag_value("port")},
		{"user", flag_value("username")}, {"password", password},
		{"dbname", flag_value("dbname")}, {"fallback_application_name", "fccrf"},
		{"client_encoding", "UTF8"},
	};
	const char *keys[LENGTH_OF(options) + 1] = {0};
	const char *values[LENGTH_OF(options) + 1] = {0};

	for (int i = 0; i < LENGTH_OF(options); i++)
	{
		keys[i] = options[i][0];
		values[i] = options[i][1];
	}
	return PQconnectdbParams(keys, values, true);
}

static const char *
one_line(const char *message)
{
	return trimmed(message, strlen(message));
}

static bool
is_recent(const char *version)
{
	return strverscmp(version, FCCRF_VERSION) >= 0;
}

static void
check_extension(const char *installed, const char *available)
{
	bool is_missing = *installed == '\0';

	/* Verdicts alone need today's library, but only the functions of 1.1. */
	bool needs_update = flag_value("out") != NULL || flag_value("registry") != NULL ||
						strverscmp(installed, "1.1") < 0;

	if (is_recent(installed) || (is_recent(available) && !needs_update))
		return;
	fail(is_missing
			 ? formatted("database \"%s\" does not have the extension fccrf", PQdb(connection))
			 : formatted("database \"%s\" has fccrf %s, and this command needs %s",
						 PQdb(connection), installed, FCCRF_VERSION),
		 formatted("%s in that database: %s",
				   is_recent(available)
					   ? "Run this"
					   : formatted("Install fccrf %s on the server. Then run this", FCCRF_VERSION),
				   is_missing ? "CREATE EXTENSION fccrf;" : "ALTER EXTENSION fccrf UPDATE;"));
}

static PGresult *
checked(PGresult *result)
{
	if (!has_failed(result))
		return result;
	print_error(result);
	exit(TROUBLE);
}

void
connect_to_database(void)
{
	PGresult *versions;

	connection = connect_with(NULL);
	if (PQconnectionNeedsPassword(connection) && flag_value("no-password") == NULL &&
		(isatty(STDIN_FILENO) || isatty(STDERR_FILENO)))
		connection = connect_with(getpass(formatted("Password for user %s: ", PQuser(connection))));
	if (PQstatus(connection) != CONNECTION_OK)
		fail(one_line(PQerrorMessage(connection)),
			 "Name a PostgreSQL database that has the extension fccrf, with -d, -h, -p and -U or "
			 "with PGDATABASE and the other variables of psql.");

	canceller = PQgetCancel(connection);
	for (int i = 0; i < LENGTH_OF(ending_signals); i++)
	{
		if (signal(ending_signals[i], cancel_and_end) == SIG_IGN)
			signal(ending_signals[i], SIG_IGN);
	}

	begin_reading();
	versions = run_query(NULL, find_versions);
	check_extension(text_at(versions, 0, "installed"), text_at(versions, 0, "available"));
	run_statement("ROLLBACK");
}

void
disconnect(void)
{
	PQclear(PQexec(connection, "ROLLBACK"));
	PQfinish(connection);
}

void
begin_reading(void)
{
	run_statement("BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY");
	run_statement(settings);
}

/* At this level a writer waits for another, and does not fail because of it. */
void
begin_writing(void)
{
	run_statement("BEGIN ISOLATION LEVEL READ COMMITTED");
	run_statement(settings);
}

PGresult *
try_query(const Scope *scope, const char *query)
{
	Scope all = scope != NULL ? *scope : (Scope){0};
	char *text = formatted("%s%s", all.with != NULL ? all.with : "", query);
	int lengths[MAX_PARAMETERS] = {0};
	int is_binary[MAX_PARAMETERS] = {0};
	PGresult *result;

	for (int i = 0; i < all.count; i++)
	{
		if (all.bytes[i] == NULL)
			continue;
		all.values[i] = string_of(all.bytes[i]);
		lengths[i] = (int) all.bytes[i]->len;
		is_binary[i] = true;
	}
	result = PQexecParams(connection, text, all.count, NULL, all.values, lengths, is_binary, 0);
	free(text);
	return result;
}

bool
has_failed(const PGresult *result)
{
	return PQresultStatus(result) != PGRES_TUPLES_OK && PQresultStatus(result) != PGRES_COMMAND_OK;
}

PGresult *
run_query(const Scope *scope, const char *query)
{
	return checked(try_query(scope, query));
}

void
run_statement(const char *statement)
{
	PQclear(checked(PQexec(connection, statement)));
}

static const char *
field_of(const PGresult *result, int field)
{
	const char *text = PQresultErrorField(result, field);

	if (text == NULL)
		return field == PG_DIAG_MESSAGE_PRIMARY ? one_line(PQerrorMessage(connection)) : "";
	return text;
}

char *
error_of(const PGresult *result)
{
	const char *detail = field_of(result, PG_DIAG_MESSAGE_DETAIL);
	const char *hint = field_of(result, PG_DIAG_MESSAGE_HINT);

	return formatted("%s.%s%s%s%s", field_of(result, PG_DIAG_MESSAGE_PRIMARY),
					 *detail != '\0' ? " " : "", detail, *hint != '\0' ? " " : "", hint);
}

void
print_error(const PGresult *result)
{
	complain(field_of(result, PG_DIAG_MESSAGE_PRIMARY));
	print_paragraph(stderr, INDENT, field_of(result, PG_DIAG_MESSAGE_DETAIL));
	print_paragraph(stderr, INDENT, field_of(result, PG_DIAG_MESSAGE_HINT));
}

const char *
text_at(const PGresult *result, int row, const char *column)
{
	return PQgetvalue(result, row, PQfnumber(result, column));
}

double
number_at(const PGresult *result, int row, const char *column)
{
	const char *text = text_at(result, row, column);

	return *text != '\0' ? strtod(text, NULL) : NAN;
}

bool
is_true_at(const PGresult *result, int row, const char *column)
{
	return *text_at(result, row, column) == 't';
}
