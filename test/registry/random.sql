-- Seeded writes to every table. After each, the stored verdicts equal fresh ones and the history's
-- last word, and install_registry finds nothing to change in them or in the findings.

CREATE FUNCTION pg_temp.pick(VARIADIC choices text[]) RETURNS text VOLATILE
RETURN choices[1 + floor(random() * cardinality(choices))];

-- A value for a column, as SQL. The few names make rows meet.
CREATE FUNCTION pg_temp.value(name text) RETURNS text VOLATILE
RETURN quote_nullable(CASE
    WHEN name = 'product' THEN pg_temp.pick('Box', 'Duo', 'Worn', 'Hub')
    WHEN name = 'module' THEN pg_temp.pick('watt', 'cell', 'tiny', 'spare')
    WHEN name = 'antenna' THEN pg_temp.pick('plain', 'twin', 'strong', 'spare')
    WHEN name = 'mode' THEN pg_temp.pick('w', 't', 'low')
    WHEN name = 'radio' THEN pg_temp.pick('a', 'a', 'b')
    WHEN name = 'scenario' THEN pg_temp.pick('body', 'body', 'head')
    WHEN name = 'rules' THEN pg_temp.pick('fcc_2021', 'fcc_2021', 'fcc_2021/mpe', 'fcc_kdb_v06', 'EU_1999')
    WHEN name = 'file_name' THEN pg_temp.pick('a.csv', 'b.csv')
    WHEN name = 'given' THEN pg_temp.pick('{}', '{"rules": "fcc_2021/mpe"}')
    WHEN name = 'file' THEN test.file(pg_temp.pick('Box', 'Hub') || ',r,m,2450,' || pg_temp.pick('9', '33', 'x') || ',0,20,9')::text
    WHEN name = 'must_pass' THEN pg_temp.pick('false', 'false', 'true')
    WHEN random() < 0.03 THEN NULL
    WHEN name IN ('may_colocate', 'enabled', 'occupational', 'limb') THEN pg_temp.pick('true', 'false')
    WHEN name = 'freq_mhz' THEN pg_temp.pick('1500', '2400')
    WHEN name = 'freq_hi_mhz' THEN pg_temp.pick('2480', '6000')
    WHEN name ~ 'distance' THEN pg_temp.pick('0.5', '20', '30')
    WHEN name IN ('power_dbm', 'duty_pct') THEN pg_temp.pick('5', '20', '35')
    WHEN name = 'confirmed_at' THEN pg_temp.pick('2026-01-01', '2026-02-02')
    WHEN name = 'details' THEN '{}'
    ELSE pg_temp.pick('0', '0.5', '3') END);

CREATE TEMP TABLE target AS
SELECT relname::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
WHERE relnamespace = 'rf'::regnamespace AND relkind = 'r' AND relname !~ '^_' AND attnum > 0
  AND attname NOT IN ('entered_for', 'given_rules')
GROUP BY relname;

CREATE TEMP TABLE done (name text, verb text, statement text, fault text, verdicts text[]);

DO $$
DECLARE
    t target;
    verb text;
    one_row text;
    statement text;
    digest text;
    fault text;
BEGIN
    PERFORM setseed(0.18);
    WHILE (SELECT count(*) FROM done) < 300 LOOP
        SELECT * INTO t FROM target ORDER BY random(), name LIMIT 1;
        verb := CASE WHEN random() < 0.008 THEN 'TRUNCATE'
                     ELSE pg_temp.pick('INSERT', 'INSERT', 'INSERT', 'INSERT', 'INSERT', 'UPDATE', 'UPDATE', 'UPDATE', 'DELETE') END;
        one_row := format('ctid = (SELECT ctid FROM %1$I AS t ORDER BY md5(t::text || %2$L) LIMIT 1)', t.name, random());
        statement := CASE verb
            WHEN 'INSERT' THEN format('INSERT INTO %I VALUES (%s)', t.name, (SELECT string_agg(pg_temp.value(c), ', ') FROM unnest(t.columns) AS c))
            WHEN 'UPDATE' THEN (SELECT format('UPDATE %I SET %I = %s WHERE %s', t.name, c, pg_temp.value(c), pg_temp.pick(one_row, one_row, 'true'))
                                FROM pg_temp.pick(VARIADIC t.columns) AS c)
            WHEN 'DELETE' THEN format('DELETE FROM %I WHERE %s', t.name, one_row)
            ELSE format('TRUNCATE %I CASCADE', t.name) END;
        BEGIN
            EXECUTE statement;
            SET CONSTRAINTS ALL IMMEDIATE;
            fault := nullif(test.stale(), 'none');
            digest := test.digest();
            CALL fccrf.install_registry();
            INSERT INTO done VALUES (t.name, verb, statement, coalesce(fault, CASE WHEN digest <> test.digest() THEN 'renewed' END),
                                     ARRAY(SELECT verdict FROM verdict UNION SELECT kind FROM finding));
        EXCEPTION WHEN unique_violation OR foreign_key_violation OR not_null_violation OR check_violation THEN
        END;
        COMMIT;
    END LOOP;
END $$;

SELECT test.is('no write left anything stale', 'SELECT statement, fault FROM done WHERE fault IS NOT NULL LIMIT 3', 'none');
SELECT test.is('the writes reached every table, in every way', 'SELECT count(DISTINCT name), count(DISTINCT verb) AS verbs FROM done', '13 4');
SELECT test.is('and met most verdicts and findings', 'SELECT count(DISTINCT seen) >= 9 FROM done, unnest(verdicts) AS seen', 'true');
