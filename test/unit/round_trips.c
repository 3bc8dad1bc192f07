/*
 * round_trips.c
 *		Prints random values and sheets in random styles, and reads them back.
 */
#include "describe.h"

#include <ctype.h>

#include "values/quantity.h"

#define PICK(array) ((array)[random_below(COUNT(array))])
#define MAX_ROWS 8

/* A way to write a unit: a figure in it is scale * figure + offset in the first of its kind. */
typedef struct Spelling
{
	const char *text;
	double scale;
	double offset;
} Spelling;

/* The required fields, in the source's order. Figures have two decimals, from low to high. */
static const struct
{
	const char *unit;
	const char *headings[3];
	double low;
	double high;
	Spelling spellings[4];
} kinds[REQUIRED_FIELDS] = {
	{"MHz",
	 {"Frequency range", "Channel Freq.", "f"},
	 3,
	 299,
	 {{"MHz", 1, 0}, {"㎓", 1000, 0}, {"kilohertz", 0.001, 0}, {"GHz", 1000, 0}}},
	{"dBm",
	 {"Max tune-up power", "Conducted Power", "Target"},
	 -60,
	 60,
	 {{"dBm", 1, 0}, {"dBW", 1, 30}, {"㏈m", 1, 0}, {"dBmW", 1, 0}}},
	{"dBi",
	 {"ANT Gain", "Antenna Gain", "Peak gain"},
	 -30,
	 40,
	 {{"dBi", 1, 0}, {"dBd", 1, 2.15}, {"dB", 1, 0}, {"ｄＢｉ", 1, 0}}},
	{"cm",
	 {"Separation Distance", "Min. Distance", "R"},
	 0,
	 90000,
	 {{"mm", 0.1, 0}, {"metres", 100, 0}, {"in", 2.54, 0}, {"ft", 30.48, 0}}},
};

typedef struct Style
{
	char mark;
	const char *group;
	const char *minus;
	const char *space;
} Style;

static Style
random_style(void)
{
	static const char *const minuses[] = {"-", "−", "–", "－"};
	static const char *const spaces[] = {"", " ", "\u00A0", "  "};
	char mark = random_below(2) ? '.' : ',';
	const char *const groups[] = {"", " ", "\u202F", "'", mark == '.' ? "," : "."};
	Style style = {.mark = mark};

	style.group = PICK(groups);
	style.minus = PICK(minuses);
	style.space = PICK(spaces);
	return style;
}

/* Adds a random figure of a kind to the description, and returns its value in the kind's unit. */
static double
print_figure(int kind, const Spelling *spelling, const Style *style)
{
	long cents = lround(random_between(kinds[kind].low, kinds[kind].high) * 100);
	long whole = labs(cents) / 100;

	describe("%s", cents < 0 ? style->minus : "");
	if (whole >= 1000)
		describe("%ld%s%03ld", whole / 1000, style->group, whole % 1000);
	else
		describe("%ld", whole);
	describe("%c%02ld", style->mark, labs(cents) % 100);
	return (double) cents / 100 * spelling->scale + spelling->offset;
}

static void
values_come_back(void)
{
	static const char *const remarks[] = {"", "", " (declared)", "（typ.）", " [see note 2]", "*"};

	for (int i = 0; i < 20000; i++)
	{
		int kind = random_below(REQUIRED_FIELDS);
		const Spelling *spelling = &PICK(kinds[kind].spellings);
		Style style = random_style();
		Reading reading;
		Problem problem;
		double value;

		described[0] = '\0';
		value = print_figure(kind, spelling, &style);
		describe("%s%s%s", style.space, spelling->text, PICK(remarks));
		for (char *p = described; *p != '\0'; p++)
			*p = (char) (*p > 0 && random_below(3) == 0 ? toupper(*p) : *p);

		if (!CHECK(read_quantity(text_of(described), unit_named(text_of(kinds[kind].unit)),
								 &reading, &problem) &&
				   fabs(reading.value - value) <= 1e-9 * (1 + fabs(value))) &&
			checks_failed < 10)
			printf("# %s is %g %s\n", described, value, kinds[kind].unit);
	}
}

