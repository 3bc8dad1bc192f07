"""Asks the extension, through psql and the server that the environment names."""
import json
import subprocess

from assessment import Assessment
from calculators import OF_SOURCE, UNDER_RULES
from source import Source

COLUMNS = ", ".join(f"{name} {'boolean' if kind is bool else 'float8'}"
                    for name, kind in Source.__annotations__.items())
SOURCE = f"source({', '.join(Source._fields)})"
RESULT = f"json_build_array({', '.join('(a).' + name for name in Assessment._fields)})"


def ask(columns, rows, query):
    """Loads rows into the table input, and returns the JSON of each row of the query."""
    lines = ("\t".join(r"\N" if cell is None else str(cell) for cell in row) for row in rows)
    script = "\n".join((
        "SET search_path = fccrf; SET jit = off;",
        f"CREATE TEMP TABLE input ({columns}); COPY input FROM STDIN;", *lines, r"\.", query))
    output = subprocess.run(["psql", "-XqAt", "-v", "ON_ERROR_STOP=1"], input=script, text=True,
                            stdout=subprocess.PIPE, check=True).stdout
    # PostgreSQL writes infinity as a string.
    return [json.loads(line.replace('"Infinity"', "Infinity")) for line in output.splitlines()]


def about_sources(questions):
    """For each source: its calculators, then each rule set's calculators, routes and verdict."""
    rows = ((n, " ".join(rules), *s) for n, (s, rules) in enumerate(questions))
    return ask(f"id int, names text, {COLUMNS}", rows, f"""
        SELECT json_build_array(ARRAY[{', '.join(OF_SOURCE)}], ARRAY(
            SELECT json_build_array(ARRAY[{', '.join(UNDER_RULES)}],
                                    ARRAY(SELECT {RESULT} FROM routes(s, rules) a),
                                    (SELECT {RESULT} FROM assess(s, rules) a))
            FROM string_to_table(names, ' ') WITH ORDINALITY AS sets (rules, place)
            ORDER BY place))
        FROM (SELECT *, {SOURCE} AS s FROM input) sources ORDER BY id;""")


def about_devices(devices):
    """For each device: its verdict, its headroom and its least distance."""
    no_source = [None] * len(Source._fields)
    rows = ((n, radio, device.rules, device.spacing_cm, *(s or no_source))
            for n, device in enumerate(devices) for s, radio in device.rows)
    return ask(f"id int, radio int, rules text, spacing float8, {COLUMNS}", rows, f"""
        SELECT json_build_array({RESULT}, db, cm)
        FROM (SELECT id, assess_device(s, radio, rules, spacing) AS a,
                     headroom_db(s, radio, rules) AS db, min_distance_cm(s, radio, rules) AS cm
              FROM (SELECT *, {SOURCE} AS s FROM input) sources GROUP BY id) devices
        ORDER BY id;""")


def about_scenarios(groups):
    """For each group: its worst, whether that is so in reverse order, and whether it passes."""
    rows = ((n, place, a and json.dumps(a._asdict()))
            for n, group in enumerate(groups) for place, a in enumerate(group))
    return ask("id int, place int, fields json", rows, f"""
        SELECT json_build_array({RESULT}, a IS NOT DISTINCT FROM backwards, passes(a))
        FROM (SELECT id, worst(a ORDER BY place) AS a, worst(a ORDER BY place DESC) AS backwards
              FROM (SELECT *, json_populate_record(NULL::assessment, fields) AS a FROM input) given
              GROUP BY id) products ORDER BY id;""")


def about_calls(columns, rows, *calls):
    """For each row, the JSON of each call, or the SQLSTATE that it raises."""
    attempts = "".join(f"""
        BEGIN answers = answers || jsonb_build_array({call});
        EXCEPTION WHEN OTHERS THEN answers = answers || to_jsonb(SQLSTATE); END;
        """ for call in calls)
    return ask(f"id int, {columns}", ((n, *row) for n, row in enumerate(rows)), f"""
        CREATE FUNCTION pg_temp.answers({columns}) RETURNS jsonb LANGUAGE plpgsql AS $$
        DECLARE answers jsonb = '[]'; BEGIN {attempts} RETURN answers; END $$;
        SELECT pg_temp.answers({', '.join(column.split()[0] for column in columns.split(','))})
        FROM input ORDER BY id;""")


def about_dishes(dishes):
    return about_calls(
        f"{COLUMNS}, diameter_m float8, efficiency float8", ((*s, *rest) for s, *rest in dishes),
        f"aperture_density_mw_cm2({SOURCE}, diameter_m, efficiency)",
        f"""ARRAY(SELECT jsonb_build_array(region, from_cm, to_cm, density_mw_cm2)
                  FROM aperture_regions({SOURCE}, diameter_m, efficiency))""")


def about_cycles(cycles):
    return about_calls("on_minutes float8, off_minutes float8, window_minutes float8", cycles,
                       "window_duty_pct(on_minutes, off_minutes, window_minutes)")
