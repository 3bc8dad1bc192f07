"""Each panel's query, run by a role that reads only views, gives what the model does."""

import sys

from model import ANTENNA, MODULE, PRODUCT, Fleet, report, run, select

sys.path.append("scripts/lib")
import panels  # noqa: E402

FILTERS = [{}, {"market": "fcc_2021"}, {"market": "no market"}, {"product": PRODUCT},
           {"product": "Withdrawn"}, {"module": MODULE}, {"module": "no module"},
           {"antenna": ANTENNA}, {"antenna": "no antenna"}, {"severity": 2},
           {"market": "rss102_i6", "module": MODULE, "antenna": ANTENNA}]


def condition(filters):
    return " AND ".join(f"{column} = $v${value}$v$" for column, value in filters.items()) or "true"


def rows_of(panel, filters):
    query = panels.query(panel, condition(filters))
    rows = [list(row.values()) for row in select(query, "dashboard")]
    return [[row[0].lstrip(), *row[1:]] for row in rows] if panel == "headroom" else rows


fleet = Fleet()
whole = fleet.panels({})
report("the model knows every panel", sorted(panels.CHARTS), sorted(whole))
report("the fleet has something for every panel, and fits in the list", ["unlisted"],
       [panel for panel, rows in whole.items() if rows in ([], [[0]])])
for filters in FILTERS:
    for panel, rows in fleet.panels(filters).items():
        report(f"{panel} where {condition(filters)}", rows, rows_of(panel, filters))

# Unknown headrooms sort first, but must not push out of the list what is over the limit.
run("INSERT INTO rf.product (product) SELECT 'Draft ' || n FROM generate_series(1, 1100) AS n")
for panel, rows in Fleet().panels({}).items():
    report(f"{panel} of a fleet that overflows the lists", rows, rows_of(panel, {}))
listed = [row[4] for row in rows_of("worst", {})]
report("all that is over the limit is listed", whole["over_limit"],
       [[listed.count("Over the limit")]])
report("what is open is listed, or counted as not listed", whole["open"][0][0] + 1100,
       len(listed) + rows_of("unlisted", {})[0][0])

layout = panels.load("dashboards")["rf_exposure"]["position"]
report("every panel is on the dashboard", sorted(chart["uuid"] for chart in panels.CHARTS.values()),
       sorted(item["meta"]["uuid"] for name, item in layout.items() if name.startswith("CHART-")))
