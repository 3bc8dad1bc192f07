/*
 * headings.c
 *		What laboratories write over their columns, and the source that a row under them gives.
 */
#include "describe.h"

#define GIVES(sheet, expected)                                                                     \
	(describe_rows(text_of(sheet), NULL, describe_row), CHECK_DESCRIBED(sheet, expected))

/* A sheet in which all but the columns under test are plain. */
#define FREQ(names, cells, expected)                                                               \
	GIVES("Power (dBm);Gain (dBi);Distance (cm);" names "\n20;3;20;" cells, expected)
#define POWER(names, cells, expected)                                                              \
	GIVES("f (MHz);Gain (dBi);Distance (cm);" names "\n2412;3;20;" cells, expected)
#define GAIN(names, cells, expected)                                                               \
	GIVES("f (MHz);Power (dBm);Distance (cm);" names "\n2412;20;20;" cells, expected)
#define DISTANCE(names, cells, expected)                                                           \
	GIVES("f (MHz);Power (dBm);Gain (dBi);" names "\n2412;20;3;" cells, expected)
#define MORE(names, cells, expected) DISTANCE("Distance (cm);" names, "20;" cells, expected)

#define PLAIN "2412 20 3 20"

static void
describe_row(const SheetRow *row)
{
	describe_outcome(row->has_source, &row->source, &row->problem);
}

static void
field_names(void)
{
	GIVES("freq_mhz,power_dbm,gain_dbi,distance_cm,tolerance_db,duty_pct,loss_db,freq_hi_mhz,"
		  "reflection,occupational,limb,measured_sar_w_kg,measured_mw_cm2\n"
		  "1,2,3,4,5,0.6,7,8,2.56,t,YES,1.1,1.2",
		  "1 2 3 4 tolerance_db=5 duty_pct=0.6 loss_db=7 freq_hi_mhz=8 reflection=2.56 "
		  "occupational=1 limb=1 measured_sar_w_kg=1.1 measured_mw_cm2=1.2");
	GIVES("FreqMHz,TxPower [dBm],ANTENNA GAIN/DBI,Distance in mm\n2412,20,3,200", PLAIN);
	GIVES("f (GHz),P (mW),G (dBi),R (m)\n2.412,100,3,0.2", PLAIN);
	GIVES("MHz,dBm,dBi,cm\n2412,20,3,20", PLAIN);
	MORE("limb", "maybe", "!yes or no");
}

static void
frequencies(void)
{
	FREQ("Channel;Channel Freq. (MHz)", "1;2412", PLAIN);
	FREQ("Frequency range", "2412 ~ 2462", PLAIN " freq_hi_mhz=2462");
	FREQ("Band;Prediction Frequency (MHz)", "2.4G;2412", PLAIN);
	FREQ("Frequency Band (MHz);Test Frequency (MHz)", "2400-2483.5;2412", PLAIN);
	FREQ("Start (MHz);Centre (MHz);Stop (MHz)", "2412;2437;2462", PLAIN " freq_hi_mhz=2462");
	FREQ("Frequency (MHz);f (GHz);Bandwidth (MHz);Channel Separation (MHz)", "2412;2.41;20;5",
		 PLAIN);
	FREQ("Uplink (MHz);Downlink (MHz)", "2412;2600", PLAIN);
	FREQ("Frequency", "2.4", "!kHz, MHz or GHz");
	FREQ("Frequency (MHz);Freq. (MHz)", "2412;5180", "!are ambiguous");
	FREQ("Frequency (MHz);Frequency (GHz)", "2412;5.18", "!disagrees");
}

static void
conducted_powers(void)
{
	POWER("Conducted Power (mW)", "100", PLAIN);
	POWER("Output Power", "0.1 W", PLAIN);
	POWER("Max. Average Conducted Output Power (dBm)", "20", PLAIN);
	POWER("Wi-Fi power (dBm)", "20", PLAIN);
	POWER("Power (dBm);Power (mW)", "20.0;100.1", PLAIN);
	POWER("Power (dBm);Power (mW)", ";100", PLAIN);
	POWER("Power setting;Power (dBm);Power Limit (dBm);PSD (dBm/MHz);Pth (mW);Power level",
		  "63;20;30;11;3060;5", PLAIN);
	POWER("Power (dBm);Power (mW)", "20;10", "!disagrees");
	POWER("Power (dBm);Power (dBm)", "20;10", "!are ambiguous");
	POWER("Output Power", "5", "!dBm, mW or W");
	POWER("Power (?W)", "5", "!is ambiguous");
	POWER("Power per chain (dBm)", "17", "!is ambiguous");
	POWER("Power (dBm);Boost power (dBm)", "20;18", PLAIN);
	POWER("Power (dBm);Boost power (dBm)", "20;26", "!would raise the exposure");
	POWER("Ant 1 power (dBm);Ant 2 power (dBm)", "17;17", "!their total");
	POWER("Chain A (dBm);Chain B (dBm);Total power (dBm)", "17;17;20", PLAIN);
	POWER("Ant 1 power (dBm);Ant 2 power (dBm);Total (dBm)", "20;;", PLAIN);
	POWER("Ant 1 power (dBm);Ant 2 power (dBm);Total (dBm)", "17;17;", "!total is missing");
}

