/*
 * given.h
 *		From flags to the JSON that the extension takes, and from its remedies back to flags.
 */
#ifndef FCCRF_COMMAND_GIVEN_H
#define FCCRF_COMMAND_GIVEN_H

#include <stdbool.h>
#include <stdio.h>

/* The argument "given". It has "rules" only if there is just one. */
extern const char *given_from_flags(void);

/* The exhibit's argument "details". */
extern const char *details_from_flags(void);

/* All the values of a flag, as a JSON array. */
extern const char *json_of_flag(const char *name);

/* A refusal's remedy is NULL, or a JSON array of the "given" that would each settle it. */
extern bool remedy_has(const char *remedy, const char *name);

/* The lines of --help for its flags. */
extern void explain_remedy(FILE *out, const char *remedy);

#endif
