-- Part of registry.sql: makes one fleet in the schema :fleet, and times it.

CALL fccrf.install_registry(:'fleet');
SET search_path = :fleet;

SELECT public.ms() AS started \gset
\ir fleet.sql
INSERT INTO public.run VALUES (:'fleet', 'entering the fleet', public.ms() - :started);
VACUUM ANALYZE;

\pset title
SELECT :products AS products, (SELECT count(*) FROM verdict) AS verdicts, (SELECT count(*) FROM finding) AS findings,
       pg_size_pretty(sum(pg_total_relation_size(oid)) FILTER (WHERE relname !~ '^_')) AS entered,
       pg_size_pretty(sum(pg_total_relation_size(oid))) AS in_all
FROM pg_class WHERE relnamespace = current_schema::regnamespace AND relkind = 'r';

SELECT $$CALL public.measure('a plain pass', 'SELECT count(*) FILTER (WHERE fccrf.passes(a)) FROM (
             SELECT fccrf.assess_device(source, radio, rules) AS a FROM transmitter GROUP BY product, rules, scenario) AS q')$$,
       $$CALL public.measure('the worst 100 verdicts', 'SELECT * FROM verdict ORDER BY severity DESC, headroom_db NULLS FIRST LIMIT 100', 10)$$,
       $$CALL public.measure('all findings', 'SELECT * FROM finding', 10)$$,
       $$CALL public.measure('a change to one product', 'UPDATE radio SET loss_db = loss_db + 0.1 WHERE product = ''model %s''', 500)$$
FROM generate_series(1, 3) \gexec

-- As after a new release, when every verdict must also be written.
UPDATE _stored_verdict SET library = 'older';
VACUUM _stored_verdict;
CALL public.measure('everything anew', 'CALL fccrf.install_registry(current_schema)');
SELECT format('SELECT count(*) FROM load_sheet(''all.csv'', %L)', public.sheet_of(:products / 20)) AS loading \gset
CALL public.measure('a sheet of a twentieth as many devices', :'loading');
