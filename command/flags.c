/*
 * flags.c
 *		The command line: which flags there are, and the values that each was given.
 */
#include "flags.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "report/exhibit.h"
#include "terminal.h"

#define SEE_HELP "\"fccrf --help\" lists the flags, with examples."

/* clang-format off */
Flag flags[] = {
	{"freq", FLAG_ONCE, true, 0, "2412-2462MHz", "frequency or band", {0}},
	{"power", FLAG_ONCE, true, 0, "20dBm", "conducted power, or '23 dBm EIRP'", {0}},
	{"gain", FLAG_ONCE, true, 0, "2dBi", "antenna gain", {0}},
	{"distance", FLAG_ONCE, true, 0, "20cm", "from the antenna to the person", {0}},
	{"tolerance", FLAG_ONCE, true, 0, "1dB", "tune-up tolerance", {0}},
	{"duty", FLAG_ONCE, true, 0, "50%", "duty cycle", {0}},
	{"loss", FLAG_ONCE, true, 0, "1.5dB", "feed loss", {0}},
	{"reflection", FLAG_ONCE, true, 0, "2.56", "ground reflection factor, from 1 to 4", {0}},
	{"occupational", FLAG_BOOLEAN, true, 0, "[yes|no]", "controlled exposure", {0}},
	{"limb", FLAG_BOOLEAN, true, 0, "[yes|no]", "exposure of an extremity", {0}},
	{"device", FLAG_ONCE, true, 0, "HUB-1", "the device's name", {0}},
	{"rules", FLAG_REPEATED, true, 0, "fcc_2021/mpe", "rule set, and optionally its method", {0}},
	{"radios", FLAG_REPEATED, true, 0, "LTE,WIFI", "rows with the same word take turns; \"one\": all do", {0}},
	{"columns", FLAG_REPEATED, true, 0, "'G=Gain (dBi)'", "read a column as another; 'G=' leaves it out", {0}},
	{"merged", FLAG_BOOLEAN, true, 0, "[yes|no]", "a blank cell repeats the one above", {0}},
	{"skip", FLAG_REPEATED, true, 0, "6,9-11", "rows that are not data", {0}},
	{"encoding", FLAG_ONCE, true, 0, "GBK", "the code page of a text file", {0}},
	{"sheet", FLAG_ONCE, false, 0, "MPE", "a workbook's sheet, by name or number", {0}},
	{"together", FLAG_REPEATED, false, 0, "WLAN+BLE", "radios that can be on at once: one scenario", {0}},
	{"registry", FLAG_ONCE, false, 0, "rf", "load the files into the registry in that schema", {0}},
	{"out", FLAG_ONCE, false, 'o', "reports", "write the exhibits and the fleet page there", {0}},
	{"detail", FLAG_REPEATED, false, 0, "'FCC ID=2AB-X'", "a line for the head of each exhibit", {0}},
	{"format", FLAG_ONCE, false, 0, "json", "text (the default), csv or json", {0}},
	{"dbname", FLAG_ONCE, false, 'd', "lab", "database name or connection string", {0}},
	{"host", FLAG_ONCE, false, 'h', "HOST", "server, or the folder of its socket", {0}},
	{"port", FLAG_ONCE, false, 'p', "5432", "the server's port", {0}},
	{"username", FLAG_ONCE, false, 'U', "NAME", "database user", {0}},
	{"no-password", FLAG_SWITCH, false, 'w', "", "never ask for a password", {0}},
	{"version", FLAG_SWITCH, false, 'V', "", "print the version", {0}},
	{"help", FLAG_SWITCH, false, '?', "", "print this help", {0}},
};
/* clang-format on */

const int flag_count = LENGTH_OF(flags);

static const char help_start[] =
	"fccrf judges the RF exposure of the devices in a laboratory's table.\n"
	"\n"
	"Usage: fccrf FILE [FLAG...]\n"
	"       fccrf --freq F --power P --gain G --distance D [FLAG...]\n"
	"       fccrf --registry SCHEMA [FILE...] [FLAG...]\n"
	"\n"
	"FILE is CSV, TSV, xlsx, xls or ods, and - is standard input. Start without flags:\n"
	"if the table leaves something open, fccrf names the flags to add.\n"
	"\n"
	"Examples:\n"
	"  fccrf report.csv --distance 20cm --gain 2dBi --radios one --out reports\n"
	"  fccrf report.xlsx --sheet MPE --columns 'Max Power (mW)=' --skip 6,9\n"
	"  fccrf hub.csv --together WLAN+BLE --together LTE+BLE --format json\n"
	"  fccrf hub.csv --rules fcc_2021 --rules eu_1999 --detail 'Model=HUB-1' --out hub\n"
	"  fccrf --registry rf sheets/*.xlsx --distance 20cm\n"
	"  fccrf --registry rf --out reports\n";

/* Each stands above the flag that it names. */
static const char *const help_headings[][2] = {
	{"freq", "What the table does not say, for every row:"},
	{"radios", "How to read the table:"},
	{"together", "Scenarios and output:"},
	{"dbname", "Connection, as in psql, to a database that has the extension fccrf:"},
	{"version", "Other:"},
};

