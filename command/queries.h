/*
 * queries.h
 *		The SQL of the folder sql, which embed.awk puts into the command.
 */
#ifndef FCCRF_COMMAND_QUERIES_H
#define FCCRF_COMMAND_QUERIES_H

/* sheet.sql */
extern const char sql_sheet_with[];
extern const char sql_reading[];
extern const char sql_uncertain_rows[];
extern const char sql_unknown_radios[];
extern const char sql_verdicts[];
extern const char sql_problems[];
extern const char sql_disagreements[];
extern const char sql_sheet_pages[];

/* registry.sql */
extern const char sql_use_registry[];
extern const char sql_load[];
extern const char sql_filed[];
extern const char sql_withdrawn[];
extern const char sql_registry_verdicts[];
extern const char sql_registry_findings[];
extern const char sql_registry_counts[];
extern const char sql_registry_pages[];

/* pages.sql */
extern const char sql_fleet[];
extern const char sql_exhibit_arguments[];
extern const char sql_exhibit[];

#endif
