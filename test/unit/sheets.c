/*
 * sheets.c
 *		Files as they are saved: encodings, quoting, titles, notes, bad rows and limits.
 */
#include "describe.h"

#include "sheets/file/file.h"

#define BYTES(literal) ((Text){literal, sizeof(literal) - 1})
#define ROWS(sheet, expected)                                                                      \
	(describe_rows(BYTES(sheet), NULL, describe_names), CHECK_DESCRIBED(sheet, expected))
#define SOURCES(sheet, expected)                                                                   \
	(describe_rows(BYTES(sheet), NULL, describe_values), CHECK_DESCRIBED(sheet, expected))

#define INPUTS "f (MHz),Power (dBm),Gain (dBi),Distance (cm)"
#define HEAD "Device,Radio,Mode," INPUTS ",Remark\n"
#define GOOD ",2412,20,3,20,"

/* "2 device/radio/label", with "!" for a problem, and the extras. */
static void
describe_names(const SheetRow *row)
{
	describe("%d %.*s/%.*s/%.*s%s", row->line, (int) row->device.length, row->device.data,
			 (int) row->radio.length, row->radio.data, (int) row->label.length, row->label.data,
			 row->has_source ? "" : "!");
	for (const Extra *extra = row->extras; extra < row->extras + row->extra_count; extra++)
		describe(" %.*s=%.*s", (int) extra->name.length, extra->name.data,
				 (int) text_clip(extra->value, 20).length, extra->value.data);
}

static void
describe_values(const SheetRow *row)
{
	describe_outcome(row->has_source, &row->source, &row->problem);
}

static void
names(void)
{
	ROWS(HEAD "A,r,m" GOOD "\n,,n" GOOD "\n\n-,/,o" GOOD "\nB,r," GOOD "x",
		 "2 A/r/m; 3 A//n; 5 A//o; 6 B/r/ Remark=x");
	ROWS(HEAD "A,r,m" GOOD "\nditto,〃,n" GOOD, "2 A/r/m; 3 A//n");
	ROWS("Model,FCC ID,Band,Mode," INPUTS "\nM1,ID1,5G,ac,5180,1,1,1\nM2,N/A,,,5180,1,1,1",
		 "2 ID1//ac Model=M1 Band=5G; 3 M2// Model=M2");
	ROWS("FCC ID,Model," INPUTS "\n,M1,1,1,1,1\n,M2,1,1,1,1\nID,M3,1,1,1,1\n,M4,1,1,1,1",
		 "2 M1// Model=M1; 3 M2// Model=M2; 4 ID// Model=M3; 5 ID// Model=M4");
	ROWS(INPUTS ",Note,,Note\n2412,20,3,20,a,b,c", "2 // Note=a column 6=b Note (column 7)=c");
	ROWS("Device,Device," INPUTS "\nA,B,1,1,1,1", "!are ambiguous");
}

static void
quotes_and_line_ends(void)
{
	ROWS(HEAD "\"A, \"\"x\"\"\", \"r\" ,\"two\r\nlines\"" GOOD "\r,,8\" dish" GOOD
			  "\r\n,,=\"01\"" GOOD,
		 "2 A, \"x\"/r/two\r\nlines; 4 A, \"x\"//8\" dish; 5 A, \"x\"//01");
	ROWS(HEAD "\"A,r,m" GOOD "\nB,r,m" GOOD, "2 A/r/m!; 3 B/r/m");
	SOURCES(HEAD "\",r,m" GOOD "\n\",s,n" GOOD, "!quotation mark");
	SOURCES(HEAD "A,r,m,2412,20,5,3,20,x", "!9 cells under 8 headings");
	SOURCES(HEAD "A,r,m,2412,20,5,3,20,\nA,r,m" GOOD, "!9 cells under 8 headings");
	ROWS(HEAD "A,r,m" GOOD "1,\nB,r,m" GOOD "2,", "2 A/r/m Remark=1; 3 B/r/m Remark=2");
	SOURCES(INPUTS ",,\n2412,20,5,3,20,,\n2412,20,3,20,,", "!7 cells under 6 headings");
	ROWS("sep=;\nDevice;f, MHz;Power, dBm;Gain, dBi;Distance, cm\nA, B;2412;20,5;3;20", "3 A, B//");
}

static void
titles_and_notes(void)
{
	ROWS("Power and gain, by frequency\nDate:,2024-05-01\n\n" HEAD "A,r,m" GOOD "\n"
		 "Note 1: peak values\n,s,n" GOOD "\n,,,,,,,0.71\nTotal,,,,,,,0.71\n* declared\n"
		 "1. The gain is declared, 3 dBi at most, by the maker\nTested by:,Lab\nEND OF REPORT",
		 "5 A/r/m; 7 A/s/n");
	ROWS(HEAD "A,r,m" GOOD "\n\nNotes\n1) 20 cm\n2. 5 GHz is off, see annex\n(3) peak\nPASS\nB,r",
		 "2 A/r/m; 9 B/r/!");
	ROWS("Mode," INPUTS "\na,1,1,1,1\nS = PG/4πR²\nFor Wi-Fi, G1=4dBi, G2=5dBi", "2 //a");
	ROWS("," INPUTS "\n,1,1,1,1\n,S = PG/4πR²", "2 //");
	ROWS("FCC ID: A\n" INPUTS "\n1,1,1,1\nFCC ID: B\n" INPUTS "\n1,1,1,1", "3 //; 4 //!; 6 //");
	ROWS("Ant 1\n" HEAD "A,r,m" GOOD "\nAnt 2\n" HEAD ",s,n" GOOD, "3 A/r/m; 6 A/s/n");
}

