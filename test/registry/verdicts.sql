-- From the tables to transmitter, verdict and share. The figures follow from those in maker.sql.

SELECT test.is('one radio', $$SELECT verdict, open, severity, ratio, db, scenario, radio, mode FROM short WHERE product = 'Box'$$,
    'compliant false 0 0.199 7.0 - a w');
SELECT test.is('radios add up, and modes take turns', $$SELECT ratio, db, radio FROM short WHERE product = 'Duo'$$, '0.299 5.2 a');
SELECT test.is('the shares', $$SELECT mode, method, round(share::numeric, 3), counts, limiting FROM share WHERE product = 'Duo'$$,
    'high mpe 0.100 true false; low mpe 0.050 false false; w mpe 0.199 true true');
SELECT test.is('an open verdict', $$SELECT verdict, passes, open, severity, method, citation IS NOT NULL AS cited FROM verdict WHERE product = 'Worn'$$,
    'evaluation_required false true 1 sar_threshold true');
SELECT test.is('the fields are those of the source', $$
    SELECT bool_and(source = ROW(freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz,
                                 reflection, occupational, limb, measured_sar_w_kg, measured_mw_cm2)::fccrf.source)
    FROM transmitter$$, 'true');

SELECT test.after(name, writes, $$SELECT verdict, ratio FROM short WHERE product = 'Box'$$, expected) FROM (VALUES
    ('tolerance', 'UPDATE mode SET tolerance_db = 3', 'compliant 0.397'),
    ('duty cycle', 'UPDATE mode SET duty_pct = 50', 'compliant 0.099'),
    ('loss', 'UPDATE radio SET loss_db = 10', 'compliant 0.020'),
    ('distance', 'UPDATE product SET distance_cm = 40', 'compliant 0.050'),
    ('an antenna swapped', $$UPDATE radio SET antenna = 'strong'$$, 'exceeds_limit 1.989'),
    ('a back-off', $$INSERT INTO power_setting VALUES ('Box', 'fcc_2021/mpe', 'a', 'w', 10)$$, 'compliant 0.020'),
    ('NULL is the worst case where there is one', $$UPDATE mode SET duty_pct = NULL; UPDATE radio SET loss_db = NULL;
        INSERT INTO power_setting VALUES ('Box', 'fcc_2021/mpe', 'a', 'w', NULL, NULL);
        INSERT INTO scenario VALUES ('Box', 's', NULL, NULL, NULL)$$, 'compliant 0.199'),
    ('the highest band that a mode touches', $$INSERT INTO antenna_band VALUES ('plain', 2470, 2475, 3)$$, 'compliant 0.397'),
    ('even at its edge', $$INSERT INTO antenna_band VALUES ('plain', 2480, NULL, 3)$$, 'compliant 0.397'),
    ('but not beside it', $$INSERT INTO antenna_band VALUES ('plain', 2481, 2500, 3)$$, 'compliant 0.199'),
    ('two bands cover a mode together', $$UPDATE antenna_band SET freq_hi_mhz = 2440;
        INSERT INTO antenna_band VALUES ('plain', 2440, 2500, 3)$$, 'compliant 0.397'),
    ('but not with a gap', $$UPDATE antenna_band SET freq_hi_mhz = 2440;
        INSERT INTO antenna_band VALUES ('plain', 2441, 2500, 3)$$, 'incomplete -'),
    ('a touched band without a gain', $$INSERT INTO antenna_band VALUES ('plain', 2450, 2460, NULL)$$, 'incomplete -'),
    ('a single frequency', $$UPDATE mode SET freq_hi_mhz = NULL; UPDATE antenna_band SET freq_mhz = 2400, freq_hi_mhz = NULL$$, 'compliant 0.199'),
    ('a scenario''s distance', $$INSERT INTO scenario VALUES ('Box', 'far', 40)$$, 'compliant 0.050'),
    ('occupational limits', $$INSERT INTO scenario VALUES ('Box', 'work', NULL, true)$$, 'compliant 0.040'),
    ('a write in a WITH', $$WITH m AS (UPDATE mode SET power_dbm = 33) UPDATE antenna_band SET gain_dbi = 7$$, 'exceeds_limit 1.989'),
    ('an upsert', $$INSERT INTO antenna_band VALUES ('plain', 1500, 6000, 3), ('plain', 1, 2, 9)
        ON CONFLICT (antenna, freq_mhz) DO UPDATE SET gain_dbi = excluded.gain_dbi$$, 'compliant 0.397'),
    ('a MERGE', $$MERGE INTO radio USING (VALUES ('a'), ('z')) AS v (name) ON (product, radio) = ('Box', name)
        WHEN MATCHED THEN UPDATE SET loss_db = 10 WHEN NOT MATCHED THEN INSERT VALUES ('Box', name, 'watt', 'plain')$$, 'compliant 0.219'),
    ('a radio moved in from another product', $$UPDATE radio SET product = 'Box' WHERE radio = 'b'$$, 'compliant 0.299'),
    ('a mode moved in from another module', $$UPDATE mode SET module = 'watt', power_dbm = 33 WHERE mode = 'high'$$, 'compliant 0.397'),
    ('a band moved to another antenna', $$UPDATE antenna_band SET antenna = 'twin', freq_mhz = 1 WHERE antenna = 'plain'$$, 'incomplete -'),
    ('new names for shared parts', $$UPDATE module SET module = module || '2'; UPDATE antenna SET antenna = antenna || '2'$$, 'compliant 0.199')
    ) AS v (name, writes, expected);

