-- A made-up maker's products, built from shared modules, in the registry rf. Then a few weeks of
-- changes. No figure here is of a real part.

SET search_path = rf;

BEGIN;

INSERT INTO module (module, fcc_id, min_distance_cm, may_colocate) VALUES
    ('BLE chip',     'DEMO-BLE',   0.5, true),
    ('Wi-Fi module', 'DEMO-WIFI',  20,  true),
    ('LTE modem',    'DEMO-LTE',   20,  true),
    ('LoRa module',  'DEMO-LORA',  20,  true),
    ('Radar sensor', 'DEMO-RADAR', 20,  false);

INSERT INTO mode (module, mode, freq_mhz, freq_hi_mhz, power_dbm, tolerance_db, max_gain_dbi) VALUES
    ('BLE chip',     'LE',      2402,  2480,  2,  1, 5),
    ('Wi-Fi module', '2.4 GHz', 2412,  2462,  21, 1, 6),
    ('Wi-Fi module', '5 GHz',   5180,  5825,  20, 1, 6),
    ('LTE modem',    'Band 13', 777,   787,   23, 1, 9),
    ('LTE modem',    'Band 4',  1710,  1755,  23, 1, 6),
    ('LoRa module',  'FHSS',    902.3, 914.9, 21, 1, 6),
    ('Radar sensor', 'FMCW',    58000, 62000, 8,  1, 7);

INSERT INTO antenna (antenna) VALUES ('Chip'), ('Flex'), ('Dipole'), ('Panel'), ('Patch');

INSERT INTO antenna_band (antenna, freq_mhz, freq_hi_mhz, gain_dbi) VALUES
    ('Chip',   2400,  2500,  0.5),
    ('Flex',   698,   960,   0),   ('Flex',   1710, 2700, 2),   ('Flex',   5150, 5850, 3),
    ('Dipole', 698,   960,   2),   ('Dipole', 1710, 2700, 3.5), ('Dipole', 5150, 5850, 5),
    ('Panel',  698,   960,   8.5), ('Panel',  1710, 2700, 11),
    ('Patch',  57000, 64000, 6);

-- The models of a family differ in their distance.
CREATE TEMP TABLE model ON COMMIT DROP AS
SELECT family || n AS product, family, distance_cm, markets
FROM (VALUES ('Gateway G',    '{20, 20, 25, 30, 40, 50}'::float8[], '{fcc_2021, rss102_i6, eu_1999}'::text[]),
             ('Router R',     '{20, 22, 25, 30, 35}',               '{fcc_2021, rss102_i6, eu_1999}'),
             ('Tracker T',    '{20, 25, 30, 45}',                   '{fcc_2021, rss102_i6}'),
             ('Meter M',      '{20, 25, 30, 40}',                   '{fcc_kdb_v06, rss102_i6}'),
             ('Camera C',     '{20, 30, 50}',                       '{fcc_2021, eu_1999}'),
             ('Thermostat H', '{20, 25}',                           '{fcc_2021}'),
             ('Beacon B',     '{1, 1.5, 2, 3}',                     '{fcc_2021, rss102_i5, eu_1999}'),
             ('Earbud E',     '{0.5, 0.5}',                         '{fcc_kdb_v06, eu_1999}')
     ) AS families (family, distances, markets),
     unnest(distances) WITH ORDINALITY AS d (distance_cm, n);

INSERT INTO product (product, distance_cm) SELECT product, distance_cm FROM model;
INSERT INTO market (product, rules) SELECT product, unnest(markets) FROM model;
INSERT INTO radio (product, radio, module, antenna)
SELECT product, radio, module, antenna
FROM model JOIN (VALUES
    ('Gateway G',    'LTE',   'LTE modem',    'Dipole'),
    ('Gateway G',    'Wi-Fi', 'Wi-Fi module', 'Dipole'),
    ('Gateway G',    'LoRa',  'LoRa module',  'Dipole'),
    ('Router R',     'LTE',   'LTE modem',    'Dipole'),
    ('Router R',     'Wi-Fi', 'Wi-Fi module', 'Flex'),
    ('Tracker T',    'LTE',   'LTE modem',    'Flex'),
    ('Tracker T',    'BLE',   'BLE chip',     'Chip'),
    ('Meter M',      'LoRa',  'LoRa module',  'Flex'),
    ('Camera C',     'Wi-Fi', 'Wi-Fi module', 'Flex'),
    ('Thermostat H', 'Wi-Fi', 'Wi-Fi module', 'Flex'),
    ('Beacon B',     'BLE',   'BLE chip',     'Chip'),
    ('Earbud E',     'BLE',   'BLE chip',     'Chip')
    ) AS radios (family, radio, module, antenna) USING (family);

