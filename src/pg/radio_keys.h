/*
 * radio_keys.h
 *		Tells whether two values of any type name the same radio.
 *
 * Rows of one radio take turns, so to take two radios for one would understate the exposure. Keys
 * are equal when GROUP BY would say so; those of a type that cannot be hashed, when their bytes
 * are the same.
 */
#ifndef FCCRF_PG_RADIO_KEYS_H
#define FCCRF_PG_RADIO_KEYS_H

#include "pg/pg.h"

typedef enum KeyMethod
{
	KEYS_BY_DATUM,
	KEYS_BY_BYTES,
	KEYS_BY_OPERATOR,
	KEYS_OF_RECORD /* one of the last two, when the first key has shown its fields */
} KeyMethod;

typedef struct KeyType
{
	KeyMethod method;
	int16 length;
	bool by_value;
	Oid type;
	Oid collation;
	FmgrInfo equal; /* these two for KEYS_BY_OPERATOR */
	FmgrInfo hash;
	FmgrInfo output; /* unless the type is too small to hold a word */
} KeyType;

/* Both keep their result in fn_extra, so it outlives every state of the query. */
extern KeyType *key_type_of(FunctionCallInfo fcinfo, Oid type, Oid collation);
/* For a transition function of (state, value, radio, ...). */
extern KeyType *key_type_of_radio(FunctionCallInfo fcinfo);

/* The key as text, or NULL if its type cannot hold a word. */
extern char *key_words(KeyType *keys, Datum key);

/* The rest take keys that have been through this. */
static inline Datum
key_detoast(const KeyType *keys, Datum key)
{
	return keys->length == -1 ? PointerGetDatum(PG_DETOAST_DATUM_PACKED(key)) : key;
}

extern bool keys_equal_indirectly(KeyType *keys, Datum a, Datum b);

static inline bool
keys_equal(KeyType *keys, Datum a, Datum b)
{
	return keys->method == KEYS_BY_DATUM ? a == b : keys_equal_indirectly(keys, a, b);
}

extern uint32 key_hash(KeyType *keys, Datum key);

#endif