static void
tolerances(void)
{
	const char *const added = "2412 19 3 20 tolerance_db=1";

	POWER("Target (dBm);Tolerance ±(dB)", "19;1", added);
	POWER("Measured power (dBm);Tune-up tolerance (dB)", "19;±1", added);
	POWER("Tune-up power (dBm);Tolerance (dB)", "19;1", added);
	POWER("Measured (dBm);Target (dBm);±(dB)", "19.5;19;1", added);
	POWER("Output power (dBm);Tune-up tolerance (dBm)", "19.5;19±1", added);
	POWER("Max Power / tolerance [dBm];Max Tune-up Power [dBm]", "19 ± 1.0;20", added);
	POWER("Target Power & Tolerance", "19 dBm & ±1 dB", added);
	POWER("Target (dBm);Tolerance (dB)", "19±1;1", added);
	POWER("Power (dBm);Tune-up tolerance (+dB)", "19;1", added);
	POWER("Power (dBm);+Tol. (dB);-Tol. (dB)", "19;1;1", "!are ambiguous");
	POWER("Power + tolerance (dBm);Tolerance (dB)", "20;1", PLAIN);
	POWER("Measured (dBm);Max. tune-up tolerance limit (dBm) [Note 2]", "19;20", PLAIN);
	POWER("Measured (dBm);Allowed tune-up power (dBm)", "19;20", "!would raise the exposure");
	POWER("Power (dBm);Tolerance or uncertainty (dB)", "19;1", "!would raise the exposure");
	POWER("Power (dBm);Frequency tolerance (ppm)", "20;25", PLAIN);
	POWER("Max tune-up power (dBm);Tolerance (dB)", "20;1", PLAIN);
	POWER("Output power including tune-up tolerance (dBm);Tolerance (dB)", "20;1", PLAIN);
	POWER("Measured power (dBm);Tune-up power (dBm);Tolerance (dB)", "19.5;20;1", PLAIN);
	POWER("Measured power (dBm);Tune-up limit (dBm)", "20;19", PLAIN);
	POWER("Measured power (dBm);Max tune-up (dBm);Tolerance (dB)", "19;/;1", added);
	POWER("Output power (dBm);Tune-up tolerance (dBm)", "19;20", "!the tolerance or the power");
	POWER("Measured power (dBm);Tune-up power (dBm);Tolerance (dB)", "19.5;19;1", added);
	POWER("Measured power (dBm);Max tune-up (dBm);Tolerance (dB)", "20.0;19;2", PLAIN);
	POWER("Power (dBm) (tolerance not included);Tolerance (dB)", "19;1", added);
	POWER("Power not including tolerance (dBm);Tolerance (dB)", "19;1", added);
	POWER("Max tune-up power (tolerance excluded) (dBm);Tolerance (dB)", "19;1", added);
	POWER("Power (dBm) (no tolerance);Tolerence (dB)", "19;1", added);
	POWER("Target power (dBm) ±1 dB", "19", added);
	POWER("Measured (dBm);Power (dBm) ±1", "18;19", added);
	POWER("Tune-up power (dBm) (tolerance ±1 dB)", "19", added);
	POWER("Power including ±1 dB (dBm)", "20", PLAIN);
	POWER("Power (mW) ±10%", "100", "!is ambiguous");
	POWER("Target (dBm);Deviation (dB)", "19;1", "!would raise the exposure");
	POWER("Power (dBm);Frequency deviation (kHz)", "20;75", PLAIN);
	POWER("Target (dBm);Tolerance (dB)", "19;-1", "!tolerance_db -1 is out of range");
}

