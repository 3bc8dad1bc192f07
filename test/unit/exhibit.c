/*
 * exhibit.c
 *		The document on seeded devices: its separation is safe, and its markup is sound.
 */
#include "check.h"

#include <setjmp.h>
#include <stdlib.h>

#include "report/sections.h"
#include "report/terms.h"
#include "report/user_text.h"
#include "rules/evaluation.h"

#define MOST_ENTRIES 8

typedef struct Document
{
	char text[1 << 18];
	size_t length;
} Document;

static Entry entries[MOST_ENTRIES];
static Document document;

static void
append(void *target, const char *bytes, size_t length)
{
	Document *to = target;

	if (to->length + length >= sizeof(to->text))
		abort();
	memcpy(to->text + to->length, bytes, length);
	to->length += length;
	to->text[to->length] = '\0';
}

static void
go_on(void)
{
}

/* Each document starts this memory anew. */
static _Alignas(max_align_t) char arena[1 << 16];
static size_t arena_used;

static void *
allocate(size_t size)
{
	char *start = arena + arena_used;

	arena_used += (size / sizeof(max_align_t) + 1) * sizeof(max_align_t);
	if (arena_used > sizeof(arena))
		abort();
	return memset(start, 0, size);
}

static Product
product_of(const Exhibit *exhibit)
{
	Product product;

	arena_used = 0;
	if (!product_fill(&product, exhibit))
		abort();
	return product;
}

/* Of an exhibit that has just one. */
static const Part *
part_of(const Exhibit *exhibit)
{
	return product_of(exhibit).worst;
}

static UserText
words_of(const char *words)
{
	return (UserText){words, words != NULL ? strlen(words) : 0};
}

static const char *
written(const Exhibit *exhibit, FormatId format)
{
	document.length = arena_used = 0;
	exhibit_write(exhibit, format, (Output){append, &document});
	return document.text;
}

/* Each source is a radio of its own. */
static Exhibit
device_of(const char *rules, int count, const Source *sources)
{
	const RuleBook *book = rule_book_at(rule_book_index(rules, strlen(rules)));

	for (int i = 0; i < count; i++)
		entries[i] = (Entry){.has_source = true, .source = sources[i], .book = book};
	return (Exhibit){.entries = entries, .count = count, .poll = go_on, .allocate = allocate};
}

/* Half of them state a method. */
static const RuleBook *
random_book(void)
{
	const RuleBook *set = rule_books[random_below(5)];
	int method = random_below(set->exemption_count + 1);
	char name[64];

	if (random_below(2))
		return set;
	snprintf(name, sizeof(name), "%s/%s", set->name,
			 method < set->exemption_count ? set->exemptions[method].name : "mpe");
	return rule_book_at(rule_book_index(name, strlen(name)));
}

static Source
likely_source(double distance_cm)
{
	Source s = source_make(pow(10, random_between(0.8, 4.9)), random_between(-10, 36),
						   random_between(-3, 15), distance_cm);

	s.occupational = random_below(8) == 0;
	s.limb = random_below(8) == 0;
	if (random_below(4) == 0)
		s.freq_hi_mhz *= 1.2;
	if (random_below(20) == 0)
		s.measured_sar_w_kg = random_between(0, 2);
	if (random_below(30) == 0)
		s.measured_mw_cm2 = random_between(0, 1.2);
	if (random_below(8) == 0)
		s.duty_pct = pow(10, random_between(-3, 2));
	if (random_below(8) == 0)
		s.loss_db = 1.5;
	if (random_below(8) == 0)
		s.reflection = 2.56;
	return s;
}

/* Each field at an end of its range, or at the least number that is in it. */
static Source
extreme_source(double distance_cm)
{
	Source s = likely_source(distance_cm);

	for (int field = 0; field < SOURCE_FIELDS; field++)
	{
		Range range = source_fields[field].range;

		if (random_below(field < FIELD_MEASURED_SAR ? 2 : 12) == 0)
			source_set(&s, field, random_below(2) ? range.max : nextafter(range.min, INFINITY));
	}
	s.freq_hi_mhz = greater(s.freq_mhz, s.freq_hi_mhz);
	return s;
}

