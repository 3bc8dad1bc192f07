"""Compares the extension with this folder's independent implementation of the rules.

Usage: compare.py SEED SOURCES DEVICES, with psql pointed at a database that has fccrf.
Prints "ok NAME" or "not ok NAME" for each calculator and each kind of verdict.
"""
import math
import sys
from collections import defaultdict

import extension
from assessment import EVALUATION, EXEMPTION, Assessment
from calculators import OF_SOURCE, UNDER_RULES
from cases import Cases
from device import assess_device
from limits import RULE_SETS
from methods import EXEMPTIONS, assess, routes

# A search finds the bottom of a smooth dip, or a tipping distance, less exactly than a formula.
SEARCHED = {"freq_mhz": 1e-6, "exempt_distance_cm(s)": 1e-8}


def agree(name, expected, got):
    if not isinstance(expected, (int, float)) or not isinstance(got, (int, float)):
        return expected == got
    decibels = "_db" in name.partition("(")[0]
    return math.isclose(expected, got, rel_tol=SEARCHED.get(name, 1e-11),
                        abs_tol=1e-11 if decibels else 0)


def same_result(expected, got):
    return all(map(agree, Assessment._fields, expected, got))


class Findings:
    def __init__(self):
        self.differences = defaultdict(list)
        self.reached = set()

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

    def source(self, s, answer):
        numbers, by_rule_set = answer
        self.calculators(OF_SOURCE, numbers, s)
        for rules, (numbers, results, chosen) in zip(RULE_SETS, by_rule_set, strict=True):
            self.calculators(UNDER_RULES, numbers, s, rules)
            for expected, got in zip(routes(s, rules), results, strict=True):
                self.result(f"routes under {rules}: {expected.method}", s, [expected], got)
                self.reached.add((rules, expected.method, expected.verdict))
            self.result(f"assess under {rules}", s, [assess(s, rules)], chosen)

    def device(self, device, got):
        decided_by, accepted = assess_device(*device)
        self.result(f"assess_device, case {decided_by}", device, accepted, got)
        self.reached.add((device.rules, decided_by))

    def coverage(self):
        for rules in RULE_SETS:
            kinds = {method.__name__: EXEMPTION for method in EXEMPTIONS[rules]}
            kinds.update(mpe=EVALUATION, measured_sar=EVALUATION, measured_mpe=EVALUATION)
            wanted = {(rules, method, verdict) for method in kinds for verdict in kinds[method]}
            rows = range(1, 9) if rules == "fcc_2021" else (1, 4, 5, 6, 7, 8)
            wanted |= {(rules, row) for row in (*rows, "one radio", "incomplete")}
            missed = wanted - self.reached
            self.check(f"the cases reach every method and device test of {rules}", not missed,
                       "cases not reached", "none", missed)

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
    sources = [cases.source() for _ in range(source_count)]
    for s, answer in zip(sources, extension.about_sources(sources), strict=True):
        findings.source(s, answer)
    devices = [cases.device() for _ in range(device_count)]
    for device, answer in zip(devices, extension.about_devices(devices), strict=True):
        findings.device(device, answer)
    findings.coverage()
    findings.report()


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
