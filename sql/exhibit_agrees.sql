-- An exhibit has assess_device's verdict, and the same bytes under any plan.
SET search_path = '';
\pset format unaligned
\pset tuples_only on

-- Not temporary, since a parallel worker must read them. The last partition stays empty.
CREATE TABLE test.exhibited (device int, radio text, label text, s fccrf.source, part int)
    PARTITION BY LIST (part);
CREATE TABLE test.exhibited_0 PARTITION OF test.exhibited FOR VALUES IN (0);
CREATE TABLE test.exhibited_1 PARTITION OF test.exhibited FOR VALUES IN (1);
CREATE TABLE test.exhibited_2 PARTITION OF test.exhibited FOR VALUES IN (2);

-- From 0 to 1, and the same on every server.
CREATE FUNCTION pg_temp.chance(n int, what text) RETURNS float8
RETURN ('x' || left(md5(n || what), 6))::bit(24)::int / 16777216.0;

INSERT INTO test.exhibited
SELECT device, (ARRAY['a', 'b', 'B', NULL])[1 + floor(4 * pg_temp.chance(n, 'radio'))], 'mode ' || n % 2,
       CASE WHEN n % 97 <> 0 THEN fccrf.source(
           10 ^ (1.9 + 2.2 * pg_temp.chance(n, 'freq')),
           -12 + 44 * pg_temp.chance(device, 'power') + 6 * pg_temp.chance(n, 'power'),
           6 * pg_temp.chance(n, 'gain'),
           (ARRAY[0.5, 3, 12, 20, 35])[1 + floor(5 * pg_temp.chance(device, 'distance'))],
           occupational => n % 11 = 0, limb => n % 13 = 0,
           measured_sar_w_kg => CASE WHEN n % 17 = 0 THEN 2.2 * pg_temp.chance(n, 'sar') END) END,
       n % 2
FROM generate_series(1, 400) AS device,
     generate_series(device * 10, device * 10 + device % 5) AS n;
ANALYZE test.exhibited;

CREATE TEMP TABLE compared AS
SELECT device, name AS rules, fccrf.assess_device(s, radio, name) AS a,
       fccrf.exhibit(s, radio, label, 'D' || device, name, 'markdown') AS page
FROM test.exhibited, fccrf.rule_sets()
GROUP BY device, name;

-- Verdict, reason, method, margin and ratio.
SELECT count(*) AS devices, count(*) FILTER (WHERE (
           lower(substring(page FROM '\n\*\*([A-Za-z ]+)\*\*\. Margin')) = replace((a).verdict, '_', ' ')
           AND strpos(page, E'\n' || (a).reason || E'\n') > 0
           AND CASE WHEN (a).ratio IS NULL THEN page ~ 'Margin \*\*unknown' ELSE
               lower(substring(page FROM 'Decided by:\*\* ([^,(]+)(?: \(Option .\))?,')) = replace((a).method, '_', ' ')
               AND abs(substring(page FROM 'Margin \*\*(\S+) dB')::float8 - (a).margin_db) <= 0.005001
               AND abs(substring(page FROM 'limit:\*\* ([^,]+),')::float8 - (a).ratio)
                   <= greatest(0.00005001, 0.0001 * (a).ratio) END) IS NOT TRUE) AS differing
FROM compared;

-- The devices reach every verdict and every sum.
SELECT string_agg(DISTINCT (a).verdict, ' '), string_agg(DISTINCT (a).method, ' ') FILTER (WHERE (a).method ~ 'sum')
FROM compared;

-- In the reverse order, and as a window that grows.
SELECT count(*) AS same
FROM (SELECT device, fccrf.exhibit(s, radio, label, 'D' || device, 'fcc_2021', 'markdown' ORDER BY s DESC) AS page
      FROM test.exhibited
      GROUP BY device) AS again JOIN compared USING (device, page);
SELECT count(*) AS same
FROM (SELECT device, fccrf.exhibit(s, radio, label, 'D' || device, 'fcc_2021', 'markdown')
                     OVER (PARTITION BY device ORDER BY s ROWS UNBOUNDED PRECEDING) AS page
      FROM test.exhibited) AS again JOIN compared USING (device, page);

-- In parts. In the first view some states have no title, and in the second some are NULL.
CREATE VIEW test.large_pages AS
SELECT fccrf.exhibit(s, radio, label, CASE part WHEN 1 THEN 'D' END, 'fcc_2021', 'html') AS page
FROM test.exhibited
WHERE s IS NOT NULL OR device % 2 = 0
GROUP BY device % 2 = 0;
CREATE VIEW test.small_page AS
SELECT fccrf.exhibit(s, radio, label, 'D', 'fcc_2021', 'html') AS page
FROM test.exhibited
WHERE device + 0 < 3 AND part + 0 > 0;
CREATE TEMP TABLE serial AS TABLE test.large_pages UNION ALL TABLE test.small_page;

SET enable_partitionwise_aggregate = on;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 1;
SET min_parallel_table_scan_size = 0;
SET max_parallel_workers_per_gather = 2;
SET cpu_operator_cost = 0;
SET cpu_tuple_cost = 1;
SELECT test.plans(query, 'Partial \w*Aggregate'), test.plans(query, 'Gather')
FROM unnest(ARRAY['TABLE test.large_pages', 'TABLE test.small_page']) AS query;
CREATE TEMP TABLE large_pages AS TABLE test.large_pages;
CREATE TEMP TABLE small_page AS TABLE test.small_page;
SELECT count(*) AS same FROM (TABLE large_pages UNION ALL TABLE small_page) AS again JOIN serial USING (page);

-- Partitions that disagree meet only when their states are merged.
SELECT test.error(format('SELECT fccrf.exhibit(s, radio, label, %s, ''html'') FROM test.exhibited', arguments))
FROM (VALUES ($$'part ' || part, 'fcc_2021'$$), ($$'D', 'rss102_i' || 5 + part$$)) AS v (arguments);

DROP VIEW test.large_pages, test.small_page;
DROP TABLE test.exhibited;