static void
sums_below_a_table(void)
{
	ROWS("Mode," INPUTS ",Ratio\na,1,1,1,1\nTotal,,,,,0.3\nTotal MPE ratio,,,,20,0.3\nLimit,,,,,1",
		 "2 //a");
	ROWS("Mode," INPUTS "\na,900,1,1,1\nb,2400,1,1,1\nTotal,3300,2,2,2", "2 //a; 3 //b");
	ROWS(INPUTS "\n1,1,1,1\nNote:\n5GHz: gain = 4 dBi + 10 log(2) = 7 dBi\nS1 / L1 + S2 / L2 < 1",
		 "2 //");

	/* The total of two chains is the source that matters. */
	ROWS("Mode," INPUTS "\na,900,1,1,1\nb,900,1,1,1\nTotal,900,4,1,1", "2 //a; 3 //b; 4 //Total");
	ROWS("Mode," INPUTS "\na,900,1,1,1\nb,900,1,1,1\nTotal,,4,,", "2 //a; 3 //b; 4 //Total!");
}

static void
no_row_vanishes(void)
{
	ROWS(INPUTS "\n1,1,1,1\n#REF! in the frequency of the last row", "2 //; 3 //!");
	ROWS(HEAD "A,r,m,TBD,TBD,TBD,TBD,\nB,r,m" GOOD, "2 A/r/m!; 3 B/r/m");
	ROWS(HEAD "A,r,m" GOOD "\n,radar,,,,,,\n,,802.11n HT40 MIMO mode\nB\nBig Smart Plug,r,m",
		 "2 A/r/m; 3 A/radar/!; 4 A//802.11n HT40 MIMO mode!; 5 B//!; 6 Big Smart Plug/r/m!");
	ROWS(HEAD "A,r,m" GOOD "\nNote: below\n,,Mode 1: GFSK,TBD,TBD\n,,,2412",
		 "2 A/r/m; 4 A//Mode 1: GFSK!; 5 A//!");
	ROWS(HEAD "A,r,m" GOOD "\nNote 20,r,m\nTotal Link,r,m\n,,End of the band\n,,Simultaneous BT",
		 "2 A/r/m; 3 Note 20/r/m!; 4 Total Link/r/m!; 5 Total Link//End of the band!; "
		 "6 Total Link//Simultaneous BT!");
	ROWS("Device, Radio, " INPUTS "\nA, r, 1, 1, 1, 1\nBig Smart Plug, r, TBD, TBD, TBD, TBD",
		 "2 A/r/; 3 Big Smart Plug/r/!");
	ROWS("A,r,m" GOOD "\n" HEAD "A,s,n" GOOD, "1 A/r/m!; 3 A/s/n");
	ROWS(HEAD "A,r,m" GOOD "\nMode,f (MHz),Power (dBm)\nx,2412,30", "2 A/r/m; 4 A//x!");
	ROWS(HEAD "A,r,m" GOOD "\n,,,GHz,W,dBi,mm\nB,r,m" GOOD, "2 A/r/m; 3 A//!; 4 B/r/m!");
	ROWS(HEAD "A,r,m" GOOD "\n,,,,,,,see above\nTotal,," GOOD, "2 A/r/m; 4 Total//!");
	ROWS(HEAD
		 "A,r,m,max 2412,max 8 dBm,max 3 dBi,min 2 cm\n,s,n,2412,EIRP 8 dBm,peak 3 dBi,min 2 cm",
		 "2 A/r/m; 3 A/s/n");
	ROWS(HEAD "A,r,m" GOOD "\nA;LTE;Band 5 QPSK 10 MHz;824;36;6;20", "2 A/r/m; 3 A//!");
	ROWS(HEAD "A,r,m" GOOD "\nNote: x\nB\tLTE\tlow band\t824\t36\t-1\t20", "2 A/r/m; 4 B//!");
	SOURCES(HEAD "A LTE low band 824 36 6 20", "!all in one cell");
	ROWS(HEAD "A,r,m" GOOD "\n\",s,n" GOOD "\n\",t,o" GOOD, "2 A/r/m; 3 A/t/o!");
	ROWS(HEAD "A,r,m" GOOD "\n,LTE module is still to be measured",
		 "2 A/r/m; 3 A/LTE module is still to be measured/!");
	ROWS("Mode," INPUTS "\na,1,1,1,1\n*LTE B5\nb,1,1,1,1", "2 //a; 3 //*LTE B5!; 4 //b");
	SOURCES(HEAD "5 GHz\nA,r,m" GOOD, "!the row has only \"5 GHz\"");
	ROWS(HEAD, "");
}

