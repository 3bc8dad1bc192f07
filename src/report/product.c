/*
 * product.c
 *		Divides an exhibit's rows into parts, one for each rule set and scenario.
 *
 * Entries that compare equal here print the same, so the order of the rows cannot show.
 */
#include "report/product.h"

#include <stdlib.h>
#include <string.h>

#include "report/user_text.h"
#include "rules/worse.h"
#include "rules/solvers.h"

/* The transmitters are section 1, and a rule set's first subsection is on its standard. */
#define FIRST_SECTION 2
#define FIRST_SUBSECTION 2

static int
compare_names(KeyedText a, KeyedText b)
{
	int order = user_text_compare(a.text, b.text);

	return order != 0 || a.text.bytes == NULL ? order : (a.key > b.key) - (a.key < b.key);
}

static int
compare_books(const RuleBook *a, const RuleBook *b)
{
	if (a == b)
		return 0;
	if (a->whole == b->whole)
		return strcmp(a->name, b->name);
	for (const RuleBook *const *set = rule_books; *set != a->whole; set++)
	{
		if (*set == b->whole)
			return 1;
	}
	return -1;
}

static bool
is_always_on(const Entry *entry)
{
	return entry->scenario.text.bytes == NULL;
}

/* Within a rule set, the entries that are always on come first. */
static int
compare_parts(const Entry *a, const Entry *b)
{
	int order = compare_books(a->book, b->book);

	if (order == 0)
		order = is_always_on(b) - is_always_on(a);
	return order != 0 ? order : compare_names(a->scenario, b->scenario);
}

/* Leaves what the table of transmitters shows. */
static Source
without_position(Source s)
{
	s.distance_cm = s.reflection = s.measured_sar_w_kg = s.measured_mw_cm2 = 0;
	s.occupational = s.limb = false;
	return s;
}

static int
compare_transmitters(const Entry *a, const Entry *b)
{
	Source first = without_position(a->source);
	Source second = without_position(b->source);
	int order = compare_names(a->radio, b->radio);

	if (order == 0)
		order = user_text_compare(a->label, b->label);
	if (order == 0)
		order = b->has_source - a->has_source;
	return order == 0 && a->has_source ? source_compare(&first, &second) : order;
}

static int
by_transmitter(const void *first, const void *second)
{
	const Entry *a = first;
	const Entry *b = second;
	int order = compare_transmitters(a, b);

	if (order == 0)
		order = compare_parts(a, b);
	return order == 0 && a->has_source ? source_compare(&a->source, &b->source) : order;
}

static int
by_number(const void *first, const void *second)
{
	return (*(const Entry *const *) first)->number - (*(const Entry *const *) second)->number;
}

static int
by_part(const void *first, const void *second)
{
	return compare_parts(*(const Entry *const *) first, *(const Entry *const *) second);
}

/* Like entries that meet in one part are as many transmitters, and each gets its own number. */
static void
number_transmitters(Product *product)
{
	const Exhibit *exhibit = product->exhibit;
	int before = 0;	   /* the transmitters that are unlike this one */
	int always_on = 0; /* those like it that are in every part of its rule set */
	int in_part = 0;

	qsort(exhibit->entries, exhibit->count, sizeof(Entry), by_transmitter);
	product->transmitters = exhibit->allocate(exhibit->count * sizeof(Entry *));
	for (Entry *entry = exhibit->entries; entry < exhibit->entries + exhibit->count; entry++)
	{
		bool unlike = entry == exhibit->entries || compare_transmitters(entry - 1, entry) != 0;

		exhibit->poll();
		if (unlike)
			before = product->transmitter_count;
		if (unlike || entry[-1].book != entry->book)
			in_part = always_on = 0;
		else if (compare_parts(entry - 1, entry) != 0)
			in_part = always_on;

		always_on += is_always_on(entry);
		entry->number = before + ++in_part;
		if (entry->number <= product->transmitter_count)
			continue;
		product->radios += entry == exhibit->entries || !same_radio(entry - 1, entry);
		product->transmitters[product->transmitter_count++] = entry;
	}
}

typedef struct Run
{
	const Entry **first;
	int count;
} Run;

static void
fill_part(Part *part, const Product *product, Run always_on, Run own)
{
	const Exhibit *exhibit = product->exhibit;
	Worksheet *sheet = &part->sheet;

	sheet->blanks = product->blanks;
	sheet->exhibit = exhibit;
	sheet->book = own.first[0]->book;
	sheet->scenario = own.first[0]->scenario;
	sheet->count = always_on.count + own.count;
	sheet->entries = exhibit->allocate(sheet->count * sizeof(Entry *));
	memcpy(sheet->entries, always_on.first, always_on.count * sizeof(Entry *));
	memcpy(sheet->entries + always_on.count, own.first, own.count * sizeof(Entry *));
	qsort(sheet->entries, sheet->count, sizeof(Entry *), by_number);

	worksheet_fill(sheet);
	manual_find(&part->manual, sheet);
}

/* Of entries in the order of by_part(). With no parts to fill, it only counts. -1 is too many. */
static int
divide(const Product *product, const Entry **sorted, Part *parts)
{
	const Entry **end = sorted + product->exhibit->count;
	Run always_on = {sorted, 0};
	int count = 0;
	int rows = 0;

	for (Run run = {sorted, 1}; run.first < end; run = (Run){run.first + run.count, 1})
	{
		const Entry *entry = run.first[0];
		const Entry **next = run.first + 1;

		for (; next < end && compare_parts(entry, *next) == 0; next++)
			run.count++;
		if (entry->book != always_on.first[0]->book)
			always_on.count = 0;
		if (is_always_on(entry) && next < end && (*next)->book == entry->book)
		{
			always_on = run;
			continue;
		}

		rows += always_on.count + run.count;
		if (count == MAX_PARTS || rows > MAX_ROWS)
			return -1;
		if (parts != NULL)
			fill_part(&parts[count], product, always_on, run);
		count++;
	}
	return count;
}

