SET search_path = '';

SELECT label, test.near(got, expected) FROM (VALUES
    ('dbm_to_mw', fccrf.dbm_to_mw(23), 199.526231),
    ('mw_to_dbm', fccrf.mw_to_dbm(2), 3.0103),
    ('dbi_to_dbd', fccrf.dbi_to_dbd(3.8), 1.65),
    ('dbd_to_dbi', fccrf.dbd_to_dbi(4.36), 6.51),
    ('db_to_ratio', fccrf.db_to_ratio(2.15), 1.6405898),
    ('ratio_to_db', fccrf.ratio_to_db(0.25), -6.0206),
    ('margin_db', fccrf.margin_db(0.5), 3.0103),
    ('1 V/m at 3 m is 0.3 W', fccrf.field_to_eirp_dbm(120, 3), 10 * log(300)),
    ('NULL', fccrf.dbm_to_mw(NULL), NULL)
) AS v (label, got, expected);

-- Round figures stay round, and the margin at the limit is not -0.
SELECT fccrf.dbm_to_mw(30), fccrf.mw_to_dbm(1000), fccrf.margin_db(1), fccrf.margin_db(0);

SELECT test.error('SELECT fccrf.' || call) FROM (VALUES
    ($$dbm_to_mw('NaN')$$), ('mw_to_dbm(0)'), ($$mw_to_dbm('Infinity')$$), ($$dbi_to_dbd('Infinity')$$),
    ('dbd_to_dbi(-3001)'), ('db_to_ratio(4000)'), ('ratio_to_db(-1)'), ('margin_db(-0.5)'),
    ($$field_to_eirp_dbm('NaN', 3)$$), ('field_to_eirp_dbm(90, 0)')
) AS v (call);
