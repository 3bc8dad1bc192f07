/*
 * sheet_host.c
 *		What the server does for the sheet reader: memory, code pages, Unicode and JSON.
 */
#include "pg/sheet_host.h"

#include "access/detoast.h"
#include "catalog/namespace.h"
#include "common/unicode_norm.h"
#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "pg/encoding.h"

/* Converted between two checks for interrupts */
#define CHUNK_BYTES 65536

/* The object, its members, and their items */
#define GIVEN_DEPTH 2

static void *
resize(void *block, size_t size)
{
	return block == NULL ? palloc(size) : repalloc(block, size);
}

static void
poll_interrupts(void)
{
	CHECK_FOR_INTERRUPTS();
}

static int
decompose(uint32_t code, uint32_t out[MAX_DECOMPOSED])
{
	pg_wchar *parts = unicode_normalize(UNICODE_NFKD, (pg_wchar[]){code, 0});
	int count = 0;

	for (; count < MAX_DECOMPOSED && parts[count] != 0; count++)
		out[count] = parts[count];
	pfree(parts);
	return count;
}

static bool
has_conversion(int encoding)
{
	return encoding == PG_UTF8 ||
		   (encoding >= 0 && OidIsValid(FindDefaultConversionProc(encoding, PG_UTF8)));
}

static bool
refuse_encoding(Text name, Problem *problem)
{
	problem_set(problem, PROBLEM_INVALID, "%s is not an encoding", QUOTED(name));
	for (int encoding = 0; encoding < _PG_LAST_ENCODING_; encoding++)
	{
		if (has_conversion(encoding))
			append_words(problem->detail, "%s%s", problem->detail[0] ? ", " : "The encodings are ",
						 pg_encoding_to_char(encoding));
	}
	append_words(problem->detail, ". UTF-16 is recognised without a name.");
	return false;
}

/* Returns how many bytes it could convert. */
static size_t
convert_all(int encoding, Text file, StringInfo out)
{
	Oid conversion = FindDefaultConversionProc(encoding, PG_UTF8);
	size_t done = 0;

	for (int taken = 1; done < file.length && taken > 0; done += (size_t) taken)
	{
		int length = (int) Min(file.length - done, CHUNK_BYTES);
		int room = length * MAX_CONVERSION_GROWTH + 1;

		CHECK_FOR_INTERRUPTS();
		enlargeStringInfo(out, room);
		taken = pg_do_encoding_conversion_buf(conversion, encoding, PG_UTF8,
											  (unsigned char *) file.data + done, length,
											  (unsigned char *) out->data + out->len, room, true);
		out->len += (int) strlen(out->data + out->len);
	}
	return done;
}

static bool
convert_file(Text name, Text *file, Problem *problem)
{
	int encoding = pg_char_to_encoding(pnstrdup(name.data, Min(name.length, NAMEDATALEN - 1)));
	StringInfoData out;
	size_t done;
	int line = 1;

	if (!has_conversion(encoding))
		return refuse_encoding(name, problem);
	initStringInfo(&out);
	done = encoding == PG_UTF8
			   ? (size_t) pg_encoding_verifymbstr(PG_UTF8, file->data, (int) file->length)
			   : convert_all(encoding, *file, &out);
	if (done == file->length)
	{
		*file = encoding == PG_UTF8 ? *file : (Text){out.data, (size_t) out.len};
		return true;
	}

	for (size_t i = 0; i < done; i++)
		line += file->data[i] == '\n';
	return refuse(problem, "line %d of the file is not in the encoding %s: it has the byte 0x%02X",
				  line, pg_encoding_to_char(encoding), (unsigned char) file->data[done]);
}

const Host server_host = {resize, poll_interrupts, decompose, convert_file};

/* A number of a few bytes can have a hundred thousand digits, so the texts are counted too. */
static Text
counted(Text text, size_t *size)
{
	Problem problem;

	if (!check_given_size(*size += text.length, &problem))
		raise_problem(&problem);
	return to_utf8(text);
}

static void read_container(JsonbContainer *container, int depth, size_t *size, Json *json);

static void
read_json(const JsonbValue *value, int depth, size_t *size, Json *json)
{
	json->text = text_of("");
	switch (value->type)
	{
		case jbvString:
			json->kind = JSON_TEXT;
			json->text =
				counted((Text){value->val.string.val, (size_t) value->val.string.len}, size);
			break;
		case jbvNumeric:
			json->kind = JSON_NUMBER;
			json->text = counted(text_of(numeric_normalize(value->val.numeric)), size);
			break;
		case jbvBool:
			json->kind = JSON_BOOLEAN;
			json->text = text_of(value->val.boolean ? "true" : "false");
			break;
		case jbvBinary:
			read_container(value->val.binary.data, depth, size, json);
			break;
		default:
			json->kind = JSON_NULL;
	}
}

static void
read_container(JsonbContainer *container, int depth, size_t *size, Json *json)
{
	JsonbIterator *iterator = JsonbIteratorInit(container);
	JsonbIteratorToken token;
	JsonbValue value;
	Json *items;

	json->kind = JsonContainerIsObject(container) ? JSON_OBJECT : JSON_LIST;
	if (depth == GIVEN_DEPTH)
		return;
	json->items = items = palloc0(JsonContainerSize(container) * sizeof(Json));
	while ((token = JsonbIteratorNext(&iterator, &value, true)) != WJB_DONE)
	{
		CHECK_FOR_INTERRUPTS();
		if (token == WJB_KEY)
			items[json->count].key =
				counted((Text){value.val.string.val, (size_t) value.val.string.len}, size);
		else if (token == WJB_VALUE || token == WJB_ELEM)
			read_json(&value, depth + 1, size, &items[json->count++]);
	}
}

const Json *
given_argument(FunctionCallInfo fcinfo, int n)
{
	Json *json = palloc0(sizeof(Json));
	size_t size = 0;
	Problem problem;

	if (!check_given_size(toast_raw_datum_size(PG_GETARG_DATUM(n)) - VARHDRSZ, &problem))
		raise_problem(&problem);
	read_container(&PG_GETARG_JSONB_P(n)->root, 0, &size, json);
	return json;
}
