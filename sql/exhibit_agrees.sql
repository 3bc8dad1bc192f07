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
               lower(substring(page FROM 'Decided by:\*\* ([^,()]+)(?: \(Option .\)| [abc]\))?,')) = replace((a).method, '_', ' ')
               AND abs(substring(page FROM 'Margin \*\*(\S+) dB')::float8 - (a).margin_db) <= 0.005001
               AND abs(substring(page FROM 'limit:\*\* ([^,]+),')::float8 - (a).ratio)
                   <= greatest(0.00005001, 0.0001 * (a).ratio) END) IS NOT TRUE) AS differing
FROM compared;

-- The headroom is headroom_db's, rounded to the side that passes. The manual states the greater of the
-- distance entered and min_distance_cm. A sum has the terms that shares() counts.
SELECT count(stated) > 500 AS many_stated, count(*) FILTER (WHERE stated > entered) > 10 AS some_raised,
       count(*) FILTER (WHERE (rise IS NULL) <> (headroom IS NULL) OR headroom - rise NOT BETWEEN 0 AND 0.01) AS other_headroom,
       count(*) FILTER (WHERE fccrf.passes(a) AND least_cm IS NOT NULL
                          AND stated IS DISTINCT FROM greatest(entered, least_cm)) AS other_distance,
       count(*) FILTER (WHERE (a).method ~ 'sum' AND (a).ratio IS NOT NULL
                          AND counted <> regexp_count(page, '\n\| \d[^\n]*\d\*\* \|(?=\n)')) AS other_terms
FROM (SELECT device, name AS rules, fccrf.headroom_db(s, radio, name) AS headroom, max((s).distance_cm) AS entered,
             fccrf.min_distance_cm(s, radio, name) AS least_cm, array_agg(s) AS sources, array_agg(radio) AS radios
      FROM test.exhibited, fccrf.rule_sets()
      GROUP BY device, name) AS solved JOIN compared USING (device, rules),
     LATERAL (SELECT substring(page FROM 'antenna is at least \*\*(\S+) cm')::float8,
                     substring(page FROM 'Headroom:[^\n]* (\S+) dB')::float8 * CASE WHEN page ~ 'dB lower' THEN -1 ELSE 1 END,
                     (SELECT count(*) FROM fccrf.shares(sources, radios, rules) WHERE counts)) AS p (stated, rise, counted);

-- The devices reach every verdict and every sum.
SELECT string_agg(DISTINCT (a).verdict, ' '), string_agg(DISTINCT (a).method, ' ') FILTER (WHERE (a).method ~ 'sum')
FROM compared;

-- A product of two rule sets, one with a stated method, and of scenarios, has the verdict and the
-- margin of worst(). Only one that passes has a passing conclusion or a sentence for the manual.
CREATE VIEW test.product AS
SELECT device, radio, label, s, rules, CASE WHEN part = 1 OR radio = 'a' THEN label || radio END AS scenario
FROM test.exhibited, unnest(ARRAY['eu_1999', 'fcc_2021/' || CASE device % 2 WHEN 0 THEN 'mpe' ELSE 'sar_threshold' END]) AS rules;
SELECT count(*) AS products, count(*) FILTER (WHERE fccrf.passes(a)) > 50 AS some_pass, count(*) FILTER (WHERE (
           lower(substring(page FROM '\n\*\*([A-Za-z ]+)\*\*\. Margin')) = replace((a).verdict, '_', ' ')
           AND coalesce(abs(substring(page FROM '^[^|]*?Margin \*\*(\S+) dB')::float8 - (a).margin_db) <= 0.005001,
                        (a).margin_db IS NULL)
           AND (page ~ '\*\*(is exempt|complies)') = fccrf.passes(a)
           AND (page ~ '#### For the user') = fccrf.passes(a)) IS NOT TRUE) AS differing
FROM (SELECT device, fccrf.exhibit(s, radio, label, 'D', rules, 'markdown', scenario, NULL) AS page
      FROM test.product GROUP BY device) AS written
     JOIN (SELECT device, fccrf.worst(a) AS a
           FROM (SELECT device, fccrf.assess_device(s, radio, rules) AS a
                 FROM test.product AS p
                      LEFT JOIN (SELECT DISTINCT device, scenario FROM test.product WHERE scenario IS NOT NULL) AS named USING (device)
                 WHERE p.scenario IS NULL OR p.scenario = named.scenario
                 GROUP BY device, rules, named.scenario) AS parts
           GROUP BY device) AS assessed USING (device);

