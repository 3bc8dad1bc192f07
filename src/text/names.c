/*
 * names.c
 *		A set of names, in which letter case, spacing and the form of a character do not count.
 */
#include "text/names.h"

/* Steps through the characters of a name that count. */
typedef struct Speller
{
	const Host *host;
	Text text;
	char ignored;
	bool spaced;
	size_t offset;
	int taken;
	int count;
	uint32_t parts[MAX_DECOMPOSED];
} Speller;

/* Latin, Greek and Cyrillic, once the accents are apart. All dashes are one. */
static uint32_t
plain_form(uint32_t code)
{
	if ((code >= 'A' && code <= 'Z') || (code >= 0xC0 && code <= 0xDE && code != 0xD7) ||
		(code >= 0x391 && code <= 0x3A9) || (code >= 0x410 && code <= 0x42F))
		return code + 0x20;
	if (code >= 0x400 && code <= 0x40F)
		return code + 0x50;
	if (code == 0x110 || code == 0x126 || code == 0x141 || code == 0x152 || code == 0x3C2)
		return code + 1;
	return (code >= 0x2010 && code <= 0x2015) || code == 0x2212 ? '-' : code;
}

/* 0 at the end. */
static uint32_t
next_code(Speller *speller)
{
	for (;;)
	{
		uint32_t code;

		if (speller->taken < speller->count)
			code = speller->parts[speller->taken++];
		else if (speller->offset == speller->text.length)
			return 0;
		else if ((code = utf8_next(speller->text, &speller->offset)) >= 0x80)
		{
			speller->count = speller->host->decompose(code, speller->parts);
			speller->taken = 0;
			continue;
		}
		if (speller->spaced && is_space(code))
			return ' ';
		if (code > ' ' && code != (uint32_t) speller->ignored && !is_space(code) &&
			!is_invisible(code))
			return plain_form(code);
	}
}

/* An address is the seed, so that no file can be written to fill one bucket. */
static uint32_t
hash_of(const NameSet *set, Text text)
{
	Speller speller = {
		.host = set->host, .text = text, .ignored = set->ignored, .spaced = set->spaced};
	uint64_t hash = (uintptr_t) set->buckets;

	for (uint32_t code; (code = next_code(&speller)) != 0;)
	{
		hash = (hash ^ code) * 0x9E3779B97F4A7C15U;
		hash ^= hash >> 32;
	}
	return (uint32_t) hash;
}

static bool
are_alike(const NameSet *set, Text a, Text b)
{
	Speller first = {.host = set->host, .text = a, .ignored = set->ignored, .spaced = set->spaced};
	Speller second = {.host = set->host, .text = b, .ignored = set->ignored, .spaced = set->spaced};
	uint32_t code;

	do
	{
		if ((code = next_code(&first)) != next_code(&second))
			return false;
	} while (code != 0);
	return true;
}

NameEntry *
names_find(const NameSet *set, Text text)
{
	uint32_t hash;

	if (set->count == 0)
		return NULL;
	hash = hash_of(set, text);
	for (uint32_t i = set->buckets[hash % set->bucket_count]; i != 0; i = set->names[i - 1].next)
	{
		NameEntry *name = &set->names[i - 1];

		if (name->hash == hash &&
			(text_equals(entry_text(name), text) || are_alike(set, entry_text(name), text)))
			return name;
	}
	return NULL;
}

static void
link_name(NameSet *set, uint32_t i)
{
	NameEntry *name = &set->names[i];

	name->hash = hash_of(set, entry_text(name));
	name->next = set->buckets[name->hash % set->bucket_count];
	set->buckets[name->hash % set->bucket_count] = i + 1;
}

NameEntry *
names_add(NameSet *set, Text text)
{
	set->names = host_grow(set->host, set->names, set->count, sizeof(NameEntry));
	if (set->count == set->bucket_count)
	{
		set->bucket_count = set->count == 0 ? 16 : 2 * set->count;
		set->buckets = set->host->resize(set->buckets, set->bucket_count * sizeof(uint32_t));
		memset(set->buckets, 0, set->bucket_count * sizeof(uint32_t));
		for (uint32_t i = 0; i < set->count; i++)
		{
			set->host->poll();
			link_name(set, i);
		}
	}
	set->names[set->count] = (NameEntry){.data = text.data, .length = (uint32_t) text.length};
	link_name(set, set->count);
	return &set->names[set->count++];
}

/* Chinese and Japanese set no space round a Latin word. */
static bool
is_of_word(uint32_t code)
{
	if (code >= 0xFF01 && code <= 0xFF5E) /* full-width */
		code -= 0xFF01 - '!';
	if (code < 0x80)
		return is_digit((char) code) || is_letter((char) (code | 0x20));
	return code >= 0xC0 && code < 0x2000 && code != 0xD7;
}

/* The point of "2.5G" ends no word. */
static bool
word_goes_on(Text text, size_t offset)
{
	if (offset == text.length)
		return false;
	if (text.data[offset] == '.')
		return offset > 0 && offset + 1 < text.length && is_digit(text.data[offset - 1]) &&
			   is_digit(text.data[offset + 1]);
	return is_of_word(utf8_next(text, &offset));
}

static bool
stands_at(const Host *host, Text name, Text text, size_t offset)
{
	Speller wanted = {.host = host, .text = name};
	Speller found = {.host = host, .text = text, .offset = offset};
	uint32_t last = 0;

	for (uint32_t code; (code = next_code(&wanted)) != 0; last = code)
	{
		if (next_code(&found) != code)
			return false;
	}
	return last != 0 && found.taken == found.count &&
		   (!is_of_word(last) || !word_goes_on(text, found.offset));
}

bool
name_stands_in(const Host *host, Text name, Text text)
{
	size_t start = 0;
	bool starts_word = name.length > 0 && is_of_word(utf8_next(name, &start));
	bool in_word = false;

	for (size_t offset = 0; offset < text.length;)
	{
		size_t here = offset;
		uint32_t code = utf8_next(text, &offset);

		if (!(in_word && starts_word) && code > ' ' && !is_space(code) && !is_invisible(code) &&
			stands_at(host, name, text, here))
			return true;
		in_word = word_goes_on(text, here);
	}
	return false;
}
