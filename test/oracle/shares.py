"""What one source adds to each sum of a device; None if it has no such share."""
import evaluations
from exemptions import least_ratio, rule_set
from kdb import estimated_sar_w_kg
from limits import sar_limit_w_kg
from routes import routes


def as_in_a_mixed_sum(s, rules):
    """47 CFR 1.1307(b)(3)(ii)(B) always takes the general population's limits."""
    return s._replace(occupational=False) if rule_set(rules) == "fcc_2021" else s


def at_least_the_sar(share, s, rules):
    return None if share is None else max(share, evaluations.sar_ratio(s, rules))


def least(*shares):
    return min((share for share in shares if share is not None), default=None)


def exemption_share(s, rules):
    found = routes(s, rules)
    if found.measurement():
        return None
    if rule_set(rules) != "fcc_kdb_v06":
        share = least_ratio(found.exemptions)
        share = share and max(share, evaluations.pulse_ratio(s, rules))
    elif any(a.passes for a in found.exemptions):
        share = estimated_sar_w_kg(s) / sar_limit_w_kg(s.limb, False, rules)
    else:
        return None
    return at_least_the_sar(share, as_in_a_mixed_sum(s, rules), rules)


def evaluated_share(s, rules):
    found = routes(s, rules)
    return at_least_the_sar((found.measurement() or found.mpe).ratio, s, rules)


def is_density_predicted(s, rules):
    found = routes(s, rules)
    return found.plain.applies and not found.density.applies


def measured_density_share(s, rules):
    return routes(s, rules).density.ratio or 0


def density_share(s, rules):
    found = routes(s, rules)
    return found.density.ratio or found.plain.ratio or 0


def rests_on_sar_alone(s, rules):
    """A localised SAR decides, and a whole-body density could be predicted beside it."""
    return routes(s, rules).sar.applies and is_density_predicted(s, rules)


def mixed_share(s, rules):
    general = as_in_a_mixed_sum(s, rules)
    evaluated = evaluated_share(general, rules)
    if general != s and rests_on_sar_alone(general, rules):
        evaluated = max(evaluated, evaluations.whole_body_ratio(general, rules))
    return least(exemption_share(s, rules), evaluated)


def share_without_sar(s, rules):
    if not rests_on_sar_alone(s, rules):
        return mixed_share(s, rules)
    share = mixed_share(s._replace(measured_sar_w_kg=0), rules)
    return at_least_the_sar(share, as_in_a_mixed_sum(s, rules), rules)
