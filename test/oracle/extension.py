"""Asks the extension, through psql and the server that the environment names."""
import json
import subprocess

from assessment import Assessment
from calculators import OF_SOURCE, UNDER_RULES
from limits import RULE_SETS
from source import Source

COLUMNS = ", ".join(f"{name} {'boolean' if kind is bool else 'float8'}"
                    for name, kind in Source.__annotations__.items())
SOURCE = f"source({', '.join(Source._fields)})"
RESULT = f"json_build_array({', '.join('(a).' + name for name in Assessment._fields)})"
EACH_RULE_SET = f"unnest(ARRAY{list(RULE_SETS)}) WITH ORDINALITY AS sets (rules, place)"


def ask(columns, rows, query):
    """Loads rows into the table input, and returns the JSON of each row of the query."""
    lines = ("\t".join(r"\N" if cell is None else str(cell) for cell in row) for row in rows)
    script = "\n".join((
        "SET search_path = fccrf; SET jit = off;",
        f"CREATE TEMP TABLE input ({columns}); COPY input FROM STDIN;", *lines, r"\.", query))
    output = subprocess.run(["psql", "-XqAt", "-v", "ON_ERROR_STOP=1"], input=script, text=True,
                            stdout=subprocess.PIPE, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def about_sources(sources):
    """For each source: its calculators, then each rule set's calculators, routes and verdict."""
    return ask(f"id int, {COLUMNS}", ((n, *s) for n, s in enumerate(sources)), f"""
        SELECT json_build_array(ARRAY[{', '.join(OF_SOURCE)}], ARRAY(
            SELECT json_build_array(ARRAY[{', '.join(UNDER_RULES)}],
                                    ARRAY(SELECT {RESULT} FROM routes(s, rules) a),
                                    (SELECT {RESULT} FROM assess(s, rules) a))
            FROM {EACH_RULE_SET} ORDER BY place))
        FROM (SELECT *, {SOURCE} AS s FROM input) sources ORDER BY id;""")


def about_devices(devices):
    no_source = [None] * len(Source._fields)
    rows = ((n, radio, device.rules, device.spacing_cm, *(s or no_source))
            for n, device in enumerate(devices) for s, radio in device.rows)
    return ask(f"id int, radio int, rules text, spacing float8, {COLUMNS}", rows, f"""
        SELECT {RESULT}
        FROM (SELECT id, assess_device({SOURCE}, radio, rules, spacing) AS a
              FROM input GROUP BY id) devices ORDER BY id;""")