SELECT test.after('nothing drops out: ' || name, writes,
                  $$SELECT verdict, open, severity, db, reason FROM short WHERE product = 'Duo'$$, 'incomplete true 2 - ' || reason)
FROM (VALUES
    ('antenna', $$UPDATE radio SET antenna = NULL WHERE radio = 'b'$$, 'Radio "b" has no antenna.'),
    ('band', $$UPDATE antenna_band SET freq_mhz = 1720$$, 'Antenna "plain" has no band % mode "low" of radio "b", from 1710 to 1755 MHz.'),
    ('module', $$UPDATE radio SET module = NULL WHERE radio = 'b'$$, 'Radio "b" has no module.'),
    ('mode', $$DELETE FROM mode WHERE module = 'cell'$$, 'Module "cell" of radio "b" has no mode.'),
    ('frequency', $$UPDATE mode SET freq_mhz = NULL WHERE mode = 'low'$$, 'Mode "low" of module "cell" has no frequency%'),
    ('power', $$UPDATE mode SET power_dbm = NULL WHERE mode = 'low'$$, '% has no power_dbm.'),
    ('tolerance', $$UPDATE mode SET tolerance_db = NULL WHERE mode = 'low'$$, '% has no tolerance_db.'),
    ('distance', $$UPDATE product SET distance_cm = NULL$$, 'The product has no distance%'),
    ('market', $$DELETE FROM market$$, 'The product has no market%'),
    ('sheet', $$DELETE FROM radio$$, '%no radio, and no sheet%'),
    ('every mode', $$INSERT INTO power_setting SELECT product, rules, radio, mode, 0, false FROM transmitter$$, 'Every mode is off%'),
    ('a back-off out of the range', $$UPDATE mode SET power_dbm = -100 WHERE mode = 'low';
        INSERT INTO power_setting VALUES ('Duo', 'fcc_2021/mpe', 'b', 'low', 90)$$, 'With its back-off, %power_dbm -190 %'),
    ('the mode of a measurement', $$INSERT INTO scenario VALUES ('Duo', 's');
        INSERT INTO measurement VALUES ('Duo', 's', 'b', 'hihg', 1)$$, 'Radio "b" has a measurement of mode "hihg"%')
    ) AS v (name, writes, reason);

SELECT test.after('a product with no market has one verdict, and its rows have shares', $$DELETE FROM market WHERE product = 'Duo'$$,
    $$SELECT rules, (SELECT count(*) || ' ' || count(*) FILTER (WHERE limiting) FROM share WHERE product = 'Duo')
      FROM verdict WHERE product = 'Duo'$$, '- 3 1');
SELECT test.after('a mode that is off in one market', $$
    INSERT INTO market VALUES ('Duo', 'fcc_kdb_v06/mpe');
    INSERT INTO power_setting VALUES ('Duo', 'fcc_kdb_v06/mpe', 'b', 'high', 0, false)$$,
    $$SELECT rules, ratio FROM short WHERE product = 'Duo'$$, 'fcc_2021/mpe 0.299; fcc_kdb_v06/mpe 0.249');

SELECT test.after(name, $$INSERT INTO scenario VALUES ('Duo', 'x'), ('Duo', 'y'); INSERT INTO scenario_radio VALUES $$ || listed,
                  $$SELECT DISTINCT scenario, radio FROM transmitter WHERE product = 'Duo'$$, expected)
FROM (VALUES ('listed radios take turns', $$('Duo', 'x', 'a'), ('Duo', 'y', 'b')$$, 'x a; y b'),
             ('a scenario that lists none has all', $$('Duo', 'x', 'a'), ('Duo', 'x', 'b')$$, 'x a; x b; y a; y b'),
             ('a radio that none lists is in all', $$('Duo', 'x', 'a'), ('Duo', 'y', 'a')$$, 'x a; x b; y a; y b')
     ) AS v (name, listed, expected);

