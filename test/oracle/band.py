"""Finds a band's worst frequency by trial, knowing nothing of a formula's shape."""
from functools import lru_cache

# Every frequency at which a row of any table begins or ends.
BOUNDARIES = (0.1, 0.15, 0.3, 1, 1.1, 1.29, 1.34, 3, 10, 20, 30, 48, 100, 300, 400, 450, 835,
              1500, 1900, 2000, 2450, 3500, 5800, 6000, 10000, 15000, 100000, 150000)

# Limits this close differ only by floating-point error.
TIE = 1e-13


def dip(limit, low, high):
    """Where limit is least, if it falls and then rises between low and high."""
    for _ in range(50):
        third = (high - low) / 3
        if limit(low + third) <= limit(high - third):
            high -= third
        else:
            low += third
    return low


@lru_cache(maxsize=256)
def worst(low, high, formula, *arguments):
    """The least formula(f, *arguments) in the band and its f, or None unless it covers the band."""
    def limit(f):
        return formula(f, *arguments)

    if limit(low) is None or limit(high) is None:
        return None
    edges = sorted({low, high, *(f for f in BOUNDARIES if low < f < high)})
    tried = [(limit(f), f) for f in edges]
    for a, b in zip(edges, edges[1:]):
        step = (b - a) * 1e-6
        if limit(a + 2 * step) < limit(a + step) and limit(b - 2 * step) < limit(b - step):
            f = dip(limit, a, b)
            tried.append((limit(f), f))
    least = min(tried)[0]
    return least, min(f for value, f in tried if value <= least * (1 + TIE))
