-- RSS-102 Issue 5, Table 1.
SET search_path = '';
\pset format unaligned

CREATE FUNCTION pg_temp.route(lo float8, cm float8, hi float8 = NULL) RETURNS fccrf.assessment
RETURN (SELECT r FROM fccrf.routes(fccrf.source(lo, 0, 0, cm, freq_hi_mhz => hi), 'rss102_i5') AS r WHERE method = 'sar_table');

-- To be held beside the printed table.
SELECT mhz, string_agg((pg_temp.route(mhz, mm / 10.0)).limit_value::text, ' ' ORDER BY mm) AS mw
FROM unnest('{300, 450, 835, 1900, 2450, 3500, 5800}'::int[]) AS mhz, generate_series(5, 50, 5) AS mm
GROUP BY mhz ORDER BY mhz;

SELECT label, test.near((a).limit_value, mw), test.near((a).freq_mhz, mhz) FROM (VALUES
    ('touching', pg_temp.route(2450, 0), 4, 2450),
    ('the column at or below', pg_temp.route(2450, 0.999), 4, 2450),
    ('just under the last', pg_temp.route(2450, 4.999), 235, 2450),
    ('the last, up to 20 cm', pg_temp.route(2450, 19.999), 309, 2450),
    ('not from there', pg_temp.route(2450, 20), NULL, NULL),
    ('the first row, down to 10 MHz', pg_temp.route(10, 1), 101, 10),
    ('not under it', pg_temp.route(9.999, 1, 100), NULL, NULL),
    ('nor above the last', pg_temp.route(5745, 1, 5800.001), NULL, NULL),
    ('linear between rows', pg_temp.route(375, 1), 85.5, 375),
    ('a band''s top', pg_temp.route(1900, 1, 2175), 8.5, 2175),
    ('its bottom', pg_temp.route(835, 5, 1900), 130, 835),
    ('a row inside it', pg_temp.route(2400, 2.5, 2500), 52, 2450)
) AS v (label, a, mw, mhz);

-- The first is the filed exemption of IC 25818-RUUVITAG: 2.388 mW of 4 - 2 * 30 / 1050.
SELECT label, test.is(fccrf.assess(s, rules), verdict, method, ratio), round(fccrf.exemption_ratio(s, rules)::numeric, 3) AS exemption FROM (VALUES
    ('a tag', 'rss102_i5', fccrf.source(2402, 3.781, 0, 0.5, freq_hi_mhz => 2480), 'exempt', 'sar_table', 0.606),
    ('not by Issue 6', 'rss102_i6', fccrf.source(2402, 3.781, 0, 0.5, freq_hi_mhz => 2480), 'evaluation_required', NULL, NULL),
    ('the EIRP', 'rss102_i5', fccrf.source(2450, 0, 10, 0.5), 'evaluation_required', 'sar_table', 2.5),
    ('or the power', 'rss102_i5', fccrf.source(2450, 10, -10, 0.5), 'evaluation_required', 'sar_table', 2.5),
    ('no factor', 'rss102_i5', fccrf.source(2450, 10, 0, 0.5, occupational => true, limb => true), 'evaluation_required', 'sar_table', 2.5),
    ('stated', 'rss102_i5/sar_table', fccrf.source(2450, 0, 0, 0.5), 'exempt', 'sar_table', 0.25)
) AS v (label, rules, s, verdict, method, ratio);

SELECT test.is(fccrf.assess_device(fccrf.source(mhz, 0, 0, 0.5), mhz, 'rss102_i5'), 'exempt', 'exemption_sum', 0.75)
FROM unnest('{2450, 3500}'::int[]) AS mhz;
