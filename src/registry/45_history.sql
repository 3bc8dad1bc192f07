-- One row for each transaction and verdict that it changed. Later statements amend that row.

CREATE TABLE rf._stored_history (
    changed_at         timestamptz,
    changed_by         text NOT NULL,
    product            text,
    rules              text,
    verdict_before     text,
    verdict            text,
    open_before        boolean,
    open               boolean,
    headroom_before_db float8,
    headroom_db        float8,
    changed_in         xid8 NOT NULL,
    PRIMARY KEY (product, rules, changed_at)
);
CREATE INDEX ON rf._stored_history (changed_at, product, rules);
COMMENT ON TABLE rf._stored_history IS 'Behind the view history. Its owner may delete old rows';
COMMENT ON COLUMN rf._stored_history.changed_in IS 'The transaction''s number, on the server where it ran';

-- Its start; but if a later transaction wrote first, just after that one. So the history is in the
-- order of the changes, and no two transactions share a time. A number alone may recur after a restore.
CREATE FUNCTION rf._transaction_time() RETURNS timestamptz STABLE LANGUAGE plpgsql AS $$
BEGIN
    RETURN greatest(now(), (SELECT h.changed_at + CASE WHEN h.changed_in = pg_current_xact_id()
                                                       THEN interval '0' ELSE interval '1 microsecond' END
                            FROM rf._stored_history AS h ORDER BY h.changed_at DESC LIMIT 1));
END $$;
COMMENT ON FUNCTION rf._transaction_time IS 'The changed_at of this transaction';

CREATE PROCEDURE rf._record_history(befores rf._stored_verdict[], afters rf._stored_verdict[]) LANGUAGE plpgsql AS $$
DECLARE
    this_time timestamptz := rf._transaction_time();
    writer text := rf._caller();
    undone tid[];
BEGIN
    WITH noted AS (
        INSERT INTO rf._stored_history AS h
        SELECT this_time, writer, coalesce((after).product, (before).product), coalesce((after).rules, (before).rules),
               (before).verdict, (after).verdict, (before).open, (after).open, (before).headroom_db, (after).headroom_db,
               pg_current_xact_id()
        FROM (SELECT unnest(befores) AS before, unnest(afters) AS after) AS pairs
        WHERE ((before).verdict, (before).open, (before).headroom_db)
              IS DISTINCT FROM ((after).verdict, (after).open, (after).headroom_db)
        ON CONFLICT (product, rules, changed_at) DO UPDATE
        SET (changed_by, verdict, open, headroom_db) = (writer, excluded.verdict, excluded.open, excluded.headroom_db)
        RETURNING h.ctid, h.*)
    SELECT array_agg(ctid) INTO undone FROM noted
    WHERE (verdict_before, open_before, headroom_before_db) IS NOT DISTINCT FROM (verdict, open, headroom_db);

    DELETE FROM rf._stored_history WHERE ctid = ANY (undone);
END $$;
COMMENT ON PROCEDURE rf._record_history IS 'Notes changed verdicts, and forgets those that are again as the transaction found them';

CREATE VIEW rf.history AS
SELECT changed_at, changed_by, product, nullif(rules, '') AS rules,
       verdict_before, verdict, open_before, open, headroom_before_db, headroom_db
FROM rf._stored_history;
COMMENT ON VIEW rf.history IS
    'Each transaction and verdict in which it changed the verdict, open or the headroom';
COMMENT ON COLUMN rf.history.changed_at IS 'When the transaction began. All its rows have the same time, and no others do';
COMMENT ON COLUMN rf.history.changed_by IS 'The role of SET ROLE, or else the session''s user';
COMMENT ON COLUMN rf.history.verdict_before IS 'NULL for a new verdict';
COMMENT ON COLUMN rf.history.verdict IS 'NULL for a deleted verdict';
