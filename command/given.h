/*
 * given.h
 *		From flags to the JSON that the extension takes, and from its messages back to flags.
 */
#ifndef FCCRF_COMMAND_GIVEN_H
#define FCCRF_COMMAND_GIVEN_H

/* The argument "given". It has "rules" only if there is just one. */
extern const char *given_from_flags(void);

/* The exhibit's argument "details". */
extern const char *details_from_flags(void);

/* Rewrites given {"gain": "2 dBi"} as --gain '2 dBi', and given "gain" as --gain. */
extern const char *in_terms_of_flags(const char *message);

#endif
