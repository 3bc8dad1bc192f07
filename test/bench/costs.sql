-- A function's declared COST, beside the time of a call over that of a float8 operator.

CREATE UNLOGGED TABLE arguments AS
SELECT s, (s).freq_mhz, (s).power_dbm, (s).gain_dbi, (s).distance_cm,
       round((s).power_dbm::numeric, 2) || ' dBm' AS typed
FROM sources
LIMIT :rows / 10;
VACUUM ANALYZE arguments;

-- The filter makes every query read every column.
INSERT INTO query
SELECT 'cost', way, format('SELECT count(%s) FROM arguments WHERE typed IS NOT NULL', expression)
FROM (VALUES ('no call', 'power_dbm'),
             ('50 operators', 'power_dbm' || repeat(' + gain_dbi', 50)),
             ('dbm_to_mw', 'fccrf.dbm_to_mw(power_dbm)'),
             ('source', 'fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm)'),
             ('erp_mw', 'fccrf.erp_mw(s)'),
             ('mpe_ratio', 'fccrf.mpe_ratio(s)'),
             ('max_gain_dbi', 'fccrf.max_gain_dbi(s)'),
             ('exemption_ratio', 'fccrf.exemption_ratio(s)'),
             ('exempt_distance_cm', 'fccrf.exempt_distance_cm(s)'),
             ('assess', 'fccrf.assess(s)'),
             ('quantity', $$fccrf.quantity(typed, 'mW')$$),
             ('check_figure', $$fccrf.check_figure(typed, power_dbm, 'dBm')$$),
             ('parse_source', $$fccrf.parse_source('2412-2462 MHz', typed, '2 dBi', '20 cm')$$)
     ) AS call (way, expression);

SELECT array_agg(way) AS ways FROM query WHERE workload = 'cost' \gset
CALL measure('costs', 9, :'ways', 'cost');

\pset title 'A call, in float8 operators'
WITH net AS (
    SELECT way, ms - (SELECT ms FROM median WHERE way = 'no call') AS ms FROM median WHERE workload = 'cost'
)
SELECT way AS function, round(1e6 * ms / (SELECT count(*) FROM arguments)) AS ns,
       round(50 * ms / (SELECT ms FROM net WHERE way = '50 operators')) AS measured, procost AS declared
FROM net JOIN pg_proc ON proname = way AND pronamespace = 'fccrf'::regnamespace
ORDER BY ms;
