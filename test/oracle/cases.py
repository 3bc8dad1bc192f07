"""Seeded sources and devices, most of them on or beside an edge of some rule."""
import math
import random
from typing import NamedTuple, Optional

from arithmetic import to_db
from band import BOUNDARIES
from device import decide_device
from evaluations import density_limit, plain_mpe, pulse_factor
from exemptions import STATED, rule_set
from limits import RULE_SETS, sar_limit_w_kg
from routes import decide, routes
from source import Source, near_field_cm, power_mw
from stations import axis, implied_efficiency
from thresholds import kdb_mm

DISTANCES_CM = (0, 0.45, 0.5, 0.55, 1, 4.5, 4.95, 5, 5.05, 19.95, 20, 20, 20, 40)

# The square roots of these, in GHz, are short decimals, so step a) can land on a half.
SQUARE_MHZ = (250, 1000, 2250, 4000)

# Inside the slack of 1e-9, just outside it, and plainly off.
NUDGES = (0, 0, 0, 0, 3e-10, -3e-10, 1e-8, -1e-8, 1e-3, -1e-3)


class Question(NamedTuple):
    """A source, and the rules under which it is judged."""
    source: Source
    rules: tuple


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
            duty_pct=self.sometimes(100, 50, self.spread(0.01, 100), self.spread(1e-4, 0.2)),
            loss_db=self.sometimes(0, self.uniform(0, 6), self.uniform(0, 100)),
            reflection=self.sometimes(1, 2.56, 4),
            occupational=self.chance(0.3), limb=self.chance(0.3),
            measured_sar_w_kg=0, measured_mw_cm2=0)

    def at_a_limit(self, s, rules):
        """Sets the power at which some method tips, or a half at which step a) rounds."""
        results = [a for a in (*routes(s, rules).rows(), plain_mpe(s, rules)) if a.applies]
        if rule_set(rules) == "fcc_kdb_v06" and self.chance(0.3):
            halves = self.randint(1, 8 * min(int(kdb_mm(s.distance_cm)), 50))
            return with_power(s, self.near(halves / 2))
        if not results:
            return s
        return with_power(s, self.near(power_mw(s) * 10 ** (self.choice(results).margin_db / 10)))

    def measured(self, s, rules):
        """The two ratios never tie, since the last bit would then choose the method."""
        ratios = (0, 0, self.near(1), self.spread(0.02, 1), self.spread(0.1, 3))
        sar, density = self.sample(ratios, 2)
        limit, _ = density_limit(s, rules) or (1, None)
        return s._replace(measured_sar_w_kg=sar * sar_limit_w_kg(s.limb, s.occupational, rules),
                          measured_mw_cm2=density * limit / pulse_factor(s, rules))

    def rules(self):
        if self.chance(0.3):
            return self.choice(STATED)
        return self.choice(RULE_SETS + ("fcc_2021", "fcc_2021", "fcc_kdb_v06"))

    def source(self, rules):
        s = self.plain_source()
        if self.chance(0.7):
            s = self.at_a_limit(s, rules)
        return self.measured(s, rules) if self.chance(0.3) else s

    def question(self):
        rules = self.rules()
        stated = rules if rules in STATED else self.choice(STATED)
        return Question(self.source(rules), (*RULE_SETS, stated))

    def mobile_with_a_sar(self, rules, count):
        """Its SAR and its predicted density are each about one share of a sum."""
        s = self.plain_source()._replace(distance_cm=self.spread(20, 45))
        if self.chance(0.5):
            s = s._replace(reflection=4, occupational=False)
        ratio = plain_mpe(s, rules).ratio or 1
        sar = self.spread(0.05, 1.5) / count * sar_limit_w_kg(s.limb, s.occupational, rules)
        return scaled(s, self.spread(0.5, 2) / count / ratio)._replace(measured_sar_w_kg=sar)

    def with_a_density(self, rules, count):
        """Its measured density is about one share of a sum, and its power may be under 1 mW."""
        s = self.plain_source()._replace(distance_cm=self.spread(20, 45))
        limit, _ = density_limit(s, rules) or (1, None)
        density = self.spread(0.6, 2) / count * limit / pulse_factor(s, rules)
        return with_power(s, self.spread(0.01, 3))._replace(measured_mw_cm2=density)

    def sources_of_a_device(self, rules, count):
        if self.chance(0.06):
            return [self.with_a_density(rules, count) for _ in range(count)]
        if rule_set(rules) == "fcc_2021" and self.chance(0.25):
            powers = (1, 1 / count, 1 / count, self.random())
            return [with_power(self.source(rules), self.near(self.choice(powers)))
                    for _ in range(count)]
        sources = []
        if self.chance(0.2):
            sources = [self.mobile_with_a_sar(rules, count) for _ in range(self.randint(1, count))]
        while len(sources) < count:
            s = self.source(rules)
            ratio = decide(s, rules).ratio
            if ratio and self.chance(0.9):
                sources.append(scaled(s, self.spread(0.1, 2.5) / count / ratio))
            elif self.chance(0.1):
                sources.append(s)
        return sources

    def device(self):
        rules = self.rules()
        spacing = self.choice((None, 0, 2, 2, 2 - 1e-6, 5))
        rows = [(s, self.choice((None, 1, 2, 3)))
                for s in self.sources_of_a_device(rules, self.choice((1, 2, 2, 2, 3, 3, 4, 6)))]
        _, (result, *_) = decide_device(rows, rules, spacing)
        if result.ratio and self.chance(0.4):
            factor = self.near(1 / result.ratio)
            rows = [(scaled(s, factor), radio) for s, radio in rows]
        if self.chance(0.1):
            rows[0] = (self.measured(rows[0][0], rules), rows[0][1])
        if self.chance(0.02):
            rows.insert(self.randint(0, len(rows)), (None, self.choice((None, 1))))
        return Device(rows, rules, spacing)

    def dish(self):
        """The arguments of the aperture functions, some of them impossible."""
        f = self.spread(100, 6e4)
        top = f * self.choice((1, self.spread(1, 1.2), self.spread(1, 5)))
        s = self.plain_source()._replace(freq_mhz=f, freq_hi_mhz=top, gain_dbi=self.uniform(10, 60))
        implied = self.sometimes(self.uniform(0.2, 0.9), 1, 1.001, 2)
        diameter_m = math.sqrt(implied_efficiency(s, 1, f) / implied)
        efficiency = self.choice((None, self.sometimes(self.uniform(0.05, 1), 1, 1, 0, 1.001)))
        _, _, boundary, _ = self.choice(axis(s, diameter_m, 1, self.choice((f, top)))[:3])
        distance = boundary * self.choice((1 + 1e-8, 1 - 1e-8, self.spread(0.1, 10)))
        if self.chance(0.02):
            diameter_m *= self.choice((0, -1))
        return s._replace(distance_cm=min(distance, 1e7)), diameter_m, efficiency

    def cycle(self):
        """Minutes on, minutes off, and the window."""
        on, off = (self.sometimes(self.choice((self.randint(1, 40), self.spread(0.01, 100))), 0)
                   for _ in range(2))
        window = self.choice((6, 30, on, on + off, self.spread(0.1, 100)))
        return tuple(-minutes if self.chance(0.02) else minutes for minutes in (on, off, window))

    def scenarios(self, results):
        """A few of the results, in a third of the groups all passing, and sometimes a NULL."""
        group = self.choices(results, k=self.randint(1, 5))
        if self.chance(0.3):
            group = [a for a in self.choices(results, k=8) if a.passes] or group
        return group + [None] if self.chance(0.03) else group
