"""Reads the saved cells of an ods file."""
from __future__ import annotations

import re
from itertools import product
from typing import Iterator, Optional
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from book import Cell, Part, Sheet, attributes, open_part, tag, text_cell
from formats import quoted

SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


class Styles:
    """The properties of each style, and the number formats in the notation of xlsx."""

    def __init__(self) -> None:
        self.properties: dict[tuple[str, Optional[str]], dict[str, str]] = {}
        self.formats: dict[Optional[str], tuple[list[dict[str, str]], str]] = {}

    def note(self, element: Element) -> None:
        if tag(element) == "style":
            own = attributes(element)
            self.properties[own.get("family", ""), own.get("name")] = {
                key: value for item in [*element, element] if tag(item) != "map"
                for key, value in attributes(item).items()}
        elif "datastyle" in element.tag and tag(element).endswith("-style"):
            code = "".join(code_of(item, tag(element)) for item in element)
            self.formats[attributes(element)["name"]] = (
                [attributes(item) for item in element if tag(item) == "map"],
                "yyyy" if tag(element) in ("date-style", "time-style") else code)

    def get(self, family: str, name: Optional[str], key: str) -> Optional[str]:
        for _ in range(100):  # parents could form a ring
            style = self.properties.get((family, name), {})
            if key in style or "parent-style-name" not in style:
                break
            name = style["parent-style-name"]
        return style.get(key)

    def format(self, style: Optional[str]) -> str:
        maps, last = self.formats.get(self.get("table-cell", style, "data-style-name"), ([], ""))
        return "".join(
            f"[{item['condition'].replace('value()', '').replace('!=', '<>')}]"
            f"{self.formats[item['apply-style-name']][1]};" for item in maps) + (last or "General")

    def is_raised(self, family: str, name: Optional[str], otherwise: bool) -> bool:
        position = self.get(family, name, "text-position")
        return otherwise if position is None else not re.match(r"-?0+(\.0*)?%", position)


