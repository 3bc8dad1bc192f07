-- A made-up fleet in the registry on the search_path, of :products products. On average each has
-- 1.6 markets and 11 sources in all.

BEGIN;

CREATE TEMP TABLE band (family text, mode text, freq_mhz float8, freq_hi_mhz float8, power_dbm float8) ON COMMIT DROP;
INSERT INTO band VALUES
    ('short', 'LE', 2402, 2480, 1),
    ('wifi', 'low', 2412, 2462, 20), ('wifi', 'middle', 5260, 5320, 16), ('wifi', 'high', 5745, 5825, 19),
    ('sub-GHz', 'narrow', 902, 928, 21), ('sub-GHz', 'wide', 903, 927, 23),
    ('cell', '2', 1850, 1910, 22), ('cell', '4', 1710, 1755, 22), ('cell', '5', 824, 849, 21), ('cell', '7', 2500, 2570, 21),
    ('cell', '12', 699, 716, 21), ('cell', '13', 777, 787, 21), ('cell', '14', 788, 798, 21), ('cell', '41', 2496, 2690, 20);

INSERT INTO module (module, fcc_id, min_distance_cm)
SELECT DISTINCT family || grade, 'ID-' || family || grade, CASE family WHEN 'short' THEN 0.5 ELSE 20 END
FROM band, generate_series(0, 5) AS grade;
INSERT INTO mode (module, mode, freq_mhz, freq_hi_mhz, power_dbm, tolerance_db, max_gain_dbi)
SELECT family || grade, mode, freq_mhz, freq_hi_mhz, power_dbm + 0.8 * grade, 1, 5 FROM band, generate_series(0, 5) AS grade;

INSERT INTO antenna SELECT 'A' || size FROM generate_series(0, 7) AS size;
INSERT INTO antenna_band
SELECT 'A' || size, freq_mhz, freq_hi_mhz, gain_dbi + 0.6 * size
FROM (VALUES (690, 960, 0), (1700, 2700, 1), (5100, 5900, 2)) AS bands (freq_mhz, freq_hi_mhz, gain_dbi),
     generate_series(0, 7) AS size;

-- One in five is worn, and has one radio. The others have two or three.
INSERT INTO product (product, distance_cm)
SELECT 'model ' || n, CASE n % 5 WHEN 0 THEN 0.5 + n % 4 / 2.0 ELSE 20 + n % 13 END FROM generate_series(1, :products) AS n;

INSERT INTO market
SELECT 'model ' || n, rules
FROM generate_series(1, :products) AS n,
     unnest(ARRAY[CASE WHEN n % 4 < 2 THEN 'fcc_2021' ELSE 'fcc_kdb_v06' END,
                  CASE WHEN n % 9 < 4 THEN 'rss102_i6' END, CASE WHEN n % 19 < 3 THEN 'eu_1999' END]) AS rules
WHERE rules IS NOT NULL;

INSERT INTO radio (product, radio, module, antenna, loss_db)
SELECT 'model ' || n, family, family || luck % 6, 'A' || luck / 6 % 8, luck % 101 / 100.0
FROM generate_series(1, :products) AS n,
     string_to_table((ARRAY['short', 'short sub-GHz', 'wifi sub-GHz', 'wifi sub-GHz cell', 'wifi sub-GHz cell'])[1 + n % 5],
                     ' ') AS family,
     LATERAL (SELECT hashtext(family || n) & 65535) AS drawn (luck);

COMMIT;
