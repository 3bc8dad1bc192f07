"""The result of one method, without its words."""
from typing import NamedTuple, Optional

from arithmetic import to_db, within

EXEMPTION = ("exempt", "evaluation_required")
EVALUATION = ("compliant", "exceeds_limit")
BEST_FIRST = ("exempt", "compliant", "evaluation_required", "exceeds_limit", "incomplete")


class Assessment(NamedTuple):
    verdict: str
    method: Optional[str] = None
    freq_mhz: Optional[float] = None
    value: Optional[float] = None
    limit_value: Optional[float] = None
    ratio: Optional[float] = None
    margin_db: Optional[float] = None

    @property
    def applies(self) -> bool:
        return self.verdict != "not_applicable"

    @property
    def passes(self) -> bool:
        return self.verdict in ("exempt", "compliant")

    @property
    def fails(self) -> bool:
        return self.applies and not self.passes


def unusable(method):
    return Assessment("not_applicable", method)


def judge(kind, method, value, worst, headroom=None):
    """Compares value with worst, a pair of limit and frequency. Either may be None.

    headroom is the factor by which the power may rise, where that is not limit / value.
    """
    if value is None or worst is None:
        return unusable(method)
    limit, freq = worst
    margin = to_db(headroom or limit / value)
    # The contract is silent on a margin inside the slack. Its sign follows the verdict.
    if within(value, limit):
        return Assessment(kind[0], method, freq, value, limit, value / limit, max(margin, 0))
    return Assessment(kind[1], method, freq, value, limit, value / limit, min(margin, 0))
