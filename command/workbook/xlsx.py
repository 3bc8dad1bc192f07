"""Reads the saved cells of an xlsx file."""
from __future__ import annotations

import posixpath
import re
from dataclasses import dataclass
from datetime import datetime
from typing import Optional
from xml.etree.ElementTree import Element, iterparse, parse
from zipfile import ZipFile

from book import Cell, Sheet, area_of, attributes, open_part, place_of, tag, text_cell
from formats import built_in

YES = ("1", "true")
Run = tuple[str, Optional[bool]]  # None is for text in the cell's own font


@dataclass
class Shared:
    """What all the sheets of a workbook use."""
    strings: list[list[Run]]
    styles: list[tuple[str, bool]]  # the number format, and whether the font is raised
    is_from_excel: bool  # and was computed there, so that a formula's 0 is its result
    is_from_gnumeric: bool


def root_of(archive: ZipFile, name: Optional[str]) -> Element:
    """Of a part that a workbook may lack. A cell that needs it then raises an error."""
    is_there = name and name.lower() in map(str.lower, archive.namelist())
    return parse(open_part(archive, name)).getroot() if name and is_there else Element("none")


def links_of(archive: ZipFile, name: str) -> dict[str, str]:
    """The parts that this one leads to, by their ids and by the last words of their types."""
    folder, base = posixpath.split(name)
    return {key: posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/")
            for link in root_of(archive, posixpath.join(folder, "_rels", f"{base}.rels"))
            for key in (link.attrib["Id"], link.attrib["Type"].rpartition("/")[2])}


def is_raised(font: Element) -> bool:
    return any(tag(item) == "vertAlign" and item.get("val") != "baseline" for item in font)


def unescaped(text: Optional[str]) -> str:
    return re.sub("_x([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text or "")


def runs_of(string: Element) -> list[Run]:
    runs: list[Run] = []
    for item in string:
        if tag(item) == "t":
            runs.append((unescaped(item.text), None))
        elif tag(item) == "r":
            font = item.find("{*}rPr")
            up = None if font is None else is_raised(font)
            runs.append((unescaped(item.findtext("{*}t")), up))
    return runs


def styles_of(root: Element) -> list[tuple[str, bool]]:
    codes = {int(item.attrib["numFmtId"]): item.attrib["formatCode"]
             for item in root.iterfind("{*}numFmts/{*}numFmt")}

    # An entry may be a choice of several, the last of which is for any reader.
    fonts, styles = ([[item, *item.iterfind("{*}Fallback/*")][-1] for item in root.iterfind(path)]
                     for path in ("{*}fonts/*", "{*}cellXfs/*"))
    raised = {number for number, font in enumerate(fonts) if is_raised(font)}
    pairs = [(int(item.get("numFmtId", 0)), int(item.get("fontId", 0))) for item in styles]
    return [(codes.get(code, built_in(code)), font in raised) for code, font in pairs or [(0, 0)]]


def cell_of(element: Element, shared: Shared) -> Cell:
    code, font_is_raised = shared.styles[int(element.get("s", 0))]
    children = {tag(child): child for child in element}
    kind = element.get("t", "n")
    saved = children["v"].text or "" if "v" in children else ""

    if "is" in children or kind == "s" and saved:
        runs = runs_of(children["is"]) if "is" in children else shared.strings[abs(int(saved))]
        cell = text_cell([(text, font_is_raised if up is None else up) for text, up in runs], code)
    elif kind in ("str", "inlineStr", "e") or not saved.strip():
        cell = Cell(unescaped(saved), code)
    elif kind == "b":
        cell = Cell("TRUE" if saved in YES else "FALSE")
    elif kind == "d":
        cell = Cell(f"the date {saved}")
    elif kind == "n":
        cell = Cell(float(saved), code)
    else:
        raise ValueError(f'a cell has the unknown type "{kind}"')

    if "f" in children:
        cell.formula = children["f"].text or ""
        cell.is_saved = (shared.is_from_excel if cell.value == 0 else
                         cell.value != "" or kind == "str" and "v" in children)
    return cell


def read_row(sheet: Sheet, element: Element, row: int, shared: Shared,
             column_styles: list[tuple[range, int]]) -> int:
    """Returns its number. A row or a cell without an address follows the one before it."""
    column = -1
    for item in element:
        if tag(item) == "extLst":
            continue
        if tag(item) != "c":
            raise ValueError(f"row {row + 1} holds the unknown element {tag(item)}")
        row, column = place_of(item.get("r", ""), row, column + 1)
        if len(item) == 0:
            continue
        cell = cell_of(item, shared)

        # Excel gives a cell without a style no format. Gnumeric means its row's or its column's.
        if "s" not in item.attrib:
            style = (int(element.get("s", 0)) if element.get("customFormat") in YES else
                     next((style for span, style in column_styles if column in span), 0))
            cell.other_format = shared.styles[style][0] if style else None
            if shared.is_from_gnumeric:
                cell.format = shared.styles[style][0]
        sheet.put((row, column), cell)
    return row


def read_sheet(sheet: Sheet, archive: ZipFile, name: str, shared: Shared) -> None:
    row = -1
    column_styles: list[tuple[range, int]] = []
    arrays: list[Element] = []
    for _, element in iterparse(open_part(archive, name)):
        kind = tag(element)
        if kind == "f" and element.get("t") == "array" and "ref" in element.attrib:
            arrays.append(element)
        elif kind == "row":
            row = read_row(sheet, element, int(element.get("r", row + 2)) - 1, shared,
                           column_styles)
            if element.get("hidden") in YES:
                sheet.hidden_rows.append(range(row, row + 1))
            element.clear()
        elif kind == "sheetData" and element.find(".//{*}c") is not None:
            raise ValueError("a cell stands in no row")
        elif kind == "col" and "min" in element.attrib:
            span = range(int(element.attrib["min"]) - 1, int(element.attrib["max"]))
            column_styles.append((span, int(element.get("style", 0))))
            if element.get("hidden") in YES:
                sheet.hidden_columns.append(span)
        elif kind == "mergeCell":
            rows, columns = area_of(element.attrib["ref"])
            sheet.merges.append((rows, columns[0]))
    for formula in arrays:
        sheet.spread(*area_of(formula.attrib["ref"]), formula.text or "", shared.is_from_excel)


def read_xlsx(archive: ZipFile) -> tuple[list[Sheet], list[tuple[str, str]]]:
    """The sheets, and the workbook's names with their formulas."""
    name = links_of(archive, "").get("officeDocument", "xl/workbook.xml")
    about = root_of(archive, "docProps/app.xml")
    root, links = parse(open_part(archive, name)).getroot(), links_of(archive, name)
    shared = Shared([runs_of(item) for item in root_of(archive, links.get("sharedStrings"))],
                    styles_of(root_of(archive, links.get("styles"))),
                    any("calcId" in item.attrib and item.get("fullCalcOnLoad") not in YES
                        for item in root.iterfind("{*}calcPr")),
                    about.findtext("{*}Application") == "gnumeric")
    sheets = []
    for item in root.iterfind("{*}sheets/{*}sheet"):
        sheet = Sheet(unescaped(item.get("name")), item.get("state", "visible") != "visible")
        if any(setting.get("date1904") in YES for setting in root.iterfind("{*}workbookPr")):
            sheet.epoch = datetime(1904, 1, 1)
        if attributes(item)["id"]:  # a sheet of macros has none
            read_sheet(sheet, archive, links[attributes(item)["id"]], shared)
        sheets.append(sheet)
    return sheets, [(item.attrib["name"], item.text or "")
                    for item in root.iterfind("{*}definedNames/{*}definedName")]
