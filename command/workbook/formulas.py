"""Checks saved results, and supplies those that are missing, with Gnumeric's ssconvert.

ssconvert drops some cells in silence and lacks some functions, and IFERROR hides both. So nothing
that it gives is taken on trust. It writes the workbook again with every formula computed. A result
counts only if all that leads to it came through: each cell, each name and each function.
"""
from __future__ import annotations

import os
import re
import subprocess
from bisect import bisect_left
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from math import isclose
from tempfile import TemporaryFile
from typing import Any, Iterator, Optional

from book import SAVE_AGAIN, Cell, Place, Refusal, Sheet, Value, address, area_of, open_archive
from formats import sections_of
from xlsx import read_xlsx

# In Gnumeric's own XML: the styles, the drawings, and characters that XML does not allow.
NOT_NEEDED = re.compile(rb"(?s)<gnm:(Styles|Objects)>.*?</gnm:\1>|\xef\xbf[\xbe\xbf]"
                        rb"|[\0-\x08\x0b\x0c\x0e-\x1f]")
FIGURE = re.compile(r"(-?\d+\.?\d*(?:[eE][-+]?\d+)?)")
TOKEN = re.compile(r'''"[^"]*" | \#N/A | (?:TRUE|FALSE)(?![\w.(])
    | (?:_xlfn\w*\.)?(?P<function>[\w.]+)\(
    | (?P<sheet>(?:(?:'[^']*')+|[\w.]+)(?::(?:(?:'[^']*')+|[\w.]+))?!)?
      (?: (?P<area>\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)? | \$?[A-Z]{1,3}:\$?[A-Z]{1,3}
                   | \$?\d+:\$?\d+)(?![\w.(])
        | (?P<name>[^\W\d][\w.]*) )
    | [\d.]+(?:[eE][-+]?\d+)? | [-+*/^&=<>%(),;{}\s] | (?P<other>.)''', re.VERBOSE)

# What a result rests on: ("cell", sheet, place), ("area", sheet, text), ("name", text), or these.
Node = tuple[Any, ...]
LOST: Node = ("lost",)
ANYTHING: Node = ("anything",)


def convert(data: bytes, *options: str) -> tuple[bytes, bytes]:
    """Its output and its messages. The files have no names, so none is left however we end."""
    settings = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "", "GSETTINGS_BACKEND": "memory"}
    try:
        with TemporaryFile() as source, TemporaryFile() as result:
            source.write(data)
            source.seek(0)  # Through fd://0 it would misread some xls files.
            run = subprocess.run(["ssconvert", *options, "/dev/stdin", "fd://1"], env=settings,
                                 stdin=source, stdout=result, stderr=subprocess.PIPE)
            result.seek(0)
            output = result.read()
    except OSError as error:
        raise Refusal("a sheet with formulas needs the program ssconvert, which cannot be run: "
                      f"{error.strerror}", "Install Gnumeric (on Debian: apt-get install "
                      "--no-install-recommends gnumeric), or save the sheet as CSV.") from error
    if run.returncode != 0:
        raise Refusal("ssconvert could not check the formulas, perhaps for lack of memory",
                      SAVE_AGAIN)
    return output, run.stderr


def known_among(functions: list[str]) -> set[str]:
    """Called without arguments, only a function that it lacks gives #NAME?."""
    calls = "".join(f'"=IFERROR(ERROR.TYPE({name}()),0)<>5"\n' for name in ["PI", *functions])
    answers, _ = convert(calls.encode(), "--recalc", "--import-type=Gnumeric_stf:stf_csvtab",
                         "--export-type=Gnumeric_stf:stf_csv")
    known = {name for name, answer in zip(functions, answers.splitlines()[1:]) if answer == b"TRUE"}

    # It writes some of its functions by newer names, and ERROR for a formula that it cannot parse.
    return known - {"ERROR"} | {"STDEV.S", "STDEV.P", "VAR.S", "VAR.P", "PERCENTILE.INC"}


