"""A workbook as it was saved, whatever its format. Rows and columns count from 0."""
from __future__ import annotations

import io
import re
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import product
from typing import IO, Optional, Union
from xml.etree.ElementTree import Element
from zipfile import ZipFile

MAX_TEXT_MB = 128  # as for any file that the command reads
MAX_XML_BYTES = 8 * MAX_TEXT_MB << 20
MAX_REPEATS = 1_000_000  # cells that a file makes without spelling them out
SAVE_AGAIN = "Open it in a spreadsheet, and save it again, or save the sheet as CSV."

Place = tuple[int, int]
Value = Union[float, str]
Part = tuple[str, bool]  # of a text, and whether it is raised or lowered


class Refusal(Exception):
    """A message and a hint."""


@dataclass
class Cell:
    value: Value  # an error such as #DIV/0! is text
    format: str = "General"
    other_format: Optional[str] = None  # one that the file suggests as well
    doubt: Optional[tuple[str, str]] = None  # another text that may be meant, and why
    formula: Optional[str] = None  # its text is not always known

    # False if a formula has no result. Programs that compute nothing save 0 in its place, and some
    # spreadsheets keep that. So a 0 counts only if the file shows that it was computed.
    is_saved: bool = True


@dataclass
class Sheet:
    name: str
    is_hidden: bool
    epoch: datetime = datetime(1899, 12, 30)
    cells: dict[Place, Cell] = field(default_factory=dict)
    merges: list[tuple[range, int]] = field(default_factory=list)  # rows, and the first column
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    repeats: int = 0

    def put(self, place: Place, cell: Cell) -> None:
        if place in self.cells or min(place) < 0:
            raise ValueError(f"two cells claim the place {address(place)}")
        if cell.value != "" or cell.formula is not None:
            self.cells[place] = cell

    def spread(self, rows: range, columns: range, formula: str, zero_is_saved: bool) -> None:
        """Only the first cell of an array says that it has a formula."""
        self.count_repeats(len(rows) * len(columns) - 1)
        for place in product(rows, columns):
            cell = self.cells.get(place, Cell(""))
            is_saved = zero_is_saved or cell.value not in (0, "")
            if cell.formula is None:
                self.cells[place] = replace(cell, formula=formula, is_saved=is_saved)

    def count_repeats(self, count: int) -> None:
        self.repeats += count
        if self.repeats > MAX_REPEATS:
            raise too_large()


def too_large() -> Refusal:
    return Refusal(f"the workbook is too large: a sheet may have {MAX_TEXT_MB} MB as text, and "
                   f"{MAX_REPEATS} repeated cells",
                   "Split it, or delete stray cells far below or beside the table.")


def text_cell(parts: list[Part], code: str) -> Cell:
    """As plain text, 20 with the footnote mark 1 would be 201. But cm2 is meant, and 4x10-3."""
    marked = "".join(f"\0{text}\1" if is_raised else text for text, is_raised in parts if text)
    marked = marked.replace("\1\0", "")
    mark = "\0[^\1]*\\d[^\1]*\1"
    bare = re.sub(f"(?:(?<=\\d)|(?<=\\d[., ]))(?!(?<=[x×*]10)\0[-−]|(?<=[x×*] 10)\0[-−]){mark}"
                  f"|{mark}(?=[.,]?\\d)|^{mark}(?= \\d)", "", marked) if "\0" in marked else marked
    cell = Cell("".join(text for text, _ in parts), code)
    if bare != marked:
        cell.doubt = (re.sub("[\0\1]", "", bare),
                      "may have a raised digit; type it again without styles")
    return cell


def column_name(column: int) -> str:
    return (column_name(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def address(place: Place) -> str:
    return f"{column_name(place[1])}{place[0] + 1}"


def place_of(name: str, row: int = -1, column: int = -1) -> Place:
    """Of "B3" or "$B$3". The defaults serve for the ends of "B:C" and "3:5"."""
    letters = name.rstrip("$0123456789").lstrip("$")
    digits = name.lstrip("$")[len(letters):].lstrip("$")
    if letters:
        column = int(letters.upper().translate(BASE_26), 26) + 26 ** len(letters) // 25 - 1
    return int(digits) - 1 if digits else row, column


BASE_26 = str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789ABCDEFGHIJKLMNOP")


def area_of(name: str) -> tuple[range, range]:
    """The rows and the columns of "B3:C5"."""
    ends = name.split(":")
    first, last = place_of(ends[0], 0, 0), place_of(ends[-1], 1 << 30, 1 << 30)
    rows, columns = (range(min(pair), max(pair) + 1) for pair in zip(first, last))
    return rows, columns


def open_archive(data: bytes) -> ZipFile:
    return ZipFile(io.BytesIO(data))


def open_part(archive: ZipFile, name: str) -> IO[bytes]:
    """A part that is cut short, or whose checksum is wrong, raises an error as it is read."""
    for entry in archive.infolist():
        if entry.filename.lower() == name.lower():
            if entry.file_size > MAX_XML_BYTES:
                raise too_large()
            return archive.open(entry)
    raise ValueError(f"it lacks {name}")


def tag(element: Element) -> str:
    """Without its namespace, of which each format has several editions."""
    return element.tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: value for name, value in reversed(element.items())}
