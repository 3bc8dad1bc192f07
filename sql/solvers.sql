-- headroom_db, gain_headroom_db, min_distance_cm, shares and amend.
SET search_path = '';
\pset format unaligned

-- 'ok' if a headroom is not over the true one, and less than a step of its search under it.
CREATE FUNCTION pg_temp.just_under(got float8, exact float8) RETURNS text
RETURN CASE WHEN got IS NOT DISTINCT FROM exact OR exact - got BETWEEN -1e-8 AND 0.0001 THEN 'ok'
            ELSE format('WRONG: %L, not %L', got, exact) END;

-- In dBm: the EIRP that makes 1 mW/cm2.
CREATE FUNCTION pg_temp.fills(cm float8) RETURNS float8 RETURN 10 * log(4 * pi() * cm ^ 2);

-- Each row a radio of its own. The first one's gain varies.
CREATE TEMP TABLE device (label text, rules text, sources fccrf.source[], headroom float8, gain float8, cm float8);
INSERT INTO device VALUES
    ('exempt now, and later compliant', 'fcc_2021', ARRAY[fccrf.source(2450, 34, 0, 30)],
     pg_temp.fills(30) - 34, pg_temp.fills(30) - 34, 18.1),  -- 20 * (2512 / 3060) ^ (1 / 1.902) is 18.03
    ('by a stated method', 'fcc_2021/sar_threshold', ARRAY[fccrf.source(2450, 34, 0, 30)],
     10 * log(3060) - 34, 10 * log(3060) - 34 + 2.15, 18.1),
    ('over the limit', 'fcc_2021', ARRAY[fccrf.source(5500, 36, 6, 20)],
     pg_temp.fills(20) - 42, pg_temp.fills(20) - 42, 35.6),  -- sqrt(15849 / 4 pi) is 35.51
    ('two radios', 'fcc_2021/mpe', ARRAY[fccrf.source(2450, 30, 0, 20), fccrf.source(5500, 30, 0, 20)],
     pg_temp.fills(20) - 10 * log(2000), 10 * log(1.6 * pi() - 1), 20),
    -- 9 mW at 5 mm is 2.8, and 10 mW is 3.1. From 20 cm MPE passes.
    ('rounded, and blind to the gain', 'fcc_kdb_v06', ARRAY[fccrf.source(2450, 5, 0, 0.5)],
     10 * log(9.5) - 5, 'Infinity', 0),
    ('a pass that ends at 20 cm', 'fcc_kdb_v06', ARRAY[fccrf.source(2450, 20, 23, 10)],
     10 * log(150 / sqrt(2.45) + 500) - 20, 'Infinity', 39.9),  -- sqrt(19953 / 4 pi) is 39.85
    -- Under 100 MHz there is no threshold from 19.95 cm, and MPE starts at 20.
    ('a gap of half a millimetre', 'fcc_kdb_v06', ARRAY[fccrf.source(50, 10, 0, 100)],
     pg_temp.fills(100) + 10 * log(0.2) - 10, pg_temp.fills(100) + 10 * log(0.2) - 10, 20),
    ('a measurement', 'fcc_2021', ARRAY[fccrf.source(1880, 23, 1, 1, measured_sar_w_kg => 0.4)], 10 * log(4), NULL, NULL),
    ('a measurement of another radio', 'fcc_2021/mpe', ARRAY[fccrf.source(2450, 30, 0, 20), fccrf.source(5500, 30, 0, 20, measured_mw_cm2 => 0.5)],
     -10 * log(0.5 + 1 / (1.6 * pi())), pg_temp.fills(20) - 30 - 10 * log(2), NULL),
    ('no method', 'rss102_i6', ARRAY[fccrf.source(2450, 0, 0, 1)], NULL, NULL, 20),
    ('no method anywhere', 'eu_1999', ARRAY[fccrf.source(1, 0, 0, 100)], NULL, NULL, NULL),
    ('the top of the range', 'fcc_2021', ARRAY[fccrf.source(2450, 99, -90, 1e6)], 1, pg_temp.fills(1e6) - 9, 2),  -- the ERP table starts at 1.95 cm
    ('a NULL source', 'fcc_2021', ARRAY[fccrf.source(2450, 0, 0, 20), NULL], NULL, NULL, NULL),
    ('NULL rules', NULL, ARRAY[fccrf.source(2450, 0, 0, 20)], NULL, NULL, NULL);

SELECT label, pg_temp.just_under(fccrf.headroom_db(sources[n], n, rules), headroom) AS headroom,
       pg_temp.just_under(fccrf.gain_headroom_db(sources[n], n, rules, n = 1), gain) AS gain,
       test.near(fccrf.min_distance_cm(sources[n], n, rules), cm, 0) AS cm
FROM device, generate_subscripts(sources, 1) AS n
GROUP BY label, headroom, gain, cm ORDER BY label;

-- No rows; no gain that varies, of a device that passes and one that does not.
SELECT fccrf.headroom_db(s, 1, 'fcc_2021') FILTER (WHERE false) AS no_rows,
       fccrf.gain_headroom_db(s, 1, 'fcc_2021', NULL) AS passes,
       fccrf.gain_headroom_db(s, 1, 'fcc_2021/one_milliwatt', false) AS fails
FROM (VALUES (fccrf.source(2450, 20, 0, 20))) AS v (s);

-- As a window. Rows of one radio take turns, by the type's own equality; a NULL radio is its own.
SELECT n, pg_temp.just_under(
              fccrf.headroom_db(fccrf.source(2450, 20, 0, 20), radio, 'fcc_2021/mpe') OVER (ORDER BY n),
              pg_temp.fills(20) - 10 * log(100 * radios)) AS growing,
          pg_temp.just_under(
              fccrf.headroom_db(fccrf.source(2450, 20, 0, 20), radio, 'fcc_2021/mpe') OVER (ORDER BY n ROWS 1 PRECEDING),
              pg_temp.fills(20) - 10 * log(100 * of_two)) AS moving
