-- A method that is stated after a slash.
SET search_path = '';
\pset format unaligned

-- 100 mW into 2.15 dBi at 20 cm: P_th is 3060 mW, and the ERP threshold 768 mW.
\set mobile 'fccrf.source(2450, 20, 2.15, 20)'
SELECT rules, test.is(fccrf.assess(s, rules), verdict, method, ratio), test.near(fccrf.exemption_ratio(s, rules), exemption) FROM (VALUES
    ('fcc_2021', :mobile, 'exempt', 'sar_threshold', 0.0327, 100 / 3060.0),
    ('FCC_2021/ERP_threshold', :mobile, 'exempt', 'erp_threshold', 0.1302, 100 / 768.0),
    ('fcc_2021/mpe', :mobile, 'compliant', 'mpe', 0.0326, NULL),
    ('fcc_2021/one_milliwatt', :mobile, 'evaluation_required', 'one_milliwatt', 100, NULL),
    ('fcc_kdb_v06/sar_exclusion', :mobile, 'evaluation_required', NULL, NULL, NULL),
    ('fcc_2021/mpe', fccrf.source(2450, -10, 0, 1), 'evaluation_required', NULL, NULL, NULL),
    ('fcc_2021/erp_threshold', fccrf.source(2450, -10, 0, 1), 'evaluation_required', NULL, NULL, NULL),
    ('fcc_2021/mpe', fccrf.source(7, 30, 1.75, 20), 'evaluation_required', NULL, NULL, NULL),
    ('fcc_2021/mpe', fccrf.source(2450, 20, 0, 20, measured_sar_w_kg => 2), 'exceeds_limit', 'measured_sar', 1.25, NULL),
    ('fcc_2021/sar_threshold', fccrf.source(2450, 40, 0, 20, measured_sar_w_kg => 1), 'evaluation_required', 'sar_threshold', 3.268, 1e4 / 3060)
) AS v (rules, s, verdict, method, ratio, exemption);

SELECT method, verdict FROM fccrf.routes(:mobile, 'fcc_2021/erp_threshold');
SELECT (fccrf.assess(fccrf.source(2450, -10, 0, 1), 'fcc_2021/mpe')).reason;

-- The other calculators ignore it.
SELECT fccrf.mpe_ratio(:mobile, 'eu_1999/low_power') = fccrf.mpe_ratio(:mobile, 'eu_1999') AS ratio,
       fccrf.mpe_limit_mw_cm2(100, false, 'rss102_i5/sar_table') = 0.1291 AS limits;

-- FCC ID 2A3SY-HPF007S prints 0.1327 by Option C.
CREATE TEMP TABLE sensor AS
SELECT radio, fccrf.source(mhz, dbm, dbi, 20) AS s
FROM (VALUES (1, 2412, 18, 3.8), (1, 2402, 8, 3.8), (2, 57000, 7, 5)) AS v (radio, mhz, dbm, dbi);
SELECT test.is(fccrf.assess_device(s, radio, 'fcc_2021/erp_threshold'), 'exempt', 'exemption_sum', 0.1327),
       test.is(fccrf.assess_device(s, radio, 'fcc_2021/mpe'), 'compliant', 'evaluated_sum', 0.0333),
       test.is(fccrf.assess_device(s, radio, 'fcc_2021/sar_threshold'), 'evaluation_required', 'mixed_sum', NULL)
FROM sensor;

-- The 1 mW sums belong to one_milliwatt.
SELECT rules, (fccrf.assess_device(fccrf.source(2450, -10, 0, 20), n, rules)).method
FROM generate_series(1, 2) AS n, unnest('{fcc_2021/one_milliwatt, fcc_2021/sar_threshold, fcc_2021/mpe}'::text[]) AS rules
GROUP BY rules ORDER BY rules;

SELECT test.error(format('SELECT fccrf.assess(s, %L) FROM pg_temp.sensor', rules))
FROM unnest('{eu_1999/erp_threshold, rss102_i6/sar_table, fcc_2021/measured_sar, fcc_2021/, fcc_2021/mpe/mpe, /mpe}'::text[]) AS rules;
SELECT test.error($$SELECT fccrf.assess_device(s, radio, CASE radio WHEN 1 THEN 'fcc_2021' ELSE 'fcc_2021/mpe' END) FROM pg_temp.sensor$$);