#define SEMICOLONS "f (MHz);Power (mW);Gain (dBi);Distance (cm)\n"

static void
other_numbers_settle_a_mark(void)
{
	SOURCES(SEMICOLONS "2,412;1,000;2.5;20", "2412 30 2.5 20");
	SOURCES(SEMICOLONS "6,780;1,000;2,5;20", "6.78 0 2.5 20");
	SOURCES(SEMICOLONS "2.412;1.000;2,5;20", "2412 30 2.5 20");
	SOURCES(SEMICOLONS "6.780;1.000;2.5;20", "6.78 0 2.5 20");
	SOURCES(SEMICOLONS "2412;4.000;2;20", "!(4) or group thousands (4000)");
	SOURCES(INPUTS "\n6.780,1,1,1", "6.78 1 1 1");
	SOURCES(SEMICOLONS "2,412;1;2;20\n2412;1;2;20.5", "2412 0 2 20; 2412 0 2 20.5");
	SOURCES(SEMICOLONS "2,412;1;2;20", "!(2.412) or group thousands (2412)");
	SOURCES(SEMICOLONS "2,412;1.5;2,5;20", "!(2.412) or group thousands (2412)");
}

static void
encodings_and_formats(void)
{
	ROWS("\xEF\xBB\xBF" HEAD "É,r,m" GOOD, "2 É/r/m");
	ROWS(HEAD "\xC9,\xB5,\x96x" GOOD, "2 É/µ/–x");
	ROWS(HEAD "A,r,m" GOOD "\n\x1A", "2 A/r/m");
	SOURCES(HEAD "A,r,m,2412,\x96"
				 "3\xB1"
				 "1,3,20,",
			"2412 -3 3 20 tolerance_db=1");
	SOURCES(HEAD "A,r,m,2412,2\0"
				 "0,3,20,",
			"!no part of a number");
	SOURCES(HEAD "A,r,m,2412,8\xA1\xC0"
				 "1,3,20,",
			"!save it as UTF-8");
	ROWS("PK\3\4\x14\0", "!save it as CSV");
	ROWS("%PDF-1.7\n", "!save it as CSV");
	ROWS("\xD0\xCF\x11\xE0\xA1\xB1", "!save it as CSV");
	ROWS("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "!save it as CSV");
	ROWS("", "!the file is empty");
	ROWS("\r\n \r\n", "!the file is empty");
	ROWS("a,b\n1,2", "!the sheet has no table");
}

/* A sheet of one good row, followed by count of a character. */
static void
describe_padded(char c, size_t count)
{
	static const char start[] = HEAD "A,r,m" GOOD;
	static char file[sizeof(start) + MAX_CELL_BYTES + 1];

	memcpy(file, start, sizeof(start));
	memset(file + sizeof(start) - 1, c, count);
	describe_rows((Text){file, sizeof(start) - 1 + count}, NULL, describe_values);
}

static void
limits(void)
{
	Problem problem;

	describe_padded('x', 65536);
	CHECK_DESCRIBED("a cell of 64 kB", "2412 20 3 20");
	describe_padded('x', 65537);
	CHECK_DESCRIBED("a byte more", "!row 2 has a cell of more than 64 kB");
	describe_padded(',', 1000 - 8);
	CHECK_DESCRIBED("1000 columns", "2412 20 3 20");
	describe_padded(',', 1001 - 8);
	CHECK_DESCRIBED("one more", "!row 2 has more than 1000 columns");
	CHECK(check_file_size(134217728, &problem));
	CHECK(!check_file_size(134217729, &problem) && problem.kind == PROBLEM_TOO_LARGE);
}

/* Reads so many rows, and returns the memory that it took. */
static size_t
memory_for(size_t rows)
{
	static const char line[] = "\"A\"\"\",r,m" GOOD "\n";
	size_t size = strlen(HEAD);
	char *file = malloc(size + 1 + rows * sizeof(line));
	SheetRow row;
	Sheet *sheet;
	size_t read = 0;

	memcpy(file, HEAD, size + 1);
	for (size_t i = 0; i < rows; i++, size += sizeof(line) - 1)
		memcpy(file + size, line, sizeof(line));
	sheet = sheet_open(&test_host, (Text){file, size}, NULL, &row.problem);
	while (sheet_next(sheet, &row))
		read += row.has_source;
	CHECK(read == rows && host_polls >= 2 * rows);

	size = host_bytes;
	host_release();
	free(file);
	return size;
}

static void
memory_is_flat_and_each_row_polls(void)
{
	size_t few = memory_for(10);

	CHECK(memory_for(10000) == few);
}

int
main(void)
{
	RUN(names);
	RUN(quotes_and_line_ends);
	RUN(titles_and_notes);
	RUN(sums_below_a_table);
	RUN(no_row_vanishes);
	RUN(other_numbers_settle_a_mark);
	RUN(encodings_and_formats);
	RUN(limits);
	RUN(memory_is_flat_and_each_row_polls);
	return tests_status();
}
