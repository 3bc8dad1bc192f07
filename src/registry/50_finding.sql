-- What an auditor should look at. Findings are stored with the verdicts, and change none of them.

CREATE FUNCTION rf._figure(value float8) RETURNS text IMMUTABLE
RETURN trim_scale(round(value::numeric, 3))::text;
COMMENT ON FUNCTION rf._figure IS 'A figure for a sentence';

CREATE FUNCTION rf._findings_in(sources rf._source[])
RETURNS TABLE (product text, kind text, radio text, mode text, detail text) STABLE
BEGIN ATOMIC
    -- The allowance is for rounding: 5.4 less 0.1 is over 5.3 in binary.
    WITH found AS MATERIALIZED (
        SELECT *
        FROM (SELECT *, gain_dbi - loss_db > max_gain_dbi + 1e-9 AS over_gain, distance_cm < min_distance_cm AS too_close
              FROM unnest(sources)) AS tested
        WHERE over_gain OR too_close OR lapsed)

    SELECT product, 'over_granted_gain', radio, mode,
           format('Antenna "%s" has %s dBi after the loss. The grant of module "%s" allows %s dBi.',
                  antenna, rf._figure(gain_dbi - loss_db), module, rf._figure(max_gain_dbi))
    FROM found
    WHERE over_gain

    UNION ALL
    SELECT product, 'under_granted_distance', radio, NULL,
           format('Module "%s" is on at %s cm. Its grant asks for %s cm.',
                  module, rf._figure(min(distance_cm)), rf._figure(min_distance_cm))
    FROM found
    WHERE too_close
    GROUP BY product, radio, module, min_distance_cm

    UNION ALL
    SELECT product, 'lapsed', radio, mode,
           format('The measurement in scenario "%s" was entered for another source, module or antenna.', scenario)
    FROM found
    WHERE lapsed;
END;
COMMENT ON FUNCTION rf._findings_in IS 'The findings that a row of transmitter shows by itself';

-- An unknown fcc_id counts as another, unless the module is the same.
CREATE FUNCTION rf._colocated(of_product text) RETURNS SETOF rf._note STABLE
BEGIN ATOMIC
    WITH radio_on AS MATERIALIZED (
        SELECT DISTINCT u.rules, u.scenario, u.radio, u.module, m.fcc_id, m.may_colocate
        FROM rf._mode_in_use AS u LEFT JOIN rf.module AS m ON m.module = u.module
        WHERE u.product = of_product)
    SELECT 'not_to_colocate', u.radio, NULL,
           format('Module "%s" %s be co-located, and is on together with radio "%s".', u.module,
                  CASE WHEN u.may_colocate IS NULL THEN 'is not known to be allowed to' ELSE 'may not' END,
                  string_agg(DISTINCT other.radio, '", "' ORDER BY other.radio))
    FROM radio_on AS u JOIN radio_on AS other ON (other.rules, other.scenario) IS NOT DISTINCT FROM (u.rules, u.scenario)
    WHERE u.module IS NOT NULL AND u.may_colocate IS NOT TRUE
      AND (other.module = u.module OR other.fcc_id = u.fcc_id) IS NOT TRUE
    GROUP BY u.radio, u.module, u.may_colocate;
END;
COMMENT ON FUNCTION rf._colocated IS 'The findings not_to_colocate of a product';

CREATE FUNCTION rf._against_filings(of_product text) RETURNS SETOF rf._note STABLE
BEGIN ATOMIC
    SELECT slip.*
    FROM rf._filing AS f, unnest(f.slips) AS slip
    WHERE f.product = of_product AND NOT f.detached

    UNION ALL
    SELECT 'beyond_filing', radio, mode,
           format('Under %s, no filed row in its band has as much power and EIRP at as short a distance.',
                  string_agg(DISTINCT rules, ' and ' ORDER BY rules))
    FROM rf._mode_in_use AS u
    WHERE u.product = of_product
      AND CASE WHEN fccrf.source_problem(freq_mhz, power_dbm, gain_dbi, distance_cm) IS NULL THEN (
              SELECT count(*) > 0 AND bool_or(
                         (f.source).freq_mhz <= u.freq_hi_mhz AND u.freq_mhz <= (f.source).freq_hi_mhz
                         AND fccrf.average_power_mw(part) <= fccrf.average_power_mw(f.source) * fccrf.db_to_ratio(0.05 + 1e-9)
                         AND fccrf.eirp_mw(part) <= fccrf.eirp_mw(f.source) * fccrf.db_to_ratio(0.05 + 1e-9)
                         AND (f.source).distance_cm <= u.distance_cm + 1e-9) IS NOT TRUE
              FROM fccrf.source(u.freq_mhz, u.power_dbm, u.gain_dbi, u.distance_cm, u.tolerance_db, u.duty_pct, u.loss_db) AS part,
                   rf._filed_source AS f
              WHERE (f.product, f.rules) = (of_product, u.rules)) END
    GROUP BY radio, mode;
