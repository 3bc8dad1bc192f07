/*
 * terminal.h
 *		Text for people: paragraphs, tables and errors. Whatever passes through here loses its
 *		control characters.
 */
#ifndef FCCRF_COMMAND_TERMINAL_H
#define FCCRF_COMMAND_TERMINAL_H

#include <stdint.h>
#include <stdio.h>

#include "base.h"

#define MAX_COLUMNS 8

typedef struct Table
{
	/* A letter a column: l or r for its side, or w for one whose text is wrapped to fit. */
	const char *layout;
	List cells; /* row by row, the headings first */
} Table;

/* The character at *text, which moves past it. A byte that is not UTF-8 gives U+FFFD. */
extern uint32_t next_character(const char **text);

/* Also those that change the direction of the text round them. */
extern bool is_control(uint32_t code);

/* A new string, with a space for each line break and <U+001B> for another control character. */
extern char *printable(const char *text);

extern void print_paragraph(FILE *out, int indent, const char *text);

/* Takes one string for each column. */
extern void table_add(Table *table, ...);

/* Leaves out a column that has nothing under its heading. */
extern void print_table(FILE *out, const Table *table);

/* These print to standard error. The hint may be NULL. */
extern void complain(const char *message);
extern _Noreturn void fail(const char *message, const char *hint);

#endif
