/*
 * decode.c
 *		From the bytes of a file to UTF-8.
 */
#include "sheets/file/file.h"

#define MAX_FILE_MB 128
#define POLL_BYTES 0x10000
#define SAMPLE_BYTES 4096
#define BYTES(literal) ((Text){literal, sizeof(literal) - 1})

/* A width of 1 is Windows-1252. */
typedef struct Encoding
{
	size_t width;
	bool big_endian;
} Encoding;

bool
check_file_size(size_t size, Problem *problem)
{
	if (size > (size_t) MAX_FILE_MB << 20)
		return refuse_as(PROBLEM_TOO_LARGE, problem,
						 "the file has %zu bytes, and the limit is %d MB; split it", size,
						 MAX_FILE_MB);
	return true;
}

static bool
take_bytes(Text *file, Text prefix)
{
	if (file->length < prefix.length || memcmp(file->data, prefix.data, prefix.length) != 0)
		return false;
	*file = (Text){file->data + prefix.length, file->length - prefix.length};
	return true;
}

static bool
check_format(Text file, Problem *problem)
{
	const struct
	{
		Text signature;
		const char *name;
	} formats[] = {
		{BYTES("PK\3\4"), "an xlsx, ods or zip file"},
		{BYTES("\xD0\xCF\x11\xE0"), "an xls or doc file"},
		{BYTES("%PDF"), "a PDF"},
		{BYTES("\x1F\x8B"), "a gzip file"},
		{BYTES("{\\rtf"), "an RTF file"},
		{BYTES("<?xml"), "an XML file"},
		{BYTES("<!DOCTYPE"), "a web page"},
		{BYTES("<html"), "a web page"},
	};

	for (int i = 0; i < LENGTH_OF(formats); i++)
	{
		if (take_bytes(&file, formats[i].signature))
			return refuse(problem, "the file is %s, not a text sheet; save it as CSV",
						  formats[i].name);
	}
	return true;
}

/* With no mark to go by, UTF-16 shows in the zero that comes with each ASCII character. */
static bool
take_wide_encoding(Text *file, Encoding *encoding)
{
	size_t sample = file->length < SAMPLE_BYTES ? file->length : SAMPLE_BYTES;
	size_t zeros[2] = {0, 0};

	if (take_bytes(file, BYTES("\xFF\xFE\0\0")))
		*encoding = (Encoding){4, false};
	else if (take_bytes(file, BYTES("\0\0\xFE\xFF")))
		*encoding = (Encoding){4, true};
	else if (take_bytes(file, BYTES("\xFF\xFE")))
		*encoding = (Encoding){2, false};
	else if (take_bytes(file, BYTES("\xFE\xFF")))
		*encoding = (Encoding){2, true};
	else
	{
		for (size_t i = 0; i + 1 < sample; i += 2)
		{
			zeros[0] += file->data[i] == 0 && file->data[i + 1] != 0;
			zeros[1] += file->data[i] != 0 && file->data[i + 1] == 0;
		}
		*encoding = (Encoding){2, zeros[0] > zeros[1]};
		return zeros[encoding->big_endian ? 0 : 1] > sample / 4;
	}
	return true;
}

/* A stray byte does not make a UTF-8 file Windows-1252, nor a chance sequence the reverse. */
static bool
is_mostly_utf8(const Host *host, Text file)
{
	ptrdiff_t balance = 0;

	for (size_t offset = 0, steps = 0; offset < file.length; steps++)
	{
		size_t here = offset;

		if (steps % POLL_BYTES == 0)
			host->poll();
		if ((unsigned char) file.data[offset] < 0x80)
			offset++;
		else
		{
			utf8_next(file, &offset);
			balance += offset - here > 1 ? 1 : -1;
		}
	}
	return balance >= 0;
}

static uint32_t
code_unit(Text file, size_t offset, Encoding encoding)
{
	uint32_t code = 0;

	for (size_t i = 0; i < encoding.width; i++)
		code =
			code << 8 |
			(unsigned char) file.data[offset + (encoding.big_endian ? i : encoding.width - 1 - i)];
	return code;
}

