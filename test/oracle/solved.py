"""The MPE ratio, and the distances and gains at which a test tips."""
import math

from arithmetic import to_db
from evaluations import density_limit
from exemptions import erp_threshold, one_milliwatt, sar_threshold
from source import density_mw_cm2


def mpe_ratio(s, rules):
    worst = density_limit(s, rules)
    return density_mw_cm2(s) / worst[0] if worst and s.distance_cm > 0 else None


def mpe_distance_cm(s, rules):
    ratio = mpe_ratio(s._replace(distance_cm=1), rules)
    return ratio and math.sqrt(ratio)


def max_gain_dbi(s, budget, rules):
    ratio = mpe_ratio(s._replace(gain_dbi=0), rules)
    return ratio and to_db(budget / ratio)


def least_distance(method, s, near, far):
    def exempts(cm):
        return method(s._replace(distance_cm=cm)).verdict == "exempt"

    if not exempts(far):
        return None
    while far > near * (1 + 1e-9):
        middle = math.sqrt(near * far)
        near, far = (near, middle) if exempts(middle) else (middle, far)
    return far


def exempt_distance_cm(s):
    if one_milliwatt(s).verdict == "exempt":
        return 0
    found = (least_distance(sar_threshold, s, 0.5, 40),
             least_distance(erp_threshold, s, 1e-3, 1e15))
    return min((cm for cm in found if cm is not None), default=None)
