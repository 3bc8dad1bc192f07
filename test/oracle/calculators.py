"""Each calculator as an SQL call, beside the Python that must give the same number."""
import math

import exemptions
import kdb
import limits
import solved
import source
import thresholds
from arithmetic import from_db, to_db


def at_low_edge(column):
    return lambda s, rules: limits.level(column, s.freq_mhz, s.occupational, rules)


def gains(s):
    """Any three numbers will do for an array."""
    return [s.gain_dbi, s.tolerance_db, -s.loss_db]


GAINS = "ARRAY[gain_dbi, tolerance_db, -loss_db]"

OF_SOURCE = {
    "dbm_to_mw(power_dbm)": lambda s: from_db(s.power_dbm),
    "mw_to_dbm(duty_pct)": lambda s: to_db(s.duty_pct),
    "dbi_to_dbd(gain_dbi)": lambda s: s.gain_dbi - source.DIPOLE_DB,
    "dbd_to_dbi(gain_dbi)": lambda s: s.gain_dbi + source.DIPOLE_DB,
    "db_to_ratio(gain_dbi)": lambda s: from_db(s.gain_dbi),
    "ratio_to_db(duty_pct)": lambda s: to_db(s.duty_pct),
    "margin_db(duty_pct)": lambda s: -to_db(s.duty_pct),
    "field_to_eirp_dbm(duty_pct, reflection)":
        lambda s: to_db(1000 * (10 ** (s.duty_pct / 20) * 1e-6 * s.reflection) ** 2 / 30),
    f"directional_gain_dbi({GAINS}, 2)": lambda s: max(gains(s)) + to_db(3 / 2),
    f"directional_gain_dbi({GAINS}, 1, 'correlated')":
        lambda s: to_db(sum(math.sqrt(from_db(g)) for g in gains(s)) ** 2 / 3),
    f"directional_gain_dbi({GAINS}, 1, 'uncorrelated')":
        lambda s: to_db(sum(map(from_db, gains(s))) / 3),
    "average_power_mw(s)": source.power_mw,
    "eirp_mw(s)": source.eirp_mw,
    "eirp_dbm(s)": lambda s: to_db(source.eirp_mw(s)),
    "erp_mw(s)": source.erp_mw,
    "erp_dbm(s)": lambda s: to_db(source.erp_mw(s)),
    "density_mw_cm2(s)": source.density_mw_cm2,
    "e_field_v_m(s)": source.e_field_v_m,
    "h_field_a_m(s)": source.h_field_a_m,
    "pth_mw(freq_mhz, distance_cm)": lambda s: thresholds.pth_mw(s.freq_mhz, s.distance_cm),
    "erp_threshold_mw(freq_mhz, distance_cm)":
        lambda s: thresholds.erp_threshold_mw(s.freq_mhz, s.distance_cm),
    "sar_exclusion_threshold_mw(freq_mhz, distance_cm, limb)":
        lambda s: thresholds.sar_exclusion_threshold_mw(s.freq_mhz, s.distance_cm, s.limb),
    "rss102_eirp_threshold_mw(freq_mhz)": lambda s: thresholds.rss102_eirp_threshold_mw(s.freq_mhz),
    "pth_ratio(s)": lambda s: exemptions.sar_threshold(s).ratio,
    "erp_ratio(s)": lambda s: exemptions.erp_threshold(s).ratio,
    "sar_exclusion_value(s)": lambda s: kdb.sar_exclusion_value(s, True),
    "sar_exclusion_value(s, false)": lambda s: kdb.sar_exclusion_value(s, False),
    "estimated_sar_w_kg(s)": kdb.estimated_sar_w_kg,
    "exempt_distance_cm(s)": solved.exempt_distance_cm,
}

UNDER_RULES = {
    "mpe_limit_mw_cm2(freq_mhz, occupational, rules)":
        lambda s, rules: limits.mpe_limit_mw_cm2(s.freq_mhz, s.occupational, rules),
    "e_limit_v_m(freq_mhz, occupational, rules)": at_low_edge("E"),
    "h_limit_a_m(freq_mhz, occupational, rules)": at_low_edge("H"),
    "averaging_minutes(freq_mhz, occupational, rules)": at_low_edge("minutes"),
    "sar_limit_w_kg(limb, occupational, rules)":
        lambda s, rules: limits.sar_limit_w_kg(s.limb, s.occupational, rules),
    "mpe_ratio(s, rules)": solved.mpe_ratio,
    "exemption_ratio(s, rules)": exemptions.exemption_ratio,
    "mpe_distance_cm(s, rules)": solved.mpe_distance_cm,
    "max_gain_dbi(s, duty_pct / 100, rules)":
        lambda s, rules: solved.max_gain_dbi(s, s.duty_pct / 100, rules),
}
