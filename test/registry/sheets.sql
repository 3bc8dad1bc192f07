-- load_sheet, and the scenario "filed".

CREATE TEMP VIEW hub AS SELECT verdict, ratio, scenario FROM short WHERE product = 'Hub';
\set watt 'Hub,r,m,2450,30,0,20,'

SELECT test.is('a sheet is added', format('SELECT * FROM load_sheet(''a.csv'', test.file(%L))', :'watt'), 'Hub fcc_2021 added -');
SELECT FROM test.load('a.csv', :'watt');
SELECT test.is('it made the product and the market', 'TABLE hub', 'compliant 0.199 filed');

SELECT test.digest() AS before \gset
SELECT test.is('again, it is unchanged', format('SELECT test.load(''a.csv'', %L), test.digest()', :'watt'), 'Hub unchanged ' || :'before');
SELECT test.is('also for the command, which asks for other words', format($$SELECT test.load('a.csv', %L,
    '{"rules": "fcc_2021/mpe", "wording": "flags"}')$$, :'watt'), 'Hub unchanged');
SELECT test.is('another file replaces it', $$SELECT test.load('a.csv', E'Hub,r,m,2450,33,0,20,\nNew,r,m,2450,30,0,20,')$$, 'Hub replaced; New added');
SELECT test.is('so does another given', format($$SELECT test.load('a.csv', %L, '{"rules": "FCC_2021/mpe", "duty": "100 %%"}')$$, :'watt'), 'Hub replaced');

SELECT test.after(name, writes, 'TABLE hub', expected) FROM (VALUES
    ('the old rows go', $$SELECT test.load('a.csv', 'Hub,r,m,2450,27,0,20,')$$, 'compliant 0.100 filed'),
    ('a device that the new file lacks has no sheet', $$SELECT test.load('a.csv', 'New,r,m,2450,30,0,20,')$$, 'incomplete - filed'),
    ('other given rules make another sheet', format($$SELECT test.load('a.csv', %L, '{"rules": "fcc_kdb_v06"}')$$, :'watt'),
     'compliant 0.199 filed; compliant 0.199 filed'),
    ('radios of two sheets add up, even with one name', format($$SELECT test.load('b.csv', %L)$$, :'watt'), 'compliant 0.398 filed'),
    ('also where all rows of each take turns', format($$SELECT test.load(name, %L, '{"rules": "fcc_2021/mpe", "radios": "one"}')
        FROM unnest('{a.csv, b.csv}'::text[]) AS name$$, :'watt'), 'compliant 0.398 filed'),
    ('rows of one radio take turns', format($$SELECT test.load('a.csv', %L)$$, :'watt' || E'\n' || :'watt'), 'compliant 0.199 filed'),
    ('deleting the row withdraws it', 'DELETE FROM sheet', 'incomplete - filed'),
    ('as does TRUNCATE', 'TRUNCATE sheet', 'incomplete - filed'),
    ('a row that is written by hand is read too', $$UPDATE sheet SET file = test.file('Hub,r,m,2450,40,0,20,')$$, 'exceeds_limit 1.989 filed'),
    ('and one that is renamed counts once', $$UPDATE sheet SET file_name = 'z.csv'$$, 'compliant 0.199 filed'),
    ('a market without a sheet', $$INSERT INTO market VALUES ('Hub', 'eu_1999')$$, 'compliant 0.199 filed; incomplete - filed'),
    ('without a radio, scenarios do not count', $$INSERT INTO scenario VALUES ('Hub', 'far', 100)$$, 'compliant 0.199 filed'),
    ('parts do not hide a filing', $$UPDATE product SET distance_cm = 20; INSERT INTO radio VALUES ('Hub', 'a', 'tiny', 'plain')$$, 'compliant 0.199 filed'),
    ('nor a filing the parts', $$UPDATE product SET distance_cm = 20; INSERT INTO radio VALUES ('Hub', 'a', 'watt', 'strong')$$, 'exceeds_limit 1.989 -'),
    ('its rows follow a market to another method', $$UPDATE market SET rules = 'fcc_2021' WHERE product = 'Hub'$$, 'exempt 0.327 filed'),
    ('but give no pass under other rules', $$UPDATE market SET rules = 'eu_1999' WHERE product = 'Hub'$$, 'incomplete - filed'),
    ('a deleted product stays deleted', $$DELETE FROM product WHERE product = 'Hub'; CALL fccrf.install_registry()$$, 'none'),
    ('also after TRUNCATE', 'TRUNCATE product CASCADE; CALL fccrf.install_registry()', 'none'),
    ('a market that is entered again gets no pass from its old sheet', $$DELETE FROM market WHERE product = 'Hub'; INSERT INTO market VALUES ('Hub', 'fcc_2021/mpe')$$, 'incomplete - filed')
    ) AS v (name, writes, expected);

