/*
 * given.c
 *		Each key of "given", the refusals that ask for it, and the checks of a whole device.
 */
#include "describe.h"

#include "rules/rulebook.h"

#define WITH(describer, sheet, given, expected)                                                    \
	(describe_rows(text_of(sheet), given, describer), CHECK_DESCRIBED(sheet, expected))
#define SOURCES(sheet, given, expected) WITH(describe_values, sheet, given, expected)
#define NAMES(sheet, given, expected) WITH(describe_names, sheet, given, expected)
#define RULES(sheet, given, expected) WITH(describe_rules, sheet, given, expected)

#define INPUTS "f (MHz),Power (dBm),Gain (dBi),Distance (cm)"
#define GOOD "2412,20,3,20"
#define TABLE_OF_ONE INPUTS "\n" GOOD
#define PLAIN "2412 20 3 20"

static void
describe_values(const SheetRow *row)
{
	describe_outcome(row->has_source, &row->source, &row->problem);
}

/* "2 device/radio/label", with "!" for a problem */
static void
describe_names(const SheetRow *row)
{
	describe("%d %.*s/%.*s/%.*s%s", row->row, (int) row->device.length, row->device.data,
			 (int) row->radio.length, row->radio.data, (int) row->label.length, row->label.data,
			 row->has_source ? "" : "!");
}

static void
describe_rules(const SheetRow *row)
{
	describe("%s%s", row->rules < 0 ? "none" : rule_book_at(row->rules)->name,
			 row->has_source ? "" : "!");
}

static void
values_hold_for_every_row(void)
{
	SOURCES("Mode,Power (mW)\na,100\nb,10", "{'freq': '2.412 GHz', 'gain': 3, 'distance': '0.2 m'}",
			PLAIN "; 2412 10 3 20");
	SOURCES("f (MHz)\n2412", "{'power': '23 dBm EIRP', 'gain': '3 dBi', 'distance': '20 cm'}",
			PLAIN);
	SOURCES(TABLE_OF_ONE,
			"{'tolerance': 1, 'duty': '50%', 'loss': 2, 'reflection': 2.56, 'occupational': true, "
			"'limb': 'yes', 'gain': null}",
			PLAIN " tolerance_db=1 duty_pct=50 loss_db=2 reflection=2.56 occupational=1 limb=1");
	SOURCES(TABLE_OF_ONE, "{'distance': 20}", "!mm, cm or m");
	SOURCES(TABLE_OF_ONE, "{'reflection': 5}", "!reflection 5 is out of range");
	SOURCES(TABLE_OF_ONE, "{'gian': 3}",
			"!invalid: the argument \"given\" has no key \"gian\" (freq,");
	SOURCES(TABLE_OF_ONE, "[]", "!should be a JSON object");
}

static void
a_value_may_not_lower_a_column(void)
{
	static const char *const lowering[] = {"{'freq': '900 MHz'}", "{'power': '19 dBm'}",
										   "{'gain': '2 dBi'}",	  "{'distance': '21 cm'}",
										   "{'tolerance': 0.5}",  "{'duty': '40%'}",
										   "{'loss': 2}",		  "{'reflection': 1}",
										   "{'limb': true}",	  "{'occupational': true}"};

	for (int i = 0; i < COUNT(lowering); i++)
		SOURCES(INPUTS ",Tolerance (dB),Duty (%),Loss (dB),Reflection,Occupational,Limb\n" GOOD
					   ",1,50,1,2.56,no,no",
				lowering[i], "!may lower the exposure that the column");
	SOURCES(TABLE_OF_ONE, "{'gain': '5 dBi', 'distance': '5 cm', 'freq': '2400-2500'}",
			"2400 20 5 5 freq_hi_mhz=2500");
	SOURCES(INPUTS ",Beamforming gain (dB)\n" GOOD ",3", "{'gain': '1 dBi'}", "!may lower");
	SOURCES("MHz,Power at antenna (W),Loss,dBi,cm\n14,100,1,3,20", "{'power': '100 W'}",
			"!may lower");
	SOURCES(TABLE_OF_ONE, "{'gain': '2 dBi', 'columns': {'Gain (dBi)': null}}", "2412 20 2 20");
	SOURCES("f (MHz),Power (dBm),EIRP (dBm),Distance (cm)\n2412,20,26,20", "{'gain': '3 dBi'}",
			"!the column \"EIRP (dBm)\"");
	SOURCES(
		"f (MHz),Power (dBm),Gain (dBi),Safe distance (cm),Compliance distance (cm)\n2412,20,3,4,4",
		"{'distance': '20 cm'}", PLAIN);
}

