/*
 * solvers.c
 *		The aggregates headroom_db, gain_headroom_db and min_distance_cm.
 *
 * They differ only in their final functions, so two calls with the same arguments share one state.
 */
#include "pg/aggregate.h"

#include "libpq/pqformat.h"
#include "miscadmin.h"

#include "pg/kept_rows.h"
#include "pg/source.h"
#include "rules/solvers.h"

/* The transition function's arguments. The last is optional. */
enum
{
	ARG_STATE,
	ARG_SOURCE,
	ARG_RADIO,
	ARG_RULES,
	ARG_VARIES
};

typedef struct SolverState
{
	int rules;	  /* as rule_book_index() gives it */
	bool unknown; /* some source or some rules are NULL */
	KeptRows kept;
} SolverState;

static SolverState *
new_state(MemoryContext context)
{
	SolverState *state = MemoryContextAlloc(context, sizeof(SolverState));

	*state = (SolverState){.rules = NO_RULES};
	return state;
}

/* Every row is checked and kept, even after a NULL: errors know no row order. */
SQL_FUNCTION(solver_step)
{
	MemoryContext context = aggregate_context(fcinfo);
	SolverState *state = state_argument(fcinfo, ARG_STATE);
	KeptRow row = {.has_key = !PG_ARGISNULL(ARG_RADIO)};

	if (state == NULL)
		state = new_state(context);
	if (!PG_ARGISNULL(ARG_RULES))
		state->rules = agreed_rules(state->rules, rules_index(PG_GETARG_DATUM(ARG_RULES)));

	row.has_source = source_argument(fcinfo, ARG_SOURCE, &row.source);
	row.varies = PG_NARGS() > ARG_VARIES && !PG_ARGISNULL(ARG_VARIES) && PG_GETARG_BOOL(ARG_VARIES);
	if (row.has_key)
	{
		state->kept.keys = key_type_of_radio(fcinfo);
		row.key = key_detoast(state->kept.keys, PG_GETARG_DATUM(ARG_RADIO));
	}
	state->unknown |= !row.has_source || PG_ARGISNULL(ARG_RULES);
	kept_rows_add(&state->kept, context, &row);
	PG_RETURN_POINTER(state);
}

static Datum
solve(FunctionCallInfo fcinfo, double (*solver)(const Device *device))
{
	const SolverState *state = final_state(fcinfo);
	Device device;

	if (state == NULL || state->unknown)
		PG_RETURN_NULL();
	device = kept_rows_device(&state->kept, rule_book_at(state->rules));
	return number_or_null(fcinfo, solver(&device));
}

SQL_FUNCTION(headroom_db_final)
{
	return solve(fcinfo, headroom_db);
}

SQL_FUNCTION(gain_headroom_db_final)
{
	return solve(fcinfo, gain_headroom_db);
}

SQL_FUNCTION(min_distance_cm_final)
{
	return solve(fcinfo, min_distance_cm);
}

SQL_FUNCTION(solver_combine)
{
	MemoryContext context = aggregate_context(fcinfo);
	SolverState *state = state_argument(fcinfo, 0);
	const SolverState *other = state_argument(fcinfo, 1);

	if (other == NULL)
		return state_result(fcinfo, state);
	if (state == NULL)
		state = new_state(context);

	state->rules = agreed_rules(state->rules, other->rules);
	state->unknown |= other->unknown;
	if (state->kept.keys == NULL)
		state->kept.keys = other->kept.keys;
	for (int i = 0; i < other->kept.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		kept_rows_add(&state->kept, context, &other->kept.rows[i]);
	}
	PG_RETURN_POINTER(state);
}

/* Comes before the rows, in the machine's own byte order. */
typedef struct SolverHeader
{
	int rules;
	int unknown;
	int count;
	Oid key_type;
	Oid collation;
} SolverHeader;

SQL_FUNCTION(solver_serialize)
{
	const SolverState *state = final_state(fcinfo);
	const KeyType *keys = state->kept.keys;
	SolverHeader header = {state->rules, state->unknown, state->kept.count,
						   keys != NULL ? keys->type : InvalidOid,
						   keys != NULL ? keys->collation : InvalidOid};
	StringInfoData out;

	pq_begintypsend(&out);
	pq_sendbytes(&out, (const char *) &header, sizeof(header));
	for (int i = 0; i < state->kept.count; i++)
	{
		const KeptRow *row = &state->kept.rows[i];

		CHECK_FOR_INTERRUPTS();
		pq_sendbytes(&out, (const char *) row, sizeof(KeptRow));
		if (keys != NULL && !keys->by_value)
			write_datum(&out, row->key, !row->has_key, false, keys->length);
	}
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

SQL_FUNCTION(solver_deserialize)
{
	StringInfoData in = serialized_argument(fcinfo);
	SolverState *state = new_state(CurrentMemoryContext);
	SolverHeader header;

	aggregate_context(fcinfo);
	pq_copymsgbytes(&in, (char *) &header, sizeof(header));
	state->rules = header.rules;
	state->unknown = header.unknown;
	state->kept.count = state->kept.room = header.count;
	state->kept.rows = palloc(header.count * sizeof(KeptRow));
	if (OidIsValid(header.key_type))
		state->kept.keys = key_type_of(fcinfo, header.key_type, header.collation);

	for (int i = 0; i < header.count; i++)
	{
		KeptRow *row = &state->kept.rows[i];
		bool is_null;

		CHECK_FOR_INTERRUPTS();
		pq_copymsgbytes(&in, (char *) row, sizeof(KeptRow));
		if (state->kept.keys != NULL && !state->kept.keys->by_value)
			row->key = read_datum(&in, &is_null);
	}
	PG_RETURN_POINTER(state);
}
