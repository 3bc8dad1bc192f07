"""KDB 447498 D01 v06: the SAR test exclusion of a source, and its estimated SAR."""
import math

import band
from arithmetic import round_half_up
from assessment import EXEMPTION, judge
from source import power_mw
from thresholds import kdb_mm, kdb_numeric_threshold, sar_exclusion_threshold_mw


def numeric_value(s, mw):
    return mw / kdb_mm(s.distance_cm) * math.sqrt(s.freq_hi_mhz / 1000)


def rounded_value(s, mw):
    return round_half_up(numeric_value(s, round_half_up(mw)), 1)


def sar_exclusion_value(s, rounded):
    if s.freq_mhz < 100 or s.freq_hi_mhz > 6000 or kdb_mm(s.distance_cm) > 50:
        return None
    return (rounded_value if rounded else numeric_value)(s, power_mw(s))


def estimated_sar_w_kg(s):
    if s.freq_hi_mhz > 6000:
        return None
    if kdb_mm(s.distance_cm) > 50:
        return 1.0 if s.limb else 0.4
    return numeric_value(s, power_mw(s)) / (18.75 if s.limb else 7.5)


def step_a(s):
    limit = kdb_numeric_threshold(s.limb)
    failing_mw = math.floor(limit / numeric_value(s, 1))
    while rounded_value(s, failing_mw) <= limit:
        failing_mw += 1
    value = rounded_value(s, power_mw(s))
    # The contract does not say whether a tie is judged before or after rounding. The verdict is
    # the same either way; here it is after, and between the band's two edges.
    tie = rounded_value(s._replace(freq_hi_mhz=s.freq_mhz), power_mw(s)) == value
    return judge(EXEMPTION, "sar_exclusion", value, (limit, s.freq_mhz if tie else s.freq_hi_mhz),
                 headroom=(failing_mw - 0.5) / power_mw(s))


def by_power(s, high):
    worst = band.worst(s.freq_mhz, high, sar_exclusion_threshold_mw, s.distance_cm, s.limb)
    return judge(EXEMPTION, "sar_exclusion", power_mw(s), worst)


def sar_exclusion(s):
    if s.distance_cm >= 20 or s.freq_hi_mhz > 6000:
        return judge(EXEMPTION, "sar_exclusion", None, None)
    if kdb_mm(s.distance_cm) > 50 or s.freq_hi_mhz < 100:
        return by_power(s, s.freq_hi_mhz)
    if s.freq_mhz >= 100:
        return step_a(s)
    # Step c) holds up to just under 100 MHz, and step a) from there. Because of the rounding, the
    # part with the lesser ratio can be the first to fail.
    lower, upper = by_power(s, 100 - 1e-13), step_a(s._replace(freq_mhz=100))
    worse = upper if upper.ratio > lower.ratio * (1 + band.TIE) else lower
    return worse._replace(margin_db=min(lower.margin_db, upper.margin_db))
