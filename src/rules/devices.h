/*
 * devices.h
 *		The verdict on a device, with its figures and its reason.
 */
#ifndef FCCRF_DEVICES_H
#define FCCRF_DEVICES_H

#include "rules/decision.h"
#include "rules/verdicts.h"

extern void assess_device(Assessment *out, const Gathered *device);

/* The verdict on a device of which something is not known. */
extern void assess_incomplete(Assessment *out, const char *reason);
extern void assess_without_rules(Assessment *out);

#endif
