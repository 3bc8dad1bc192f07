-- For the soak, on top of stored.sql: an ordinary call of each public function, and bad ones.
\ir ../calls.sql

CREATE TABLE call AS
SELECT row_number() OVER (ORDER BY function) AS number, pg_temp.call(function) AS query,
       pg_temp.call(function, (SELECT jsonb_object_agg(position, CASE type
                                          WHEN 'float8'::regtype THEN '''NaN'''
                                          WHEN 'text'::regtype THEN '''nonsense''' END)
                               FROM argument WHERE function = f.function)) AS bad_query
FROM public_function AS f
WHERE proargtypes <> '';

-- The bad call's error is caught, so that what an error leaves behind would show as growth.
CREATE PROCEDURE call_one(pick int) LANGUAGE plpgsql AS $$
DECLARE
    picked call = (SELECT call FROM call WHERE number = 1 + pick % (SELECT count(*) FROM call));
BEGIN
    EXECUTE picked.query;
    BEGIN
        EXECUTE picked.bad_query;
    EXCEPTION WHEN data_exception THEN
    END;
END $$;

ANALYZE;
