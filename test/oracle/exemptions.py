"""The exemptions of each rule set, and the method that rules may state after a slash."""
import band
import thresholds
from assessment import EXEMPTION, judge, unusable
from kdb import sar_exclusion
from source import eirp_mw, erp_mw, power_mw


def one_milliwatt(s):
    return judge(EXEMPTION, "one_milliwatt", power_mw(s), (1, s.freq_mhz))


def sar_threshold(s):
    worst = band.worst(s.freq_mhz, s.freq_hi_mhz, thresholds.pth_mw, s.distance_cm)
    return judge(EXEMPTION, "sar_threshold", max(power_mw(s), erp_mw(s)), worst)


def erp_threshold(s):
    worst = band.worst(s.freq_mhz, s.freq_hi_mhz, thresholds.erp_threshold_mw, s.distance_cm)
    return judge(EXEMPTION, "erp_threshold", erp_mw(s), worst)


def eirp_threshold(s):
    worst = band.worst(s.freq_mhz, s.freq_hi_mhz, thresholds.rss102_eirp_threshold_mw)
    applies = s.distance_cm >= 20 and s.freq_mhz >= 10
    return judge(EXEMPTION, "eirp_threshold", eirp_mw(s), worst if applies else None)


def sar_table(s):
    worst = band.worst(s.freq_mhz, s.freq_hi_mhz, thresholds.sar_table_mw, s.distance_cm)
    return judge(EXEMPTION, "sar_table", max(power_mw(s), eirp_mw(s)), worst)


def low_power(s):
    level_mw = 40 if s.limb and s.freq_hi_mhz <= 10000 else 20
    worst = (level_mw, s.freq_mhz) if s.freq_mhz >= 10 else None
    return judge(EXEMPTION, "low_power", max(power_mw(s), eirp_mw(s)), worst)


EXEMPTIONS = {
    "fcc_2021": (one_milliwatt, sar_threshold, erp_threshold),
    "fcc_kdb_v06": (sar_exclusion,),
    "rss102_i5": (eirp_threshold, sar_table),
    "rss102_i6": (eirp_threshold,),
    "eu_1999": (low_power,),
}

STATED = tuple(f"{name}/{method}" for name, tests in EXEMPTIONS.items()
               for method in (*(test.__name__ for test in tests), "mpe"))


def rule_set(rules):
    return rules.partition("/")[0]


def is_tried(method, rules):
    return rules.partition("/")[2] in ("", method)


def exemptions(s, rules):
    return [test(s) if is_tried(test.__name__, rules) else unusable(test.__name__)
            for test in EXEMPTIONS[rule_set(rules)]]


def least_ratio(results):
    """Of the exemptions that may be a term of a sum."""
    return min((a.ratio for a in results if a.applies and a.method != "one_milliwatt"),
               default=None)


def exemption_ratio(s, rules):
    return least_ratio(exemptions(s, rules))
