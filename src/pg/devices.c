/*
 * devices.c
 *		The aggregate assess_device.
 */
#include "pg/aggregate.h"

#include "libpq/pqformat.h"
#include "utils/builtins.h"

#include "pg/assessment.h"
#include "pg/radios.h"
#include "pg/source.h"
#include "rules/devices.h"

/* The transition function's arguments. Those after the source are optional. */
enum
{
	ARG_STATE,
	ARG_SOURCE,
	ARG_RADIO,
	ARG_RULES,
	ARG_SPACING
};

/* What the arguments after the radio say. */
typedef struct Settings
{
	int rules; /* as rule_book_index() gives it */
	bool null_rules;
	bool apart; /* every row gives an antenna spacing, and it is enough */
} Settings;

/*
 * A hash aggregate holds a state for every device at once. So this is a Tally taken apart: its
 * whole sources, which a device of several radios seldom has, are allocated only while it has them.
 */
typedef struct DeviceState
{
	Settings settings;
	Facts facts;
	struct KeptSources *kept;
	Radios radios;
	RadioCell first_cells[FIRST_RADIO_CELLS(SHARE_KINDS)];
} DeviceState;

typedef struct KeptSources
{
	Worst worst;
	Worst blocker;
} KeptSources;

/* The allocator rounds up to a power of two. */
StaticAssertDecl(sizeof(DeviceState) <= 512 && sizeof(KeptSources) <= 256,
				 "the state outgrows the SSPACE of devices.sql");

static DeviceState *
new_state(MemoryContext context)
{
	DeviceState *state = MemoryContextAlloc(context, sizeof(DeviceState));

	state->settings = (Settings){.rules = NO_RULES, .apart = true};
	state->facts = (Facts){0};
	state->kept = NULL;
	radios_init(&state->radios, SHARE_KINDS, state->first_cells);
	return state;
}

/* Radios without a key come to be mere sums only when there are many others. */
static inline bool
has_several(const DeviceState *state)
{
	return state->radios.count > 1;
}

/* Call it after the radios of the same rows have been added. */
static inline void
absorb_tally(DeviceState *state, MemoryContext context, const Tally *tally)
{
	facts_merge(&state->facts, &tally->facts);

	if (tally->blocker.present || (tally->worst.present && !has_several(state)))
	{
		if (state->kept == NULL)
			state->kept = MemoryContextAllocZero(context, sizeof(KeptSources));
		worst_merge(&state->kept->worst, &tally->worst);
		worst_merge(&state->kept->blocker, &tally->blocker);
	}
	else if (state->kept != NULL && has_several(state) && !state->kept->blocker.present)
	{
		pfree(state->kept);
		state->kept = NULL;
	}
}

static inline void
restore_tally(const DeviceState *state, Tally *tally)
{
	tally_clear(tally);
	tally->facts = state->facts;
	if (state->kept != NULL)
	{
		tally->worst = state->kept->worst;
		tally->blocker = state->kept->blocker;
	}
}

static inline double
spacing_argument(FunctionCallInfo fcinfo)
{
	Range range = source_fields[FIELD_DISTANCE].range;

	if (PG_NARGS() <= ARG_SPACING || PG_ARGISNULL(ARG_SPACING))
		return 0;
	range.name = "antenna_spacing_cm";
	return number_argument(fcinfo, ARG_SPACING, range);
}

/*
 * Other functions take (s, rules). Here that would make all rows one radio, which understates the
 * exposure. A bare literal does not parse, but a column or a parameter does.
 */
static void
refuse_rules_as_radio(FunctionCallInfo fcinfo)
{
	char *radio = key_words(key_type_of_radio(fcinfo), PG_GETARG_DATUM(ARG_RADIO));

	if (radio != NULL && rule_set_named(radio, bpchartruelen(radio, (int) strlen(radio))) != NULL)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("radio \"%s\" is the name of a rule set", excerpt(cstring_to_text(radio))),
				errhint("Call assess_device(s, radio, rules). If all rows transmit at once, give "
						"NULL::int as the radio."));
}