/* Half a surrogate pair is passed on as it is, so that two names which differ in it still do. */
static uint32_t
next_character(Text file, size_t *offset, Encoding encoding)
{
	uint32_t code = code_unit(file, *offset, encoding);
	uint32_t low;

	*offset += encoding.width;
	if (encoding.width == 1)
		return from_windows_1252((unsigned char) code);
	if (encoding.width == 4)
		return code > 0x10FFFF ? REPLACEMENT_CHARACTER : code;
	if ((code & 0xFC00) != 0xD800 || file.length - *offset < 2)
		return code;
	low = code_unit(file, *offset, encoding);
	if ((low & 0xFC00) != 0xDC00)
		return code;
	*offset += 2;
	return 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
}

static size_t
transcode(const Host *host, Text file, Encoding encoding, char *out)
{
	char ignored[UTF8_MAX_BYTES];
	size_t length = 0;

	for (size_t offset = 0, steps = 0; file.length - offset >= encoding.width; steps++)
	{
		if (steps % POLL_BYTES == 0)
			host->poll();
		length += utf8_put(next_character(file, &offset, encoding), out ? out + length : ignored);
	}
	return length;
}

/* Padding, and the end-of-file mark of DOS */
static Text
without_padding(Text text)
{
	while (text.length > 0 &&
		   (text.data[text.length - 1] == '\0' || text.data[text.length - 1] == '\x1A'))
		text.length--;
	return text;
}

bool
decode(const Host *host, Text file, Text named, Decoded *decoded, Problem *problem)
{
	Text *text = &decoded->text;
	Encoding encoding = {1, false};
	bool is_utf8 = take_bytes(&file, BYTES("\xEF\xBB\xBF"));

	if (!check_format(file, problem))
		return false;
	decoded->has_mark = is_utf8 || take_wide_encoding(&file, &encoding);
	if (!decoded->has_mark)
	{
		encoding = (Encoding){1, false};
		file = without_padding(file);
		if (named.length > 0 && !host->convert(named, &file, problem))
			return false;
		is_utf8 = named.length > 0 || is_mostly_utf8(host, file);
	}

	*text = file;
	decoded->guessed = !is_utf8 && encoding.width == 1;
	if (!is_utf8)
	{
		char *copy = host->resize(NULL, transcode(host, file, encoding, NULL) + 1);

		*text = (Text){copy, transcode(host, file, encoding, copy)};
	}
	*text = without_padding(*text);
	return true;
}

static bool
is_one_of(uint32_t code, const char *characters)
{
	Text text = text_of(characters);

	for (size_t offset = 0; offset < text.length;)
	{
		if (utf8_next(text, &offset) == code)
			return true;
	}
	return false;
}

/* Two accented letters meet in "Größe" and "AÇÃO". A Chinese character reads as any two. */
static bool
may_follow(uint32_t first, uint32_t second)
{
	return (first >= 0xDF && first <= 0xFF && is_one_of(second, "ßãõäöéñíóð")) ||
		   (is_one_of(first, "ÇÄÖÜÉ") && is_one_of(second, "ÃÕÄÖÉß"));
}

bool
looks_garbled(Text name, bool only_invalid)
{
	uint32_t previous = 0;
	int run = 0;

	for (size_t offset = 0; offset < name.length;)
	{
		uint32_t code = utf8_next(name, &offset);

		if (code < 0x80 || (only_invalid && code >= 0xA0) ||
			is_one_of(code, "\u00A0‘’“”„«»–—…•®™©°±×·"))
		{
			run = 0;
			continue;
		}
		if (code < 0xA0 || is_one_of(code, "ƒ‚ˆ‰‹¤¥¦¨¬¯¸¶") || ++run > 2 ||
			(run == 2 && !may_follow(previous, code)))
			return true;
		previous = code;
	}
	return false;
}
