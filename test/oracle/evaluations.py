"""The predicted density and the two measurements, each held against its limit by itself."""
import math

import band
from arithmetic import from_db, within
from assessment import EVALUATION, judge
from limits import mpe_limit_mw_cm2, sar_limit_w_kg
from source import density_mw_cm2, near_field_cm, power_mw


def sar_top_mhz(rules):
    return 10000 if rules.startswith("eu") else 6000


def pulse_factor(s, rules):
    return max(0.1 / s.duty_pct, 1) if rules.startswith("eu") else 1


def worst_case_factor(s):
    if s.distance_cm < 20:
        return max(from_db(-s.gain_dbi), 1)
    if s.freq_mhz >= 30 or within(near_field_cm(s.freq_mhz), s.distance_cm):
        return 1
    x = near_field_cm(s.freq_mhz) / s.distance_cm
    return 4 * (x ** 2 + x ** 4)


def density_limit(s, rules):
    return band.worst(s.freq_mhz, s.freq_hi_mhz, mpe_limit_mw_cm2, s.occupational, rules)


def against_density_limit(method, mw_cm2, s, rules):
    counts = s.distance_cm >= 20 or (s.distance_cm > 0 and s.freq_mhz > sar_top_mhz(rules))
    return judge(EVALUATION, method, mw_cm2 * pulse_factor(s, rules) if mw_cm2 else None,
                 density_limit(s, rules) if counts else None)


def plain_mpe(s, rules):
    return against_density_limit("mpe", density_mw_cm2(s), s, rules)


def worst_case_mpe(s, rules):
    mw_cm2 = density_mw_cm2(s)
    return against_density_limit("mpe", mw_cm2 and mw_cm2 * worst_case_factor(s), s, rules)


def whole_body_ratio(s, rules):
    """Over 1, a SAR is set aside: the prediction fails, or its worst case does beyond 1 W."""
    plain = plain_mpe(s, rules)
    if not plain.passes:
        return plain.ratio or 0
    return max(plain.ratio, min(worst_case_mpe(s, rules).ratio, power_mw(s) / 1000))


def pulse_ratio(s, rules):
    """What an exemption by the mean power leaves to be shown; 0 if nothing."""
    if pulse_factor(s, rules) == 1 or (s.distance_cm < 20 and s.freq_hi_mhz <= sar_top_mhz(rules)):
        return 0
    return worst_case_mpe(s, rules).ratio or math.inf


def measured_mpe(s, rules):
    return against_density_limit("measured_mpe", s.measured_mw_cm2, s, rules)


def measured_sar(s, rules):
    covered = s.freq_hi_mhz <= sar_top_mhz(rules)
    if rules.startswith("fcc") and s.freq_hi_mhz < 0.1:
        covered = False
    limit = sar_limit_w_kg(s.limb, s.occupational, rules)
    return judge(EVALUATION, "measured_sar", s.measured_sar_w_kg or None,
                 (limit, s.freq_mhz) if covered else None)


def sar_ratio(s, rules):
    """Whether or not the measurement applies."""
    return s.measured_sar_w_kg / sar_limit_w_kg(s.limb, s.occupational, rules)


def measured_density_ratio(s, rules):
    """Whether or not the measurement applies, over the part of the band that has a limit."""
    bottom, top = (0.3, 1e5) if rules.startswith("fcc") else (10, 3e5)
    part = s._replace(freq_mhz=max(s.freq_mhz, bottom), freq_hi_mhz=min(s.freq_hi_mhz, top))
    if part.freq_mhz > part.freq_hi_mhz:
        return 0
    return s.measured_mw_cm2 * pulse_factor(s, rules) / density_limit(part, rules)[0]
