"""Holds the solvers' answers against this folder's own verdicts."""
from device import decide_device
from exemptions import rule_set
from source import raised

EDGES_CM = (0.5, 5, 5.05, 19.9, 19.95, 20, 40, 40.001, 1e7)


def passes(device, change, rules=None):
    rows = [(change(s), radio) for s, radio in device.rows]
    return decide_device(rows, rules or device.rules, None)[1][0].passes


def is_headroom(device, db):
    sources = [s for s, _ in device.rows]
    if None in sources:
        return db is None
    if db is None:
        fall = max(-150 - s.power_dbm for s in sources)
        return not passes(device, lambda s: raised(s, min(fall + 1e-4, 0)))
    beyond = [raised(s, db + 0.001) for s in sources]
    leaves_range = any(s.power_dbm > 100 or s.measured_sar_w_kg > 1e4 or s.measured_mw_cm2 > 1e6
                       for s in beyond)
    return (passes(device, lambda s: raised(s, db))
            and (leaves_range or not passes(device, lambda s: raised(s, db + 0.001))))


def is_least_distance(device, cm):
    def passes_at(distance_cm, rules):
        return passes(device, lambda s: s._replace(distance_cm=distance_cm), rules)

    def will_do(at_cm):
        farther = [edge for edge in EDGES_CM if edge > at_cm]
        return passes_at(at_cm, device.rules) and all(
            passes_at(distance_cm, rule_set(device.rules)) for distance_cm in farther)

    if any(s is None or s.measured_sar_w_kg or s.measured_mw_cm2 for s, _ in device.rows):
        return cm is None
    if cm is None:
        return not any(will_do(edge) for edge in (5, 19.9, 40, 1e7))
    return will_do(cm) and (cm == 0 or not will_do(round(10 * cm - 1) / 10))
