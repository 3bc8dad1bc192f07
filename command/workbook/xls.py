"""Reads the saved cells of an xls file, through the library xlrd."""
from __future__ import annotations

import io
import signal
import struct
from datetime import datetime
from typing import Any

from book import Cell, Place, Sheet, text_cell
from formats import built_in

FORMULA_RECORD = 0x0006


def give_up(*_: object) -> None:
    raise ValueError("its sectors form a ring")


def watch_formulas(book: Any) -> set[Place]:
    """xlrd does not say which cells are formulas. They are noted here as it reads them."""
    places: set[Place] = set()
    next_record = book.get_record_parts

    def watched() -> tuple[int, int, bytes]:
        kind, length, data = next_record()
        if kind == FORMULA_RECORD:
            row, column = struct.unpack_from("<HH", data)
            places.add((row, column))
        return kind, length, data

    book.get_record_parts = watched
    return places


def cell_of(xlrd: Any, book: Any, source: Any, place: Place) -> Cell:
    kind, value = source.cell_type(*place), source.cell_value(*place)
    if kind == xlrd.XL_CELL_ERROR:
        return Cell(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return Cell("TRUE" if value else "FALSE")
    if value == "":
        return Cell("")

    style = book.xf_list[source.cell_xf_index(*place)]
    code = getattr(book.format_map.get(style.format_key), "format_str", None)
    code = code or built_in(style.format_key)
    if kind != xlrd.XL_CELL_TEXT:
        return Cell(float(value), code)
    starts, fonts = zip((0, style.font_index), *source.rich_text_runlist_map.get(place, []))
    raised = [font < len(book.font_list) and book.font_list[font].escapement != 0 for font in fonts]
    units = value.encode("utf-16-le", "surrogatepass")
    texts = [units[2 * start:2 * end].decode("utf-16-le", "replace")
             for start, end in zip(starts, [*starts[1:], len(units)])]
    return text_cell(list(zip(texts, raised)), code)


def read_xls(data: bytes) -> list[Sheet]:
    import xlrd  # only this format needs it

    # It would follow a ring of sectors until memory ran out. A sound file takes far less time.
    signal.signal(signal.SIGVTALRM, give_up)
    signal.setitimer(signal.ITIMER_VIRTUAL, 2 + len(data) / 1e5)
    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, on_demand=True,
                                  ragged_rows=True, logfile=io.StringIO())
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    formulas = watch_formulas(book)
    sheets = []
    for number in range(book.nsheets):
        formulas.clear()
        source = book.sheet_by_index(number)
        sheet = Sheet(source.name, source.visibility != 0)
        if book.datemode:
            sheet.epoch = datetime(1904, 1, 1)
        for place in ((row, n) for row in range(source.nrows) for n in range(source.row_len(row))):
            cell = cell_of(xlrd, book, source, place)
            if place in formulas:
                cell.formula, cell.is_saved = "", cell.value not in (0, "")
            sheet.put(place, cell)
        sheet.merges = [(range(top, end), left) for top, end, left, _ in source.merged_cells]
        sheet.hidden_rows, sheet.hidden_columns = (
            [range(n, n + 1) for n, line in lines.items() if line.hidden]
            for lines in (source.rowinfo_map, source.colinfo_map))
        sheets.append(sheet)
    return sheets
