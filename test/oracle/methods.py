"""Every method of every rule set, and the choice among them for one source."""
from functools import lru_cache

import band
import thresholds
from assessment import EVALUATION, EXEMPTION, Assessment, judge
from kdb import sar_exclusion
from limits import mpe_limit_mw_cm2, sar_limit_w_kg
from source import density_mw_cm2, eirp_mw, erp_mw, power_mw


def over_band(s, limit):
    return band.worst(limit, s.freq_mhz, s.freq_hi_mhz)


def one_milliwatt(s):
    return judge(EXEMPTION, "one_milliwatt", power_mw(s), (1, s.freq_mhz))


def sar_threshold(s):
    worst = over_band(s, lambda f: thresholds.pth_mw(f, s.distance_cm))
    return judge(EXEMPTION, "sar_threshold", max(power_mw(s), erp_mw(s)), worst)


def erp_threshold(s):
    worst = over_band(s, lambda f: thresholds.erp_threshold_mw(f, s.distance_cm))
    return judge(EXEMPTION, "erp_threshold", erp_mw(s), worst)


def eirp_threshold(s):
    applies = s.distance_cm >= 20 and s.freq_mhz >= 10
    worst = over_band(s, thresholds.rss102_eirp_threshold_mw) if applies else None
    return judge(EXEMPTION, "eirp_threshold", eirp_mw(s), worst)


def low_power(s):
    worst = (40 if s.limb else 20, s.freq_mhz) if s.freq_mhz >= 10 else None
    return judge(EXEMPTION, "low_power", max(power_mw(s), eirp_mw(s)), worst)


EXEMPTIONS = {
    "fcc_2021": (one_milliwatt, sar_threshold, erp_threshold),
    "fcc_kdb_v06": (sar_exclusion,),
    "rss102_i5": (eirp_threshold,),
    "rss102_i6": (eirp_threshold,),
    "eu_1999": (low_power,),
}


def density_limit(s, rules):
    return over_band(s, lambda f: mpe_limit_mw_cm2(f, s.occupational, rules))


def evaluations(s, rules):
    far = s.distance_cm >= 20 or (s.distance_cm > 0 and s.freq_mhz > 6000)
    density = density_limit(s, rules) if far else None
    sar = (sar_limit_w_kg(s.limb, s.occupational, rules), s.freq_mhz)
    return [
        judge(EVALUATION, "mpe", density_mw_cm2(s), density),
        judge(EVALUATION, "measured_sar", s.measured_sar_w_kg or None,
              sar if s.freq_hi_mhz <= 6000 else None),
        judge(EVALUATION, "measured_mpe", s.measured_mw_cm2 or None, density),
    ]


@lru_cache(maxsize=64)
def routes(s, rules):
    return [method(s) for method in EXEMPTIONS[rules]] + evaluations(s, rules)


def applicable(s, rules, methods):
    return [a for a in routes(s, rules) if a.method in methods and a.verdict != "not_applicable"]


def exemptions(s, rules):
    return applicable(s, rules, [method.__name__ for method in EXEMPTIONS[rules]])


def exemption_ratio(s, rules):
    return min((a.ratio for a in exemptions(s, rules) if a.method != "one_milliwatt"), default=None)


def measurement(s, rules):
    measured = applicable(s, rules, ["measured_sar", "measured_mpe"])
    return max(measured, key=lambda a: a.ratio, default=None)


def evaluation(s, rules):
    return measurement(s, rules) or next(iter(applicable(s, rules, ["mpe"])), None)


def assess(s, rules):
    best = min(exemptions(s, rules), key=lambda a: a.ratio,
               default=Assessment("evaluation_required"))
    if best.verdict == "exempt" and not measurement(s, rules):
        return best
    return evaluation(s, rules) or best
