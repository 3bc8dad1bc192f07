SET search_path = '';

-- With a ratio of 1 a row, the sum counts the radios.
CREATE FUNCTION pg_temp.radios(keys anyarray) RETURNS float8 LANGUAGE sql
AS 'SELECT fccrf.simultaneous_sum(1, keys[i]) FROM generate_subscripts(keys, 1) AS i';

-- Two radios each: equal as GROUP BY has it, or by their bytes where it has no equality.
SELECT pg_temp.radios('{-1, 2, -1}'::int2[]) AS int2,
       pg_temp.radios('{1, 4294967297, 1}'::int8[]) AS int8,
       pg_temp.radios('{0, -0, NaN, NaN}'::float8[]) AS float8,
       pg_temp.radios('{1.0, 1.00, 2}'::numeric[]) AS numeric,
       pg_temp.radios('{a, A, a}'::text[]) AS text,
       pg_temp.radios('{a, "a ", b}'::bpchar[]) AS bpchar,
       pg_temp.radios('{1 day, 24 hours, 1 hour}'::interval[]) AS interval,
       pg_temp.radios('{1, 1, 2}'::json[]) AS json,
       pg_temp.radios('{"(1,2)", "(1,2)", "(2,1)"}'::point[]) AS point;

-- Keys of several columns, past the few that are searched in turn.
SELECT fccrf.simultaneous_sum(1, (n % 5, (n % 4)::text)) AS record_20,
       fccrf.simultaneous_sum(1, (round(n % 10, n % 3), 1)) AS by_value_10,
       fccrf.simultaneous_sum(1, (n % 12, B'1', '1'::json)) AS by_bytes_12,
       fccrf.simultaneous_sum(1, ARRAY[n % 5, n % 3]) AS array_15,
       fccrf.simultaneous_sum(1, round(n % 11, n % 3)) AS numeric_11
FROM generate_series(1, 200) AS n;

-- The same long text plain, compressed and out of line, and a short one with each kind of header.
CREATE TEMP TABLE stored (compressed text, external text);
ALTER TABLE stored ALTER external SET STORAGE external;
INSERT INTO stored VALUES (repeat('radio', 5000), repeat('radio', 5000)), ('a', 'a');
SELECT fccrf.simultaneous_sum(1, key) AS two
FROM (SELECT compressed FROM stored UNION ALL SELECT external FROM stored
      UNION ALL VALUES (repeat('radio', 5000)), (lower('A'))) AS v (key);
