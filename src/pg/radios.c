/*
 * radios.c
 *		A group's radios, each with the greatest of its rows' terms.
 */
#include "pg/radios.h"

#include "libpq/pqformat.h"
#include "miscadmin.h"
#include "port/pg_bitutils.h"
#include "utils/datum.h"

#include "pg/aggregate.h"
#include "rules/exact_sum.h"
#include "rules/units.h"

/* Up to this many are searched in turn. As many as Radios.keyless has bits. */
#define FEW_RADIOS 8

typedef struct IndexEntry
{
	Datum key;
	uint32 hash;
	uint32 radio;
	char status;
} IndexEntry;

#define SH_PREFIX radio_index
#define SH_ELEMENT_TYPE IndexEntry
#define SH_KEY_TYPE Datum
#define SH_KEY key
#define SH_HASH_KEY(table, key) key_hash((table)->private_data, key)
#define SH_EQUAL(table, a, b) keys_equal((table)->private_data, a, b)
#define SH_STORE_HASH
#define SH_GET_HASH(table, entry) ((entry)->hash)
#define SH_SCOPE static inline
#define SH_DECLARE
#define SH_DEFINE
#include "lib/simplehash.h"

typedef struct ManyRadios
{
	radio_index_hash *index; /* of every radio with a key; NULL until it is needed */

	/* No later row can join a radio without a key, so those past the first few are just added. */
	ExactSum keyless[FLEXIBLE_ARRAY_MEMBER];
} ManyRadios;

static inline RadioCell *
radio_at(const Radios *radios, uint32 radio)
{
	return radios->cells + (Size) radio * (1 + radios->width);
}

static inline bool
has_key(const Radios *radios, uint32 radio)
{
	return radio >= FEW_RADIOS || (radios->keyless >> radio & 1) == 0;
}

void
radios_init(Radios *radios, int width, RadioCell *first_cells)
{
	*radios = (Radios){.cells = first_cells, .width = width};
}

static ManyRadios *
many_radios(Radios *radios, MemoryContext context)
{
	if (radios->many == NULL)
		radios->many = MemoryContextAllocZero(context, offsetof(ManyRadios, keyless) +
														   radios->width * sizeof(ExactSum));
	return radios->many;
}

/* Past the first radios, the room is the next power of two. */
static RadioCell *
append(Radios *radios, MemoryContext context, Datum key, const double *terms)
{
	Size size = (1 + radios->width) * sizeof(RadioCell);
	RadioCell *radio;

	if (radios->count == FIRST_RADIOS)
		radios->cells =
			memcpy(MemoryContextAlloc(context, pg_nextpower2_32(FIRST_RADIOS + 1) * size),
				   radios->cells, FIRST_RADIOS * size);
	else if (radios->count > FIRST_RADIOS && (radios->count & (radios->count - 1)) == 0)
		radios->cells = repalloc_huge(radios->cells, 2 * size * radios->count);

	radio = radio_at(radios, radios->count++);
	radio[0].key = key;
	for (int i = 0; i < radios->width; i++)
		radio[1 + i].term = terms[i];
	return radio;
}

static void
add_keyless(Radios *radios, MemoryContext context, const double *terms)
{
	if (radios->count < FEW_RADIOS)
	{
		radios->keyless |= 1 << radios->count;
		append(radios, context, (Datum) 0, terms);
		return;
	}
	for (int i = 0; i < radios->width; i++)
		exact_sum_add(&many_radios(radios, context)->keyless[i], terms[i]);
}

/* Finds the key's entry, or makes one for the radio that is appended next. */
static IndexEntry *
index_entry(Radios *radios, MemoryContext context, Datum key, bool *found)
{
	ManyRadios *many = many_radios(radios, context);

	if (many->index == NULL)
	{
		many->index = radio_index_create(context, 2 * FEW_RADIOS, radios->keys);
		for (uint32 radio = 0; radio < radios->count; radio++)
		{
			if (has_key(radios, radio))
				radio_index_insert(many->index, radio_at(radios, radio)->key, found)->radio = radio;
		}
	}
	return radio_index_insert(many->index, key, found);
}

static inline void
keep_greater(const Radios *radios, RadioCell *radio, const double *terms)
{
	for (int i = 0; i < radios->width; i++)
		radio[1 + i].term = greater(radio[1 + i].term, terms[i]);
}

static pg_noinline void
add_new_or_indexed(Radios *radios, MemoryContext context, Datum key, const double *terms)
{
	IndexEntry *entry = NULL;
	bool found = false;

	if (radios->count >= FEW_RADIOS)
		entry = index_entry(radios, context, key, &found);
	if (found)
	{
		keep_greater(radios, radio_at(radios, entry->radio), terms);
		return;
	}

	if (!radios->keys->by_value)
	{
		MemoryContext caller = MemoryContextSwitchTo(context);

		key = datumCopy(key, false, radios->keys->length);
		MemoryContextSwitchTo(caller);
	}
	if (entry != NULL)
	{
		entry->key = key;
		entry->radio = radios->count;
	}
	append(radios, context, key, terms);
}

