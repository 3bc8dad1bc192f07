-- No set-returning function keeps anything from one call to the next.
SET search_path = '';
SET jit = off;
\getenv tree PG_ABS_SRCDIR
\set calls :tree /test/calls.sql
\set ECHO none
\i :calls
\set ECHO all

CREATE FUNCTION pg_temp.bytes_used() RETURNS numeric LANGUAGE sql VOLATILE
AS 'SELECT sum(used_bytes) FROM pg_catalog.pg_backend_memory_contexts';

-- What each call leaves behind, as a FROM item and in the select list. The subquery names the outer
-- row, and each argument is volatile, so the function is called anew every time.
CREATE FUNCTION pg_temp.bytes_a_call(called regprocedure, form text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
    call text = substring(pg_temp.call(called, (
        SELECT coalesce(jsonb_object_agg(position, format('CASE WHEN turn > 0 THEN (%s)::%s END', ordinary, type)), '{}')
        FROM argument WHERE function = called)) FROM 'SELECT (.*) AS result');
    bytes numeric;
BEGIN
    PERFORM pg_temp.bytes_used(); -- its first call fills caches
    EXECUTE format($query$
        SELECT (max(bytes) - min(bytes)) / 1000
        FROM (SELECT CASE WHEN turn IN (200, 1200) THEN pg_temp.bytes_used() END AS bytes,
                     (SELECT count(*) + turn FROM %s) AS result
              FROM (SELECT generate_series(1, 1200) AS turn) AS numbers OFFSET 0) AS results
        HAVING count(result) = 1200 $query$, format(form, call)) INTO bytes;
    RETURN bytes;
END $$;

SELECT proname, pg_temp.bytes_a_call(function, '%s') < 16 AS in_from,
       pg_temp.bytes_a_call(function, '(SELECT %s) AS called') < 16 AS in_select_list
FROM public_function JOIN pg_proc USING (proname)
WHERE oid = function AND proretset
ORDER BY proname;
