SET search_path = '';

-- Devices of 1 to 20 radios under every rule set, spread over partitions of which two are empty.
CREATE TABLE test.mode (part int, device int, radio int, rules text, s fccrf.source) PARTITION BY LIST (part);
SELECT format('CREATE TABLE test.mode_%s PARTITION OF test.mode FOR VALUES IN (%1$s)', part)
FROM generate_series(0, 5) AS part \gexec

CREATE FUNCTION pg_temp.draw(seed text) RETURNS float8
RETURN ('x' || left(md5(seed), 6))::bit(24)::int / 2 ^ 24;

INSERT INTO test.mode
SELECT 1 + 3 * pg_temp.draw('part' || n), device,
       CASE WHEN pg_temp.draw('own' || n) > 0.03 * (device % 3) THEN floor((1 + device % 20) * pg_temp.draw('radio' || n)) END,
       (ARRAY['fcc_2021', 'fcc_kdb_v06', 'rss102_i6', 'eu_1999', 'FCC_2021', 'rss102_i5', 'fcc_2021'])[1 + device % 7],
       fccrf.source((ARRAY[433.92, 915, 2450, 5800, 24150])[1 + n % 5],
                    CASE WHEN n % 997 <> 0 THEN device % 53 - 30 + 10 * pg_temp.draw('power' || n) END,
                    2, (ARRAY[0.5, 5, 20, 100])[1 + device / 20 % 4],
                    measured_sar_w_kg => CASE WHEN n % 401 = 0 THEN 3 * pg_temp.draw('sar' || n) END)
FROM generate_series(1, 12000) AS n, LATERAL (SELECT n % 400) AS d (device);
ANALYZE test.mode;

CREATE VIEW test.result AS
SELECT device,
       ROW(fccrf.simultaneous_sum(fccrf.mpe_ratio(s)),
           fccrf.simultaneous_sum(fccrf.mpe_ratio(s), radio),
           fccrf.simultaneous_sum(fccrf.mpe_ratio(s), radio::text),
           fccrf.simultaneous_sum(fccrf.mpe_ratio(s), md5(radio::text)::uuid),
           fccrf.simultaneous_sum(fccrf.mpe_ratio(s), radio::numeric))::text AS sums,
       fccrf.dbm_sum((s).power_dbm),
       fccrf.assess_device(s) AS all_at_once,
       fccrf.assess_device(s, radio, rules) AS by_int,
       fccrf.assess_device(s, radio::text, rules) AS by_text,
       fccrf.assess_device(s, md5(radio::text)::uuid, rules) AS by_uuid,
       fccrf.assess_device(s, radio, rules, 1 + part) AS spaced,
       fccrf.headroom_db(s, radio, rules),
       fccrf.headroom_db(s, radio::text, rules) AS headroom_by_text,
       fccrf.gain_headroom_db(s, radio::numeric, rules, radio = 0),
       fccrf.min_distance_cm(s, md5(radio::text)::uuid, rules)
FROM test.mode
GROUP BY device;

CREATE VIEW test.total AS
SELECT fccrf.simultaneous_sum(fccrf.mpe_ratio(s), device || ':' || radio) FILTER (WHERE s IS NOT NULL) AS many_radios,
       fccrf.simultaneous_sum(1) FILTER (WHERE part = 2) AS one_partition,
       fccrf.simultaneous_sum(1) FILTER (WHERE false) AS no_rows,
       fccrf.assess_device(s, device) FILTER (WHERE part = 2 AND s IS NOT NULL) AS one_verdict,
       fccrf.assess_device(s, device) FILTER (WHERE false) AS no_verdict,
       fccrf.headroom_db(s, device::text, 'eu_1999') FILTER (WHERE part = 2 AND s IS NOT NULL) AS one_headroom,
       fccrf.headroom_db(s, device, 'eu_1999') FILTER (WHERE false) AS no_headroom
FROM test.mode;