static Exhibit
random_device(Source (*source)(double distance_cm))
{
	static const char *const radios[] = {NULL, "a", "b", "c"};
	static const double distances_cm[] = {0, 0.5, 2.5, 7.123, 19, 19.996, 20, 45, 300};
	double distance_cm = distances_cm[random_below(COUNT(distances_cm))];
	const RuleBook *book = random_book();
	Exhibit exhibit = device_of(book->name, 0, NULL);

	exhibit.count = 1 + random_below(random_below(2) ? 2 : MOST_ENTRIES);
	for (int i = 0; i < exhibit.count; i++)
	{
		int radio = random_below(COUNT(radios));

		if (random_below(6) == 0)
			distance_cm = distances_cm[random_below(COUNT(distances_cm))];
		entries[i] =
			(Entry){.radio = {words_of(radios[radio]), radio}, .book = book, .has_source = true};
		entries[i].label = words_of(radios[random_below(2)]);
		entries[i].source = source(distance_cm);
	}
	return exhibit;
}

/* The rows fall to two rule sets and three scenarios, and some repeat the transmitter before. */
static Exhibit
random_product(void)
{
	static const char *const scenarios[] = {NULL, "head", "body", "wrist"};
	const RuleBook *books[] = {random_book(), random_book()};
	Exhibit exhibit = random_device(likely_source);

	for (int i = 0; i < exhibit.count; i++)
	{
		int scenario = random_below(COUNT(scenarios));

		if (i > 0 && random_below(2))
			entries[i] = entries[i - 1];
		entries[i].book = books[random_below(2)];
		entries[i].scenario = (KeyedText){words_of(scenarios[scenario]), scenario};
	}
	return exhibit;
}

static double
separation_cm(const Exhibit *exhibit)
{
	return part_of(exhibit)->manual.separation_cm;
}

static void
separations_worked_out(void)
{
	Source repeater = source_make(444, ratio_to_db(5000), 15, 100);
	Source pair[] = {source_make(2450, 40, 0, 20), source_make(5800, 40, 0, 20)};
	Source portable = source_make(5800, ratio_to_db(300), 0, 5);
	Source dish = source_make(2450, 30, 20, 19);
	Source loop = source_make(7, 30, 1.75, 20);
	Source reader = source_make(0.125, 10, 0, 1);
	Source radar = source_make(9400, 66, 25, 100);
	Exhibit exhibit;

	/* sqrt(158114 / (4 pi 0.296)) = 206.17 */
	exhibit = device_of("fcc_2021", 1, &repeater);
	CHECK(separation_cm(&exhibit) == 206.2);

	/* 28.2 cm for each, and sqrt(20000 / (4 pi)) = 39.89 for both. */
	exhibit = device_of("fcc_2021", 2, pair);
	CHECK(separation_cm(&exhibit) == 39.9);

	/* MPE would pass at 4.9 cm, but may not be used. P_th is 292 mW at 6.5 cm, and 302 at 6.6. */
	exhibit = device_of("rss102_i6", 1, &portable);
	CHECK(separation_cm(&exhibit) == 20);
	exhibit = device_of("fcc_2021", 1, &portable);
	CHECK(separation_cm(&exhibit) == 6.6);

	/* Excluded at 19 cm whatever its gain, yet over the MPE limit to sqrt(1e5 / (4 pi)) = 89.21. */
	exhibit = device_of("fcc_kdb_v06", 1, &dish);
	CHECK(separation_cm(&exhibit) == 89.3);

	/* The exclusion, as the stated method, ends at 20 cm. So no distance can be named. */
	exhibit = device_of("fcc_kdb_v06/sar_exclusion", 1, &dish);
	CHECK(isnan(separation_cm(&exhibit)));
	CHECK(strstr(written(&exhibit, FORMAT_MARKDOWN), "Install and use") == NULL);

	/* Excluded up to 20 cm. From there on nothing applies, since MPE limits start at 0.3 MHz. */
	exhibit = device_of("fcc_kdb_v06", 1, &reader);
	CHECK_CONTAINS(written(&exhibit, FORMAT_MARKDOWN), "No sentence can be given");

	/* By Option C the repeater needs sqrt(96.38 W / (0.0128 * 444)) = 4.11802 m. */
	exhibit = device_of("fcc_2021/erp_threshold", 1, &repeater);
	CHECK(separation_cm(&exhibit) == 411.9);

	/* 4 (x^2 + x^4) * 1496 mW / (4 pi d^2) is 3.677 at 176.1 cm and 3.665 at 176.2, against 3.673.
	 */
	exhibit = device_of("fcc_2021", 1, &loop);
	CHECK(separation_cm(&exhibit) == 176.2);

	/* Its pulses count 20 times: sqrt(20 * 62946 mW / (4 pi)) = 316.52. */
	radar.duty_pct = 0.005;
	exhibit = device_of("eu_1999", 1, &radar);
	CHECK(separation_cm(&exhibit) == 316.6);

	/* Another radio's measurement must not hide that 15849 mW of EIRP reach out to 35.5 cm. */
	pair[0] = source_make(2450, 20, 0, 10);
	pair[0].measured_sar_w_kg = 0.2;
	pair[1] = source_make(2450, 27, 15, 10);
	exhibit = device_of("fcc_kdb_v06", 2, pair);
	CHECK(isnan(separation_cm(&exhibit)));
	CHECK_CONTAINS(written(&exhibit, FORMAT_MARKDOWN), "over its limit out to 35.52 cm");

	/* The prediction would pass at 20 cm, where the measurement says otherwise. */
	portable.distance_cm = 20;
	portable.measured_mw_cm2 = 1.5;
	exhibit = device_of("fcc_2021", 1, &portable);
	CHECK(isnan(separation_cm(&exhibit)));
}