-- Two are worn, closer than their modem's grant allows. A laboratory has evaluated one of them.
INSERT INTO product (product, distance_cm) VALUES ('Pendant P1', 1), ('Pendant P2', 1.5);
INSERT INTO market (product, rules) VALUES
    ('Pendant P1', 'fcc_2021'), ('Pendant P1', 'rss102_i6'), ('Pendant P2', 'fcc_2021'), ('Pendant P2', 'eu_1999');
INSERT INTO radio (product, radio, module, antenna) VALUES
    ('Pendant P1', 'LTE', 'LTE modem', 'Flex'), ('Pendant P2', 'LTE', 'LTE modem', 'Flex');
INSERT INTO evidence (product, rules, reference) VALUES ('Pendant P1', 'fcc_2021', 'SAR report 26-014');

-- A watch was measured on the wrist.
INSERT INTO product (product, distance_cm) VALUES ('Watch W1', 0.5);
INSERT INTO market (product, rules) VALUES ('Watch W1', 'fcc_2021'), ('Watch W1', 'eu_1999');
INSERT INTO radio (product, radio, module, antenna) VALUES ('Watch W1', 'BLE', 'BLE chip', 'Flex');
INSERT INTO scenario (product, scenario, distance_cm, limb) VALUES ('Watch W1', 'wrist', 0, true);
INSERT INTO measurement (product, scenario, radio, mode, sar_10g_w_kg) VALUES ('Watch W1', 'wrist', 'BLE', 'LE', 0.09);

-- Two are not finished.
INSERT INTO product (product, distance_cm) VALUES ('Doorbell D1', 20), ('Speaker S1', 20);
INSERT INTO market (product, rules) VALUES ('Doorbell D1', 'fcc_2021');
INSERT INTO radio (product, radio, module, antenna) VALUES
    ('Doorbell D1', 'Wi-Fi', 'Wi-Fi module', NULL), ('Speaker S1', 'Wi-Fi', 'Wi-Fi module', 'Flex');

UPDATE product SET must_pass = true WHERE product LIKE 'Router %';

COMMIT;

-- Each statement from here is a transaction of its own in the history.

-- Two gateways get an outdoor antenna. In one of them, less power in Canada makes up for it.
UPDATE radio SET antenna = 'Panel' WHERE product IN ('Gateway G2', 'Gateway G3') AND radio = 'LTE';
INSERT INTO power_setting (product, rules, radio, mode, backoff_db) VALUES
    ('Gateway G3', 'rss102_i6', 'LTE', 'Band 13', 2), ('Gateway G3', 'rss102_i6', 'LTE', 'Band 4', 2);

INSERT INTO market (product, rules) VALUES ('Earbud E2', 'rss102_i6');

INSERT INTO radio (product, radio, module, antenna) VALUES ('Thermostat H2', 'Radar', 'Radar sensor', 'Patch');

-- A laboratory's sheet, with a slipped decimal point and less power than the module has.
SELECT * FROM load_sheet('Camera C1.csv', convert_to(
'Radio, Mode,    Frequency (MHz), Power (dBm), Gain (dBi), Distance (cm), Power density (mW/cm2)
Wi-Fi,  2.4 GHz, 2437,            22,          2,          20,            0.0050
Wi-Fi,  5 GHz,   5785,            19,          3,          20,            0.0315', 'UTF8'));

RESET search_path;
