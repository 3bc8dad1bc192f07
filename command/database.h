/*
 * database.h
 *		The connection, and how the queries of the folder sql are run.
 */
#ifndef FCCRF_COMMAND_DATABASE_H
#define FCCRF_COMMAND_DATABASE_H

#include <libpq-fe.h>

#include "base.h"

#define MAX_PARAMETERS 8

/* These are the same in every PostgreSQL. */
#define BOOLEAN_TYPE 16
#define TEXT_TYPE 25

/* What several queries share: a WITH clause, or NULL, and the parameters. */
typedef struct Scope
{
	const char *with;
	const char *values[MAX_PARAMETERS];
	PQExpBuffer bytes[MAX_PARAMETERS]; /* for a bytea, in place of its value */
	int count;
} Scope;

/* Ends the command unless the database has a recent fccrf. */
extern void connect_to_database(void);
extern void disconnect(void);

/* All queries of a transaction that only reads see the same rows. */
extern void begin_reading(void);
extern void begin_writing(void);

/* The result may be an error. After one, the transaction runs nothing more. */
extern PGresult *try_query(const Scope *scope, const char *query);
extern bool has_failed(const PGresult *result);

/* An error ends the command. */
extern PGresult *run_query(const Scope *scope, const char *query);
extern void run_statement(const char *statement);

/* A new string, with the message, its detail and its hint. */
extern char *error_of(const PGresult *result);
extern void print_error(const PGresult *result);

/* NULL is the empty string, NAN and false. */
extern const char *text_at(const PGresult *result, int row, const char *column);
extern double number_at(const PGresult *result, int row, const char *column);
extern bool is_true_at(const PGresult *result, int row, const char *column);

#endif
