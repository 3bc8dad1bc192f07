-- fccrf against the SQL that it replaces, on :rows rows.

\ir data.sql
\ir workloads.sql
\ir harness.sql
\ir variants.sql

CALL measure('1 core', 9, '{scan, sql, fccrf}');
CALL measure('other ways', 5, '{scan, sql, stored source, PL/pgSQL, tuple built}', '1%');

-- At its usual cost for a row from a worker, the planner would keep groups this small in one process.
SET parallel_tuple_cost = 0;
SET max_parallel_workers_per_gather = 2;
CALL measure('2 workers', 5, '{scan, sql, fccrf}');
RESET max_parallel_workers_per_gather;

SET work_mem = '4MB';
CALL measure('work_mem 4MB', 5, '{scan, sql, fccrf}', '[23]%');

\pset title 'Medians; the answers match'
SELECT * FROM result ORDER BY setting, workload, way;

\ir costs.sql
