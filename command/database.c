/*
 * database.c
 *		The connection, and the queries of queries.sql.
 */
#include "database.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "flags.h"
#include "given.h"
#include "queries.h"
#include "terminal.h"

/* Nothing that the role or the database has set may change what a query means. */
static const char opening[] =
	"BEGIN READ ONLY;"
	"SET LOCAL search_path = pg_catalog, pg_temp;"
	"SET LOCAL standard_conforming_strings = on;"
	"SET LOCAL client_min_messages = warning;"
	"SET LOCAL extra_float_digits = 1;"
	"SET LOCAL jit = off;"
	"SELECT (SELECT extversion FROM pg_extension WHERE extname = 'fccrf') AS installed,"
	"       (SELECT default_version FROM pg_available_extensions WHERE name = 'fccrf') AS "
	"available";

static PGconn *connection;
static PGcancel *canceller;

/* Otherwise the server would go on with a long query after Ctrl-C. */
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
	const char *const settings[][2] = {
		{"host", flag_value("host")},	  {"port", flag_value("port")},
		{"user", flag_value("username")}, {"password", password},
		{"dbname", flag_value("dbname")}, {"fallback_application_name", "fccrf"},
		{"client_encoding", "UTF8"},
	};
	const char *keys[LENGTH_OF(settings) + 1] = {0};
	const char *values[LENGTH_OF(settings) + 1] = {0};

	for (int i = 0; i < LENGTH_OF(settings); i++)
	{
		keys[i] = settings[i][0];
		values[i] = settings[i][1];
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
	return strverscmp(version, extension_version) >= 0;
}

static void
check_extension(const char *installed, const char *available)
{
	bool is_missing = *installed == '\0';

	if (is_recent(installed))
		return;
	fail(is_missing
			 ? formatted("database \"%s\" does not have the extension fccrf", PQdb(connection))
			 : formatted("database \"%s\" has fccrf %s, and this command needs %s",
						 PQdb(connection), installed, extension_version),
		 formatted("%s in that database: %s",
				   is_recent(available) ? "Run this"
										: formatted("Install fccrf %s on the server. Then run this",
													extension_version),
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
	if (signal(SIGINT, cancel_and_end) == SIG_IGN)
		signal(SIGINT, SIG_IGN);

	versions = checked(PQexec(connection, opening));
	check_extension(text_at(versions, 0, "installed"), text_at(versions, 0, "available"));
}

void
disconnect(void)
{
	PQclear(PQexec(connection, "ROLLBACK"));
	PQfinish(connection);
}

PGresult *
try_query(const char *query, const Arguments *arguments)
{
	PQExpBuffer second = arguments->second_reading;
	const char *const values[] = {
		string_of(arguments->file), second != NULL ? string_of(second) : NULL,
		arguments->given,			arguments->rules,
		arguments->together,		arguments->details,
		arguments->shown,			arguments->folder,
	};
	const int lengths[LENGTH_OF(values)] = {(int) arguments->file->len,
											second != NULL ? (int) second->len : 0};
	const int is_binary[LENGTH_OF(values)] = {true, true};

	return PQexecParams(connection, formatted("%s%s%s", sql_with, sql_fleet, query),
						LENGTH_OF(values), NULL, values, lengths, is_binary, 0);
}

bool
has_failed(const PGresult *result)
{
	return PQresultStatus(result) != PGRES_TUPLES_OK;
}

const char *
print_error(const PGresult *result)
{
	const char *message = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
	const char *detail = PQresultErrorField(result, PG_DIAG_MESSAGE_DETAIL);
	const char *hint = PQresultErrorField(result, PG_DIAG_MESSAGE_HINT);

	complain(message != NULL ? in_terms_of_flags(message) : one_line(PQerrorMessage(connection)));
	print_paragraph(stderr, 2, in_terms_of_flags(detail != NULL ? detail : ""));
	hint = in_terms_of_flags(hint != NULL ? hint : "");
	print_paragraph(stderr, 2, hint);
	return hint;
}

PGresult *
run_query(const char *query, const Arguments *arguments)
{
	return checked(try_query(query, arguments));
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
