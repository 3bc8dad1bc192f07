SET search_path = '';

CREATE TEMP TABLE mode AS
SELECT freq_mhz, power_dbm, 2::float8 AS gain_dbi, distance_cm, duty_pct, occupational, rules
FROM unnest('{0.1, 13.56, 900, 2450, NULL}'::float8[]) AS freq_mhz,
     unnest('{-3, 17.5, NULL}'::float8[]) AS power_dbm,
     unnest('{0, 20}'::float8[]) AS distance_cm,
     unnest('{25, 100, NULL}'::float8[]) AS duty_pct,
     unnest('{t, f, NULL}'::boolean[]) AS occupational,
     unnest('{fcc_2021, EU_1999, NULL}'::text[]) AS rules;

-- The planner skips the tuple, but not where the source is opaque to it, as inside coalesce().
\set s 'fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm, occupational => occupational, duty_pct => duty_pct)'
CREATE TEMP VIEW fused AS SELECT fccrf.mpe_ratio(:s, rules) FROM mode;
CREATE TEMP VIEW plain AS SELECT fccrf.mpe_ratio(coalesce(:s, :s), rules) FROM mode;
SELECT test.plans('SELECT FROM fused WHERE mpe_ratio > 1', 'fccrf._mpe_ratio') AS fused,
       test.plans('SELECT FROM plain WHERE mpe_ratio > 1', 'fccrf._mpe_ratio') AS plain;

-- The same bits and NULLs: 2 powers, 9 optional pairs, and 3 frequencies under each of 2 rule sets.
SELECT (SELECT count(mpe_ratio) FROM fused) = 2 * 9 * 3 * 2 AS counted,
       ARRAY(TABLE fused) = ARRAY(TABLE plain) AS same;

-- The same errors: a bad source's comes first, and a NULL source hides bad rules.
TRUNCATE mode;
INSERT INTO mode VALUES (NULL, 500, 0, 20, 100, false, 'none');
SELECT (TABLE fused) AS fused, (TABLE plain) AS plain;
UPDATE mode SET freq_mhz = 900;
SELECT test.error('TABLE fused') UNION SELECT test.error('TABLE plain');
UPDATE mode SET rules = NULL;
SELECT test.error('TABLE fused') UNION SELECT test.error('TABLE plain');
UPDATE mode SET power_dbm = 0, rules = 'none';
SELECT test.error('TABLE fused') UNION SELECT test.error('TABLE plain');

-- An index on the expression still matches, and neither it nor a view stores the rewrite.
CREATE INDEX by_ratio ON mode (fccrf.mpe_ratio(fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm)));
SET enable_seqscan = off;
SELECT test.plans($$SELECT FROM mode WHERE fccrf.mpe_ratio(fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm)) > 1$$,
                  'Index Cond') AS uses_index,
       strpos(pg_get_indexdef('by_ratio'::regclass) || pg_get_viewdef('fused'), '_mpe_ratio') = 0 AS as_written;

-- Another function of the same arguments is not taken for the constructor.
CREATE FUNCTION pg_temp.source(f float8, float8, float8, float8, float8, float8, float8, float8, float8,
                               boolean, boolean, float8, float8)
RETURNS fccrf.source LANGUAGE plpgsql AS $$ BEGIN RETURN fccrf.source(f, 30, 0, 20); END $$;
SELECT test.near(fccrf.mpe_ratio(pg_temp.source(freq_mhz, 0, 0, 1, 0, 100, 0, NULL, 1, false, false, 0, 0)),
                 0.1989437 / 0.6)
FROM mode;

-- A source that is a grouping key is NULL in the total row, and so is its ratio.
\set s 'fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm)'
CREATE TEMP VIEW sources AS SELECT freq_mhz, :s AS s FROM mode;
SELECT (SELECT count(ratio) FROM (SELECT fccrf.mpe_ratio(:s) AS ratio FROM mode GROUP BY ROLLUP (:s)) AS q) AS direct,
       (SELECT count(ratio) FROM (SELECT fccrf.mpe_ratio(s) AS ratio FROM sources GROUP BY CUBE (s, freq_mhz)) AS q) AS by_view_2,
       (SELECT count(*) FROM (SELECT FROM mode GROUP BY ROLLUP (:s) HAVING fccrf.mpe_ratio(:s) > 0) AS q) AS in_having,
       (SELECT count(*) FROM (SELECT :s AS s FROM mode GROUP BY ROLLUP (1)) AS q WHERE fccrf.mpe_ratio(s) > 0) AS pushed_down;
SELECT test.plans('SELECT FROM sources GROUP BY freq_mhz HAVING sum(fccrf.mpe_ratio(s)) > 1', '_mpe_ratio') AS other_keys,
       test.plans('SELECT FROM mode WHERE fccrf.mpe_ratio(fccrf.source(900, random(), 0, 20)) > 1', '_mpe_ratio') AS volatile;

-- A kept plan has the privileges of the call as written, for whoever runs it and whenever.
CREATE FUNCTION pg_temp.after_revoking(revoked text, planned_first boolean) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    outcome text;
BEGIN
    PREPARE kept AS SELECT fccrf.mpe_ratio(fccrf.source(n, 0, 0, 20)) FROM generate_series(1, 2) AS n;
    IF planned_first THEN
        EXECUTE 'EXECUTE kept';
    END IF;
    EXECUTE format('REVOKE EXECUTE ON FUNCTION fccrf.%I FROM PUBLIC', revoked);
    IF NOT planned_first THEN
        EXECUTE 'EXECUTE kept';
    END IF;
    SET LOCAL ROLE pg_monitor;
    outcome = replace(test.error('EXECUTE kept'), 'WRONG: no error', 'runs');
    DEALLOCATE kept;
    RAISE 'undo';
EXCEPTION WHEN raise_exception THEN
    RETURN outcome;
END $$;
SELECT revoked, planned_first, pg_temp.after_revoking(revoked, planned_first)
FROM unnest('{mpe_ratio, source, _mpe_ratio}'::text[]) AS revoked, unnest('{f, t}'::boolean[]) AS planned_first;