def is_same(a: Value, b: Value) -> bool:
    """Numbers within a text too may differ in their last digits."""
    truths: dict[Value, Value] = {"TRUE": 1.0, "FALSE": 0.0}
    a, b = truths.get(a, a), truths.get(b, b)
    if a == b or isinstance(a, float) and isinstance(b, float):
        return a == b or isclose(float(a), float(b), rel_tol=1e-9, abs_tol=1e-15)
    first, second = FIGURE.split(str(a)), FIGURE.split(str(b))
    return len(first) == len(second) and all(
        is_same(float(x), float(y)) if n % 2 else x.split() == y.split()
        for n, (x, y) in enumerate(zip(first, second)))


def is_date(cell: Cell) -> bool:
    return str(cell.value).startswith("the date ") or any(
        section.is_date for section in sections_of(cell.format)[0])


def is_error(cell: Cell) -> bool:
    return str(cell.value).startswith(("#", "Err:"))


def came_through(saved: Optional[Cell], copy: Optional[Cell]) -> bool:
    if saved is None or copy is None:
        return saved is copy
    if saved.formula is not None or copy.formula is not None:
        return copy.formula is not None
    return (is_date(saved) and isinstance(saved.value, str)  # as ods has it
            or isinstance(saved.value, type(copy.value)) and is_same(saved.value, copy.value))


class Copy:
    """The workbook as ssconvert computed it."""

    def __init__(self, data: bytes, originals: list[Sheet]) -> None:
        # Straight to xlsx it would write out all 16,384 cells of each row that has a style.
        xml, messages = convert(data, "--export-type=Gnumeric_XmlIO:sax:0")
        xlsx, _ = convert(NOT_NEEDED.sub(b"", xml), "--recalc", "--import-type=Gnumeric_XmlIO:sax",
                          "--export-type=Gnumeric_Excel:xlsx2")

        # If it cannot decode a formula of an xls file, it makes one up, and only this shows it.
        sheets, names = ([], []) if b"read_expr" in messages else read_xlsx(open_archive(xlsx))
        self.cells = {sheet.name: sheet.cells for sheet in sheets}
        self.saved = {sheet.name: sheet.cells for sheet in originals}
        self.names: dict[str, list[str]] = {}
        for name, formula in names:
            self.names.setdefault(name.lower(), []).append(formula or "#NAME?")

    @cached_property
    def known(self) -> set[str]:
        formulas = {cell.formula or "" for cells in self.cells.values() for cell in cells.values()}
        return known_among(sorted({token["function"].upper()
                                   for formula in formulas.union(*self.names.values())
                                   for token in TOKEN.finditer(formula) if token["function"]}))

    @cached_property
    def suspects(self) -> dict[str, dict[int, list[int]]]:
        """For each sheet and column, the rows that have a formula or did not come through."""
        found: dict[str, dict[int, list[int]]] = {name: {} for name in self.saved}
        for name, saved in self.saved.items():
            copied = self.cells.get(name, {})
            for place in sorted(saved.keys() | copied.keys()):
                if not came_through(saved.get(place), copied.get(place)) or copied[place].formula:
                    found[name].setdefault(place[1], []).append(place[0])
        return found

    def uses(self, formula: str, sheet: Optional[str]) -> Iterator[Node]:
        """The sheet is None for the formula of a name, whose cells may be relative to any other."""
        for token in TOKEN.finditer(formula):
            function, area = (token["function"] or "").upper(), token["area"] or ""
            owner = re.sub("'(')?", r"\1", token["sheet"][:-1]) if token["sheet"] else sheet
            is_placed = sheet or not re.search(r"(?<![$A-Z])[A-Z]|(?<![$\d])\d", area)
            if function and function not in self.known or token["other"] not in (None, ":"):
                yield LOST
            elif token["name"]:
                yield "name", token["name"].lower()
            elif area and owner in self.saved and is_placed:
                yield "area", owner, area.replace("$", "")
            elif area or token["other"] or function in ("INDIRECT", "OFFSET"):
                yield LOST if "[" in (owner or "") else ANYTHING

    def needs(self, node: Node) -> list[Node]:
        if node[0] == "cell":
            _, sheet, place = node
            copy = self.cells.get(sheet, {}).get(place)
            if copy is None or not came_through(self.saved[sheet].get(place), copy):
                return [LOST]
            return list(self.uses(copy.formula or "", sheet))
        if node[0] == "area":
            rows, columns = area_of(node[2])
            return [("cell", node[1], (row, column))
                    for column, found in self.suspects[node[1]].items() if column in columns
                    for row in found[bisect_left(found, rows.start):bisect_left(found, rows.stop)]]
        if node[0] == "name":
            formulas = self.names.get(node[1], ["#NAME?"])
            return [used for formula in formulas for used in self.uses(formula, None)]
        if node == ANYTHING:  # is sound if no cell, and no name in use, is lost
            cells = [("cell", sheet, (row, column)) for sheet, columns in self.suspects.items()
                     for column, rows in columns.items() for row in rows]
            return [used for cell in cells for used in self.needs(cell)
                    if used[0] in ("lost", "name")]
        return [LOST]

    def sound_among(self, sheet: str, places: list[Place]) -> set[Place]:
        """What is lost needs itself. So, like a ring of formulas, it is never ready."""
        graph: dict[Node, list[Node]] = {}
        waiting: list[Node] = [("cell", sheet, place) for place in places]
        while waiting:
            if (node := waiting.pop()) not in graph:
                graph[node] = self.needs(node)
                waiting += graph[node]
        order = TopologicalSorter(graph)
        with suppress(CycleError):
            order.prepare()
        sound: set[Node] = set()
        while ready := order.get_ready():
            sound.update(ready)
            order.done(*ready)
        return {place for place in places if ("cell", sheet, place) in sound}


