-- The views that are computed when they are read. Whatever is missing is a row with no source, and
-- the engine makes its scenario incomplete.

CREATE VIEW rf._source AS
SELECT product, rules, scenario, radio, mode, module, antenna,
       freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz,
       1::float8 AS reflection, occupational, limb, measured_sar_w_kg, measured_mw_cm2,
       CASE WHEN problem IS NULL
            THEN fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz,
                              1, occupational, limb, measured_sar_w_kg, measured_mw_cm2) END AS source,
       problem, NULL AS file_name, NULL::int AS sheet_row, max_gain_dbi, min_distance_cm, lapsed
FROM rf._measured_mode

UNION ALL
SELECT product, rules, 'filed', radio, mode, NULL, NULL, (source).*, source, problem, file_name, sheet_row,
       NULL, NULL, NULL
FROM rf._filed_source

UNION ALL
SELECT product, rules, scenario, radio, mode, NULL, NULL, (NULL::fccrf.source).*, NULL, problem, NULL, NULL,
       NULL, NULL, NULL
FROM (SELECT x.product, k.rules, x.scenario, x.radio, x.mode,
             format('Radio "%s" has a measurement of mode "%s", which its module does not have.', x.radio, x.mode)
      FROM rf.measurement AS x
           JOIN rf.radio AS r ON (r.product, r.radio) = (x.product, x.radio)
           LEFT JOIN rf.market AS k ON k.product = x.product
      WHERE NOT EXISTS (SELECT FROM rf.mode AS m WHERE (m.module, m.mode) = (r.module, x.mode))

      UNION ALL
      SELECT p.product, k.rules, 'filed', NULL, NULL,
             CASE WHEN k.rules IS NULL THEN 'The product has no market, no radio and no sheet.'
                  ELSE 'The product has no radio, and no sheet in this market.' END
      FROM rf.product AS p LEFT JOIN rf.market AS k ON k.product = p.product
      WHERE NOT EXISTS (SELECT FROM rf.radio AS r WHERE r.product = p.product)
        AND NOT EXISTS (SELECT FROM rf._filing AS f
                        WHERE f.product = p.product AND (f.rules IS NULL OR f.rules = k.rules))
     ) AS missing (product, rules, scenario, radio, mode, problem);
COMMENT ON VIEW rf._source IS 'The view transmitter, with what the findings need';

CREATE VIEW rf.transmitter AS
SELECT product, rules, scenario, radio, mode, module, antenna,
       freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz,
       reflection, occupational, limb, measured_sar_w_kg, measured_mw_cm2, source, problem, file_name, sheet_row
FROM rf._source;
COMMENT ON VIEW rf.transmitter IS 'Each mode that is on, in each market and scenario';
COMMENT ON COLUMN rf.transmitter.scenario IS '"filed" for the rows of sheets; NULL if the product has no scenario';
COMMENT ON COLUMN rf.transmitter.radio IS 'Rows of one radio take turns. A filed row with NULL is a radio of its own';
COMMENT ON COLUMN rf.transmitter.power_dbm IS 'Less the back-off of this market';
COMMENT ON COLUMN rf.transmitter.measured_sar_w_kg IS 'The SAR that serves here; 0 if not measured';
COMMENT ON COLUMN rf.transmitter.measured_mw_cm2 IS '0 if not measured';
COMMENT ON COLUMN rf.transmitter.source IS 'For the functions of fccrf; NULL if there is a problem';
COMMENT ON COLUMN rf.transmitter.problem IS 'Why the row has no source';
COMMENT ON COLUMN rf.transmitter.file_name IS 'The sheet of a filed row';

-- Of equal shares the first limits, so the rows come in the order that they have for the verdict.
CREATE VIEW rf.share AS
SELECT d.product, d.rules, d.scenario, s.radio, s.mode, s.method, nullif(s.share, 'Infinity') AS share,
       s.counts, s.limiting
FROM (SELECT product, rules, scenario,
             array_agg(source ORDER BY file_name, sheet_row, radio, mode) AS sources,
             array_agg(radio ORDER BY file_name, sheet_row, radio, mode) AS radios,
             array_agg(mode ORDER BY file_name, sheet_row, radio, mode) AS modes
      FROM rf.transmitter
      GROUP BY product, rules, scenario) AS d,
     ROWS FROM (fccrf.shares(d.sources, d.radios, d.rules), unnest(d.radios), unnest(d.modes))
         AS s (n, method, share, counts, limiting, radio, mode);
COMMENT ON VIEW rf.share IS 'The share of each row of transmitter in the test that decided its scenario';
COMMENT ON COLUMN rf.share.method IS 'Where the share comes from';
COMMENT ON COLUMN rf.share.counts IS 'Did the test use this row? The shares that count add up to the scenario''s ratio';
COMMENT ON COLUMN rf.share.limiting IS 'True for one row of each scenario: the one that stops the pass, or else the greatest share';

CREATE VIEW rf.part AS
SELECT product, radio, module, antenna FROM rf.radio;
COMMENT ON VIEW rf.part IS 'The modules and antennas of each product, for a dashboard''s filters';
