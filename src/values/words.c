/*
 * words.c
 *		What the words in a heading, or beside a value, say about it.
 */
#include "values/words.h"

static const char *const vocabulary[MEANS_UNKNOWN] = {
	[MEANS_POWER] = "power powers pwr pout ptx pmax pep",
	[MEANS_EIRP] = "eirp",
	[MEANS_ERP] = "erp",
	[MEANS_RADIATED] = "radiated",
	[MEANS_CONDUCTED] = "conducted cond conduct conduction",
	[MEANS_TUNE_UP] = "tuneup tune tuned turnup",
	[MEANS_TARGET] = "target nominal nom typical typ rated",
	[MEANS_MEASURED] = "measured meas measure measurement measuring actual",
	[MEANS_MAX] = "max maximum maximal highest",
	[MEANS_MIN] = "min minimum minimal lowest closest",
	[MEANS_PEAK] = "peak pk",
	[MEANS_AVERAGE] = "average averaged avg av ave mean rms burst",
	[MEANS_TIME_AVERAGED] = "timeaveraged timeaverage frame",
	[MEANS_TOTAL] = "total sum combined directional composite",
	[MEANS_OUTPUT] = "output out transmit transmitted transmitter transmission tx uplink ul",
	[MEANS_DECLARED] = "declared specified",
	[MEANS_EACH] = "each per",
	[MEANS_FREQUENCY] = "frequency frequencies freq frq",
	[MEANS_GAIN] = "gain gains",
	[MEANS_DISTANCE] = "distance distances dist",
	[MEANS_SEPARATION] = "separation sep",
	[MEANS_TOLERANCE] = "tolerance tolerances tol tolerence tollerance toleranz tolerancia",
	[MEANS_DUTY] = "duty",
	[MEANS_LOSS] = "loss losses net",
	[MEANS_FIELD] = "field strength emission",
	[MEANS_SAR] = "sar",
	[MEANS_DENSITY] = "density",
	[MEANS_REFLECTION] = "reflection",
	[MEANS_OCCUPATIONAL] = "occupational controlled",
	[MEANS_LIMB] = "limb limbs extremity",
	[MEANS_LOW] = "low lower lo start from bottom",
	[MEANS_HIGH] = "high higher upper hi stop end top",
	[MEANS_BAND] = "band bands range",
	[MEANS_CHANNEL] = "channel ch chan center centre carrier mid middle",
	[MEANS_TEST] = "test tested",
	[MEANS_FACTOR] = "factor",
	[MEANS_WITH] = "including incl inc includes included include with plus",
	[MEANS_WITHOUT] = "without excluding excl excludes excluded exclusive before not",
	[MEANS_ADDED_GAIN] = "beamforming bf txbf array mimo additional",
	[MEANS_AMPLIFIER] = "amplifier amp pa booster",
	[MEANS_ANTENNA] = "antenna antennas ant aerial",
	[MEANS_CHAIN] = "chain core main aux primary secondary",
	[MEANS_REPORTED] = "reported scaled",
	[MEANS_CORRECTION] = "correction corr",
	[MEANS_READING] = "reading readings",
	[MEANS_SPREAD] = "deviation variation accuracy",
	[MEANS_SYMBOL] = "f fc p pt g gt d r",
	[MEANS_FEED] = "cable feed feeder feedline line coax connector insertion system",
	[MEANS_RESULT] = "limit limits threshold thresholds pth margin exempt exemption exclusion "
					 "allowed allowable permitted permissible safe safety compliance compliant "
					 "required estimated verdict pass fail setting index class supply "
					 "consumption psd spectral bandwidth bw spacing step stability error drift "
					 "offset uncertainty reduction backoff type remark mpe "
					 "rx receive receiver received downlink dl lna sensitivity noise spurious "
					 "harmonic reflected return path battery standby dc ac height length "
					 "between other boundary far near ppm number count "
					 "remarks note notes comment comments receiving lobe flatness",
	[MEANS_NOTHING] =
		"rf of the at to in and for up level value cycle operating operation "
		"working evaluation evaluated assessment prediction exposure user body "
		"human person worst case eut device ground source based fundamental "
		"manufacturing production available unit units edge used applied port input "
		"into terminal delivered calculation calculated calc a an persons radio is standalone",
};

static const struct
{
	const char *text;
	Words words;
} phrases[] = {
	{"tune up limit", WORD(TUNE_UP) | WORD(MAX)},
	{"tune up tolerance limit", WORD(TUNE_UP) | WORD(MAX)},
	{"tune up power limit", WORD(TUNE_UP) | WORD(MAX) | WORD(POWER)},
	{"tune up", WORD(TUNE_UP)},
	{"turn up", WORD(TUNE_UP)},
	{"power source", WORD(RESULT)},
	{"calculated distance", WORD(RESULT)},
	{"antenna to antenna", WORD(RESULT)},
	{"spacing to body", WORD(SEPARATION) | WORD(UNKNOWN)},
	{"spacing to user", WORD(SEPARATION) | WORD(UNKNOWN)},
	{"link distance", WORD(RESULT)},
	{"to ground", WORD(RESULT)},
	{"from ground", WORD(RESULT)},
	{"mpe evaluation", WORD(NOTHING)},
	{"upper limit", WORD(MAX)},
	{"time averaged", WORD(TIME_AVERAGED)},
	{"time average", WORD(TIME_AVERAGED)},
	{"time avg", WORD(TIME_AVERAGED)},
	{"source based average", WORD(TIME_AVERAGED)},
	{"source based averaged", WORD(TIME_AVERAGED)},
	{"duty corrected", WORD(TIME_AVERAGED)},
	{"duty cycle corrected", WORD(TIME_AVERAGED)},
	{"effective radiated", WORD(ERP)},
	{"equivalent radiated", WORD(ERP)},
	{"effective isotropic radiated", WORD(EIRP)},
	{"effective isotropically radiated", WORD(EIRP)},
	{"equivalent isotropic radiated", WORD(EIRP)},
	{"equivalent isotropically radiated", WORD(EIRP)},
	{"e.i.r.p", WORD(EIRP)},
	{"e.r.p", WORD(ERP)},
	{"for eirp", WORD(NOTHING)},
	{"for erp", WORD(NOTHING)},
	{"no tolerance", WORD(WITHOUT) | WORD(TOLERANCE)},
	{"w/o", WORD(WITHOUT)},
	{"w/ tolerance", WORD(WITH) | WORD(TOLERANCE)},
};

static Words
meaning_of(Text word)
{
	for (int meaning = 0; meaning < MEANS_UNKNOWN; meaning++)
	{
		if (place_in_list(word, vocabulary[meaning]))
			return (Words) 1 << meaning;
	}
	return WORD(UNKNOWN);
}

bool
take_phrase(const char **p, const char *phrase)
{
	const char *q = *p;

	for (; *phrase != '\0'; phrase++)
	{
		if (*phrase == ' ')
			q += strspn(q, " -");
		else if (*q++ != *phrase)
			return false;
	}
	if (is_letter(*q))
		return false;
	*p = q;
	return true;
}

Words
take_meaning(const char **p)
{
	const char *start = *p;

	for (int i = 0; i < LENGTH_OF(phrases); i++)
	{
		if (take_phrase(p, phrases[i].text))
			return phrases[i].words;
	}
	while (is_letter(**p))
		(*p)++;
	return meaning_of((Text){start, (size_t) (*p - start)});
}
