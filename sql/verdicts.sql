SET search_path = '';
\pset format unaligned

CREATE FUNCTION pg_temp.mw(freq_mhz float8, mw float8, gain_dbi float8, distance_cm float8) RETURNS fccrf.source
RETURN fccrf.source(freq_mhz, fccrf.mw_to_dbm(mw), gain_dbi, distance_cm);

SELECT label, test.is(fccrf.assess(s, rules), verdict, method, ratio) FROM (VALUES
    ('a beam at 1 m', 'fcc_2021', pg_temp.mw(444, 5000, 15, 100), 'exceeds_limit', 'mpe', 4.2508),
    ('a portable', 'fcc_2021', pg_temp.mw(5800, 300, 0, 5), 'evaluation_required', 'sar_threshold', 1.775),
    ('NFC', 'fcc_2021', pg_temp.mw(13.56, 0.5, 0, 0.5), 'exempt', 'one_milliwatt', 0.5),
    ('rounds up to 3.1', 'fcc_kdb_v06', pg_temp.mw(2480, 9.51, 0, 0.5), 'evaluation_required', 'sar_exclusion', round(3.1 / 3, 9)),
    ('rounds down to 3.0', 'fcc_kdb_v06', pg_temp.mw(433.92, 22.9, 0, 0.5), 'exempt', 'sar_exclusion', 1.000000000),
    ('the least exemption', 'fcc_2021', pg_temp.mw(2450, 192, 2.15, 40), 'exempt', 'erp_threshold', 0.0625),
    ('not exempt, but compliant', 'fcc_2021', pg_temp.mw(2450, 4000, 0, 20), 'compliant', 'mpe', 0.7958),
    ('a hair under 20 cm', 'fcc_2021', pg_temp.mw(2450, 4000, 0, 19.99), 'evaluation_required', 'sar_threshold', 1.31),
    ('a portable at 6 GHz', 'fcc_kdb_v06', pg_temp.mw(6000, 100, 0, 5), 'evaluation_required', 'sar_exclusion', round(4.9 / 3, 9)),
    ('a portable above 6 GHz', 'fcc_kdb_v06', pg_temp.mw(6001, 100, 0, 5), 'compliant', 'mpe', 0.3183),
    ('Canada, mobile', 'rss102_i5', pg_temp.mw(100, 300, 0, 20), 'exempt', 'eirp_threshold', 0.5),
    ('Canada, portable', 'rss102_i6', pg_temp.mw(2450, 0.001, 0, 19), 'evaluation_required', NULL, NULL),
    ('Canada, under 10 MHz', 'rss102_i6', pg_temp.mw(6.78, 1, 0, 100), 'evaluation_required', NULL, NULL),
    ('Europe, by EIRP', 'eu_1999', pg_temp.mw(2450, 2, 10, 0), 'exempt', 'low_power', 1.000000000),
    ('a measurement replaces an exemption', 'fcc_2021', fccrf.source(2450, -10, 0, 1, measured_sar_w_kg => 2),
     'exceeds_limit', 'measured_sar', 1.25),
    ('from 0.1 MHz', 'fcc_2021', fccrf.source(0.1, -3, 0, 1, measured_sar_w_kg => 4), 'exceeds_limit', 'measured_sar', 2.5),
    ('the greater measurement', 'fcc_2021', fccrf.source(2450, 40, 0, 20, measured_sar_w_kg => 0.8, measured_mw_cm2 => 0.75),
     'compliant', 'measured_mpe', 0.75),
    ('density is no measure of a portable', 'fcc_2021', fccrf.source(4000, 20, 0, 2, measured_mw_cm2 => 0.1),
     'evaluation_required', 'sar_threshold', 3.3333)
) AS v (label, rules, s, verdict, method, ratio);

-- Every route, with P_th met exactly: 3060 mW, 1865.18 mW ERP of 1728, and 0.27056 mW/cm2.
SELECT verdict, method, freq_mhz, round(value::numeric, 4) AS value, limit_value, unit,
       round(margin_db::numeric, 3) AS margin_db, citation, reason
FROM fccrf.routes(fccrf.source(2450, fccrf.mw_to_dbm(3060), 0, 30));
SELECT name, array_agg(r.method) FROM fccrf.rule_sets(), fccrf.routes(pg_temp.mw(2450, 1, 0, 1), name) AS r
GROUP BY name ORDER BY name;

-- The deciding frequency: an edge, a table's boundary, the trough of step b), the lowest of a tie.
SELECT label, test.near((fccrf.assess(fccrf.source(lo, dbm, 0, cm, freq_hi_mhz => hi), rules)).freq_mhz, expected) FROM (VALUES
    ('top', 'fcc_2021', 2402, 2480, 3, 1, 2480), ('bottom', 'fcc_2021', 699, 915, 20, 20, 699),
    ('boundary', 'fcc_kdb_v06', 20, 900, 20, 300, 30), ('tie', 'fcc_2021', 2402, 2480, 20, 20, 2402),
    ('trough', 'fcc_kdb_v06', 150, 1500, 20, 10, (225 * sqrt(1000)) ^ (2 / 3.0))
) AS v (label, rules, lo, hi, dbm, cm, expected);

-- In step a) at 2480 MHz and 5 mm, 9 mW gives 2.8 and 10 mW gives 3.1: the margin runs to 9.5 mW.
SELECT test.near((fccrf.assess(pg_temp.mw(2480, 5, 0, 0.5), 'fcc_kdb_v06')).margin_db, 10 * log(9.5 / 5));

-- Reasons.
SELECT (fccrf.assess(s, rules)).reason FROM (VALUES
    ('fcc_2021', pg_temp.mw(5800, 300, 0, 5)),
    ('fcc_2021', pg_temp.mw(444, 5000, 15, 100)),
    ('fcc_2021', fccrf.source(5925, 20, 0, 0.5, freq_hi_mhz => 7125)),
    ('fcc_2021', pg_temp.mw(13.56, 100, 0, 5)),
    ('fcc_2021', pg_temp.mw(13.56, 100, 0, 50)),
    ('fcc_2021', pg_temp.mw(2450, 2, 0, 0.3)),
    ('fcc_2021', fccrf.source(2450, 10, 0, 0.5, limb => true)),
    ('fcc_2021', pg_temp.mw(120000, 10, 0, 20)),
    ('fcc_2021', pg_temp.mw(60000, 10, 0, 0)),
    ('fcc_2021', fccrf.source(2450, -3, 0, 5, measured_mw_cm2 => 50)),
    ('rss102_i6', pg_temp.mw(2450, 1, 0, 1)),
    ('eu_1999', pg_temp.mw(6.78, 1, 0, 1)),
    ('eu_1999', fccrf.source(6.78, 40, 0, 1, measured_sar_w_kg => 1)),
    ('fcc_2021', fccrf.source(2450, 40, 10, 20, measured_sar_w_kg => 1))
) AS v (rules, s);

SELECT fccrf.assess(NULL) IS NULL AS no_verdict, (SELECT count(*) FROM fccrf.routes(NULL)) AS no_routes;
SELECT test.error($$SELECT fccrf.assess(pg_temp.mw(2450, 1, 0, 1), 'ised')$$);
SELECT test.error($$SELECT fccrf.routes('(2450,0,0,-1,,,,,,,,,)')$$);
