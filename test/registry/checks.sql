-- Helpers for the registry's tests, in the schema "test". They use the registry on the search_path.

CREATE SCHEMA test;
GRANT USAGE ON SCHEMA test TO PUBLIC;
SET check_function_bodies = off;

-- The rows of a query in order, as "a b; c d". NULL is "-", and no rows are "none".
CREATE FUNCTION test.rows(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    answer text;
BEGIN
    EXECUTE format($q$
        SELECT string_agg(line, '; ' ORDER BY line COLLATE "C")
        FROM (SELECT (SELECT string_agg(coalesce(value, '-'), ' ' ORDER BY n)
                      FROM json_each_text(row_to_json(q)) WITH ORDINALITY AS c (key, value, n)) AS line
              FROM (%s) AS q) AS lines$q$, query) INTO answer;
    RETURN coalesce(answer, 'none');
END $$;

-- The stored verdicts that differ from those of a plain query on transmitter, or from the history's last word.
CREATE FUNCTION test.stale() RETURNS text LANGUAGE sql AS $f$ SELECT test.rows($$
    WITH scenario AS (
        SELECT product, rules, fccrf.assess_device(source, radio, rules) AS a, fccrf.headroom_db(source, radio, rules) AS db
        FROM transmitter GROUP BY product, rules, scenario),
    fresh AS (
        SELECT p.product, k.rules,
               (SELECT coalesce(CASE WHEN bool_or((a).verdict = 'exceeds_limit') THEN 'exceeds_limit'
                                     ELSE (fccrf.worst(a)).verdict END, 'incomplete')
                FROM scenario AS s WHERE (s.product, s.rules) = (p.product, k.rules)) AS verdict,
               (SELECT db FROM scenario AS s WHERE (s.product, s.rules) = (p.product, k.rules) ORDER BY db NULLS FIRST LIMIT 1)
        FROM product AS p LEFT JOIN market AS k ON k.product = p.product),
    stored AS (SELECT product, rules, verdict, headroom_db FROM verdict),
    told AS (
        SELECT * FROM (SELECT DISTINCT ON (product, rules) product, rules, verdict, headroom_db
                       FROM history ORDER BY product, rules, changed_at DESC) AS last
        WHERE verdict IS NOT NULL)
    (SELECT 'missing' AS fault, * FROM (TABLE fresh EXCEPT ALL TABLE stored) AS d) UNION ALL
    (SELECT 'stale', * FROM (TABLE stored EXCEPT ALL TABLE fresh) AS d) UNION ALL
    (SELECT 'untold', * FROM (TABLE stored EXCEPT ALL TABLE told) AS d) UNION ALL
    (SELECT 'mistold', * FROM (TABLE told EXCEPT ALL TABLE stored) AS d)$$) $f$;

CREATE FUNCTION test.digest() RETURNS text LANGUAGE sql AS $$
    SELECT md5(test.rows('TABLE verdict') || test.rows('TABLE finding') || test.rows('TABLE history'))
$$;

-- Runs the writes as a transaction would, with the guard at their end, then the query, and undoes it
-- all. An error's answer is its SQLSTATE and message. "expected" may have % for any text.
CREATE FUNCTION test.after(name text, writes text, query text, expected text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    answer text;
BEGIN
    BEGIN
        EXECUTE writes;
        SET CONSTRAINTS ALL IMMEDIATE;
        answer := test.rows(query) || coalesce(' BUT ' || nullif(test.stale(), 'none'), '');
        RAISE SQLSTATE 'UNDO0';
    EXCEPTION
        WHEN SQLSTATE 'UNDO0' THEN NULL;
        WHEN OTHERS THEN answer := SQLSTATE || ' ' || SQLERRM;
    END;
    RETURN CASE WHEN answer LIKE replace(expected, '_', '\_') AND answer NOT LIKE '% BUT %' THEN 'ok ' || name
                ELSE format(E'# expected: %s\n# got: %s\nnot ok %s', expected, answer, name) END;
END $$;

CREATE FUNCTION test.is(name text, query text, expected text) RETURNS text
RETURN test.after(name, 'SELECT', query, expected);

-- A sheet with these rows, and what load_sheet says of it.
CREATE FUNCTION test.file(cells text) RETURNS bytea
RETURN convert_to(E'Model,Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),EIRP (dBm)\n' || cells, 'UTF8');

CREATE FUNCTION test.load(name text, cells text, given jsonb DEFAULT '{"rules": "fcc_2021/mpe"}') RETURNS text
LANGUAGE sql AS $$
    SELECT string_agg(concat_ws(' ', product, action), '; ' ORDER BY product COLLATE "C")
    FROM load_sheet(name, test.file(cells), given)
$$;

RESET check_function_bodies;
