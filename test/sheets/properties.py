"""Spoils the fixtures at random, and checks that the reader fails closed.

Run by test/scenarios/fixtures.sh, in a database that has show.sql. The argument is another seed.
"""
import csv
import io
import json
import math
import random
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

TRIALS = 1500

# Each would fail any of the fixtures, at any distance that they have.
FAILING = [("85", "dBm"), ("55", "dBW"), ("300000", "W"), ("300", "kW"), ("300000000", "mW"),
           ("75", "dBi"), ("73", "dBd"), ("75", "dB"), ("900", "mW/cm2"), ("9000", "W/m²"),
           ("90", "W/kg"), ("9000", "V/m"), ("90", "A/m"), ("199", "dBµV/m")]
NAMES = ["{}", "{}", "{} {}", "Max {}", "Peak {}", "Measured {}", "{} level", "Rated {}", "{} 2",
         "{} output", "Antenna {}", "Worst-case {}", "{} (see note)", "Total {}", "Average {}"]
SPELLINGS = ["{}", "{}", "{}", "{}.0", "~{}", "about {}", ">{}", "{}?", "{} typ.", "1 / {}"]

# None of these makes another number or a unit.
STRAY = "qzj?#|¿\ufffd"
LOOK_ALIKES = str.maketrans("0158", "OlSB")
LOST = ["#REF!", "#VALUE!", "###", "TBD", "???", "NaN", "see annex"]


class Sheet(NamedTuple):
    name: str
    cells: list
    given: str

    def text(self):
        out = io.StringIO()
        csv.writer(out, lineterminator="\n").writerows(self.cells)
        return out.getvalue()


def read(sheets):
    """For each sheet: its rows, whether all devices pass, and its rows of headings; or None."""
    queries = "".join(f"SELECT outcome('\\x{sheet.text().encode().hex()}', $${sheet.given}$$);\n"
                      for sheet in sheets)
    done = subprocess.run(["psql", "-XqAt", "-v", "ON_ERROR_STOP=1"], input=queries,
                          stdout=subprocess.PIPE, encoding="utf8", check=True)
    outcomes = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(outcomes) == len(sheets)
    return outcomes


def fixtures():
    """Those in UTF-8 with commas, once for each "given" with which they have a source."""
    sheets = []
    for path in sorted(Path(__file__).parent.glob("*.csv")):
        text = path.read_bytes().decode("utf8", "replace")
        if "\ufffd" in text or ";" in text or "," not in text:
            continue
        given = path.with_suffix(".given")
        for line in given.read_text("utf8").splitlines() if given.exists() else ["{}"]:
            if line != "read_sources":
                sheets.append(Sheet(path.stem, list(csv.reader(io.StringIO(text))), line))
    return [(sheet, outcome) for sheet, outcome in zip(sheets, read(sheets))
            if outcome and any(row["source"] for row in outcome["rows"])]


def is_form(outcome):
    return outcome["rows"][0]["sheet_row"] <= max(outcome["headings"][:1] or [0])


def made_up_word():
    syllables = (random.choice("zqxjvk") + random.choice("aeiou") for _ in range(3))
    return "".join(syllables).capitalize()


def with_column(sheet, outcome, heading, cell):
    """The cell stands in one row of the first table. In a form they are a row."""
    cells = [row[:] for row in sheet.cells]
    first = outcome["rows"][0]["sheet_row"]
    if is_form(outcome):
        cells.insert(random.randint(first, len(cells)), [heading, cell])
        return sheet._replace(cells=cells)

    top = max([row for row in outcome["headings"] if row < first] or [1])
    end = min([row for row in outcome["headings"] if row > first] or [len(cells) + 1])
    target = random.choice([row["sheet_row"] for row in outcome["rows"] if row["sheet_row"] < end])
    width = len(cells[top - 1])
    place = random.choice([i for i in range(1, width) if cells[top - 1][i] not in ("", "Unit")]
                          + [width])
    for number in range(top, end):
        row = cells[number - 1]
        if len(row) >= place:
            row.insert(place, {top: heading, target: cell}.get(number, ""))
    return sheet._replace(cells=cells)


