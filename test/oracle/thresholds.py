"""The exemption thresholds at one frequency, in mW; None outside a formula's range."""
import math

from arithmetic import round_half_up, within
from limits import strictest
from source import near_field_cm

# 47 CFR 1.1307(b)(3)(i)(C), in W at 1 m.
ERP_ROWS = [(0.3, 1.34, 1920, 0), (1.34, 30, 3450, -2), (30, 300, 3.83, 0),
            (300, 1500, 0.0128, 1), (1500, 1e5, 19.2, 0)]

# RSS-102 Issue 5, Table 1: mW by MHz, at 5, 10 ... 50 mm.
SAR_TABLE = {
    300: (71, 101, 132, 162, 193, 223, 254, 284, 315, 345),
    450: (52, 70, 88, 106, 123, 141, 159, 177, 195, 213),
    835: (17, 30, 42, 55, 67, 80, 92, 105, 117, 130),
    1900: (7, 10, 18, 34, 60, 99, 153, 225, 316, 431),
    2450: (4, 7, 15, 30, 52, 83, 123, 173, 235, 309),
    3500: (2, 6, 16, 32, 55, 86, 124, 170, 225, 290),
    5800: (1, 6, 15, 27, 41, 56, 71, 85, 97, 106),
}


def pth_mw(f, cm):
    if not (300 <= f <= 6000 and 0.5 <= cm <= 40):
        return None
    ghz = f / 1000
    erp20 = 2040 * ghz if ghz < 1.5 else 3060
    x = -math.log10(60 / (erp20 * math.sqrt(ghz)))
    return erp20 * (cm / 20) ** x if cm <= 20 else erp20


def erp_threshold_mw(f, cm):
    watts = strictest(ERP_ROWS, f)
    if watts is None or not within(near_field_cm(f), cm):
        return None
    return 1000 * watts * (cm / 100) ** 2


def rss102_eirp_threshold_mw(f):
    if f < 20:
        return 1000
    if f < 48:
        return 4490 / f ** 0.5
    if f < 300:
        return 600
    return 13.1 * f ** 0.6834 if f < 6000 else 5000


def sar_table_mw(f, cm):
    if not (10 <= f <= 5800 and cm < 20):
        return None
    column = min(max(math.floor(cm * 2), 1), 10) - 1
    below = max((row for row in SAR_TABLE if row <= f), default=300)
    above = min(row for row in SAR_TABLE if row >= f)
    if below == above:
        return SAR_TABLE[below][column]
    weighted = SAR_TABLE[below][column] * (above - f) + SAR_TABLE[above][column] * (f - below)
    return weighted / (above - below)


def kdb_mm(cm):
    return max(5, round_half_up(cm * 10))


def kdb_numeric_threshold(limb):
    return 7.5 if limb else 3.0


def sar_exclusion_threshold_mw(f, cm, limb):
    mm = kdb_mm(cm)
    if f > 6000 or (f < 100 and mm >= 200):
        return None
    if f < 100:
        k = 1 + math.log10(100 / f)
        if mm <= 50:
            return sar_exclusion_threshold_mw(100, 5, limb) * k / 2
        return sar_exclusion_threshold_mw(100, cm, limb) * k
    step_a = kdb_numeric_threshold(limb) * min(mm, 50) / math.sqrt(f / 1000)
    return step_a + max(mm - 50, 0) * (f / 150 if f <= 1500 else 10)
