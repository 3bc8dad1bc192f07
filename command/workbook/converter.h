/*
 * converter.h
 *		Gnumeric's ssconvert, which opens the workbook for us.
 */
#ifndef FCCRF_COMMAND_CONVERTER_H
#define FCCRF_COMMAND_CONVERTER_H

#include "base.h"

/* A sheet's cells. The export starts at the first row and column that have any. */
typedef struct Grid
{
	List *rows;
	int count;
	int top; /* those are not in the export, so the caller sets them */
	int left;
} Grid;

typedef enum CellForm
{
	AS_STORED, /* numbers have all their digits, and dates are written as dates */
	AS_SHOWN
} CellForm;

/* The whole workbook in Gnumeric's own XML. */
extern char *export_xml(PQExpBuffer workbook);

extern Grid export_grid(PQExpBuffer workbook, const char *sheet, CellForm form, bool recalculate);

/* Computed anew, with a letter in place of each number. Text stays, even if it looks like one. */
extern Grid export_texts(PQExpBuffer workbook, const char *sheet);

/* By the sheet's own row and column. Empty outside the grid. */
extern const char *grid_cell(const Grid *grid, int row, int column);

#endif
