-- Loads a laboratory's sheet into the table "transmitter". The server need not see the file.
--     psql -v ON_ERROR_STOP=1 -v file=my.csv [-v rules=rss102_i6] -f examples/sheet.sql
-- A rule set that is given here replaces those of the sheet's column "rules".

\if :{?rules} \else \set rules '' \endif

BEGIN;

\lo_import :file
\set sheet :LASTOID
CREATE TEMP TABLE sheet_row ON COMMIT DROP AS
SELECT r.*,
       lower(coalesce(nullif(:'rules', ''),
                      (SELECT string_agg(DISTINCT value, ' and ')
                       FROM jsonb_each_text(extra)
                       WHERE key ~* '^(rules|rule[ _]?set)( \(.*\))?$' AND value !~* '^([-/]*|n/a)$'))) AS rules
FROM fccrf.read_sources(lo_get(:sheet)) AS r;
\lo_unlink :sheet

-- A device is judged whole, by one rule set, which any of its rows may name. Were it split by a
-- second rule set or a second spelling, each part might pass; so those are problems too.
CREATE TABLE transmitter AS
WITH by_device AS (
    SELECT device, coalesce(min(rules), 'fcc_2021') AS rules, max(rules) AS other_rules,
           count(device) OVER () AS named_devices,
           count(*) OVER (PARTITION BY regexp_replace(lower(normalize(device, NFKC)),
                                                      '\s|<u\+0000>', '', 'g')) AS spellings
    FROM sheet_row
    GROUP BY device),
checked AS (
    SELECT device, CASE WHEN fault IS NULL THEN rules END AS rules,
           coalesce(fault, CASE
               WHEN device IS NULL AND named_devices > 0 THEN 'the row names no device, and none is above it'
               WHEN spellings > 1 THEN 'another device has this name but for letter case or spacing'
           END) AS problem
    FROM by_device,
         LATERAL (SELECT CASE
             WHEN rules <> other_rules
             THEN format('the device has two rule sets, "%s" and "%s"', left(rules, 40), left(other_rules, 40))
             WHEN rules NOT IN (SELECT name FROM fccrf.rule_sets())
             THEN format('rules "%s" is not a rule set (%s)', left(rules, 40),
                         (SELECT string_agg(name, ', ') FROM fccrf.rule_sets()))
         END) AS of_rules (fault))
SELECT r.line, r.device, d.rules, r.radio, r.label,
       CASE WHEN d.problem IS NULL THEN r.source END AS source,
       coalesce(r.problem, d.problem) AS problem, r.extra
FROM sheet_row AS r
     JOIN checked AS d ON coalesce(d.device, '') = coalesce(r.device, '');

COMMIT;
