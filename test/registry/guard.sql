-- The guard. The box passes; so does the worn product, by its measurement.

INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't', 0.8);
INSERT INTO scenario VALUES ('Box', 's');
UPDATE product SET must_pass = true WHERE product IN ('Box', 'Worn');

\set harm 'UPDATE mode SET power_dbm = 40 WHERE module = ''watt'';'
\set mend 'UPDATE mode SET power_dbm = 30 WHERE module = ''watt'';'
\set news 'INSERT INTO measurement (product, scenario, radio, mode, density_mw_cm2) VALUES (''Box'', ''s'', ''a'', ''w'', 2);'

SELECT test.after('the guard stops ' || name, writes, 'SELECT', '23514 product "' || product || '" must pass%') FROM (VALUES
    ('a change to a shared module', :'harm', 'Box'),
    ('a missing antenna', $$UPDATE radio SET antenna = NULL WHERE product = 'Box'$$, 'Box'),
    ('a new market that fails', $$INSERT INTO market VALUES ('Box', 'fcc_2021/one_milliwatt')$$, 'Box'),
    ('a market changed to one that fails', $$UPDATE market SET rules = 'fcc_2021/one_milliwatt' WHERE product = 'Box'$$, 'Box'),
    ('the loss of the last market', $$DELETE FROM market WHERE product = 'Box'$$, 'Box'),
    ('TRUNCATE', 'TRUNCATE antenna_band', 'Box'),
    ('a change that makes a measurement lapse', $$UPDATE radio SET loss_db = 1$$, 'Worn'),
    ('a cascade that takes a measurement', $$DELETE FROM scenario WHERE product = 'Worn'$$, 'Worn'),
    ('must_pass on an open product', :'harm' || $$UPDATE product SET must_pass = false WHERE product = 'Box';
        UPDATE product SET must_pass = true WHERE product = 'Duo'$$, 'Duo'),
    ('a new product that is open', $$INSERT INTO product (product, must_pass) VALUES ('New', true)$$, 'New'),
    ('even if a sheet follows', $$INSERT INTO product (product, must_pass) VALUES ('New', true); SELECT test.load('n.csv', 'New,,m,2450,40,0,20,')$$, 'New'),
    ('harm before news', :'harm' || :'news', 'Box'),
    ('harm behind news that is then withdrawn', :'news' || :'harm' || $$DELETE FROM measurement WHERE product = 'Box'$$, 'Box'),
    ('harm before a sheet', :'harm' || $$SELECT test.load('b.csv', 'Box,,m,2450,10,0,20,')$$, 'Box'),
    ('harm before install_registry', :'harm' || 'CALL fccrf.install_registry()', 'Box'),
    ('harm before a new name', :'harm' || $$UPDATE product SET product = 'Crate' WHERE product = 'Box'$$, 'Crate'),
    ('harm in one statement with a measurement', $$WITH harm AS (UPDATE mode SET power_dbm = 40 WHERE module = 'watt')
        INSERT INTO measurement VALUES ('Box', 's', 'a', 'w')$$, 'Box'),
    ('harm after an early check', 'SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED;' || :'harm', 'Box'),
    ('harm while must_pass is off', 'UPDATE product SET must_pass = false;' || :'harm' ||
        $$UPDATE product SET must_pass = true WHERE product = 'Box'$$, 'Box'),
    ('harm after harm was mended', :'harm' || :'mend' || :'harm', 'Box')) AS v (name, writes, product);

