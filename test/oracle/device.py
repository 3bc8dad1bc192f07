"""The verdict on a device: its tests, in order. Margins are as in routes.py."""
import math
from functools import partial

import shares
from arithmetic import SLACK, within
from assessment import BEST_FIRST, EVALUATION, EXEMPTION, Assessment, judge
from exemptions import is_tried, rule_set
from routes import decide, routes
from source import power_mw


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


def add_up(radios, rules, kind, method, share):
    terms = [[share(s, rules) for s in radio] for radio in radios]
    exists = all(None not in radio for radio in terms) and any(map(any, terms))
    return judge(kind, method, math.fsum(map(max, terms)) if exists else None, (1, None))


def sar_hides_densities(radios, rules):
    """A localised SAR stands in for a source, in a device whose densities add up to over 1."""
    return (any(shares.rests_on_sar_alone(s, rules) for radio in radios for s in radio)
            and add_up(radios, rules, EVALUATION, None, shares.density_share).fails)


def several_radios(radios, rules, spacing_cm):
    total = partial(add_up, radios, rules)
    sources = [s for radio in radios for s in radio]
    found = [routes(s, rules) for s in sources]
    over = [a for a in (r.measurement() for r in found) if a and a.fails]
    if over:
        return 1, worst_of(over)

    densities = total(EVALUATION, "mpe_sum", shares.density_share)
    densities_count = (is_tried("mpe", rules)
                       or not any(shares.is_density_predicted(s, rules) for s in sources))
    measured = total(EVALUATION, "mpe_sum", shares.measured_density_share)
    if measured.fails:
        return "measured densities", [densities if densities_count else measured]

    if (rule_set(rules) == "fcc_2021" and is_tried("one_milliwatt", rules)
            and not any(r.contradicted for r in found)):
        power = total(EXEMPTION, "one_milliwatt_sum", lambda s, _: power_mw(s))
        if power.value < 1 - SLACK:
            return 2, [power]
        greatest = max(map(power_mw, sources))
        if within(greatest, 1) and spacing_cm is not None and spacing_cm >= 2:
            return 3, [judge(EXEMPTION, "one_milliwatt_each", greatest, (1, None))]

    mixed = total(EVALUATION, "mixed_sum", shares.mixed_share)
    sar_is_not_enough = (sar_hides_densities(radios, rules)
                         and not total(EVALUATION, None, shares.share_without_sar).passes)
    for row, result in ((4, total(EXEMPTION, "exemption_sum", shares.exemption_share)),
                        (5, total(EVALUATION, "evaluated_sum", shares.evaluated_share)),
                        (6, mixed)):
        if result.passes and not sar_is_not_enough:
            return row, [result]
    if densities.fails and densities_count:
        return 7, [densities]
    # A sum that passes cannot show why the device does not.
    return 8, [(densities if mixed.passes else mixed)._replace(verdict="evaluation_required")]


def decide_device(rows, rules, spacing_cm):
    """What decided (a row of the table, or a word), and the results that are right."""
    if any(s is None for s, _ in rows):
        return "incomplete", [Assessment("incomplete")]
    radios = group_by_radio(rows)
    if len(radios) == 1:
        return "one radio", worst_of([decide(s, rules) for s in radios[0]])
    return several_radios(radios, rules, spacing_cm)
