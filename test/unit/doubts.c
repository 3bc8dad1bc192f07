/*
 * doubts.c
 *		Figures that are no input: which are results, and which stop a pass.
 *
 * The source is 100 mW into 2 dBi at 2437 MHz and 20 cm: 158 mW EIRP, 0.0315 mW/cm2 and 10.9 V/m.
 */
#include "describe.h"

#define INPUTS "Mode;f (MHz);Power (dBm);Gain (dBi);Distance (cm)"
#define PLAIN "2437 20 2 20"
#define READS(sheet, given, expected)                                                              \
	(describe_rows(text_of(sheet), given, describe_row), CHECK_DESCRIBED(sheet, expected))
#define BESIDE(names, cells, expected)                                                             \
	READS(INPUTS ";" names "\nb;2437;20;2;20;" cells, "{}", expected)
#define RAISES "!would raise the exposure"
#define OVER "!is over its limit"

static void
describe_row(const SheetRow *row)
{
	describe_outcome(row->has_source, &row->source, &row->problem);
}

static void
an_unknown_column_is_a_doubt(void)
{
	BESIDE("Turbo (W)", "0.11", RAISES);
	BESIDE("Turbo (W)", "0.09", PLAIN);
	BESIDE("Turbo (W)", "about 0.09", "!cannot be read");
	BESIDE("Lens (dB)", "0.5", RAISES);
	BESIDE("Lens;Unit", "9;dBi", RAISES);
	BESIDE("Remark", "option: dish of 24 dBi", RAISES);
	BESIDE("Remark", "45 (dBm)", "!cannot be read");
	BESIDE("Probe (mW/cm2)", "1.1", OVER);
	BESIDE("Probe (mW/cm2)", "0.9", PLAIN);
	BESIDE("SAR (W/kg)", "1.61", OVER);
	BESIDE("Reported SAR (W/kg);SAR (W/kg)", "0.5;9", OVER);
	BESIDE("Reading (dBuV);Factor (dB);Lens (dB)", "70;30;9", "!under \"Lens (dB)\"");
	BESIDE("psPD (W/m2)", "70", OVER);
	BESIDE("Turbo (W)", "#REF!", "!cannot be read");
	BESIDE("Price;Channel;Serial", "129;100;W3006", PLAIN);
}

static void
results_are_no_doubts(void)
{
	BESIDE("Limit (W);Allowed gain (dBi);Margin (dB);Rx gain (dBi)", "1;17;15;20", PLAIN);
	BESIDE("Grenzwert (mW);ERP20cm (mW);PG (mW)", "3060;3060;158", PLAIN);
	BESIDE("Power supply;Consumption (W);1-g SAR", "DC 5V;3;3.0", PLAIN);
	BESIDE("Reported SAR (W/kg);SAR at full duty (W/kg)", "1.1;2.0",
		   PLAIN " measured_sar_w_kg=1.1");
	BESIDE("Power for exemption (W)", "40", RAISES);
	BESIDE("Tx/Rx gain (dBi)", "25", RAISES);
}

static void
fields_chains_and_ten_grams(void)
{
	const char *const both = INPUTS ";Reported SAR 1g;Reported SAR 10g\nb;2437;20;2;20;1.5;0.9";

	/* The general limit from 30 to 300 MHz is 27.5 V/m, and above there is none. */
	READS(INPUTS ";Measured E (V/m)\nb;150;20;2;20;27", "{}", "150 20 2 20");
	READS(INPUTS ";Measured E (V/m)\nb;150;20;2;20;28", "{}", OVER);
	BESIDE("Measured E (V/m)", "1", OVER);

	/* 22 dBm EIRP is 117.2 dBuV/m at 3 m. */
	BESIDE("Field (dBuV/m @3m)", "117.2", PLAIN);
	BESIDE("Field (dBuV/m @3m)", "118.2", RAISES);

	BESIDE("Number of antennas", "2", "!several chains");
	BESIDE("Remark", "power per chain", "!several chains");
	BESIDE("Config", "4x4", "!several chains");
	BESIDE("NTX;Antenna no.;No. of Tx slots", "1;2;4", PLAIN);
	BESIDE("NTX;Total power (dBm)", "2;23", "2437 23 2 20");

	READS(both, "{}", PLAIN " measured_sar_w_kg=1.5");
	READS(both, "{'rules': 'eu_1999'}", PLAIN " measured_sar_w_kg=0.9");
}

static void
a_power_keeps_its_parts(void)
{
	READS(
		"MHz;Measured power (dBm);Tune-up (dBm);Max tune-up (dBm);dBi;cm\n2437;22.91;±1;23.91;2;20",
		"{}", "2437 22.91 2 20 tolerance_db=1");
	READS("MHz;Power tolerance (dB);dBi;cm\n2437;1;2;20", "{'power': '20 dBm'}",
		  PLAIN " tolerance_db=1");
}

static void
a_remedy_is_worded_for_its_user(void)
{
	const char *const sheet = "MHz,dBm,G\n2437,20,2";
	Problem problem;
	char json[PROBLEM_SIZE];

	READS(sheet, "{'wording': 'flags'}", "!Add --distance <distance> --columns 'G=Gain (<unit>)'.");
	READS(INPUTS ";it's (W)\nb;2437;20;2;20;5", "{'wording': 'flags'}",
		  "!add --columns 'it'\\''s (W)='.");
	READS(sheet, "{'distance': 20, 'wording': 'flags'}", "!as in --distance '20 cm'.");

	CHECK(!sheet_check(sheet_open(&test_host, text_of(sheet), json_of("{}"), &problem), &problem));
	CHECK(strcmp(remedy_json(&problem, json),
				 "[{\"distance\": \"<distance>\", \"columns\": {\"G\": \"Gain (<unit>)\"}}]") == 0);
	host_release();
}

int
main(void)
{
	RUN(an_unknown_column_is_a_doubt);
	RUN(results_are_no_doubts);
	RUN(fields_chains_and_ten_grams);
	RUN(a_power_keeps_its_parts);
	RUN(a_remedy_is_worded_for_its_user);
	return tests_status();
}
