/*
 * devices.c
 *		The aggregate assess_device.
 */
#include "pg/aggregate.h"

#include "libpq/pqformat.h"

#include "pg/radios.h"
#include "pg/source.h"
#include "pg/verdicts.h"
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

#define NO_RULES (-1)

/* All that is known of a device but its radios. Holds no pointer. */
typedef struct Device
{
	Tally tally;
	double spacing_cm; /* the least of any row; one that gives none counts as 0 */
	int rules;		   /* an index in rule_books */
	bool null_rules;
} Device;

typedef struct DeviceState
{
	Device device;
	Radios radios;
	RadioCell first_cells[FIRST_RADIO_CELLS(SHARE_KINDS)];
} DeviceState;

/* The allocator rounds up to a power of two. */
StaticAssertDecl(sizeof(DeviceState) <= 512, "the state outgrows the SSPACE of devices.sql");

static DeviceState *
new_state(MemoryContext context)
{
	DeviceState *state = MemoryContextAlloc(context, sizeof(DeviceState));

	memset(&state->device, 0, sizeof(Device));
	state->device.spacing_cm = INFINITY;
	state->device.rules = NO_RULES;
	radios_init(&state->radios, SHARE_KINDS, state->first_cells);
	return state;
}

static inline void
agree_on_rules(Device *device, int rules)
{
	if (device->rules != rules && device->rules != NO_RULES)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("rules \"%s\" and \"%s\" are mixed in one device",
					   rule_books[Min(device->rules, rules)]->name,
					   rule_books[Max(device->rules, rules)]->name),
				errhint("Add the rules to GROUP BY."));
	device->rules = rules;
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

/* Radios without a key come to be mere sums only when there are many others. */
static inline bool
has_several(const Radios *radios)
{
	return radios->count > 1;
}

/* Every row is checked, even of a device that is already incomplete: errors know no row order. */
SQL_FUNCTION(assess_device_step)
{
	MemoryContext context = aggregate_context(fcinfo);
	DeviceState *state = state_argument(fcinfo, ARG_STATE);
	Device *device;
	Source s;
	double terms[SHARE_KINDS];

	if (state == NULL)
		state = new_state(context);
	device = &state->device;

	if (PG_NARGS() <= ARG_RULES)
		device->rules = 0;
	else if (PG_ARGISNULL(ARG_RULES))
		device->null_rules = true;
	else
		agree_on_rules(device, rules_index(PG_GETARG_DATUM(ARG_RULES)));
	device->spacing_cm = lesser(device->spacing_cm, spacing_argument(fcinfo));

	if (!source_argument(fcinfo, ARG_SOURCE, &s))
		device->tally.null_source = true;
	else if (!device->null_rules)
	{
		tally_add(&device->tally, rule_books[device->rules], &s, has_several(&state->radios),
				  terms);
		radios_add(&state->radios, context, fcinfo, terms);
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
	const DeviceState *state = state_argument(fcinfo, 0);
	Assessment a;

	aggregate_context(fcinfo);
	if (state == NULL)
		PG_RETURN_NULL();

	if (state->device.null_rules)
		assess_without_rules(&a);
	else
		assess_device(&a, rule_books[state->device.rules], &state->device.tally,
					  &(RadioSums){has_several(&state->radios), sum_shares, &state->radios,
								   state->device.spacing_cm});
	return assessment_result(fcinfo, &a);
}

SQL_FUNCTION(assess_device_combine)
{
	MemoryContext context = aggregate_context(fcinfo);
	DeviceState *state = state_argument(fcinfo, 0);
	const DeviceState *other = state_argument(fcinfo, 1);

	if (other == NULL)
		return state_result(fcinfo, state);
	if (state == NULL)
		state = new_state(context);

	if (other->device.rules != NO_RULES)
		agree_on_rules(&state->device, other->device.rules);
	state->device.null_rules |= other->device.null_rules;
	state->device.spacing_cm = lesser(state->device.spacing_cm, other->device.spacing_cm);
	tally_merge(&state->device.tally, &other->device.tally);
	radios_merge(&state->radios, context, &other->radios);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(assess_device_serialize)
{
	const DeviceState *state = state_argument(fcinfo, 0);
	StringInfoData out;

	aggregate_context(fcinfo);
	pq_begintypsend(&out);
	pq_sendbytes(&out, (const char *) &state->device, sizeof(Device));
	radios_write(&state->radios, &out);
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

SQL_FUNCTION(assess_device_deserialize)
{
	StringInfoData in = serialized_argument(fcinfo);
	DeviceState *state = new_state(CurrentMemoryContext);

	aggregate_context(fcinfo);
	pq_copymsgbytes(&in, (char *) &state->device, sizeof(Device));
	radios_read(&state->radios, fcinfo, &in);
	PG_RETURN_POINTER(state);
}
