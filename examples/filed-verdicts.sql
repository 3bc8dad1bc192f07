-- Each device's verdict by the method that its report used, which its exhibit shows too.

\pset title 'Five public reports, each by its own method'
SELECT device, rules, (a).verdict, round((a).ratio::numeric, 4) AS ratio,
       round((a).margin_db::numeric, 2) AS margin_db
FROM (SELECT device, rules, fccrf.worst(assessment) AS a
      FROM scenario_verdict
      GROUP BY device, rules) AS assessed
ORDER BY (a).margin_db NULLS FIRST, device, rules;

\pset title
