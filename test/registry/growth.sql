-- Work is counted in rows read, so no clock is needed. The statistics say that every table is empty,
-- as after a vacuumdb of a new database: the plans must not care.

TRUNCATE module, antenna, product CASCADE;
TRUNCATE _stored_history;
VACUUM ANALYZE;

CREATE FUNCTION pg_temp.reads(statement text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
    count text := 'SELECT sum(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class WHERE relnamespace = ''rf''::regnamespace';
    before numeric;
    after numeric;
BEGIN
    EXECUTE count INTO before;
    EXECUTE statement;
    EXECUTE count INTO after;
    RETURN after - before;
END $$;

CREATE FUNCTION pg_temp.sheet(devices int, dbm int DEFAULT 20) RETURNS text
RETURN format('SELECT test.load(%L, %L)', devices || '.csv',
              (SELECT string_agg(format('D%s-%s,r,m,2450,%s,0,20,21', devices, n, dbm), E'\n')
               FROM generate_series(1, devices) AS n));

SELECT FROM pg_temp.reads(pg_temp.sheet(2));
\set products 1000
\ir ../bench/fleet.sql
UPDATE product SET must_pass = true WHERE product IN (SELECT product FROM verdict GROUP BY product HAVING bool_and(passes));
SET enable_seqscan = off;

SELECT CASE WHEN reads BETWEEN 1 AND 900 THEN 'ok' ELSE 'not ok' END || ' a write reads its own product only: ' || name
FROM (VALUES ('radio', $$UPDATE radio SET loss_db = 2 WHERE product = 'model 1'$$),
             ('market', $$DELETE FROM market WHERE (product, rules) = ('model 1', 'rss102_i6')$$),
             ('evidence', $$INSERT INTO evidence VALUES ('model 1', 'fcc_2021', 'R')$$),
             ('a module that none has', $$INSERT INTO module VALUES ('new')$$),
             ('sheet', pg_temp.sheet(1)),
             ('and so does max_gains', $$SELECT max_gains('model 1', 'short')$$)) AS v (name, writes),
     pg_temp.reads(writes) AS reads;

CREATE FUNCTION pg_temp.products(how_many int) RETURNS text
RETURN format('INSERT INTO product SELECT ''N%1$s-'' || n FROM generate_series(1, %1$s) AS n', how_many);

SELECT CASE WHEN many < 11 * few THEN 'ok' ELSE 'not ok' END || ' a large write grows linearly'
FROM pg_temp.reads(pg_temp.products(400)) AS few, pg_temp.reads(pg_temp.products(4000)) AS many;

SELECT CASE WHEN many < 11 * few THEN 'ok ' ELSE 'not ok ' END || name || ' a sheet grows linearly'
FROM (VALUES ('loading', 20), ('replacing', 21)) AS v (name, dbm),
     pg_temp.reads(pg_temp.sheet(100, dbm)) AS few, pg_temp.reads(pg_temp.sheet(1000, dbm)) AS many;