-- Under the whole rule set, 5 W is compliant at 20 cm, exempt at 200 and to be evaluated at 1. For 10 W, 20 cm is too close.
SELECT test.after('the worst scenario: ' || name, format($$
    UPDATE market SET rules = 'fcc_2021' WHERE product = 'Box'; UPDATE product SET distance_cm = NULL;
    UPDATE mode SET power_dbm = %s; INSERT INTO scenario SELECT 'Box', coalesce(cm::text, 'unknown'), cm FROM unnest('%s'::float8[]) AS cm$$,
    dbm, distances), $$SELECT verdict, severity, scenario, db FROM short WHERE product = 'Box'$$, expected)
FROM (VALUES ('exceeds_limit, with no headroom beside an unknown one', 40, '{200, 1, NULL, 20}', 'exceeds_limit 3 20 -'),
             ('then incomplete', 37, '{200, 1, NULL, 20}', 'incomplete 2 unknown -'),
             ('then evaluation_required', 37, '{200, 1, 20}', 'evaluation_required 1 1 -2%'),
             ('then compliant', 37, '{200, 20}', 'compliant 0 20 0.0'),
             ('then the least headroom', 30, '{200, 100, 400}', 'exempt 0 100 21.0')) AS v (name, dbm, distances, expected);
SELECT test.after('the headroom is the least, even of a scenario that did not decide', $$
    UPDATE market SET rules = 'fcc_2021' WHERE product = 'Box'; UPDATE mode SET power_dbm = 40;
    INSERT INTO scenario VALUES ('Box', 'far', 20), ('Box', 'near', 1)$$,
    $$SELECT scenario, db < -20 AS of_near FROM short WHERE product = 'Box'$$, 'far true');

SELECT test.after('no figure is infinite', 'UPDATE product SET distance_cm = 1e-200; UPDATE mode SET freq_mhz = 60000, freq_hi_mhz = NULL;
    UPDATE antenna_band SET freq_hi_mhz = 70000', $$
    SELECT ratio FROM verdict WHERE 'Infinity' IN (abs(ratio), abs(headroom_db))
    UNION ALL SELECT share FROM share WHERE share = 'Infinity'$$, 'none');

-- The FCC allows 1.6 W/kg over 1 g and 4 for a limb, and Europe 2 over 10 g.
SELECT test.after('SAR: ' || name, format($$
    UPDATE market SET rules = %L WHERE product = 'Worn'; UPDATE scenario SET limb = %L;
    INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't', %L, %L)$$, rules, limb, sar_1g, sar_10g),
    $$SELECT verdict, ratio FROM short WHERE product = 'Worn'$$, expected)
FROM (VALUES ('1 g serves for the body', 'fcc_2021', false, 0.8, 0.4, 'compliant 0.500'),
             ('10 g serves for a limb', 'fcc_2021', true, 0.8, 0.4, 'compliant 0.100'),
             ('and in Europe', 'eu_1999', false, 0.8, 0.4, 'compliant 0.200'),
             ('also with a stated method', 'eu_1999/low_power', false, NULL, 0.4, 'compliant 0.200'),
             ('without it, 1 g serves there', 'eu_1999', false, 0.8, NULL, 'compliant 0.400'),
             ('as it does beside a 10 g of 0', 'eu_1999', false, 3, 0, 'exceeds_limit 1.500'),
             ('10 g alone gives the body no source', 'fcc_2021', false, NULL, 0.4, 'incomplete -'),
             ('nor beside a 1 g of 0', 'fcc_2021', false, 0, 0.4, 'incomplete -')) AS v (name, rules, limb, sar_1g, sar_10g, expected);
SELECT test.after('a measured density', $$INSERT INTO scenario VALUES ('Box', 's');
    INSERT INTO measurement (product, scenario, radio, mode, density_mw_cm2) VALUES ('Box', 's', 'a', 'w', 1.5)$$,
    $$SELECT verdict, ratio FROM short WHERE product = 'Box'$$, 'exceeds_limit 1.500');

SELECT test.after('TRUNCATE ' || name, format('TRUNCATE %I CASCADE', name), 'SELECT count(*) FROM verdict WHERE passes', '0')
FROM unnest('{module, mode, antenna, antenna_band, product, market, radio}'::text[]) AS name;
SELECT test.after('TRUNCATE of the tables by name needs no CASCADE', 'TRUNCATE module, mode, antenna, antenna_band, product,
    market, radio, power_setting, scenario, scenario_radio, measurement, evidence, sheet', 'TABLE verdict', 'none');

BEGIN;
COPY radio (product, radio, module, antenna) FROM STDIN;
Box	copied	watt	strong
\.
SELECT test.is('right after COPY', $$SELECT verdict, radio FROM verdict WHERE product = 'Box'$$, 'exceeds_limit copied');
ROLLBACK;
SELECT test.is('and after ROLLBACK', $$SELECT verdict, radio FROM verdict WHERE product = 'Box'$$, 'compliant a');