END;
COMMENT ON FUNCTION rf._against_filings IS 'The findings printed_figure and beyond_filing of a product';

CREATE FUNCTION rf._fresh_findings(products text[], sources rf._source[])
RETURNS TABLE (product text, kind text, radio text, mode text, detail text) STABLE
BEGIN ATOMIC
    SELECT * FROM rf._findings_in(sources)

    UNION
    SELECT r.product, f.*
    FROM (SELECT DISTINCT r.product FROM rf.radio AS r
          WHERE r.product = ANY (products) AND (SELECT may_colocate IS NOT TRUE FROM rf.module WHERE module = r.module)) AS r,
         LATERAL (SELECT * FROM rf._colocated(r.product) OFFSET 0) AS f

    UNION
    SELECT filed.product, f.*
    FROM (SELECT DISTINCT product FROM rf._filing WHERE product = ANY (products)) AS filed,
         LATERAL (SELECT * FROM rf._against_filings(filed.product) OFFSET 0) AS f

    UNION
    SELECT product, 'open_under_fcc_2021', NULL, NULL,
           'It passes under fcc_kdb_v06, and the same sources would not pass under fcc_2021.'
    FROM rf._stored_verdict
    WHERE product = ANY (products) AND open_under_fcc_2021

    UNION
    SELECT product, 'lapsed', NULL, NULL,
           format('The evidence under %s was entered for other sources, modules or antennas.', rules)
    FROM rf._stored_verdict
    WHERE product = ANY (products) AND evidence_lapsed;
END;
COMMENT ON FUNCTION rf._fresh_findings IS 'The findings of some products, once their verdicts are stored';

CREATE TABLE rf._stored_finding (
    product  text PRIMARY KEY,
    findings rf._note[] NOT NULL
);
COMMENT ON TABLE rf._stored_finding IS 'Behind the view finding. Triggers keep it right';

CREATE PROCEDURE rf._store_findings(products text[], sources rf._source[]) LANGUAGE plpgsql AS $$
BEGIN
    WITH fresh AS (
        SELECT product, array_agg(note ORDER BY note) AS findings
        FROM (SELECT product, ROW(kind, radio, mode, detail)::rf._note AS note
              FROM rf._fresh_findings(products, sources)) AS notes
        GROUP BY product),
    stored AS (
        INSERT INTO rf._stored_finding AS kept TABLE fresh
        ON CONFLICT (product) DO UPDATE SET findings = excluded.findings WHERE kept.findings <> excluded.findings)
    DELETE FROM rf._stored_finding WHERE product = ANY (products) AND product NOT IN (SELECT product FROM fresh);
END $$;
COMMENT ON PROCEDURE rf._store_findings IS 'Computes the findings of these products, and stores those that changed';

CREATE VIEW rf.finding AS
SELECT stored.product, f.kind, f.radio, f.mode, f.detail
FROM rf._stored_finding AS stored, unnest(stored.findings) AS f;
COMMENT ON VIEW rf.finding IS 'Each thing that an auditor should look at, once for all the markets and scenarios that show it';
COMMENT ON COLUMN rf.finding.kind IS
    'over_granted_gain, under_granted_distance, not_to_colocate, printed_figure, beyond_filing, open_under_fcc_2021 or lapsed';
COMMENT ON COLUMN rf.finding.detail IS 'A sentence for people: its words may change';
