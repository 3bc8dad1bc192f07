-- The guard of must_pass products. It stops a change of design, and lets bad news in.
--
-- It tells them apart by what changed, and not by which table was written: one statement can write
-- several, and a cascade or a sheet writes others. A verdict that opens while the design stays the
-- same was opened by a measurement, a sheet or a corrected library.

CREATE TABLE rf._guarded (
    product    text,
    rules      text,
    guarded_in xid8 NOT NULL,
    design     bigint NOT NULL,
    news       bigint NOT NULL,
    open       boolean NOT NULL,
    to_blame   boolean NOT NULL,
    PRIMARY KEY (product, rules)
);
COMMENT ON TABLE rf._guarded IS 'Each verdict of a must_pass product, as the last statement left it';
COMMENT ON COLUMN rf._guarded.guarded_in IS 'The transaction that set must_pass';
COMMENT ON COLUMN rf._guarded.design IS 'A hash of the modes in use and the evidence, when the verdict was last not open';
COMMENT ON COLUMN rf._guarded.news IS 'The same for the measurements and the filed rows';
COMMENT ON COLUMN rf._guarded.to_blame IS 'The running transaction opened it. No row commits with true';

CREATE FUNCTION rf._design(of_product text, of_rules text) RETURNS bigint STABLE LANGUAGE plpgsql AS $$
#variable_conflict use_variable
BEGIN
    RETURN hashtextextended(ROW(
        (SELECT bit_xor(hashtextextended(u::text, 0))
         FROM (SELECT scenario, radio, mode, module, antenna, freq_mhz, freq_hi_mhz, power_dbm, tolerance_db, duty_pct,
                      gain_dbi, loss_db, distance_cm, occupational, limb
               FROM rf._mode_in_use WHERE (product, rules) = (of_product, of_rules)) AS u),
        (SELECT ROW(e.reference, e.entered_for)::text
         FROM rf.evidence AS e WHERE (e.product, e.rules) = (of_product, of_rules)))::text, 0);
END $$;
COMMENT ON FUNCTION rf._design IS 'Changes with all that decides a verdict, but for measurements and sheets';

CREATE FUNCTION rf._news(of_product text) RETURNS bigint STABLE
RETURN hashtextextended(ROW(
    (SELECT bit_xor(hashtextextended(ROW(scenario, radio, mode, sar_1g_w_kg, sar_10g_w_kg, density_mw_cm2)::text, 0))
     FROM rf.measurement WHERE product = of_product),
    (SELECT sum(hashtextextended(filed_rows::text, 0)) FROM rf._filing WHERE product = of_product))::text, 0);
COMMENT ON FUNCTION rf._news IS 'Changes with a product''s measurements and sheets';

CREATE PROCEDURE rf._watch(products text[], may_blame boolean) LANGUAGE plpgsql AS $$
#variable_conflict use_variable
DECLARE
    this_time timestamptz := rf._transaction_time();
BEGIN
    INSERT INTO rf._guarded AS kept
    SELECT v.product, v.rules, now.guarded_in,
           coalesce(CASE WHEN v.open AND may_blame THEN was.design END, now.design),
           coalesce(CASE WHEN v.open AND may_blame THEN was.news END, now.news),
           v.open,
           CASE WHEN NOT v.open THEN false
                WHEN was.to_blame THEN true
                WHEN NOT may_blame THEN false
                -- news opened it in this transaction and is gone again, but a change of design is not
                WHEN was.open THEN now.found_open IS FALSE AND now.news = was.news AND now.design <> was.design
                WHEN now.is_first THEN true
                WHEN now.found_open AND now.guarded_in <> pg_current_xact_id() THEN false
                WHEN was.open IS NOT NULL THEN now.design <> was.design
                -- a new market, which is news if a sheet made it
                ELSE now.owed_a_market OR NOT EXISTS (
                         SELECT FROM rf._filing AS f
                         WHERE (f.product, f.rules, f.read_under) = (v.product, v.rules, v.rules) AND NOT f.detached)
           END
    FROM rf.product AS p
         CROSS JOIN LATERAL (SELECT * FROM rf._stored_verdict WHERE product = p.product OFFSET 0) AS v
         LEFT JOIN LATERAL (SELECT * FROM rf._guarded WHERE (product, rules) = (v.product, v.rules) OFFSET 0) AS was ON true
         CROSS JOIN LATERAL (
             SELECT coalesce(min(guarded_in), pg_current_xact_id()) AS guarded_in,
                    count(*) = 0 AS is_first, -- this statement set must_pass
                    count(*) FILTER (WHERE rules = '' AND to_blame) > 0 AS owed_a_market,
                    rf._design(v.product, v.rules) AS design, rf._news(v.product) AS news,
                    (SELECT CASE WHEN count(*) = 0 THEN v.open ELSE bool_or(open_before) END FROM rf._stored_history
                     WHERE (product, rules, changed_at) = (v.product, v.rules, this_time)) AS found_open
             FROM rf._guarded WHERE product = v.product
         ) AS now
    WHERE p.product = ANY (products) AND p.must_pass
    ON CONFLICT (product, rules) DO UPDATE
    SET (design, news, open, to_blame) = (excluded.design, excluded.news, excluded.open, excluded.to_blame)
    WHERE kept IS DISTINCT FROM excluded;

    DELETE FROM rf._guarded AS g
    WHERE g.product = ANY (products)
      AND (SELECT p.must_pass FROM rf.product AS p JOIN rf._stored_verdict AS v ON v.product = p.product
           WHERE (v.product, v.rules) = (g.product, g.rules)) IS NOT TRUE;
END $$;
COMMENT ON PROCEDURE rf._watch IS 'Notes which verdicts of these products the transaction is to blame for';

CREATE FUNCTION rf._guard() RETURNS trigger SECURITY DEFINER LANGUAGE plpgsql AS $$
DECLARE
    first record;
    others text[];
BEGIN
    PERFORM rf._check_table(TG_TABLE_SCHEMA, TG_TABLE_NAME);

    IF (SELECT to_blame FROM rf._guarded WHERE (product, rules) = (NEW.product, NEW.rules)) THEN
        SELECT * INTO first FROM rf._stored_verdict WHERE (product, rules) = (NEW.product, NEW.rules);
        others := ARRAY(SELECT DISTINCT product FROM rf._guarded WHERE to_blame AND product <> first.product ORDER BY 1);
        RAISE check_violation USING
            MESSAGE = format('product "%s" must pass, and would be left %s %s', first.product, first.verdict,
                             coalesce('under ' || nullif(first.rules, ''), 'with no market')),
            DETAIL = concat(first.reason,
                            E'\nAlso left open: "' || nullif(array_to_string(others[:20], '", "'), '') || '"',
                            ', and ' || nullif(cardinality(others[21:]), 0) || ' more'),
            HINT = 'Make it pass, or enter evidence, in the same transaction. Or set its must_pass to false.',
            SCHEMA = TG_TABLE_SCHEMA, TABLE = 'product', CONSTRAINT = TG_NAME;
    END IF;
    RETURN NULL;
END $$;
COMMENT ON FUNCTION rf._guard IS 'Trigger: fails a transaction that is still to blame for an open verdict';

CREATE CONSTRAINT TRIGGER must_pass AFTER INSERT OR UPDATE ON rf._guarded
    INITIALLY DEFERRED FOR EACH ROW WHEN (NEW.to_blame) EXECUTE FUNCTION rf._guard();
