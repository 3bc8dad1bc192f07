/*
 * given.h
 *		From flags to the JSON that the extension takes, and from its messages back to flags.
 */
#ifndef FCCRF_COMMAND_GIVEN_H
#define FCCRF_COMMAND_GIVEN_H

#include <stdio.h>

/* The argument "given". It has "rules" only if there is just one. */
extern const char *given_from_flags(void);

/* The exhibit's argument "details". */
extern const char *details_from_flags(void);

/* All the values of a flag, as a JSON array. */
extern const char *json_of_flag(const char *name);

/* The lines of --help for the flags of a refusal's remedy, which is a JSON array of "given". */
extern void explain_remedy(FILE *out, const char *remedy);

/* Rewrites given {"gain": "2 dBi"} as --gain '2 dBi', and given "gain" as --gain. */
extern const char *in_terms_of_flags(const char *message);

#endif
