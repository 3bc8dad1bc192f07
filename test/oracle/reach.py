"""What the random cases must reach for their agreement to mean something, and what each does."""
import evaluations
from assessment import BEST_FIRST, EVALUATION, EXEMPTION
from device import decide_device, group_by_radio, sar_hides_densities
from exemptions import EXEMPTIONS, STATED, exemptions
from limits import RULE_SETS
from routes import decide, routes
from source import power_mw

# Each takes a source, its rules and its routes.
CORRECTIONS = {
    "a SAR set aside for its band":
        lambda s, rules, r: evaluations.measured_sar(s, rules).passes and not r.sar.applies
        and not r.plain.applies,
    "a SAR set aside for a failing prediction":
        lambda s, rules, r: evaluations.measured_sar(s, rules).passes and not r.sar.applies
        and r.plain.fails,
    "a SAR set aside for a failing worst case":
        lambda s, rules, r: evaluations.measured_sar(s, rules).passes and not r.sar.applies
        and r.plain.passes and evaluations.whole_body_ratio(s, rules) > 1,
    "a SAR that stands beside a failing worst case":
        lambda s, rules, r: r.sar.passes and r.plain.passes and not r.density.applies
        and evaluations.worst_case_mpe(s, rules).fails,
    "a limb above 10 GHz":
        lambda s, rules, r: rules == "eu_1999" and s.limb and s.freq_hi_mhz > 10000,
    "a SAR above 6 GHz": lambda s, rules, r: r.sar.applies and s.freq_hi_mhz > 6000,
    "a high measurement that takes a pass away":
        lambda s, rules, r: r.contradicted and any(a.passes for a in exemptions(s, rules)),
    "a pass by the worst case of a small antenna":
        lambda s, rules, r: r.mpe.passes and r.mpe != r.plain and s.distance_cm >= 20,
    "a pass by the worst case of a negative gain":
        lambda s, rules, r: r.mpe.passes and r.mpe != r.plain and s.distance_cm < 20,
    "a plain prediction that is not enough":
        lambda s, rules, r: r.plain.passes and evaluations.worst_case_mpe(s, rules).fails,
    "a measured pulse":
        lambda s, rules, r: r.density.applies and evaluations.pulse_factor(s, rules) > 1,
    "a pulse that takes low_power away":
        lambda s, rules, r: r.plain.fails and evaluations.pulse_factor(s, rules) > 1
        and exemptions(s, rules)[0].passes,
}


def is_shortened(verdict, by_its_method):
    return verdict.passes and verdict.margin_db < by_its_method.margin_db - 0.01


def of_source(s, rules, verdict):
    found = routes(s, rules)
    yield from ((rules, a.method, a.verdict) for a in found.rows())
    yield from (name for name, holds in CORRECTIONS.items() if holds(s, rules, found))
    if is_shortened(verdict, decide(s, rules)):
        yield "a source's margin shortened"


def of_device(device, decided_by, verdict):
    yield device.rules, decided_by
    if decided_by == "measured densities":
        yield decided_by, "/" in device.rules, all(power_mw(s) <= 1 for s, _ in device.rows)
    if decided_by in range(4, 9):
        yield device.rules, "a sum", verdict.passes
        if sar_hides_densities(group_by_radio(device.rows), device.rules):
            yield "a SAR beside densities over 1", verdict.passes
    if is_shortened(verdict, decide_device(*device)[1][0]):
        yield "a device's margin shortened", decided_by


def wanted():
    names = {*CORRECTIONS, "a source's margin shortened"}
    for rules in RULE_SETS:
        kinds = {method.__name__: EXEMPTION for method in EXEMPTIONS[rules]}
        kinds.update(mpe=EVALUATION, measured_sar=EVALUATION, measured_mpe=EVALUATION)
        names |= {(rules, method, verdict) for method in kinds for verdict in kinds[method]}
        rows = range(1, 9) if rules == "fcc_2021" else (1, 4, 5, 6, 7, 8)
        names |= {(rules, row) for row in (*rows, "measured densities", "one radio", "incomplete")}
    for rules in STATED:
        method = rules.partition("/")[2]
        names |= {(rules, method, verdict)
                  for verdict in (EVALUATION if method == "mpe" else EXEMPTION)}
        names |= {(rules, "a sum", passes) for passes in (method != "one_milliwatt", False)}
    names |= {("fcc_2021/one_milliwatt", row) for row in (2, 3)}
    names |= {("a SAR beside densities over 1", passes) for passes in (True, False)}
    names |= {("a device's margin shortened", row) for row in ("one radio", 2, 4, 5, 6)}
    names |= {("measured densities", stated, within_1_mw)
              for stated in (True, False) for within_1_mw in (True, False)}
    names |= {("worst", verdict) for verdict in BEST_FIRST}
    return names | {
        (function, outcome) for outcome in ("answered", "refused")
        for function in ("aperture_density_mw_cm2", "aperture_regions", "window_duty_pct")}
