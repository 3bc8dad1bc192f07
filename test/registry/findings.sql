-- Each kind of finding: where it begins, and that markets and scenarios do not repeat it.

INSERT INTO market VALUES ('Duo', 'eu_1999');
INSERT INTO scenario VALUES ('Duo', 'near', 20), ('Duo', 'far', 30);

SELECT test.is('nothing to find', 'TABLE finding', 'none');

SELECT test.after(name, writes, $$SELECT kind, radio, mode FROM finding WHERE product = 'Duo'$$, expected) FROM (VALUES
    ('a gain over the grant', $$UPDATE mode SET max_gain_dbi = -0.1 WHERE mode = 'low'$$, 'over_granted_gain b low'),
    ('less the loss it is at the grant', 'UPDATE mode SET max_gain_dbi = 5.3; UPDATE antenna_band SET gain_dbi = 5.4; UPDATE radio SET loss_db = 0.1', 'none'),
    ('it is found in an incomplete product too', $$UPDATE mode SET max_gain_dbi = -1, power_dbm = NULL WHERE mode = 'low'$$, 'over_granted_gain b low'),
    ('not in a mode that is off everywhere', $$UPDATE mode SET max_gain_dbi = -1 WHERE mode = 'low';
        INSERT INTO power_setting SELECT product, rules, 'b', 'low', 0, false FROM market WHERE product = 'Duo'$$, 'none'),

    ('closer than the grant', $$UPDATE module SET min_distance_cm = 40 WHERE module = 'cell'$$, 'under_granted_distance b -'),
    ('at the grant''s distance', 'UPDATE module SET min_distance_cm = 20', 'none'),
    ('closer, but off there', $$UPDATE module SET min_distance_cm = 25 WHERE module = 'cell';
        INSERT INTO scenario_radio VALUES ('Duo', 'near', 'a'), ('Duo', 'far', 'b')$$, 'none'),

    ('co-located', $$UPDATE module SET may_colocate = false WHERE module = 'cell'$$, 'not_to_colocate b -'),
    ('with its own fcc_id', $$UPDATE module SET may_colocate = false, fcc_id = 'ID'$$, 'none'),
    ('with an unknown one', 'UPDATE module SET may_colocate = false, fcc_id = NULL', 'not_to_colocate a -; not_to_colocate b -'),
    ('under an unknown grant', $$UPDATE module SET may_colocate = NULL WHERE module = 'cell'$$, 'not_to_colocate b -'),
    ('never on together', $$UPDATE module SET may_colocate = false;
        INSERT INTO scenario_radio VALUES ('Duo', 'near', 'a'), ('Duo', 'far', 'b')$$, 'none')) AS v (name, writes, expected);

-- The box has 30 dBm and 0 dBi at 20 cm, from 2400 to 2480 MHz.
SELECT test.after('a filing ' || name, format($$SELECT test.load('box.csv', %L)$$, 'Box,,m,' || cells || ','),
                  'SELECT kind, radio, mode FROM finding', CASE WHEN found THEN 'beyond_filing a w' ELSE 'none' END)
FROM (VALUES ('that is the same', '2450,30,0,20', false), ('0.05 dB lower', '2450,29.95,0,20', false),
             ('0.06 dB lower', '2450,29.94,0,20', true), ('with the EIRP but not the power', '2450,29,1,20', true),
             ('with the power but not the EIRP', '2450,31,-2,20', true), ('farther away', '2450,30,0,21', true),
             ('closer', '2450,30,0,19', false), ('in another band', '2500,30,0,20', true),
             ('whose row cannot be read', '2450,much,0,20', true)) AS v (name, cells, found);
SELECT test.after('a sheet of another market is no filing of this one', $$DELETE FROM market WHERE product = 'Box';
    INSERT INTO market VALUES ('Box', 'eu_1999'); SELECT test.load('box.csv', 'Box,,m,2450,30,0,20,')$$, 'TABLE finding', 'none');

SELECT test.after('a printed figure, once for two markets, and in the right device', $$
    SELECT test.load('a.csv', E'One,r,m,2450,20,3,20,23\nTwo,r,n,2450,20,3,20,26\nThree,r,m,2450,20,3,20,23', given)
    FROM unnest(ARRAY['{"rules": "fcc_2021"}', '{"rules": "eu_1999"}']::jsonb[]) AS given$$,
    'TABLE finding', 'Two printed_figure r n Sheet "a.csv", row 3, EIRP (dBm): printed 26, computed 23 dBm%.');
SELECT test.after('a printed figure of a form', $$SELECT load_sheet('form.csv', convert_to(
    E'Frequency,2450,MHz\nPower,20,dBm\nAntenna gain,3,dBi\nDistance,20,cm\nEIRP,23,dBm\nPower density,0.397,mW/cm2', 'UTF8'))$$,
    'SELECT product, kind FROM finding', 'form printed_figure');

-- At 5 mm and 2.48 GHz, KDB v06 excludes 9 mW and P_th is 2.7 mW.
SELECT test.after(name, format($$UPDATE mode SET power_dbm = %s WHERE mode = 't';
    UPDATE market SET rules = 'fcc_kdb_v06' WHERE product = 'Worn'; INSERT INTO market VALUES ('Worn', 'fcc_kdb_v06/sar_exclusion')$$, dbm),
    'SELECT product, kind FROM finding', expected)
FROM (VALUES ('passes only under the old rules', 8, 'Worn open_under_fcc_2021'), ('passes under both', 3, 'none'),
             ('passes under neither', 13, 'none')) AS v (name, dbm, expected);

SELECT test.after('a lapsed measurement, once for two markets', $$
    INSERT INTO measurement (product, scenario, radio, mode, density_mw_cm2) VALUES ('Duo', 'near', 'b', 'low', 0.1);
    UPDATE radio SET loss_db = 1$$, 'TABLE finding', 'Duo lapsed b low The measurement in scenario "near" was entered for another source, module or antenna.');
