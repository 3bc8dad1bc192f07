/*
 * devices.c
 *		The aggregate assess_device.
 */
#include "pg/aggregate.h"

#include "libpq/pqformat.h"
#include "utils/builtins.h"

#include "pg/assessment.h"
#include "pg/device_state.h"
#include "pg/source.h"

/* The transition function's arguments. Those after the source are optional. */
enum
{
	ARG_STATE,
	ARG_SOURCE,
	ARG_RADIO,
	ARG_RULES,
	ARG_SPACING
};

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
	Source s;
	bool known;

	if (state == NULL)
		state = device_state_new(context);

	if (PG_NARGS() <= ARG_RULES)
		state->rules = 0;
	else if (PG_ARGISNULL(ARG_RULES))
		state->null_rules = true;
	else
		state->rules = (int8) agreed_rules(state->rules, rules_index(PG_GETARG_DATUM(ARG_RULES)));
	state->apart &= spacing_argument(fcinfo) >= MILLIWATT_SPACING_CM;

	known = source_argument(fcinfo, ARG_SOURCE, &s);
	if (!state->null_rules && device_state_add(state, context, fcinfo, known ? &s : NULL) &&
		PG_NARGS() == ARG_RULES && !PG_ARGISNULL(ARG_RADIO))
		refuse_rules_as_radio(fcinfo);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(assess_device_final)
{
	const DeviceState *state = final_state(fcinfo);
	Assessment a;

	if (state == NULL)
		PG_RETURN_NULL();
	device_state_assess(&a, state);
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
		state = device_state_new(context);
	device_state_merge(state, context, other);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(assess_device_serialize)
{
	const DeviceState *state = final_state(fcinfo);
	StringInfoData out;

	pq_begintypsend(&out);
	device_state_write(state, &out);
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

SQL_FUNCTION(assess_device_deserialize)
{
	StringInfoData in = serialized_argument(fcinfo);

	aggregate_context(fcinfo);
	PG_RETURN_POINTER(device_state_read(fcinfo, &in));
}
