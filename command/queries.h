/*
 * queries.h
 *		The SQL that the build puts into the command: see embed.awk.
 */
#ifndef FCCRF_COMMAND_QUERIES_H
#define FCCRF_COMMAND_QUERIES_H

extern const char extension_version[];

/* The WITH clause that comes before each of the others. Its end is from examples/fleet.sql. */
extern const char sql_with[];
extern const char sql_fleet[];

extern const char sql_reading[];
extern const char sql_unknown_radios[];
extern const char sql_verdicts[];
extern const char sql_problems[];
extern const char sql_disagreements[];
extern const char sql_pages[];

#endif
