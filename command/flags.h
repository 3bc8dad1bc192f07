/*
 * flags.h
 *		The command line: which flags there are, and the values that each was given.
 */
#ifndef FCCRF_COMMAND_FLAGS_H
#define FCCRF_COMMAND_FLAGS_H

#include <stdio.h>

#include "base.h"

typedef enum FlagKind
{
	FLAG_ONCE,
	FLAG_REPEATED,
	FLAG_BOOLEAN, /* its value is optional, and is kept as "true" or "false" */
	FLAG_SWITCH
} FlagKind;

typedef struct Flag
{
	const char *name;
	FlagKind kind;
	bool is_given; /* it is the key of "given" that has its name */
	char letter;
	const char *example;
	const char *meaning;
	List values;
} Flag;

extern Flag flags[];
extern const int flag_count;

/* Returns the files' names. Ends the command for --help, --version and any mistake. */
extern List read_command_line(int argc, char **argv);

/* NULL if there is no such flag. */
extern Flag *find_flag(const char *name);

extern const List *flag_values(const char *name);

/* NULL if it was not given. */
extern const char *flag_value(const char *name);

/* Its line of --help. */
extern void explain_flag(FILE *out, const Flag *flag);

#endif
