-- Builds a call of every public function from the catalog, so that a new one is tested at once.
-- All that it makes is temporary.

-- A value that works, as SQL: by the argument's name and type, or else by its type alone.
CREATE TEMP TABLE ordinary (name text, type regtype, value text);
INSERT INTO ordinary VALUES
    (NULL, 'float8', '1'), (NULL, 'int', '1'), (NULL, 'boolean', 'false'), (NULL, 'text', '''1'''),
    (NULL, 'float8[]', 'ARRAY[2, 3]'), (NULL, 'anyelement', '''Wi-Fi''::text'),
    (NULL, 'fccrf.source', $$jsonb_populate_record(NULL::fccrf.source,
        '{"freq_mhz": 2450, "power_dbm": 10, "gain_dbi": 2, "distance_cm": 4}')$$),
    (NULL, 'fccrf.source[]', $$ARRAY[jsonb_populate_record(NULL::fccrf.source,
        '{"freq_mhz": 2450, "power_dbm": 10, "gain_dbi": 2, "distance_cm": 4}')]$$),
    (NULL, 'text[]', $$'{Wi-Fi}'$$),
    (NULL, 'fccrf.assessment', $$jsonb_populate_record(NULL::fccrf.assessment, '{"ratio": 0.5}')$$),
    (NULL, 'jsonb', $$'{}'$$),
    (NULL, 'bytea', $$E'Model,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\nA,2450,10,2,20'$$),
    ('freq_mhz', 'float8', '100'), ('freq_hi_mhz', 'float8', '2480'),
    ('rules', 'text', '''fcc_2021'''), ('method', 'text', '''highest'''),
    ('unit', 'text', '''mW'''), ('format', 'text', '''html''');

-- Any that a query can call, whatever its name. The one procedure is tested with the registry.
CREATE TEMP VIEW public_function AS
SELECT oid::regprocedure AS function, proname, prokind, prorettype, proargtypes, proargnames
FROM pg_proc
WHERE pronamespace = 'fccrf'::regnamespace AND 'internal'::regtype <> ALL (proargtypes) AND prokind <> 'p';

CREATE TEMP TABLE argument AS
SELECT function, position, proargnames[position] AS name, a.type::regtype,
       (SELECT value FROM ordinary AS o
        WHERE o.type = a.type AND coalesce(o.name = proargnames[position], true)
        ORDER BY o.name NULLS LAST LIMIT 1) AS ordinary
FROM public_function, unnest(proargtypes::oid[]) WITH ORDINALITY AS a (type, position);
CREATE INDEX ON argument (function);

-- The query that calls a function, with the arguments at some positions replaced: {"2": "NULL"}.
-- An aggregate gets three such rows, but for an ordinary source in the second.
CREATE FUNCTION pg_temp.call(called regprocedure, replaced jsonb DEFAULT '{}') RETURNS text
LANGUAGE sql AS $$
    SELECT format(CASE prokind
                  WHEN 'a' THEN 'SELECT fccrf.%s(%s) AS result FROM generate_series(1, 3) AS n'
                  ELSE 'SELECT fccrf.%s(%s) AS result' END,
                  proname,
                  (SELECT string_agg(CASE WHEN prokind = 'a' AND type = 'fccrf.source'::regtype
                                          THEN format('CASE n WHEN 2 THEN %s ELSE %s END',
                                                      ordinary, typed)
                                          ELSE typed END, ', ' ORDER BY position)
                   FROM argument,
                        coalesce(replaced ->> position::text, ordinary) AS given,
                        format(CASE type WHEN 'anyelement'::regtype THEN '%s' ELSE '(%s)::%s' END,
                               given, type) AS typed
                   WHERE function = called))
    FROM public_function
    WHERE function = called
$$;

-- 'value'; or 'NaN', if one is in the result or was printed into it, quotations aside; or the error.
CREATE FUNCTION pg_temp.outcome(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    has_nan boolean;
BEGIN
    EXECUTE format($query$
        SELECT bool_or(to_jsonb(result) @?
                       'strict $.** ? (@ == "NaN" || @ like_regex "\\mnan\\M(?!\")")')
        FROM (%s) AS called$query$, query) INTO has_nan;
    RETURN CASE WHEN has_nan THEN 'NaN' ELSE 'value' END;
EXCEPTION WHEN OTHERS THEN
    RETURN SQLSTATE || ' ' || SQLERRM;
END $$;