static void
radiated_powers(void)
{
	POWER("EIRP (dBm)", "23", PLAIN);
	POWER("ERP (dBm)", "20.85", PLAIN);
	POWER("EIRP (dBm);Cable Loss", "21;2", PLAIN " loss_db=2");
	POWER("EIRP (dBm);Tolerance (dB)", "23;1", PLAIN " tolerance_db=1");
	POWER("Field strength (dBµV/m @3m)", "118.23", PLAIN);
	POWER("E (dBuV/m);Measurement distance (m)", "118.23;3", PLAIN);
	POWER("Power (dBm);E-field (V/m)", "20;12.2", PLAIN);
	POWER("Power (dBm);EIRP (mW);ERP (dBm);ERP 20cm (mW)", "20;200;20.85;3060", PLAIN);
	POWER("Power (dBm);EIRP (dBm)", "20;26", "2412 20 6 20");
	POWER("Measured power (dBm);Max tune-up EIRP (dBm)", "18;23.0", PLAIN);
	POWER("Power for ERP calculation (dBm)", "20", PLAIN);
	GIVES("f (MHz),E (dBuV/m @3m),Distance (m)\n2412,115.23,3", "!where the field was measured");
	GIVES("f (MHz),E (dBuV/m @3m),Separation (m)\n2412,115.23,3", "2412 20 0 300");
	POWER("Power (dBm)", "23 (EIRP)", PLAIN);
	GAIN("EIRP (dBm)", "23", PLAIN);
	GIVES("f (MHz),EIRP (W),Distance (m)\n2412,0.1,0.2", "2412 20 0 20");
	GIVES("f (MHz),EIRP (W),Test distance (m)\n2412,0.1,3", "!no distance column");
	POWER("EIRP/ERP (dBm)", "23", "!\"EIRP/ERP (dBm)\" as the power: the power must be marked");
	POWER("Field strength (dBuV/m)", "90", "!needs the distance");
}

static void
gains(void)
{
	GAIN("ANT Gain (Numeric)", "1.995", PLAIN);
	GAIN("Gain (linear)", "3 dBi", PLAIN);
	GAIN("Antenna Gain (dBd)", "0.85", PLAIN);
	GAIN("Antenna type;Antenna Gain", "PCB;3", PLAIN);
	GAIN("Gain (dB);Max allowed gain (dBi)", "3;17", PLAIN);
	GAIN("Numeric gain;Antenna gain (dBi)", "2.00;3", PLAIN);
	GAIN("Ant 1 gain (dBi);Ant 2 gain (dBi);Directional gain (dBi)", "0;0;3", PLAIN);
	GAIN("Antenna gain (dBi);Beamforming gain (dB)", "1;2", PLAIN);
	GAIN("Net gain (dBi);Cable loss (dB)", "1;2", PLAIN " loss_db=2");
	GAIN("Gain (dBi);Gain (numeric)", "3;3.00", "!disagrees");
	GAIN("Gain (dBi);Amplifier gain (dB)", "3;10", "!would raise the exposure");
	GAIN("Gain (dBq)", "3", "!is ambiguous");
	GAIN("Remark", "x",
		 "!no gain column. The headings on row 1 are: \"f (MHz)\", "
		 "\"Power (dBm)\", \"Distance (cm)\", \"Remark\"");
}

static void
distances(void)
{
	DISTANCE("Separation Distance (mm)", "200", PLAIN);
	DISTANCE("Min. test separation distance (m)", "0.2", PLAIN);
	DISTANCE("Test distance (cm)", "20", PLAIN);
	DISTANCE("Min. Distance", ">20cm", PLAIN);
	DISTANCE("Distance (in)", "10", "2412 20 3 25.4");
	DISTANCE("Distance (cm);Safe distance (cm);Antenna height (m)", "20;4;0.1", PLAIN);
	DISTANCE("Distance (mm)", "<5", "2412 20 3 0.5");
	DISTANCE("Distance", "25", "!mm, cm or m");
	DISTANCE("Wavelength (cm)", "12", "!no distance column");
	DISTANCE("Distance (cm);Distance to hand (cm)", "20;1", "!would raise the exposure");
}