static void
a_refusal_shows_all_that_is_needed(void)
{
	const char *const sheet = "Gain = 3 dBi; ground reflection: yes\nTested at 20 cm\n"
							  "f (MHz),Power (dBm)\n2412,20";

	SOURCES(sheet, "{}", "!no gain or distance column");
	SOURCES(sheet, "{}", "!Row 2 has \"Tested at 20 cm\"");
	SOURCES(sheet, "{}",
			"!given {\"gain\": \"3 dBi\", \"distance\": \"<distance>\", \"reflection\": "
			"\"<reflection>\"}");
	SOURCES(TABLE_OF_ONE "\n\nf (MHz),Power (dBm),Gain (dBi)\n1,2,3", "{}", "!no distance column");
	SOURCES("f (MHz),Power (dBm),G\n2412,20,2", "{}",
			"!given {\"distance\": \"<distance>\", \"columns\": {\"G\": \"Gain (<unit>)\"}}");

	SOURCES("MHz,dBm,dBi,D (m)\n5800,20,30,2\nD: diameter of the dish", "{}",
			"!given {\"distance\": \"<distance>\", \"columns\": {\"D (m)\": null}}");

	/* It never advises leaving out what may have more exposure in some row. */
	SOURCES(INPUTS ",Distance (cm)\n2412,20,3,50,20", "{}",
			"!(cm)\". To give a column another heading");
	SOURCES("f (MHz),Power (dBm),Ant 1 gain (dBi),Ant 2 gain (dBi),cm\n2412,20,1,2,20", "{}",
			"!Add given {\"gain\": \"<gain>\"}.");
}

static void
columns(void)
{
	const char *const two_rows =
		"Band,Output,,Antenna,cm\nMHz,Burst dBm,Mean mW,Linear,\n2412,30,100,2,20";

	SOURCES("a,b,c,d\n" GOOD, "{'columns': {'A': 'MHz', 'b': 'dBm', 'c': 'dBi', 'd': 'cm'}}",
			PLAIN);
	SOURCES(two_rows, "{'columns': {'burstDBM': null}}", "2412 20 3.01 20");
	SOURCES(two_rows, "{'columns': {'Output': 'Power (W)'}}", "!is a part of several headings");
	SOURCES(INPUTS ",Power (dBm)\n" GOOD ",9", "{'columns': {'Power (dBm) (column 5)': null}}",
			PLAIN);
	SOURCES(TABLE_OF_ONE, "{'columns': {'EIRP': null}}",
			"!invalid: given \"columns\" has \"EIRP\", which is not a heading of the sheet (\"f "
			"(MHz)\",");
}

static void
merged_cells(void)
{
	const char *const tolerance = INPUTS ",Tolerance (dB),Duty (%)\n" GOOD ",2,50\n" GOOD ",,";

	SOURCES(tolerance, "{'merged': true}",
			PLAIN " tolerance_db=2 duty_pct=50; " PLAIN " tolerance_db=2");
	SOURCES(tolerance, "{'merged': false}", PLAIN " tolerance_db=2 duty_pct=50; " PLAIN);
	SOURCES(tolerance, "{}",
			PLAIN
			" tolerance_db=2 duty_pct=50; !the blank under \"Tolerance (dB)\" may be merged with "
			"the \"2\" above it. Add given {\"merged\": true} or given {\"merged\": false}.");
	NAMES(tolerance, NULL, "2 //; 3 //");
	NAMES("Device," INPUTS ",Tolerance (dB)\nA," GOOD ",2\nB," GOOD ",", "{}", "2 A//; 3 B//");
	NAMES(INPUTS ",Max tune-up (dBm)\n" GOOD ",22\n" GOOD ",", "{}", "2 //; 3 //!");
	SOURCES(INPUTS ",Reported SAR,Loss,Limb,Occupational\n" GOOD ",1,1,yes,yes\n,,3,20",
			"{'merged': true}",
			PLAIN " loss_db=1 occupational=1 limb=1 measured_sar_w_kg=1; " PLAIN);
	NAMES("Radio,Mode," INPUTS "\nr,m," GOOD "\n,," GOOD, "{'merged': true}", "2 /r/m; 3 /r/m");
	NAMES(INPUTS "\n" GOOD "\n" INPUTS "\n,20,3,20", "{'merged': true}", "2 //; 4 //!");
	SOURCES("f (MHz),ERP (dBm),EIRP (dBm),cm\n824,30,,20\n1850,,20,20", NULL,
			"824 32.15 0 20; 1850 20 0 20");
}

