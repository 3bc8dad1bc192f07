"""fccrf from Python, with psycopg 3. Run it in the folder above examples/."""
from pathlib import Path

import psycopg

with psycopg.connect() as db:
    [(verdict, margin)] = db.execute(
        "SELECT verdict, margin_db FROM fccrf.assess(fccrf.source(%s, %s, %s, %s))",
        (2450, 20, 2, 20)).fetchall()
    print(verdict, round(margin, 1))

    for label, mhz in db.execute(
            "SELECT label, (source).freq_mhz FROM fccrf.read_sheet(%s, %s::jsonb)",
            (Path("examples/lab-report.csv").read_bytes(), '{"distance": "20 cm"}')):
        print(label, round(mhz))
