-- The tables: what they take, what they refuse, and what a deletion or a new key takes along.

SELECT test.is('the columns of each table and view are those promised', $$
    SELECT name FROM (VALUES
        ('module', 'module fcc_id min_distance_cm may_colocate'),
        ('mode', 'module mode freq_mhz freq_hi_mhz power_dbm tolerance_db duty_pct max_gain_dbi'),
        ('antenna', 'antenna'), ('antenna_band', 'antenna freq_mhz freq_hi_mhz gain_dbi'),
        ('product', 'product fcc_id distance_cm must_pass details'), ('market', 'product rules'),
        ('radio', 'product radio module antenna loss_db'), ('power_setting', 'product rules radio mode backoff_db enabled'),
        ('scenario', 'product scenario distance_cm occupational limb'), ('scenario_radio', 'product scenario radio'),
        ('measurement', 'product scenario radio mode sar_1g_w_kg sar_10g_w_kg density_mw_cm2 confirmed_at'),
        ('evidence', 'product rules reference confirmed_at'), ('sheet', 'file_name given file'),
        ('transmitter', 'product rules scenario radio mode module antenna freq_mhz power_dbm gain_dbi distance_cm tolerance_db '
                        'duty_pct loss_db freq_hi_mhz reflection occupational limb measured_sar_w_kg measured_mw_cm2 source problem'),
        ('verdict', 'product rules verdict passes open severity headroom_db ratio method citation scenario radio mode reason'),
        ('share', 'product rules scenario radio mode method share counts limiting'), ('finding', 'product kind radio mode detail'),
        ('history', 'changed_at changed_by product rules verdict_before verdict open_before open headroom_before_db headroom_db'),
        ('part', 'product radio module antenna')) AS promised (name, columns)
    WHERE NOT (SELECT starts_with(string_agg(attname, ' ' ORDER BY attnum), columns)
               FROM pg_attribute WHERE attrelid = name::regclass AND attnum > 0)$$, 'none');

SELECT test.is('the views'' columns are plain, but for source', $$
    SELECT attrelid::regclass, attname FROM pg_attribute
    WHERE attrelid = ANY ('{transmitter, verdict, share, finding, history, part}'::regclass[])
      AND atttypid <> ALL ('{text, float8, int, boolean, timestamptz}'::regtype[])$$, 'transmitter source');

SELECT test.is('every table, view and routine has a comment', $$
    SELECT relname FROM pg_class
    WHERE relnamespace = 'rf'::regnamespace AND relkind IN ('r', 'v') AND obj_description(oid, 'pg_class') IS NULL
    UNION ALL
    SELECT proname FROM pg_proc WHERE pronamespace = 'rf'::regnamespace AND obj_description(oid, 'pg_proc') IS NULL$$, 'short');

SELECT test.is('no CHECK or generated column holds a verdict', $$
    SELECT conname FROM pg_constraint WHERE connamespace = 'rf'::regnamespace AND contype = 'c'
      AND pg_get_constraintdef(oid) ~ 'assess|passes'
    UNION ALL SELECT attname FROM pg_attribute WHERE attgenerated <> ''$$, 'none');

SELECT test.is('the layout has its version', 'TABLE _layout', '1');

SELECT test.after('the defaults', $$INSERT INTO power_setting VALUES ('Box', 'fcc_2021/mpe', 'a', 'w')$$, $$
    SELECT may_colocate, tolerance_db, duty_pct, must_pass, loss_db, backoff_db, enabled, occupational, limb
    FROM module, mode, product, radio, power_setting, scenario LIMIT 1$$, 'true 0 100 false 0 0 true false false');

-- Every figure of every table, with every kind of value that it cannot have.
BEGIN;
INSERT INTO power_setting VALUES ('Box', 'fcc_2021/mpe', 'a', 'w');
INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't');
SELECT test.after(format('%s.%s refuses %s, and names the row', attrelid::regclass, attname, bad),
                  format('UPDATE %s SET %I = %L', attrelid::regclass, attname, bad), 'SELECT',
                  format('22023 %s (%%): %s %s %%', attrelid::regclass, attname, bad))
FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid, unnest('{NaN, Infinity, -Infinity, -1000, 1e+30}'::text[]) AS bad
WHERE relnamespace = 'rf'::regnamespace AND relkind = 'r' AND relname !~ '^_' AND atttypid = 'float8'::regtype
ORDER BY attrelid, attnum;
ROLLBACK;

SELECT test.after(name, writes, 'SELECT', expected) FROM (VALUES
    ('a band upside down', $$UPDATE mode SET freq_hi_mhz = 100 WHERE mode = 'w'$$, '22023 mode (watt, w): freq_hi_mhz 100 %'),
    ('a duty cycle of 0', $$UPDATE mode SET duty_pct = 0 WHERE mode = 'w'$$, '22023 mode (watt, w): duty_pct 0 %'),
    ('a back-off that adds power', $$INSERT INTO power_setting VALUES ('Box', 'fcc_2021/mpe', 'a', 'w', -1)$$,
     '22023 power_setting (Box, fcc_2021/mpe, a, w): backoff_db -1 %'),
    ('unknown rules', $$INSERT INTO market VALUES ('Box', 'fcc_1996')$$, '22023 market (Box, fcc_1996): %not a rule set%'),
    ('an unknown method', $$INSERT INTO market VALUES ('Box', 'eu_1999/sar_table')$$, '22023 market (Box, eu_1999/sar_table): %'),
    ('the scenario "filed"', $$INSERT INTO scenario VALUES ('Box', 'filed')$$, '22023 scenario (Box, filed): %reserved%'),
    ('a blank scenario', $$INSERT INTO scenario VALUES ('Box', ' ')$$, '22023 %blank'),
    ('details that no exhibit takes', $$UPDATE product SET details = '{"a": [1]}' WHERE product = 'Box'$$, '22023 product (Box): details %'),
    ('a module that is in use', $$DELETE FROM module WHERE module = 'watt'$$, '23503 %'),
    ('an antenna that is in use', $$DELETE FROM antenna WHERE antenna = 'plain'$$, '23503 %')
    ) AS refused (name, writes, expected);