/* Seventeen digits of a double must read back as the same bits. */
static void
doubles_come_back_exactly(void)
{
	for (int i = 0; i < 20000; i++)
	{
		double value = pow(10, random_between(-12, 12));
		char text[40];
		Reading reading;
		Problem problem;

		snprintf(text, sizeof(text), i % 2 ? "%.17g" : "%.16E", value);
		CHECK(read_quantity(text_of(text), UNIT(MW), &reading, &problem) && reading.value == value);
	}
}

/* Prints a sheet into the description, with its columns turned by a random count. */
static void
print_sheet(int rows, double values[MAX_ROWS][REQUIRED_FIELDS])
{
	static const char *const line_ends[] = {"\n", "\r\n", "\r"};
	const char *end = PICK(line_ends);
	char delimiter = ",;\t"[random_below(3)];
	const char *quote = delimiter == ',' || random_below(2) ? "\"" : "";
	Style style = random_style();
	int turn = random_below(REQUIRED_FIELDS);
	int unit_place = random_below(3); /* in the heading, under it, or in each cell */
	const Spelling *spellings[REQUIRED_FIELDS];

	described[0] = '\0';
	describe("%s%sFCC ID", random_below(2) ? "RF exposure, power and gain" : "", end);
	for (int i = 0; i < REQUIRED_FIELDS; i++)
	{
		int kind = (i + turn) % REQUIRED_FIELDS;

		spellings[i] = &PICK(kinds[kind].spellings);
		describe("%c%s", delimiter, kinds[kind].headings[random_below(unit_place == 2 ? 2 : 3)]);
		if (unit_place == 0)
			describe(" (%s)", spellings[i]->text);
	}
	for (int i = 0; i < REQUIRED_FIELDS && unit_place == 1; i++)
		describe("%s%c[%s]", i == 0 ? end : "", delimiter, spellings[i]->text);

	for (int row = 0; row < rows; row++)
	{
		describe("%s%s%s", end, random_below(4) ? "" : end, row == 0 ? "Gerät \U0001F4E1" : "");
		for (int i = 0; i < REQUIRED_FIELDS; i++)
		{
			int kind = (i + turn) % REQUIRED_FIELDS;

			describe("%c%s", delimiter, quote);
			values[row][kind] = print_figure(kind, spellings[i], &style);
			describe("%s%s%s", style.space, unit_place == 2 ? spellings[i]->text : "", quote);
		}
	}
	describe("%s%s", end, random_below(2) ? "Note: as declared; not measured, so far." : "");
}

/* The description in UTF-16 of either byte order, with or without its mark. */
static Text
as_utf16(void)
{
	static char bytes[2 * sizeof(described)];
	Text text = text_of(described);
	int high = random_below(2);
	size_t length = 0;
	uint32_t code = random_below(2) ? 0xFEFF : 0;
	uint32_t pending = 0;

	for (size_t offset = 0; code != 0 || offset < text.length; code = pending, pending = 0)
	{
		if (code == 0 && (code = utf8_next(text, &offset)) > 0xFFFF)
		{
			pending = 0xDC00 + (code & 0x3FF);
			code = 0xD800 + ((code - 0x10000) >> 10);
		}
		bytes[length + high] = (char) (code >> 8);
		bytes[length + 1 - high] = (char) code;
		length += 2;
	}
	return (Text){bytes, length};
}

static void
sheets_come_back(void)
{
	for (int i = 0; i < 1000; i++)
	{
		double values[MAX_ROWS][REQUIRED_FIELDS] = {{0}};
		int rows = 1 + random_below(MAX_ROWS);
		int read = 0;
		int failed = checks_failed;
		SheetRow row;
		Sheet *sheet;

		print_sheet(rows, values);
		sheet = sheet_open(&test_host, i % 2 ? as_utf16() : text_of(described), NULL, &row.problem);
		for (; sheet && sheet_next(sheet, &row) && CHECK(row.has_source && read < rows); read++)
		{
			CHECK(place_in_list(text_clip(row.device, 6), "Gerät") && row.device.length == 11);
			for (int field = 0; field < REQUIRED_FIELDS; field++)
				CHECK_NEAR(source_get(&row.source, field) + 100, values[read][field] + 100);
		}
		CHECK(read == rows);
		if (checks_failed > failed && failed < 10)
			printf("# %s\n%s\n", row.problem.text, described);
		host_release();
	}
}

int
main(void)
{
	RUN(values_come_back);
	RUN(doubles_come_back_exactly);
	RUN(sheets_come_back);
	return tests_status();
}