static inline void
add_keyed(Radios *radios, MemoryContext context, Datum key, const double *terms)
{
	/* From the last, since a radio's rows tend to come together. */
	for (uint32 radio = radios->count <= FEW_RADIOS ? radios->count : 0; radio-- > 0;)
	{
		if (has_key(radios, radio) && keys_equal(radios->keys, radio_at(radios, radio)->key, key))
		{
			keep_greater(radios, radio_at(radios, radio), terms);
			return;
		}
	}
	add_new_or_indexed(radios, context, key, terms);
}

void
radios_add(Radios *radios, MemoryContext context, FunctionCallInfo fcinfo, const double *terms)
{
	if (PG_NARGS() < 3 || PG_ARGISNULL(2))
	{
		add_keyless(radios, context, terms);
		return;
	}
	if (radios->keys == NULL)
		radios->keys = key_type_of_radio(fcinfo);
	add_keyed(radios, context, key_detoast(radios->keys, PG_GETARG_DATUM(2)), terms);
}

static void
merge_keyless_sums(Radios *radios, MemoryContext context, const ExactSum *sums)
{
	for (int i = 0; i < radios->width; i++)
		exact_sum_merge(&many_radios(radios, context)->keyless[i], &sums[i]);
}

void
radios_merge(Radios *radios, MemoryContext context, const Radios *other)
{
	if (radios->keys == NULL)
		radios->keys = other->keys;

	for (uint32 radio = 0; radio < other->count; radio++)
	{
		const RadioCell *cells = radio_at(other, radio);

		CHECK_FOR_INTERRUPTS();
		if (has_key(other, radio))
			add_keyed(radios, context, cells[0].key, &cells[1].term);
		else
			add_keyless(radios, context, &cells[1].term);
	}
	if (other->many != NULL)
		merge_keyless_sums(radios, context, other->many->keyless);
}

double
radios_sum(const Radios *radios, int term)
{
	ExactSum sum = {0};

	if (radios->many != NULL)
		sum = radios->many->keyless[term];
	for (uint32 radio = 0; radio < radios->count; radio++)
	{
		CHECK_FOR_INTERRUPTS();
		exact_sum_add(&sum, radio_at(radios, radio)[1 + term].term);
	}
	return exact_sum_value(&sum);
}

/* Comes before the radios, in the machine's own byte order. */
typedef struct RadiosHeader
{
	Oid key_type;
	Oid collation;
	uint32 count;
	uint32 has_many;
} RadiosHeader;

void
radios_write(const Radios *radios, StringInfo out)
{
	const KeyType *keys = radios->keys;
	bool by_value = keys == NULL || keys->by_value;
	int length = keys != NULL ? keys->length : (int) sizeof(Datum);
	RadiosHeader header = {keys != NULL ? keys->type : InvalidOid,
						   keys != NULL ? keys->collation : InvalidOid, radios->count,
						   radios->many != NULL};

	appendBinaryStringInfo(out, (const char *) &header, sizeof(header));
	for (uint32 radio = 0; radio < radios->count; radio++)
	{
		const RadioCell *cells = radio_at(radios, radio);

		CHECK_FOR_INTERRUPTS();
		write_datum(out, cells->key, !has_key(radios, radio), by_value, length);
		appendBinaryStringInfo(out, (const char *) &cells[1], radios->width * sizeof(RadioCell));
	}
	if (radios->many != NULL)
		appendBinaryStringInfo(out, (const char *) radios->many->keyless,
							   radios->width * sizeof(ExactSum));
}

/* The radios are known to differ, and are only merged from, so they need no search and no index. */
void
radios_read(Radios *radios, FunctionCallInfo fcinfo, StringInfo in)
{
	double *terms = palloc(radios->width * sizeof(double));
	RadiosHeader header;

	pq_copymsgbytes(in, (char *) &header, sizeof(header));
	if (OidIsValid(header.key_type))
		radios->keys = key_type_of(fcinfo, header.key_type, header.collation);

	for (uint32 radio = 0; radio < header.count; radio++)
	{
		bool is_null;
		Datum key = read_datum(in, &is_null);

		CHECK_FOR_INTERRUPTS();
		pq_copymsgbytes(in, (char *) terms, radios->width * sizeof(double));
		if (is_null)
			add_keyless(radios, CurrentMemoryContext, terms);
		else
			append(radios, CurrentMemoryContext, key, terms);
	}
	if (header.has_many)
		pq_copymsgbytes(in, (char *) many_radios(radios, CurrentMemoryContext)->keyless,
						radios->width * sizeof(ExactSum));
}
