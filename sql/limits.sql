SET search_path = '';

SELECT name FROM fccrf.rule_sets() WHERE title <> '';

SELECT label, test.near(got, expected) FROM (VALUES
    ('FCC density', fccrf.mpe_limit_mw_cm2(900), 0.6),
    ('FCC density, occupational', fccrf.mpe_limit_mw_cm2(900, true, 'FCC_KDB_V06'), 3),
    ('FCC density, under the table', fccrf.mpe_limit_mw_cm2(0.29), NULL),
    ('FCC E', fccrf.e_limit_v_m(10), 82.4),
    ('FCC E, above 300 MHz', fccrf.e_limit_v_m(301), NULL),
    ('FCC H, occupational', fccrf.h_limit_a_m(10, true), 0.489),
    ('FCC minutes', fccrf.averaging_minutes(900), 30),
    ('FCC minutes, occupational', fccrf.averaging_minutes(900, true), 6),
    ('RSS-102 density', fccrf.mpe_limit_mw_cm2(2402, rules => 'rss102_i6'), 0.002619 * 2402 ^ 0.6834),
    ('RSS-102 density, controlled', fccrf.mpe_limit_mw_cm2(2500, true, 'rss102_i5'), 3.2275),
    ('RSS-102 E, overlapping rows', fccrf.e_limit_v_m(4, false, 'rss102_i5'), 43.5),
    ('RSS-102 E, not built in', fccrf.e_limit_v_m(2500, true, 'rss102_i5'), NULL),
    ('RSS-102 minutes', fccrf.averaging_minutes(1e5, false, 'rss102_i5'), 0.616),
    ('EU density, for workers too', fccrf.mpe_limit_mw_cm2(900, true, 'eu_1999'), 0.45),
    ('EU E', fccrf.e_limit_v_m(900, false, 'eu_1999'), 41.25),
    ('EU H', fccrf.h_limit_a_m(900, false, 'eu_1999'), 0.111),
    ('NULL rules', fccrf.mpe_limit_mw_cm2(900, false, NULL), NULL)
) AS v (label, got, expected);

SELECT name, fccrf.sar_limit_w_kg(rules => name) AS trunk, fccrf.sar_limit_w_kg(true, false, name) AS limb,
       fccrf.sar_limit_w_kg(false, true, name) AS worker, fccrf.sar_limit_w_kg(true, true, name) AS workers_limb
FROM fccrf.rule_sets();

-- A variable is not a constant, though one plan serves all its values.
DO $$
DECLARE
    rules text;
BEGIN
    FOREACH rules IN ARRAY '{fcc_2021, eu_1999, fcc_2021}'::text[] LOOP
        RAISE NOTICE '% %', rules, fccrf.sar_limit_w_kg(rules => rules);
    END LOOP;
END $$;

SELECT test.error('SELECT fccrf.' || call) FROM (VALUES
    ('mpe_limit_mw_cm2(0)'), ('e_limit_v_m(300001)'), ($$h_limit_a_m('NaN')$$), ('averaging_minutes(-1)'),
    ($$mpe_limit_mw_cm2(900, false, 'fcc')$$), ($$sar_limit_w_kg(rules => '')$$)
) AS v (call);
SELECT length(test.error($$SELECT fccrf.sar_limit_w_kg(rules => repeat('x', 1000000))$$)) < 200 AS is_short;
