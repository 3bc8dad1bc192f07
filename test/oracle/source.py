"""A source, and what follows from it by physics alone."""
import math
from typing import NamedTuple

from arithmetic import from_db

DIPOLE_DB = 2.15


class Source(NamedTuple):
    freq_mhz: float
    power_dbm: float
    gain_dbi: float
    distance_cm: float
    tolerance_db: float
    duty_pct: float
    loss_db: float
    freq_hi_mhz: float
    reflection: float
    occupational: bool
    limb: bool
    measured_sar_w_kg: float
    measured_mw_cm2: float


def raised(s, db):
    """The source with its power and its measurements raised together."""
    return s._replace(power_dbm=s.power_dbm + db,
                      measured_sar_w_kg=s.measured_sar_w_kg * from_db(db),
                      measured_mw_cm2=s.measured_mw_cm2 * from_db(db))


def wavelength_cm(f):
    return 29979.2458 / f


def near_field_cm(f):
    return wavelength_cm(f) / (2 * math.pi)


def power_mw(s):
    return from_db(s.power_dbm + s.tolerance_db) * s.duty_pct / 100


def eirp_mw(s):
    return power_mw(s) * from_db(s.gain_dbi - s.loss_db)


def erp_mw(s):
    return eirp_mw(s) / from_db(DIPOLE_DB)


def density_mw_cm2(s):
    if s.distance_cm == 0:
        return None
    return s.reflection * eirp_mw(s) / (4 * math.pi * s.distance_cm ** 2)


def e_field_v_m(s):
    if s.distance_cm == 0:
        return None
    return math.sqrt(30 * s.reflection * eirp_mw(s) / 1000) / (s.distance_cm / 100)


def h_field_a_m(s):
    if s.distance_cm == 0:
        return None
    return e_field_v_m(s) / (120 * math.pi)
