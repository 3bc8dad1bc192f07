-- After maker.sql: a row in every table, and every state that a copy of a registry must keep.

ALTER TABLE product ADD owner text DEFAULT 'RF team';
INSERT INTO market VALUES ('Worn', 'eu_1999'), ('Duo', 'rss102_i6');
INSERT INTO power_setting VALUES ('Duo', 'rss102_i6', 'b', 'high', 1.1);
INSERT INTO scenario VALUES ('Box', 'near'), ('Duo', 'both');
INSERT INTO scenario_radio VALUES ('Duo', 'both', 'a');

-- Evidence that holds, and evidence and a measurement that have lapsed.
INSERT INTO evidence VALUES ('Worn', 'fcc_2021', 'Report 1'), ('Worn', 'eu_1999', 'Report 2');
INSERT INTO power_setting VALUES ('Worn', 'eu_1999', 'a', 't', 0.1);
INSERT INTO measurement (product, scenario, radio, mode, density_mw_cm2) VALUES ('Box', 'near', 'a', 'w', 0.1), ('Duo', 'both', 'a', 'w', 0.1);
UPDATE radio SET loss_db = 0.3 WHERE product = 'Box';

-- A sheet with a wrong figure, a device that was renamed, and one that was deleted.
SELECT test.load('lab.csv', E'Hub,r,m,2450,30,0,20,31\nOld,r,m,2450,20,0,20,\nGone,r,m,2450,20,0,20,');
UPDATE product SET product = 'Renamed' WHERE product = 'Old';
DELETE FROM product WHERE product = 'Gone';

UPDATE product SET must_pass = true WHERE product = 'Duo';
