-- Time for each row as the table grows tenfold, and for each radio as one group does.

\ir data.sql
\ir workloads.sql
\ir harness.sql

CREATE UNLOGGED TABLE radios AS SELECT generate_series(1, :rows / 2) AS radio;
INSERT INTO query VALUES
('5 one group of radios', 'fccrf', 'SELECT fccrf.simultaneous_sum(1, radio) FROM radios');

CALL measure('small', 3, '{scan, fccrf}');

INSERT INTO modes
SELECT device + copy * (:rows / 8 + 1), radio, freq_mhz, power_dbm, gain_dbi, distance_cm
FROM generate_series(1, 9) AS copy, LATERAL (SELECT * FROM modes OFFSET 0) AS m;
INSERT INTO radios SELECT generate_series(:rows / 2 + 1, :rows * 5);
VACUUM ANALYZE modes, radios;

CALL measure('large', 3, '{scan, fccrf}');

\pset title 'Ten times the rows'
SELECT workload, way, round(small.ms) AS small_ms, round(large.ms) AS large_ms,
       round(large.ms / small.ms, 1) AS factor
FROM (SELECT * FROM median WHERE setting = 'small') AS small
     JOIN (SELECT * FROM median WHERE setting = 'large') AS large USING (workload, way)
ORDER BY workload, way;