static Verdict
verdict_at(const Exhibit *exhibit, double distance_cm)
{
	for (int i = 0; i < exhibit->count; i++)
		entries[i].source.distance_cm = distance_cm;
	return part_of(exhibit)->sheet.assessment.verdict;
}

/* Farther out a stated method may cease to apply, but its rule set still passes the device. */
static void
a_device_passes_at_its_separation(void)
{
	int named = 0;

	for (int i = 0; i < 10000; i++)
	{
		Exhibit exhibit = random_device(likely_source);
		Manual manual = part_of(&exhibit)->manual;
		double cm = manual.separation_cm;

		if (isnan(cm))
			continue;
		named++;
		for (int k = 0; k < exhibit.count; k++)
			entries[k].book = entries[k].book->whole;
		CHECK(is_pass(verdict_at(&exhibit, cm)));
		if (!manual.measured)
			CHECK(is_pass(verdict_at(&exhibit, cm + pow(10, random_between(-2, 2)))));
	}
	CHECK(named > 5000);
}

/* Sorted by hand: the rows of a part's rule set that name its scenario, or none. */
static Assessment
assess_by_hand(const Entry *rows, int count, const Worksheet *like)
{
	Exhibit exhibit = device_of("fcc_2021", 0, NULL);

	for (int i = 0; i < count; i++)
	{
		if (rows[i].book != like->book ||
			(rows[i].scenario.text.bytes != NULL && rows[i].scenario.key != like->scenario.key))
			continue;
		entries[exhibit.count] = rows[i];
		entries[exhibit.count++].scenario = (KeyedText){0};
	}
	CHECK(exhibit.count == like->count);
	return part_of(&exhibit)->sheet.assessment;
}

static void
a_product_is_as_good_as_its_worst_part(void)
{
	int passing = 0;

	for (int i = 0; i < 3000; i++)
	{
		Exhibit exhibit = random_product();
		Product product = product_of(&exhibit);
		int count = parts_count(product.parts);
		Worksheet sheets[MOST_ENTRIES];
		Entry rows[MOST_ENTRIES];
		bool passes = true;
		const char *text;

		memcpy(rows, entries, sizeof(rows));
		for (int k = 0; k < count; k++)
		{
			sheets[k] = product.parts.first[k].sheet;
			for (int n = 1; n < sheets[k].count; n++)
				CHECK(sheets[k].entries[n - 1]->number < sheets[k].entries[n]->number);
		}
		text = written(&exhibit, FORMAT_MARKDOWN);

		for (int k = 0; k < count; k++)
		{
			Assessment a = assess_by_hand(rows, exhibit.count, &sheets[k]);

			CHECK(a.verdict == sheets[k].assessment.verdict);
			CHECK_NEAR(a.ratio, sheets[k].assessment.ratio);
			passes &= is_pass(a.verdict);
		}
		passing += passes && count > 1;
		CHECK(passes ==
			  (strstr(text, "**is exempt") != NULL || strstr(text, "**complies") != NULL));
		CHECK(passes == (strstr(text, "#### For the user's manual") != NULL));
		CHECK(passes || strstr(text, "Install and use") == NULL);
	}
	CHECK(passing > 100);
}