def no_value(why: str) -> Cell:
    """Where any text would do, as in a radio's name, a figure shows whether the cell matters."""
    return Cell(f"#{why}", doubt=("99", "stands for a formula that has no sure value"))


def check_headings(sheet: Sheet, unknown: list[Place]) -> None:
    """A cell without a value stops its own row. As a heading it would only hide its column."""
    numbers = [place for place, cell in sheet.cells.items() if isinstance(cell.value, float)]
    rows = {row for row, _ in numbers}
    last = {column: row for row, column in sorted([*numbers, *unknown])}
    for row, column in unknown:
        if row not in rows and last[column] > row:
            raise Refusal(f"the formula in {address((row, column))} may be a heading, has no saved "
                          "result, and cannot be computed here", SAVE_AGAIN)


def settle_formulas(data: bytes, sheets: list[Sheet], sheet: Sheet) -> list[Place]:
    """Returns the cells that got a computed value. One with no sure value gets a text on why."""
    formulas = {place: cell for place, cell in sheet.cells.items() if cell.formula is not None}
    if not formulas:
        return []
    copy = Copy(data, sheets)
    results = copy.cells.get(sheet.name, {})
    in_question = sorted(
        place for place, cell in formulas.items() if not cell.is_saved or place in results and not (
            is_same(cell.value, results[place].value) or is_error(results[place]) or is_error(cell)
            or is_date(cell)))  # which may be that of the day
    sound = copy.sound_among(sheet.name, in_question)

    computed, unknown = [], []
    for place in in_question:
        cell = formulas[place]
        if cell.is_saved and place in sound:
            saved, result = (f"{value:.15g}" if isinstance(value, float) else value or "blank"
                             for value in (cell.value, results[place].value))
            sheet.cells[place] = no_value(f"saved as {saved}, but its formula gives {result}")
        elif place in sound:
            sheet.cells[place] = replace(cell, value=results[place].value, doubt=None)
            computed += [place] * (results[place].value != cell.value)
        elif not cell.is_saved:
            sheet.cells[place] = no_value("no result is saved, or only 0; type the value")
            unknown.append(place)
    if unknown:
        check_headings(sheet, unknown)
    return computed
