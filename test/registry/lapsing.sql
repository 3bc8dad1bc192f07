-- Evidence, and how it and measurements lapse.

CREATE TEMP TABLE change (name text, writes text, undo text);
INSERT INTO change
SELECT name, format(writes, new), format(writes, old) FROM (VALUES
    ('power', $$UPDATE mode SET power_dbm = %s WHERE mode = 't'$$, '12', '13'),
    ('power, by a sum', $$UPDATE mode SET power_dbm = power_dbm + %s$$, '0.1 + 0.2', '-0.3'),
    ('tolerance', 'UPDATE mode SET tolerance_db = %s', '0.001', '0'),
    ('duty cycle', 'UPDATE mode SET duty_pct = %s', '99', '100'),
    ('band', $$UPDATE mode SET freq_hi_mhz = %s WHERE mode = 't'$$, '2483', '2480'),
    ('gain', $$UPDATE antenna_band SET gain_dbi = %s WHERE antenna = 'plain'$$, '1', '0'),
    ('loss', 'UPDATE radio SET loss_db = %s', '1', '0'),
    ('distance', 'UPDATE scenario SET distance_cm = %s', '0.6', 'NULL'),
    ('position', 'UPDATE scenario SET limb = %s', 'true', 'false'),
    ('back-off', 'UPDATE power_setting SET backoff_db = %s', '1', '0'),
    ('antenna, for one of the same gain', 'UPDATE radio SET antenna = %L', 'twin', 'plain'),
    ('module, for one with the same mode', $$UPDATE radio SET module = %L WHERE product = 'Worn'$$, 'clone', 'tiny')
    ) AS v (name, writes, new, old);

INSERT INTO module VALUES ('clone');
INSERT INTO mode SELECT 'clone', mode, freq_mhz, freq_hi_mhz, power_dbm FROM mode WHERE module = 'tiny';
INSERT INTO power_setting VALUES ('Worn', 'fcc_2021', 'a', 't');
CREATE TEMP VIEW worn AS
SELECT verdict, open, (SELECT count(*) FROM finding WHERE kind = 'lapsed') AS lapsed FROM verdict WHERE product = 'Worn';

INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't', 0.8);
SELECT test.after('a measurement lapses with the ' || name, writes, 'TABLE worn', 'incomplete true 1'),
       test.after('until that is undone', writes || ';' || undo, 'TABLE worn', 'compliant false 0')
FROM change;

SELECT test.after(name, 'UPDATE radio SET loss_db = 1;' || writes, 'TABLE worn', expected) FROM (VALUES
    ('or its figure changes', 'UPDATE measurement SET sar_1g_w_kg = 0.7', 'compliant false 0'),
    ('or its confirmed_at', 'UPDATE measurement SET confirmed_at = now()', 'compliant false 0'),
    ('but not if it is written as it was', 'UPDATE measurement SET sar_1g_w_kg = 0.8', 'incomplete true 1'),
    ('nor by an upsert', $$INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't', 0.8)
        ON CONFLICT (product, scenario, radio, mode) DO UPDATE SET (sar_1g_w_kg, entered_for) = (0.8, excluded.entered_for)$$, 'incomplete true 1'),
    ('nor by a new name', $$UPDATE scenario SET scenario = 'torso'; UPDATE radio SET radio = 'z' WHERE product = 'Worn'$$, 'incomplete true 1'),
    ('nor by a copy', 'CREATE TEMP TABLE kept AS TABLE measurement; DELETE FROM measurement; INSERT INTO measurement TABLE kept', 'incomplete true 1'),
    ('nor by install_registry', 'CALL fccrf.install_registry()', 'incomplete true 1')) AS v (name, writes, expected);