FROM (VALUES (1, 1.0, 1, 1), (2, 1.00, 1, 1), (3, 2, 2, 2), (4, NULL, 3, 2), (5, NULL, 4, 2), (6, 1, 4, 2))
     AS v (n, radio, radios, of_two);

SELECT test.error($$SELECT fccrf.min_distance_cm(NULL, 1, rules) FROM unnest('{fcc_2021, eu_1999}'::text[]) AS rules$$)
UNION ALL
SELECT test.error($$SELECT fccrf.headroom_db('(2450,200,0,20,,,,,,,,,)', 1, NULL)$$)
UNION ALL
SELECT test.error($$SELECT fccrf.headroom_db(NULL, 1, 'fcc_2021') FROM (SELECT generate_series(0, 1000000)) AS n$$)
UNION ALL
SELECT test.error($$SELECT fccrf.headroom_db(NULL, repeat('x', 1 << 20), 'fcc_2021') FROM generate_series(1, 300)$$);

-- A search can be cancelled. This one would run the engine on a thousand million rows.
SET statement_timeout = '300ms';
SELECT count(cm)
FROM (SELECT fccrf.min_distance_cm(fccrf.source(2450, 30, 0, 20), n, 'fcc_2021') OVER (ORDER BY n) AS cm
      FROM generate_series(1, 10000) AS n) AS searches;
RESET statement_timeout;

-- Shares. At 20 cm, 100 mW is 0.0327 of P_th and 0.0199 of the MPE limit; 2 W is 0.6536 and 0.3979.
\set low 'fccrf.source(2450, 20, 0, 20)'
\set high 'fccrf.source(5500, fccrf.mw_to_dbm(2000), 0, 20)'
\set coil 'fccrf.source(13.56, -10, 0, 1)'
\set hot 'fccrf.source(1880, 20, 0, 1, measured_sar_w_kg => 2)'
SELECT label, (SELECT string_agg(concat(n, ' ', coalesce(method || ' ' || round(share::numeric, 4), 'none'),
                                        CASE WHEN counts THEN ' counts' END, CASE WHEN limiting THEN ' limits' END), ', ')
               FROM fccrf.shares(sources, radios, rules)) AS shares
FROM (VALUES
    ('by exemption', ARRAY[:low, :high, :low], '{a,b,b}'::text[], 'fcc_2021'),
    ('rows of a radio apart', ARRAY[:low, :low, :high], '{b,a,b}', 'fcc_2021'),
    ('by evaluation, and a tie', ARRAY[:low, :high, :high], NULL, 'fcc_2021'),
    ('NULL radios', ARRAY[:low, :high], '{NULL,NULL}', 'fcc_2021/mpe'),
    ('one radio', ARRAY[:low, :high], '{a,a}', 'fcc_2021/mpe'),
    ('by the 1 mW sum', ARRAY[:coil, :coil], NULL, 'fcc_2021'),
    ('one has no share', ARRAY[:high, :coil], NULL, 'fcc_2021'),
    ('densities fail without it', ARRAY[:coil, :high, :high, :high], NULL, 'fcc_2021'),
    ('a measurement fails', ARRAY[:high, :hot], NULL, 'fcc_2021/mpe'),
    ('no method', ARRAY[:coil], NULL, 'rss102_i6'),
    ('a NULL source', ARRAY[:hot, NULL, NULL], NULL, 'fcc_2021'),
    ('NULL rules', ARRAY[:low, :high], NULL, NULL),
    ('no sources', '{}', '{}', 'fcc_2021'),
    ('NULL sources', NULL, NULL, 'fcc_2021')
) AS v (label, sources, radios, rules);

SELECT test.error($$SELECT fccrf.shares('{NULL}', '{a,b}')$$)
UNION ALL
SELECT test.error($$SELECT fccrf.shares('{{NULL},{NULL}}')$$)
UNION ALL
SELECT test.error($$SELECT fccrf.shares('{NULL}', rules => 'fcc')$$);

-- Amend.
\set band 'fccrf.source(2412, 20, 2, 20, freq_hi_mhz => 2462, limb => true)'
\set measured 'fccrf.source(2450, 20, 2, 20, measured_sar_w_kg => 1, measured_mw_cm2 => 0.5)'
SELECT label, amended FROM (VALUES
    ('nothing', fccrf.amend(:band)),
    ('two fields', fccrf.amend(:band, gain_dbi => 5, limb => false)),
    ('a frequency alone', fccrf.amend(:band, 2437)),
    ('the top alone', fccrf.amend(:band, freq_hi_mhz => 2484)),
    ('a band', fccrf.amend(:band, freq_mhz => 5180, freq_hi_mhz => 5240)),
    ('NULL', fccrf.amend(NULL, 2437, 1, 1, 1)),
    ('measured', fccrf.amend(:measured, distance_cm => 25)),
    ('one measurement given', fccrf.amend(:measured, distance_cm => 25, measured_sar_w_kg => 0.9)),
    ('both given', fccrf.amend(:measured, distance_cm => 25, measured_sar_w_kg => 0.9, measured_mw_cm2 => 0)),
    ('only a measurement', fccrf.amend(:measured, measured_sar_w_kg => 0)),
    ('no real change', fccrf.amend(:measured, power_dbm => 20))
) AS v (label, amended);
SELECT fccrf.amend(:measured, duty_pct => 0);
SELECT fccrf.amend(:band, freq_hi_mhz => 2400);
