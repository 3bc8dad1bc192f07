-- What an auditor should look at. Findings are stored with the verdicts, and change none of them.

CREATE FUNCTION rf._figure(value float8) RETURNS text IMMUTABLE
RETURN trim_scale(round(value::numeric, 3))::text;
COMMENT ON FUNCTION rf._figure IS 'A figure for a sentence';

CREATE FUNCTION rf._fresh_findings(of_product text) RETURNS SETOF rf._note STABLE
BEGIN ATOMIC
    WITH used AS MATERIALIZED (
        SELECT u.rules, u.scenario, u.radio, u.mode, u.module, u.antenna, u.freq_mhz, u.freq_hi_mhz, u.power_dbm,
               u.tolerance_db, u.duty_pct, u.gain_dbi, u.loss_db, u.distance_cm, u.max_gain_dbi, u.lapsed,
               m.fcc_id, m.min_distance_cm, m.may_colocate
        FROM rf._measured_mode AS u LEFT JOIN rf.module AS m ON m.module = u.module
        WHERE u.product = of_product)

    -- The allowance is for rounding: 5.4 less 0.1 is over 5.3 in binary.
    SELECT DISTINCT 'over_granted_gain', radio, mode,
           format('Antenna "%s" has %s dBi, less the loss. The grant of module "%s" allows %s dBi.',
                  antenna, rf._figure(gain_dbi - loss_db), module, rf._figure(max_gain_dbi))
    FROM used
    WHERE gain_dbi - loss_db > max_gain_dbi + 1e-9

    UNION ALL
    SELECT 'under_granted_distance', radio, NULL,
           format('Module "%s" is on at %s cm. Its grant asks for %s cm.',
                  module, rf._figure(min(distance_cm)), rf._figure(min_distance_cm))
    FROM used
    WHERE distance_cm < min_distance_cm
    GROUP BY radio, module, min_distance_cm

    -- An unknown fcc_id counts as another, unless the module is the same.
    UNION ALL
    SELECT 'not_to_colocate', u.radio, NULL,
           format('Module "%s" %s be co-located, and is on together with radio "%s".', u.module,
                  CASE WHEN u.may_colocate IS NULL THEN 'is not known to be allowed to' ELSE 'may not' END,
                  string_agg(DISTINCT other.radio, '", "' ORDER BY other.radio))
    FROM used AS u JOIN used AS other ON (other.rules, other.scenario) IS NOT DISTINCT FROM (u.rules, u.scenario)
    WHERE u.module IS NOT NULL AND u.may_colocate IS NOT TRUE
      AND (other.module = u.module OR other.fcc_id = u.fcc_id) IS NOT TRUE
    GROUP BY u.radio, u.module, u.may_colocate

    UNION ALL
    SELECT DISTINCT slip.*
    FROM rf._filing AS f, unnest(f.slips) AS slip
    WHERE f.product = of_product

    UNION ALL
    SELECT 'beyond_filing', radio, mode,
           format('Under %s, no filed row in its band has as much power and EIRP at as short a distance.',
                  string_agg(DISTINCT rules, ' and ' ORDER BY rules))
    FROM used AS u
    WHERE EXISTS (SELECT FROM rf._filing AS f WHERE f.product = of_product)
      AND CASE WHEN fccrf.source_problem(freq_mhz, power_dbm, gain_dbi, distance_cm) IS NULL THEN (
              SELECT count(*) > 0 AND bool_or(
                         (f.source).freq_mhz <= u.freq_hi_mhz AND u.freq_mhz <= (f.source).freq_hi_mhz
                         AND fccrf.ratio_to_db(fccrf.average_power_mw(part) / fccrf.average_power_mw(f.source)) <= 0.05 + 1e-9
                         AND fccrf.eirp_dbm(part) - fccrf.eirp_dbm(f.source) <= 0.05 + 1e-9
                         AND (f.source).distance_cm <= u.distance_cm + 1e-9) IS NOT TRUE
              FROM fccrf.source(u.freq_mhz, u.power_dbm, u.gain_dbi, u.distance_cm, u.tolerance_db, u.duty_pct, u.loss_db) AS part,
                   rf._filed_source AS f
              WHERE (f.product, f.rules) = (of_product, u.rules)) END
    GROUP BY radio, mode

    UNION ALL
    SELECT DISTINCT 'open_under_fcc_2021', NULL::text, NULL::text,
           'It passes under fcc_kdb_v06, and the same sources would not pass under fcc_2021.'
    FROM rf._stored_verdict
    WHERE product = of_product AND open_under_fcc_2021

    UNION ALL
    SELECT DISTINCT 'lapsed', radio, mode,
           format('The measurement in scenario "%s" was entered for another source, module or antenna.', scenario)
    FROM used
    WHERE lapsed

    UNION ALL
    SELECT 'lapsed', NULL, NULL,
           format('The evidence%s under %s was entered for other sources, modules or antennas.',
                  ' "' || e.reference || '"', e.rules)
    FROM rf._stored_verdict AS v JOIN rf.evidence AS e ON (e.product, e.rules) = (v.product, v.rules)
    WHERE v.product = of_product AND v.evidence_lapsed;
END;
COMMENT ON FUNCTION rf._fresh_findings IS 'A product''s findings, from the tables and its stored verdicts';

CREATE TABLE rf._stored_finding (
    product  text PRIMARY KEY,
    findings rf._note[] NOT NULL
);
COMMENT ON TABLE rf._stored_finding IS 'Behind the view finding. Triggers keep it right';

CREATE PROCEDURE rf._store_findings(products text[]) LANGUAGE plpgsql AS $$
BEGIN
    MERGE INTO rf._stored_finding AS stored
    USING (SELECT touched AS product, (SELECT array_agg(f ORDER BY f) FROM rf._fresh_findings(touched) AS f) AS findings
           FROM unnest(products) AS touched
           OFFSET 0) AS fresh
    ON stored.product = fresh.product
    WHEN NOT MATCHED AND fresh.findings IS NOT NULL THEN INSERT VALUES (fresh.product, fresh.findings)
    WHEN MATCHED AND fresh.findings IS NULL THEN DELETE
    WHEN MATCHED AND fresh.findings <> stored.findings THEN UPDATE SET findings = fresh.findings;
END $$;
COMMENT ON PROCEDURE rf._store_findings IS 'Computes the findings of these products, and stores those that changed';

CREATE VIEW rf.finding AS
SELECT stored.product, f.kind, f.radio, f.mode, f.detail
FROM rf._stored_finding AS stored, unnest(stored.findings) AS f;
COMMENT ON VIEW rf.finding IS 'Each thing that an auditor should look at, once for all the markets and scenarios that show it';
COMMENT ON COLUMN rf.finding.kind IS
    'over_granted_gain, under_granted_distance, not_to_colocate, printed_figure, beyond_filing, open_under_fcc_2021 or lapsed';
COMMENT ON COLUMN rf.finding.detail IS 'A sentence for people: its words may change';
