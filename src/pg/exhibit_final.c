/*
 * exhibit_final.c
 *		Unpacks the state of the aggregate exhibit into UTF-8, and has the document written.
 *
 * The state stays as it was, since a window goes on adding to it.
 */
#include "pg/exhibit.h"

#include "catalog/pg_collation.h"
#include "libpq/pqformat.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/varlena.h"

/* SQL_ASCII says nothing of its bytes. They are taken for UTF-8 as far as they are that. */
static bool
needs_conversion(void)
{
	return GetDatabaseEncoding() != PG_UTF8 && GetDatabaseEncoding() != PG_SQL_ASCII;
}

static UserText
for_display(UserText words, int characters)
{
	const char *converted;

	words = clipped(words, characters);
	if (words.bytes == NULL || !needs_conversion())
		return words;
	converted = pg_server_to_any(words.bytes, (int) words.length, PG_UTF8);
	return converted == words.bytes ? words : (UserText){converted, strlen(converted)};
}

static int
compare_texts(UserText a, UserText b, Oid collation)
{
	CHECK_FOR_INTERRUPTS();
	return varstr_cmp(a.bytes, (int) a.length, b.bytes, (int) b.length, collation);
}

static int
compare_spellings(const void *a, const void *b, void *collation)
{
	UserText first = (*(const KeyedText *const *) a)->text;
	UserText second = (*(const KeyedText *const *) b)->text;
	int order = compare_texts(first, second, *(Oid *) collation);

	return order != 0 ? order : compare_texts(first, second, C_COLLATION_OID);
}

/*
 * Gives keys to the KeyedText at this offset of each entry. Where the collation takes several
 * spellings for one name, the first in byte order is shown.
 */
static void
key_names(const Exhibit *exhibit, size_t offset, Oid collation)
{
	KeyedText **names = palloc(exhibit->count * sizeof(KeyedText *));
	UserText current = {0};
	int count = 0;

	for (int i = 0; i < exhibit->count; i++)
	{
		names[count] = (KeyedText *) ((char *) &exhibit->entries[i] + offset);
		count += names[count]->text.bytes != NULL;
	}
	qsort_arg(names, count, sizeof(KeyedText *), compare_spellings, &collation);
	for (int i = 0; i < count; i++)
	{
		if (i > 0 && compare_texts(current, names[i]->text, collation) == 0)
			*names[i] = *names[i - 1];
		else
		{
			current = names[i]->text;
			*names[i] = (KeyedText){for_display(current, NAME_CHARACTERS), i};
		}
	}
}

static void
unpack_entries(Exhibit *exhibit, const ExhibitState *state)
{
	const Settings *settings = &state->settings;
	StringInfoData rows = state->rows;

	exhibit->count = settings->rows;
	exhibit->entries = palloc(exhibit->count * sizeof(Entry));
	for (int i = 0; i < exhibit->count; i++)
	{
		UserText texts[ROW_TEXTS] = {0};
		RowHead head;

		CHECK_FOR_INTERRUPTS();
		pq_copymsgbytes(&rows, (char *) &head, sizeof(head));
		for (int k = 0; k < ROW_TEXTS; k++)
		{
			if (head.lengths[k] != NONE)
				texts[k] = (UserText){pq_getmsgbytes(&rows, head.lengths[k]), head.lengths[k]};
		}

		/* A row without rules might belong to any part, so none of them can be assessed. */
		exhibit->entries[i] =
			(Entry){.radio.text = texts[TEXT_RADIO],
					.scenario.text = texts[TEXT_SCENARIO],
					.label = for_display(texts[TEXT_LABEL], NAME_CHARACTERS),
					.book = settings->null_rules ? NULL : rule_book_at(head.rules),
					.source = head.source,
					.has_source = head.has_source};
	}
	key_names(exhibit, offsetof(Entry, radio), settings->radio_collation);
	key_names(exhibit, offsetof(Entry, scenario), settings->scenario_collation);
}

/* A JSON null is an empty text, and leaves a line to fill in by hand. */
static UserText
scalar_text(const JsonbValue *item)
{
	const char *words = "";

	if (item->type == jbvString)
		return (UserText){item->val.string.val, item->val.string.len};
	if (item->type == jbvNumeric)
		words =
			DatumGetCString(DirectFunctionCall1(numeric_out, NumericGetDatum(item->val.numeric)));
	else if (item->type == jbvBool)
		words = item->val.boolean ? "true" : "false";
	return (UserText){words, strlen(words)};
}

static void
unpack_details(Exhibit *exhibit, Jsonb *details)
{
	JsonbIterator *iterator = JsonbIteratorInit(&details->root);
	JsonbIteratorToken token;
	JsonbValue item;

	exhibit->details = palloc(JB_ROOT_COUNT(details) * sizeof(Detail));
	while ((token = JsonbIteratorNext(&iterator, &item, true)) != WJB_DONE)
	{
		if (token == WJB_KEY)
			exhibit->details[exhibit->detail_count].key =
				for_display(scalar_text(&item), NAME_CHARACTERS);
		else if (token == WJB_VALUE)
			exhibit->details[exhibit->detail_count++].value =
				for_display(scalar_text(&item), DETAIL_CHARACTERS);
	}
}

static void
check_for_interrupts(void)
{
	CHECK_FOR_INTERRUPTS();
}

static _Noreturn void
raise_too_long(void)
{
	ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
			errmsg("the exhibit would be over %d MB", MAX_DOCUMENT_MB),
			errhint("Shorten the names of the radios and modes, or add the device to GROUP BY."));
}

static void
append_bytes(void *document, const char *bytes, size_t length)
{
	if (((StringInfo) document)->len + length > MAX_DOCUMENT_BYTES)
		raise_too_long();
	appendBinaryStringInfo(document, bytes, (int) length);
}

SQL_FUNCTION(exhibit_final)
{
	const ExhibitState *state = final_state(fcinfo);
	Exhibit exhibit = {.poll = check_for_interrupts, .allocate = palloc0};
	StringInfoData document;
	ExhibitStatus status;

	if (state == NULL || state->settings.null_format)
		PG_RETURN_NULL();

	exhibit.title = for_display(user_text_of(state->title), NAME_CHARACTERS);
	unpack_entries(&exhibit, state);
	if (state->details != NULL)
		unpack_details(&exhibit, (Jsonb *) state->details);

	initStringInfo(&document);
	status = exhibit_write(&exhibit, state->settings.format, (Output){append_bytes, &document});
	if (status == EXHIBIT_TOO_MANY)
		raise_too_large();
	if (status == EXHIBIT_TOO_LONG)
		raise_too_long();

	/* All that is not ASCII came from this database, so it converts back. */
	PG_RETURN_TEXT_P(cstring_to_text(needs_conversion()
										 ? pg_any_to_server(document.data, document.len, PG_UTF8)
										 : document.data));
}
