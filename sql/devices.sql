SET search_path = '';
\pset format unaligned

-- Each row a radio of its own.
CREATE FUNCTION pg_temp.device(rules text, spacing float8, VARIADIC sources fccrf.source[]) RETURNS fccrf.assessment
RETURN (SELECT fccrf.assess_device(sources[i], i, rules, spacing) FROM generate_subscripts(sources, 1) AS i);

-- Half a milliwatt, that only a 1 mW rule covers.
\set nfc 'fccrf.source(13.56, fccrf.mw_to_dbm(0.5), 0, 1)'
-- E is 1/3, of a P_th of 30 mW. It has no V.
\set worn 'fccrf.source(4000, 10, 0, 2)'
-- E is 2000/3060 = 0.6536, and V is 2000 / (4 pi 400) = 0.3979.
\set mobile 'fccrf.source(2450, fccrf.mw_to_dbm(2000), 0, 20)'
-- The same for workers, whose V is a fifth of that.
\set worker 'fccrf.source(2450, fccrf.mw_to_dbm(2000), 0, 20, occupational => true)'
-- V is 0.5, and 1.25.
\set measured 'fccrf.source(2450, 20, 0, 1, measured_sar_w_kg => 0.8)'
\set too_hot 'fccrf.source(2450, -20, 0, 1, measured_sar_w_kg => 2)'
-- Under KDB v06, E is an estimated 0.2 W/kg over 1.6.
\set excluded 'fccrf.source(2250, 10, 0, 1)'

CREATE TEMP TABLE example (label text, a fccrf.assessment, verdict text, method text, ratio numeric);
INSERT INTO example VALUES
    ('1', pg_temp.device('fcc_2021', 5, :nfc, :too_hot), 'exceeds_limit', 'measured_sar', 1.25),
    ('2', pg_temp.device('fcc_2021', NULL, :nfc, fccrf.source(13.56, -10, 0, 1)), 'exempt', 'one_milliwatt_sum', 0.6),
    ('2 is strict', pg_temp.device('fcc_2021', NULL, :nfc, :nfc), 'evaluation_required', 'mixed_sum', NULL),
    ('3', pg_temp.device('fcc_2021', 2, :nfc, :nfc), 'exempt', 'one_milliwatt_each', 0.5),
    ('3 needs 2 cm', pg_temp.device('fcc_2021', 1.99, :nfc, :nfc), 'evaluation_required', 'mixed_sum', NULL),
    ('3 is of 2021', pg_temp.device('rss102_i6', 2, :nfc, :nfc), 'evaluation_required', 'mixed_sum', NULL),
    ('4', pg_temp.device('fcc_2021', NULL, :worn, :mobile), 'exempt', 'exemption_sum', 0.9869),
    ('4 at its limit', pg_temp.device('fcc_2021', NULL, :worn, :worn, :worn), 'exempt', 'exemption_sum', 1.000000000),
    ('4 by estimated SAR', pg_temp.device('fcc_kdb_v06', NULL, :excluded, :excluded), 'exempt', 'exemption_sum', 0.2500),
    ('5', pg_temp.device('fcc_2021', NULL, :mobile, :mobile), 'compliant', 'evaluated_sum', 0.7958),
    ('5 for workers', pg_temp.device('fcc_2021', NULL, :worker, :worker, :worker), 'compliant', 'evaluated_sum', 0.2387),
    ('6', pg_temp.device('fcc_2021', NULL, :worn, :measured), 'compliant', 'mixed_sum', 0.8333),
    ('6 takes the public limit', pg_temp.device('fcc_2021', NULL, :worn, :worker, :worker), 'evaluation_required', 'mixed_sum', 1.1291),
    ('7', pg_temp.device('fcc_2021', NULL, :nfc, :mobile, :mobile, :mobile), 'exceeds_limit', 'mpe_sum', 1.1937),
    ('8', pg_temp.device('fcc_2021', NULL, :measured, :measured, :mobile), 'evaluation_required', 'mixed_sum', 1.3979),
    ('8 for 1 mW beside more', pg_temp.device('fcc_2021', 5, :nfc, :worn), 'evaluation_required', 'mixed_sum', NULL),
    ('a NULL source', pg_temp.device('fcc_2021', NULL, :too_hot, NULL), 'incomplete', NULL, NULL),
    ('a source of NULLs', pg_temp.device('fcc_2021', NULL, '(2450,,0,20,,,,,,,,,)'), 'incomplete', NULL, NULL),
    ('NULL rules', pg_temp.device(NULL, NULL, :worn), 'incomplete', NULL, NULL);
