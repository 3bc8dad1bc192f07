/*
 * kept_rows.c
 *		The rows of a device, kept whole for the questions that run the engine more than once.
 */
#include "pg/kept_rows.h"

#include "miscadmin.h"
#include "port/pg_bitutils.h"
#include "utils/datum.h"

/* Together they keep a state, which goes from a worker in one piece, well under 1 GB. */
#define MOST_ROWS 1000000
#define MOST_KEY_MB 256

static pg_noinline _Noreturn void
raise_too_large(const char *detail)
{
	ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("device is too large"),
			errdetail_internal("%s", detail),
			errhint("Group the rows by product, so that a group is one device."));
}

void
kept_rows_add(KeptRows *kept, MemoryContext context, const KeptRow *row)
{
	KeptRow *copy;

	if (kept->count == MOST_ROWS)
		raise_too_large("It has more than " CppAsString2(MOST_ROWS) " rows.");
	if (kept->count == kept->room)
	{
		/* The allocator rounds up to a power of two. */
		Size size = kept->room == 0 ? 512 : 2 * pg_nextpower2_size_t(kept->room * sizeof(KeptRow));

		kept->rows =
			kept->room == 0 ? MemoryContextAlloc(context, size) : repalloc(kept->rows, size);
		kept->room = (int) (size / sizeof(KeptRow));
	}

	copy = &kept->rows[kept->count++];
	*copy = *row;
	if (row->has_key && !kept->keys->by_value)
	{
		Size size = datumGetSize(row->key, false, kept->keys->length);

		kept->key_bytes += size;
		if (kept->key_bytes > (Size) MOST_KEY_MB * 1024 * 1024)
			raise_too_large("Its rows' radios take more than " CppAsString2(MOST_KEY_MB) " MB.");
		copy->key = PointerGetDatum(
			memcpy(MemoryContextAlloc(context, size), DatumGetPointer(row->key), size));
	}
}

typedef struct Place
{
	int row;
	bool starts_radio;
} Place;

/* The rows, radio by radio. Radios, and the rows of each, come in the order of their adding. */
typedef struct Ordered
{
	const KeptRow *rows;
	Place places[FLEXIBLE_ARRAY_MEMBER];
} Ordered;

static DeviceRow
ordered_row(const void *rows, int index)
{
	const Ordered *ordered = rows;
	const KeptRow *row = &ordered->rows[ordered->places[index].row];

	CHECK_FOR_INTERRUPTS();
	return (DeviceRow){row->has_source ? &row->source : NULL, ordered->places[index].starts_radio,
					   row->varies};
}

/* For each row, the next of its radio; 0 after the last. */
static int *
link_radios(const KeptRows *kept)
{
	uint32 mask = pg_nextpower2_32(2 * kept->count) - 1;
	int *next = palloc0((kept->count + mask + 1) * sizeof(int));
	int *latest = next + kept->count; /* a hash table of each radio's latest row, plus 1 */

	for (int i = 0; i < kept->count; i++)
	{
		Datum key = kept->rows[i].key;
		uint32 slot;

		if (!kept->rows[i].has_key)
			continue;
		for (slot = key_hash(kept->keys, key) & mask;; slot = (slot + 1) & mask)
		{
			CHECK_FOR_INTERRUPTS();
			if (latest[slot] == 0 || keys_equal(kept->keys, kept->rows[latest[slot] - 1].key, key))
				break;
		}
		if (latest[slot] != 0)
			next[latest[slot] - 1] = i;
		latest[slot] = i + 1;
	}
	return next;
}

Device
kept_rows_device(const KeptRows *kept, const RuleBook *book)
{
	Ordered *ordered = palloc(offsetof(Ordered, places) + kept->count * sizeof(Place));
	int *next = link_radios(kept);
	int placed = 0;

	ordered->rows = kept->rows;
	for (int first = 0; first < kept->count; first++)
	{
		/* A row that has been placed is marked by -1. */
		for (int row = first, following; next[row] >= 0; row = following)
		{
			ordered->places[placed++] = (Place){row, row == first};
			following = next[row] != 0 ? next[row] : row;
			next[row] = -1;
		}
	}
	pfree(next);
	return (Device){book, kept->count, ordered_row, ordered};
}

int
kept_row_number(const Device *device, int index)
{
	return ((const Ordered *) device->rows)->places[index].row;
}