static void
the_curve_is_the_sum_of_the_mpe_ratios(void)
{
	for (int i = 0; i < 2000; i++)
	{
		Source s[] = {likely_source(30), likely_source(30), likely_source(30)};
		const RuleBook *book = rule_books[0];
		Reach reach = {0};

		for (int k = 0; k < COUNT(s); k++)
			reach_add(&reach, book, &s[k], k != 1);
		CHECK_NEAR(db_to_ratio(reach_ratio_db(&reach, 30)),
				   greater(mpe_ratio(book, &s[0]), mpe_ratio(book, &s[1])) +
					   mpe_ratio(book, &s[2]));
	}
}

static void
the_counted_terms_make_the_total(void)
{
	for (int i = 0; i < 5000; i++)
	{
		Exhibit exhibit = random_device(likely_source);
		const Worksheet *sheet = &part_of(&exhibit)->sheet;
		double total = 0;

		for (Radio radio = {0}; next_radio(sheet, &radio);)
			total += isnan(radio.share) && !sum_needs_all(sheet->sum) ? 0 : radio.share;
		CHECK_NEAR(total, sheet->radios > 1 ? sheet->total : sheet->assessment.ratio);
	}
}

/* The worked calculation trusts what a method says of itself. */
static void
check_method(const Finding *finding, const Emitter *e)
{
	const Printed *printed = printed_of(finding->method);
	const double values[COMPARISONS] = {
		[COMPARES_POWER] = e->power_mw,
		[COMPARES_EIRP] = e->eirp_mw,
		[COMPARES_ERP] = emitter_erp_mw(e),
		[COMPARES_POWER_OR_EIRP] = greater(e->power_mw, e->eirp_mw),
		[COMPARES_POWER_OR_ERP] = greater(e->power_mw, emitter_erp_mw(e)),
	};

	if (measure_of(finding->method) == MEASURE_POWER)
		CHECK_NEAR(finding->value, values[finding->method->compares]);
	else
		CHECK(printed->work != NULL);
	CHECK((printed->table == NULL && printed->by_body_part == NULL) || printed->title != NULL);
}

static void
each_rule_book_tells_the_report_the_truth(void)
{
	for (const RuleBook *const *book = rule_books; *book != NULL; book++)
	{
		const Regulator *words = &(*book)->regulator;

		for (int i = 0; i < 2; i++)
			CHECK(words->name && words->devices[i] && words->populations[i] &&
				  words->body_parts[i]);
		for (int i = 0; i < 500; i++)
		{
			Source s = likely_source(pow(10, random_between(-0.5, 3)));
			Routes routes;

			routes_find(&routes, *book, &s);
			for (int k = 0; k < (*book)->exemption_count; k++)
			{
				if (applies(&routes.exemptions[k]))
					check_method(&routes.exemptions[k], &routes.emitter);
			}
		}
	}
}

static void
row_order_does_not_show(void)
{
	static Document first;

	for (int i = 0; i < 300; i++)
	{
		Exhibit exhibit = i % 2 ? random_device(likely_source) : random_product();

		entries[0].has_source = i % 10 != 0;
		written(&exhibit, FORMAT_HTML);
		first = document;
		for (int k = 1; k < exhibit.count; k++)
		{
			int other = random_below(k + 1);
			Entry moved = entries[k];

			entries[k] = entries[other];
			entries[other] = moved;
		}
		CHECK(strcmp(written(&exhibit, FORMAT_HTML), first.text) == 0);
	}
}

static int
occurrences(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)) != NULL; text++)
		count++;
	return count;
}

static void
extremes_print_no_nonsense(void)
{
	static const char *const nonsense[] = {"\"nan", "\"-nan", ">nan",	" nan", "inf%",	 "inf\"",
										   ">inf<", " inf ",  "(null)", "[0]",	"x1=\"-"};

	for (int i = 0; i < 1500; i++)
	{
		Exhibit exhibit = random_device(i % 3 ? extreme_source : likely_source);
		const char *html = written(&exhibit, FORMAT_HTML);

		for (int k = 0; k < COUNT(nonsense); k++)
			CHECK(strstr(html, nonsense[k]) == NULL);
		CHECK(document.length < 40000);
		CHECK_CONTAINS(html, "</html>\n");
	}
}

static jmp_buf cancelled;

static void
cancel_in_the_tables(void)
{
	if (strstr(document.text, "1. Transmitters") != NULL)
		longjmp(cancelled, 1);
}

