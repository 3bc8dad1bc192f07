/*
 * sums.c
 *		The aggregates simultaneous_sum and dbm_sum.
 */
#include "pg/aggregate.h"

#include "libpq/pqformat.h"

#include "pg/arguments.h"
#include "pg/radios.h"

typedef struct SumState
{
	bool saw_null; /* skipping that row would understate the exposure */
	Radios radios;
	RadioCell first_cells[FIRST_RADIO_CELLS(1)];
} SumState;

static SumState *
new_state(MemoryContext context)
{
	SumState *state = MemoryContextAlloc(context, sizeof(SumState));

	state->saw_null = false;
	radios_init(&state->radios, 1, state->first_cells);
	return state;
}

static inline Datum
add_row(FunctionCallInfo fcinfo, double term)
{
	MemoryContext context = aggregate_context(fcinfo);
	SumState *state = state_argument(fcinfo, 0);

	if (state == NULL)
		state = new_state(context);
	if (isnan(term))
		state->saw_null = true;
	else
		radios_add(&state->radios, context, fcinfo, &term);
	PG_RETURN_POINTER(state);
}

static double
total(FunctionCallInfo fcinfo)
{
	const SumState *state = final_state(fcinfo);

	return state == NULL || state->saw_null ? NAN : radios_sum(&state->radios, 0);
}

SQL_FUNCTION(simultaneous_sum_step)
{
	return add_row(fcinfo, PG_ARGISNULL(1) ? NAN : number_argument(fcinfo, 1, RATIO_RANGE));
}

SQL_FUNCTION(simultaneous_sum_final)
{
	return number_or_null(fcinfo, total(fcinfo));
}

SQL_FUNCTION(dbm_sum_step)
{
	if (PG_ARGISNULL(1))
		return add_row(fcinfo, NAN);
	return add_row(fcinfo, db_to_ratio(number_argument(fcinfo, 1, DECIBEL_RANGE("dbm"))));
}

SQL_FUNCTION(dbm_sum_final)
{
	return number_or_null(fcinfo, ratio_to_db(total(fcinfo)));
}

SQL_FUNCTION(sum_combine)
{
	MemoryContext context = aggregate_context(fcinfo);
	SumState *state = state_argument(fcinfo, 0);
	const SumState *other = state_argument(fcinfo, 1);

	if (other == NULL)
		return state_result(fcinfo, state);

	/* other lives only until the next row, so it is copied even when it is the first. */
	if (state == NULL)
		state = new_state(context);
	state->saw_null |= other->saw_null;
	radios_merge(&state->radios, context, &other->radios);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(sum_serialize)
{
	const SumState *state = final_state(fcinfo);
	StringInfoData out;

	pq_begintypsend(&out);
	pq_sendbyte(&out, state->saw_null);
	radios_write(&state->radios, &out);
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

SQL_FUNCTION(sum_deserialize)
{
	StringInfoData in = serialized_argument(fcinfo);
	SumState *state = new_state(CurrentMemoryContext);

	aggregate_context(fcinfo);
	state->saw_null = pq_getmsgbyte(&in);
	radios_read(&state->radios, fcinfo, &in);
	PG_RETURN_POINTER(state);
}
