-- After filings.sql: each report's verdict as it was filed, and then as it would be in Canada today.

\pset title 'Five public reports, each by its own method'
SELECT product, rules, verdict, round(ratio::numeric, 4) AS ratio,
       trunc(headroom_db::numeric, 2) AS headroom_db, radio AS limiting_radio
FROM rf.verdict
WHERE product IN (SELECT device FROM public.transmitter)
ORDER BY severity DESC, verdict.headroom_db NULLS FIRST;

\pset title 'The same sources by any method, under their own rule set and under Canada''s'
SELECT device AS product, rules, (a).verdict, (a).method, round((a).ratio::numeric, 4) AS ratio
FROM (SELECT device, under.rules, own, fccrf.assess_device(source, radio, under.rules) AS a
      FROM public.transmitter AS t,
           LATERAL (VALUES (t.rules, true), ('rss102_i6', false)) AS under (rules, own)
      GROUP BY device, under.rules, own) AS assessed
ORDER BY device, own DESC;

\pset title
