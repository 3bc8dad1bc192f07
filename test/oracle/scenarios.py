"""The worst of several assessments."""
import math

from assessment import BEST_FIRST, Assessment


def badness(a):
    return BEST_FIRST.index(a.verdict), math.inf if a.margin_db is None else -a.margin_db


def worst(results):
    """All that are as bad as the worst, since the contract leaves the order of other fields."""
    if any(a is None or not a.applies for a in results):
        return [Assessment("incomplete")]
    greatest = max(map(badness, results))
    tied = [a for a in results if badness(a) == greatest]
    if not tied[0].passes:
        return tied
    return [a._replace(margin_db=min(other.margin_db for other in results)) for a in tied]
