/*
 * devices.h
 *		The device that each row belongs to, and what must hold of a device as a whole.
 */
#ifndef FCCRF_SHEET_DEVICES_H
#define FCCRF_SHEET_DEVICES_H

#include "sheets/walk.h"

/* What makes every row of a device a problem. */
typedef struct DeviceFault
{
	int rules;	   /* its first rule set, or -1 */
	Text other;	   /* a second or unknown rule set, or a second spelling */
	bool of_rules; /* which of those */
} DeviceFault;

/* Starts zeroed, but for the host of names. */
typedef struct Devices
{
	/* Of the present row */
	Text name;
	bool by_model; /* it is from the second column */
	char copy[MAX_CELL_BYTES];

	/* A name's value is its rule set's number plus 1; 0 for none; or -1 - its place in faults. */
	NameSet names;
	NameEntry unnamed;
	NameEntry *present; /* NULL until it is looked up */
	DeviceFault *faults;
	size_t fault_count;

	/* Names that may be those of radios */
	uint32_t like_radios;
	bool radios_under_eut;
	char heading[JSON_NAME_SIZE];
} Devices;

extern void devices_rewind(Devices *devices);

/* Moves on to the device of the walk's row. A blank cell continues the one above. */
extern void devices_follow(Devices *devices, const Walk *walk);

/* In the first pass: notes that device's spelling and rule set. */
extern void devices_learn(Devices *devices, const Walk *walk);

/* After it: false if the "devices" may all be radios of one, each of which would pass alone. */
extern bool devices_are_real(const Devices *devices, Problem *problem);

/* In the second pass. rules is set to the number of the rule set, or -1 if that is the fault. */
extern bool device_check(Devices *devices, const Given *given, int *rules, Problem *problem);

/* A cell as a name: of no length if it is blank, or says "ditto". */
extern Text name_in(Text cell);

#endif