-- The numbers that a worked calculation puts into a formula give the result that it prints.
CREATE FUNCTION pg_temp.worked_out(numbers text) RETURNS float8 LANGUAGE plpgsql AS $$
DECLARE
    result float8;
BEGIN
    EXECUTE 'SELECT ' || replace(replace(replace(regexp_replace(numbers, '(?<![a-z0-9.])([0-9.]+(e-?[0-9]+)?)', '\1::float8', 'g'),
                                 'pi', 'pi()'), 'min', 'least'), 'max', 'greatest') INTO result;
    RETURN result;
END $$;
CREATE TEMP TABLE step AS
SELECT regexp_replace(split_part(line, ' = ', 1), ' at .*', '') AS name, line,
       pg_temp.worked_out(parts[1]) AS worked, parts[2]::float8 AS printed
FROM (SELECT page FROM compared
      UNION ALL
      SELECT fccrf.exhibit(fccrf.source(f, dbm, dbi, cm, duty_pct => duty, loss_db => 1.5, tolerance_db => 0.7,
                                        reflection => 2.56, limb => dbm > 0, occupational => dbi > 0,
                                        measured_mw_cm2 => CASE cm WHEN 30 THEN 0.01 END),
                           'a', 'b', 'c', rules, 'markdown')
      FROM unnest('{7, 27, 444, 1200, 2480, 9400}'::float8[]) AS f, unnest('{-20, 15}'::float8[]) AS dbm,
           unnest('{-6, 2}'::float8[]) AS dbi, unnest('{0.3, 7, 30, 800}'::float8[]) AS cm, unnest('{0.02, 40}'::float8[]) AS duty,
           unnest('{fcc_2021, fcc_2021/erp_threshold, fcc_kdb_v06, rss102_i5, eu_1999/mpe}'::text[]) AS rules
      GROUP BY f, dbm, dbi, cm, duty, rules) AS pages,
     string_to_table(page, E'\n') AS line,
     regexp_match(line, '^- .* = ((?:[-0-9.e ()+*/^,]|pi|min|max|sqrt|log10)*[*/^(](?:[-0-9.e ()+*/^,]|pi|min|max|sqrt|log10)*) = \**([0-9.e-]+)') AS parts
WHERE parts IS NOT NULL;
SELECT string_agg(DISTINCT substr(name, 3), '; ') FROM step;
SELECT line FROM step
WHERE abs(worked - printed) > 0.0015 * printed + CASE WHEN name IN ('- Ratio', '- Sum') THEN least(0.00005, 0.005 * printed) ELSE 0 END;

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
CREATE VIEW test.long_page AS
SELECT fccrf.exhibit(s, radio, label, 'D', 'rss102_i' || 5 + device % 2, 'html', label,
                     CASE part WHEN 1 THEN '{"Model": 1.5, "IC": "1-D"}'::jsonb END) AS page
FROM test.exhibited;
CREATE TEMP TABLE serial AS TABLE test.large_pages UNION ALL TABLE test.small_page UNION ALL TABLE test.long_page;

SET enable_partitionwise_aggregate = on;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 1;
SET min_parallel_table_scan_size = 0;
SET max_parallel_workers_per_gather = 2;
SET cpu_operator_cost = 0;
SET cpu_tuple_cost = 1;
SELECT test.plans(query, 'Partial \w*Aggregate'), test.plans(query, 'Gather')
FROM unnest(ARRAY['TABLE test.large_pages', 'TABLE test.small_page', 'TABLE test.long_page']) AS query;
CREATE TEMP TABLE large_pages AS TABLE test.large_pages;
CREATE TEMP TABLE small_page AS TABLE test.small_page;
CREATE TEMP TABLE long_page AS TABLE test.long_page;
SELECT count(*) AS same
FROM (TABLE large_pages UNION ALL TABLE small_page UNION ALL TABLE long_page) AS again JOIN serial USING (page);

-- Partitions that disagree meet only when their states are merged.
SELECT test.error(format('SELECT fccrf.exhibit(s, radio, label, %s, ''html'') FROM test.exhibited', arguments))
FROM (VALUES ($$'part ' || part, 'fcc_2021'$$), ($$'D', 'rss102_i' || 5 + part$$)) AS v (arguments);
SELECT test.error($$SELECT fccrf.exhibit(s, radio, label, 'D', 'fcc_2021', 'html', NULL, jsonb_build_object('a', part))
                    FROM test.exhibited$$);

DROP VIEW test.large_pages, test.small_page, test.long_page, test.product;
DROP TABLE test.exhibited;
