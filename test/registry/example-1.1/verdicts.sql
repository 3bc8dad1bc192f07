-- Each device's verdict under its own rule set, and under Canada's.

CREATE TEMP VIEW verdict AS
SELECT device, rules, (a).*, own
FROM (SELECT device, under.rules, own, fccrf.assess_device(source, radio, under.rules) AS a
      FROM transmitter AS t,
           LATERAL (VALUES (t.rules, true), ('rss102_i6', false)) AS under (rules, own)
      GROUP BY device, under.rules, own) AS assessed;

\pset title 'Verdicts by any method, under each device''s rules and under Canada''s'
SELECT device, rules, verdict, method, round(ratio::numeric, 4) AS ratio,
       round(margin_db::numeric, 2) AS margin_db
FROM verdict
ORDER BY device, own DESC;

\pset title 'What is left to do'
SELECT device, rules, regexp_replace(reason, '(.{40,70}) ', E'\\1\n', 'g') AS reason
FROM verdict
WHERE verdict NOT IN ('exempt', 'compliant')
ORDER BY device, own DESC;

\pset title