SELECT test.after('the guard lets in ' || name, writes, $$SELECT product FROM verdict JOIN product USING (product) WHERE open AND must_pass$$, open)
FROM (VALUES
    ('harm that is mended', :'harm' || :'mend', 'none'),
    ('harm to a product that is not guarded', $$UPDATE mode SET power_dbm = 40 WHERE module = 'cell'$$, 'none'),
    ('harm, if must_pass goes too', :'harm' || 'UPDATE product SET must_pass = false', 'none'),
    ('a deleted product', :'harm' || $$DELETE FROM product WHERE product = 'Box'$$, 'none'),
    ('a change with its new measurement', 'UPDATE radio SET loss_db = 1; UPDATE measurement SET sar_1g_w_kg = 0.7', 'none'),
    ('a change with its evidence', $$DELETE FROM scenario WHERE product = 'Worn'; INSERT INTO evidence VALUES ('Worn', 'fcc_2021', 'R')$$, 'none'),
    ('a new product that passes', $$INSERT INTO product VALUES ('New', NULL, 20, true); INSERT INTO market VALUES ('New', 'fcc_2021');
        INSERT INTO radio VALUES ('New', 'a', 'tiny', 'plain')$$, 'none'),
    ('new names, even when it checks at once', $$SET CONSTRAINTS ALL IMMEDIATE; UPDATE product SET product = product || '2';
        UPDATE radio SET radio = radio || '2'; UPDATE scenario SET scenario = scenario || '2'$$, 'none'),
    ('a measurement', :'news', 'Box'),
    ('a measurement that is corrected', 'UPDATE measurement SET sar_1g_w_kg = 2', 'Worn'),
    ('or withdrawn', 'DELETE FROM measurement', 'Worn'),
    ('a measurement after a harmless change', $$UPDATE radio SET loss_db = 1 WHERE product = 'Box';$$ || :'news', 'Box'),
    ('and before one', :'news' || $$UPDATE product SET fcc_id = 'ID'; UPDATE mode SET max_gain_dbi = 3$$, 'Box'),
    ('and before a change that does not mend it', :'news' || 'UPDATE mode SET power_dbm = 29 WHERE module = ''watt''', 'Box'),
    ('a measurement just after must_pass', $$UPDATE product SET must_pass = false; UPDATE product SET must_pass = true;$$ || :'news', 'Box'),
    ('a sheet', $$SELECT test.load('b.csv', 'Box,,m,2450,40,0,20,')$$, 'Box'),
    ('a sheet of a new market', $$SELECT test.load('b.csv', 'Box,,m,2450,40,0,20,', '{"rules": "eu_1999"}')$$, 'Box'),
    ('also just after must_pass', $$UPDATE product SET must_pass = false; UPDATE product SET must_pass = true;
        SELECT test.load('b.csv', 'Box,,m,2450,40,0,20,', '{"rules": "eu_1999"}')$$, 'Box'),
    ('a sheet of two markets', $$SELECT load_sheet('b.csv', convert_to(E'Model,Rules,MHz,dBm,dBi,cm
Box,fcc_2021/mpe,2450,40,0,20\nDuo,eu_1999,2450,40,0,20', 'UTF8'))$$, 'Box'),
    ('install_registry', 'SET LOCAL session_replication_role = replica;' || :'harm' ||
        'SET LOCAL session_replication_role = origin; CALL fccrf.install_registry()', 'Box')) AS v (name, writes, open);

-- Once bad news is in, the product is not newly open.
:news
SELECT test.after('an open product may ' || name, writes, 'SELECT count(*) FROM verdict JOIN product USING (product) WHERE open AND must_pass', '1')
FROM (VALUES ('change', :'harm'), ('get a new name', $$UPDATE product SET product = 'Crate' WHERE product = 'Box'$$),
             ('be written with must_pass as it was', $$UPDATE product SET must_pass = true WHERE product = 'Box'$$),
             ('stay open when the news is withdrawn', :'harm' || $$DELETE FROM measurement WHERE product = 'Box'$$),
             ('close and open again', $$DELETE FROM measurement WHERE product = 'Box';$$ || :'harm')) AS v (name, writes);
SELECT test.after('but not open in one more market', $$INSERT INTO market VALUES ('Box', 'eu_1999')$$, 'SELECT', '23514 %"Box"%eu_1999');

BEGIN;
DELETE FROM scenario WHERE product = 'Worn';
INSERT INTO evidence VALUES ('Worn', 'fcc_2021', 'R');
COMMIT;
SELECT FROM test.load('n.csv', 'Near,,m,2450,0,0,0.5,', '{}');
UPDATE product SET must_pass = true WHERE product = 'Near';
SELECT FROM test.load('n.csv', 'Near,,m,2450,20,0,0.5,', '{}');
SELECT test.after('evidence that comes and goes leaves an open product as it was', $$
    INSERT INTO evidence VALUES ('Near', 'fcc_2021', 'R'); DELETE FROM evidence WHERE product = 'Near'$$,
    $$SELECT open FROM verdict WHERE product = 'Near'$$, 'true');
SELECT test.after('the guard stops the loss of evidence', 'DELETE FROM evidence', 'SELECT', '23514 product "Worn" must pass%');

-- It waits for the commit itself, and a savepoint takes its blame back.
BEGIN;
SAVEPOINT trial;
DELETE FROM evidence;
SELECT CASE WHEN open THEN 'ok' ELSE 'not ok' END || ' a what-if is not stopped' FROM verdict WHERE product = 'Worn';
ROLLBACK TO trial;
COMMIT;
