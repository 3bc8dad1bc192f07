/*
 * device_state.c
 *		What assess_device keeps of a device while its rows come.
 */
#include "pg/device_state.h"

#include "libpq/pqformat.h"
#include "utils/datum.h"

#include "pg/arguments.h"
#include "rules/exact_sum.h"

#define ARG_RADIO 2

typedef struct Alone
{
	Worst worst;
	Tightest tightest;
} Alone;

typedef struct KeptSources
{
	Worst worst;
	Worst blocker;
} KeptSources;

/* The allocator rounds up to a power of two. */
StaticAssertDecl(sizeof(DeviceState) <= 128 && sizeof(KeptSources) <= 256,
				 "the state outgrows the SSPACE of devices.sql");
StaticAssertDecl(FIRST_RADIOS == 3, "the small form adds up three radios");

DeviceState *
device_state_new(MemoryContext context)
{
	DeviceState *state = MemoryContextAlloc(context, sizeof(DeviceState));

	*state = (DeviceState){.rules = NO_RULES, .apart = true};
	return state;
}

/* The radio of this row in the small form, which may be a new one; -1 if there is no room. */
static inline int
small_radio(DeviceState *state, MemoryContext context, FunctionCallInfo fcinfo)
{
	SmallState *small = &state->small;
	bool has_key = PG_NARGS() > ARG_RADIO && !PG_ARGISNULL(ARG_RADIO);
	Datum key = (Datum) 0;

	if (has_key)
	{
		if (small->keys == NULL)
			small->keys = key_type_of_radio(fcinfo);
		key = key_detoast(small->keys, PG_GETARG_DATUM(ARG_RADIO));
		for (int radio = state->count; radio-- > 0;)
		{
			if ((state->keyless >> radio & 1) == 0 &&
				keys_equal(small->keys, small->radios[radio].key, key))
				return radio;
		}
	}
	if (state->count == FIRST_RADIOS)
		return -1;

	if (has_key && !small->keys->by_value)
	{
		MemoryContext caller = MemoryContextSwitchTo(context);

		key = datumCopy(key, false, small->keys->length);
		MemoryContextSwitchTo(caller);
	}
	small->radios[state->count].key = key;
	state->keyless |= !has_key << state->count;
	return state->count++;
}

static inline void
small_add(DeviceState *state, MemoryContext context, int radio, const Usual *usual, const Source *s)
{
	SmallState *small = &state->small;
	Tightest tightest = {usual->fullness, s->freq_mhz, s->distance_cm};

	usual_facts_merge(&state->facts, usual->facts);
#pragma GCC unroll 3
	for (int i = 0; i < USUAL_TERMS; i++)
		small->radios[radio].terms[i] = greater(small->radios[radio].terms[i], usual->terms[i]);

	if (state->count > 1)
	{
		if (small->alone != NULL)
			pfree(small->alone);
		small->alone = NULL;
		return;
	}
	if (small->alone == NULL)
	{
		small->alone = MemoryContextAlloc(context, sizeof(Alone));
		small->alone->worst.present = false;
		small->alone->tightest = (Tightest){0};
	}
	worst_offer(&small->alone->worst, usual->verdict, usual->ratio, usual->ratio, s);
	if (is_tighter(&tightest, &small->alone->tightest))
		small->alone->tightest = tightest;
}

static inline void
restore_tally(const DeviceState *state, Tally *tally)
{
	tally_clear(tally);
	if (state->is_full)
	{
		tally->facts = state->full.facts;
		if (state->full.kept != NULL)
		{
			tally->worst = state->full.kept->worst;
			tally->blocker = state->full.kept->blocker;
		}
	}
	else if (state->count > 0)
	{
		tally->facts = usual_facts(state->facts);
		if (state->small.alone != NULL)
		{
			tally->worst = state->small.alone->worst;
			tally->facts.tightest = state->small.alone->tightest;
		}
	}
}

/* Call it after the radios of the same rows have been added. */
static inline void
absorb_tally(FullState *full, MemoryContext context, const Tally *tally)
{
	/* Radios without a key come to be mere sums only when there are many others. */
	bool several = full->radios.count > 1;

	facts_merge(&full->facts, &tally->facts);
	if (tally->blocker.present || (tally->worst.present && !several))
	{
		if (full->kept == NULL)
			full->kept = MemoryContextAllocZero(context, sizeof(KeptSources));
		worst_merge(&full->kept->worst, &tally->worst);
		worst_merge(&full->kept->blocker, &tally->blocker);
	}
	else if (full->kept != NULL && several && !full->kept->blocker.present)
	{
		pfree(full->kept);
		full->kept = NULL;
	}
}

