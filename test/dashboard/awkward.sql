-- Adds to the demo's fleet what a dashboard might hide, count twice or take for markup.
\set product '<img src=x onerror=alert(1)> O''Neil \\ 50%% :a {{ 7*7 }} 無線'
\set module '<b>Wi-Fi</b> 6'
\set antenna '5" whip''; -- \\'
SET client_encoding = UTF8;
SET search_path = rf;
ALTER DATABASE :"DBNAME" SET timezone = 'Asia/Tokyo';
CREATE ROLE "<i>ann</i>" SUPERUSER;
SET ROLE "<i>ann</i>";

BEGIN;
INSERT INTO module (module) VALUES (:'module');
INSERT INTO mode (module, mode, freq_mhz, power_dbm, max_gain_dbi) VALUES (:'module', '<i>n</i>', 2450, 33, 3);
INSERT INTO antenna (antenna) VALUES (:'antenna');
INSERT INTO antenna_band (antenna, freq_mhz, freq_hi_mhz, gain_dbi) VALUES (:'antenna', 2400, 2500, 6);
INSERT INTO product (product, distance_cm) VALUES (:'product', 20), ('007', 20), ('Unsold', 20), ('Withdrawn', 20);
INSERT INTO market (product, rules)
VALUES (:'product', 'fcc_2021'), (:'product', 'rss102_i6'), ('007', 'fcc_2021'), ('Withdrawn', 'fcc_2021');
INSERT INTO radio (product, radio, module, antenna)
VALUES (:'product', '<u>left</u>', :'module', :'antenna'),
       (:'product', '<u>right</u>', :'module', :'antenna'),
       ('007', '<u>main</u>', :'module', NULL);
COMMIT;

DELETE FROM product WHERE product = 'Withdrawn';
