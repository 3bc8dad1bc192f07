SET search_path = '';
\pset format unaligned

CREATE FUNCTION pg_temp.a(verdict text, margin_db float8, method text = 'm', ratio float8 = 0.5)
RETURNS fccrf.assessment
RETURN ROW(verdict, method, NULL, NULL, NULL, NULL, ratio, margin_db, NULL, 'because')::fccrf.assessment;

-- Each case in both orders.
SELECT label, verdict, method, margin_db, forward = backward AS same FROM (VALUES
    ('the verdict counts first', ARRAY[pg_temp.a('evaluation_required', -9), pg_temp.a('exceeds_limit', -1, 'it')]),
    ('then the margin', ARRAY[pg_temp.a('exceeds_limit', -1), pg_temp.a('exceeds_limit', -2, 'it')]),
    ('a NULL margin is least', ARRAY[pg_temp.a('evaluation_required', -9), pg_temp.a('evaluation_required', NULL, 'it')]),
    ('then the ratio', ARRAY[pg_temp.a('exempt', 1, 'a', 0.1), pg_temp.a('exempt', 1, 'it', 0.2)]),
    ('then any field', ARRAY[pg_temp.a('exempt', 1, 'item'), pg_temp.a('exempt', 1, 'it')]),
    ('a pass has the least margin', ARRAY[pg_temp.a('compliant', 10), pg_temp.a('exempt', 1), pg_temp.a('compliant', 5, 'it')]),
    ('a failure keeps its own', ARRAY[pg_temp.a('evaluation_required', -9), pg_temp.a('exceeds_limit', -1, 'it'), pg_temp.a('exempt', 3)]),
    ('incomplete is worst', ARRAY[pg_temp.a('exceeds_limit', -1), pg_temp.a('incomplete', NULL, 'it')]),
    ('NULL', ARRAY[pg_temp.a('exceeds_limit', -1), NULL]),
    ('no verdict', ARRAY[pg_temp.a('exempt', 1), pg_temp.a(NULL, 1)]),
    ('not applicable', ARRAY[pg_temp.a('exempt', 1), pg_temp.a('not_applicable', NULL)])
) AS v (label, cases),
LATERAL (SELECT fccrf.worst(cases[n] ORDER BY n) AS forward, fccrf.worst(cases[n] ORDER BY n DESC) AS backward
         FROM generate_subscripts(cases, 1) AS n) AS both_ways,
LATERAL (SELECT (forward).*) AS fields;

SELECT fccrf.worst(pg_temp.a('exempt', 1)) IS NULL AS no_rows WHERE false;

SELECT verdict, fccrf.passes(pg_temp.a(verdict, 1))
FROM unnest('{exempt,compliant,evaluation_required,exceeds_limit,incomplete,not_applicable,exempted,NULL}'::text[]) AS verdict;
SELECT fccrf.passes(NULL);

SELECT test.error($$SELECT fccrf.worst(pg_temp.a('fine', 1))$$);
SELECT test.error($$SELECT fccrf.worst(pg_temp.a('exempt', 'NaN'))$$);

-- Head: (1.2 + 0.3) / 1.6. Body: (0.4 + 0.9) / 1.6. Merged, they would be 2.1 / 1.6.
SELECT test.is(fccrf.worst(a), 'compliant', 'evaluated_sum', 0.9375)
FROM (SELECT fccrf.assess_device(fccrf.source(f, 20, 0, 1, measured_sar_w_kg => sar), f) AS a
      FROM (VALUES ('head', 1880, 1.2), ('head', 2450, 0.3), ('body', 1880, 0.4), ('body', 2450, 0.9)) AS v (place, f, sar)
      GROUP BY place) AS positions;

-- A window goes on from a state that it has read.
SELECT (w).method, (w).margin_db
FROM (SELECT fccrf.worst(pg_temp.a(verdict, margin_db, n::text)) OVER (ORDER BY n) AS w
      FROM (VALUES (1, 'compliant', 10), (2, 'exempt', 1), (3, 'compliant', 5), (4, 'exceeds_limit', -1)) AS v (n, verdict, margin_db)
) AS running;

-- Stored, with a reason long enough to be compressed, in partitions of which one is empty.
CREATE TABLE test.judged (n int, product int, a fccrf.assessment) PARTITION BY RANGE (n);
CREATE TABLE test.judged_0 PARTITION OF test.judged FOR VALUES FROM (MINVALUE) TO (0);
CREATE TABLE test.judged_1 PARTITION OF test.judged FOR VALUES FROM (0) TO (1500);
CREATE TABLE test.judged_2 PARTITION OF test.judged FOR VALUES FROM (1500) TO (MAXVALUE);
INSERT INTO test.judged
SELECT n, n % 50, fccrf.assess(fccrf.source(300 + n % 7 * 900, n % 50 - n % 11, 0, 1 + n % 3 * 20))
FROM generate_series(1, 3000) AS n;
UPDATE test.judged SET a.reason = repeat((a).reason, 500) WHERE n % 13 = 0;
UPDATE test.judged SET a = NULL WHERE n = 2007;
ANALYZE test.judged;

CREATE VIEW test.products AS SELECT product, fccrf.worst(a) FROM test.judged GROUP BY product;
SET max_parallel_workers_per_gather = 0;
CREATE TEMP TABLE serial AS TABLE test.products;
SELECT count(DISTINCT (worst).verdict) AS verdicts FROM serial;

SET enable_partitionwise_aggregate = on;
SELECT test.plans('TABLE test.products', 'Partial') AS by_partition,
       (SELECT count(*) FROM (TABLE test.products INTERSECT TABLE serial) AS same);
RESET enable_partitionwise_aggregate;
SET max_parallel_workers_per_gather = 2;
SET parallel_setup_cost = 0;
SET min_parallel_table_scan_size = 0;
SELECT test.plans('TABLE test.products', 'Gather') AND test.plans('TABLE test.products', 'Partial') AS in_parallel;
CREATE TEMP TABLE parallel AS TABLE test.products;
SELECT count(*) FROM (TABLE parallel INTERSECT TABLE serial) AS same;
DROP VIEW test.products;
DROP TABLE test.judged;
