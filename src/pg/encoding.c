/*
 * encoding.c
 *		Between the database's encoding and the UTF-8 of the plain C.
 *
 * The server's own conversions raise an error at the first character that has no equivalent, and
 * one such in a remark would cost a whole file. So this goes a character at a time.
 */
#include "pg/encoding.h"

#include "catalog/namespace.h"
#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/builtins.h"

#include "sheets/sheet.h"

#define ESCAPE "<U+"
#define CONVERTED_SIZE (MAX_MULTIBYTE_CHAR_LEN * MAX_CONVERSION_GROWTH + 1)

/* SQL_ASCII holds any bytes, and its clients mostly send UTF-8. */
static bool
holds_utf8(void)
{
	return GetDatabaseEncoding() == PG_UTF8 || GetDatabaseEncoding() == PG_SQL_ASCII;
}

/* One character, into a terminated string. False if the other encoding lacks it. */
static bool
convert_character(Text character, int from, int to, char out[CONVERTED_SIZE])
{
	Oid conversion = FindDefaultConversionProc(from, to);

	return OidIsValid(conversion) &&
		   pg_do_encoding_conversion_buf(conversion, from, to, (unsigned char *) character.data,
										 (int) character.length, (unsigned char *) out,
										 CONVERTED_SIZE, true) == (int) character.length;
}

Text
to_utf8(Text given)
{
	StringInfoData out;

	if (holds_utf8())
		return given;

	initStringInfo(&out);
	for (size_t offset = 0; offset < given.length;)
	{
		const char *here = given.data + offset;
		Text character = {here, Min((size_t) pg_encoding_mblen(GetDatabaseEncoding(), here),
									given.length - offset)};
		char converted[CONVERTED_SIZE];

		CHECK_FOR_INTERRUPTS();
		if (!IS_HIGHBIT_SET(*here))
			appendStringInfoChar(&out, *here);
		else if (convert_character(character, GetDatabaseEncoding(), PG_UTF8, converted))
			appendStringInfoString(&out, converted);
		else
			appendBinaryStringInfo(&out, converted, utf8_put(REPLACEMENT_CHARACTER, converted));
		offset += character.length;
	}
	return (Text){out.data, out.len};
}

Text
utf8_argument(FunctionCallInfo fcinfo, int n)
{
	const text *value;

	if (PG_ARGISNULL(n))
		return text_of("");
	value = PG_GETARG_TEXT_PP(n);
	return to_utf8((Text){VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)});
}

/* Some encodings have one character for two of Unicode's, and only one of those comes back. */
static bool
append_character(StringInfo out, uint32 code)
{
	char utf8[UTF8_MAX_BYTES + 1] = {0};
	char converted[CONVERTED_SIZE];
	char back[CONVERTED_SIZE];

	utf8_put(code, utf8);
	if (code < 0x80 || holds_utf8())
		appendStringInfoString(out, utf8);
	else if (convert_character(text_of(utf8), PG_UTF8, GetDatabaseEncoding(), converted) &&
			 convert_character(text_of(converted), GetDatabaseEncoding(), PG_UTF8, back) &&
			 strcmp(back, utf8) == 0)
		appendStringInfoString(out, converted);
	else
		return false;
	return true;
}

static bool
looks_escaped(Text text, size_t offset)
{
	return text.length - offset >= strlen(ESCAPE) &&
		   memcmp(text.data + offset, ESCAPE, strlen(ESCAPE)) == 0;
}

Text
to_server(Text utf8)
{
	StringInfoData out;
	size_t offset = 0;

	while (offset < utf8.length && (signed char) utf8.data[offset] > 0 && utf8.data[offset] != '<')
		offset++;
	if (offset == utf8.length)
		return utf8;

	initStringInfo(&out);
	appendBinaryStringInfo(&out, utf8.data, (int) offset);
	while (offset < utf8.length)
	{
		bool escape = looks_escaped(utf8, offset);
		uint32 code = utf8_next(utf8, &offset);

		CHECK_FOR_INTERRUPTS();
		if (escape || code == 0 || !append_character(&out, code))
			appendStringInfo(&out, ESCAPE "%04X>", code);
	}
	return (Text){out.data, out.len};
}

Datum
text_datum(Text utf8)
{
	Text converted = to_server(utf8);

	return PointerGetDatum(cstring_to_text_with_len(converted.data, (int) converted.length));
}

static int
sqlstate_of(ProblemKind kind)
{
	if (kind == PROBLEM_INVALID)
		return ERRCODE_INVALID_PARAMETER_VALUE;
	return kind == PROBLEM_TOO_LARGE ? ERRCODE_PROGRAM_LIMIT_EXCEEDED
									 : ERRCODE_INVALID_TEXT_REPRESENTATION;
}

static char *
server_string(const char *utf8)
{
	Text converted = to_server(text_of(utf8));

	return pnstrdup(converted.data, converted.length);
}

void
raise_problem(const Problem *problem)
{
	const char *message = server_string(problem->text);
	const char *detail = server_string(problem->detail);
	const char *hint = server_string(problem->hint);
	const char *remedy = server_string(remedy_json(problem, (char[PROBLEM_SIZE]){0}));

	/* No field of an error is meant for a remedy, and a client must not have to parse the hint. */
	ereport(ERROR, errcode(sqlstate_of(problem->kind)), errmsg("%s", message),
			*detail ? errdetail("%s", detail) : 0, *hint ? errhint("%s", hint) : 0,
			problem->suggestions > 0 ? err_generic_string(PG_DIAG_COLUMN_NAME, remedy) : 0);
}
