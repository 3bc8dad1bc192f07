-- max_gains. At 20 cm the FCC allows 37.01 dBm of EIRP, and 36.05 beside the duo's first radio.

SELECT test.is('rounded down', $$SELECT * FROM max_gains('Box', 'a')$$, 'w 7 fcc_2021/mpe');
SELECT test.is('no such radio', $$SELECT * FROM max_gains('Box', 'z')$$, '22023 there is no product "Box" with a radio "z"');

SELECT test.after(name, writes, $$SELECT * FROM max_gains('Duo', 'b')$$, replace(expected, 'FCC', 'fcc_2021/mpe')) FROM (VALUES
    ('the other radios stay as they are', 'SELECT', 'high 9 FCC; low 12 FCC'),
    ('whatever this one has now', $$UPDATE radio SET antenna = 'strong' WHERE radio = 'b'$$, 'high 9 FCC; low 12 FCC'),
    ('even no antenna', $$UPDATE radio SET antenna = NULL WHERE radio = 'b'$$, 'high 9 FCC; low 12 FCC'),
    ('the grant', 'UPDATE mode SET max_gain_dbi = 10.2', 'high 9 FCC; low 10.2 grant'),
    ('the loss adds to both', $$UPDATE mode SET max_gain_dbi = 10.2; UPDATE radio SET loss_db = 0.1 WHERE radio = 'b'$$, 'high 9.1 FCC; low 10.3 grant'),
    ('a negative gain is rounded down too', 'UPDATE mode SET max_gain_dbi = -1.25', 'high -1.3 grant; low -1.3 grant'),
    ('the tightest scenario in which it is on', $$INSERT INTO scenario VALUES ('Duo', 'x', 20), ('Duo', 'y', 40), ('Duo', 'z', 80);
        INSERT INTO scenario_radio VALUES ('Duo', 'x', 'a'), ('Duo', 'y', 'b'), ('Duo', 'z', 'b')$$, 'high 16 FCC; low 19 FCC'),
    ('the tightest market', $$INSERT INTO market VALUES ('Duo', 'fcc_kdb_v06/mpe');
        INSERT INTO power_setting VALUES ('Duo', 'fcc_2021/mpe', 'b', 'high', 1), ('Duo', 'fcc_kdb_v06/mpe', 'b', 'low', 1)$$,
     'high 9 fcc_kdb_v06/mpe; low 12 FCC'),
    ('a filing does not count', $$SELECT test.load('d.csv', 'Duo,b,low,2450,40,0,20,')$$, 'high 9 FCC; low 12 FCC'),
    ('a mode that is off', $$INSERT INTO power_setting VALUES ('Duo', 'fcc_2021/mpe', 'b', 'low', 0, false)$$, 'high 9 FCC; low - none'),
    ('no gain would pass', $$UPDATE mode SET power_dbm = 40, max_gain_dbi = 3 WHERE module = 'watt'$$, 'high - FCC; low - FCC'),
    ('nor beside an unknown radio', $$UPDATE radio SET antenna = NULL WHERE radio = 'a'$$, 'high - FCC; low - FCC'),
    ('nor without a market', 'DELETE FROM market; UPDATE mode SET max_gain_dbi = 3', 'high - -; low - -'),
    ('a measurement was of the old antenna', $$INSERT INTO scenario VALUES ('Duo', 's');
        INSERT INTO measurement (product, scenario, radio, mode, density_mw_cm2) VALUES ('Duo', 's', 'b', 'low', 0.1)$$, 'high 9 FCC; low - FCC')
    ) AS v (name, writes, expected);

SELECT test.after('an exclusion that ignores the gain', $$UPDATE mode SET power_dbm = 0;
    UPDATE market SET rules = 'fcc_kdb_v06' WHERE product = 'Worn'$$, $$SELECT * FROM max_gains('Worn', 'a')$$, 't - none');

-- Seeded products, with mixed methods and distances. An antenna with all the answers passes, and one
-- with 0.2 dB more in any mode does not.
SELECT FROM setseed(0.5);
BEGIN;
INSERT INTO module SELECT 'm' || n FROM generate_series(1, 60) AS n;
INSERT INTO mode (module, mode, freq_mhz, power_dbm)
SELECT 'm' || n, mhz, mhz, round(random() * 30) - 8 FROM generate_series(1, 60) AS n, unnest('{450, 900, 2450, 5800}'::int[]) AS mhz;
INSERT INTO antenna SELECT 'm' || n FROM generate_series(1, 60) AS n;
INSERT INTO product (product, distance_cm) SELECT 'm' || n, ('{3, 10, 20, 30, 45}'::int[])[1 + n % 5] FROM generate_series(1, 60) AS n;
INSERT INTO market SELECT 'm' || n, name FROM generate_series(1, 60) AS n, fccrf.rule_sets() WHERE name = 'fcc_2021' OR random() < 0.2;
INSERT INTO scenario SELECT 'm' || n, 's', NULL, n % 2 = 0 FROM generate_series(1, 60) AS n;
INSERT INTO radio SELECT 'm' || n, 'a', 'm' || n, 'm' || n FROM generate_series(1, 60) AS n
UNION ALL SELECT 'm' || n, 'b', 'tiny', 'plain' FROM generate_series(1, 60) AS n;
INSERT INTO antenna_band
SELECT product, mode::float8, NULL, CASE limited_by WHEN 'none' THEN 100 ELSE max_gain_dbi END
FROM product, max_gains(product, 'a') WHERE product ~ '^m';
DELETE FROM product WHERE product !~ '^m' OR product IN (SELECT antenna FROM antenna_band WHERE gain_dbi IS NULL);
COMMIT;

SELECT test.is('all the answers hold together', 'SELECT count(DISTINCT product) > 30 AS many, bool_and(passes) FROM verdict', 'true true');
SELECT test.after('and none could be higher at ' || mhz || ' MHz',
                  format('UPDATE antenna_band SET gain_dbi = gain_dbi + 0.2 WHERE freq_mhz = %s AND gain_dbi < 99', mhz),
                  'SELECT product FROM verdict GROUP BY product HAVING bool_and(passes)', 'none')
FROM unnest('{450, 900, 2450, 5800}'::int[]) AS mhz;
