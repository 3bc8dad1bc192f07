-- The verdicts on the devices that sheet.sql loaded, then the rows that gave no source.

CREATE TEMP VIEW verdict AS
SELECT coalesce(left(device, 60), '(unnamed)') AS device, rules, sources, first_line, (a).*
FROM (SELECT device, rules, count(*) AS sources, min(line) AS first_line,
             fccrf.assess_device(source, radio, rules) AS a
      FROM transmitter
      GROUP BY device, rules) AS assessed;

\pset title 'Verdicts'
SELECT device, rules, sources, verdict, method, round(ratio::numeric, 4) AS ratio,
       round(margin_db::numeric, 2) AS margin_db
FROM verdict
ORDER BY first_line;

SELECT EXISTS (SELECT FROM verdict WHERE verdict IN ('evaluation_required', 'exceeds_limit')) AS any_to_do,
       EXISTS (SELECT FROM transmitter WHERE problem IS NOT NULL) AS any_problem \gset

\if :any_to_do
    \pset title 'What is left to do'
    SELECT device, regexp_replace(reason, '(.{40,70}) ', E'\\1\n', 'g') AS reason
    FROM verdict
    WHERE verdict IN ('evaluation_required', 'exceeds_limit')
    ORDER BY first_line;
\endif

\if :any_problem
    \pset title 'Problems'
    SELECT line, left(device, 60) AS device, problem
    FROM transmitter
    WHERE problem IS NOT NULL
    ORDER BY line;
\else
    \echo 'Every row was read.'
    \echo
\endif

\pset title
