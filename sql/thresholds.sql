SET search_path = '';

-- Printed in reports, or in the rules' own tables.
SELECT label, round(got::numeric, scale(printed)) = printed AS agrees FROM (VALUES
    ('P_th at 20 cm', fccrf.pth_mw(2412, 20), 3060),
    ('ERP threshold at 20 cm', fccrf.erp_threshold_mw(2412, 20), 768.00),
    ('RSS-102 at 2402 MHz', fccrf.rss102_eirp_threshold_mw(2402), 2676.42),
    ('RSS-102 at 2480 MHz, in W', fccrf.rss102_eirp_threshold_mw(2480) / 1000, 2.736),
    ('step a)', fccrf.sar_exclusion_threshold_mw(2450, 0.5), 10),
    ('step c)', fccrf.sar_exclusion_threshold_mw(13.56, 0.5), 443)
) AS v (label, got, printed);

SELECT label, test.near(got, expected) FROM (VALUES
    ('P_th at 2 cm is 60 / sqrt(GHz)', fccrf.pth_mw(4000, 2), 30),
    ('P_th under 0.5 cm', fccrf.pth_mw(2450, 0.49), NULL),
    ('ERP threshold', fccrf.erp_threshold_mw(444, 100), 5683.2),
    ('ERP threshold inside lambda/2 pi', fccrf.erp_threshold_mw(13.56, 100), NULL),
    ('step b), limb', fccrf.sar_exclusion_threshold_mw(4000, 10, true), 375 / 2.0 + 500),
    ('step c) at 200 mm', fccrf.sar_exclusion_threshold_mw(50, 20), NULL),
    ('value', fccrf.sar_exclusion_value(fccrf.source(2480, fccrf.mw_to_dbm(9.51), 0, 0.5)), 3.1),
    ('value, unrounded', fccrf.sar_exclusion_value(fccrf.source(2480, fccrf.mw_to_dbm(9.51), 0, 0.5), false),
     9.51 / 5 * sqrt(2.48)),
    ('value, top of the band', fccrf.sar_exclusion_value(fccrf.source(1000, 10, 9, 0, freq_hi_mhz => 4000)), 4),
    ('value, beyond step a)', fccrf.sar_exclusion_value(fccrf.source(2480, 10, 0, 5.1)), NULL),
    ('estimated SAR', fccrf.estimated_sar_w_kg(fccrf.source(2250, 10, 0, 1)), 0.2),
    ('estimated SAR above 6 GHz', fccrf.estimated_sar_w_kg(fccrf.source(6001, 10, 0, 1)), NULL)
) AS v (label, got, expected);

SELECT test.error('SELECT fccrf.' || call) FROM (VALUES
    ('pth_mw(2450, -1)'), ('pth_mw(0, 1)'), ($$erp_threshold_mw(2450, 'Infinity')$$),
    ('sar_exclusion_threshold_mw(2450, -0.1)'), ('rss102_eirp_threshold_mw(-2402)')
) AS v (call);