static const char help_end[] =
	"\n"
	"--rules, --radios, --columns, --skip, --together and --detail may be repeated.\n"
	"The rule sets are fcc_2021 (the default), fcc_kdb_v06, rss102_i5, rss102_i6 and\n"
	"eu_1999.\n"
	"\n"
	"Exit status: 0 if every device passes; 1 if one does not; 2 if the file, a row or\n"
	"a flag could not be read, there is no connection, or the output was not written.\n"
	"With --registry, 1 means that a verdict is open.\n";

Flag *
find_flag(const char *name)
{
	for (Flag *flag = flags; flag < flags + flag_count; flag++)
	{
		if (strcmp(flag->name, name) == 0)
			return flag;
	}
	return NULL;
}

const List *
flag_values(const char *name)
{
	return &find_flag(name)->values;
}

const char *
flag_value(const char *name)
{
	const List *values = flag_values(name);

	return values->count > 0 ? values->items[0] : NULL;
}

void
explain_flag(FILE *out, const Flag *flag)
{
	const char *letter = flag->letter != 0 ? formatted("-%c, ", flag->letter) : "";

	fprintf(out, "  %-25s %s\n", formatted("%s--%s %s", letter, flag->name, flag->example),
			flag->meaning);
}

static void
print_help(void)
{
	fputs(help_start, stdout);
	for (const Flag *flag = flags; flag < flags + flag_count; flag++)
	{
		for (int i = 0; i < LENGTH_OF(help_headings); i++)
		{
			if (strcmp(help_headings[i][0], flag->name) == 0)
				printf("\n%s\n", help_headings[i][1]);
		}
		explain_flag(stdout, flag);
	}
	fputs(help_end, stdout);
}

/* NULL if the word is neither yes nor no. */
static const char *
truth_of(const char *word)
{
	static const char *const words[] = {"true", "false", "yes", "no", "on", "off", "1", "0"};

	for (int i = 0; word != NULL && i < LENGTH_OF(words); i++)
	{
		if (strcasecmp(word, words[i]) == 0)
			return words[i % 2];
	}
	return NULL;
}

/* The flag that an argument names. Sets *value to one that is joined to it, else to NULL. */
static Flag *
flag_in(const char *argument, const char **value)
{
	bool is_long = argument[1] == '-';
	size_t length = is_long ? strcspn(argument, "=") : 2;
	const char *name = trimmed(argument + 2, length - 2);
	const char *hint = SEE_HELP;

	*value = argument[length] == '\0' ? NULL : argument + length + is_long;
	for (Flag *flag = flags; flag < flags + flag_count; flag++)
	{
		if (is_long ? strcmp(flag->name, name) == 0 : flag->letter == argument[1])
		{
			/* "-distance" is a slip, and not the database "istance". */
			if (is_long || find_flag(argument + 1) == NULL)
				return flag;
		}
		else if (strncasecmp(flag->name, is_long ? name : argument + 1, 3) == 0)
			hint = formatted("Did you mean --%s? " SEE_HELP, flag->name);
	}
	fail(formatted("there is no flag \"%s\"", is_long ? trimmed(argument, length) : argument),
		 hint);
}

static void
set_flag(Flag *flag, const char *value)
{
	const char *first = flag->values.count > 0 ? flag->values.items[0] : NULL;

	if (flag->kind == FLAG_SWITCH && value != NULL)
		fail(formatted("--%s takes no value", flag->name), NULL);
	if (flag->kind == FLAG_BOOLEAN && value != NULL && truth_of(value) == NULL)
		fail(formatted("--%s is yes or no, not \"%s\"", flag->name, value), NULL);
	if (flag->kind == FLAG_SWITCH || flag->kind == FLAG_BOOLEAN)
		value = value == NULL ? "true" : truth_of(value);

	if (value == NULL || value[strspn(value, " ")] == '\0')
		fail(formatted("--%s needs a value", flag->name),
			 formatted("For example: --%s %s", flag->name, flag->example));
	if (flag->kind != FLAG_REPEATED && first != NULL && strcmp(first, value) != 0)
		fail(formatted("--%s is given twice, as \"%s\" and as \"%s\"", flag->name, first, value),
			 NULL);
	list_add(&flag->values, value);
}

/* A value may start with one dash, as a negative gain does. */
static bool
is_value_for(const Flag *flag, const char *argument)
{
	if (flag->kind == FLAG_BOOLEAN)
		return truth_of(argument) != NULL;
	return flag->kind != FLAG_SWITCH && argument != NULL && !starts_with(argument, "--");
}

List
read_command_line(int argc, char **argv)
{
	List files = {0};
	bool only_files = false;

	for (int i = 1; i < argc; i++)
	{
		const char *value;
		Flag *flag;

		if (only_files || argv[i][0] != '-' || argv[i][1] == '\0')
			list_add(&files, argv[i]);
		else if (strcmp(argv[i], "--") == 0)
			only_files = true;
		else
		{
			flag = flag_in(argc == 2 && strcmp(argv[i], "-h") == 0 ? "--help" : argv[i], &value);
			set_flag(flag, value == NULL && is_value_for(flag, argv[i + 1]) ? argv[++i] : value);
		}
	}

	if (flag_value("help") != NULL)
		print_help();
	else if (flag_value("version") != NULL)
		printf("fccrf %s\n", FCCRF_VERSION);
	else
		return files;
	exit(EXIT_SUCCESS);
}
