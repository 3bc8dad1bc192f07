SET search_path = '';

-- 1 W into an isotropic antenna at 20 cm gives 0.1989437 mW/cm2, and has 609.5369 mW ERP.
\set wifi 'fccrf.source(2450, 30, 0, 20)'
\set lte 'fccrf.source(699, 30, 0, 20, freq_hi_mhz => 1755)'
SELECT label, test.near(got, expected) FROM (VALUES
    ('mpe_ratio', fccrf.mpe_ratio(:wifi), 0.1989437),
    ('mpe_ratio, bottom of the band', fccrf.mpe_ratio(:lte), 0.1989437 / 0.466),
    ('mpe_ratio, EU', fccrf.mpe_ratio(:lte, 'eu_1999'), 0.1989437 / 0.3495),
    ('mpe_ratio, band past the table', fccrf.mpe_ratio(fccrf.source(9e4, 0, 0, 20, freq_hi_mhz => 11e4)), NULL),
    ('pth_ratio takes the power', fccrf.pth_ratio(:wifi), 1000 / 3060.0),
    ('pth_ratio takes the ERP', fccrf.pth_ratio(fccrf.source(2450, 20, 12.15, 20)), 1000 / 3060.0),
    ('pth_ratio, top of the band', fccrf.pth_ratio(fccrf.source(2400, 10, 0, 2, freq_hi_mhz => 4000)), 1 / 3.0),
    ('erp_ratio', fccrf.erp_ratio(:lte), 609.5369 / (12.8 * 699 * 0.04)),
    ('exemption_ratio, the least', fccrf.exemption_ratio(:wifi), 1000 / 3060.0),
    ('exemption_ratio, not 1 mW', fccrf.exemption_ratio(fccrf.source(13.56, -10, 0, 1)), NULL),
    ('exemption_ratio, KDB', fccrf.exemption_ratio(fccrf.source(1000, 10, 0, 0.5), 'fcc_kdb_v06'), 2 / 3.0),
    ('exemption_ratio, RSS-102', fccrf.exemption_ratio(fccrf.source(100, 20, 0, 20), 'rss102_i6'), 1 / 6.0),
    ('exemption_ratio, EU', fccrf.exemption_ratio(:wifi, 'eu_1999'), 50),
    ('mpe_distance_cm', fccrf.mpe_distance_cm(:wifi), sqrt(1000 / (4 * pi()))),
    ('max_gain_dbi', fccrf.max_gain_dbi(:wifi), -10 * log(0.1989437)),
    ('max_gain_dbi, a budget', fccrf.max_gain_dbi(:lte, 0.5, 'eu_1999'), 10 * log(0.5 * 0.3495 / 0.19894368)),
    ('max_gain_dbi at distance 0', fccrf.max_gain_dbi(fccrf.source(2450, 30, 0, 0)), NULL),
    ('exempt_distance_cm, 1 mW', fccrf.exempt_distance_cm(fccrf.source(2450, 0, 30, 5)), 0),
    ('exempt_distance_cm, P_th', fccrf.exempt_distance_cm(fccrf.source(4000, fccrf.mw_to_dbm(30), 0, 9)), 2),
    ('exempt_distance_cm, ERP', fccrf.exempt_distance_cm(fccrf.source(146, 50, 2.15, 9)), 100 * sqrt(100 / 3.83)),
    ('exempt_distance_cm, near field', fccrf.exempt_distance_cm(fccrf.source(10, 10, 0, 9)), 2997.92458 / (2 * pi())),
    ('exempt_distance_cm, none', fccrf.exempt_distance_cm(fccrf.source(0.125, 10, 0, 9)), NULL)
) AS v (label, got, expected);

SELECT test.error('SELECT fccrf.' || call) FROM (VALUES
    ('max_gain_dbi(fccrf.source(900, 0, 0, 20), 0)'), ($$max_gain_dbi(fccrf.source(900, 0, 0, 20), 'NaN')$$),
    ($$mpe_ratio(fccrf.source(900, 0, 0, 20), 'icnirp')$$), ($$exemption_ratio(fccrf.source(900, 0, 0, 20), 'fcc_2021 ')$$)
) AS v (call);
