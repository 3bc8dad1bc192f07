"""The verdicts with their true margins, found by raising everything until the pass is lost."""
from device import decide_device
from routes import decide, routes
from source import raised

PRECISION_DB = 1e-8


def first_stop(passes_at, most_db):
    """The rise at which passes_at turns false, or most_db if it holds that far."""
    low, high = 0, most_db - PRECISION_DB
    if high < 0 or passes_at(high):
        return most_db
    while high - low > PRECISION_DB:
        middle = (low + high) / 2
        low, high = (middle, high) if passes_at(middle) else (low, middle)
    return low


def shortened(results, passes_at):
    """The first result is the verdict. If that is no pass, there is none to lose."""
    if not results[0].passes:
        return results
    stop = first_stop(passes_at, max(a.margin_db for a in results if a.passes))
    return [a._replace(margin_db=min(a.margin_db, stop)) if a.passes else a for a in results]


def assess_source(s, rules):
    """The verdict, and each route."""
    verdict, *rows = shortened([decide(s, rules), *routes(s, rules).rows()],
                               lambda db: decide(raised(s, db), rules).passes)
    return verdict, rows


def assess_device(rows, rules, spacing_cm):
    """As decide_device."""
    def passes_at(db):
        risen = [(s and raised(s, db), radio) for s, radio in rows]
        return decide_device(risen, rules, spacing_cm)[1][0].passes

    decided_by, results = decide_device(rows, rules, spacing_cm)
    return decided_by, shortened(results, passes_at)