static void
writing_can_be_cancelled(void)
{
	Exhibit exhibit = random_device(likely_source);

	exhibit.poll = cancel_in_the_tables;
	document.text[0] = '\0';
	if (setjmp(cancelled) == 0)
		written(&exhibit, FORMAT_HTML);
	CHECK_CONTAINS(document.text, "1. Transmitters");
	CHECK(strstr(document.text, "2.1 Standard") == NULL);
}

/* Any bytes as names add no tag to the page, and no line or cell to the Markdown. */
static void
names_stay_text(void)
{
	static const char alphabet[] = "<>&\"'|\\\n\r\t*_`[] a\x01\x80\xA8\xAE\xC2\xE2\xED\xF4\xFF";
	Source pair[] = {source_make(2450, 40, 0, 20), source_make(5800, 40, 0, 20)};
	char name[13] = "xxxxxxxxxxxx";
	int expected[3] = {0};
	Detail detail;

	for (int i = 0; i < 500; i++)
	{
		Exhibit exhibit = device_of("fcc_2021", 2, pair);
		const char *text;
		bool ascii = true;
		int found[3];

		exhibit.title = entries[0].label = entries[0].radio.text = words_of(name);
		entries[0].scenario.text = detail.key = detail.value = words_of(name);
		entries[1].scenario = (KeyedText){words_of("other"), 1};
		exhibit.details = &detail;
		exhibit.detail_count = 1;
		text = written(&exhibit, FORMAT_HTML);
		for (size_t k = 0; k < document.length; k++)
			ascii &= (text[k] >= ' ' && text[k] <= '~') || text[k] == '\n';
		CHECK(ascii);
		found[0] = occurrences(text, "<") + occurrences(text, "\"");
		text = written(&exhibit, FORMAT_MARKDOWN);
		found[1] = occurrences(text, "\n") + occurrences(text, "\r") + occurrences(text, "<");
		found[2] = occurrences(text, "|") - occurrences(text, "\\|");

		if (i == 0)
			memcpy(expected, found, sizeof(found));
		CHECK(memcmp(expected, found, sizeof(found)) == 0);
		for (int k = 1; k < COUNT(name) - 1; k++)
			name[k] = alphabet[random_below(COUNT(alphabet) - 1)];
	}
}

static uint32_t
first_character(const char *bytes)
{
	UserText text = words_of(bytes);

	return user_text_take(&text);
}

static void
characters_are_decoded_strictly(void)
{
	static const char *const refused[] = {
		"\xC0\xBC", "\xE0\x80\xBC", "\xED\xA0\x80", "\xF4\x90\x80\x80",
		"\xE2\x82", "\x80",			"\x1B",			"\xC2\x9B"};

	CHECK(first_character("\xC2\xB5") == 0xB5);
	CHECK(first_character("\xE3\x8E\x92") == 0x3392);
	CHECK(first_character("\xF0\x9F\x93\xA1") == 0x1F4E1);
	CHECK(first_character("\xE2\x80\xA8") == ' ');
	for (int i = 0; i < COUNT(refused); i++)
		CHECK(first_character(refused[i]) == REPLACEMENT_CHARACTER);
}

static void
names_sort_by_their_numbers(void)
{
	static const char *const sorted[] = {
		"",		"2",		 "10",		   "B",			 "ch 2",		"ch 2a", "ch 10",
		"ch a", "channel 9", "channel 10", "serial 123", "serial 1000", NULL};

	for (int i = 0; i < COUNT(sorted); i++)
	{
		for (int k = 0; k < COUNT(sorted); k++)
		{
			int order = user_text_compare(words_of(sorted[i]), words_of(sorted[k]));

			CHECK((order < 0) == (i < k) && (order > 0) == (i > k));
		}
	}
}

int
main(void)
{
	RUN(separations_worked_out);
	RUN(a_device_passes_at_its_separation);
	RUN(a_product_is_as_good_as_its_worst_part);
	RUN(the_curve_is_the_sum_of_the_mpe_ratios);
	RUN(the_counted_terms_make_the_total);
	RUN(each_rule_book_tells_the_report_the_truth);
	RUN(row_order_does_not_show);
	RUN(extremes_print_no_nonsense);
	RUN(writing_can_be_cancelled);
	RUN(names_stay_text);
	RUN(characters_are_decoded_strictly);
	RUN(names_sort_by_their_numbers);
	return tests_status();
}