static bool
is_worse(const Assessment *a, const Assessment *b)
{
	return compare_outcomes(a->verdict, a->margin_db, b->verdict, b->margin_db) < 0;
}

const Part *
worst_part(Parts parts)
{
	const Part *worst = parts.first;

	for (const Part *part = parts.first; part < parts.end; part++)
	{
		if (is_worse(&part->sheet.assessment, &worst->sheet.assessment))
			worst = part;
	}
	return worst;
}

static void
take_parts(Product *product, Part *parts, int count)
{
	product->parts = (Parts){parts, parts + count};
	product->worst = worst_part(product->parts);
	product->margin_db = product->worst->sheet.assessment.margin_db;
	product->headroom_db = INFINITY;

	for (Part *part = parts; part < parts + count; part++)
	{
		bool goes_on = part > parts && part[-1].sheet.book == part->sheet.book;

		part->section = part > parts ? part[-1].section + !goes_on : FIRST_SECTION;
		part->subsection = goes_on ? part[-1].subsection + 1 : FIRST_SUBSECTION;
		product->has_scenarios |= part->sheet.scenario.text.bytes != NULL;
		if (isnan(part->sheet.headroom_db) || part->sheet.headroom_db < product->headroom_db)
			product->headroom_db = part->sheet.headroom_db;
		if (part_passes(product->worst))
			product->margin_db = lesser(product->margin_db, part->sheet.assessment.margin_db);
	}
}

/* read_sheet() calls every row's radio "one" to say that all take turns. That is not a name. */
static Blanks
find_blanks(const Exhibit *exhibit)
{
	Entry *end = exhibit->entries + exhibit->count;
	Blanks blanks = {.labels = true};
	bool all_one = true;
	bool all_blank = true;
	bool none = true;

	for (const Entry *entry = exhibit->entries; entry < end; entry++)
	{
		all_one &= user_text_compare(entry->radio.text, (UserText){"one", strlen("one")}) == 0;
		none &= entry->radio.text.bytes == NULL;
		all_blank &= entry->radio.text.bytes != NULL && entry->radio.text.length == 0;
		blanks.labels &= user_text_is_blank(entry->label);
	}
	for (Entry *entry = exhibit->entries; all_one && entry < end; entry++)
		entry->radio.text.length = 0;
	blanks.radios = none || all_one || all_blank;
	return blanks;
}

bool
product_fill(Product *product, const Exhibit *exhibit)
{
	const Entry **sorted = exhibit->allocate(exhibit->count * sizeof(Entry *));
	Part *parts;
	int count;

	for (int i = 0; i < exhibit->count; i++)
	{
		sorted[i] = &exhibit->entries[i];
		if (user_text_is_blank(sorted[i]->scenario.text))
			exhibit->entries[i].scenario = (KeyedText){0};
	}
	*product = (Product){.exhibit = exhibit, .blanks = find_blanks(exhibit)};
	number_transmitters(product);
	qsort(sorted, exhibit->count, sizeof(Entry *), by_part);

	count = divide(product, sorted, NULL);
	if (count <= 0)
		return false;
	parts = exhibit->allocate(count * sizeof(Part));
	divide(product, sorted, parts);
	take_parts(product, parts, count);
	return true;
}

bool
next_rule_set(const Product *product, Parts *parts)
{
	parts->first = parts->end != NULL ? parts->end : product->parts.first;
	parts->end = parts->first;
	while (parts->end < product->parts.end && parts->end->sheet.book == parts->first->sheet.book)
		parts->end++;
	return parts->first < parts->end;
}

int
absent_radios(const Product *product, const RuleBook *book, const Entry **first)
{
	const Entry *end = product->exhibit->entries + product->exhibit->count;
	int absent = 0;

	for (const Entry *radio = product->exhibit->entries, *next; radio < end; radio = next)
	{
		bool present = false;

		product->exhibit->poll();
		for (next = radio;
			 next < end && (same_radio(radio, next) || compare_transmitters(radio, next) == 0);
			 next++)
			present |= next->book == book;
		if (!present && absent++ == 0)
			*first = radio;
	}
	return absent;
}

/*
 * Parts at one position share the greatest separation. Each passes at any distance beyond its own,
 * but with a measurement that is not known, and must be tried.
 */
double
shared_separation_cm(const Product *product, const Part *like)
{
	const Manual *first = like != NULL ? &like->manual : &product->parts.first->manual;
	double cm = 0;

	for (const Part *part = product->parts.first; part < product->parts.end; part++)
	{
		if (!is_of_scenario(part, like))
			continue;
		if (isnan(part->manual.separation_cm) || part->manual.farthest_cm != first->farthest_cm ||
			!same_scope(&part->manual, first))
			return NAN;
		cm = greater(cm, part->manual.separation_cm);
	}
	for (const Part *part = product->parts.first; part < product->parts.end; part++)
	{
		if (is_of_scenario(part, like) && part->manual.measured &&
			!passes_at(&part->sheet.device, cm))
			return NAN;
	}
	return cm;
}
