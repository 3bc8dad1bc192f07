-- The verdict of a product in a market: how it is computed, where it is stored, and how it is shown.

CREATE TABLE rf._stored_verdict (
    product             text,
    rules               text,
    verdict             text NOT NULL,
    passes              boolean NOT NULL,
    open                boolean NOT NULL,
    headroom_db         float8,
    ratio               float8,
    method              text,
    citation            text,
    scenario            text,
    radio               text,
    mode                text,
    reason              text,
    evidence_lapsed     boolean NOT NULL,
    open_under_fcc_2021 boolean NOT NULL,
    library             text NOT NULL,
    PRIMARY KEY (product, rules)
);
COMMENT ON TABLE rf._stored_verdict IS 'Behind the view verdict. Triggers keep it right';
COMMENT ON COLUMN rf._stored_verdict.rules IS 'An empty string if the product has no market';
COMMENT ON COLUMN rf._stored_verdict.library IS 'The version of fccrf that computed it';

CREATE FUNCTION rf._fresh_verdicts(of_product text) RETURNS SETOF rf._stored_verdict STABLE
BEGIN ATOMIC
    SELECT p.product, coalesce(k.rules, ''),
           coalesce(worst.verdict, 'incomplete'),
           worst.passes IS TRUE,
           CASE WHEN worst.verdict = 'evaluation_required' AND e.reference ~ '\S' AND NOT evidence.lapsed
                THEN rf._is_over_a_limit(p.product, k.rules) ELSE worst.passes IS NOT TRUE END,
           nullif(worst.least_headroom_db, 'Infinity'), nullif(worst.ratio, 'Infinity'),
           worst.method, worst.citation, worst.scenario, limiting.radio, limiting.mode,
           coalesce(limiting.problem, worst.reason, 'Every mode is off in this market: enable one, or delete the market.'),
           evidence.lapsed,
           (worst.passes AND worst.open_under_fcc_2021) IS TRUE,
           fccrf._library_version()
    FROM rf.product AS p
         LEFT JOIN rf.market AS k ON k.product = p.product
         LEFT JOIN rf.evidence AS e ON (e.product, e.rules) = (p.product, k.rules)
         CROSS JOIN LATERAL (
             SELECT e.rules IS NOT NULL
                    AND e.entered_for -> split_part(e.rules, '/', 1) IS DISTINCT FROM rf._sources_of(e.product, e.rules)
             OFFSET 0 -- once, and not wherever it is named
         ) AS evidence (lapsed)
         LEFT JOIN LATERAL (
             SELECT d.scenario, (d.assessment).*, fccrf.passes(d.assessment), d.sources, d.radio_keys, d.labels,
                    CASE WHEN bool_and(d.headroom_db IS NOT NULL) OVER () THEN min(d.headroom_db) OVER () END
                        AS least_headroom_db,
                    bool_or((d.under_fcc_2021).verdict IS NOT NULL AND NOT fccrf.passes(d.under_fcc_2021)) OVER ()
                        AS open_under_fcc_2021
             FROM rf._device AS d
             WHERE d.product = p.product AND d.rules IS NOT DISTINCT FROM k.rules
             ORDER BY array_position('{exceeds_limit, incomplete, evaluation_required, compliant, exempt}',
                                     (d.assessment).verdict),
                      d.headroom_db NULLS FIRST, d.scenario COLLATE "C" NULLS FIRST
             LIMIT 1
         ) AS worst ON true
         LEFT JOIN LATERAL ROWS FROM (fccrf.shares(worst.sources, worst.radio_keys, coalesce(k.rules, 'fcc_2021')),
                                      unnest(worst.labels)) AS limiting ON limiting.limiting
    WHERE p.product = of_product;
END;
COMMENT ON FUNCTION rf._fresh_verdicts IS 'A product''s verdicts, from the tables. In each market the worst scenario decides';

