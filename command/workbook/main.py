"""Reads one sheet of a workbook for workbook.c, which holds these modules and runs them.

The answer is a list of texts, each ended by a zero byte. It is "refused", a message and a hint; or
"read", the sheet's name, its CSV, its second reading, the rounded figures, and any notes. The last
text is "end".
"""
from __future__ import annotations

import re
import signal
import sys
from errno import ENOMEM
from typing import Callable, Optional
from xml.etree.ElementTree import ParseError

from book import SAVE_AGAIN, Refusal, Sheet, address, column_name, open_archive
from formulas import settle_formulas
from ods import read_ods
from table import csv_of, entries_of, fill_merged, mark_doubts, shown_of, table_of
from xls import read_xls
from xlsx import read_xlsx

EXPAT_NO_MEMORY = 1


def read_sheets(data: bytes) -> list[Sheet]:
    if not data.startswith(b"PK"):
        return read_xls(data)
    archive = open_archive(data)
    return read_ods(archive) if "content.xml" in archive.namelist() else read_xlsx(archive)[0]


def names_of(sheets: list[Sheet]) -> str:
    return ", ".join(f'"{sheet.name}"' + " (hidden)" * sheet.is_hidden
                     for sheet in sheets if sheet.cells)


def ask_for_sheet(sheets: list[Sheet], message: str) -> Refusal:
    return Refusal(message, f"Add --sheet with one of these: {names_of(sheets)}.")


def named_sheet(sheets: list[Sheet], name: str) -> Sheet:
    found = ([sheet for sheet in sheets if sheet.name == name]
             or [sheet for sheet in sheets if sheet.name.strip().lower() == name.lower()]
             or [sheet for n, sheet in enumerate(sheets, 1) if str(n) == name.lstrip(" +0")])
    if not found:
        raise ask_for_sheet(sheets, f'the workbook has no sheet "{name}"')
    return found[0]


def only_sheet(sheets: list[Sheet]) -> Sheet:
    """A visible sheet with figures could be meant. Failing that, any that is not empty could."""
    found = [sheet for sheet in sheets if not sheet.is_hidden and any(
        cell.formula is not None or re.match(r"[ +\-.]*\d", str(cell.value))
        for cell in sheet.cells.values())] or [sheet for sheet in sheets if sheet.cells]
    if not found:
        raise Refusal("the workbook is empty", "")
    if len(found) > 1:
        raise ask_for_sheet(sheets, "the workbook has several sheets that could be meant")
    return found[0]


def spans_text(spans: list[range], name_of: Callable[[int], str]) -> str:
    """As "4, 7-9"."""
    starts, stops = {span.start for span in spans}, {span.stop for span in spans}
    return ", ".join(name_of(start) + f"-{name_of(stop - 1)}" * (stop - start > 1)
                     for start, stop in zip(sorted(starts - stops), sorted(stops - starts)))


def conversion(data: bytes, name: Optional[str], uncertain: str) -> list[str]:
    """Each word of "uncertain" has the rows that one comparison of the readings found, as "3,7"."""
    sheets = read_sheets(data)
    sheet = only_sheet(sheets) if name is None else named_sheet(sheets, name)
    computed = [address(place) for place in settle_formulas(data, sheets, sheet)]
    table = table_of(sheet)
    if not table:
        raise ask_for_sheet(sheets, f'the sheet "{sheet.name}" is empty')

    lists = {
        "Sheets that were not read": names_of([other for other in sheets if other is not sheet]),
        "Hidden rows, which were read too": spans_text(sheet.hidden_rows, lambda row: str(row + 1)),
        "Hidden columns, which were read too": spans_text(sheet.hidden_columns, column_name),
        "Formulas with no saved result, which were computed":
            ", ".join(computed[:10]) + f" and {len(computed) - 10} more" * (len(computed) > 10)}
    notes = [f'The sheet is "{sheet.name}".']
    notes += [f"{opening}: {items}." for opening, items in lists.items() if items]
    if fill_merged(table, sheet):
        notes.append("A merged cell was read in each of the rows that it spans.")
    for rows in uncertain.split():
        mark_doubts(table, sorted(int(row) - 1 for row in rows.split(",")))
    has_doubt = any(entry.doubt for entry in entries_of(table))
    return ["read", sheet.name, csv_of(table, False), csv_of(table, True) if has_doubt else "",
            shown_of(table), *notes]


def is_lack_of_memory(error: Exception) -> bool:
    """Each library says so in its own way. One that cannot be loaded found no room."""
    return (isinstance(error, (MemoryError, ImportError)) or getattr(error, "errno", 0) == ENOMEM
            or isinstance(error, ParseError) and error.code == EXPAT_NO_MEMORY)


def answer() -> list[str]:
    """Standard input has a line with the uncertain rows, and then the workbook."""
    try:
        uncertain = sys.stdin.buffer.readline().decode()
        return conversion(sys.stdin.buffer.read(), next(iter(sys.argv[1:]), None), uncertain)
    except Refusal as refusal:
        return ["refused", *refusal.args]
    except ModuleNotFoundError as error:
        return ["lacking", f"this workbook needs the Python library {error.name}",
                "Install it (on Debian: apt-get install python3-xlrd), or save the sheet as CSV."]
    except Exception as error:  # whatever was not expected refuses the file
        if is_lack_of_memory(error):
            return ["refused", "there is not enough memory to read the workbook",
                    "Save the sheet as CSV, which needs less."]
        return ["refused", "the file is no workbook, is damaged, or has a password "
                f"({str(error)[:100] or type(error).__name__})", SAVE_AGAIN]


def main() -> None:
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)  # if it is ignored, no exit status comes back
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    for text in [*answer(), "end"]:
        sys.stdout.buffer.write(text.replace("\0", "\ufffd").encode(errors="replace") + b"\0")
