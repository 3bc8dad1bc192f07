"""Compares the extension with this folder's independent implementation of the rules.

Usage: compare.py SEED SOURCES DEVICES, with psql pointed at a database that has fccrf.
Prints "ok NAME" or "not ok NAME" for each calculator and each kind of verdict.
"""
import math
import sys
from collections import defaultdict
from functools import partial

import extension
import questions
import reach
import stations
from assessment import Assessment
from calculators import OF_SOURCE, UNDER_RULES
from cases import Cases
from exemptions import rule_set
from margins import PRECISION_DB, assess_device, assess_source
from scenarios import worst

# A search finds the bottom of a smooth dip, or a tipping distance, less exactly than a formula.
SEARCHED = {"freq_mhz": 1e-6, "exempt_distance_cm(s)": 1e-8}


def agree(name, expected, got):
    if isinstance(expected, list) and isinstance(got, list):
        return len(expected) == len(got) and all(agree(name, *pair) for pair in zip(expected, got))
    if not isinstance(expected, (int, float)) or not isinstance(got, (int, float)):
        return expected == got
    if name == "margin_db":
        return abs(expected - got) <= 3 * PRECISION_DB
    decibels = "_db" in name.partition("(")[0]
    return math.isclose(expected, got, rel_tol=SEARCHED.get(name, 1e-11),
                        abs_tol=1e-11 if decibels else 0)


def same_result(expected, got):
    got = Assessment(*got)
    return (all(map(agree, Assessment._fields, expected, got))
            and not (got.passes and got.margin_db < 0))


class Findings:
    def __init__(self):
        self.differences = defaultdict(list)
        self.reached = set()
        self.results = []

    def check(self, name, holds, case, expected, got):
        differences = self.differences[name]
        if not holds:
            differences.append(f"{case}\n#   expected: {expected}\n#   got: {got}")

    def calculators(self, table, numbers, *arguments):
        for (call, calculate), got in zip(table.items(), numbers, strict=True):
            expected = calculate(*arguments)
            self.check(call, agree(call, expected, got), arguments, expected, got)

    def result(self, name, case, accepted, got):
        self.check(name, any(same_result(a, got) for a in accepted), case, accepted, got)

    def source(self, question, answer):
        s = question.source
        numbers, by_rule_set = answer
        self.calculators(OF_SOURCE, numbers, s)
        for rules, (numbers, results, chosen) in zip(question.rules, by_rule_set, strict=True):
            self.calculators(UNDER_RULES, numbers, s, rules)
            verdict, rows = assess_source(s, rules)
            for expected, got in zip(rows, results, strict=True):
                self.result(f"routes under {rule_set(rules)}: {expected.method}", (s, rules),
                            [expected], got)
            self.result(f"assess under {rules}", s, [verdict], chosen)
            self.reached.update(reach.of_source(s, rules, verdict))
        self.results.append(rows[0])

    def device(self, device, answer):
        got, db, cm = answer
        self.check("headroom_db", questions.is_headroom(device, db), device, "its edge", db)
        self.check("min_distance_cm", questions.is_least_distance(device, cm), device, "its edge",
                   cm)
        decided_by, accepted = assess_device(*device)
        self.result(f"assess_device, case {decided_by}", device, accepted, got)
        self.reached.update(reach.of_device(device, decided_by, accepted[0]))
        self.results.append(accepted[0])

    def scenarios(self, group, answer):
        got, in_any_order, passes = answer
        accepted = worst(group)
        self.result("worst", group, accepted, got)
        self.check("worst, in any order", in_any_order, group, True, in_any_order)
        self.check("passes", passes == accepted[0].passes, group, accepted[0].passes, passes)
        self.reached.add(("worst", accepted[0].verdict))

    def calls(self, functions, arguments, answers):
        for function, got in zip(functions, answers, strict=True):
            name, expected = function.__name__, function(*arguments)
            self.check(name, agree(name, expected, got), arguments, expected, got)
            self.reached.add((name, "refused" if expected == stations.REFUSED else "answered"))

    def coverage(self):
        missed = reach.wanted() - self.reached
        self.check("the cases reach every method, device test and correction", not missed,
                   "cases not reached", "none", sorted(missed, key=str))

    def report(self):
        for name, differences in self.differences.items():
            for difference in differences[:3]:
                print("#", difference)
            if differences:
                print(f"# {len(differences)} in all")
            print("not ok" if differences else "ok", name)


def main(seed, source_count, device_count):
    cases = Cases(seed)
    findings = Findings()

    def compare(count, make, ask, check):
        made = [make() for _ in range(count)]
        for case, answer in zip(made, ask(made), strict=True):
            check(case, answer)

    compare(source_count, cases.question, extension.about_sources, findings.source)
    compare(device_count, cases.device, extension.about_devices, findings.device)
    compare(device_count // 3, lambda: cases.scenarios(findings.results),
            extension.about_scenarios, findings.scenarios)
    compare(source_count // 3, cases.dish, extension.about_dishes,
            partial(findings.calls, (stations.aperture_density_mw_cm2, stations.aperture_regions)))
    compare(source_count // 3, cases.cycle, extension.about_cycles,
            partial(findings.calls, (stations.window_duty_pct,)))
    findings.coverage()
    findings.report()


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