SELECT test.after('loading it again brings a deleted product back', $$DELETE FROM product WHERE product = 'Hub'$$,
    format('SELECT test.load(''a.csv'', %L)', :'watt'), 'Hub added');
SELECT test.after('a filing follows its product''s new name', $$UPDATE product SET product = 'Hub 2' WHERE product = 'Hub';
    CALL fccrf.install_registry(); SELECT test.load('a.csv', 'Hub,r,m,2450,33,0,20,')$$,
    $$SELECT product, ratio FROM short WHERE product LIKE 'Hub%'$$, 'Hub 2 0.397');

-- The box passes by its parts, and its sheet fails it.
SELECT test.after('a failing sheet stays with its product: ' || name, $$SELECT test.load('b.csv', 'Box,r,m,2450,40,0,20,', '{}');
    DELETE FROM market WHERE (product, rules) = ('Box', 'fcc_2021/mpe');$$ || writes,
    $$SELECT product, rules, verdict FROM verdict WHERE product IN ('Box', 'Crate')$$, expected)
FROM (VALUES
    ('another method, and a new load', $$UPDATE market SET rules = 'fcc_2021/mpe' WHERE product = 'Box';
        SELECT test.load('b.csv', 'Box,r,m,2450,40,0,20,40', '{}')$$, 'Box fcc_2021/mpe exceeds_limit'),
    ('new names for the product and the file', $$UPDATE product SET product = 'Crate' WHERE product = 'Box';
        UPDATE sheet SET file_name = 'c.csv' WHERE file_name = 'b.csv'$$, 'Crate fcc_2021 exceeds_limit'),
    ('a new name, and rules that cannot be read', $$UPDATE product SET product = 'Crate' WHERE product = 'Box';
        SELECT load_sheet('b.csv', convert_to(E'Model,Rules,MHz,dBm,dBi,cm\nBox,fcc_1996,2450,40,0,20', 'UTF8'))$$, 'Crate fcc_2021 incomplete'),
    ('a market that is deleted and entered again', $$DELETE FROM market; INSERT INTO market VALUES ('Box', 'fcc_2021')$$,
     'Box fcc_2021 incomplete'),
    ('until it is withdrawn', $$DELETE FROM market; INSERT INTO market VALUES ('Box', 'fcc_2021'); DELETE FROM sheet$$, 'Box fcc_2021 exempt')
    ) AS v (name, writes, expected);

SELECT test.is('a device without a name takes the file''s',
    $$SELECT product FROM load_sheet('AP v1.2.csv', convert_to(E'MHz,dBm,dBi,cm\n2450,1,1,20', 'UTF8'))$$, 'AP v1.2');

SELECT test.is('a row with a problem is told', $$SELECT action, problem FROM load_sheet('b.csv', test.file('Hub,r,m,2450,much,0,20,'))$$,
    'added row 2: %"much"%');
SELECT test.after('and makes its scenario incomplete', $$SELECT test.load('b.csv', 'Hub,r,m,2450,much,0,20,')$$,
    $$SELECT verdict, reason FROM verdict WHERE product = 'Hub'$$, 'incomplete Sheet "b.csv", row 2: %"much"%');
SELECT test.after('rows whose rules cannot be read stop every market', $$SELECT load_sheet('b.csv', convert_to(
    E'Model,Rules,MHz,dBm,dBi,cm\nHub,fcc_1996,2450,1,1,20\nBox,fcc_1996,2450,1,1,20\nNew,fcc_1996,2450,1,1,20', 'UTF8'))$$,
    $$SELECT product, rules, verdict FROM verdict WHERE reason ~ 'fcc_1996'$$,
    'Box fcc_2021/mpe incomplete; Hub fcc_2021/mpe incomplete; New - incomplete');

SELECT test.is('refused: ' || name, format($$SELECT *, test.digest(), (SELECT count(*) FROM sheet) FROM load_sheet(%L, %L, %L)$$, file_name, file, given),
               format('- - refused %s %s 1', problem, :'before'))
FROM (VALUES ('a missing column', 'a.csv', E'MHz,dBm,dBi\n2412,1,1'::bytea, '{"rules": "fcc_2021/mpe"}', 'the sheet has no distance column'),
             ('no rows', 'a.csv', test.file(''), '{"rules": "fcc_2021/mpe"}', '%no rows%'),
             ('an empty file', 'a.csv', '', '{"rules": "fcc_2021/mpe"}', '%'),
             ('an unknown key', 'a.csv', test.file(:'watt'), '{"colour": "red"}', '%colour%'),
             ('unknown rules', 'a.csv', test.file(:'watt'), '{"rules": "fcc_1996"}', '%fcc_1996%'),
             ('a given that is no object', 'a.csv', test.file(:'watt'), '3', '%'),
             ('no file', 'a.csv', NULL, '{}', 'a sheet needs%'),
             ('no name', NULL, test.file(:'watt'), '{}', 'a sheet needs%')) AS v (name, file_name, file, given, problem);
