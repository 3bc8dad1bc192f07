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

-- The sources come in order, and each group keeps it.
CREATE FUNCTION rf._assess(sources rf._source[])
RETURNS TABLE (product text, rules text, scenario text, assessment fccrf.assessment, headroom_db float8,
               fails_fcc_2021 boolean, radio text, mode text, problem text) STABLE
BEGIN ATOMIC
    SELECT d.product, d.rules, d.scenario, d.assessment, d.headroom_db, d.fails_fcc_2021,
           d.radios[s.n], d.modes[s.n], d.problems[s.n]
    FROM (SELECT product, rules, scenario,
                 fccrf.assess_device(source, radio, rules) AS assessment,
                 fccrf.headroom_db(source, radio, rules) AS headroom_db,
                 starts_with(rules, 'fcc_kdb_v06') AND NOT fccrf.passes(
                     fccrf.assess_device(source, radio, 'fcc_2021')
                         FILTER (WHERE starts_with(rules, 'fcc_kdb_v06'))) AS fails_fcc_2021,
                 array_agg(source) AS sources, array_agg(radio) AS radios, array_agg(mode) AS modes,
                 array_agg(problem) AS problems
          FROM (SELECT product, rules, scenario, radio, mode, source, problem FROM unnest(sources)
                ORDER BY product, rules, scenario, file_name, sheet_row, radio, mode) AS ordered
          GROUP BY product, rules, scenario) AS d
         LEFT JOIN fccrf.shares(d.sources, d.radios, d.rules) AS s ON s.limiting;
END;
COMMENT ON FUNCTION rf._assess IS 'Each scenario in each market, as the engine assesses it, with its limiting row';

-- Each market also has a row without an assessment, which is chosen only if no mode is on there.
CREATE FUNCTION rf._fresh_verdicts(products text[], sources rf._source[]) RETURNS SETOF rf._stored_verdict STABLE
BEGIN ATOMIC
    WITH scenario AS (
        SELECT * FROM rf._assess(sources)
        UNION ALL
        SELECT touched, k.rules, NULL, NULL, 'Infinity', false, NULL, NULL,
               'Every mode is off in this market: enable one, or delete the market.'
        FROM unnest(products) AS touched, LATERAL (SELECT rules FROM rf.market WHERE product = touched OFFSET 0) AS k),
    worst AS (
        SELECT DISTINCT ON (product, rules) *,
               CASE WHEN bool_and(headroom_db IS NOT NULL) OVER market THEN min(headroom_db) OVER market END AS least_headroom_db,
               bool_or(fails_fcc_2021) OVER market AS any_fails_fcc_2021
        FROM scenario
        WINDOW market AS (PARTITION BY product, rules)
        ORDER BY product, rules,
                 array_position('{exceeds_limit, incomplete, evaluation_required, compliant, exempt}', (assessment).verdict),
                 headroom_db NULLS FIRST, scenario NULLS FIRST)
    SELECT w.product, coalesce(w.rules, ''), coalesce((assessment).verdict, 'incomplete'), fccrf.passes(assessment),
           CASE WHEN (assessment).verdict = 'evaluation_required' AND e.reference ~ '\S' AND NOT e.lapsed
                THEN rf._is_over_a_limit(w.product, w.rules) ELSE NOT fccrf.passes(assessment) END,
           nullif(least_headroom_db, 'Infinity'), nullif((assessment).ratio, 'Infinity'),
           (assessment).method, (assessment).citation, scenario, radio, mode, coalesce(problem, (assessment).reason),
           e.lapsed IS TRUE, fccrf.passes(assessment) AND any_fails_fcc_2021, fccrf._library_version()
    FROM worst AS w
         LEFT JOIN LATERAL (
             SELECT reference, entered_for -> split_part(rules, '/', 1) IS DISTINCT FROM rf._sources_of(product, rules) AS lapsed
             FROM rf.evidence WHERE (product, rules) = (w.product, w.rules) OFFSET 0) AS e ON true;
END;
COMMENT ON FUNCTION rf._fresh_verdicts IS 'The verdicts of some products, from their sources. In each market the worst scenario decides';

CREATE PROCEDURE rf._store_verdicts(products text[], sources rf._source[]) LANGUAGE plpgsql AS $$
DECLARE
    befores rf._stored_verdict[];
    afters rf._stored_verdict[];
BEGIN
    SELECT array_agg(before), array_agg(after) INTO befores, afters
    FROM (SELECT (array_agg(v) FILTER (WHERE is_stored))[1], (array_agg(v) FILTER (WHERE NOT is_stored))[1]
          FROM (SELECT stored, true FROM rf._stored_verdict AS stored WHERE stored.product = ANY (products)
                UNION ALL
                SELECT fresh, false FROM rf._fresh_verdicts(products, sources) AS fresh) AS sides (v, is_stored)
          GROUP BY (v).product, (v).rules) AS pairs (before, after)
    WHERE before IS DISTINCT FROM after;

    IF befores IS NOT NULL THEN
        -- With IS TRUE it is one hashed lookup for each row, and no join.
        DELETE FROM rf._stored_verdict
        WHERE product = ANY (products) AND (product, rules) IN (SELECT product, rules FROM unnest(befores)) IS TRUE;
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
