"""The verdict on a device: the eight tests, in order."""
import math

from arithmetic import SLACK, within
from assessment import EVALUATION, EXEMPTION, Assessment, judge
from kdb import estimated_sar_w_kg, sar_exclusion
from limits import sar_limit_w_kg
from methods import assess, evaluation, exemption_ratio, measurement
from source import power_mw

BEST_FIRST = ("exempt", "compliant", "evaluation_required", "exceeds_limit")


def exemption_share(s, rules):
    if measurement(s, rules):
        return None
    if rules != "fcc_kdb_v06":
        return exemption_ratio(s, rules)
    if sar_exclusion(s).verdict != "exempt":
        return None
    return estimated_sar_w_kg(s) / sar_limit_w_kg(s.limb, False, rules)


def evaluated_share(s, rules):
    result = evaluation(s, rules)
    return result.ratio if result else None


def mixed_share(s, rules):
    judged = s._replace(occupational=False) if rules == "fcc_2021" else s
    shares = (exemption_share(s, rules), evaluated_share(judged, rules))
    return min((share for share in shares if share is not None), default=None)


def density_share(s, rules):
    result = evaluation(s, rules)
    return result.ratio if result and result.method != "measured_sar" else 0


def group_by_radio(rows):
    radios = {}
    for number, (s, radio) in enumerate(rows):
        radios.setdefault(("own", number) if radio is None else radio, []).append(s)
    return list(radios.values())


def severity(result):
    return BEST_FIRST.index(result.verdict), math.inf if result.ratio is None else result.ratio


def worst_of(results):
    """All that are as bad as the worst, since the contract does not choose among them."""
    rank, ratio = max(map(severity, results))
    return [a for a in results if severity(a) >= (rank, ratio * (1 - 1e-12))]


def several_radios(radios, rules, spacing_cm):
    def total(kind, method, share):
        shares = [[share(s, rules) for s in radio] for radio in radios]
        exists = all(None not in radio for radio in shares) and any(map(any, shares))
        return judge(kind, method, math.fsum(map(max, shares)) if exists else None, (1, None))

    sources = [s for radio in radios for s in radio]
    measured = [measurement(s, rules) for s in sources]
    over = [a for a in measured if a and a.verdict == "exceeds_limit"]
    if over:
        return 1, worst_of(over)

    if rules == "fcc_2021":
        power = total(EXEMPTION, "one_milliwatt_sum", lambda s, _: power_mw(s))
        if power.value < 1 - SLACK:
            return 2, [power]
        greatest = max(map(power_mw, sources))
        if within(greatest, 1) and spacing_cm is not None and spacing_cm >= 2:
            return 3, [judge(EXEMPTION, "one_milliwatt_each", greatest, (1, None))]

    mixed = total(EVALUATION, "mixed_sum", mixed_share)
    for row, result, deciding in (
        (4, total(EXEMPTION, "exemption_sum", exemption_share), "exempt"),
        (5, total(EVALUATION, "evaluated_sum", evaluated_share), "compliant"),
        (6, mixed, "compliant"),
        (7, total(EVALUATION, "mpe_sum", density_share), "exceeds_limit"),
    ):
        if result.verdict == deciding:
            return row, [result]
    return 8, [mixed._replace(verdict="evaluation_required")]


def assess_device(rows, rules, spacing_cm):
    """What decided (a row of the table, or a word), and the results that are right."""
    if any(s is None for s, _ in rows):
        return "incomplete", [Assessment("incomplete")]
    radios = group_by_radio(rows)
    if len(radios) == 1:
        return "one radio", worst_of([assess(s, rules) for s in radios[0]])
    return several_radios(radios, rules, spacing_cm)
