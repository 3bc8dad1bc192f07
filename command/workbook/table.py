"""A sheet as the CSV that the extension reads.

A workbook does not say which decimal mark its writer used, plain text does not show a raised digit,
a file may give a cell two formats, and a formula may have no result. If a cell is in such doubt,
the sheet gets a second reading, with the other choices. The command asks the extension which rows
come out differently. Their cells in doubt then get a text that says why, and that no reader takes
for a value.
"""
from __future__ import annotations

import json
import re
from bisect import bisect_left
from dataclasses import dataclass
from math import isfinite
from typing import Optional
from unicodedata import normalize

from book import MAX_TEXT_MB, Cell, Refusal, Sheet, too_large
from formats import number_text, text_under

NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
MAYBE_THOUSANDS = re.compile(r"(?<!\d)(?!0)\d{1,3}[.,]\d{3}(?!\d)")
EITHER_MARK = "is text; a point or a comma could group thousands, so enter a number"
NEEDS_QUOTES = re.compile('[",;\t\r\n]')


@dataclass
class Entry:
    text: str
    second: str
    is_number: bool = False
    rounded: Optional[str] = None  # the text with the digits that are shown, if those are fewer
    doubt: Optional[str] = None


Table = dict[int, dict[int, Entry]]


def unit_in(text: str) -> str:
    return "".join(re.findall(r"[^\W\d]|%", re.sub(r"\d[eE][-+]?\d", "", text)))


def entry_of(cell: Cell, sheet: Sheet) -> Entry:
    if isinstance(cell.value, str):
        text = text_under(cell.value, cell.format)
        if cell.doubt is not None:
            return Entry(text, text_under(cell.doubt[0], cell.format), doubt=cell.doubt[1])
        if MAYBE_THOUSANDS.search(normalize("NFKC", text)):
            return Entry(text, text, doubt=EITHER_MARK)
        return Entry(text, text)
    if not isfinite(cell.value):
        return Entry("#NUM!", "#NUM!")

    text, rounded = number_text(cell.value, cell.format, sheet.epoch)
    entry = Entry(text, text, not text.startswith("the "), rounded)
    if cell.other_format is not None and not text.startswith("#"):
        other = number_text(cell.value, cell.other_format, sheet.epoch)[0]
        if unit_in(other) != unit_in(text):
            entry.second, entry.doubt = other, f"may mean {other}; give the cell its format again"
    return entry


def entries_of(table: Table) -> list[Entry]:
    return [entry for cells in table.values() for entry in cells.values()]


def table_of(sheet: Sheet) -> Table:
    table: Table = {}
    for (row, column), cell in sorted(sheet.cells.items()):
        if cell.value != "":
            table.setdefault(row, {})[column] = entry_of(cell, sheet)

    # The number 1.585 becomes 1.5850, which no text with a decimal comma can turn into 1585.
    entries = entries_of(table)
    if any(entry.doubt or re.search(r"[,\uff0c]\d", entry.text) for entry in entries):
        for entry in entries:
            if entry.is_number and MAYBE_THOUSANDS.search(entry.text):
                entry.rounded = entry.rounded or entry.text
                entry.text, entry.second = (MAYBE_THOUSANDS.sub(r"\g<0>0", text, count=1)
                                            for text in (entry.text, entry.second))
    return table


def fill_merged(table: Table, sheet: Sheet) -> bool:
    """A cell that is merged down holds for each row that it spans. Returns whether any did.

    Headings and notes are merged too, and must not be repeated: their rows have no number.
    """
    rows = [row for row, cells in table.items()
            if any(entry.is_number or NUMBER.fullmatch(entry.text) for entry in cells.values())]
    has_filled = False
    for span, column in sheet.merges:
        spanned = rows[bisect_left(rows, span.start):bisect_left(rows, span.stop)]
        if spanned[:1] == [span.start] and column in table[span.start]:
            sheet.count_repeats(len(spanned) - 1)
            for row in spanned[1:]:
                table[row][column] = table[span.start][column]
                has_filled = True
    return has_filled


def mark_doubts(table: Table, rows: list[int]) -> None:
    """A cell that opens with a word is left alone, since it may be a heading or a device's name."""
    has_marked = False
    for row in rows:
        for column, entry in table.get(row, {}).items():
            if entry.doubt and not re.match(r"\W*[^\W\d]", entry.text):
                text = f"#{entry.text} {entry.doubt}"
                table[row][column] = Entry(text, text)
                has_marked = True
    if not has_marked:
        doubts = [f'In row {row + 1}, "{entry.text}" {entry.doubt}.'
                  for row in sorted(table, key=lambda row: (row > rows[0], abs(row - rows[0])))
                  for entry in table[row].values() if entry.doubt]
        raise Refusal(f"the reading of row {rows[0] + 1} depends on a cell that is in doubt",
                      " ".join(doubts[:5]))


def csv_of(table: Table, is_second: bool) -> str:
    """Its rows have the spreadsheet's numbers. With decimal commas, semicolons part the cells."""
    left = min(min(cells) for cells in table.values())
    width = max(max(cells) for cells in table.values()) + 1 - left
    entries = entries_of(table)
    if max(table) + width * len(table) + sum(len(e.text) for e in entries) > MAX_TEXT_MB << 20:
        raise too_large()
    has_commas = is_second and any(
        not entry.is_number and entry.doubt and not entry.text.startswith("#")
        and MAYBE_THOUSANDS.search(normalize("NFKC", entry.text)) for entry in entries)
    lines = ["\ufeff"]
    for last, (row, cells) in zip([-1, *table], table.items()):
        texts = [""] * width
        for column, entry in cells.items():
            text = entry.second if is_second else entry.text
            if has_commas and entry.is_number:
                text = re.sub(r"\.(?=\d)", ",", text)
            texts[column - left] = (
                '"' + text.replace('"', '""') + '"' if NEEDS_QUOTES.search(text) else text)
        lines += ["\n" * (row - last - 1), (";" if has_commas else ",").join(texts), "\n"]
    return "".join(lines)


def shown_of(table: Table) -> str:
    """In ASCII, which every database takes. A unit still reads as one: ² is 2, and µ is u."""
    def ascii_of(text: str) -> str:
        return text.encode("ascii", "ignore").decode()

    return json.dumps({
        f"{row + 1} {ascii_of(entry.text)}":
            ascii_of(normalize("NFKC", entry.rounded).replace("\u03bc", "u"))
        for row, cells in table.items() for entry in cells.values() if entry.rounded})
