/*
 * exhibit.c
 *		Both forms of the aggregate exhibit, while they gather rows.
 *
 * A document lists every row, so the state is the rows themselves, packed end to end. It then
 * merges and travels as plain bytes, and all the work is in the final function, in exhibit_final.c.
 */
#include "pg/exhibit.h"

#include "catalog/pg_collation.h"
#include "libpq/pqformat.h"
#include "nodes/nodeFuncs.h"
#include "utils/builtins.h"

#include "pg/radio_keys.h"
#include "pg/source.h"

enum
{
	ARG_STATE,
	ARG_SOURCE,
	ARG_RADIO,
	ARG_LABEL,
	ARG_TITLE,
	ARG_RULES,
	ARG_FORMAT,
	ARG_SCENARIO, /* these two in the long form only */
	ARG_DETAILS
};

#define MAX_STATE_MB 64
#define MAX_DETAILS 200

static ExhibitState *
new_state(MemoryContext context)
{
	MemoryContext caller = MemoryContextSwitchTo(context);
	ExhibitState *state = palloc0(sizeof(ExhibitState));

	state->settings.rules = state->settings.format = NONE;
	initStringInfo(&state->rows);
	MemoryContextSwitchTo(caller);
	return state;
}

static _Noreturn void
raise_mixed(const char *what, const char *a, const char *b)
{
	bool in_order = strcmp(a, b) < 0;

	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("%s \"%s\" and \"%s\" are mixed in one device", what, in_order ? a : b,
				   in_order ? b : a),
			errhint("Add the %s to GROUP BY.", what));
}

/* Keeps the first value. False if a later one differs from it. */
static bool
agrees(struct varlena **known, MemoryContext context, const struct varlena *value)
{
	if (*known == NULL)
		*known = memcpy(MemoryContextAlloc(context, VARSIZE_ANY(value)), value, VARSIZE_ANY(value));
	return VARSIZE_ANY_EXHDR(*known) == VARSIZE_ANY_EXHDR(value) &&
		   memcmp(VARDATA_ANY(*known), VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)) == 0;
}

static void
agree_on_title(ExhibitState *state, MemoryContext context, const text *title)
{
	if (!agrees(&state->title, context, title))
		raise_mixed("titles", excerpt(state->title), excerpt(title));
}

static char *
json_excerpt(Jsonb *json)
{
	return excerpt(cstring_to_text(JsonbToCString(NULL, &json->root, VARSIZE(json))));
}

static void
check_details(Jsonb *details)
{
	JsonbIterator *iterator = JsonbIteratorInit(&details->root);
	JsonbIteratorToken token;
	JsonbValue item;
	bool flat = JB_ROOT_IS_OBJECT(details);

	while (flat && (token = JsonbIteratorNext(&iterator, &item, true)) != WJB_DONE)
	{
		if (token == WJB_BEGIN_OBJECT && item.val.object.nPairs > MAX_DETAILS)
			ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
					errmsg("an exhibit holds at most %d details", MAX_DETAILS));
		flat = token != WJB_VALUE || item.type != jbvBinary;
	}
	if (!flat)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("details %s are not a flat JSON object", json_excerpt(details)),
				errhint("Give each key one text or number, as in {\"FCC ID\": \"2AAAA-TAG\"}."));
}

/* By their bytes, since 1.0 and 1.00 are equal in JSON but do not print the same. */
static void
agree_on_details(ExhibitState *state, MemoryContext context, Jsonb *details)
{
	if (agrees(&state->details, context, (struct varlena *) details))
		return;
	check_details(details);
	raise_mixed("details", json_excerpt((Jsonb *) state->details), json_excerpt(details));
}

void
raise_too_large(void)
{
	ereport(
		ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
		errmsg("an exhibit holds at most %d rows and %d MB of input", MAX_ROWS, MAX_STATE_MB),
		errdetail("It has at most %d parts, one for each rule set and scenario, and a row counts "
				  "once for each part that it is in.",
				  MAX_PARTS),
		errhint("An exhibit is for one device: add the device to GROUP BY."));
}

/* Takes in the settings of a row or of another state, whose rows are this many bytes. */
static void
merge_settings(ExhibitState *state, const Settings *other, Size bytes)
{
	Settings *settings = &state->settings;

	if (settings->rules != NONE && other->rules != NONE && settings->rules != other->rules)
		raise_mixed("rules", rule_book_at(settings->rules)->name, rule_book_at(other->rules)->name);
	if (settings->format != NONE && other->format != NONE && settings->format != other->format)
		raise_mixed("formats", format_names[settings->format], format_names[other->format]);
	if (settings->rows + other->rows > MAX_ROWS ||
		state->rows.len + bytes > (Size) MAX_STATE_MB * 1024 * 1024)
		raise_too_large();

	settings->rows += other->rows;
	settings->rules = Max(settings->rules, other->rules);
	settings->format = Max(settings->format, other->format);
	settings->null_rules |= other->null_rules;
	settings->null_format |= other->null_format;
	if (OidIsValid(other->radio_collation))
		settings->radio_collation = other->radio_collation;
	if (OidIsValid(other->scenario_collation))
		settings->scenario_collation = other->scenario_collation;
}

static int
format_index(const text *name)
{
	for (int format = 0; format < FORMATS; format++)
	{
		if (is_word(VARDATA_ANY(name), VARSIZE_ANY_EXHDR(name), format_names[format]))
			return format;
	}
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("format \"%s\" is not a format of an exhibit (%s, %s)", excerpt(name),
				   format_names[FORMAT_HTML], format_names[FORMAT_MARKDOWN]));
}

static bool
is_given(FunctionCallInfo fcinfo, int n)
{
	return n < PG_NARGS() && !PG_ARGISNULL(n);
}

