/*
 * workbook.c
 *		One sheet of an xlsx, xls or ods file, as the CSV that the extension reads.
 */
#include "workbook/workbook.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/param.h>

#include "json.h"
#include "terminal.h"
#include "workbook/cell.h"
#include "workbook/converter.h"
#include "workbook/outline.h"

/* A sheet's cells, from its first row and column that have any. */
typedef struct Cells
{
	Cell *cells;
	bool *has_number; /* for each row */
	int rows;
	int columns;
} Cells;

bool
is_workbook(PQExpBuffer file)
{
	/* A ZIP archive, or one of Microsoft's older containers. */
	return starts_with(string_of(file), "PK\3\4") ||
		   starts_with(string_of(file), "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
}

/* The names in a ZIP archive are not compressed. */
static bool
is_ods(PQExpBuffer file)
{
	static const char name[] = "content.xml";

	return memmem(file->data, file->len, name, strlen(name)) != NULL;
}

/* Of the sheets that hold anything, but for one. */
static const char *
sheet_names(const Outline *outline, const Sheet *except)
{
	PQExpBuffer names = createPQExpBuffer();

	for (const Sheet *sheet = outline->sheets; sheet < outline->sheets + outline->count; sheet++)
	{
		if (sheet->has_cells && sheet != except)
			appendPQExpBuffer(names, "%s\"%s\"%s", names->len > 0 ? ", " : "", sheet->name,
							  sheet->is_hidden ? " (hidden)" : "");
	}
	return finished(names);
}

static _Noreturn void
ask_for_sheet(const Outline *outline, const char *message)
{
	fail(message, formatted("Add --sheet with one of these: %s.", sheet_names(outline, NULL)));
}

static const Sheet *
named_sheet(const Outline *outline, const char *name)
{
	char *end;
	long number = strtol(name, &end, 10);
	const Sheet *alike = NULL;

	for (const Sheet *sheet = outline->sheets; sheet < outline->sheets + outline->count; sheet++)
	{
		if (strcmp(sheet->name, name) == 0)
			return sheet;
		if (alike == NULL && strcasecmp(trimmed(sheet->name, strlen(sheet->name)), name) == 0)
			alike = sheet;
	}
	if (alike != NULL)
		return alike;
	if (*end != '\0' || number < 1 || number > outline->count)
		ask_for_sheet(outline, formatted("the workbook has no sheet \"%s\"", name));
	return &outline->sheets[number - 1];
}

/* A visible sheet with figures could be meant. Failing that, any that is not empty could. */
static const Sheet *
only_sheet(const Outline *outline)
{
	const Sheet *best = NULL;
	int best_rank = 0;
	bool is_alone = true;

	for (const Sheet *sheet = outline->sheets; sheet < outline->sheets + outline->count; sheet++)
	{
		int rank = sheet->has_cells + (sheet->has_figures && !sheet->is_hidden);

		if (rank > best_rank)
			best = sheet, best_rank = rank, is_alone = true;
		else if (rank == best_rank)
			is_alone = false;
	}
	if (best == NULL)
		fail("the workbook is empty", NULL);
	if (!is_alone)
		ask_for_sheet(outline, "the workbook has several sheets that could be meant");
	return best;
}

static Cell *
cell_at(const Cells *cells, int row, int column)
{
	return &cells->cells[(size_t) row * cells->columns + column];
}

/* A formula that gives no text may or may not count as a cell, so a known text shows the place. */
static void
place_grid(Grid *grid, const Sheet *sheet)
{
	grid->top = sheet->top;
	grid->left = sheet->left;
	for (int row = 0; sheet->first_text != NULL && row < grid->count; row++)
	{
		for (int column = 0; column < grid->rows[row].count; column++)
		{
			if (strcmp(grid->rows[row].items[column], sheet->first_text) != 0)
				continue;
			grid->top = sheet->first_text_row - row;
			grid->left = sheet->first_text_column - column;
			return;
		}
	}
}

/* Fills both grids, and widens the cells to hold them. */
static void
export_sheet(PQExpBuffer file, const Sheet *sheet, bool recalculate, Grid grids[2], Cells *cells)
{
	Grid *stored = &grids[AS_STORED];

	*stored = export_grid(file, sheet->name, AS_STORED, recalculate);
	place_grid(stored, sheet);
	grids[AS_SHOWN] = export_grid(file, sheet->name, AS_SHOWN, recalculate);
	grids[AS_SHOWN].top = stored->top;
	grids[AS_SHOWN].left = stored->left;

	cells->rows = MAX(cells->rows, stored->top + stored->count - sheet->top);
	for (int row = 0; row < stored->count; row++)
		cells->columns = MAX(cells->columns, stored->left + stored->rows[row].count - sheet->left);
}

static Cell
cell_in(const Grid grids[2], int row, int column)
{
	return cell_of(grid_cell(&grids[AS_STORED], row, column),
				   grid_cell(&grids[AS_SHOWN], row, column));
}

static Cells
read_cells(PQExpBuffer file, const Sheet *sheet)
{
	Grid saved[2];
	Grid computed[2];
	Cells cells = {0};

	export_sheet(file, sheet, false, saved, &cells);
	if (sheet->has_formulas)
		export_sheet(file, sheet, true, computed, &cells);
	cells.cells = resize(NULL, ((size_t) cells.rows * cells.columns + 1) * sizeof(Cell));
	cells.has_number = resize(NULL, cells.rows + 1);

	for (int row = 0; row < cells.rows; row++)
	{
		cells.has_number[row] = false;
		for (int column = 0; column < cells.columns; column++)
		{
			Cell cell = cell_in(saved, sheet->top + row, sheet->left + column);

			if (sheet->has_formulas)
				cell =
					formula_cell(cell, cell_in(computed, sheet->top + row, sheet->left + column));
			*cell_at(&cells, row, column) = cell;
			cells.has_number[row] |= is_number(cell.stored);
		}
	}
	return cells;
}

static void
mark_odd_texts(Cells *cells, const Sheet *sheet)
{
	for (int i = 0; i < sheet->odd_text_count; i++)
	{
		const OddText *odd = &sheet->odd_texts[i];
		int row = odd->row - sheet->top;
		int column = odd->column - sheet->left;
		Cell *cell;

		if (row >= cells->rows || column >= cells->columns)
			continue;
		cell = cell_at(cells, row, column);
		cell->is_text = true;
		cell->may_be_raised = odd->may_be_raised;
	}
}

/* The outline does not say whether a formula gives the number 1.585 or that text. */
static void
mark_computed_texts(Cells *cells, PQExpBuffer file, const Sheet *sheet)
{
	Grid texts = {0};

	for (int row = 0; sheet->has_formulas && row < cells->rows; row++)
	{
		for (int column = 0; column < cells->columns; column++)
		{
			Cell *cell = cell_at(cells, row, column);

			if (!looks_like_thousands(cell) || strcmp(cell->stored, cell->text) != 0)
				continue;
			if (texts.rows == NULL)
			{
				texts = export_texts(file, sheet->name);
				place_grid(&texts, sheet);
			}
			cell->is_text = strcmp(grid_cell(&texts, sheet->top + row, sheet->left + column),
								   cell->stored) == 0;
		}
	}
}

/*
 * A cell that is merged down holds for each row that it spans. Headings and notes are merged too,
 * and must not be repeated: their rows have no number. Returns whether any cell was filled.
 */
static bool
fill_merged(Cells *cells, const Sheet *sheet)
{
	bool has_filled = false;

	for (const Merge *merge = sheet->merges; merge < sheet->merges + sheet->merge_count; merge++)
	{
		int top = merge->top - sheet->top;
		int column = merge->column - sheet->left;

		if (top < 0 || top >= cells->rows || column < 0 || column >= cells->columns ||
			!cells->has_number[top])
			continue;
		for (int row = top + 1; row <= merge->bottom - sheet->top && row < cells->rows; row++)
		{
			if (!cells->has_number[row])
				continue;
			*cell_at(cells, row, column) = *cell_at(cells, top, column);
			has_filled = true;
		}
	}
	return has_filled;
}

static void
add_csv_cell(PQExpBuffer csv, const char *text)
{
	bool needs_quotes = strpbrk(text, "\",;\t\r\n") != NULL;

	appendPQExpBufferStr(csv, needs_quotes ? "\"" : "");
	for (const char *p = text; *p != '\0'; p++)
		appendBinaryPQExpBuffer(csv, *p == '"' ? "\"\"" : p, *p == '"' ? 2 : 1);
	appendPQExpBufferStr(csv, needs_quotes ? "\"" : "");
}

/* Where commas are the decimal mark, a spreadsheet parts the cells by semicolons. */
static PQExpBuffer
csv_of(const Cells *cells, int top, bool is_second_reading)
{
	PQExpBuffer csv = createPQExpBuffer();

	appendPQExpBufferStr(csv, "\xEF\xBB\xBF");
	for (int row = -top; row < cells->rows; row++)
	{
		for (int column = 0; row >= 0 && column < cells->columns; column++)
		{
			const Cell *cell = cell_at(cells, row, column);
			char *second = is_second_reading ? second_reading_of(cell) : NULL;

			if (column > 0)
				appendPQExpBufferChar(csv, is_second_reading ? ';' : ',');
			add_csv_cell(csv, is_second_reading ? second : cell->text);
			free(second);
		}
		appendPQExpBufferChar(csv, '\n');
	}
	return csv;
}

static void
add_shown(PQExpBuffer shown, char *key, const char *value)
{
	add_json_key(shown, key);
	add_json_string(shown, value);
	free(key);
}

static const char *
shown_cells(const Cells *cells, int top)
{
	PQExpBuffer shown = createPQExpBuffer();

	appendPQExpBufferChar(shown, '{');
	for (int row = 0; row < cells->rows; row++)
	{
		PQExpBuffer doubts = createPQExpBuffer();

		for (const Cell *cell = cell_at(cells, row, 0); cell < cell_at(cells, row + 1, 0); cell++)
		{
			if (cell->rounded != NULL)
				add_shown(shown, formatted("%d %s", top + row + 1, cell->text), cell->rounded);
			if (doubt_of(cell) != NULL)
				appendPQExpBuffer(doubts, "%s\"%s\" %s", doubts->len > 0 ? "; or " : "", cell->text,
								  doubt_of(cell));
		}
		if (doubts->len > 0)
			add_shown(shown, formatted("%d", top + row + 1), string_of(doubts));
		destroyPQExpBuffer(doubts);
	}
	appendPQExpBufferChar(shown, '}');
	return finished(shown);
}

static void
write_csv(const Cells *cells, int top, Conversion *conversion)
{
	Cell *end = cell_at(cells, cells->rows, 0);
	bool is_in_doubt = false;
	bool has_commas = false;

	for (const Cell *cell = cells->cells; cell < end; cell++)
	{
		is_in_doubt |= doubt_of(cell) != NULL;
		has_commas |= has_decimal_comma(cell);
	}
	for (Cell *cell = cells->cells; (is_in_doubt || has_commas) && cell < end; cell++)
		make_mark_certain(cell);
	conversion->csv = csv_of(cells, top, false);
	if (is_in_doubt)
		conversion->second_reading = csv_of(cells, top, true);
	conversion->shown = shown_cells(cells, top);
}

static void
note_list(List *notes, const char *opening, const char *list)
{
	if (*list != '\0')
		list_add(notes, formatted("%s: %s.", opening, list));
}

Conversion
convert_workbook(PQExpBuffer file, const char *name)
{
	Outline outline = read_outline(export_xml(file), is_ods(file));
	const Sheet *sheet = name != NULL ? named_sheet(&outline, name) : only_sheet(&outline);
	Conversion conversion = {0};
	List *notes = &conversion.notes;
	Cells cells;

	if (!sheet->has_cells)
		ask_for_sheet(&outline, formatted("the sheet \"%s\" is empty", sheet->name));
	cells = read_cells(file, sheet);
	mark_odd_texts(&cells, sheet);
	mark_computed_texts(&cells, file, sheet);

	list_add(notes, formatted("The sheet is \"%s\".", sheet->name));
	note_list(notes, "Sheets that were not read", sheet_names(&outline, sheet));
	note_list(notes, "Hidden rows, which were read too", string_of(sheet->hidden_rows));
	note_list(notes, "Hidden columns, which were read too", string_of(sheet->hidden_columns));
	if (fill_merged(&cells, sheet))
		list_add(notes, "A merged cell was read in each of the rows that it spans.");
	write_csv(&cells, sheet->top, &conversion);
	return conversion;
}
