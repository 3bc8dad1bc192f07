-- After ALTER TYPE, every function that takes or gives the type raises an error.
SET search_path = '';
\getenv tree PG_ABS_SRCDIR
\set calls :tree /test/calls.sql
\set ECHO none
\i :calls
\set ECHO all

-- Recent minor releases refuse to retype a field while anything uses the type, as the helpers do.
BEGIN;
SET LOCAL client_min_messages = warning;
DROP SCHEMA test CASCADE;

-- The outcomes of those functions, and after it is undone, whether they all work again. They run
-- beforehand too, so that whatever they keep about the type is stale.
CREATE FUNCTION pg_temp.after(altered regtype, change text, OUT outcomes text, OUT recover boolean)
LANGUAGE plpgsql AS $$
DECLARE
    queries text[] = ARRAY(
        SELECT pg_temp.call(function)
        FROM public_function JOIN pg_proc ON oid = function
        WHERE (SELECT ARRAY[t.oid, typarray] FROM pg_type AS t WHERE t.oid = altered)
              && (pg_proc.prorettype || pg_proc.proargtypes::oid[] || proallargtypes));
BEGIN
    PERFORM pg_temp.outcome(query) FROM unnest(queries) AS query;
    BEGIN
        EXECUTE format('ALTER TYPE %s %s', altered, change);
        SELECT string_agg(DISTINCT pg_temp.outcome(query), '; ') INTO outcomes
        FROM unnest(queries) AS query;
        RAISE 'undo';
    EXCEPTION WHEN raise_exception THEN
        SELECT bool_and(pg_temp.outcome(query) = 'value') INTO recover FROM unnest(queries) AS query;
    END;
END $$;

SELECT change, (pg_temp.after('fccrf.source', change)).*
FROM unnest(ARRAY['ADD ATTRIBUTE more text',
                  'DROP ATTRIBUTE measured_mw_cm2',
                  'DROP ATTRIBUTE freq_mhz',
                  'DROP ATTRIBUTE limb, ADD ATTRIBUTE limb boolean',
                  'ALTER ATTRIBUTE power_dbm TYPE text',
                  'ALTER ATTRIBUTE power_dbm TYPE bigint',
                  'ALTER ATTRIBUTE distance_cm TYPE float4',
                  'RENAME ATTRIBUTE gain_dbi TO gain_dbd']) AS change;

SELECT change, (pg_temp.after('fccrf.assessment', change)).*
FROM unnest(ARRAY['ADD ATTRIBUTE more text',
                  'DROP ATTRIBUTE reason',
                  'ALTER ATTRIBUTE ratio TYPE text',
                  'ALTER ATTRIBUTE verdict TYPE float8',
                  'RENAME ATTRIBUTE ratio TO share']) AS change;

-- A stored value, and a call that PL/pgSQL has set up and goes on using.
SAVEPOINT unaltered;
CREATE TEMP TABLE kept AS SELECT fccrf.source(2450, 10, 0, 20) AS s;
CREATE FUNCTION pg_temp.eirp(dbm float8) RETURNS float8 LANGUAGE plpgsql AS $$
BEGIN
    RETURN fccrf.eirp_dbm(fccrf.source(2450, dbm, 0, 20));
END $$;
SELECT pg_temp.eirp(10);
ALTER TYPE fccrf.source ADD ATTRIBUTE more text;
SELECT pg_temp.outcome('SELECT pg_temp.eirp(10) AS result') AS set_up,
       pg_temp.outcome('SELECT fccrf.eirp_dbm(s) AS result FROM kept') AS stored;
ROLLBACK TO unaltered;

-- A constant that was made while a field had another type outlives the change back, unless the
-- server refuses that change.
CREATE FUNCTION pg_temp.stale(constant text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    ALTER TYPE fccrf.source ALTER ATTRIBUTE power_dbm TYPE text;
    EXECUTE format('CREATE TEMP VIEW stale AS SELECT fccrf.eirp_dbm(%L)', constant);
    ALTER TYPE fccrf.source ALTER ATTRIBUTE power_dbm TYPE float8;
    PERFORM eirp_dbm + 1 FROM stale;
    RETURN 'WRONG: it was read';
EXCEPTION WHEN datatype_mismatch OR feature_not_supported THEN
    RETURN 'refused';
END $$;
SELECT pg_temp.stale('(2450,abcdefg,0,20,0,100,0,2450,1,f,f,0,0)') AS whole,
       pg_temp.stale('(2450,abcdefg,0,20,,,,,,,,,)') AS with_nulls;
ROLLBACK;
