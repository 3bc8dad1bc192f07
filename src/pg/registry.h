/*
 * registry.h
 *		The SQL of src/registry, which the Makefile joins into one string.
 */
#ifndef FCCRF_PG_REGISTRY_H
#define FCCRF_PG_REGISTRY_H

extern const char registry_sql[];

#endif
