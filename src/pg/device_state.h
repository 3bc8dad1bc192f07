/*
 * device_state.h
 *		What assess_device keeps of a device while its rows come.
 *
 * A hash aggregate holds a state for every device at once, and pays for each byte in page faults
 * and cache misses. So a state starts in a small form, which is enough for three radios of usual
 * sources, and takes the full form when a row needs it. With the short cut of rules/usual.h, that
 * saves a quarter of the time of verdicts in make bench. All allocation is in the context that the
 * caller names.
 */
#ifndef FCCRF_PG_DEVICE_STATE_H
#define FCCRF_PG_DEVICE_STATE_H

#include "pg/radios.h"

#include "rules/devices.h"
#include "rules/usual.h"

typedef struct SmallState
{
	KeyType *keys;		 /* NULL until a row has a key */
	struct Alone *alone; /* while there is one radio */
	struct
	{
		Datum key;
		double terms[USUAL_TERMS];
	} radios[FIRST_RADIOS];
} SmallState;

/* A Tally taken apart: its whole sources are allocated only while it has them. */
typedef struct FullState
{
	Facts facts;
	struct KeptSources *kept;
	Radios radios;
} FullState;

typedef struct DeviceState
{
	int8 rules; /* as rule_book_index() gives it, or NO_RULES */
	bool null_rules : 1;
	bool apart : 1; /* every row gives an antenna spacing, and it is enough */
	bool is_full : 1;

	/* Of the small form. */
	uint8 count;   /* of radios */
	uint8 keyless; /* a bit for each radio whose key is NULL */
	UsualFacts facts;

	union
	{
		SmallState small;
		FullState full;
	};
} DeviceState;

extern DeviceState *device_state_new(MemoryContext context);

/*
 * Adds a row of the transition function, whose arguments are (state, s [, radio, ...]). s is NULL
 * if it is not known, and else the state has its rules. True if the row starts a radio.
 */
extern bool device_state_add(DeviceState *state, MemoryContext context, FunctionCallInfo fcinfo,
							 const Source *s);

/* Leaves the state as it was, since a window goes on adding to it. */
extern void device_state_assess(Assessment *out, const DeviceState *state);

/* For another process of this server. What is read is in the current context, and may be merged. */
extern void device_state_write(const DeviceState *state, StringInfo out);
extern DeviceState *device_state_read(FunctionCallInfo fcinfo, StringInfo in);
extern void device_state_merge(DeviceState *state, MemoryContext context, const DeviceState *other);

#endif
