-- The products that most tests start from, in the registry on the search_path.
--
-- At 20 cm, 1 W of EIRP is 1000 / (4 pi 400) = 0.1989 mW/cm2. From 1.5 GHz the FCC's limit is
-- 1 mW/cm2, so that is also its ratio, and it has 7.01 dB of headroom.

BEGIN;
INSERT INTO module (module, fcc_id) VALUES ('watt', 'ID-W'), ('cell', 'ID-C'), ('tiny', 'ID-T');
INSERT INTO mode (module, mode, freq_mhz, freq_hi_mhz, power_dbm) VALUES
    ('watt', 'w', 2400, 2480, 30), ('cell', 'high', 1850, 1910, 27), ('cell', 'low', 1710, 1755, 24),
    ('tiny', 't', 2400, 2480, 13);
INSERT INTO antenna VALUES ('plain'), ('twin'), ('strong');
INSERT INTO antenna_band VALUES ('plain', 1500, 6000, 0), ('twin', 1500, 6000, 0), ('strong', 1500, 6000, 10);

INSERT INTO product (product, distance_cm) VALUES ('Box', 20), ('Duo', 20), ('Worn', 0.5);
INSERT INTO market VALUES ('Box', 'fcc_2021/mpe'), ('Duo', 'fcc_2021/mpe'), ('Worn', 'fcc_2021');
INSERT INTO radio (product, radio, module, antenna) VALUES
    ('Box', 'a', 'watt', 'plain'), ('Duo', 'a', 'watt', 'plain'), ('Duo', 'b', 'cell', 'plain'), ('Worn', 'a', 'tiny', 'plain');
INSERT INTO scenario (product, scenario) VALUES ('Worn', 'body');
COMMIT;

CREATE VIEW short AS
SELECT product, rules, verdict, open, severity, round(ratio::numeric, 3) AS ratio, round(headroom_db::numeric, 1) AS db,
       scenario, radio, mode, reason
FROM verdict;
