/*
 * encoding.h
 *		Between the database's encoding and the UTF-8 of the plain C. Neither way can fail.
 */
#ifndef FCCRF_PG_ENCODING_H
#define FCCRF_PG_ENCODING_H

#include "pg/pg.h"

#include "text/problem.h"

/* The result may be the argument. */
extern Text to_utf8(Text given);

/* A NULL is the empty text. */
extern Text utf8_argument(FunctionCallInfo fcinfo, int n);

/*
 * A NUL, or a character that the database cannot hold, becomes <U+XXXX>. Texts that differ still
 * do. The result may be the argument, and is not terminated.
 */
extern Text to_server(Text utf8);

extern Datum text_datum(Text utf8);

extern _Noreturn void raise_problem(const Problem *problem);

#endif