static void
radios(void)
{
	const char *const modes = "Device,Radio,Mode," INPUTS "\nLTE hub,,lte B2," GOOD
							  "\n,x,VoLTE," GOOD "\n,,BT + LTE," GOOD "\n,,2.5G," GOOD;
	const char *const tables = "BT and WIFI\nWIFI:\nMode," INPUTS "\nb," GOOD
							   "\n\nBT:\nMode," INPUTS "\nBLE," GOOD "\nEDR," GOOD;

	NAMES(modes, "{'radios': ['LTE', 'BT']}",
		  "2 LTE hub/LTE/lte B2; 3 LTE hub/x/VoLTE; 4 LTE hub/LTE/BT + LTE; 5 LTE hub//2.5G");
	NAMES(modes, "{'radios': ['5G']}",
		  "!invalid: given \"radios\" has \"5G\", which is not a word");
	NAMES(tables, "{'radios': 'one'}", "4 /one/b; 8 /one/BLE; 9 /one/EDR");
	NAMES(tables, "{'radios': ['BT', 'WIFI']}", "4 /WIFI/b; 8 /BT/BLE; 9 /BT/EDR");
	NAMES(tables, "{'radios': ['BT', 'BLE']}", "4 /BT/b; 8 /BLE/BLE; 9 //EDR");
	NAMES(tables, "{'radios': 'two'}", "!should be \"one\", or a list");
}

static void
skipped_rows(void)
{
	const char *const sheet = "\"Mode\nname\"," INPUTS "\n2.4 GHz\nb," GOOD;

	NAMES(sheet, "{}", "2 //2.4 GHz!; 3 //b");
	SOURCES(sheet, "{}", "!add given {\"skip\": [2]}");
	NAMES(sheet, "{'skip': [2]}", "3 //b");
	NAMES(sheet, "{'skip': [4]}",
		  "!invalid: given \"skip\" has row 4, and the sheet has rows 1 to 3");
	NAMES("Date:,2024\nBT,5\nMode,Power (dBm)\nWi-Fi,9",
		  "{'freq': 2450, 'gain': 0, 'distance': '1 m'}", "2 //BT!; 4 //Wi-Fi");
	NAMES(sheet, "{'skip': [0]}", "!a list of row numbers");
}

static void
titles_that_raise_exposure(void)
{
	SOURCES("Ground Reflection: True\n" TABLE_OF_ONE, "{}", "!Row 1 states the reflection");
	SOURCES("Ground Reflection:,Yes\n" TABLE_OF_ONE, NULL, "!Row 1 states the reflection");
	SOURCES("Ground Reflection: True\n" TABLE_OF_ONE, "{'reflection': 2.56}",
			PLAIN " reflection=2.56");
	SOURCES("Ground Reflection: False\n" TABLE_OF_ONE, "{}", PLAIN);
	SOURCES(TABLE_OF_ONE "\nNote: tune-up tolerance ±1.5 dB", "{}", "!{\"tolerance\": \"1.5 dB\"}");
	SOURCES(TABLE_OF_ONE "\nNote: including the tolerance of ±1.5 dB", "{}", PLAIN);
	SOURCES("Tolerance: 1 dB\nf (MHz),Max tune-up (dBm),dBi,cm\n" GOOD, "{}", PLAIN);
	SOURCES("Antenna gain: 6 dBi\n" TABLE_OF_ONE, "{}", "!{\"gain\": \"6 dBi\"}");
	SOURCES("Antenna gain: 6 dBi\n" TABLE_OF_ONE, "{'skip': [1]}", PLAIN);
	SOURCES("Gain: 2.4G 3 dBi; 5G 6 dBi\n" TABLE_OF_ONE, "{}", PLAIN);
	SOURCES("Antenna,Type,Gain (dBi)\n1,PCB,2\n2,Dipole,5\nMHz,dBm,cm\n2412,20,20", "{'gain': 2}",
			"!Row 3 states the gain");
	SOURCES("Beamforming gain: 3 dB\n" TABLE_OF_ONE, "{}", "!states the added gain");
	SOURCES("Separation: 5 cm\nMHz,dBm,dBi\n2412,20,3", "{'distance': '20 cm'}",
			"!states the distance");
	SOURCES("Separation: 0 mm\nMHz,dBm,dBi\n2412,20,3", "{'distance': '5 mm'}", "2412 20 3 0.5");
}