SELECT test.after(name, writes, $$SELECT rules, verdict FROM verdict WHERE product = 'Worn'$$, expected) FROM (VALUES
    ('a measurement serves a new market', $$INSERT INTO market VALUES ('Worn', 'eu_1999')$$, 'eu_1999 compliant; fcc_2021 compliant'),
    ('but not one with more power', $$UPDATE power_setting SET backoff_db = 3; UPDATE measurement SET confirmed_at = now();
        INSERT INTO market VALUES ('Worn', 'eu_1999')$$, 'eu_1999 incomplete; fcc_2021 compliant'),
    ('and it lapses in the market whose back-off goes', $$UPDATE power_setting SET backoff_db = 3; INSERT INTO market VALUES ('Worn', 'eu_1999');
        UPDATE measurement SET confirmed_at = now(); DELETE FROM power_setting$$, 'eu_1999 compliant; fcc_2021 incomplete'),
    ('a session that prints few digits hides no change', 'SET LOCAL extra_float_digits = -15; UPDATE measurement SET confirmed_at = now();
        UPDATE mode SET power_dbm = power_dbm + 0.01', 'fcc_2021 incomplete')) AS v (name, writes, expected);
DELETE FROM measurement;

INSERT INTO evidence VALUES ('Worn', 'fcc_2021', 'Report 1');
SELECT test.is('evidence settles', $$SELECT verdict, passes, open, severity FROM verdict WHERE product = 'Worn'$$,
    'evaluation_required false false 0');
SELECT test.after('evidence lapses with the ' || name, writes, 'TABLE worn', 'evaluation_required true 1'),
       test.after('until that is undone', writes || ';' || undo, 'TABLE worn', 'evaluation_required false 0')
FROM change;

SELECT test.after(name, writes, 'TABLE worn', expected) FROM (VALUES
    ('or its reference changes', $$UPDATE radio SET loss_db = 1; UPDATE evidence SET reference = 'Report 2'$$, 'evaluation_required false 0'),
    ('or its confirmed_at', 'UPDATE radio SET loss_db = 1; UPDATE evidence SET confirmed_at = now()', 'evaluation_required false 0'),
    ('but not if it is written as it was', 'UPDATE radio SET loss_db = 1; UPDATE evidence SET reference = reference', 'evaluation_required true 1'),
    ('it lapses with one more radio', $$INSERT INTO radio VALUES ('Worn', 'b', 'tiny', 'plain')$$, 'evaluation_required true 1'),
    ('or one more scenario', $$INSERT INTO scenario VALUES ('Worn', 'head', 0)$$, 'evaluation_required true 1'),
    ('or a sheet', $$SELECT test.load('w.csv', 'Worn,,m,2450,0,0,20,', '{}')$$, 'evaluation_required true 1'),
    ('or radios that no longer take turns', $$INSERT INTO radio VALUES ('Worn', 'b', 'tiny', 'plain'); INSERT INTO scenario VALUES ('Worn', 'b');
        INSERT INTO scenario_radio VALUES ('Worn', 'body', 'a'), ('Worn', 'b', 'b'); UPDATE evidence SET confirmed_at = now();
        DELETE FROM scenario_radio$$, 'evaluation_required true 1'),
    ('or other rules', $$UPDATE market SET rules = 'rss102_i5' WHERE product = 'Worn'$$, 'evaluation_required true 1'),
    ('not with a grant''s conditions', 'UPDATE module SET min_distance_cm = 0.2; UPDATE mode SET max_gain_dbi = 9', 'evaluation_required false 0'),
    ('without a reference it settles nothing', 'UPDATE evidence SET reference = NULL', 'evaluation_required true 0'),
    ('it does not settle incomplete', 'UPDATE radio SET antenna = NULL; UPDATE evidence SET confirmed_at = now()', 'incomplete true 0'),
    ('nor a SAR over its limit', $$INSERT INTO measurement VALUES ('Worn', 'body', 'a', 't', 1.7)$$, 'exceeds_limit true 0'),
    ('nor a density over its limit, which does not apply this close',
     $$INSERT INTO measurement (product, scenario, radio, mode, density_mw_cm2) VALUES ('Worn', 'body', 'a', 't', 1.1)$$, 'evaluation_required true 0'),
    ('one under its limit leaves it settled',
     $$INSERT INTO measurement (product, scenario, radio, mode, density_mw_cm2) VALUES ('Worn', 'body', 'a', 't', 0.9)$$, 'evaluation_required false 0')
    ) AS v (name, writes, expected);

-- The ERP threshold fails both. At 2 W the density passes, and at 10 W it is twice the limit.
SELECT test.after(name, format($$UPDATE market SET rules = 'fcc_2021/erp_threshold' WHERE product = 'Box'; UPDATE mode SET power_dbm = %s;
    INSERT INTO evidence VALUES ('Box', 'fcc_2021/erp_threshold', 'R')$$, dbm), $$SELECT verdict, open FROM verdict WHERE product = 'Box'$$, expected)
FROM (VALUES ('evidence settles a stated method', 33, 'evaluation_required false'),
             ('unless the whole rule set gives exceeds_limit', 40, 'evaluation_required true')) AS v (name, dbm, expected);
