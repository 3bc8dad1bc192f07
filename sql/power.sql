SET search_path = '';

-- 29 + 1 dBm at half duty is 500 mW. With 13 dBi less 3 dB of loss, that is 5 W EIRP.
\set s 'fccrf.source(900, 29, 13, 100, tolerance_db => 1, duty_pct => 50, loss_db => 3, reflection => 4)'
SELECT label, test.near(got, expected) FROM (VALUES
    ('average_power_mw', fccrf.average_power_mw(:s), 500),
    ('eirp_mw', fccrf.eirp_mw(:s), 5000),
    ('eirp_dbm', fccrf.eirp_dbm(:s), 36.9897),
    ('erp_mw', fccrf.erp_mw(:s), 5000 / 1.6405898),
    ('erp_dbm', fccrf.erp_dbm(:s), 34.8397),
    ('density_mw_cm2', fccrf.density_mw_cm2(:s), 4 * 5000 / (4 * pi() * 100 ^ 2)),
    ('e_field_v_m', fccrf.e_field_v_m(:s), 2 * sqrt(30 * 5)),
    ('h_field_a_m', fccrf.h_field_a_m(:s), 2 * sqrt(30 * 5) / 376.99112)
) AS v (label, got, expected);

-- The report of 2A3SY-HPF007S prints 19.65 dBm and 92.26 mW.
SELECT round(fccrf.erp_dbm(s)::numeric, 2) AS dbm, round(fccrf.erp_mw(s)::numeric, 2) AS mw
FROM (SELECT fccrf.source(2412, 18, 3.8, 20) AS s) AS wifi;

-- No field at distance 0, and nothing of a NULL source.
SELECT num_nulls(fccrf.density_mw_cm2(s), fccrf.e_field_v_m(s), fccrf.h_field_a_m(s), fccrf.eirp_mw(NULL))
FROM (SELECT fccrf.source(900, 0, 0, 0) AS s) AS touching;