SELECT label, test.is(a, verdict, method, ratio), (a).citation FROM example;
SELECT DISTINCT (a).reason FROM example ORDER BY 1;
SELECT (a).freq_mhz IS NULL AS no_frequency, (a).limit_value, (a).unit, test.near((a).margin_db, -10 * log(0.6))
FROM example WHERE label = '2';

-- 2A3SY-HPF007S, where each source takes its best method: 92.257 mW of 3060, and 9.6605 mW of 768.
CREATE TEMP TABLE sensor (n serial, radio text, s fccrf.source);
INSERT INTO sensor (radio, s) VALUES
    ('2.4 GHz', fccrf.source(2402, 8, 3.8, 20, freq_hi_mhz => 2480)),
    ('2.4 GHz', fccrf.source(2412, 18, 3.8, 20, freq_hi_mhz => 2462)),
    ('radar', fccrf.source(57000, 7, 5, 20, freq_hi_mhz => 61560));
SELECT test.is(fccrf.assess_device(s), 'exempt', 'exemption_sum', 0.0457) AS all_at_once,
       test.is(fccrf.assess_device(s, NULL::int), 'exempt', 'exemption_sum', 0.0457) AS null_radios,
       test.is(fccrf.assess_device(s, radio), 'exempt', 'exemption_sum', 0.0427) AS by_radio,
       test.is(fccrf.assess_device(s, radio, 'FCC_KDB_v06'), 'compliant', 'evaluated_sum', 0.0333) AS by_mpe
FROM sensor;

-- As a window: one radio is the worst of its rows, until the second comes.
SELECT fccrf.assess_device(s, radio) OVER (ORDER BY n) = fccrf.assess(s) AS is_this_row,
       (fccrf.assess_device(s, radio) OVER (ORDER BY n)).method
FROM sensor;

-- One radio: the worst verdict counts before the ratio, and keeps the caveats of the other rows.
SELECT test.is(fccrf.assess_device(s, 1), 'compliant', 'measured_sar', 0.5)
FROM (VALUES (:measured), (:mobile)) AS v (s);
SELECT (fccrf.assess_device(s, 1)).reason ~ 'does not decide here' AS warned
FROM (VALUES (fccrf.source(2450, -10, 0, 5, measured_mw_cm2 => 0.5)), (:mobile)) AS v (s);

-- The least spacing counts, and a row that gives none takes it away.
SELECT (fccrf.assess_device(:nfc, n, 'fcc_2021', 2 * n)).verdict AS two_and_four,
       (fccrf.assess_device(:nfc, n, 'fcc_2021', n)).verdict AS one_and_two,
       (fccrf.assess_device(:nfc, n, 'fcc_2021', nullif(2 * n, 4))).verdict AS two_and_null
FROM generate_series(1, 2) AS n;

SELECT fccrf.assess_device(s, radio) IS NULL AS no_rows FROM sensor WHERE false;

SELECT test.error(format('SELECT fccrf.assess_device(%s) FROM pg_temp.sensor', arguments)) FROM (VALUES
    ($$s, radio, CASE n WHEN 1 THEN 'eu_1999' ELSE 'fcc_2021' END$$),
    ($$s, radio, 'fcc'$$),
    ($$s, radio, 'fcc_2021', -1$$),
    ($$s, radio, 'fcc_2021', 'NaN'$$),
    ($$CASE n WHEN 3 THEN '(2450,101,0,20,,,,,,,,,)'::fccrf.source END, radio$$)
) AS v (arguments);

-- Rules in the place of the radio do not parse.
SELECT left(test.error($$SELECT fccrf.assess_device(s, 'rss102_i6') FROM pg_temp.sensor$$), 5);

-- Where they do parse, they are refused. With rules of its own, a radio may have any name.
CREATE TYPE pg_temp.regulator AS ENUM ('rss102_i5');
SELECT test.error(format('SELECT fccrf.assess_device(s, %s) FROM pg_temp.sensor', radio)) FROM (VALUES
    ($$'rss102_i6'::text$$), ($$'EU_1999'::varchar$$), ($$'fcc_2021'::char(12)$$), ($$'fcc_2021/mpe'::name$$),
    ($$'rss102_i5'::pg_temp.regulator$$)
) AS v (radio);
SELECT fccrf.assess_device(s, 'eu_1999'::text, 'fcc_2021') = fccrf.assess_device(s, 1) AS one_radio FROM sensor;

-- Five flat estimates of 0.4 W/kg over 1.6, which no lower power would mend.
SELECT test.is(a, 'evaluation_required', 'mixed_sum', 1.25), (a).reason ~ 'the same at any power' AS explained
FROM (SELECT fccrf.assess_device(fccrf.source(2450, -30, 0, 6), n, 'fcc_kdb_v06') AS a
      FROM generate_series(1, 5) AS n) AS device;
