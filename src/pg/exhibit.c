/*
 * exhibit.c
 *		The aggregate exhibit.
 *
 * A document lists every row, so the state is the rows themselves, packed end to end. It then
 * merges and travels as plain bytes, and all the work is in the final function.
 */
#include "pg/aggregate.h"

#include "catalog/pg_collation.h"
#include "libpq/pqformat.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/varlena.h"

#include "pg/radio_keys.h"
#include "pg/source.h"
#include "report/exhibit.h"

enum
{
	ARG_STATE,
	ARG_SOURCE,
	ARG_RADIO,
	ARG_LABEL,
	ARG_TITLE,
	ARG_RULES,
	ARG_FORMAT
};

#define MAX_ROWS 100000
#define MAX_STATE_MB 64

/* More than the document shows of a name, in any encoding, so that it still ends in an ellipsis. */
#define NAME_BYTES ((NAME_CHARACTERS + 2) * MAX_MULTIBYTE_CHAR_LEN)

#define NONE (-1)

/* Holds no pointer. */
typedef struct Settings
{
	int rows;
	int rules;	/* as rule_book_index() gives it, or NONE */
	int format; /* a FormatId, or NONE */
	bool null_rules;
	bool null_format;
	Oid collation; /* of the radios; InvalidOid until a row names one */
} Settings;

typedef struct ExhibitState
{
	Settings settings;
	text *title;		 /* NULL until a row has one */
	StringInfoData rows; /* for each: a RowHead, the radio, the label */
} ExhibitState;

typedef struct RowHead
{
	Source source;
	bool has_source;
	int radio_length; /* NONE for NULL, as is label_length */
	int label_length;
} RowHead;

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

static void
agree_on_title(ExhibitState *state, MemoryContext context, const text *title)
{
	const text *known = state->title;

	if (known == NULL)
		state->title =
			memcpy(MemoryContextAlloc(context, VARSIZE_ANY(title)), title, VARSIZE_ANY(title));
	else if (VARSIZE_ANY_EXHDR(known) != VARSIZE_ANY_EXHDR(title) ||
			 memcmp(VARDATA_ANY(known), VARDATA_ANY(title), VARSIZE_ANY_EXHDR(title)) != 0)
		raise_mixed("titles", excerpt(known), excerpt(title));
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
		ereport(
			ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
			errmsg("an exhibit holds at most %d rows and %d MB of input", MAX_ROWS, MAX_STATE_MB),
			errhint("An exhibit is for one device: add the device to GROUP BY."));

	settings->rows += other->rows;
	settings->rules = Max(settings->rules, other->rules);
	settings->format = Max(settings->format, other->format);
	settings->null_rules |= other->null_rules;
	settings->null_format |= other->null_format;
	if (OidIsValid(other->collation))
		settings->collation = other->collation;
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

static Settings
row_settings(FunctionCallInfo fcinfo)
{
	return (Settings){
		.rows = 1,
		.rules = PG_ARGISNULL(ARG_RULES) ? NONE : rules_index(PG_GETARG_DATUM(ARG_RULES)),
		.format = PG_ARGISNULL(ARG_FORMAT) ? NONE : format_index(PG_GETARG_TEXT_PP(ARG_FORMAT)),
		.null_rules = PG_ARGISNULL(ARG_RULES),
		.null_format = PG_ARGISNULL(ARG_FORMAT),
		.collation = PG_ARGISNULL(ARG_RADIO) ? InvalidOid : key_type_of_radio(fcinfo)->collation};
}

static UserText
user_text_of(const text *value)
{
	return value != NULL ? (UserText){VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)} : (UserText){0};
}

static UserText
text_argument(FunctionCallInfo fcinfo, int n)
{
	return user_text_of(PG_ARGISNULL(n) ? NULL : PG_GETARG_TEXT_PP(n));
}

static UserText
clipped(UserText name)
{
	if (name.length > NAME_BYTES)
		name.length = pg_mbcliplen(name.bytes, (int) name.length, NAME_BYTES);
	return name;
}

static void
pack_text(StringInfo rows, UserText name)
{
	if (name.bytes != NULL)
		appendBinaryStringInfo(rows, name.bytes, (int) name.length);
}

/* A radio is kept whole, since two may differ only at their ends. */
SQL_FUNCTION(exhibit_step)
{
	MemoryContext context = aggregate_context(fcinfo);
	ExhibitState *state = state_argument(fcinfo, ARG_STATE);
	Settings settings = row_settings(fcinfo);
	UserText radio = text_argument(fcinfo, ARG_RADIO);
	UserText label = clipped(text_argument(fcinfo, ARG_LABEL));
	RowHead head;

	memset(&head, 0, sizeof(head));
	head.has_source = source_argument(fcinfo, ARG_SOURCE, &head.source);
	head.radio_length = radio.bytes != NULL ? (int) radio.length : NONE;
	head.label_length = label.bytes != NULL ? (int) label.length : NONE;

	if (state == NULL)
		state = new_state(context);
	merge_settings(state, &settings, sizeof(head) + radio.length + label.length);
	if (!PG_ARGISNULL(ARG_TITLE))
		agree_on_title(state, context, PG_GETARG_TEXT_PP(ARG_TITLE));
	appendBinaryStringInfo(&state->rows, (const char *) &head, sizeof(head));
	pack_text(&state->rows, radio);
	pack_text(&state->rows, label);
	PG_RETURN_POINTER(state);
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
	appendBinaryStringInfo(&state->rows, other->rows.data, other->rows.len);
	PG_RETURN_POINTER(state);
}

