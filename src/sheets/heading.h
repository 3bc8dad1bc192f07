/*
 * heading.h
 *		What one heading says about its column, taken alone.
 */
#ifndef FCCRF_HEADING_H
#define FCCRF_HEADING_H

#include "sheets/role.h"

extern Heading heading_read(Text text);

#endif
