/*
 * terminal.h
 *		Text for people: paragraphs, tables and errors. Whatever passes through here loses its
 *		control characters.
 */
#ifndef FCCRF_COMMAND_TERMINAL_H
#define FCCRF_COMMAND_TERMINAL_H

#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>

#include "base.h"

#define MAX_COLUMNS 8
#define INDENT 2

typedef struct Listing
{
	/* A letter a column: l or r for its side, or w for one whose text is wrapped to fit. */
	const char *layout;
	List cells; /* row by row, the headings first */
} Listing;

/* The character at *text, which moves past it. A byte that is not UTF-8 gives U+FFFD. */
extern uint32_t next_character(const char **text);

/* Also those that change the direction of the text round them. */
extern bool is_control(uint32_t code);

/* A new string, with a space for each line break and <U+001B> for another control character. */
extern char *printable(const char *text);

extern void print_paragraph(FILE *out, int indent, const char *text);

/* Takes one string for each column. */
extern void listing_add(Listing *table, ...);

/* Leaves out a column that has nothing under its heading. */
extern void print_listing(FILE *out, const Listing *table);

/* One line that is written over, and only if standard error is a terminal. */
extern void show_progress(const char *words, int number, int count);
extern void clear_progress(void);

/* These print to standard error. The hint may be NULL. */
extern void complain(const char *message);
extern _Noreturn void fail(const char *message, const char *hint);

typedef struct Failure
{
	jmp_buf jump;
	const char *message; /* with its hint */
} Failure;

/* The next fail() jumps there, prints nothing and does not end the command. NULL undoes this. */
extern void catch_failure(Failure *failure);

#endif
