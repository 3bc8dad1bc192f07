-- The views that are computed when they are read. Whatever is missing is a row with no source, and
-- the engine makes its scenario incomplete.

CREATE VIEW rf.transmitter AS
SELECT product, rules, scenario, radio, mode, module, antenna,
       freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz,
       1::float8 AS reflection, occupational, limb, measured_sar_w_kg, measured_mw_cm2,
       CASE WHEN problem IS NULL
            THEN fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz,
                              1, occupational, limb, measured_sar_w_kg, measured_mw_cm2) END AS source,
       problem, NULL AS file_name, NULL::int AS sheet_row
FROM rf._measured_mode

UNION ALL
SELECT product, rules, 'filed', radio, mode, NULL, NULL, (source).*, source, problem, file_name, sheet_row
FROM rf._filed_source

UNION ALL
SELECT product, rules, scenario, radio, mode, NULL, NULL, (NULL::fccrf.source).*, NULL, problem, NULL, NULL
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
COMMENT ON VIEW rf.transmitter IS 'Each mode that is on, in each market and scenario';
COMMENT ON COLUMN rf.transmitter.scenario IS '"filed" for the rows of sheets; NULL if the product has no scenario';
COMMENT ON COLUMN rf.transmitter.radio IS 'Rows of one radio take turns. A filed row with NULL is a radio of its own';
COMMENT ON COLUMN rf.transmitter.power_dbm IS 'Less the back-off of this market';
COMMENT ON COLUMN rf.transmitter.measured_sar_w_kg IS 'The SAR that serves here; 0 if not measured';
COMMENT ON COLUMN rf.transmitter.measured_mw_cm2 IS '0 if not measured';
COMMENT ON COLUMN rf.transmitter.source IS 'For the functions of fccrf; NULL if there is a problem';
COMMENT ON COLUMN rf.transmitter.problem IS 'Why the row has no source';
COMMENT ON COLUMN rf.transmitter.file_name IS 'The sheet of a filed row';

-- The engine refuses a radio that is named like a rule set, as a slip. With a prefix, any name will do.
CREATE FUNCTION rf._radio_key(radio text) RETURNS text IMMUTABLE PARALLEL SAFE
RETURN ':' || radio;
COMMENT ON FUNCTION rf._radio_key IS 'A radio''s name, as the engine gets it';

CREATE TYPE rf._label AS (radio text, mode text, problem text);
COMMENT ON TYPE rf._label IS 'The words of a row of transmitter';

-- The arrays are in one order, whatever the plan: of equal shares, the same one always limits.
CREATE VIEW rf._device AS
SELECT product, rules, scenario,
       fccrf.assess_device(source, rf._radio_key(radio), rules) AS assessment,
       fccrf.headroom_db(source, rf._radio_key(radio), rules) AS headroom_db,
       fccrf.assess_device(source, rf._radio_key(radio), 'fcc_2021')
           FILTER (WHERE starts_with(rules, 'fcc_kdb_v06')) AS under_fcc_2021,
       array_agg(source ORDER BY place) AS sources,
       array_agg(rf._radio_key(radio) ORDER BY place) AS radio_keys,
       array_agg(ROW(radio, mode, problem)::rf._label ORDER BY place) AS labels
FROM rf.transmitter,
     LATERAL (SELECT concat(file_name, lpad(sheet_row::text, 10), ' ', radio, ' ', mode) COLLATE "C") AS ordered (place)
GROUP BY product, rules, scenario;
COMMENT ON VIEW rf._device IS 'Each scenario in each market, as the engine assesses it';

CREATE VIEW rf.share AS
SELECT d.product, d.rules, d.scenario, s.radio, s.mode, s.method, nullif(s.share, 'Infinity') AS share,
       s.counts, s.limiting
FROM rf._device AS d,
     ROWS FROM (fccrf.shares(d.sources, d.radio_keys, coalesce(d.rules, 'fcc_2021')), unnest(d.labels)) AS s;
COMMENT ON VIEW rf.share IS 'The share of each row of transmitter in the test that decided its scenario';
COMMENT ON COLUMN rf.share.method IS 'Where the share comes from';
COMMENT ON COLUMN rf.share.counts IS 'Did the test use this row? The shares that count add up to the scenario''s ratio';
COMMENT ON COLUMN rf.share.limiting IS 'True for one row of each scenario: the one that stops the pass, or else the greatest share';

CREATE VIEW rf.part AS
SELECT product, radio, module, antenna FROM rf.radio;
COMMENT ON VIEW rf.part IS 'The modules and antennas of each product, for a dashboard''s filters';