/* The full form of a small state. It shares the keys. */
static FullState
full_form(const DeviceState *state, MemoryContext context)
{
	RadioCell *cells =
		MemoryContextAlloc(context, FIRST_RADIO_CELLS(SHARE_KINDS) * sizeof(RadioCell));
	FullState full = {0};
	Tally tally;

	radios_init(&full.radios, SHARE_KINDS, cells);
	full.radios.keys = state->small.keys;
	full.radios.count = state->count;
	full.radios.keyless = state->keyless;
	for (int radio = 0; radio < state->count; radio++)
	{
		double terms[SHARE_KINDS];

		usual_terms(state->small.radios[radio].terms, terms);
		(cells++)->key = state->small.radios[radio].key;
		for (int kind = 0; kind < SHARE_KINDS; kind++)
			(cells++)->term = terms[kind];
	}
	restore_tally(state, &tally);
	absorb_tally(&full, context, &tally);
	return full;
}

static FullState *
make_full(DeviceState *state, MemoryContext context)
{
	if (!state->is_full)
	{
		Alone *alone = state->small.alone;

		state->full = full_form(state, context);
		state->is_full = true;
		if (alone != NULL)
			pfree(alone);
	}
	return &state->full;
}

static pg_noinline bool
full_add(DeviceState *state, MemoryContext context, FunctionCallInfo fcinfo, const Source *s)
{
	FullState *full = make_full(state, context);
	RadioCell *cells = full->radios.cells;
	uint32 known = full->radios.count;
	double terms[SHARE_KINDS];
	Tally row;

	if (s == NULL)
	{
		full->facts.null_source = true;
		return false;
	}
	tally_clear(&row);
	tally_add(&row, rule_book_at(state->rules), s, known > 1, terms);
	radios_add(&full->radios, context, fcinfo, terms);
	absorb_tally(full, context, &row);
	if (known == FIRST_RADIOS && full->radios.cells != cells)
		pfree(cells);
	return full->radios.count > known;
}

bool
device_state_add(DeviceState *state, MemoryContext context, FunctionCallInfo fcinfo,
				 const Source *s)
{
	int known = state->count;
	Usual usual;
	int radio;

	if (state->is_full || s == NULL || !usual_find(&usual, rule_book_at(state->rules), s) ||
		(radio = small_radio(state, context, fcinfo)) < 0)
		return full_add(state, context, fcinfo, s);
	small_add(state, context, radio, &usual, s);
	return state->count > known;
}

static double
sum_of_small(const void *radios, ShareKind kind)
{
	const SmallState *small = radios;
	double terms[FIRST_RADIOS][SHARE_KINDS];

	for (int radio = 0; radio < FIRST_RADIOS; radio++)
		usual_terms(small->radios[radio].terms, terms[radio]);
	return exact_sum_of_three(terms[0][kind], terms[1][kind], terms[2][kind]);
}

static double
sum_of_full(const void *radios, ShareKind kind)
{
	return radios_sum(radios, kind);
}

void
device_state_assess(Assessment *out, const DeviceState *state)
{
	Tally tally;
	Gathered device = {.tally = &tally, .apart = state->apart};

	if (state->null_rules)
	{
		assess_without_rules(out);
		return;
	}
	restore_tally(state, &tally);
	device.book = rule_book_at(state->rules);
	device.several = (state->is_full ? state->full.radios.count : state->count) > 1;
	device.sum = state->is_full ? sum_of_full : sum_of_small;
	device.radios = state->is_full ? (const void *) &state->full.radios : &state->small;
	assess_device(out, &device);
}

/* Always in the full form. */
void
device_state_write(const DeviceState *state, StringInfo out)
{
	FullState full = state->is_full ? state->full : full_form(state, CurrentMemoryContext);

	pq_sendbyte(out, (uint8) state->rules);
	pq_sendbyte(out, state->null_rules);
	pq_sendbyte(out, state->apart);
	pq_sendbytes(out, (const char *) &full.facts, sizeof(Facts));
	pq_sendbyte(out, full.kept != NULL);
	if (full.kept != NULL)
		pq_sendbytes(out, (const char *) full.kept, sizeof(KeptSources));
	radios_write(&full.radios, out);
}

DeviceState *
device_state_read(FunctionCallInfo fcinfo, StringInfo in)
{
	DeviceState *state = device_state_new(CurrentMemoryContext);
	FullState *full = make_full(state, CurrentMemoryContext);

	state->rules = (int8) pq_getmsgbyte(in);
	state->null_rules = pq_getmsgbyte(in);
	state->apart = pq_getmsgbyte(in);
	pq_copymsgbytes(in, (char *) &full->facts, sizeof(Facts));
	if (pq_getmsgbyte(in))
	{
		full->kept = palloc(sizeof(KeptSources));
		pq_copymsgbytes(in, (char *) full->kept, sizeof(KeptSources));
	}
	radios_read(&full->radios, fcinfo, in);
	return state;
}

void
device_state_merge(DeviceState *state, MemoryContext context, const DeviceState *other)
{
	FullState *full = make_full(state, context);
	Tally tally;

	Assert(other->is_full);
	state->rules = (int8) agreed_rules(state->rules, other->rules);
	state->null_rules |= other->null_rules;
	state->apart &= other->apart;
	radios_merge(&full->radios, context, &other->full.radios);
	restore_tally(other, &tally);
	absorb_tally(full, context, &tally);
}