CREATE PROCEDURE rf._store_verdicts(products text[]) LANGUAGE plpgsql AS $$
DECLARE
    befores rf._stored_verdict[];
    afters rf._stored_verdict[];
BEGIN
    SELECT array_agg(change.before), array_agg(change.after) INTO befores, afters
    FROM unnest(products) AS touched,
         LATERAL (SELECT stored, fresh
                  FROM rf._fresh_verdicts(touched) AS fresh
                       LEFT JOIN rf._stored_verdict AS stored ON (stored.product, stored.rules) = (touched, fresh.rules)
                  WHERE stored IS DISTINCT FROM fresh
                  UNION ALL
                  SELECT stored, NULL
                  FROM rf._stored_verdict AS stored
                  WHERE stored.product = touched
                    AND NOT EXISTS (SELECT FROM rf.product AS p LEFT JOIN rf.market AS k ON k.product = p.product
                                    WHERE p.product = touched AND coalesce(k.rules, '') = stored.rules)
                  OFFSET 0) AS change (before, after);

    IF befores IS NOT NULL THEN
        DELETE FROM rf._stored_verdict AS stored USING unnest(befores) AS before
        WHERE (stored.product, stored.rules) = (before.product, before.rules);

        INSERT INTO rf._stored_verdict SELECT * FROM unnest(afters) AS after WHERE after.product IS NOT NULL;

        CALL rf._record_history(befores, afters);
    END IF;
END $$;
COMMENT ON PROCEDURE rf._store_verdicts IS 'Computes the verdicts of these products, and stores those that changed';

-- It reads one table, which nothing locks against readers.
CREATE VIEW rf.verdict AS
SELECT product, nullif(rules, '') AS rules,
       CASE WHEN is_current THEN verdict ELSE 'incomplete' END AS verdict,
       is_current AND passes AS passes,
       NOT is_current OR open AS open,
       CASE WHEN NOT is_current OR verdict = 'incomplete' THEN 2
            WHEN verdict = 'exceeds_limit' THEN 3
            ELSE open::int END AS severity,
       CASE WHEN is_current THEN headroom_db END AS headroom_db,
       CASE WHEN is_current THEN ratio END AS ratio,
       CASE WHEN is_current THEN method END AS method,
       CASE WHEN is_current THEN citation END AS citation,
       CASE WHEN is_current THEN scenario END AS scenario,
       CASE WHEN is_current THEN radio END AS radio,
       CASE WHEN is_current THEN mode END AS mode,
       CASE WHEN is_current THEN reason ELSE (SELECT rf._outdated()) END AS reason
FROM rf._stored_verdict, LATERAL (SELECT library = fccrf._library_version()) AS computed (is_current);
COMMENT ON VIEW rf.verdict IS
    'Each product in each market, right after every statement. List it by severity DESC, headroom_db NULLS FIRST';
COMMENT ON COLUMN rf.verdict.rules IS 'NULL if the product has no market';
COMMENT ON COLUMN rf.verdict.verdict IS
    'That of the worst scenario. From worst to best: exceeds_limit, incomplete, evaluation_required, compliant, exempt';
COMMENT ON COLUMN rf.verdict.passes IS 'True for exempt and compliant';
COMMENT ON COLUMN rf.verdict.open IS 'It does not pass, and no evidence settles it';
COMMENT ON COLUMN rf.verdict.severity IS '3 for exceeds_limit, 2 for incomplete, 1 for another open verdict, else 0';
COMMENT ON COLUMN rf.verdict.headroom_db IS
    'How far all powers may rise, in the scenario that has least. Negative if they must fall, and NULL if unknown';
COMMENT ON COLUMN rf.verdict.ratio IS 'The exposure over the limit or threshold that decided';
COMMENT ON COLUMN rf.verdict.scenario IS 'The worst one';
COMMENT ON COLUMN rf.verdict.radio IS 'The limiting radio of that scenario';
COMMENT ON COLUMN rf.verdict.mode IS 'The limiting mode of that scenario';
