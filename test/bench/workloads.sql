-- Each workload three ways: a scan that reads the same columns and does no RF work, the SQL that a
-- user would write by hand, and fccrf. The hand-written SQL checks no input and knows no band.

CREATE VIEW by_hand AS
SELECT device, radio,
       power(10::float8, (power_dbm + gain_dbi) / 10) / (4 * pi() * distance_cm * distance_cm)
           / CASE WHEN freq_mhz <= 1.34 THEN 100
                  WHEN freq_mhz < 30 THEN 180 / (freq_mhz * freq_mhz)
                  WHEN freq_mhz < 300 THEN 0.2
                  WHEN freq_mhz < 1500 THEN freq_mhz / 1500
                  ELSE 1 END AS mpe_ratio,
       least(CASE WHEN freq_mhz BETWEEN 300 AND 6000 AND distance_cm BETWEEN 0.5 AND 40
                  THEN power(10::float8, (power_dbm + greatest(gain_dbi - 2.15, 0)) / 10)
                       / (erp_20cm * power(least(distance_cm, 20) / 20,
                                           log(erp_20cm * sqrt(freq_mhz / 1000) / 60))) END,
             CASE WHEN distance_cm >= 4771.345 / freq_mhz
                  THEN power(10::float8, (power_dbm + gain_dbi - 2.15) / 10)
                       / (least(0.00128 * freq_mhz, 1.92) * distance_cm * distance_cm) END
       ) AS exemption_ratio
FROM (SELECT *, least(2.04 * freq_mhz, 3060) AS erp_20cm FROM modes) AS m;

CREATE VIEW sources AS
SELECT device, radio, distance_cm, fccrf.source(freq_mhz, power_dbm, gain_dbi, distance_cm) AS s FROM modes;

CREATE TABLE query (workload text, way text, statement text, PRIMARY KEY (workload, way));

INSERT INTO query VALUES
('1 MPE ratio a row', 'scan', 'SELECT sum(freq_mhz + power_dbm + gain_dbi + distance_cm) FROM modes'),
('1 MPE ratio a row', 'sql', 'SELECT sum(mpe_ratio) FROM by_hand'),
('1 MPE ratio a row', 'fccrf', 'SELECT sum(fccrf.mpe_ratio(s)) FROM sources'),

('2 device sums', 'scan', $$
    SELECT count(*) FILTER (WHERE total <= 1)
    FROM (SELECT sum(radio + freq_mhz + power_dbm + gain_dbi + distance_cm) AS total
          FROM modes GROUP BY device) AS devices $$),
('2 device sums', 'sql', $$
    SELECT count(*) FILTER (WHERE total <= 1)
    FROM (SELECT sum(worst) AS total
          FROM (SELECT device, max(mpe_ratio) AS worst FROM by_hand GROUP BY device, radio) AS radios
          GROUP BY device) AS devices $$),
('2 device sums', 'fccrf', $$
    SELECT count(*) FILTER (WHERE total <= 1)
    FROM (SELECT fccrf.simultaneous_sum(fccrf.mpe_ratio(s), radio) AS total
          FROM sources GROUP BY device) AS devices $$),

-- By hand this is only the exemption sum: one of the eight tests, and no reason or citation.
('3 device verdicts', 'sql', $$
    SELECT count(*) FILTER (WHERE total <= 1)
    FROM (SELECT sum(worst) AS total
          FROM (SELECT device, max(coalesce(exemption_ratio, 'Infinity')) AS worst
                FROM by_hand GROUP BY device, radio) AS radios
          GROUP BY device) AS devices $$),
('3 device verdicts', 'fccrf', $$
    SELECT count(*) FILTER (WHERE (a).verdict = 'exempt')
    FROM (SELECT fccrf.assess_device(s, radio) AS a FROM sources GROUP BY device) AS devices $$);

INSERT INTO query SELECT '3 device verdicts', way, statement FROM query
WHERE workload = '2 device sums' AND way = 'scan';

-- The solvers, beside the verdict that they start from. Each counts the devices that pass.
INSERT INTO query
SELECT '4 solvers', way, format('SELECT count(*) FILTER (WHERE passes) FROM (SELECT %s AS passes '
                                'FROM sources GROUP BY device) AS devices', passes)
FROM (VALUES
    ('assess_device', $$fccrf.passes(fccrf.assess_device(s, radio, 'fcc_2021'))$$),
    ('headroom_db', $$fccrf.headroom_db(s, radio, 'fcc_2021') >= 0$$),
    ('min_distance_cm', $$fccrf.min_distance_cm(s, radio, 'fcc_2021') <= min(distance_cm)$$)
) AS solver (way, passes);
