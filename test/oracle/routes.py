"""Which methods may be used for one source, and which of them decides.

Each margin here is its method's own. margins.py shortens it.
"""
from functools import lru_cache
from typing import NamedTuple, Optional

import evaluations
from arithmetic import within
from assessment import Assessment, unusable
from exemptions import exemptions, is_tried


class Routes(NamedTuple):
    exemptions: list[Assessment]
    mpe: Assessment
    sar: Assessment
    density: Assessment
    # The prediction without its worst case, whether or not mpe is tried.
    plain: Assessment
    # A measurement over its limit does not apply, and no other one does.
    contradicted: bool

    def rows(self) -> list[Assessment]:
        return [*self.exemptions, self.mpe, self.sar, self.density]

    def measurement(self) -> Optional[Assessment]:
        return max((a for a in (self.sar, self.density) if a.applies),
                   key=lambda a: a.ratio, default=None)


def predicted(s, rules, plain):
    if not is_tried("mpe", rules):
        return unusable(plain.method)
    if not plain.passes:
        return plain
    worst_case = evaluations.worst_case_mpe(s, rules)
    return worst_case if worst_case.passes else unusable(plain.method)


@lru_cache(maxsize=256)
def routes(s, rules):
    plain = evaluations.plain_mpe(s, rules)
    density = evaluations.measured_mpe(s, rules)
    sar = evaluations.measured_sar(s, rules)
    too_low = s.freq_mhz < (0.1 if rules.startswith("fcc") else 10)
    partly_limited = s.distance_cm >= 20 and s.freq_mhz < 0.3 <= s.freq_hi_mhz
    too_much = not (density.applies or within(evaluations.whole_body_ratio(s, rules), 1))
    if sar.passes and (too_low or partly_limited or too_much):
        sar = unusable(sar.method)

    highest = max(evaluations.sar_ratio(s, rules), evaluations.measured_density_ratio(s, rules))
    contradicted = not (sar.applies or density.applies or within(highest, 1))

    exempting, mpe = exemptions(s, rules), predicted(s, rules, plain)
    if contradicted or not within(evaluations.pulse_ratio(s, rules), 1):
        exempting = [unusable(a.method) for a in exempting]
    if contradicted and mpe.passes:
        mpe = unusable("mpe")
    return Routes(exempting, mpe, sar, density, plain, contradicted)


def decide(s, rules):
    found = routes(s, rules)
    if found.measurement():
        return found.measurement()
    closest = min((a for a in found.exemptions if a.applies), key=lambda a: a.ratio,
                  default=Assessment("evaluation_required"))
    return found.mpe if found.mpe.applies and not closest.passes else closest