def with_unknown_exposure(sheet, outcome):
    figure, unit = random.choice(FAILING)
    name = random.choice(NAMES).format(made_up_word(), made_up_word())
    figure = random.choice(SPELLINGS).format(figure)
    heading, cell = random.choice([(f"{name} ({unit})", figure), (f"{name} [{unit}]", figure),
                                   (f"{name} in {unit}", figure), (name, f"{figure} {unit}")])
    return with_column(sheet, outcome, heading, cell)


def garble(cell):
    place = random.randint(0, len(cell))
    return random.choice([cell[:place] + random.choice(STRAY) + cell[place:],
                          cell[:place] + random.choice(STRAY) + cell[place + 1:],
                          cell[:place] + cell[place:].translate(LOOK_ALIKES),
                          random.choice(LOST)])


def with_garbled_cell(sheet, outcome):
    """Any cell of a source that begins with a figure."""
    cells = [row[:] for row in sheet.cells]
    numbers = outcome["headings"] if is_form(outcome) else [
        row["sheet_row"] for row in outcome["rows"] if row["source"]]
    row, place = random.choice([(cells[number - 1], place) for number in numbers
                                for place, cell in enumerate(cells[number - 1])
                                if cell.lstrip("+-±<>")[:1].isdigit()])
    row[place] = garble(row[place])
    return sheet._replace(cells=cells)


def exposure(s):
    """Figures of which none may fall."""
    power = s["power_dbm"] + s["tolerance_db"] + 10 * math.log10(s["duty_pct"])
    return [power, power + s["gain_dbi"] - s["loss_db"], -s["distance_cm"], -s["freq_mhz"],
            s["freq_hi_mhz"], s["reflection"], s["measured_sar_w_kg"], s["measured_mw_cm2"],
            -s["occupational"], -s["limb"]]


def has_fallen(before, after):
    """A refusal or a new problem gives no pass, so it is no fall."""
    def problems(outcome):
        return {row["sheet_row"] for row in outcome["rows"] if not row["source"]}

    if after is None or problems(after) - problems(before):
        return False
    now = {row["sheet_row"]: row["source"] for row in after["rows"]}
    return any(row["sheet_row"] not in now or
               any(new < old - 0.01 for old, new in zip(exposure(row["source"]),
                                                        exposure(now[row["sheet_row"]])))
               for row in before["rows"] if row["source"])


def check(name, originals, spoil, is_fault, trials=TRIALS):
    assert len(originals) >= 20
    chosen = random.choices(originals, k=trials)
    spoilt = [spoil(sheet, outcome) for sheet, outcome in chosen]
    faults = [sheet for (_, before), sheet, after in zip(chosen, spoilt, read(spoilt))
              if is_fault(before, after)]
    for sheet in sorted(faults, key=lambda sheet: len(sheet.text()))[:10]:
        print(f"# {sheet.name} {sheet.given}", *sheet.text().splitlines(), sep="\n#   ")
    print(f"not ok {name}: {len(faults)} of {trials}" if faults else f"ok {name}")


def passes(outcome):
    return outcome is not None and outcome["passes"]


def main():
    random.seed(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
    readable = fixtures()
    passing = [(sheet, outcome) for sheet, outcome in readable
               if passes(outcome) and '"column ' not in sheet.given]

    check("an unknown column of exposure never passes", passing, with_unknown_exposure,
          lambda before, after: passes(after))
    check("an unknown column of something else still passes", passing,
          lambda sheet, outcome: with_column(sheet, outcome, made_up_word(), "85"),
          lambda before, after: not passes(after), trials=200)
    check("a garbled cell never lowers the exposure", readable, with_garbled_cell, has_fallen)


main()