/*
 * Scenarios are one where GROUP BY would say so. A window does not say which call this is, so there
 * the call's own collation serves: to take two scenarios for one never understates the exposure.
 */
static Oid
scenario_collation(FunctionCallInfo fcinfo)
{
	const Aggref *call = AggGetAggref(fcinfo);
	Oid collation =
		call == NULL ? PG_GET_COLLATION()
					 : exprCollation(
						   (Node *) list_nth_node(TargetEntry, call->args, ARG_SCENARIO - 1)->expr);

	return OidIsValid(collation) ? collation : C_COLLATION_OID;
}

static Settings
row_settings(FunctionCallInfo fcinfo)
{
	Settings settings = {
		.rows = 1,
		.rules = NONE,
		.format = PG_ARGISNULL(ARG_FORMAT) ? NONE : format_index(PG_GETARG_TEXT_PP(ARG_FORMAT)),
		.null_rules = PG_ARGISNULL(ARG_RULES),
		.null_format = PG_ARGISNULL(ARG_FORMAT)};

	if (is_given(fcinfo, ARG_RADIO))
		settings.radio_collation = key_type_of_radio(fcinfo)->collation;
	if (is_given(fcinfo, ARG_SCENARIO))
		settings.scenario_collation = scenario_collation(fcinfo);
	return settings;
}

static UserText
text_argument(FunctionCallInfo fcinfo, int n)
{
	return user_text_of(is_given(fcinfo, n) ? PG_GETARG_TEXT_PP(n) : NULL);
}

/* Radios and scenarios are kept whole, since two may differ only at their ends. */
static Datum
add_row(FunctionCallInfo fcinfo, bool rules_may_differ)
{
	MemoryContext context = aggregate_context(fcinfo);
	ExhibitState *state = state_argument(fcinfo, ARG_STATE);
	Settings settings = row_settings(fcinfo);
	UserText texts[ROW_TEXTS] = {[TEXT_RADIO] = text_argument(fcinfo, ARG_RADIO),
								 [TEXT_LABEL] =
									 clipped(text_argument(fcinfo, ARG_LABEL), NAME_CHARACTERS),
								 [TEXT_SCENARIO] = text_argument(fcinfo, ARG_SCENARIO)};
	Size bytes = sizeof(RowHead);
	RowHead head;

	memset(&head, 0, sizeof(head));
	head.rules = settings.null_rules ? NONE : rules_index(PG_GETARG_DATUM(ARG_RULES));
	head.has_source = source_argument(fcinfo, ARG_SOURCE, &head.source);
	for (int i = 0; i < ROW_TEXTS; i++)
	{
		head.lengths[i] = texts[i].bytes != NULL ? (int) texts[i].length : NONE;
		bytes += texts[i].length;
	}
	if (!rules_may_differ)
		settings.rules = head.rules;

	if (state == NULL)
		state = new_state(context);
	merge_settings(state, &settings, bytes);
	if (is_given(fcinfo, ARG_TITLE))
		agree_on_title(state, context, PG_GETARG_TEXT_PP(ARG_TITLE));
	if (is_given(fcinfo, ARG_DETAILS))
	{
		Jsonb *details = PG_GETARG_JSONB_P(ARG_DETAILS);

		if (state->details == NULL)
			check_details(details);
		agree_on_details(state, context, details);
	}

	appendBinaryStringInfo(&state->rows, (const char *) &head, sizeof(head));
	for (int i = 0; i < ROW_TEXTS; i++)
	{
		if (texts[i].bytes != NULL)
			appendBinaryStringInfo(&state->rows, texts[i].bytes, (int) texts[i].length);
	}
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(exhibit_step)
{
	return add_row(fcinfo, false);
}

SQL_FUNCTION(exhibit_long_step)
{
	return add_row(fcinfo, true);
}

SQL_FUNCTION(exhibit_combine)
{
	MemoryContext context = aggregate_context(fcinfo);
	ExhibitState *state = state_argument(fcinfo, 0);
	const ExhibitState *other = state_argument(fcinfo, 1);

	if (other == NULL)
		return state_result(fcinfo, state);
	if (state == NULL)
		state = new_state(context);

	merge_settings(state, &other->settings, other->rows.len);
	if (other->title != NULL)
		agree_on_title(state, context, other->title);
	if (other->details != NULL)
		agree_on_details(state, context, (Jsonb *) other->details);
	appendBinaryStringInfo(&state->rows, other->rows.data, other->rows.len);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(exhibit_serialize)
{
	const ExhibitState *state = state_argument(fcinfo, 0);
	StringInfoData out;

	aggregate_context(fcinfo);
	pq_begintypsend(&out);
	pq_sendbytes(&out, (const char *) &state->settings, sizeof(Settings));
	write_datum(&out, PointerGetDatum(state->title), state->title == NULL, false, -1);
	write_datum(&out, PointerGetDatum(state->details), state->details == NULL, false, -1);
	pq_sendbytes(&out, state->rows.data, state->rows.len);
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

SQL_FUNCTION(exhibit_deserialize)
{
	StringInfoData in = serialized_argument(fcinfo);
	ExhibitState *state = new_state(CurrentMemoryContext);
	bool is_null;

	aggregate_context(fcinfo);
	pq_copymsgbytes(&in, (char *) &state->settings, sizeof(Settings));
	state->title = (text *) DatumGetPointer(read_datum(&in, &is_null));
	state->details = (struct varlena *) DatumGetPointer(read_datum(&in, &is_null));
	appendBinaryStringInfo(&state->rows, in.data + in.cursor, in.len - in.cursor);
	PG_RETURN_POINTER(state);
}