static void
duty_loss_and_measurements(void)
{
	MORE("Duty Cycle (%)", "50", PLAIN " duty_pct=50");
	MORE("Duty factor", "0.5", PLAIN " duty_pct=50");
	MORE("Duty cycle", "50", PLAIN " duty_pct=50");
	MORE("Duty cycle", "0.5", "!% or a ratio");
	MORE("Duty factor (dB)", "0.5", "!would raise the exposure");
	MORE("Duty (%);Tune-Up Time-Averaged Power (dBm)", "50;18", "2412 18 3 20");
	MORE("Duty (%);Time-averaged power (dBm)", "50;16.9", PLAIN " duty_pct=50");
	MORE("Cable Loss;Return loss (dB)", "1.5;10", PLAIN " loss_db=1.5");
	MORE("Cable loss (dB/100ft);Cable length (ft)", "6.7;10", PLAIN);
	POWER("Reading (dBm);Cable loss (dB);Output power (dBm)", "9;11;20", PLAIN);
	POWER("Power reading (dBm);Cable loss (dB)", "9;11", "!would raise the exposure");
	POWER("Source-based average power (dBm);Duty (%)", "20;10", PLAIN);
	POWER("Measured (dBm);Tune-up (dBm);Measured SAR", "17;20;1.2", "!give the reported SAR");
	POWER("Measured (dBm);Tune-up (dBm);Measured SAR;Reported SAR", "17;20;1.2;2.4",
		  PLAIN " measured_sar_w_kg=2.4");
	POWER("Power into antenna (dBm);Cable loss (dB)", "18;2", PLAIN " loss_db=2");
	MORE("Power density (mW/cm²);Estimated SAR (W/kg);SAR (W/kg);MPE ratio", "0.04;1;1;0.04",
		 PLAIN);
	MORE("Measured 1-g SAR (W/kg);Reported SAR (W/kg)", "1.1;1.3", PLAIN " measured_sar_w_kg=1.3");
	MORE("Measured power density (W/m2)", "5", PLAIN " measured_mw_cm2=0.5");
	MORE("Measured 10g SAR (W/kg)", "1", "!is over 10 g");
}

static void
cells_without_a_heading(void)
{
	POWER("Target (dBm);;Remark", "20;±2;x", "!would raise the exposure");
	POWER("Target (dBm);;;Remark", "20;±;2;x", "!would raise the exposure");
	POWER("Power (dBm);", "20;30", "!\"30\" under \"column 5\" would raise the exposure");
	POWER("Target (dBm);;Remark", "20;+2/-1;x", "!would raise the exposure");
	POWER("Target (dBm);;Tolerance (dB)", "19;±2;1", "!would raise the exposure");
	POWER("Target (dBm);;Tolerance (dB)", "19;±1;1", "2412 19 3 20 tolerance_db=1");
	POWER("Power (dBm);", "0;1", "!would raise the exposure");
	GAIN("Gain (dBi);;Remark", "-1;1;x", "!would raise the exposure");
	POWER("Power (dBm);", "20;18", PLAIN);
	POWER("Power (dBm);", "20;100.0", PLAIN);
	FREQ("Frequency (MHz);;Remark", "2412;1;x", PLAIN);
	FREQ("Frequency (MHz);;;Remark", "2412;~;2462;x", "!would raise the exposure");
	GAIN("Gain (dBi);;Remark", "3;5;x", "!would raise the exposure");
	DISTANCE("Distance (cm);;Remark", "20;5;x", "!would raise the exposure");
	DISTANCE("Distance (cm);", "20;0.04", PLAIN);
	GAIN("Gain;Unit", "0.85;dBd", PLAIN);
	POWER("Power;;Remark", "0.1;W;x", PLAIN);
}

static void
rows_of_headings(void)
{
	/* A word that only titles a group of symbols takes nothing from their meaning. */
	GIVES("f (MHz),R (cm),Variable,\n,,P (mW),G (dBi)\n2412,20,100,3", PLAIN);
	GIVES("Frequency,Power,Gain,Distance\nMHz,mW,dBi,mm\n2412,100,3,200", PLAIN);
	GIVES(
		"Mode,Frequency (MHz),Tune up conducted power,,Antenna Gain,,ERP,,Evaluation Distance (m)\n"
		",,(dBm),(mW),(dBi),(dBd),(dBm),(mW),\n"
		"b,2412,20.0,100.00,3.00,0.85,20.85,121.62,0.2",
		PLAIN);
	GIVES("Frequency,Power,,Antenna,,Distance\n,Measured,Tune-up,Type,Gain,\n"
		  "(MHz),(dBm),(dBm),,(dBi),(cm)\n2412,19,20,PCB,3,20",
		  PLAIN);
	GIVES("Radio Access Technology\tPrediction Frequency\tOutput Power\tAntenna Gain\tDuty Cycle\t"
		  "Tune-Up Time-Averaged Power\tERP\tMin. Distance\tExposure Limit\tRatio\tResult\n"
		  "\t(MHz)\t(dBm)\t(dBi)\t(%)\t(dBm)\t(dBm)\t(cm)\t(mW)\t\tPass/Fail\n"
		  "Wi-Fi\t2412\t19.28\t3\t100\t20.00\t20.85\t20.00\t768.00\t0.16\tPass",
		  PLAIN);
	GIVES("Band/Mode,f (GHz),Antenna Distance (mm),RF output power (including tune-up tolerance),,"
		  "Ant Gain [dBi],Power density at 20 cm [mW/cm ²],SAR Test Exclusion "
		  "Threshold\n,,,dBm,mW,,,\n"
		  "BT,2.412,200,20.0,100.0000,3,0.039 7,0.7765<3.0",
		  PLAIN);
	GIVES("Transmitter,,Antenna,\nf (MHz),Power (dBm),Gain (dBi),Distance (cm)\n2412,20,3,20",
		  PLAIN);
	GIVES("f (MHz),Power (dBm),Gain (dBi),Distance (cm)\n2412,20,3,20\n\n"
		  "Distance (mm),f (GHz),Power (mW),Gain (dBi)\n200,2.412,100,3",
		  PLAIN "; " PLAIN);
}