SET max_parallel_workers_per_gather = 0;
CREATE TABLE test.serial AS TABLE test.result;
CREATE TABLE test.serial_total AS TABLE test.total;

-- The devices reach every verdict, the key's type makes no difference, and the sums are SQL's.
SELECT (by_int).verdict, count(*) > 3 AS reached, bool_and(by_int = by_text AND by_int = by_uuid) AS any_key
FROM test.serial GROUP BY 1 ORDER BY 1;
SELECT count(headroom_db) > 100 AND count(gain_headroom_db) > 100 AND count(min_distance_cm) > 100 AS solved,
       bool_and(headroom_db IS NOT DISTINCT FROM headroom_by_text) AS any_key,
       bool_and(coalesce(headroom_db >= 0, false) = fccrf.passes(by_int)) AS signs_agree,
       (SELECT one_headroom IS NOT NULL FROM test.serial_total) AS many_radios
FROM test.serial;
-- The shares come the long way, and a verdict by the short cut where it can.
SELECT count(*) > 200 AS compared, bool_and((by_int).ratio = total) AS shares_add_up
FROM test.serial,
     LATERAL (SELECT array_agg(s) AS sources, array_agg(radio::text) AS radios, min(rules) AS rules
              FROM test.mode WHERE device = serial.device) AS modes,
     LATERAL (SELECT fccrf.simultaneous_sum(share) AS total
              FROM fccrf.shares(sources, radios, rules) WHERE counts) AS shares
WHERE (by_int).ratio IS NOT NULL;
SELECT test.near((SELECT many_radios FROM test.serial_total), sum(worst), 1e-12)
FROM (SELECT max(fccrf.mpe_ratio(s)) AS worst FROM test.mode
      GROUP BY device, radio, CASE WHEN radio IS NULL THEN s END) AS radios;

CREATE FUNCTION pg_temp.same(plan text, OUT planned boolean, OUT devices boolean, OUT total boolean)
LANGUAGE plpgsql AS $$
BEGIN
    planned := test.plans('TABLE test.result', plan);
    CREATE TABLE test.again AS TABLE test.result;
    CREATE TABLE test.again_total AS TABLE test.total;
    devices := ARRAY(SELECT t::text FROM test.again AS t ORDER BY 1) = ARRAY(SELECT t::text FROM test.serial AS t ORDER BY 1);
    total := (SELECT t::text FROM test.again_total AS t) = (SELECT t::text FROM test.serial_total AS t);
    DROP TABLE test.again, test.again_total;
END $$;

-- A hash aggregate that spills.
SET work_mem = '64kB';
SET enable_sort = off;
SELECT * FROM pg_temp.same('HashAggregate');
RESET work_mem;
RESET enable_sort;

-- Partition by partition.
SET enable_partitionwise_aggregate = on;
SET cpu_tuple_cost = 1;
SELECT * FROM pg_temp.same('Partial');
RESET enable_partitionwise_aggregate;
RESET cpu_tuple_cost;

-- Over workers, some of which get no rows.
SET max_parallel_workers_per_gather = 4;
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET parallel_leader_participation = off;
SELECT * FROM pg_temp.same('Partial');
SELECT test.plans('TABLE test.total', 'Gather') AND test.plans('TABLE test.total', 'Partial') AS planned;

-- Rules that differ only between partitions are still found out.
SET max_parallel_workers_per_gather = 0;
SET enable_partitionwise_aggregate = on;
\set mixed 'SELECT fccrf.assess_device(s, radio, CASE part WHEN 2 THEN $$eu_1999$$ ELSE $$fcc_2021$$ END) FROM test.mode'
SET cpu_tuple_cost = 1;
SELECT test.plans(query, 'Partial') AS planned, test.error(query)
FROM unnest(ARRAY[:'mixed', replace(:'mixed', 'assess_device', 'headroom_db')]) AS query;

DROP VIEW test.result, test.total;
DROP TABLE test.mode, test.serial, test.serial_total;