#define DEVICES(heading, first, second) heading "," INPUTS "\n" first "," GOOD "\n" second "," GOOD

static void
whole_devices(void)
{
	NAMES(DEVICES("Device", "HUB-1", "hub -1"), "{}", "2 HUB-1//!; 3 hub -1//!");
	NAMES(DEVICES("Device", "Ａé", "ae\u0301"), "{}", "2 Ａé//!; 3 ae\u0301//!");
	NAMES(DEVICES("Device", "HUB-1", "hub-1"), "{'device': 'H'}", "2 H//HUB-1; 3 H//hub-1");
	NAMES(DEVICES("Device", "", "A"), "{}", "2 //!; 3 A//");

	NAMES(DEVICES("EUT", "BT(BLE)", "Main transmitter"), NULL, "2 //BT(BLE); 3 //Main transmitter");
	NAMES(DEVICES("EUT", "Smart plug", "WiFi camera"), "{}", "2 Smart plug//; 3 WiFi camera//");
	NAMES(DEVICES("EUT", "BT speaker", "WiFi camera"), NULL, "2 BT speaker//; 3 WiFi camera//");
	NAMES(DEVICES("EUT", "BT speaker", "WiFi camera"), "{}", "!two devices, or two radios of one");
	NAMES(DEVICES("Model", "802.11b", "BLE"), "{}", "!two devices, or two radios of one");
	NAMES(DEVICES("EUT", "BT", "BLE"), "{'columns': {'EUT': 'Device'}}", "2 BT//; 3 BLE//");

	RULES(TABLE_OF_ONE, "{}", "fcc_2021");
	RULES(DEVICES("Device,Rules", "A,", "A,FCC_2021/MPE"), "{}", "fcc_2021/mpe; fcc_2021/mpe");
	RULES(DEVICES("Device,Rule set", "A,eu_1999", "B,-"), "{}", "eu_1999; fcc_2021");
	RULES(DEVICES("Rules", "eu_1999", "fcc_2021"), "{}", "none!; none!");
	RULES(DEVICES("Device,Rules", "A,15.247", "B,"), "{}", "none!; fcc_2021");
	RULES(DEVICES("Rules", "eu_1999", "x"), "{'rules': 'fcc_2021/mpe'}",
		  "fcc_2021/mpe; fcc_2021/mpe");
	RULES(TABLE_OF_ONE, "{'rules': 'fcc_2021/x'}", "!states no method of fcc_2021");
}

static void
other_code_pages(void)
{
	NAMES(DEVICES("Device", "\xCD\xF8\xB9\xD8", "B"), "{}", "!given {\"encoding\"");
	NAMES(DEVICES("Device", "\xCD\xF8\xB9\xD8", "B"), NULL, "2 Íø¹Ø//; 3 B//");
	SOURCES(DEVICES("Device", "\x8D\xF8", "B"), NULL, "!another code page");
	NAMES(DEVICES("Device",
				  "Gr\xF6\xDF"
				  "e",
				  "Caf\xE9"),
		  "{}", "2 Größe//; 3 Café//");
	NAMES(DEVICES("Remark", "\xCD\xF8\xB9\xD8", "x"), NULL, "2 //; 3 //");
	NAMES(TABLE_OF_ONE, "{'encoding': 'Klingon'}", "!is not an encoding");
}

int
main(void)
{
	RUN(values_hold_for_every_row);
	RUN(a_value_may_not_lower_a_column);
	RUN(a_refusal_shows_all_that_is_needed);
	RUN(columns);
	RUN(merged_cells);
	RUN(radios);
	RUN(skipped_rows);
	RUN(titles_that_raise_exposure);
	RUN(whole_devices);
	RUN(other_code_pages);
	return tests_status();
}
