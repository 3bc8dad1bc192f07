-- fccrf against the SQL that it replaces, on :rows rows.

\ir data.sql
\ir workloads.sql
\ir harness.sql
\ir variants.sql

CALL measure('1 core', 9, '{scan, sql, fccrf}');
CALL measure('1 core', 5, '{assess_device, headroom_db, min_distance_cm}');
CALL measure('other ways', 5, '{scan, sql, stored source, PL/pgSQL, tuple built}', '1%');

-- At its usual cost for a row from a worker, the planner would keep groups this small in one process.
SET parallel_tuple_cost = 0;
SET max_parallel_workers_per_gather = 2;
CALL measure('2 workers', 5, '{scan, sql, fccrf}');
RESET max_parallel_workers_per_gather;

SET work_mem = '4MB';
CALL measure('work_mem 4MB', 5, '{scan, sql, fccrf}', '[23]%');

\pset title 'Medians; the answers match'
SELECT * FROM result WHERE workload <> '4 solvers' ORDER BY setting, workload, way;

\pset title 'The solvers'
SELECT way, round(ms) AS ms, round(ms / first_value(ms) OVER (ORDER BY way), 2) AS over_assess_device
FROM median WHERE workload = '4 solvers' ORDER BY way;

\ir costs.sql
