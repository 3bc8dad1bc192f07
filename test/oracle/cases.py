"""Seeded sources and devices, most of them on or beside an edge of some rule."""
import math
import random
from typing import NamedTuple, Optional

from arithmetic import to_db
from band import BOUNDARIES
from device import assess_device
from limits import RULE_SETS, sar_limit_w_kg
from methods import assess, density_limit, routes
from source import Source, power_mw
from thresholds import kdb_mm, near_field_cm

DISTANCES_CM = (0, 0.45, 0.5, 0.55, 4.95, 5, 5.05, 19.95, 20, 20, 40)

# The square roots of these, in GHz, are short decimals, so step a) can land on a half.
SQUARE_MHZ = (250, 1000, 2250, 4000)

# Inside the slack of 1e-9, just outside it, and plainly off.
NUDGES = (0, 0, 0, 0, 3e-10, -3e-10, 1e-8, -1e-8, 1e-3, -1e-3)


class Device(NamedTuple):
    rows: list
    rules: str
    spacing_cm: Optional[float]


def with_power(s, mw):
    dbm = s.power_dbm + to_db(mw / power_mw(s))
    return s._replace(power_dbm=min(max(dbm, -150), 100))


def scaled(s, factor):
    """The source with its power and its measurements multiplied."""
    return with_power(s, power_mw(s) * factor)._replace(
        measured_sar_w_kg=min(s.measured_sar_w_kg * factor, 1e4),
        measured_mw_cm2=min(s.measured_mw_cm2 * factor, 1e6))


class Cases(random.Random):
    def chance(self, probability):
        return self.random() < probability

    def spread(self, low, high):
        return math.exp(self.uniform(math.log(low), math.log(high)))

    def near(self, value):
        return value * (1 + self.choice(NUDGES))

    def frequency(self):
        f = self.choice((self.near(self.choice(BOUNDARIES)), self.near(self.choice(BOUNDARIES)),
                         self.near(self.choice((100, 300, 1500, 6000))), self.choice(SQUARE_MHZ),
                         self.spread(100, 6000), self.spread(0.002, 4e5)))
        return min(max(f, 0.003), 3e5)

    def band(self):
        f = self.frequency()
        other = self.choice((f, f, f, self.frequency(), self.frequency(), f * self.spread(0.3, 3)))
        return sorted((f, min(max(other, 0.003), 3e5)))

    def distance(self, f):
        return self.choice((
            self.near(self.choice(DISTANCES_CM)), self.near(self.choice(DISTANCES_CM)),
            self.randrange(410) / 20, self.spread(0.1, 50), self.spread(20, 500),
            self.choice((self.near(near_field_cm(f)), self.spread(1e-3, 1e7)))))

    def sometimes(self, usual, *others):
        return self.choice(others) if self.chance(0.25) else usual

    def plain_source(self):
        low, high = self.band()
        return Source(
            freq_mhz=low, freq_hi_mhz=high, distance_cm=self.distance(low),
            power_dbm=self.sometimes(self.uniform(-10, 40), self.uniform(-150, 100)),
            gain_dbi=self.sometimes(self.uniform(-6, 12), 0, 2.15, self.uniform(-100, 100)),
            tolerance_db=self.sometimes(0, 1, self.uniform(0, 30)),
            duty_pct=self.sometimes(100, 50, self.spread(0.01, 100)),
            loss_db=self.sometimes(0, self.uniform(0, 6), self.uniform(0, 100)),
            reflection=self.sometimes(1, 2.56, 4),
            occupational=self.chance(0.3), limb=self.chance(0.3),
            measured_sar_w_kg=0, measured_mw_cm2=0)

    def at_a_limit(self, s, rules):
        """Sets the power at which some method tips, or a half at which step a) rounds."""
        results = [a for a in routes(s, rules) if a.margin_db is not None]
        if rules == "fcc_kdb_v06" and self.chance(0.3):
            halves = self.randint(1, 8 * min(int(kdb_mm(s.distance_cm)), 50))
            return with_power(s, self.near(halves / 2))
        if not results:
            return s
        return with_power(s, self.near(power_mw(s) * 10 ** (self.choice(results).margin_db / 10)))

    def measured(self, s, rules):
        """The two ratios never tie, since the last bit would then choose the method."""
        sar, density = self.sample((0, self.near(1), self.spread(0.02, 1), self.spread(0.1, 3)), 2)
        limit, _ = density_limit(s, rules) or (1, None)
        return s._replace(measured_sar_w_kg=sar * sar_limit_w_kg(s.limb, s.occupational, rules),
                          measured_mw_cm2=density * limit)

    def source(self, rules=None):
        rules = rules or self.choice(RULE_SETS + ("fcc_2021", "fcc_kdb_v06"))
        s = self.plain_source()
        if self.chance(0.7):
            s = self.at_a_limit(s, rules)
        return self.measured(s, rules) if self.chance(0.2) else s

    def sources_of_a_device(self, rules, count):
        if rules == "fcc_2021" and self.chance(0.3):
            powers = (1, 1 / count, 1 / count, self.random())
            return [with_power(self.source(rules), self.near(self.choice(powers)))
                    for _ in range(count)]
        sources = []
        while len(sources) < count:
            s = self.source(rules)
            ratio = assess(s, rules).ratio
            if ratio and self.chance(0.9):
                sources.append(scaled(s, self.spread(0.1, 2.5) / count / ratio))
            elif self.chance(0.3):
                sources.append(s)
        return sources

    def device(self):
        rules = self.choice(RULE_SETS + ("fcc_2021", "fcc_2021", "fcc_kdb_v06"))
        spacing = self.choice((None, 0, 2, 2, 2 - 1e-6, 5))
        rows = [(s, self.choice((None, 1, 2, 3)))
                for s in self.sources_of_a_device(rules, self.choice((1, 2, 2, 2, 3, 3, 4, 6)))]
        _, (result, *_) = assess_device(rows, rules, spacing)
        if result.ratio and self.chance(0.4):
            factor = self.near(1 / result.ratio)
            rows = [(scaled(s, factor), radio) for s, radio in rows]
        if self.chance(0.02):
            rows.insert(self.randint(0, len(rows)), (None, self.choice((None, 1))))
        return Device(rows, rules, spacing)