SQL_FUNCTION(exhibit_serialize)
{
	const ExhibitState *state = state_argument(fcinfo, 0);
	StringInfoData out;
	UserText title;

	aggregate_context(fcinfo);
	title = user_text_of(state->title);
	pq_begintypsend(&out);
	pq_sendbytes(&out, (const char *) &state->settings, sizeof(Settings));
	pq_sendint32(&out, title.bytes != NULL ? (int) title.length : NONE);
	pack_text(&out, title);
	pq_sendbytes(&out, state->rows.data, state->rows.len);
	PG_RETURN_BYTEA_P(pq_endtypsend(&out));
}

SQL_FUNCTION(exhibit_deserialize)
{
	StringInfoData in = serialized_argument(fcinfo);
	ExhibitState *state = new_state(CurrentMemoryContext);
	int title_length;

	aggregate_context(fcinfo);
	pq_copymsgbytes(&in, (char *) &state->settings, sizeof(Settings));
	title_length = (int) pq_getmsgint(&in, 4);
	if (title_length != NONE)
		state->title = cstring_to_text_with_len(pq_getmsgbytes(&in, title_length), title_length);
	appendBinaryStringInfo(&state->rows, in.data + in.cursor, in.len - in.cursor);
	PG_RETURN_POINTER(state);
}

static UserText
unpack_text(StringInfo rows, int length)
{
	return length != NONE ? (UserText){pq_getmsgbytes(rows, length), length} : (UserText){0};
}

static int
compare_radios(UserText a, UserText b, Oid collation)
{
	CHECK_FOR_INTERRUPTS();
	if (a.bytes == NULL || b.bytes == NULL)
		return (a.bytes == NULL) - (b.bytes == NULL);
	return varstr_cmp(a.bytes, (int) a.length, b.bytes, (int) b.length, collation);
}

static int
compare_spellings(const void *a, const void *b, void *collation)
{
	UserText first = ((const Entry *) a)->radio_name;
	UserText second = ((const Entry *) b)->radio_name;
	int order = compare_radios(first, second, *(Oid *) collation);

	return order != 0 ? order : compare_radios(first, second, C_COLLATION_OID);
}

/* SQL_ASCII says nothing of its bytes. They are taken for UTF-8 as far as they are that. */
static bool
needs_conversion(void)
{
	return GetDatabaseEncoding() != PG_UTF8 && GetDatabaseEncoding() != PG_SQL_ASCII;
}

static UserText
for_display(UserText name)
{
	const char *converted;

	name = clipped(name);
	if (name.bytes == NULL || !needs_conversion())
		return name;
	converted = pg_server_to_any(name.bytes, (int) name.length, PG_UTF8);
	return converted == name.bytes ? name : (UserText){converted, strlen(converted)};
}

/* Where the collation takes several spellings for one radio, the first in byte order names it. */
static void
number_radios(Entry *entries, int count, Oid collation)
{
	UserText current = {0};

	qsort_arg(entries, count, sizeof(Entry), compare_spellings, &collation);
	for (int i = 0; i < count; i++)
	{
		if (i > 0 && compare_radios(current, entries[i].radio_name, collation) == 0)
		{
			entries[i].radio = entries[i - 1].radio;
			entries[i].radio_name = entries[i - 1].radio_name;
			continue;
		}
		current = entries[i].radio_name;
		entries[i].radio = i;
		entries[i].radio_name = for_display(current);
	}
}

/* Leaves the state as it was, since a window goes on adding to it. */
static Entry *
unpack_entries(const ExhibitState *state)
{
	StringInfoData rows = state->rows;
	Entry *entries = palloc(state->settings.rows * sizeof(Entry));

	for (int i = 0; i < state->settings.rows; i++)
	{
		RowHead head;

		CHECK_FOR_INTERRUPTS();
		pq_copymsgbytes(&rows, (char *) &head, sizeof(head));
		entries[i] = (Entry){.has_source = head.has_source, .source = head.source};
		entries[i].radio_name = unpack_text(&rows, head.radio_length);
		entries[i].label = for_display(unpack_text(&rows, head.label_length));
	}
	number_radios(entries, state->settings.rows, state->settings.collation);
	return entries;
}

static void
check_for_interrupts(void)
{
	CHECK_FOR_INTERRUPTS();
}

static void
append_bytes(void *document, const char *bytes, size_t length)
{
	appendBinaryStringInfo(document, bytes, (int) length);
}

SQL_FUNCTION(exhibit_final)
{
	const ExhibitState *state = state_argument(fcinfo, 0);
	const Settings *settings;
	StringInfoData document;

	aggregate_context(fcinfo);
	if (state == NULL || state->settings.null_format)
		PG_RETURN_NULL();
	settings = &state->settings;

	initStringInfo(&document);
	exhibit_write(&(Exhibit){.title = for_display(user_text_of(state->title)),
							 .book = settings->null_rules ? NULL : rule_book_at(settings->rules),
							 .entries = unpack_entries(state),
							 .count = settings->rows,
							 .poll = check_for_interrupts},
				  settings->format, (Output){append_bytes, &document});

	/* All that is not ASCII came from this database, so it converts back. */
	PG_RETURN_TEXT_P(cstring_to_text(needs_conversion()
										 ? pg_any_to_server(document.data, document.len, PG_UTF8)
										 : document.data));
}
