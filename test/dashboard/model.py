"""What each panel must show, worked out from the registry's views without the panels' SQL."""

import json
import subprocess
from collections import Counter, defaultdict
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

# Those of awkward.sql.
PRODUCT = "<img src=x onerror=alert(1)> O'Neil \\ 50%% :a {{ 7*7 }} 無線"
MODULE = "<b>Wi-Fi</b> 6"
ANTENNA = "5\" whip'; -- \\"

ROW_LIMIT = 1000
BANDS = [(-6, "under -6"), (-3, "-6 to -3"), (0, "-3 to 0"), (3, "0 to 3"), (6, "3 to 6"),
         (10, "6 to 10"), (20, "10 to 20"), (float("inf"), "20 or more")]
OPEN = {3: "Over the limit", 2: "Incomplete", 1: "To evaluate"}
CHANGES = {(None, True): "Open and new", (None, False): "New", (True, True): "Open as before",
           (False, True): "Opened", (True, False): "Closed", (False, False): "Changed",
           (True, None): "Deleted", (False, None): "Deleted"}


def run(statement, user="fccrf"):
    return subprocess.run(
        ["psql", "-XqAt", "-v", "ON_ERROR_STOP=1", "-U", user], check=True, encoding="utf-8",
        input=f"SET client_encoding = UTF8; SET timezone = UTC; {statement}",
        stdout=subprocess.PIPE).stdout


def select(query, user="fccrf"):
    output = run(f"SELECT coalesce(json_agg(q), '[]') FROM ({query}\n) AS q", user)
    return json.loads(output, parse_float=Decimal)


def report(name, expected, got):
    if expected != got:
        print(f"# expected: {expected}\n# got: {got}")
    print("ok" if expected == got else "not ok", name, flush=True)


def tenths(number, rounding=ROUND_FLOOR):
    return None if number is None else Decimal(number).quantize(Decimal("0.1"), rounding)


def words(name):
    return name and name.replace("_", " ")


def joined(row, *keys):
    return ", ".join(row[key] for key in keys if row[key] is not None)


def market(row):
    return (row["rules"] or "no market").split("/")[0]


def band(db):
    return "unknown" if db is None else next(name for top, name in BANDS if db < top)


def status(row):
    if row["open"]:
        return OPEN[row["severity"]]
    return row["verdict"].title() if row["passes"] else "Settled by evidence"


def tally(verdicts):
    severities = Counter(row["severity"] for row in verdicts)
    return [sum(row["open"] for row in verdicts), severities[3], severities[2], severities[1]]


def by_product(view):
    rows = defaultdict(list)
    for row in select(f"TABLE rf.{view}"):
        rows[row["product"]].append(row)
    return rows


class Fleet:
    def __init__(self):
        self.verdicts_of = by_product("verdict")
        self.shares_of = by_product("share")
        self.radios_of = by_product("radio")
        self.findings = select("TABLE rf.finding")
        self.history = select("TABLE rf.history")
        self.verdicts = sorted(select("TABLE rf.verdict"), key=lambda row: (
            -row["severity"], row["headroom_db"] is not None, row["headroom_db"], row["product"],
            row["rules"]))
        self.place = {(row["product"], row["rules"]): n for n, row in enumerate(self.verdicts, 1)}

    def holds(self, row, filters):
        """A row has the radios of its product, and its markets too if it has none of its own."""
        verdicts = [verdict for verdict in self.verdicts_of[row["product"]]
                    if verdict["rules"] == row.get("rules", verdict["rules"])]
        return any(
            filters.items() <= {"product": row["product"], "market": market(verdict),
                                "module": radio.get("module") or "no module",
                                "antenna": radio.get("antenna") or "no antenna",
                                "severity": verdict.get("severity")}.items()
            for verdict in verdicts or [row] for radio in self.radios_of[row["product"]] or [{}])

    def panels(self, filters):
        """Each panel's rows, in order."""
        verdicts, findings, history = ([row for row in rows if self.holds(row, filters)]
                                       for rows in (self.verdicts, self.findings, self.history))
        counts = dict(zip(["open", "over_limit", "incomplete", "to_evaluate"], tally(verdicts)))
        counts["narrow"] = sum(row["passes"] and row["headroom_db"] < 3 for row in verdicts)
        counts["products"] = len({row["product"] for row in verdicts})
        counts["unlisted"] = max(counts["open"] - ROW_LIMIT, 0)
        markets = {name: [row for row in verdicts if market(row) == name]
                   for name in sorted(map(market, verdicts))}
        bands = Counter((band(row["headroom_db"]), row["passes"]) for row in verdicts)
        tables = {name: [[count]] for name, count in counts.items()} | {
            "markets": [[name, *tally(rows), len(rows)] for name, rows in markets.items()],
            "headroom": [[name, bands[name, False], bands[name, True]]
                         for name in ["unknown", *dict(BANDS).values()]
                         if bands[name, False] + bands[name, True]],
            "worst": [[self.place[row["product"], row["rules"]], row["product"], market(row),
                       row["severity"], status(row), tenths(row["headroom_db"]),
                       joined(row, "radio", "mode", "scenario"), row["reason"]]
                      for row in verdicts],
            "shares": sorted(
                (line for verdict in verdicts for line in self.share_lines(verdict)),
                key=lambda line: (line[0], line[5] is not None, -(line[5] or 0), line[3])),
            "findings": sorted(
                [row["product"], words(row["kind"]), joined(row, "radio", "mode"), row["detail"]]
                for row in findings),
            "kinds": sorted(map(list, Counter(words(row["kind"]) for row in findings).items())),
            "changes": self.change_lines(history),
        }
        return {name: rows[:ROW_LIMIT] for name, rows in tables.items()}

    def share_lines(self, verdict):
        product, rules = verdict["product"], verdict["rules"]
        start = [self.place[product, rules], product, market(verdict)]
        return [
            start + [joined(row, "radio", "mode", "scenario"), row["method"],
                     tenths(row["share"] and 100 * row["share"], ROUND_CEILING),
                     "Limiting" if row["limiting"] else
                     {True: "Counts", False: "Does not count", None: None}[row["counts"]]]
            for row in self.shares_of[product] if row["rules"] == rules
        ] or [start + ["", None, None, None]]

    @staticmethod
    def change_lines(history):
        history.sort(key=lambda row: (row["product"], market(row)))
        history.sort(key=lambda row: (row["changed_at"], CHANGES[row["open_before"], row["open"]]),
                     reverse=True)
        return [[row["changed_at"], row["changed_by"], row["product"], market(row),
                 CHANGES[row["open_before"], row["open"]], words(row["verdict_before"]),
                 words(row["verdict"]), tenths(row["headroom_before_db"]),
                 tenths(row["headroom_db"])] for row in history]
