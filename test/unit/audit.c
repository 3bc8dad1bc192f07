/*
 * audit.c
 *		The audit of a sheet's printed results, and the description of how it is read.
 *
 * The source is 100 mW into 3 dBi at 2450 MHz. Its EIRP is 199.53 mW and its ERP 121.62 mW. At
 * 20 cm that is 199.53 / (4 pi 400) = 0.039694 mW/cm2, or sqrt(30 * 0.19953) / 0.2 = 12.233 V/m.
 */
#include "describe.h"

#define INPUTS "f (MHz),Power (dBm),Gain (dBi),Distance (cm)"
#define AUDIT(sheet, given, expected)                                                              \
	(describe_audit(sheet, given), CHECK_DESCRIBED(sheet, expected))
#define FAR(names, cells, given, expected)                                                         \
	AUDIT(INPUTS "," names "\n2450,20,3,20," cells, given, expected)

/* 4 mW / 5 mm * sqrt(2.45) = 1.252, from 3.98 mW 1.246, and P_th is 2.744 mW. */
#define NEAR(names, cells, given, expected)                                                        \
	AUDIT(INPUTS "," names "\n2450,6,0,0.5," cells, given, expected)

#define V06 "{'rules': 'fcc_kdb_v06'}"

/* "0.0397 mW/cm2", with "!" before it if the printed figure disagrees and "?" if it is not compared
 */
static void
describe_audit(const char *sheet, const char *given)
{
	Sheet *opened = open_checked(text_of(sheet), given);
	SheetRow row;
	AuditedFigure figure;

	while (opened != NULL && audit_next(opened, &row, &figure))
		describe("%s%s%.3g %s", described[0] ? "; " : "",
				 figure.compared ? (figure.agrees ? "" : "not ") : "? ", figure.computed,
				 figure.unit->name);
	host_release();
}

static void
radiated_powers(void)
{
	FAR("EIRP (dBm),ERP (mW)", "23,121.6", "{}", "23 dBm; 122 mW");
	FAR("EIRP (dBm)", "26.0", "{}", "not 23 dBm");
	FAR("Duty (%),EIRP (W),Average EIRP (W)", "50,0.200,0.0998", "{}", "0.2 W; 0.0998 W");
	FAR("Tolerance (dB),EIRP (dBm)", "1,23.0", "{}", "not 24 dBm");
	FAR("Tolerance (dB),EIRP (dBm),Tune-up EIRP (dBm)", "1,23.0,24.0", "{}", "23 dBm; 24 dBm");
	AUDIT("f (MHz),EIRP (dBm),Distance (cm)\n2450,23,20", "{}", "");
}

static void
densities_fields_and_limits(void)
{
	FAR("Power density (mW/cm2),S (W/m2),E-field (V/m)", "0.0397,0.397,12.23", "{}",
		"0.0397 mW/cm2; 0.397 W/m2; 12.2 V/m");
	FAR("Power density (mW/cm2),Limit", "0.397,1", "{}", "not 0.0397 mW/cm2; 1 mW/cm2");
	FAR("S at 40 cm (mW/cm2)", "0.0099", "{}", "0.00992 mW/cm2");
	FAR("S (W/m2)", "10", "{}", "10 W/m2");
	FAR("S (W/m2),Limit (W/m2)", "10,10", "{}", "not 0.397 W/m2; 10 W/m2");
	FAR("Controlled limit (mW/cm2),SAR limit (W/kg)", "5,1.6", "{}", "5 mW/cm2; 1.6 W/kg");
	FAR("E limit (V/m)", "61", "{'rules': 'eu_1999'}", "61 V/m");
	FAR("E limit (V/m)", "61", "{}", "? nan V/m");
	FAR("FCC limit (mW/cm2),ISED limit (W/m2)", "1,5.42", "{}", "1 mW/cm2");
	FAR("S (mW/cm2),Sum (mW/cm2),Snf (mW/cm2),Result", "N/A,1,1,Pass", "{}", "");
}

static void
thresholds_and_ratios(void)
{
	FAR("Pth (mW),ERP threshold (W)", "3060,0.768", "{}", "3.06e+03 mW; 0.768 W");
	FAR("MPE ratio,ERP ratio,% of limit", "0.0397,0.158,3.97", "{}",
		"0.0397 ratio; 0.158 ratio; 3.97 %");
	FAR("Exemption limit (W)", "2.71", "{'rules': 'rss102_i5'}", "2.71 W");
	NEAR("Threshold (mW)", "2.74", "{}", "2.74 mW");
	NEAR("Threshold (mW)", "9.58", V06, "9.58 mW");
	NEAR("Result,Calculated value,Limit", "1.246,1.3,3.0", V06, "1.25 ratio; 1.3 ratio; 3 ratio");
	NEAR("SAR test exclusion threshold", "1.25 < 3", V06, "1.25 ratio");
	NEAR("1-g limit,10-g limit", "3.0,7.5", V06, "3 ratio; 7.5 ratio");
	NEAR("Result", "12.46", V06, "not 1.25 ratio");
	NEAR("Result,Limit", "1.246,3.0", "{}", "");
}

static void
put_description(const Description *description, void *unused)
{
	describe("%s%d %.*s: %s", described[0] ? "; " : "", description->row,
			 (int) description->heading.length, description->heading.data, description->read_as);
}

#define DESCRIBED(sheet, given, expected)                                                          \
	do                                                                                             \
	{                                                                                              \
		described[0] = '\0';                                                                       \
		sheet_describe(sheet_open(&test_host, text_of(sheet), json_of(given), &(Problem){0}),      \
					   put_description, NULL);                                                     \
		CHECK_DESCRIBED(sheet, expected);                                                          \
		host_release();                                                                            \
	} while (0)

static void
descriptions(void)
{
	DESCRIBED(
		"Report\nMode,MHz,dBm,X,S (W/m2)\nx\nb,1,2,3,4\nNote: y",
		"{'gain': 0, 'distance': '1 m', 'skip': [3], 'columns': {'X': null}}",
		"0 given \"gain\": gain; 0 given \"distance\": distance; 1 Report: title; 2 Mode: label; "
		"2 MHz: frequency; 2 dBm: power; 2 X: left out; 2 S (W/m2): result; 3 x: skipped; "
		"5 Note: y: note");
	DESCRIBED("MHz,dBm,G\n1,2,3", "{}",
			  "1 MHz: frequency; 1 dBm: power; 1 G: unclear; 1 : missing; 1 : missing");
}

int
main(void)
{
	RUN(radiated_powers);
	RUN(densities_fields_and_limits);
	RUN(thresholds_and_ratios);
	RUN(descriptions);
	return tests_status();
}