SELECT test.after('rules are kept in lower case', $$
    INSERT INTO market VALUES ('Box', 'RSS102_I6');
    INSERT INTO power_setting VALUES ('Box', 'Rss102_I6', 'a', 'w');
    INSERT INTO evidence VALUES ('Box', 'RSS102_i6', 'R')$$,
    $$SELECT rules FROM market JOIN power_setting USING (product, rules) JOIN evidence USING (product, rules)$$, 'rss102_i6');

BEGIN;
INSERT INTO power_setting VALUES ('Worn', 'fcc_2021', 'a', 't', 1);
INSERT INTO scenario_radio VALUES ('Worn', 'body', 'a');
INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't', 0.8);
INSERT INTO evidence VALUES ('Worn', 'fcc_2021', 'R');

SELECT test.after('deleting a ' || name || ' deletes what belongs to it', format($$DELETE FROM %I WHERE product = 'Worn'$$, name), $$
    SELECT tableoid::regclass FROM (SELECT tableoid, product FROM market UNION ALL SELECT tableoid, product FROM radio
        UNION ALL SELECT tableoid, product FROM scenario UNION ALL SELECT tableoid, product FROM power_setting
        UNION ALL SELECT tableoid, product FROM scenario_radio UNION ALL SELECT tableoid, product FROM measurement
        UNION ALL SELECT tableoid, product FROM evidence) AS rest WHERE product = 'Worn'$$, rest)
FROM (VALUES ('product', 'none'), ('market', 'measurement; radio; scenario; scenario_radio'),
             ('radio', 'evidence; market; scenario'), ('scenario', 'evidence; market; power_setting; radio')) AS v (name, rest);

SELECT test.after('a new name for a ' || name || ' keeps the measured verdict',
                  format($$UPDATE %1$I SET %1$I = 'New' WHERE product = 'Worn'$$, name),
                  $$SELECT verdict, ratio, (SELECT count(*) FROM finding) FROM short WHERE product IN ('Worn', 'New')$$,
                  'compliant 0.500 0')
FROM unnest('{product, radio, scenario}'::text[]) AS name;

SELECT test.after('one statement cannot pass a name on, which would mix the products'' rows', $$
    UPDATE product SET product = CASE product WHEN 'Duo' THEN 'Trio' ELSE 'Duo' END WHERE product IN ('Duo', 'Worn')$$,
    'SELECT', '0A000 product "Worn" cannot take the name "Duo" %');
SELECT test.after('two can', $$UPDATE product SET product = 'Trio' WHERE product = 'Duo'; UPDATE product SET product = 'Duo' WHERE product = 'Worn'$$,
    'SELECT product FROM measurement UNION SELECT product FROM power_setting', 'Duo');
SELECT test.after('a name that is taken', $$UPDATE product SET product = 'Duo' WHERE product = 'Worn'$$, 'SELECT', '23505 %');
ROLLBACK;

-- Each table gets a column for every word in the routines' bodies.
CREATE PROCEDURE pg_temp.add_columns() LANGUAGE plpgsql AS $$
DECLARE
    statement text;
BEGIN
    FOR statement IN
        SELECT format('ALTER TABLE %I %s', relname, string_agg(format('ADD IF NOT EXISTS %I int', word), ', '))
        FROM pg_class,
             (SELECT DISTINCT (regexp_matches(prosrc, '\m[a-z][a-z0-9_]*', 'g'))[1] FROM pg_proc
              WHERE pronamespace = 'rf'::regnamespace) AS words (word)
        WHERE relnamespace = 'rf'::regnamespace AND relkind = 'r' AND relname !~ '^_' AND word <> 'ctid'
        GROUP BY relname
    LOOP
        EXECUTE statement;
    END LOOP;
END $$;

SELECT test.after('columns that a user adds, whatever their names', $$
    CALL pg_temp.add_columns();
    UPDATE product SET product = 'Pair' WHERE product = 'Duo';
    DELETE FROM product WHERE product = 'Pair';
    UPDATE product SET must_pass = true WHERE product = 'Box';
    UPDATE mode SET power_dbm = 27 WHERE module = 'watt';
    INSERT INTO evidence VALUES ('Box', 'fcc_2021/mpe', 'R');
    INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't', 0.8);
    SELECT test.load('a.csv', 'Hub,,m,2450,30,0,20,'), test.load('a.csv', 'Hub,,m,2450,30,0,20,30');
    CALL fccrf.install_registry()$$,
    $$SELECT product, ratio, (SELECT count(*) FROM part, max_gains(part.product, part.radio) WHERE part.product = short.product)
      FROM short WHERE product <> 'Duo'$$,
    'Box 0.100 1; Hub 0.199 0; Worn 0.500 1');

SELECT test.after('names stay text', $$
    UPDATE product SET product = 'x''); DROP TABLE mode; -- %s $' || '$ "{,}' WHERE product = 'Duo';
    UPDATE radio SET radio = 'fcc_2021' WHERE radio = 'b'$$,
    $$SELECT length(product), ratio FROM short WHERE product LIKE 'x%'$$, '35 0.299');
