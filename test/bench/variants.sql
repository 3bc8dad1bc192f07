-- Other ways to the first workload's answer.

CREATE UNLOGGED TABLE stored AS SELECT device, radio, s FROM sources;
VACUUM ANALYZE stored;

CREATE FUNCTION plpgsql_mpe_ratio(freq_mhz float8, power_dbm float8, gain_dbi float8, distance_cm float8)
RETURNS float8 LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN power(10::float8, (power_dbm + gain_dbi) / 10) / (4 * pi() * distance_cm * distance_cm)
           / CASE WHEN freq_mhz <= 1.34 THEN 100
                  WHEN freq_mhz < 30 THEN 180 / (freq_mhz * freq_mhz)
                  WHEN freq_mhz < 300 THEN 0.2
                  WHEN freq_mhz < 1500 THEN freq_mhz / 1500
                  ELSE 1 END;
END $$;

INSERT INTO query VALUES
('1 MPE ratio a row', 'stored source', 'SELECT sum(fccrf.mpe_ratio(s)) FROM stored'),
('1 MPE ratio a row', 'PL/pgSQL',
 'SELECT sum(plpgsql_mpe_ratio(freq_mhz, power_dbm, gain_dbi, distance_cm)) FROM modes'),
-- The planner does not see through coalesce(), so this one builds its tuples.
('1 MPE ratio a row', 'tuple built', 'SELECT sum(fccrf.mpe_ratio(coalesce(s, s))) FROM sources');