def code_of(item: Element, style: str) -> str:
    own = attributes(item)
    if tag(item) in ("text", "currency-symbol"):
        code = quoted("".join(item.itertext()))
        return code.replace("\\%", "%") if style == "percentage-style" else code
    if tag(item) not in ("number", "scientific-number"):
        return {"text-content": "@", "fraction": "?/??"}.get(tag(item), "")
    places = min(int(own.get("decimal-places", 15)), 30)
    least = min(int(own.get("min-decimal-places", own.get("decimal-places", 0))), places)
    inner = "".join(quoted(part.text or "") + "#" for part in item if tag(part) == "embedded-text")
    commas = "," * (len(f"{float(own.get('display-factor', 1)):.0f}") // 3)
    return (f"#{inner}{'0' * min(int(own.get('min-integer-digits', 1)), 30)}.{'0' * least}"
            f"{'#' * (places - least)}{commas}{'E+0' if tag(item) != 'number' else ''}")


def parts_of(element: Element, styles: Styles, is_raised: bool) -> Iterator[Part]:
    own = attributes(element)
    family = "paragraph" if tag(element) == "p" else "text"
    is_raised = styles.is_raised(family, own.get("style-name"), is_raised)
    yield SPACES.get(tag(element), "") * min(int(own.get("c", 1)), 100), is_raised
    yield element.text or "", is_raised
    for child in element:
        if tag(child) not in ("annotation", "note"):
            yield from parts_of(child, styles, is_raised)
        yield child.tail or "", is_raised


def number_cell(own: dict[str, str], code: str, shown: str) -> Cell:
    """The file also has the number as it was shown, perhaps with a unit that the style lacks."""
    if own["value-type"] == "percentage" and "%" not in code:
        code = "General%"
    ends = re.fullmatch(r"(\D*)\d(?:[\d.,'\s]*\d)?(?:[eE][-+]?\d+)?(.*)", shown, re.DOTALL)
    other = f"{quoted(ends[1])}General{quoted(ends[2])}".replace("\\%", "%") if ends else None
    return Cell(float(own["value"]), code, other)


def cell_of(element: Element, style: Optional[str], styles: Styles) -> Cell:
    own = attributes(element)
    kind = own.get("value-type", "void")
    code = styles.format(style)
    is_raised = styles.is_raised("table-cell", style, False)
    lines = [child for child in element if tag(child) in ("p", "h", "list")]
    parts = [part for line in lines for part in [("\n", False), *parts_of(line, styles, is_raised)]]
    cell = text_cell(parts[1:], "General")
    shown = str(cell.value)

    if "error-value" in own or "formula" in own and re.match("#[^#]|Err:", shown):
        cell = Cell(own.get("error-value", shown))
    elif kind in ("float", "percentage", "currency"):
        cell = number_cell(own, code, shown) if own.get("value") else cell
    elif kind in ("date", "time"):
        cell = Cell(f"the date {shown or own.get(f'{kind}-value')}")
    elif kind == "boolean":
        cell = Cell("TRUE" if own.get("boolean-value", "").lower() == "true" else "FALSE")
    elif kind not in ("string", "void") or "value" in own and not shown:
        raise ValueError(f'a cell has the unknown type "{kind}"')
    elif own.get("string-value", "") not in ("", shown):
        cell = Cell(own["string-value"], code)

    if "formula" in own:
        cell.formula = own["formula"]
        cell.is_saved = cell.value != 0 and (cell.value != "" or kind == "string" or bool(lines))
    return cell


def span_of(own: dict[str, str], start: int, key: str) -> range:
    return range(start, start + max(int(own.get(key, 1)), 1))


def read_row(sheet: Sheet, element: Element, rows: range, styles: Styles,
             column_styles: list[tuple[range, Optional[str]]]) -> list[tuple[range, range]]:
    """Returns the areas of the arrays that start in it."""
    arrays = []
    columns = range(0)
    row_style = attributes(element).get("default-cell-style-name")
    for item in element:
        if tag(item) not in ("table-cell", "covered-table-cell") or item.findall("{*}table"):
            raise ValueError(f"row {rows[0] + 1} holds something other than plain cells")
        own = attributes(item)
        columns = span_of(own, columns.stop, "number-columns-repeated")
        if len(item) == 0 and not own.keys() & {"value-type", "value", "formula"}:
            continue
        cell = cell_of(item, own.get("style-name", row_style), styles)
        if cell.value == "" and cell.formula is None:
            continue
        sheet.count_repeats(len(rows) * len(columns) - 1)
        for column in columns:
            if "style-name" not in own and row_style is None:
                style = next((style for span, style in column_styles if column in span), None)
                cell = cell_of(item, style, styles)
            for place in product(rows, [column]):
                sheet.put(place, cell)
        if "number-matrix-rows-spanned" in own:
            arrays.append((span_of(own, rows[0], "number-matrix-rows-spanned"),
                           span_of(own, columns[0], "number-matrix-columns-spanned")))
        if "number-rows-spanned" in own:
            sheet.merges.append((span_of(own, rows[0], "number-rows-spanned"), columns[0]))
    return arrays


def read_ods(archive: ZipFile) -> list[Sheet]:
    styles = Styles()
    sheets: list[Sheet] = []
    arrays: list[tuple[Sheet, range, range]] = []
    if "styles.xml" in archive.namelist():
        for _, element in iterparse(open_part(archive, "styles.xml")):
            styles.note(element)

    # Rows and columns may stand in groups. A table within a table is part of a drawing.
    depth = 0
    for event, element in iterparse(open_part(archive, "content.xml"), ("start", "end")):
        kind = tag(element)
        if kind == "table":
            depth += 1 if event == "start" else -1
            if event == "start" and depth == 1:
                own = attributes(element)
                sheet = Sheet(own.get("name", f"Sheet{len(sheets) + 1}"),
                              styles.get("table", own.get("style-name"), "display") == "false")
                sheets.append(sheet)
                rows, columns, column_styles = range(0), range(0), []
        elif event == "end" and depth == 0:
            styles.note(element)
        elif event == "end" and depth == 1 and kind in ("table-row", "table-column"):
            own = attributes(element)
            is_hidden = own.get("visibility", "visible") != "visible"
            if kind == "table-column":
                columns = span_of(own, columns.stop, "number-columns-repeated")
                column_styles.append((columns, own.get("default-cell-style-name")))
                sheet.hidden_columns += [columns] * is_hidden
            else:
                rows = span_of(own, rows.stop, "number-rows-repeated")
                arrays += [(sheet, *area)
                           for area in read_row(sheet, element, rows, styles, column_styles)]
                sheet.hidden_rows += [rows] * is_hidden
            element.clear()
    for sheet, rows, columns in arrays:
        sheet.spread(rows, columns, "", False)
    return sheets