/* Every row is checked, even of a device that is already incomplete: errors know no row order. */
SQL_FUNCTION(assess_device_step)
{
	MemoryContext context = aggregate_context(fcinfo);
	DeviceState *state = state_argument(fcinfo, ARG_STATE);
	Settings *settings;
	Source s;
	Tally row;
	double terms[SHARE_KINDS];

	if (state == NULL)
		state = new_state(context);
	settings = &state->settings;

	if (PG_NARGS() <= ARG_RULES)
		settings->rules = 0;
	else if (PG_ARGISNULL(ARG_RULES))
		settings->null_rules = true;
	else
		agree_on_rules(&settings->rules, rules_index(PG_GETARG_DATUM(ARG_RULES)));
	settings->apart &= spacing_argument(fcinfo) >= MILLIWATT_SPACING_CM;

	if (!source_argument(fcinfo, ARG_SOURCE, &s))
		state->facts.null_source = true;
	else if (!settings->null_rules)
	{
		uint32 known = state->radios.count;

		tally_clear(&row);
		tally_add(&row, rule_book_at(settings->rules), &s, has_several(state), terms);
		radios_add(&state->radios, context, fcinfo, terms);
		absorb_tally(state, context, &row);
		if (state->radios.count > known && PG_NARGS() == ARG_RULES && !PG_ARGISNULL(ARG_RADIO))
			refuse_rules_as_radio(fcinfo);
	}
	PG_RETURN_POINTER(state);
}

static double
sum_shares(const void *radios, ShareKind kind)
{
	return radios_sum(radios, kind);
}

SQL_FUNCTION(assess_device_final)
{
	const DeviceState *state = final_state(fcinfo);
	Tally tally;
	Assessment a;

	if (state == NULL)
		PG_RETURN_NULL();

	restore_tally(state, &tally);
	if (state->settings.null_rules)
		assess_without_rules(&a);
	else
		assess_device(&a,
					  &(Gathered){rule_book_at(state->settings.rules), &tally, has_several(state),
								  state->settings.apart, sum_shares, &state->radios});
	return assessment_result(fcinfo, &a);
}

SQL_FUNCTION(assess_device_combine)
{
	MemoryContext context = aggregate_context(fcinfo);
	DeviceState *state = state_argument(fcinfo, 0);
	const DeviceState *other = state_argument(fcinfo, 1);
	Tally tally;

	if (other == NULL)
		return state_result(fcinfo, state);
	if (state == NULL)
		state = new_state(context);

	if (other->settings.rules != NO_RULES)
		agree_on_rules(&state->settings.rules, other->settings.rules);
	state->settings.null_rules |= other->settings.null_rules;
	state->settings.apart &= other->settings.apart;

	radios_merge(&state->radios, context, &other->radios);
	restore_tally(other, &tally);
	absorb_tally(state, context, &tally);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(assess_device_serialize)
{
	const DeviceState *state = final_state(fcinfo);
	StringInfoData out;

	pq_begintypsend(&out);
	pq_sendbytes(&out, (const char *) &state->settings, sizeof(Settings));
	pq_sendbytes(&out, (const char *) &state->facts, sizeof(Facts));
	pq_sendbyte(&out, state->kept != NULL);
	if (state->kept != NULL)
		pq_sendbytes(&out, (const char *) state->kept, sizeof(KeptSources));
	radios_write(&state->radios, &out);
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

SQL_FUNCTION(assess_device_deserialize)
{
	StringInfoData in = serialized_argument(fcinfo);
	DeviceState *state = new_state(CurrentMemoryContext);

	aggregate_context(fcinfo);
	pq_copymsgbytes(&in, (char *) &state->settings, sizeof(Settings));
	pq_copymsgbytes(&in, (char *) &state->facts, sizeof(Facts));
	if (pq_getmsgbyte(&in))
	{
		state->kept = palloc(sizeof(KeptSources));
		pq_copymsgbytes(&in, (char *) state->kept, sizeof(KeptSources));
	}
	radios_read(&state->radios, fcinfo, &in);
	PG_RETURN_POINTER(state);
}
