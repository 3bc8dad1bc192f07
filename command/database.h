/*
 * database.h
 *		The connection, and the queries of queries.sql.
 */
#ifndef FCCRF_COMMAND_DATABASE_H
#define FCCRF_COMMAND_DATABASE_H

#include <libpq-fe.h>

#include "base.h"

/* The parameters that "argument" names in queries.sql. All from given to shown are JSON. */
typedef struct Arguments
{
	PQExpBuffer file;
	PQExpBuffer second_reading; /* of a workbook, or empty */
	const char *given;
	const char *rules;
	const char *together;
	const char *details;
	const char *shown;
	const char *folder; /* with its last slash, or NULL */
} Arguments;

/* Opens a read-only transaction in a database that has a recent fccrf, or ends the command. */
extern void connect_to_database(void);
extern void disconnect(void);

/* The result may be an error. After one, the transaction runs nothing more. */
extern PGresult *try_query(const char *query, const Arguments *arguments);
extern bool has_failed(const PGresult *result);

/* Prints an error, with flags in place of JSON. Returns its hint, in the same terms. */
extern const char *print_error(const PGresult *result);

/* An error ends the command. */
extern PGresult *run_query(const char *query, const Arguments *arguments);

/* NULL is the empty string, NAN and false. */
extern const char *text_at(const PGresult *result, int row, const char *column);
extern double number_at(const PGresult *result, int row, const char *column);
extern bool is_true_at(const PGresult *result, int row, const char *column);

#endif
