-- Times the statements of the table "query".

CREATE TABLE run (setting text, workload text, way text, ms float8, answer float8);

-- Round by round, so that a change in the machine's load falls on every way alike. Round 0 warms up.
CREATE PROCEDURE measure(setting text, rounds int, ways text[], workloads text DEFAULT '%')
LANGUAGE plpgsql AS $$
DECLARE
    q query;
    started timestamptz;
    answer float8;
BEGIN
    FOR round IN 0..rounds LOOP
        FOR q IN SELECT * FROM query WHERE way = ANY (ways) AND workload SIMILAR TO workloads
                 ORDER BY workload, way LOOP
            started := clock_timestamp();
            EXECUTE q.statement INTO answer;
            CONTINUE WHEN round = 0;
            INSERT INTO run VALUES (setting, q.workload, q.way,
                                    1000 * extract(epoch FROM clock_timestamp() - started), answer);
        END LOOP;
    END LOOP;

    IF EXISTS (SELECT FROM run AS r WHERE r.way <> 'scan' AND r.setting = measure.setting
               GROUP BY r.workload
               HAVING count(r.answer) < count(*) OR max(r.answer) > min(r.answer) * (1 + 1e-9)) THEN
        RAISE 'the answers differ with %', setting;
    END IF;
END $$;

CREATE VIEW median AS
SELECT setting, workload, way, percentile_cont(0.5) WITHIN GROUP (ORDER BY ms)::numeric AS ms
FROM run
GROUP BY setting, workload, way;

CREATE VIEW result AS
SELECT setting, workload, m.way, round(m.ms) AS ms, round(by_hand.ms) AS sql_ms, round(scan.ms) AS scan_ms,
       round(m.ms / by_hand.ms, 2) AS over_sql, round(m.ms / scan.ms, 2) AS over_scan
FROM median AS m
     LEFT JOIN (SELECT * FROM median WHERE way = 'sql') AS by_hand USING (setting, workload)
     LEFT JOIN (SELECT * FROM median WHERE way = 'scan') AS scan USING (setting, workload)
WHERE m.way NOT IN ('sql', 'scan');
