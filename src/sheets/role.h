/*
 * role.h
 *		What a column is for, by the words and the unit of its heading.
 */
#ifndef FCCRF_ROLE_H
#define FCCRF_ROLE_H

#include "values/unit.h"
#include "values/words.h"

typedef enum Role
{
	ROLE_EXTRA,
	ROLE_DEVICE,
	ROLE_RADIO,
	ROLE_LABEL,

	/* The inputs. The first four are required. */
	ROLE_FREQ,
	ROLE_POWER,
	ROLE_GAIN,
	ROLE_DISTANCE,
	ROLE_FREQ_HI,
	ROLE_TOLERANCE,
	ROLE_DUTY,
	ROLE_LOSS,
	ROLE_REFLECTION,
	ROLE_OCCUPATIONAL,
	ROLE_LIMB,
	ROLE_SAR,
	ROLE_DENSITY,
	ROLE_FIELD_DISTANCE, /* at which a field strength was measured */
	ROLE_FIELD,			 /* a field strength, for a row with no power */
	ROLE_ADDED_GAIN,	 /* by beamforming */
	ROLE_CORRECTION,	 /* a duty factor in dB, or the loss of a test bench */
	ROLES
} Role;

typedef enum Certainty
{
	SURE,
	LIKELY, /* will do if no other column has the role */
	UNSURE
} Certainty;

typedef struct Heading
{
	Role role;
	Certainty certainty;
	int rank; /* among columns of a role that takes just one; the least wins */
	Words words;
	const Unit *unit; /* NULL if it names none, or two */
	bool two_units;
	bool misspelt_unit;	 /* "Linera" */
	bool is_g;			 /* "G" or "Gain factor", which may be numeric */
	bool is_eut;		 /* under which laboratories list devices, or the radios of one */
	bool names_rules;	 /* its column is an extra, and names the rule set too */
	unsigned chain;		 /* tells "Ant 1" from "Ant 2"; 0 if it names none */
	double field_m;		 /* from "@3m"; else 0 */
	double tolerance_db; /* from "+/-2 dB"; else 0 */
} Heading;

static inline bool
is_input(Role role)
{
	return role >= ROLE_FREQ;
}

static inline bool
is_required(Role role)
{
	return role >= ROLE_FREQ && role <= ROLE_DISTANCE;
}

/* Sets the role, the certainty and the rank from the rest. */
extern void heading_find_role(Heading *heading);

/* "frequency" */
extern const char *role_name(Role role);

#endif
