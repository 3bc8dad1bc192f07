-- Loads a laboratory's sheet into the table "transmitter". The server need not see the file.
--     psql -v ON_ERROR_STOP=1 -v file=my.csv [-v rules=rss102_i6] \
--          [-v given='{"distance": "20 cm"}'] -f examples/sheet.sql
-- A rule set that is given here replaces those of the sheet's column "rules".

\if :{?rules} \else \set rules '' \endif
\if :{?given} \else \set given '{}' \endif

BEGIN;

\lo_import :file
\set sheet :LASTOID
CREATE TABLE transmitter AS
SELECT sheet_row AS line, device, rules, radio, label, source, problem, extra
FROM fccrf.read_sheet(lo_get(:sheet),
                      :'given'::jsonb || jsonb_strip_nulls(jsonb_build_object('rules', nullif(:'rules', ''))));
\lo_unlink :sheet

COMMIT;