/* Each of these once gave a source with too little exposure, or the wrong one. */
static void
misleading_cells_and_headings(void)
{
	FREQ("Frequency band", "2 m", "!a wavelength");
	FREQ("Frequency", "915M", "915 20 3 20");
	GAIN("G;X", "3630;0.5", "!\"G\" is ambiguous");
	GAIN("Gain factor", "1.58", "!is ambiguous");
	GAIN("Antenna Gain (Linera) (dBi)", "1.74", "!is ambiguous");
	MORE("Tollerence", "2", "!would raise the exposure");
	MORE("Ground reflction", "2.56", "!is ambiguous");
	MORE("Mesured SAR (W/kg)", "1.9", "!is ambiguous");
	MORE("Reflector;X;Y", "1;2;3", PLAIN);
	MORE("Mode Duty Factor (%)", "40", PLAIN " duty_pct=40");
	MORE("Mode Duty Factor (%);Duty cycle (%)", "40;50", PLAIN " duty_pct=50");
}

static void
what_laboratories_write(void)
{
	GAIN("Antenna Gain", "5 dBi (Numeric: 3.16)", "2412 20 5 20");
	GAIN("Antenna Gain", "5 dBi / 3.16", "2412 20 5 20");
	GAIN("Antenna Gain", "5 dBi (Numeric: 5)", "!disagree");
	GAIN("Gain Log;Gain Linear", "3;2.00", PLAIN);
	POWER("Measured (dBm);Tune-up power", "18;18 dBm to 20 dBm", PLAIN);
	FREQ("Frequency (MHz)", "2412/2437/2462", PLAIN " freq_hi_mhz=2462");
	FREQ("Frequency (MHz)", "CH 1 (2412)", PLAIN);
	FREQ("Frequency (MHz)", "1/2412", "!more than one value");
	DISTANCE("Power density at 20 cm (mW/cm2)", "0.04", PLAIN);
	DISTANCE("Power density (mW/cm2) @ 20 cm separation", "0.04", PLAIN);
	DISTANCE("Gap (mm)", "200", PLAIN);
}

static void
forms(void)
{
	GIVES("Worksheet\nPower:,20,(dBm)\n,100,(mW)\nAntenna gain,3,dBi\nPrediction distance,20 cm\n"
		  "Frequency (MHz),2412\nPower density,0.04,mW/cm2",
		  PLAIN);
	GIVES("Frequency: 2412 MHz\nPower: 20 dBm\nGain: 3 dBi\nDistance: 20 cm\n\n"
		  "Frequency: 900 MHz\nPower: 10 dBm\nGain: 3 dBi\nDistance: 20 cm",
		  PLAIN "; 900 10 3 20");
	GIVES("f,=,2412,MHz\nP,=,power into the antenna,=,20,dBm\nG,=,3,dBi\nR,=,20,cm", PLAIN);
	GIVES("f (MHz),902,928\nPower (dBm),20,21\nGain (dBi),3,3\nDistance (cm),20,20", "!transposed");
	GIVES("f (MHz),902,/,928\nPower (dBm),20,/,21\nGain (dBi),3\nDistance (cm),20", "!transposed");
	GIVES("Frequency (MHz),2412,Gain (dBi),3\nPower (dBm),20,Distance (cm),20", "!scattered");
	GIVES("Frequency,2412,MHz\nPower,20,dBm\nGain,3,dBi\nDistance,20,cm\n5180,30,6,20",
		  "!row 5 has several figures");
}

int
main(void)
{
	RUN(field_names);
	RUN(frequencies);
	RUN(conducted_powers);
	RUN(tolerances);
	RUN(radiated_powers);
	RUN(gains);
	RUN(distances);
	RUN(duty_loss_and_measurements);
	RUN(cells_without_a_heading);
	RUN(rows_of_headings);
	RUN(misleading_cells_and_headings);
	RUN(what_laboratories_write);
	RUN(forms);
	return tests_status();
}
