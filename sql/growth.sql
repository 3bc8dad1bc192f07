SET search_path = '';
SET max_parallel_workers_per_gather = 0;
SET enable_sort = off;
SET jit = off;

-- The hash aggregate over 20000 devices of four radios, as it ran.
CREATE FUNCTION pg_temp.aggregated(call text, rows_each int) RETURNS json LANGUAGE plpgsql AS $$
DECLARE
    plan json;
BEGIN
    EXECUTE format($query$
        EXPLAIN (ANALYZE, FORMAT json)
        SELECT %s
        FROM (SELECT n %% 20000 AS device, 'radio ' || n / 20000 %% 4 AS radio, fccrf.source(2450, n %% 7, 0, 20) AS s
              FROM (SELECT generate_series(0, 20000 * %s - 1) AS n) AS numbers) AS modes
        GROUP BY device $query$, call, rows_each) INTO plan;
    RETURN plan->0->'Plan';
END $$;

-- A state grows with its radios, not its rows: under 1 kB, with PostgreSQL's own share of the table.
SET work_mem = '256MB';
SELECT call, few / 20000 < 1 AS under_1_kb, many = few AS same_for_more_rows
FROM unnest(ARRAY['fccrf.assess_device(s, radio)', 'fccrf.simultaneous_sum(fccrf.mpe_ratio(s), radio)']) AS call,
     LATERAL (SELECT (pg_temp.aggregated(call, 4)->>'Peak Memory Usage')::float8,
                     (pg_temp.aggregated(call, 12)->>'Peak Memory Usage')::float8) AS kb (few, many);

SET work_mem = '1MB';
SELECT (pg_temp.aggregated('fccrf.assess_device(s, radio)', 4)->>'HashAgg Batches')::int > 1 AS spills;

-- The scalar functions keep nothing from row to row: 100000 rows would show a leak of 8 bytes.
CREATE FUNCTION pg_temp.bytes_used() RETURNS numeric LANGUAGE sql VOLATILE
AS 'SELECT sum(used_bytes) FROM pg_catalog.pg_backend_memory_contexts';
SELECT max(bytes) - min(bytes) < 500000 AS flat, count(result) AS results
FROM (SELECT CASE WHEN n IN (1000, 100000) THEN pg_temp.bytes_used() END AS bytes,
             (fccrf.assess(s, rules)).ratio + fccrf.mpe_ratio(s, rules) + fccrf.exemption_ratio(s, rules)
             + (SELECT count(*) FROM fccrf.routes(s, rules)) AS result
      FROM (SELECT n, fccrf.source(2450, n % 7, 0, 20) AS s, (ARRAY['eu_1999', 'fcc_2021'])[1 + n % 2] AS rules
            FROM (SELECT generate_series(1, 100000) AS n) AS numbers) AS modes) AS results;

-- One group of very many radios, each with two rows.
SELECT fccrf.simultaneous_sum(n / 200000, n % 200000) AS by_int,
       fccrf.simultaneous_sum(n / 200000, (n % 200000)::text) AS by_text
FROM (SELECT generate_series(0, 399999) AS n) AS numbers;

-- One without end can be cancelled.
SET statement_timeout = '200ms';
SELECT fccrf.assess_device(fccrf.source(2450, 0, 0, 20), n)
FROM (SELECT generate_series(1, 1000000000000) AS n) AS numbers;
