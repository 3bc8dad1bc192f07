/*
 * kept_rows.h
 *		The rows of a device, kept whole for the questions that run the engine more than once.
 */
#ifndef FCCRF_PG_KEPT_ROWS_H
#define FCCRF_PG_KEPT_ROWS_H

#include "pg/radio_keys.h"

#include "rules/device_rows.h"

typedef struct KeptRow
{
	Source source;
	Datum key;
	bool has_source;
	bool has_key; /* else the row is a radio of its own */
	bool varies;
} KeptRow;

/* All zero bytes is no rows. */
typedef struct KeptRows
{
	KeyType *keys; /* set it before a row with a key is added */
	KeptRow *rows;
	int count;
	int room;
	Size key_bytes;
} KeptRows;

/* Copies the row and its key into the context. Raises 54000 if the device gets too large. */
extern void kept_rows_add(KeptRows *kept, MemoryContext context, const KeptRow *row);

/* There is at least one row. What it allocates is in the current context, and kept stays as it is.
 */
extern Device kept_rows_device(const KeptRows *kept, const RuleBook *book);

/* Which of the kept rows is at this index of that device. */
extern int kept_row_number(const Device *device, int index);

#endif
