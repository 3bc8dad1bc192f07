"""Works the dashboard in Chromium, and compares what each panel shows with the model.

    browser.py ADDRESS PROFILE_FOLDER
"""

import json
import re
import sys
from decimal import Decimal
from pathlib import Path
from urllib.parse import urlsplit

from chromium import Chromium
from model import ANTENNA, MODULE, PRODUCT, Fleet, report, run

sys.path.append("scripts/lib")
import panels  # noqa: E402

TITLES = {name: chart["slice_name"] for name, chart in panels.CHARTS.items()}
PAGE_LENGTH = 10
HELPERS = Path("test/dashboard/page.js").read_text()


def as_text(value):
    if value is None:
        return "N/A"
    if isinstance(value, (int, Decimal)):
        return f"{value:,}"
    if re.match(r"\d{4}-\d\d-\d\dT", value):
        return value[:16].replace("T", " ") + " UTC"
    return re.sub("(?i)<(?=[a-z/])", "< ", value)


def on_screen(name, rows):
    if name == "markets":
        rows = rows + [["Summary", *map(sum, list(zip(*rows))[1:])]]
    if "page_length" in panels.CHARTS[name]["params"]:
        rows = rows[:PAGE_LENGTH]
    return in_order(name, [[as_text(value) for value in row] for row in rows])


def in_order(name, rows):
    """Two panels are sorted by a count, and ties may fall either way."""
    return sorted(rows) if name in ("markets", "kinds") and isinstance(rows, list) else rows


def script(function, *arguments):
    return f"{{ {HELPERS}; {function}(...{json.dumps(arguments)}); }}"


def do(function, *arguments):
    """Calls a function of page.js until it finds what it needs."""
    if not browser.wait(script(function, *arguments)):
        sys.exit(f"not ok the page allows {function}{arguments}")


def check(step, tables):
    expected = {name: on_screen(name, rows) for name, rows in tables.items()}

    def by_name(shown):
        return {name: in_order(name, (shown or {}).get(title)) for name, title in TITLES.items()}

    shown = by_name(browser.wait(script("readPanels"), lambda shown: by_name(shown) == expected))
    for name in TITLES:
        report(f"{step}: {name}", expected[name], shown[name])
    if shown != expected:
        sys.exit(1)


def choose(name, value):
    do("openFilter", name)
    if name == "product":
        browser.call("Input.insertText", text="O'Neil")
    do("chooseOption", str(value))
    do("press", "Apply filters")


address, profile = sys.argv[1:]
fleet = Fleet()
whole = fleet.panels({})
with Chromium(profile, 1440, 3000) as browser:
    browser.call("Page.navigate", url=address)
    check("the whole fleet", whole)

    do("clickIn", TITLES["worst"], "td", as_text(PRODUCT))
    chosen = fleet.panels({"product": PRODUCT})
    check("a click on a product",
          whole | {name: chosen[name] for name in ("shares", "findings", "kinds", "changes")})
    do("clickIn", TITLES["worst"], "td", as_text(PRODUCT))
    check("a second click", whole)

    do("clickIn", TITLES["worst"], ".pagination a", "2")
    check("the list's second page", whole | {"worst": whole["worst"][PAGE_LENGTH:]})

    # The first of these also shows that a list does not stay on a page that it no longer has.
    for name, value in [("product", PRODUCT), ("market", "no market"), ("module", MODULE),
                        ("antenna", ANTENNA), ("antenna", "no antenna"), ("severity", 2)]:
        choose(name, value)
        check(f"{name} {value}", fleet.panels({name: value}))
        do("press", "Clear all")
    do("press", "Apply filters")
    check("no filter", whole)

    run("DELETE FROM rf.product WHERE product = '007'")
    do("refresh")
    check("after a change", Fleet().panels({}))

    # A request that the page's policy blocks is announced too, but not sent.
    requests = {event["params"]["requestId"]: event["params"]["request"]["url"]
                for event in browser.events if event["method"] == "Network.requestWillBeSent"}
    for event in browser.events:
        if event["params"].get("blockedReason") == "csp":
            requests.pop(event["params"]["requestId"], None)
    report("no other host was asked for anything", {urlsplit(address).netloc},
           {urlsplit(url).netloc for url in requests.values()} - {""})
    report("no name became an element", 0, browser.evaluate(
        "document.querySelectorAll('td img, td b, td i, td u, img[src=x]').length"))
